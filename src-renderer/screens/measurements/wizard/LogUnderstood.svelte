<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { QUANTITIES, type ColumnMeaning } from '../../../../src-core/measurements/log/column-meaning';
  import { phrase } from '../../../../src-core/messages/phrase';
  import Button from '../../../components/Button.svelte';
  import DataTable, { type Column } from '../../../components/DataTable.svelte';
  import Field from '../../../components/Field.svelte';
  import Panel from '../../../components/Panel.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import { num, t } from '../../../language/text';
  import DroppedRows from '../DroppedRows.svelte';
  import Facts from '../Facts.svelte';
  import { logFacts } from '../log-facts';
  import { phaseName, rounded } from '../words';
  import ColumnDialog, { statisticName, unitName } from './ColumnDialog.svelte';
  import type { ImportJob } from './import-job.svelte';
  import type { ColumnOutline, LogOutline } from './import.tasks';
  import { rememberColumn } from './remembered-choices';

  const { job, reading }: { job: ImportJob; reading: LogOutline } = $props();
  const PAGE = 100;
  const FILTERS = [
    { label: phrase('logUnderstood:allColumns'), passes: () => true },
    { label: phrase('logUnderstood:understood'), passes: ({ meaning }: ColumnOutline) => meaning !== null },
    {
      label: phrase('logUnderstood:notUsed'),
      passes: ({ meaning }: ColumnOutline) => meaning === null,
    },
    {
      label: phrase('logUnderstood:setByYou'),
      passes: ({ byHand }: ColumnOutline) => byHand,
    },
  ];

  let search = $state('');
  let filter = $state(0);
  let shown = $state(PAGE);
  let editing = $state.raw<ColumnOutline>();

  function describe({ meaning }: ColumnOutline): string {
    if (!meaning) return t('logUnderstood:unknown');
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
    {
      name: t('logUnderstood:understood'),
      value: t('logUnderstood:ofAll', { count: understood, all: reading.columns.length }),
    },
  ]);
  const columns: Column<ColumnOutline>[] = $derived([
    { header: t('logUnderstood:header'), value: ({ header }) => header, cell: headerCell },
    { header: t('logUnderstood:meaning'), value: describe, cell: meaningCell },
    { header: t('measurements:unit'), value: ({ meaning }) => (meaning ? unitName(meaning.unit) : '') },
    { header: t('measurements:mean'), value: ({ summary }) => rounded(summary?.mean) },
    { header: 'P95', term: phrase('measurements:p95Means'), value: ({ summary }) => rounded(summary?.p95) },
    { header: t('measurements:max'), value: ({ summary }) => rounded(summary?.max) },
  ]);

  function settle(column: ColumnOutline, meaning: ColumnMeaning | null | undefined): void {
    rememberColumn(column.key, meaning);
    editing = undefined;
    void job.read();
  }
</script>

{#snippet headerCell({ header, sheet }: ColumnOutline)}
  <span class="header">
    {header || t('logUnderstood:blank')}
    {#if sheet}<span class="muted small">{sheet}</span>{/if}
  </span>
{/snippet}

{#snippet meaningCell(column: ColumnOutline)}
  <span class="meaning" class:muted={!column.meaning}>
    <Button
      variant="quiet"
      small
      icon={Pencil}
      label={t('logUnderstood:change', { header: column.header })}
      onclick={() => (editing = column)}
    />
    {describe(column)}
    {#if column.byHand}<em class="muted small">{t('logUnderstood:byHand')}</em>{/if}
  </span>
{/snippet}

<Panel title={t('logUnderstood:title')}>
  <Facts {facts} />
  <DroppedRows dropped={reading.dropped} />
  <DataTable
    title={t('logUnderstood:columns')}
    {columns}
    rows={matching.slice(0, shown)}
    maxHeight={Math.max(300, innerHeight - 430)}
  >
    {#snippet actions()}
      <Field label={t('logUnderstood:find')} hideLabel>
        {#snippet children(control)}
          <input {...control} type="search" placeholder={t('logUnderstood:find')} bind:value={search} />
        {/snippet}
      </Field>
      <SelectField
        label={t('common:show')}
        hideLabel
        options={FILTERS.map(({ label }, value) => ({ value, label: t(label) }))}
        value={filter}
        onchange={(value) => (filter = value)}
      />
    {/snippet}
  </DataTable>
  {#if matching.length === 0}<p class="muted">{t('logUnderstood:noMatch')}</p>{/if}
  {#if matching.length > shown}
    <div>
      <Button small onclick={() => (shown *= 3)}>
        {t('logUnderstood:more', { count: num(matching.length - shown) })}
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
