<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import type {
    PlaceStudy,
    ReactanceCurves,
    Transmittances,
  } from '../../../src-core/diagnosis/study/study-result';
  import { phrase, type Phrase } from '../../../src-core/messages/phrase';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import Plot from '../../components/Plot.svelte';
  import { logAxis } from '../../components/plot-figure';
  import Term from '../../components/Term.svelte';
  import { t } from '../../language/text';
  import { curve, sequenceLook } from './traces';
  import { SEQUENCE_NAMES } from './words';

  const { study }: { study: PlaceStudy } = $props();

  type Key = Exclude<keyof Transmittances, 'sequence' | 'orders'>;
  const PLOTS: { key: Key; unit: string; title: Phrase; means: Phrase }[] = [
    {
      key: 'currentGain',
      unit: 'A/A',
      title: phrase('transmittancesTab:loadCurrentSourceCurrent'),
      means: phrase('transmittancesTab:means'),
    },
    {
      key: 'voltageGain',
      unit: 'V/V',
      title: phrase('transmittancesTab:sourceVoltageBusVoltage'),
      means: phrase('transmittancesTab:voltageGainMeans'),
    },
    {
      key: 'voltagePerCurrentOhm',
      unit: 'Ω',
      title: phrase('transmittancesTab:loadCurrentBusVoltage'),
      means: phrase('transmittancesTab:voltagePerCurrentOhmMeans'),
    },
    {
      key: 'currentPerVoltageS',
      unit: 'S',
      title: phrase('transmittancesTab:sourceVoltageSourceCurrent'),
      means: phrase('transmittancesTab:currentPerVoltagesMeans'),
    },
  ];
  /** Less than this is the rounding left where a sequence cannot pass. */
  const NOTHING = 1e-9;

  /** The positive and negative sequences are one curve, unless a phase shift lies in a mesh. */
  function tracesOf(key: Key): Data[] {
    const [positive, negative] = study.transmittances.slice(-2).map((each) => each[key]);
    const alike = positive.every((value, at) => Math.abs(value - negative[at]) <= 1e-6 * value + NOTHING);
    return study.transmittances
      .filter((each) => each[key].some((value) => value > NOTHING) && !(alike && each.sequence === 2))
      .map(({ sequence, orders, [key]: values }) => {
        const name =
          alike && sequence === 1 ? phrase('common:positiveAndNegative') : SEQUENCE_NAMES[sequence];
        return curve(t(name), orders, values, sequenceLook(sequence));
      });
  }

  /** A gain's axis always spans 1, so that a flat curve looks flat. */
  function layoutOf(key: Key, unit: string): Partial<Layout> {
    const values = study.transmittances.flatMap((each) => each[key]).filter((value) => value > NOTHING);
    return {
      showlegend: true,
      xaxis: { title: { text: t('terms:harmonicOrder') } },
      yaxis: { title: { text: unit }, ...logAxis(key.endsWith('Gain') ? [...values, 0.5, 2] : values) },
    };
  }

  /** Frames the crossings: far from them, a filter's reactance dwarfs the supply's. */
  function reactanceLayout({ sequence, minusSupplyOhm }: ReactanceCurves): Partial<Layout> {
    const { orders, bareOhm, resonances } = study.scans.find((scan) => scan.sequence === sequence)!;
    const reach = Math.max(
      10,
      ...resonances.filter(({ filter }) => filter !== null).map(({ order }) => 1.4 * order),
    );
    const last = orders.findLastIndex((order) => order <= reach);
    const spanOhm = Math.max(bareOhm[last], Math.abs(minusSupplyOhm[last]));
    return {
      showlegend: true,
      xaxis: { title: { text: t('terms:harmonicOrder') }, range: [1, orders[last]] },
      yaxis: {
        title: { text: t('transmittancesTabReactance:axis') },
        range: [-2.5 * spanOhm, 1.5 * spanOhm],
      },
    };
  }
</script>

<div class="columns pairs">
  {#each PLOTS as { key, unit, title, means } (key)}
    {@const data = tracesOf(key)}
    <Panel>
      {#if data.length > 0}
        <Plot title={t(title)} {data} layout={layoutOf(key, unit)} height={220}>
          {#snippet actions()}<Term term={means} />{/snippet}
        </Plot>
      {:else}
        <strong>{t(title)}</strong>
        <EmptyState title={t('transmittancesTab:none')} text={t('transmittancesTab:noPath')} />
      {/if}
    </Panel>
  {/each}
  {#each study.reactances.filter(({ sequence }) => sequence !== 2).reverse() as curves (curves.sequence)}
    <Panel>
      <Plot
        title={t('transmittancesTabReactance:title', {
          sequence: t(curves.sequence === 0 ? SEQUENCE_NAMES[0] : 'common:positiveAndNegative').toLowerCase(),
        })}
        data={[
          curve(t('transmittancesTabReactance:filters'), curves.orders, curves.filterOhm, {
            color: 'var(--series-1)',
          }),
          curve(t('transmittancesTabReactance:supply'), curves.orders, curves.minusSupplyOhm, {
            color: 'var(--series-2)',
            dash: 'dash',
          }),
        ]}
        layout={reactanceLayout(curves)}
        height={220}
      >
        {#snippet actions()}<Term term={phrase('transmittancesTabReactance:means')} />{/snippet}
      </Plot>
    </Panel>
  {/each}
</div>

<style>
  .pairs {
    --column-width: max(480px, 40%);
  }
</style>
