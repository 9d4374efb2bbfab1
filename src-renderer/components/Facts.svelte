<!-- A few headline figures in a row. -->

<script lang="ts">
  import { asText } from '../language/text';
  import type { Fact } from './cells';
  import Term from './Term.svelte';

  /** With `even`, each takes an equal share of the width, and so keeps its place when figures change. */
  const { facts, even }: { facts: readonly (Fact | false | null | undefined)[]; even?: boolean } = $props();
</script>

<dl class="numeric" class:even>
  {#each facts as fact, index (index)}
    {#if fact}
      <div>
        <dt class="muted small"><Term term={fact.term}>{asText(fact.name)}</Term></dt>
        <dd class={['value', fact.tone]}>{fact.value}</dd>
        {#if fact.note}<dd class="muted small" class:stale={fact.isNoteStale}>
            <Term term={fact.noteTerm}>{fact.note}</Term>
          </dd>{/if}
      </div>
    {/if}
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-6);
  }
  .even {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(100px, 1fr));
    gap: var(--space-2);
  }
  .value {
    font-size: var(--text-lg);
    font-weight: 600;
  }
  .stale {
    opacity: 0.4;
  }
</style>
