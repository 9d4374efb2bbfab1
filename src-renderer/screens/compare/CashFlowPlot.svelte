<!-- What each option has cost, less what it has saved, year by year. -->
<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import type { OptionResult } from '../../../src-core/evaluation/types';
  import Plot from '../../components/Plot.svelte';
  import { t } from '../../language/text';
  import { optionName } from '../../results/names';
  import { seriesLook, shortened } from '../../results/series';

  const { evaluations, height }: { evaluations: OptionResult[]; height: number } = $props();

  const series = $derived(evaluations.map((option) => ({ name: optionName(option), family: option.family })));
  const data = $derived(
    evaluations.map(({ economics: { cashFlow } }, index): Data => {
      const { colour, dash } = seriesLook(series, index);
      return {
        type: 'scatter',
        mode: 'lines',
        name: shortened(series[index].name),
        x: cashFlow.map(({ year }) => year),
        y: cashFlow.map(({ cumulative }) => cumulative),
        line: { color: colour, dash, width: 2 },
        hovertemplate: `%{fullData.name}<br>${t('common:year')} %{x}: %{y:,.0f}<extra></extra>`,
      };
    }),
  );
  const layout: Partial<Layout> = $derived({
    showlegend: true,
    xaxis: { title: { text: t('common:year') }, zeroline: false },
    yaxis: {
      title: { text: t('cashFlowPlot:amount', { currency: evaluations[0].bill.currency }) },
      rangemode: 'tozero',
    },
  });
</script>

<Plot title={t('common:cumulativeCashFlow')} {data} {layout} {height} />
