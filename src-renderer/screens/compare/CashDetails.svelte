<script lang="ts">
  import type { OptionResult } from '../../../src-core/evaluation/types';
  import { cashFlowTable, economicsTable } from '../../../src-core/results/tables/cost-tables';
  import { hasSavings } from '../../../src-core/results/tables/figures';
  import { Notice, Panel, ResultTable, Tables } from '../../components';
  import { t } from '../../language/text';
  import { navigation } from '../../state/navigation.svelte';
  import CashFlowPlot from './CashFlowPlot.svelte';

  const { evaluation }: { evaluation: OptionResult } = $props();
</script>

<div class="columns">
  <Panel>
    <ResultTable table={economicsTable(evaluation)} />
    <Notice
      action={!hasSavings(evaluation) && t('cashDetails:tariff')}
      onaction={() => navigation.reveal(['prices', 'tariff'])}
    >
      {t(evaluation.economics.payback)}
    </Notice>
  </Panel>
  <Panel><CashFlowPlot evaluations={[evaluation]} height={260} /></Panel>
</div>
<Tables tables={[cashFlowTable(evaluation)]} />
