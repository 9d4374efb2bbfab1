<!-- A list of the project as a table of fields, with rows to add, remove, paste and export. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Paste from '@lucide/svelte/icons/clipboard-paste';
  import Download from '@lucide/svelte/icons/download';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { Button, RemoveButton, Term } from '../components';
  import { headWithUnit } from '../components/cells';
  import type { CsvCell } from '../files/csv';
  import { exportCsv } from '../files/exports';
  import { asText, t } from '../language/text';
  import { doc } from '../state/document.svelte';
  import { valueAt, type Path } from '../state/paths';
  import OwnProblems from './OwnProblems.svelte';
  import type { PasteOutlook } from './pasted-table';
  import PasteDialog from './PasteDialog.svelte';
  import SpecField from './SpecField.svelte';
  import { keyPath, type Entry, type FieldSpec } from './specs/spec';

  interface Props {
    title: string;
    hideTitle?: boolean;
    path: Path;
    specs: readonly FieldSpec[];
    onadd: (rows: Entry[]) => void;
    /** Where more than the row must go. */
    onremove?: (index: number) => void;
    /** Where pasting does more than put the rows in the place of the old ones. */
    onpaste?: (entries: Entry[], update: boolean) => void;
    /** Given where `onpaste` keeps the old rows. */
    foresee?: (entries: Entry[]) => PasteOutlook;
  }

  const { title, hideTitle, path, specs: all, onadd, onremove, onpaste, foresee }: Props = $props();
  const specs = $derived(all.filter(({ pasteOnly }) => !pasteOnly));
  const PAGE_ROWS = 50;

  let pasting = $state(false);
  let wantedPage = $state(0);
  const rows = $derived((doc.get(path) ?? []) as Entry[]);
  const page = $derived(Math.min(wantedPage, Math.max(0, Math.ceil(rows.length / PAGE_ROWS) - 1)));
  const first = $derived(page * PAGE_ROWS);
  const last = $derived(Math.min(rows.length, first + PAGE_ROWS));

  const rowName = (index: number): string =>
    String(rows[index].name ?? rows[index].id ?? t('rowsEditor:row', { number: index + 1 }));

  function add(): void {
    onadd(rows);
    wantedPage = Infinity;
  }

  function remove(index: number): void {
    if (onremove) onremove(index);
    else doc.set(path, rows.toSpliced(index, 1), `${t('common:remove')}: ${rowName(index)}`);
  }

  function cellOf(row: Entry, spec: FieldSpec): CsvCell {
    if (spec.when && !spec.when(row)) return undefined;
    const value = (spec.read?.(row) ??
      valueAt(row, keyPath(spec)) ??
      (spec.key === 'name' ? row.id : undefined)) as CsvCell;
    const choice = spec.choices?.(doc.file).find((one) => one.value === value);
    if (choice) return asText(choice.label);
    return typeof value === 'number' ? value * (spec.scale ?? 1) : value;
  }

  function exportRows(): Promise<void> {
    const headers = specs.map(({ label, unit }) => headWithUnit({ head: label, unit }));
    return exportCsv(title, [headers, ...rows.map((row) => specs.map((spec) => cellOf(row, spec)))]);
  }
</script>

<div class="rows stack" role="group" aria-label={title}>
  <div class="row">
    <strong class="grow">{hideTitle ? '' : title}</strong>
    <Button variant="quiet" small icon={Plus} onclick={add}>{t('common:add')}</Button>
    <Button variant="quiet" small icon={Paste} onclick={() => (pasting = true)}>
      {t('rowsEditor:paste')}
    </Button>
    <Button variant="quiet" small icon={Download} disabled={rows.length === 0} onclick={exportRows}>
      CSV
    </Button>
  </div>
  <OwnProblems {path} />
  {#if rows.length === 0}
    <p class="muted small">{t('rowsEditor:none')}</p>
  {:else}
    <div class="scroll">
      <table class="compact" aria-label={title}>
        <thead>
          <tr>
            {#each specs as { key, type, label, unit, term, wide } (key)}
              <th scope="col" class={['label', type, { wide }]}>
                <Term {term}>{t(label)}</Term>
                {#if unit}<span>({unit})</span>{/if}
              </th>
            {/each}
            <th scope="col" class="last"><span class="visually-hidden">{t('common:remove')}</span></th>
          </tr>
        </thead>
        <tbody>
          {#each rows.slice(first, last) as row, offset (first + offset)}
            {@const index = first + offset}
            <tr>
              {#each specs as spec (spec.key)}
                <td>
                  {#if spec.when?.(row) ?? true}<SpecField
                      {spec}
                      at={[...path, index]}
                      row={rowName(index)}
                    />{/if}
                </td>
              {/each}
              <td>
                <RemoveButton icon={X} name={rowName(index)} onclick={() => remove(index)} />
              </td>
            </tr>
            {#if doc.problemsAt([...path, index]).length > 0}
              <tr><td colspan={specs.length + 1}><OwnProblems path={[...path, index]} /></td></tr>
            {/if}
          {/each}
        </tbody>
      </table>
    </div>
  {/if}
  {#if rows.length > PAGE_ROWS}
    <div class="row">
      <Button
        small
        icon={ChevronLeft}
        label={t('rowsEditor:previous')}
        disabled={page === 0}
        onclick={() => (wantedPage = page - 1)}
      />
      <Button
        small
        icon={ChevronRight}
        label={t('rowsEditor:next')}
        disabled={last === rows.length}
        onclick={() => (wantedPage = page + 1)}
      />
      <span class="muted small">
        &nbsp;{t('rowsEditor:page', { first: first + 1, last, count: rows.length })}
      </span>
    </div>
  {/if}
</div>

{#if pasting}
  <PasteDialog
    {title}
    specs={all}
    {foresee}
    effect={t(foresee || rows.length === 0 ? 'rowsEditor:merges' : 'rowsEditor:replaces')}
    ontake={onpaste ?? ((entries) => doc.set(path, entries, `${t('rowsEditor:paste')}: ${title}`))}
    onclose={() => (pasting = false)}
  />
{/if}

<style>
  .rows {
    flex: none;

    gap: var(--space-1);
  }
  .row {
    gap: 2px;
  }

  table {
    --border-strong: var(--border);
  }
  th {
    padding: 2px var(--space-2);

    vertical-align: bottom;
  }
  th span {
    font-weight: 400;
  }
  .number {
    min-width: 76px;
  }
  .choice,
  .text {
    min-width: 140px;
  }
  th.wide {
    min-width: 190px;
  }
  .last {
    width: 28px;
  }
  td {
    padding: 1px 2px;
    vertical-align: top;
  }
</style>
