<script lang="ts">
  import type { DistortionFigures, Evaluation } from '../../../src-core/evaluation/types';
  import Button from '../../components/Button.svelte';
  import Computed from '../../components/Computed.svelte';
  import Panel from '../../components/Panel.svelte';
  import { phrase, t } from '../../language/text';
  import ChecksTable from '../../results/ChecksTable.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import type { Live } from '../../tasks/live.svelte';
  import Standing from './Standing.svelte';
  import type { View } from './view.svelte';
  import { RESULT_WORDS } from '../../results/words';

  const {
    view,
    evaluation,
    nominal,
  }: { view: View; evaluation: Live<Evaluation>; nominal?: DistortionFigures } = $props();
  const TITLE = phrase(
    'Checks, the tightest first',
    'Verificações, da mais crítica à menos crítica',
    'Verificações, da mais crítica para a menos crítica',
  );
  const LIMITS = phrase('Choose the limits', 'Escolher os limites', 'Escolher os limites');
</script>

<Computed result={evaluation} label={t(RESULT_WORDS.checkingWorstCase)}>
  {#snippet meanwhile()}<Standing {nominal} />{/snippet}
  {#snippet children(judged)}
    <div class="stack">
      <Standing evaluation={judged}>
        <Button onclick={() => navigation.reveal(['limits'])}>{t(LIMITS)}</Button>
      </Standing>
      <Panel>
        <ChecksTable title={t(TITLE)} checks={judged.checks} filters={view.option.filters} maxHeight={640} />
      </Panel>
    </div>
  {/snippet}
</Computed>
