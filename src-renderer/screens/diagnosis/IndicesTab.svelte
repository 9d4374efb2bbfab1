<script lang="ts">
  import type { ScenarioIndices } from '../../../src-core/diagnosis/diagnosis-result';
  import DataTable from '../../components/DataTable.svelte';
  import Panel from '../../components/Panel.svelte';
  import { phrase, t } from '../../language/text';
  import { busColumns, currentColumns, powerColumns, transformerColumns } from './index-columns';
  import PlaceBar from './PlaceBar.svelte';
  import type { View } from './view.svelte';

  const { view, indices }: { view: View; indices: ScenarioIndices[] } = $props();
  const OWN = {
    voltages: phrase(
      'Voltages, worst phase, the most distorted first',
      'Tensões, pior fase, a mais distorcida primeiro',
      'Tensões, pior fase, a mais distorcida primeiro',
    ),
    currents: phrase('Currents, worst phase', 'Correntes, pior fase', 'Correntes, pior fase'),
    power: phrase('Power and losses', 'Potências e perdas', 'Potências e perdas'),
    transformers: phrase(
      'Transformer derating',
      'Capacidade dos transformadores',
      'Capacidade dos transformadores',
    ),
    losses: phrase(
      'The transformers and cables lose {total:2} kW under load, {harmonic:2} kW of it to harmonics. A negative Q leads.',
      'Os transformadores e cabos perdem {total:2} kW em carga, {harmonic:2} kW devido às harmônicas. Q negativo é capacitivo.',
      'Os transformadores e cabos perdem {total:2} kW em carga, {harmonic:2} kW devido às harmónicas. Q negativo é capacitivo.',
    ),
  };
  const MAX_HEIGHT = 340;

  const shown = $derived(indices.find(({ scenario }) => scenario === view.place?.scenario) ?? indices[0]);
  const buses = $derived(shown.buses.toSorted((a, b) => b.thdPercent - a.thdPercent));
  const transformers = $derived(
    shown.branches.flatMap(({ branch, transformer }) => (transformer ? [{ ...transformer, branch }] : [])),
  );
</script>

<PlaceBar {view} fields={['scenario']} />
<Panel>
  <DataTable title={t(OWN.voltages)} columns={busColumns()} rows={buses} maxHeight={MAX_HEIGHT} />
</Panel>
<Panel>
  <DataTable
    title={t(OWN.currents)}
    columns={currentColumns()}
    rows={shown.branches}
    maxHeight={MAX_HEIGHT}
  />
</Panel>
<Panel>
  <DataTable title={t(OWN.power)} columns={powerColumns()} rows={shown.branches} maxHeight={MAX_HEIGHT} />
  <p class="muted small">{t(OWN.losses, { total: shown.lossesKw, harmonic: shown.harmonicLossesKw })}</p>
</Panel>
{#if transformers.length > 0}
  <Panel>
    <DataTable
      title={t(OWN.transformers)}
      columns={transformerColumns()}
      rows={transformers}
      maxHeight={MAX_HEIGHT}
    />
  </Panel>
{/if}
