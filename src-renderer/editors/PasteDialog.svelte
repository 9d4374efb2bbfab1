<!-- Takes rows copied from a spreadsheet, and shows what it understood before anything changes. -->
<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import type { DecimalMark } from '../../src-core/text/locale-number';
  import { Button, Dialog, Field, Notice, SelectField } from '../components';
  import { headWithUnit } from '../components/cells';
  import { asText, num, t } from '../language/text';
  import { doc } from '../state/document.svelte';
  import { describeError } from '../state/notices.svelte';
  import { someNames } from './careful-edit';
  import {
    answerKey,
    conversions,
    openChoices,
    pastedEntries,
    readPastedTable,
    type PasteOutlook,
  } from './pasted-table';
  import { offeredChoices, type Choice, type Entry, type FieldSpec } from './specs/spec';

  interface Props {
    title: string;
    specs: readonly FieldSpec[];
    /** Says what becomes of the rows that are there now. */
    effect: string;
    foresee?: (entries: Entry[]) => PasteOutlook;
    ontake: (entries: Entry[], update: boolean) => void;
    onclose: () => void;
  }

  const { title, specs, effect, foresee, ontake, onclose }: Props = $props();
  const PREVIEW_ROWS = 5;
  const MOST_CHOICES = 12;

  let text = $state('');
  let mark = $state<DecimalMark>();
  const heading = ({ label, unit }: FieldSpec): string => headWithUnit({ head: label, unit });
  const reading = $derived.by(() => {
    try {
      return { table: readPastedTable(text, specs, doc.file), errors: [] };
    } catch (error) {
      return { table: readPastedTable('', specs, doc.file), errors: describeError(error) };
    }
  });
  let columns = $derived(reading.table.columns);
  const table = $derived({ ...reading.table, columns });
  const answers = new SvelteMap<string, Choice['value']>();
  const open = $derived(openChoices(table, specs, doc.file));
  const { entries, problems } = $derived(pastedEntries(table, doc.file, mark, answers));
  const errors = $derived([...reading.errors, ...new Set(problems.slice(0, 3).map((problem) => t(problem)))]);
  const ready = $derived(entries.length > 0 && errors.length === 0 && columns.some(Boolean));
  const {
    clashes = [],
    lost = [],
    notes = [],
  } = $derived<Partial<PasteOutlook>>((ready && foresee?.(entries)) || {});
  const isAnswered = ({ spec, text }: (typeof open)[number]): boolean =>
    !text || answers.has(answerKey(spec, text));
  // Those answered stay in view, and make room for the next.
  const asked = $derived(open.filter((one, at) => isAnswered(one) || at < MOST_CHOICES + answers.size));

  function shown(row: number, column: number): string {
    const spec = columns[column];
    const value = spec?.type === 'number' ? entries[row][spec.key] : undefined;
    return Number.isFinite(value)
      ? num(Number(value) * (spec?.scale ?? 1))
      : (reading.table.rows[row].cells[column] ?? '');
  }

  function take(update: boolean): void {
    ontake(entries, update);
    onclose();
  }
</script>

<Dialog
  title={t('pasteDialog:title', { title })}
  width={Math.max(640, 150 * Math.min(7, specs.length))}
  {onclose}
  unsent={text.trim() !== ''}
>
  <Field label={t('pasteDialog:cells')} hint={effect}>
    {#snippet children(control)}
      <textarea
        {...control}
        rows="6"
        wrap="off"
        placeholder={specs
          .filter(({ pasteOnly }) => !pasteOnly)
          .map(heading)
          .join('  |  ')}
        bind:value={text}></textarea>
    {/snippet}
  </Field>
  {#if entries.length > 0}
    <div class="preview" style:grid-template-columns="repeat({columns.length}, minmax(120px, 1fr))">
      {#each columns as spec, column (column)}
        <SelectField
          label={reading.table.headers?.[column] || t('pasteDialog:column', { number: column + 1 })}
          value={spec?.key ?? ''}
          options={[
            { value: '', label: t('pasteDialog:ignore') },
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
    <div class="fields" style:--field-width="290px">
      <SelectField
        label={t('pasteDialog:mark')}
        value={mark}
        options={[
          { value: undefined, label: t('pasteDialog:detect') },
          { value: '.' as const, label: t('pasteDialog:point') },
          { value: ',' as const, label: t('pasteDialog:comma') },
        ]}
        onchange={(chosen) => (mark = chosen)}
      />
      {#each asked as { spec, text } (answerKey(spec, text))}
        <SelectField
          label={t(text ? 'pasteDialog:meaning' : 'pasteDialog:gaps', { text, field: spec.label })}
          value={answers.get(answerKey(spec, text))}
          options={[{ value: undefined, label: t('pasteDialog:open') }, ...offeredChoices(spec, doc.file)]}
          onchange={(value) => answers.set(answerKey(spec, text), value)}
        />
      {/each}
    </div>
  {/if}
  {#each errors as error, index (index)}<Notice tone="fail">{error}</Notice>{/each}
  {#each [...conversions(table), ...notes] as note, index (index)}<Notice>{asText(note)}</Notice>{/each}
  {#if clashes.length > 0}
    <Notice tone="caution">
      <p>{t('pasteDialog:clashes', { names: someNames(clashes) })}</p>
      {#each lost as loss, index (index)}<p>{t('pasteDialog:ifUpdated', { loss })}</p>{/each}
    </Notice>
  {/if}
  {#snippet actions()}
    {#if clashes.length > 0}
      <Button onclick={() => take(true)}>
        {t('pasteDialog:update', { updated: clashes.length, added: entries.length - clashes.length })}
      </Button>
      <Button onclick={() => take(false)}>{t('pasteDialog:addAll', { count: entries.length })}</Button>
    {:else}
      <Button variant="primary" disabled={!ready} onclick={() => take(false)}>
        {t('pasteDialog:take', { count: entries.length })}
      </Button>
    {/if}
    <Button onclick={onclose}>{t('common:cancel')}</Button>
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
