<!-- Takes rows copied from a spreadsheet, and shows what it understood before anything changes. -->
<script lang="ts">
  import type { DecimalMark } from '../../src-core/text/locale-number';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import Notice from '../components/Notice.svelte';
  import SelectField from '../components/SelectField.svelte';
  import { COMMON } from '../language/common';
  import { num, phrase, t } from '../language/text';
  import { doc } from '../state/document.svelte';
  import { describeError } from '../state/notices.svelte';
  import { pastedEntries, readPastedTable } from './pasted-table';
  import type { Entry, FieldSpec } from './specs/spec';

  interface Props {
    title: string;
    specs: readonly FieldSpec[];
    /** Says what becomes of the rows that are there now. */
    effect: string;
    ontake: (entries: Entry[]) => void;
    onclose: () => void;
  }

  const { title, specs, effect, ontake, onclose }: Props = $props();
  const PREVIEW_ROWS = 5;
  const WORDS = {
    title: phrase('Paste: {title}', 'Colar: {title}', 'Colar: {title}'),
    cells: phrase(
      'Cells copied from a spreadsheet, with or without headings',
      'Células copiadas de uma planilha, com ou sem cabeçalho',
      'Células copiadas de uma folha de cálculo, com ou sem cabeçalho',
    ),
    column: phrase('Column {number}', 'Coluna {number}', 'Coluna {number}'),
    ignore: phrase('(leave out)', '(ignorar)', '(ignorar)'),
    mark: phrase('Decimal mark', 'Separador decimal', 'Separador decimal'),
    detect: phrase('Detect', 'Detectar', 'Detetar'),
    point: phrase('Point', 'Ponto', 'Ponto'),
    comma: phrase('Comma', 'Vírgula', 'Vírgula'),
    take: phrase('Take the rows ({count})', 'Usar as linhas ({count})', 'Usar as linhas ({count})'),
  };

  let text = $state('');
  let mark = $state<DecimalMark>();
  const heading = (spec: FieldSpec): string => t(spec.label) + (spec.unit ? ` (${spec.unit})` : '');
  const reading = $derived.by(() => {
    try {
      return { table: readPastedTable(text, specs), errors: [] };
    } catch (error) {
      return { table: readPastedTable('', specs), errors: describeError(error) };
    }
  });
  let columns = $derived(reading.table.columns);
  const { entries, problems } = $derived(pastedEntries({ ...reading.table, columns }, doc.file, mark));
  const errors = $derived([...reading.errors, ...problems.slice(0, 3).map((problem) => t(problem))]);

  function shown(row: number, column: number): string {
    const spec = columns[column];
    const value = spec?.type === 'number' ? entries[row][spec.key] : undefined;
    return Number.isFinite(value)
      ? num(Number(value) * (spec?.scale ?? 1))
      : (reading.table.rows[row].cells[column] ?? '');
  }

  function take(): void {
    ontake(entries);
    onclose();
  }
</script>

<Dialog title={t(WORDS.title, { title })} width={Math.max(640, 150 * specs.length)} {onclose}>
  <Field label={t(WORDS.cells)} hint={effect}>
    {#snippet children(control)}
      <textarea
        {...control}
        rows="6"
        wrap="off"
        placeholder={specs.map(heading).join('  |  ')}
        bind:value={text}></textarea>
    {/snippet}
  </Field>
  {#if entries.length > 0}
    <div class="preview" style:grid-template-columns="repeat({columns.length}, minmax(120px, 1fr))">
      {#each columns as spec, column (column)}
        <SelectField
          label={reading.table.headers?.[column] || t(WORDS.column, { number: column + 1 })}
          value={spec?.key ?? ''}
          options={[
            { value: '', label: t(WORDS.ignore) },
            ...specs.map((one) => ({ value: one.key, label: heading(one) })),
          ]}
          onchange={(key) =>
            (columns = columns.with(
              column,
              specs.find((one) => one.key === key),
            ))}
        />
      {/each}
      {#each { length: Math.min(entries.length, PREVIEW_ROWS) }, row (row)}
        {#each columns as spec, column (column)}<span class="truncate" class:muted={!spec}>
            {shown(row, column)}
          </span>{/each}
      {/each}
    </div>
    <div class="fields">
      <SelectField
        label={t(WORDS.mark)}
        value={mark}
        options={[
          { value: undefined, label: t(WORDS.detect) },
          { value: '.' as const, label: t(WORDS.point) },
          { value: ',' as const, label: t(WORDS.comma) },
        ]}
        onchange={(chosen) => (mark = chosen)}
      />
    </div>
  {/if}
  {#each errors as error, index (index)}<Notice tone="bad">{error}</Notice>{/each}
  {#snippet actions()}
    <Button
      variant="primary"
      disabled={entries.length === 0 || errors.length > 0 || !columns.some(Boolean)}
      onclick={take}
    >
      {t(WORDS.take, { count: entries.length })}
    </Button>
    <Button onclick={onclose}>{t(COMMON.cancel)}</Button>
  {/snippet}
</Dialog>

<style>
  .preview {
    display: grid;
    flex: none;
    align-items: end;
    gap: var(--space-1) var(--space-2);
    padding: 2px;
    overflow-x: auto;
  }
  span {
    padding-left: var(--space-2);
  }
</style>
