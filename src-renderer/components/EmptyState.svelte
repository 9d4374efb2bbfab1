<!-- Says what to do next; its children are the buttons that do it. -->
<script lang="ts">
  import type { Component, Snippet } from 'svelte';

  interface Props {
    title: string;
    text?: string;
    icon?: Component<{ size?: number }>;
    children?: Snippet;
  }

  const { title, text, icon: Icon, children }: Props = $props();
</script>

<div class="empty stack">
  {#if Icon}<span><Icon size={22} /></span>{/if}
  <strong>{title}</strong>
  {#if text}<p class="muted">{text}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    align-items: center;
    gap: var(--space-2);
    max-width: 520px;
    margin: auto;
    padding: var(--space-5);
    text-align: center;
  }
  span {
    display: flex;
    padding: var(--space-3);
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  strong {
    font-size: var(--text-lg);
  }
  .row {
    justify-content: center;
    margin-top: var(--space-2);
  }
</style>
