<!-- One of the core's tables on its side: a line for each of its columns, with the units in the cells. -->
<script lang="ts">
  import { cellText, isFigure, type Cell, type Column, type Table } from '../../src-core/results/table';
  import { RatioBar, Term } from '../components';
  import { toneOf } from '../components/cells';
  import { asText, money, withUnit } from '../language/text';
  import { preferences } from '../state/preferences.svelte';

  /** `span` is how many of the window's columns a cell takes. */
  const { table, currency, span }: { table: Table; currency: string; span?: number } = $props();

  function written(cell: Cell, { unit }: Column): string {
    if (!isFigure(cell) || !unit) return cellText(cell, preferences.language);
    return unit === currency
      ? money(cell.value, currency)
      : withUnit(cell.value, asText(unit), cell.decimals);
  }
</script>

{#each table.columns as column, at (at)}
  {#if !column.aside}
    <tr>
      <th scope="row"><Term term={column.means}>{asText(column.head)}</Term></th>
      {#each table.rows as { cells }, row (row)}
        {@const cell = cells[at]}
        {@const remark = table.columns[at + 1]?.aside && cells[at + 1]}
        <td class="numeric" colspan={span}>
          <strong class={toneOf(cell)}>{written(cell, column)}</strong>
          {#if isFigure(cell) && cell.ratio !== undefined}<RatioBar ratio={cell.ratio} /><br />{/if}
          {#if remark}<span class="hint">{cellText(remark, preferences.language)}</span>{/if}
        </td>
      {/each}
    </tr>
  {/if}
{/each}
