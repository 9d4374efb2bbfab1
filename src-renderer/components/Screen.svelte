<!-- A step's page: its heading and actions, over a body that scrolls. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    subtitle?: string;
    actions?: Snippet;
    children: Snippet;
  }

  const { title, subtitle, actions, children }: Props = $props();
</script>

<div class="head row">
  <h1>{title}</h1>
  <p class="muted">{subtitle}</p>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</div>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be reachable by keyboard) -->
<div class="body stack scroll fill" role="group" aria-label={title} tabindex="0">{@render children()}</div>

<style>
  .head {
    gap: var(--space-1) var(--space-3);
    min-height: 50px;
    flex: none;
    padding: var(--space-3) var(--space-4) var(--space-2);
  }
  p {
    flex: 1 1 200px;
    padding-top: 3px;
  }
  .body {
    padding: 0 var(--space-4) var(--space-4);
  }
</style>
