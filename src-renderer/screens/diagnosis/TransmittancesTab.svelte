<script lang="ts">
  import type {
    PlaceStudy,
    ReactanceCurves,
    Transmittances,
  } from '../../../src-core/diagnosis/study/study-result';
  import { phrase } from '../../../src-core/messages/phrase';
  import { EmptyState, Panel, Plot, Term } from '../../components';
  import { logAxis, type Axis } from '../../components/plot-figure';
  import { curve, type Trace } from '../../components/traces';
  import { t } from '../../language/text';
  import { SEQUENCE_LOOKS, SEQUENCE_NAMES } from './words';

  const { study }: { study: PlaceStudy } = $props();

  type Key = Exclude<keyof Transmittances, 'sequence' | 'orders'>;
  const UNITS: Record<Key, string> = {
    currentGain: 'A/A',
    voltageGain: 'V/V',
    voltagePerCurrentOhm: 'Ω',
    currentPerVoltageS: 'S',
  };
  /** Less than this is the rounding left where a sequence cannot pass. */
  const NOTHING = 1e-9;

  /** The positive and negative sequences are one curve, unless a phase shift lies in a mesh. */
  function tracesOf(key: Key): Trace[] {
    const [positive, negative] = study.transmittances.slice(-2).map((each) => each[key]);
    const alike = positive.every((value, at) => Math.abs(value - negative[at]) <= 1e-6 * value + NOTHING);
    return study.transmittances
      .filter((each) => each[key].some((value) => value > NOTHING) && !(alike && each.sequence === 2))
      .map(({ sequence, orders, [key]: values }) => {
        const name =
          alike && sequence === 1 ? phrase('common:positiveAndNegative') : SEQUENCE_NAMES[sequence];
        return curve(t(name), orders, values, SEQUENCE_LOOKS[sequence]);
      });
  }

  /** A gain's axis always spans 1, so that a flat curve looks flat. */
  function axisOf(key: Key): Axis {
    const values = study.transmittances.flatMap((each) => each[key]).filter((value) => value > NOTHING);
    return { ...logAxis(key.endsWith('Gain') ? [...values, 0.5, 2] : values), title: UNITS[key] };
  }

  /** Frames the crossings: far from them, a filter's reactance dwarfs the supply's. */
  function reactanceAxes({ sequence, minusSupplyOhm }: ReactanceCurves): Record<'x' | 'y', Axis> {
    const { orders, bareOhm, resonances } = study.scans.find((scan) => scan.sequence === sequence)!;
    const reach = Math.max(
      10,
      ...resonances.filter(({ filter }) => filter !== null).map(({ order }) => 1.4 * order),
    );
    const last = orders.findLastIndex((order) => order <= reach);
    const spanOhm = Math.max(bareOhm[last], Math.abs(minusSupplyOhm[last]));
    return {
      x: { title: t('terms:harmonicOrder'), range: [1, orders[last]] },
      y: { title: t('transmittancesTabReactance:axis'), range: [-2.5 * spanOhm, 1.5 * spanOhm] },
    };
  }
</script>

<div class="columns" style:--column-width="max(480px, 40%)">
  {#each Object.keys(UNITS) as Key[] as key (key)}
    {@const title = t(`transmittancesTab:${key}`)}
    {@const data = tracesOf(key)}
    <Panel>
      {#if data.length > 0}
        <Plot {title} {data} x={t('terms:harmonicOrder')} y={axisOf(key)} height={220}>
          {#snippet actions()}<Term term={phrase(`transmittancesTab:${key}Means`)} />{/snippet}
        </Plot>
      {:else}
        <strong>{title}</strong>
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
        {...reactanceAxes(curves)}
        height={220}
      >
        {#snippet actions()}<Term term={phrase('transmittancesTabReactance:means')} />{/snippet}
      </Plot>
    </Panel>
  {/each}
</div>
