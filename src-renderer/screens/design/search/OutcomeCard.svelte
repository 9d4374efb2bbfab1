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

<article class="stack card" aria-label={title} class:tagged={tag} style:--family={familyColour(family)}>
  <div class="row">
    <h2 class="grow">{title}</h2>
    {#if tag}<span class="tag">{tag}</span>{/if}
  </div>
  {@render children()}
</article>

<style>
  article {
    gap: var(--space-2);
    padding: var(--space-3);
    border-top: 3px solid var(--family);
  }
  .tagged {
    border-color: var(--family);
  }
</style>
