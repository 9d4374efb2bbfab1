<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title?: string;
    subtitle?: string;
    actions?: Snippet;
    children: Snippet;
  }

  const { title, subtitle, actions, children }: Props = $props();
</script>

<section class="stack card">
  {#if title || actions}
    <div class="head row">
      <div>
        {#if title}<h2>{title}</h2>{/if}
        {#if subtitle}<p class="muted small">{subtitle}</p>{/if}
      </div>
      {#if actions}<div class="row">{@render actions()}</div>{/if}
    </div>
  {/if}
  {@render children()}
</section>

<style>
  section {
    padding: var(--space-3) var(--space-4) var(--space-4);
  }
  .head > :first-child {
    flex: 1 1 160px;
  }
</style>
