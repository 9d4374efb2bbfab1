<!-- What each option has cost, less what it has saved, year by year. -->
<script lang="ts">
  import type { OptionResult } from '../../../src-core/evaluation/types';
  import { Plot } from '../../components';
  import { curve, fromZero } from '../../components/traces';
  import { t } from '../../language/text';
  import { seriesLook, seriesOf, shortened } from '../../results/series';

  const { evaluations, height }: { evaluations: OptionResult[]; height: number } = $props();

  const series = $derived(evaluations.map(seriesOf));
  const data = $derived(
    evaluations.map(({ economics: { cashFlow } }, index) => {
      const { color, dash } = seriesLook(series, index);
      const [years, sums] = [cashFlow.map(({ year }) => year), cashFlow.map(({ cumulative }) => cumulative)];
      return curve(
        shortened(series[index].name),
        years,
        sums,
        { color, dash, width: 2 },
        `${t('common:year')} %{x}: %{y:,.0f}`,
      );
    }),
  );
  const y = $derived(fromZero(t('cashFlowPlot:amount', { currency: evaluations[0].bill.currency })));
</script>

<Plot
  title={t('common:cumulativeCashFlow')}
  {data}
  x={{ title: t('common:year'), zeroline: false }}
  {y}
  {height}
/>
