<script lang="ts">
  import type { Evaluation } from '../../../src-core/evaluation/types';
  import Button from '../../components/Button.svelte';
  import Computed from '../../components/Computed.svelte';
  import Panel from '../../components/Panel.svelte';
  import { phrase, t } from '../../language/text';
  import ChecksTable from '../../results/ChecksTable.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import type { Live } from '../../tasks/live.svelte';
  import Standing from './Standing.svelte';
  import type { View } from './view.svelte';

  const { view, evaluation }: { view: View; evaluation: Live<Evaluation> } = $props();
  const TITLE = phrase(
    'Checks, the tightest first',
    'Verificações, da mais crítica à menos crítica',
    'Verificações, da mais crítica para a menos crítica',
  );
  const LIMITS = phrase('Choose the limits', 'Escolher os limites', 'Escolher os limites');
</script>

<Computed result={evaluation}>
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
