<script lang="ts" generics="Value extends string | number | undefined">
  import type { Words } from '../../src-core/results/table';
  import { asText } from '../language/text';
  import { commitField, fieldError, fieldValue, type FieldProps } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps<Value> {
    options: readonly { value: Value; label: Words }[];
    /** What holds while the project gives no value. */
    fallback?: Value;
    /** Shown while no option is chosen. */
    placeholder?: string;
  }

  const { options, fallback, placeholder, ...field }: Props = $props();
  const value = $derived(fieldValue(field) ?? fallback);
  const chosen = $derived(options.findIndex((option) => option.value === value));

  function onchange({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    commitField(field, options[+select.value].value);
    select.value = String(chosen);
  }
</script>

<Field {...field} error={fieldError(field)}>
  {#snippet children(control)}
    <select {...control} value={String(chosen)} {onchange}>
      {#if chosen < 0}<option value="-1" disabled>{value ?? placeholder}</option>{/if}
      {#each options as option, index (index)}
        <option value={String(index)}>{asText(option.label)}</option>
      {/each}
    </select>
  {/snippet}
</Field>
