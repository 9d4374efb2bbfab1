<script lang="ts">
  import { doc } from '../state/document.svelte';
  import { commitField, fieldValue, problemDetail, type FieldProps } from './field';
  import Term from './Term.svelte';

  const { fallback = false, ...field }: FieldProps<boolean> & { fallback?: boolean } = $props();
  // Only its own: where it switches a group of fields on, those show theirs.
  const problem = $derived(field.path && doc.problemsAt(field.path)[0]);
  const error = $derived(field.error ?? (problem && problemDetail(problem)));
</script>

<div class:wide={field.wide}>
  <span class="line">
    <label>
      <input
        type="checkbox"
        disabled={field.disabled}
        bind:checked={() => fieldValue(field) ?? fallback, (checked) => commitField(field, checked)}
      />
      <span class:visually-hidden={field.hideLabel}>{field.label}</span>
    </label>
    <Term term={field.term} />
  </span>
  {#if error ?? field.hint}<p class="hint" class:fail={error}>{error ?? field.hint}</p>{/if}
</div>

<style>
  .line,
  label {
    position: relative;
    display: inline-flex;
    align-items: center;
    gap: 6px;
    min-height: 24px;
    overflow-wrap: anywhere;
  }
  input {
    flex: none;
    width: 15px;
    height: 15px;
    margin: 0;
  }
  p {
    padding-left: 21px;
  }
</style>
