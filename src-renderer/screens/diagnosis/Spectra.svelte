<!-- A place's voltage and current harmonics against their limits, beside those of the site as it stands. -->
<script lang="ts">
  import type { Place } from '../../../src-core/diagnosis/study/study-result';
  import type { Evaluation } from '../../../src-core/evaluation/types';
  import Computed from '../../components/Computed.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import { t } from '../../language/text';
  import SpectrumPlot from '../../results/SpectrumPlot.svelte';
  import { doc } from '../../state/document.svelte';
  import { live, type Live } from '../../tasks/live.svelte';
  import { hasPlace, quickThread, type View } from './view.svelte';
  import { currentTitle, voltageTitle } from './words';

  const {
    view,
    place,
    evaluation,
    height,
  }: { view: View; place: Place; evaluation: Live<Evaluation>; height: number } = $props();
  const checks = $derived(evaluation.stale ? undefined : evaluation.value?.checks);
  const result = live(
    quickThread,
    'spectraAt',
    () =>
      doc.project &&
      hasPlace(doc.project, place) && [
        doc.project,
        view.option,
        place.scenario,
        place.bus,
        place.branch,
        checks,
      ],
  );
  const titles = $derived({
    voltage: voltageTitle(place.bus),
    current: currentTitle(place.branch),
  });
</script>

<Computed {result}>
  {#snippet children({ own, existing })}
    <div class="columns">
      {#each ['voltage', 'current'] as const as quantity (quantity)}
        <Panel>
          {#if [...own[quantity], ...(existing?.[quantity] ?? [])].some(({ percent }) => percent > 0)}
            <SpectrumPlot
              title={titles[quantity]}
              {quantity}
              series={[
                ...(existing
                  ? [{ name: t('resultsNames:asItStands'), family: null, spectra: existing }]
                  : []),
                { ...view.series, spectra: own },
              ]}
              worstCase
              {height}
            />
          {:else}
            <strong>{titles[quantity]}</strong>
            <EmptyState title={t('common:noHarmonicsHere')} />
          {/if}
        </Panel>
      {/each}
    </div>
  {/snippet}
</Computed>
