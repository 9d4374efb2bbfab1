<!-- One phase's harmonics, or three's, as bars and as a table. -->
<script lang="ts">
  import type { SpectrumComponent } from '../../../../src-core/measurements/reading';
  import { PHASES } from '../../../../src-core/numerics/sequence';
  import { harmonicsTable, phaseName } from '../../../../src-core/results/tables/reading-tables';
  import { Plot, ResultTable } from '../../../components';
  import { orderAxes, orderBars, phaseColour } from '../plots';

  const { title, unit, phases }: { title: string; unit: string; phases: SpectrumComponent[][] } = $props();

  const orderStep = $derived(phases.flat().some(({ order }) => order > 31) ? 4 : 2);
  const data = $derived(
    phases.map((components, at) => {
      const harmonics = components.filter(({ order }) => order > 1);
      return orderBars(phaseName(PHASES[at]), phaseColour(PHASES[at]), harmonics, (each) => each.magnitude);
    }),
  );
</script>

<div class="columns" style:--column-width="400px">
  <Plot
    {title}
    {data}
    {...orderAxes(unit, orderStep)}
    layout={{ showlegend: phases.length > 1 }}
    height={260}
  />
  <ResultTable table={harmonicsTable(phases, unit)} maxHeight={260} />
</div>
