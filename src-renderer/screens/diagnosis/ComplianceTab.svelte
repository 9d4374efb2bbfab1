<script lang="ts">
  import type { DistortionFigures, Evaluation } from '../../../src-core/evaluation/types';
  import Button from '../../components/Button.svelte';
  import Computed from '../../components/Computed.svelte';
  import Panel from '../../components/Panel.svelte';
  import { t } from '../../language/text';
  import ChecksTable from '../../results/ChecksTable.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import type { Live } from '../../tasks/live.svelte';
  import Standing from './Standing.svelte';
  import type { View } from './view.svelte';

  const {
    view,
    evaluation,
    nominal,
  }: { view: View; evaluation: Live<Evaluation>; nominal?: DistortionFigures } = $props();
</script>

<Computed result={evaluation} label={t('result:checkingWorstCase')}>
  {#snippet meanwhile()}<Standing {nominal} />{/snippet}
  {#snippet children(judged)}
    <div class="stack">
      <Standing evaluation={judged}>
        <Button onclick={() => navigation.reveal(['limits'])}>{t('common:chooseLimits')}</Button>
      </Standing>
      <Panel>
        <ChecksTable
          title={t('complianceTab:title')}
          checks={judged.checks}
          filters={view.option.filters}
          maxHeight={640}
        />
      </Panel>
    </div>
  {/snippet}
</Computed>
