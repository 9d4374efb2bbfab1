<!-- A place's voltage and current harmonics against their limits, beside those of the site as it stands. -->
<script lang="ts">
  import type { Place } from '../../../src-core/diagnosis/study/study-result';
  import type { Evaluation } from '../../../src-core/evaluation/types';
  import { Computed, Panel } from '../../components';
  import { standing } from '../../results/series';
  import SpectrumPlot from '../../results/SpectrumPlot.svelte';
  import { live, type Live } from '../../tasks/live.svelte';
  import { quickThread, View } from './view.svelte';
  import { sidesOf } from './words';

  const {
    view,
    place,
    evaluation,
    height,
  }: { view: View; place: Place; evaluation: Live<Evaluation>; height: number } = $props();
  const checks = $derived(evaluation.stale ? undefined : evaluation.value?.checks);
  const question = $derived(view.at(place));
  const result = live(quickThread, 'spectraAt', () => question && [checks, ...question]);
</script>

<Computed {result}>
  {#snippet children({ own, existing })}
    {@const series = [
      ...(existing ? [{ ...standing(), spectra: existing }] : []),
      { ...view.series, spectra: own },
    ]}
    <div class="columns">
      {#each sidesOf(place) as { side, title } (side)}
        <Panel><SpectrumPlot {title} quantity={side} {series} worstCase {height} /></Panel>
      {/each}
    </div>
  {/snippet}
</Computed>
