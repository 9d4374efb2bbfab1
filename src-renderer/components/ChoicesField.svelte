<!-- Any number of choices from a list, as checkboxes. -->
<script lang="ts" generics="Value extends string | number">
  import type { Words } from '../../src-core/results/table';
  import { asText } from '../language/text';
  import CheckboxField from './CheckboxField.svelte';
  import { commitField, fieldError, fieldValue, type FieldProps } from './field';
  import Term from './Term.svelte';

  interface Props extends FieldProps<Value[]> {
    options: readonly { value: Value; label: Words }[];
    fallback?: Value[];
  }

  const { options, fallback = [], ...field }: Props = $props();
  const chosen = $derived(fieldValue(field) ?? fallback);
  const error = $derived(fieldError(field));
  // A choice that names nothing any more is still shown, so that it can be cleared.
  const shown = $derived([
    ...options,
    ...chosen
      .filter((value) => !options.some((option) => option.value === value))
      .map((value) => ({ value, label: String(value) })),
  ]);
</script>

<fieldset class="wide" disabled={field.disabled}>
  <legend class="label" class:visually-hidden={field.hideLabel}>
    {field.label}
    <Term term={field.term} />
  </legend>
  <div>
    {#each shown as { value, label }, index (index)}
      <CheckboxField
        label={asText(label)}
        value={chosen.includes(value)}
        onchange={(on) =>
          commitField(field, on ? [...chosen, value] : chosen.filter((other) => other !== value))}
      />
    {/each}
  </div>
  {#if error ?? field.hint}<p class="hint" class:fail={error}>{error ?? field.hint}</p>{/if}
</fieldset>

<style>
  fieldset {
    min-width: 0;
    border: 0;
  }
  legend {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    padding: 0 0 2px;
  }
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-4);
    /* Half a row shows that there are more. */
    max-height: 157px;
    overflow-y: auto;
  }
</style>
