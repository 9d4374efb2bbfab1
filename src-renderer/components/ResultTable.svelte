<!-- One of the core's tables, which the terminal, the PDF and the workbook render too. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import { cellText, isFigure, type Cell, type Table } from '../../src-core/results/table';
  import { exportCsv } from '../files/exports';
  import { asText, t } from '../language/text';
  import { preferences } from '../state/preferences.svelte';
  import Button from './Button.svelte';
  import { csvCell, headWithUnit, toneOf } from './cells';
  import RatioBar from './RatioBar.svelte';
  import Term from './Term.svelte';

  interface Props {
    table: Table;
    /** Names the table and its exported file, in place of its own title. */
    title?: string;
    hideTitle?: boolean;
    /** In pixels; past it, the rows scroll under the header. */
    maxHeight?: number;
    actions?: Snippet;
    /** By column: what is shown in place of the text, which is still what is exported. */
    controls?: Record<number, Snippet<[row: number]>>;
  }
  const { table, title: named, hideTitle, maxHeight, actions, controls }: Props = $props();
  const title = $derived(named ?? asText(table.title));

  const text = (cell: Cell | undefined): string => cellText(cell, preferences.language);
  const shown = $derived(
    table.columns.flatMap((column, at) =>
      column.aside ? [] : { ...column, at, numeric: table.rows.some(({ cells }) => isFigure(cells[at])) },
    ),
  );
  const exportRows = () =>
    exportCsv(title, [table.columns.map(headWithUnit), ...table.rows.map(({ cells }) => cells.map(csvCell))]);
</script>

{#snippet content(cells: Cell[], at: number)}
  {@const cell = cells[at]}
  {@const aside = cells[at + 1] ? table.columns[at + 1].aside : undefined}
  {#if aside === 'folded'}
    <details>
      <summary>{text(cell)}</summary>
      <div class="aside hint">{text(cells[at + 1])}</div>
    </details>
  {:else}
    <span class={toneOf(cell)}>{text(cell)}</span>
    {#if isFigure(cell) && cell.ratio !== undefined}<RatioBar ratio={cell.ratio} />{/if}
    {#if aside}<div class="aside hint">{text(cells[at + 1])}</div>{/if}
  {/if}
{/snippet}

{#if table.rows.length > 0 || actions}
  <div class="table stack">
    <div class="row">
      <strong class="grow">{hideTitle ? '' : title}</strong>
      {@render actions?.()}
      <Button
        variant="quiet"
        small
        icon={Download}
        label={t('dataTable:export', { title })}
        onclick={exportRows}
      >
        CSV
      </Button>
    </div>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be reachable by keyboard) -->
    <div
      class="scroll"
      role="group"
      aria-label={title}
      tabindex="0"
      style:max-height={maxHeight && `${maxHeight}px`}
    >
      <table class="small" aria-label={title}>
        <thead>
          <tr>
            {#each shown as { head, unit, means, numeric, at } (at)}
              <th scope="col" class="muted" class:numeric>
                <Term term={means}>{text(head)}</Term>
                {#if unit}<span>({text(unit)})</span>{/if}
              </th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each table.rows as { cells, look }, row (row)}
            <tr class={look}>
              {#each shown as { numeric, at } (at)}
                <td class:numeric>
                  {#if controls?.[at]}{@render controls[at](row)}{:else}{@render content(cells, at)}{/if}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
    {#each table.notes ?? [] as note, index (index)}<p class="small muted">{text(note)}</p>{/each}
  </div>
{/if}

<style>
  .table {
    gap: var(--space-1);
  }
  .scroll {
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  th,
  td {
    max-width: 60ch;
    padding: 5px 10px;
    overflow-wrap: break-word;
  }
  th {
    position: sticky;
    top: 0;
    z-index: 1;
    vertical-align: bottom;
  }
  th span {
    font-weight: 400;
    white-space: nowrap;
  }
  td {
    border-top: 1px solid var(--border);
  }
  th,
  .group,
  tbody tr:hover {
    background: var(--surface-sunken);
  }
  .group,
  .strong,
  .fail {
    font-weight: 600;
  }
  tbody tr.failed {
    background: var(--fail-soft);
  }
  .numeric {
    text-align: right;
  }
  td.numeric {
    white-space: nowrap;
  }
  .aside {
    min-width: clamp(120px, 9.5vw, 210px);
  }
  details {
    width: clamp(120px, 11vw, 300px);
    overflow-wrap: anywhere;
  }
</style>
