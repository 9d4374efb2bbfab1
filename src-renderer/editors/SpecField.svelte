<script lang="ts">
  import { dropUnfitChanges } from '../../src-core/project/edits/references';
  import type { Words } from '../../src-core/results/table';
  import { CheckboxField, ChoicesField, NumberField, SelectField, TextField } from '../components';
  import { fieldError, fieldWarning } from '../components/field';
  import { asText, num, t } from '../language/text';
  import { doc } from '../state/document.svelte';
  import type { Path } from '../state/paths';
  import { describeLosses, editCarefully } from './careful-edit';
  import NumbersField from './NumbersField.svelte';
  import { schemaDefault } from './schema-default';
  import { setField } from './set-field';
  import { keyPath, offeredChoices, type Choice, type Entry, type FieldSpec } from './specs/spec';

  interface Props {
    spec: FieldSpec;
    /** The entry that has the field. */
    at: Path;
    /** What holds while the field is empty, in place of the schema's default. */
    inherited?: unknown;
    /** Makes it a table cell, in the row of this name. */
    row?: string;
  }

  const { spec, at, inherited, row }: Props = $props();
  const path = $derived([...at, ...keyPath(spec)]);
  const fallback = $derived(inherited ?? schemaDefault(doc.file, path) ?? spec.placeholder);
  const placeholder = $derived.by(() => {
    if (Array.isArray(fallback)) return fallback.map((value: number) => num(value)).join('; ');
    return typeof fallback === 'number' ? fallback : fallback ? asText(fallback as Words) : undefined;
  });
  const label = $derived(row ? `${t(spec.label)}: ${row}` : t(spec.label));
  const entry = $derived((doc.get(at) ?? {}) as Entry);
  const warning = $derived(fieldWarning(path));
  const worked = $derived(spec.read?.(entry));
  const field = $derived({
    ...(spec.read ? { error: fieldError({ path: [...at, spec.mends ?? spec.key] }) } : { path }),
    label,
    term: spec.term,
    hint: spec.hint && t(spec.hint),
    wide: spec.wide,
    hideLabel: !!row,
    onchange,
  });
  const options = $derived(offeredChoices(spec, doc.file, worked));
  const unit = $derived(row ? undefined : spec.unit);

  function onchange(value: unknown): void {
    const draft = structuredClone(doc.file);
    setField(draft, at, spec, value === '' ? undefined : value);
    const own = spec.loses?.(entry, value);
    const lost = [
      ...(own ? [t(own)] : []),
      ...(at[0] === 'loads' && spec.change ? describeLosses(dropUnfitChanges(draft)) : []),
    ];
    void editCarefully(label, draft, lost, { title: label, action: t('common:replace') });
  }
</script>

{#if spec.type === 'number'}
  <NumberField
    {...field}
    {unit}
    {placeholder}
    {warning}
    {...spec.rules}
    scale={spec.scale}
    value={worked as number | undefined}
  />
{:else if spec.type === 'numbers'}
  <NumbersField {...field} {unit} placeholder={placeholder?.toString()} />
{:else if spec.type === 'text'}
  <TextField
    {...field}
    {warning}
    placeholder={String((spec.key === 'name' && doc.get([...at, 'id'])) || (placeholder ?? ''))}
  />
{:else if spec.type === 'flag'}
  <CheckboxField {...field} value={!!(doc.get(path) ?? fallback)} />
{:else if spec.type === 'choices'}
  {#if options.length > 0 || (doc.get(path) as unknown[] | undefined)?.length}
    <ChoicesField
      {...field}
      options={options as { value: string; label: Words }[]}
      fallback={fallback as string[] | undefined}
    />
  {/if}
{:else}
  <SelectField
    {...field}
    {options}
    value={worked}
    placeholder={placeholder?.toString()}
    fallback={spec.read ? undefined : (fallback as Choice['value'])}
  />
{/if}
