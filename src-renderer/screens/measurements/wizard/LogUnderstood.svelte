<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { QUANTITIES, type ColumnMeaning } from '../../../../src-core/measurements/log/column-meaning';
  import Button from '../../../components/Button.svelte';
  import DataTable, { type Column } from '../../../components/DataTable.svelte';
  import Field from '../../../components/Field.svelte';
  import Panel from '../../../components/Panel.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import { num, phrase, t } from '../../../language/text';
  import DroppedRows from '../DroppedRows.svelte';
  import Facts from '../Facts.svelte';
  import { logFacts } from '../log-facts';
  import { phaseName, rounded, WORDS } from '../words';
  import ColumnDialog, { statisticName, unitName } from './ColumnDialog.svelte';
  import type { ImportJob } from './import-job.svelte';
  import type { ColumnOutline, LogOutline } from './import.tasks';
  import { rememberColumn } from './remembered-choices';

  const { job, reading }: { job: ImportJob; reading: LogOutline } = $props();
  const PAGE = 100;
  const TEXT = {
    title: phrase('A log', 'Um registro', 'Um registo'),
    understood: phrase('Columns understood', 'Colunas entendidas', 'Colunas entendidas'),
    ofAll: phrase('{count} of {all}', '{count} de {all}', '{count} de {all}'),
    columns: phrase('Columns', 'Colunas', 'Colunas'),
    header: phrase('Header in the file', 'Cabeçalho no arquivo', 'Cabeçalho no ficheiro'),
    meaning: phrase('Taken as', 'Entendida como', 'Entendida como'),
    change: phrase('Change {header}', 'Alterar {header}', 'Alterar {header}'),
    unknown: phrase('Not used', 'Não usada', 'Não utilizada'),
    blank: phrase('(no header)', '(sem cabeçalho)', '(sem cabeçalho)'),
    byHand: phrase('set by you', 'definida por você', 'definida por si'),
    find: phrase('Find a column', 'Buscar coluna', 'Procurar coluna'),
    show: phrase('Show', 'Mostrar', 'Mostrar'),
    more: phrase(
      'Show more ({count} left)',
      'Mostrar mais (faltam {count})',
      'Mostrar mais (faltam {count})',
    ),
    noMatch: phrase('No column matches.', 'Nenhuma coluna corresponde.', 'Nenhuma coluna corresponde.'),
  };
  const FILTERS = [
    { label: phrase('All columns', 'Todas as colunas', 'Todas as colunas'), passes: () => true },
    { label: TEXT.understood, passes: ({ meaning }: ColumnOutline) => meaning !== null },
    {
      label: phrase('Not used', 'Não usadas', 'Não utilizadas'),
      passes: ({ meaning }: ColumnOutline) => meaning === null,
    },
    {
      label: phrase('Set by you', 'Definidas por você', 'Definidas por si'),
      passes: ({ byHand }: ColumnOutline) => byHand,
    },
  ];

  let search = $state('');
  let filter = $state(0);
  let shown = $state(PAGE);
  let editing = $state.raw<ColumnOutline>();

  function describe({ meaning }: ColumnOutline): string {
    if (!meaning) return t(TEXT.unknown);
    const { quantity, order, phase, statistic } = meaning;
    const parts = [`${t(QUANTITIES[quantity].name)} ${order ?? ''}`.trim(), phaseName(phase)];
    return [...parts, ...(statistic === 'avg' ? [] : [statisticName(statistic).toLowerCase()])].join(', ');
  }

  const matching = $derived(
    reading.columns
      .toSorted((a, b) => Number(!a.meaning && !a.byHand) - Number(!b.meaning && !b.byHand))
      .filter(
        (column) =>
          FILTERS[filter].passes(column) &&
          `${column.header} ${column.sheet ?? ''} ${describe(column)}`
            .toLowerCase()
            .includes(search.trim().toLowerCase()),
      ),
  );
  const understood = $derived(reading.columns.filter(({ meaning }) => meaning).length);
  const facts = $derived([
    ...logFacts({
      ...reading,
      rowsRead: reading.dropped.reduce((sum, { count }) => sum + count, reading.rowsUsed),
    }),
    { name: t(TEXT.understood), value: t(TEXT.ofAll, { count: understood, all: reading.columns.length }) },
  ]);
  const columns: Column<ColumnOutline>[] = $derived([
    { header: t(TEXT.header), value: ({ header }) => header, cell: headerCell },
    { header: t(TEXT.meaning), value: describe, cell: meaningCell },
    { header: t(WORDS.unit), value: ({ meaning }) => (meaning ? unitName(meaning.unit) : '') },
    { header: t(WORDS.mean), value: ({ summary }) => rounded(summary?.mean) },
    { header: 'P95', term: WORDS.p95Means, value: ({ summary }) => rounded(summary?.p95) },
    { header: t(WORDS.max), value: ({ summary }) => rounded(summary?.max) },
  ]);

  function settle(column: ColumnOutline, meaning: ColumnMeaning | null | undefined): void {
    rememberColumn(column.key, meaning);
    editing = undefined;
    void job.read();
  }
</script>

{#snippet headerCell({ header, sheet }: ColumnOutline)}
  <span class="header">
    {header || t(TEXT.blank)}
    {#if sheet}<span class="muted small">{sheet}</span>{/if}
  </span>
{/snippet}

{#snippet meaningCell(column: ColumnOutline)}
  <span class="meaning" class:muted={!column.meaning}>
    <Button
      variant="quiet"
      small
      icon={Pencil}
      label={t(TEXT.change, { header: column.header })}
      onclick={() => (editing = column)}
    />
    {describe(column)}
    {#if column.byHand}<em class="muted small">{t(TEXT.byHand)}</em>{/if}
  </span>
{/snippet}

<Panel title={t(TEXT.title)}>
  <Facts {facts} />
  <DroppedRows dropped={reading.dropped} />
  <DataTable
    title={t(TEXT.columns)}
    {columns}
    rows={matching.slice(0, shown)}
    maxHeight={Math.max(300, innerHeight - 430)}
  >
    {#snippet actions()}
      <Field label={t(TEXT.find)} hideLabel>
        {#snippet children(control)}
          <input {...control} type="search" placeholder={t(TEXT.find)} bind:value={search} />
        {/snippet}
      </Field>
      <SelectField
        label={t(TEXT.show)}
        hideLabel
        options={FILTERS.map(({ label }, value) => ({ value, label: t(label) }))}
        value={filter}
        onchange={(value) => (filter = value)}
      />
    {/snippet}
  </DataTable>
  {#if matching.length === 0}<p class="muted">{t(TEXT.noMatch)}</p>{/if}
  {#if matching.length > shown}
    <div>
      <Button small onclick={() => (shown *= 3)}>
        {t(TEXT.more, { count: num(matching.length - shown) })}
      </Button>
    </div>
  {/if}
</Panel>
{#if editing}
  {@const column = editing}
  <ColumnDialog
    {column}
    onclose={() => (editing = undefined)}
    onsettle={(meaning) => settle(column, meaning)}
  />
{/if}

<style>
  .header {
    overflow-wrap: anywhere;
  }
  .meaning {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    margin-block: -4px;
  }
</style>
