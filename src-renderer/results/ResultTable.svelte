<!-- One of the core's result tables, which the terminal, the PDF and the workbook render too. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { cellText, isFigure, isToned, type Cell, type Row, type Table } from '../../src-core/results/table';
  import DataTable, { type Column } from '../components/DataTable.svelte';
  import { preferences } from '../state/preferences.svelte';
  import RatioBar from './RatioBar.svelte';

  interface Props {
    table: Table;
    title?: string;
    maxHeight?: number;
    actions?: Snippet;
  }

  const { table, title, maxHeight, actions }: Props = $props();
  const TONES = { pass: 'good', caution: 'warning', fail: 'bad' } as const;

  const text = (cell: Cell | undefined): string => cellText(cell, preferences.language);

  const columns: Column<Row>[] = $derived(
    table.columns.map(({ head, unit, means, aside }, at) => ({
      header: text(head),
      unit: unit && text(unit),
      term: means,
      exportedOnly: aside !== undefined,
      value: ({ cells: { [at]: cell } }) => (isFigure(cell) ? cell.value : cell === null ? null : text(cell)),
      tone: ({ cells: { [at]: cell } }) => {
        if (isToned(cell)) return TONES[cell.tone];
        return isFigure(cell) && (cell.ratio ?? 0) > 1 ? 'bad' : undefined;
      },
      cell: shown,
    })),
  );
</script>

{#snippet shown({ cells, look }: Row, at: number)}
  {@const cell = cells[at]}
  {@const aside = cells[at + 1] ? table.columns[at + 1].aside : undefined}
  {#if aside === 'folded'}
    <details>
      <summary>{text(cell)}</summary>
      <div class="aside">{text(cells[at + 1])}</div>
    </details>
  {:else}
    <span class={look}>{text(cell)}</span>
    {#if isFigure(cell) && cell.ratio !== undefined}<RatioBar ratio={cell.ratio} />{/if}
    {#if aside}<div class="aside">{text(cells[at + 1])}</div>{/if}
  {/if}
{/snippet}

{#if table.rows.length > 0}
  <div class="result">
    <DataTable title={title ?? text(table.title)} {columns} rows={table.rows} {maxHeight} {actions} />
    {#each table.notes ?? [] as note, index (index)}<p class="small muted">{text(note)}</p>{/each}
  </div>
{/if}

<style>
  .result {
    min-width: 0;
  }
  .group,
  .strong {
    font-weight: 600;
  }
  .result :global(tr:has(.group)) {
    background: var(--surface-sunken);
  }
  .result :global(tr:has(.failed)) {
    background: var(--bad-soft);
  }
  .aside {
    min-width: clamp(120px, 9.5vw, 210px);
    color: var(--text-muted);
    font-size: var(--text-xs);
  }
  details {
    width: clamp(120px, 11vw, 300px);
    overflow-wrap: anywhere;
  }
  p {
    margin-top: var(--space-1);
  }
</style>
