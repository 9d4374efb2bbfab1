<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import type {
    PlaceStudy,
    ReactanceCurves,
    Transmittances,
  } from '../../../src-core/diagnosis/study/study-result';
  import type { Phrase } from '../../../src-core/messages/phrase';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import Plot from '../../components/Plot.svelte';
  import { logAxis } from '../../components/plot-figure';
  import Term from '../../components/Term.svelte';
  import { phrase, t } from '../../language/text';
  import { RESULT_WORDS } from '../../results/words';
  import { curve, sequenceLook } from './traces';
  import { SEQUENCE_NAMES, WORDS } from './words';

  const { study }: { study: PlaceStudy } = $props();

  type Key = Exclude<keyof Transmittances, 'sequence' | 'orders'>;
  const PLOTS: { key: Key; unit: string; title: Phrase; means: Phrase }[] = [
    {
      key: 'currentGain',
      unit: 'A/A',
      title: phrase(
        'Load current → source current',
        'Corrente da carga → corrente da fonte',
        'Corrente da carga → corrente da fonte',
      ),
      means: phrase(
        'The share of a harmonic drawn at this bus that reaches the source. Above 1 it is amplified.',
        'A parcela de uma harmônica absorvida nesta barra que chega à fonte. Acima de 1, ela é amplificada.',
        'A parcela de uma harmónica absorvida neste barramento que chega à fonte. Acima de 1, é amplificada.',
      ),
    },
    {
      key: 'voltageGain',
      unit: 'V/V',
      title: phrase(
        'Source voltage → bus voltage',
        'Tensão da fonte → tensão na barra',
        'Tensão da fonte → tensão no barramento',
      ),
      means: phrase(
        'The share of the supply’s own distortion that reaches this bus. Above 1 it is amplified.',
        'A parcela da distorção da própria rede que chega a esta barra. Acima de 1, ela é amplificada.',
        'A parcela da distorção da própria rede que chega a este barramento. Acima de 1, é amplificada.',
      ),
    },
    {
      key: 'voltagePerCurrentOhm',
      unit: 'Ω',
      title: phrase(
        'Load current → bus voltage',
        'Corrente da carga → tensão na barra',
        'Corrente da carga → tensão no barramento',
      ),
      means: phrase(
        'The volts of distortion that each ampere of a load’s harmonic causes.',
        'Os volts de distorção que cada ampère de harmônica da carga causa.',
        'Os volts de distorção que cada ampere de harmónica da carga causa.',
      ),
    },
    {
      key: 'currentPerVoltageS',
      unit: 'S',
      title: phrase(
        'Source voltage → source current',
        'Tensão da fonte → corrente da fonte',
        'Tensão da fonte → corrente da fonte',
      ),
      means: phrase(
        'The amperes that each volt of the supply’s distortion drives into the site, at this bus’s voltage level.',
        'Os ampères que cada volt de distorção da rede faz entrar na instalação, no nível de tensão desta barra.',
        'Os amperes que cada volt de distorção da rede faz entrar na instalação, ao nível de tensão deste barramento.',
      ),
    },
  ];
  const REACTANCE = {
    title: phrase(
      'Filter against supply reactance: {sequence}',
      'Reatância dos filtros e da rede: {sequence}',
      'Reatância dos filtros e da rede: {sequence}',
    ),
    means: phrase(
      'Where the curves cross, this bus’s filters resonate with the rest of the network.',
      'Onde as curvas se cruzam, os filtros desta barra entram em ressonância com o resto da rede.',
      'Onde as curvas se cruzam, os filtros deste barramento entram em ressonância com o resto da rede.',
    ),
    axis: phrase('Reactance (Ω)', 'Reatância (Ω)', 'Reatância (Ω)'),
    filters: phrase('Filters and banks', 'Filtros e bancos', 'Filtros e baterias'),
    supply: phrase('Minus the supply', 'Rede, com sinal trocado', 'Rede, com sinal trocado'),
  };
  const NONE = phrase('Zero at every order', 'Nula em todas as ordens', 'Nula em todas as ordens');
  const NO_PATH = phrase(
    'No linear load, bank or filter draws such a current through the chosen branch.',
    'Nenhuma carga linear, banco ou filtro absorve essa corrente pelo ramo escolhido.',
    'Nenhuma carga linear, bateria ou filtro absorve essa corrente pelo ramo escolhido.',
  );
  /** Less than this is the rounding left where a sequence cannot pass. */
  const NOTHING = 1e-9;

  /** The positive and negative sequences are one curve, unless a phase shift lies in a mesh. */
  function tracesOf(key: Key): Data[] {
    const [positive, negative] = study.transmittances.slice(-2).map((each) => each[key]);
    const alike = positive.every((value, at) => Math.abs(value - negative[at]) <= 1e-6 * value + NOTHING);
    return study.transmittances
      .filter((each) => each[key].some((value) => value > NOTHING) && !(alike && each.sequence === 2))
      .map(({ sequence, orders, [key]: values }) => {
        const name = alike && sequence === 1 ? WORDS.bothSequences : SEQUENCE_NAMES[sequence];
        return curve(t(name), orders, values, sequenceLook(sequence));
      });
  }

  /** A gain's axis always spans 1, so that a flat curve looks flat. */
  function layoutOf(key: Key, unit: string): Partial<Layout> {
    const values = study.transmittances.flatMap((each) => each[key]).filter((value) => value > NOTHING);
    return {
      showlegend: true,
      xaxis: { title: { text: t(RESULT_WORDS.harmonicOrder) } },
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
      xaxis: { title: { text: t(RESULT_WORDS.harmonicOrder) }, range: [1, orders[last]] },
      yaxis: { title: { text: t(REACTANCE.axis) }, range: [-2.5 * spanOhm, 1.5 * spanOhm] },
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
        <EmptyState title={t(NONE)} text={t(NO_PATH)} />
      {/if}
    </Panel>
  {/each}
  {#each study.reactances.filter(({ sequence }) => sequence !== 2).reverse() as curves (curves.sequence)}
    <Panel>
      <Plot
        title={t(REACTANCE.title, {
          sequence: t(curves.sequence === 0 ? SEQUENCE_NAMES[0] : WORDS.bothSequences).toLowerCase(),
        })}
        data={[
          curve(t(REACTANCE.filters), curves.orders, curves.filterOhm, { color: 'var(--series-1)' }),
          curve(t(REACTANCE.supply), curves.orders, curves.minusSupplyOhm, {
            color: 'var(--series-2)',
            dash: 'dash',
          }),
        ]}
        layout={reactanceLayout(curves)}
        height={220}
      >
        {#snippet actions()}<Term term={REACTANCE.means} />{/snippet}
      </Plot>
    </Panel>
  {/each}
</div>

<style>
  .pairs {
    --column-width: max(480px, 40%);
  }
</style>
