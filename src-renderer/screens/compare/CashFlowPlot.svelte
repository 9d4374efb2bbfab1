<!-- What each option has cost, less what it has saved, year by year. -->
<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import type { Assessment } from '../../../src-core/evaluation/types';
  import Plot from '../../components/Plot.svelte';
  import { phrase, t } from '../../language/text';
  import { optionName } from '../../results/names';
  import { seriesLook, shortened } from '../../results/series';

  const { assessments, height }: { assessments: Assessment[]; height: number } = $props();
  const WORDS = {
    title: phrase('Cumulative cash flow', 'Fluxo de caixa acumulado', 'Fluxo de caixa acumulado'),
    year: phrase('Year', 'Ano', 'Ano'),
    amount: phrase(
      'Savings less costs ({currency})',
      'Economias menos custos ({currency})',
      'Poupanças menos custos ({currency})',
    ),
  };

  const series = $derived(assessments.map((option) => ({ name: optionName(option), family: option.family })));
  const data = $derived(
    assessments.map(({ economics: { cashFlow } }, index): Data => {
      const { colour, dash } = seriesLook(series, index);
      return {
        type: 'scatter',
        mode: 'lines',
        name: shortened(series[index].name),
        x: cashFlow.map(({ year }) => year),
        y: cashFlow.map(({ cumulative }) => cumulative),
        line: { color: colour, dash, width: 2 },
        hovertemplate: `%{fullData.name}<br>${t(WORDS.year)} %{x}: %{y:,.0f}<extra></extra>`,
      };
    }),
  );
  const layout: Partial<Layout> = $derived({
    showlegend: true,
    xaxis: { title: { text: t(WORDS.year) }, zeroline: false },
    yaxis: {
      title: { text: t(WORDS.amount, { currency: assessments[0].bill.currency }) },
      rangemode: 'tozero',
    },
  });
</script>

<Plot title={t(WORDS.title)} {data} {layout} {height} />
