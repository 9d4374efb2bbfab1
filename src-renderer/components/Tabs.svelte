<script lang="ts" generics="Id extends string">
  import type { Snippet } from 'svelte';
  import type { Words } from '../../src-core/results/table';
  import { asText } from '../language/text';

  interface Props {
    label: string;
    /** Their names, in order. One with none is not offered. */
    tabs: Partial<Record<Id, Words | false>>;
    /** Marks a tab with that count. */
    problems?: (id: Id) => number | undefined;
    selected: Id;
    /** Takes all the height that is left; the panel scrolls by itself. */
    fill?: boolean;
    children: Snippet;
  }

  let { label, tabs, problems, selected = $bindable(), fill = false, children }: Props = $props();
  const id = $props.id();

  const ids = $derived((Object.keys(tabs) as Id[]).filter((tab) => tabs[tab]));

  function onkeydown(event: KeyboardEvent, index: number): void {
    const next = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    selected = ids[(next + ids.length) % ids.length];
    document.getElementById(`${id}-${selected}`)?.focus();
  }
</script>

<div class="stack" class:fill>
  <div role="tablist" aria-label={label}>
    {#each ids as tab, index (tab)}
      {@const count = problems?.(tab)}
      <button
        type="button"
        role="tab"
        id="{id}-{tab}"
        aria-selected={tab === selected}
        aria-controls={id}
        tabindex={tab === selected ? 0 : -1}
        onclick={() => (selected = tab)}
        onkeydown={(event) => onkeydown(event, index)}
      >
        {asText(tabs[tab] || '')}
        {#if count}<span class="hint fail">{count}</span>{/if}
      </button>
    {/each}
  </div>
  <div role="tabpanel" class={['stack', fill && 'fill scroll']} {id} aria-labelledby="{id}-{selected}">
    {@render children()}
  </div>
</div>

<style>
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    box-shadow: inset 0 -1px var(--border);
  }
  button {
    padding: 7px var(--space-3);

    border-bottom: 2px solid transparent;

    color: var(--text-muted);
    font-weight: 500;
    outline-offset: -2px;
  }
  button:hover {
    color: var(--text);
  }
  button[aria-selected='true'] {
    border-color: var(--accent);
    color: var(--accent);
  }
  span {
    padding: 0 6px;
    border-radius: 8px;
    background: var(--fail-soft);
  }
</style>
