<script lang="ts" module>
  import type { Snippet } from 'svelte';
  import type { Phrase, NameIn } from '../../src-core/messages/phrase';

  export interface Column<Row> {
    header: string;
    unit?: string;
    term?: NameIn<'glossary'> | Phrase;
    /** What is shown and exported. Numbers are set to the right, in the local format. */
    value: (row: Row) => string | number | null | undefined;
    decimals?: number;
    /** For figures that `value` has already written as text. */
    alignRight?: boolean;
    /** Shown in place of `value`, which is still what is exported. */
    cell?: Snippet<[row: Row, column: number]>;
    /** For what another column's `cell` shows. */
    exportedOnly?: boolean;
    tone?: (row: Row) => 'good' | 'warning' | 'bad' | undefined;
  }
</script>

<script lang="ts" generics="Row">
  import Download from '@lucide/svelte/icons/download';
  import { exportCsv } from '../files/exports';
  import { num, t } from '../language/text';
  import Button from './Button.svelte';
  import Term from './Term.svelte';

  interface Props {
    /** Names the table and its exported file. */
    title: string;
    hideTitle?: boolean;
    columns: readonly Column<Row>[];
    rows: readonly Row[];
    /** In pixels; past it, the rows scroll under the header. */
    maxHeight?: number;
    actions?: Snippet;
  }

  const { title, hideTitle = false, columns, rows, maxHeight, actions }: Props = $props();
  const numeric = $derived(
    columns.map(({ value, alignRight }) => alignRight || rows.some((row) => typeof value(row) === 'number')),
  );

  function exportRows(): Promise<void> {
    const headers = columns.map(({ header, unit }) => (unit ? `${header} (${unit})` : header));
    return exportCsv(title, [headers, ...rows.map((row) => columns.map(({ value }) => value(row)))]);
  }
</script>

<div class="table">
  <div class="row">
    <strong>{hideTitle ? '' : title}</strong>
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
    <table aria-label={title}>
      <thead>
        <tr>
          {#each columns as { header, unit, term, exportedOnly }, index (index)}
            {#if !exportedOnly}
              <th scope="col" class:numeric={numeric[index]}>
                {#if term}<Term {term}>{header}</Term>{:else}{header}{/if}
                {#if unit}<span>({unit})</span>{/if}
              </th>
            {/if}
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as row, rowIndex (rowIndex)}
          <tr>
            {#each columns as column, index (index)}
              {@const value = column.value(row)}
              {#if !column.exportedOnly}
                <td class={column.tone?.(row)} class:numeric={numeric[index]}>
                  {#if column.cell}
                    {@render column.cell(row, index)}
                  {:else}
                    {typeof value === 'string' ? value : num(value, column.decimals)}
                  {/if}
                </td>
              {/if}
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</div>

<style>
  .table {
    min-width: 0;
  }
  strong {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .scroll {
    position: relative;
    margin-top: var(--space-1);
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-size: var(--text-sm);
  }
  th,
  td {
    max-width: 60ch;
    padding: 5px 10px;
    overflow-wrap: break-word;
    text-align: left;
  }
  th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface-sunken);
    color: var(--text-muted);
    vertical-align: bottom;
  }
  th span {
    font-weight: 400;
    white-space: nowrap;
  }
  td {
    border-top: 1px solid var(--border);
  }
  tbody tr:hover {
    background: var(--surface-sunken);
  }
  .numeric {
    text-align: right;
  }
  td.numeric {
    white-space: nowrap;
  }
  .good {
    color: var(--good);
  }
  .warning {
    color: var(--warning);
  }
  .bad {
    color: var(--bad);
    font-weight: 600;
  }
</style>
