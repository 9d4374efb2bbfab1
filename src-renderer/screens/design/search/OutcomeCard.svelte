<!-- The site as it stands, or a design, in a few figures.  -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Family } from '../../../../src-core/devices/filter';
  import { familyColour } from '../../../results/series';

  interface Props {
    title: string;
    family: Family | null;
    /** Marks the winner. */
    tag?: string;
    children: Snippet;
  }

  const { title, family, tag, children }: Props = $props();
</script>

<article aria-label={title} class:tagged={tag} style:--family={familyColour(family)}>
  <div class="row">
    <h2>{title}</h2>
    {#if tag}<span>{tag}</span>{/if}
  </div>
  {@render children()}
</article>

<style>
  article {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-width: 0;
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-top: 3px solid var(--family);
    border-radius: var(--radius-lg);
    background: var(--surface);
    overflow-wrap: anywhere;
  }
  .tagged {
    border-color: var(--family);
  }
  h2 {
    flex: 1;
  }
  span {
    padding: 1px var(--space-2);
    border-radius: 10px;
    background: var(--good);
    color: var(--surface);
    font-size: var(--text-sm);
    font-weight: 600;
  }
</style>
