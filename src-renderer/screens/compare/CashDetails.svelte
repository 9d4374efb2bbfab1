<script lang="ts">
  import type { OptionResult } from '../../../src-core/evaluation/types';
  import { cashFlowTable, economicsTable } from '../../../src-core/results/tables/cost-tables';
  import { hasSavings } from '../../../src-core/results/tables/option-tables';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import { t } from '../../language/text';
  import ResultTable from '../../results/ResultTable.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import CashFlowPlot from './CashFlowPlot.svelte';

  const { evaluation }: { evaluation: OptionResult } = $props();
</script>

<div class="columns">
  <Panel>
    <ResultTable table={economicsTable(evaluation)} />
    <Notice>
      {t(evaluation.economics.payback)}
      {#snippet actions()}
        {#if !hasSavings(evaluation)}
          <Button small onclick={() => navigation.reveal(['prices', 'tariff'])}>
            {t('cashDetails:tariff')}
          </Button>
        {/if}
      {/snippet}
    </Notice>
  </Panel>
  <Panel><CashFlowPlot evaluations={[evaluation]} height={260} /></Panel>
</div>
<Panel><ResultTable table={cashFlowTable(evaluation)} /></Panel>
