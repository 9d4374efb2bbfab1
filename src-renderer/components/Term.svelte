<!-- A term with its one-line explanation at hand; with no text of its own, a small question mark. -->
<script lang="ts">
  import Question from '@lucide/svelte/icons/circle-question-mark';
  import type { Snippet } from 'svelte';
  import type { Explanation } from '../../src-core/results/table';
  import { t } from '../language/text';
  import { placeBeside } from './place-beside';

  const { term, children }: { term?: Explanation; children?: Snippet } = $props();
  const id = $props.id();
  let anchor = $state<HTMLElement>()!;
  let tip = $state<HTMLElement>()!;

  function show(): void {
    tip.togglePopover(true);
    placeBeside(tip, anchor);
  }
  const hide = (): boolean => tip.togglePopover(false);
</script>

{#if term}
  <button
    bind:this={anchor}
    type="button"
    class:underlined={children}
    aria-label={children ? undefined : t('term:explanation')}
    aria-describedby={id}
    onpointerenter={show}
    onpointerleave={hide}
    onfocus={show}
    onblur={hide}
    onclick={show}
    onkeydown={(event) => event.key === 'Escape' && hide()}
  >
    {#if children}{@render children()}{:else}<Question size={13} />{/if}
  </button><span bind:this={tip} {id} role="tooltip" popover="manual">
    {t(typeof term === 'string' ? `glossary:${term}` : term)}
  </span>
{:else}
  {@render children?.()}
{/if}

<style>
  button:enabled {
    display: inline-flex;
    cursor: help;
  }
  .underlined {
    text-decoration: underline dotted var(--text-muted);
    text-underline-offset: 3px;
  }
  span {
    inset: auto;
    width: max-content;
    max-width: 320px;
    margin: 0;
    padding: 6px 10px;
    border: 0;
    border-radius: var(--radius);
    background: var(--text);
    color: var(--surface);
    font: 400 var(--text-sm) / 1.4 var(--font);
    text-align: left;

    white-space: normal;
    pointer-events: none;
  }
</style>
