<script lang="ts">
  import type { ScenarioIndices } from '../../../src-core/diagnosis/diagnosis-result';
  import { scenarioTables } from '../../../src-core/results/tables/diagnosis-tables';
  import Panel from '../../components/Panel.svelte';
  import ResultTable from '../../results/ResultTable.svelte';
  import { names } from '../../results/names';
  import PlaceBar from './PlaceBar.svelte';
  import type { View } from './view.svelte';

  const { view, indices }: { view: View; indices: ScenarioIndices[] } = $props();

  const shown = $derived(indices.find(({ scenario }) => scenario === view.place?.scenario) ?? indices[0]);
</script>

<PlaceBar {view} fields={['scenario']} />
{#each scenarioTables(names(), shown) as table, index (index)}
  <Panel><ResultTable {table} maxHeight={340} /></Panel>
{/each}
