<!-- A panel for each table that has rows. -->
<script lang="ts">
  import type { Table } from '../../src-core/results/table';
  import Panel from './Panel.svelte';
  import ResultTable from './ResultTable.svelte';

  const { tables, maxHeight }: { tables: Table[]; maxHeight?: number } = $props();
</script>

{#each tables as table, index (index)}
  {#if table.rows.length > 0}<Panel><ResultTable {table} {maxHeight} /></Panel>{/if}
{/each}
