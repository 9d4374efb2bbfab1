<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import type { ColumnMeaning } from '../../../../src-core/measurements/log/column-meaning';
  import { phrase, type Phrase } from '../../../../src-core/messages/phrase';
  import {
    columnsTable,
    droppedTable,
    meaningName,
  } from '../../../../src-core/results/tables/reading-tables';
  import { Button, Facts, Field, Panel, ResultTable, SelectField } from '../../../components';
  import { asText, num, t } from '../../../language/text';
  import { logFacts } from '../log-facts';
  import ColumnDialog from './ColumnDialog.svelte';
  import type { ImportJob } from './import-job.svelte';
  import type { ColumnOutline, LogOutline } from './import.tasks';
  import { rememberColumn } from './remembered-choices';

  const { job, reading }: { job: ImportJob; reading: LogOutline } = $props();
  const PAGE = 100;
  const FILTERS: { label: Phrase; passes: (column: ColumnOutline) => boolean }[] = [
    { label: phrase('logUnderstood:allColumns'), passes: () => true },
    { label: phrase('logUnderstood:understood'), passes: ({ meaning }) => meaning !== null },
    { label: phrase('logUnderstood:notUsed'), passes: ({ meaning }) => meaning === null },
    { label: phrase('logUnderstood:setByYou'), passes: ({ byHand }) => byHand },
  ];

  let search = $state('');
  let filter = $state(0);
  let shown = $state(PAGE);
  let editing = $state.raw<ColumnOutline>();

  const describe = ({ meaning }: ColumnOutline): string => asText(meaningName(meaning));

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

  function settle(column: ColumnOutline, meaning: ColumnMeaning | null | undefined): void {
    rememberColumn(column.key, meaning);
    editing = undefined;
    void job.read();
  }
</script>

{#snippet headerCell(row: number)}
  {@const { header, sheet } = matching[row]}
  <p>
    {header || t('logUnderstood:blank')}
    {#if sheet}<span class="muted small">{sheet}</span>{/if}
  </p>
{/snippet}

{#snippet meaningCell(row: number)}
  {@const column = matching[row]}
  <span class="meaning" class:muted={!column.meaning}>
    <Button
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
  <ResultTable table={droppedTable(reading.dropped)} />
  <ResultTable
    table={columnsTable(matching.slice(0, shown))}
    controls={[headerCell, meaningCell]}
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
        options={FILTERS.map(({ label }, value) => ({ value, label }))}
        value={filter}
        onchange={(value) => (filter = value)}
      />
    {/snippet}
  </ResultTable>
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
  .meaning {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    margin-block: -4px;
  }
</style>
