<!-- One phase's harmonics, or three's, as bars and as a table. -->
<script lang="ts">
  import type { SpectrumComponent } from '../../../../src-core/measurements/reading';
  import { PHASES } from '../../../../src-core/numerics/sequence';
  import DataTable, { type Column } from '../../../components/DataTable.svelte';
  import Plot from '../../../components/Plot.svelte';
  import { t } from '../../../language/text';
  import { orderBars, orderLayout, phaseColour } from '../plots';
  import { phaseName } from '../words';

  const { title, unit, phases }: { title: string; unit: string; phases: SpectrumComponent[][] } = $props();

  const orders = $derived([...new Set(phases.flat().map(({ order }) => order))].sort((a, b) => a - b));
  const hasAngles = $derived(phases.flat().some(({ angleDeg }) => angleDeg !== undefined));
  const columns: Column<number>[] = $derived([
    { header: t('terms:order'), term: 'order', value: (order) => order },
    ...phases.flatMap((components, phase): Column<number>[] => {
      const at = (order: number): SpectrumComponent | undefined =>
        components.find((part) => part.order === order);
      const own = phases.length > 1 ? phaseName(PHASES[phase]) : undefined;
      const size = {
        header: own ?? t('harmonics:magnitude'),
        unit,
        value: (order: number) => at(order)?.magnitude,
        decimals: 2,
      };
      const angle = {
        header: own ? `∠${own}` : t('common:angle'),
        unit: '°',
        value: (order: number) => at(order)?.angleDeg,
        decimals: 1,
      };
      return hasAngles ? [size, angle] : [size];
    }),
  ]);
  const data = $derived(
    phases.map((components, phase) =>
      orderBars(
        phaseName(PHASES[phase]),
        phaseColour(PHASES[phase]),
        components
          .filter(({ order }) => order > 1)
          .map(({ order, magnitude }) => ({ order, value: magnitude })),
      ),
    ),
  );
</script>

<div class="columns">
  <Plot
    {title}
    {data}
    layout={{
      ...orderLayout(unit, orders.some((order) => order > 31) ? 4 : 2),
      showlegend: phases.length > 1,
    }}
    height={260}
  />
  <DataTable title={t('harmonics:table')} {columns} rows={orders} maxHeight={260} />
</div>

<style>
  .columns {
    --column-width: 400px;
  }
</style>
