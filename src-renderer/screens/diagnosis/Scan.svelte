<!-- A bus's impedance with its tolerance band, beside that of the site as it stands. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ImpedanceScan, Place } from '../../../src-core/diagnosis/study/study-result';
  import type { Sequence } from '../../../src-core/numerics/sequence';
  import { Computed, EmptyState, Panel } from '../../components';
  import { t } from '../../language/text';
  import { busName } from '../../results/names';
  import ScanPlot from '../../results/ScanPlot.svelte';
  import { standing } from '../../results/series';
  import { live } from '../../tasks/live.svelte';
  import { quickThread, type View } from './view.svelte';

  interface Props {
    view: View;
    place: Place;
    sequence: Sequence;
    height: number;
    below?: Snippet<[ImpedanceScan]>;
  }

  const { view, place, sequence, height, below }: Props = $props();

  const question = $derived(view.at(place));
  const result = live(quickThread, 'scanAt', () => question && [sequence, ...question]);
</script>

<Computed {result}>
  {#snippet children({ own, existing, band })}
    {#if own}
      <Panel>
        <ScanPlot
          title={t(own.sequence === 0 ? 'scan:zeroTitle' : 'common:impedanceAtBus', {
            bus: busName(own.bus),
          })}
          curves={[
            ...(existing ? [{ ...standing(), scan: existing }] : []),
            { ...view.series, scan: own, band },
          ]}
          drivenOrders={own.drivenOrders}
          bare={own.resonances.length > 0}
          {height}
        />
      </Panel>
      {@render below?.(own)}
    {:else}
      <EmptyState
        title={t(sequence === 0 ? 'scan:noNeutral' : 'diagnosis:dead')}
        text={t('diagnosis:chooseAnother')}
      />
    {/if}
  {/snippet}
</Computed>
