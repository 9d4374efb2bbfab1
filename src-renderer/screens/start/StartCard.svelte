<script lang="ts">
  import type { Component } from 'svelte';

  interface Props {
    icon: Component<{ size?: number }>;
    title: string;
    text: string;
    primary?: boolean;
    onclick: () => void;
  }

  const { icon: Icon, title, text, primary = false, onclick }: Props = $props();
</script>

<button type="button" class="card" class:primary {onclick}>
  <span class="icon"><Icon size={20} /></span>
  <strong>{title}</strong>
  <span class="muted">{text}</span>
</button>

<style>
  button {
    display: grid;
    grid-template: auto 1fr / auto 1fr;
    align-items: start;
    gap: 2px var(--space-3);
    padding: var(--space-4);
  }
  button:hover,
  .primary {
    border-color: var(--accent);
  }
  .icon {
    display: flex;
    grid-row: span 2;
    padding: 10px;
    border-radius: var(--radius-lg);
    background: var(--accent-soft);
    color: var(--accent);
  }
  .primary .icon {
    background: var(--accent);
    color: var(--on-accent);
  }
  strong {
    font-size: var(--text-lg);
  }
</style>
