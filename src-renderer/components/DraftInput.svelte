<!-- Text that is taken on Enter or on leaving, and dropped on Escape. What cannot be taken stays as typed. -->
<script lang="ts">
  import type { FieldLook } from './field';
  import Field from './Field.svelte';
  import { watchRefusal } from './refused-fields';

  interface Props extends FieldLook {
    text: string;
    /** Takes the text, or says why it cannot. */
    take: (text: string) => string | undefined;
    unit?: string;
    placeholder?: string;
    numeric?: boolean;
    rows?: number;
  }

  const { text, take, placeholder, numeric, rows, error, ...look }: Props = $props();
  const saved = $derived(text);
  // Both start afresh when the value changes from outside, as on undo.
  let draft = $derived(saved);
  let refusal = $derived.by((): string | undefined => void saved);

  watchRefusal(() => (refusal ? { field: look.label, text: draft, reason: refusal } : undefined));

  function commit(): void {
    refusal = draft === saved ? undefined : take(draft);
    if (!refusal) draft = saved;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !rows) commit();
    if (event.key === 'Escape' && draft !== saved) {
      event.preventDefault();
      draft = saved;
      refusal = undefined;
    }
  }

  const shared = $derived({ placeholder, onkeydown, onchange: commit, 'data-draft': draft !== saved });
</script>

<Field {...look} error={refusal ?? error}>
  {#snippet children(control)}
    {#if rows}
      <textarea {...control} {...shared} {rows} bind:value={draft}></textarea>
    {:else}
      <input
        {...control}
        {...shared}
        class:numeric
        inputmode={numeric ? 'decimal' : undefined}
        autocomplete="off"
        spellcheck="false"
        bind:value={draft}
      />
    {/if}
  {/snippet}
</Field>
