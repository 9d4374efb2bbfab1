<script lang="ts">
  import type { Resonance } from '../../../src-core/diagnosis/study/study-result';
  import DataTable, { type Column } from '../../components/DataTable.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { COMMON } from '../../language/common';
  import { num, phrase, t } from '../../language/text';
  import { filterName } from '../../results/names';
  import PlaceBar from './PlaceBar.svelte';
  import Scan from './Scan.svelte';
  import type { View } from './view.svelte';
  import { SEQUENCE_NAMES, WORDS } from './words';

  const { view }: { view: View } = $props();
  const OWN = {
    sequence: phrase('Sequence', 'Sequência', 'Sequência'),
    resonances: phrase('Resonances', 'Ressonâncias', 'Ressonâncias'),
    kind: phrase('Resonance', 'Ressonância', 'Ressonância'),
    parallel: phrase('Parallel (peak)', 'Paralela (pico)', 'Paralela (pico)'),
    series: phrase('Series (notch)', 'Série (vale)', 'Série (vale)'),
    frequency: phrase('Frequency', 'Frequência', 'Frequência'),
    impedance: phrase('Impedance', 'Impedância', 'Impedância'),
    cause: phrase('Caused by', 'Causada por', 'Causada por'),
    cables: phrase('Cables', 'Cabos', 'Cabos'),
    excited: phrase(
      'Orders present that it acts on',
      'Ordens presentes que ela afeta',
      'Ordens presentes que afeta',
    ),
    none: phrase(
      'No resonance here, up to order {order}.',
      'Nenhuma ressonância aqui, até a ordem {order}.',
      'Nenhuma ressonância aqui, até à ordem {order}.',
    ),
  };

  const columns: Column<Resonance>[] = $derived([
    { header: t(OWN.kind), term: 'resonance', value: ({ kind }) => t(OWN[kind]) },
    { header: t(COMMON.order), value: ({ order }) => order, decimals: 2 },
    { header: t(OWN.frequency), unit: 'Hz', value: ({ frequencyHz }) => frequencyHz, decimals: 0 },
    { header: t(OWN.impedance), unit: 'Ω', value: ({ ohm }) => Number(ohm.toPrecision(3)) },
    {
      header: t(WORDS.amplification),
      term: WORDS.amplificationMeans,
      value: (row) => row.amplification,
      decimals: 2,
    },
    {
      header: t(OWN.cause),
      value: ({ filter }) => (filter === null ? t(OWN.cables) : filterName(filter, view.option.filters)),
    },
    {
      header: t(OWN.excited),
      value: ({ excited }) =>
        excited.map((each) => `h${each.order} ×${num(each.amplification, 2)}`).join('; ') || null,
    },
  ]);
</script>

<PlaceBar {view} fields={['scenario', 'bus']}>
  <SelectField
    label={t(OWN.sequence)}
    term="zeroSequence"
    options={[
      { value: 1, label: t(WORDS.bothSequences) },
      { value: 0, label: t(SEQUENCE_NAMES[0]) },
    ]}
    value={view.zeroSequence ? 0 : 1}
    onchange={(sequence) => (view.zeroSequence = sequence === 0)}
  />
</PlaceBar>
{#if view.place}
  <Scan {view} place={view.place} sequence={view.zeroSequence ? 0 : 1} height={320}>
    {#snippet below({ resonances, orders })}
      {#if resonances.length > 0}
        <Panel><DataTable title={t(OWN.resonances)} {columns} rows={resonances} /></Panel>
      {:else}
        <Notice tone="good">{t(OWN.none, { order: orders[orders.length - 1] })}</Notice>
      {/if}
    {/snippet}
  </Scan>
{/if}
