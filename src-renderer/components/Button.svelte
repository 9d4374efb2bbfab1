<script lang="ts">
  import type { Component, Snippet } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    /** One that shows only an icon is quiet. */
    variant?: 'primary' | 'plain' | 'quiet' | 'danger';
    small?: boolean;
    icon?: Component<{ size?: number }>;
    /** Names a button that shows only an icon. */
    label?: string;
    /** The second click of a double click is ignored: by then it would be on the next item. */
    removes?: boolean;
    children?: Snippet;
  }

  const {
    small,
    icon: Icon,
    label,
    removes,
    onclick,
    children,
    variant = children ? 'plain' : 'quiet',
    ...rest
  }: Props = $props();
</script>

<button
  type="button"
  aria-label={label}
  title={label}
  {...rest}
  onclick={(event) => (event.detail > 1 && (removes || variant === 'danger') ? undefined : onclick?.(event))}
  class={[variant, { small, square: !children }]}
>
  {#if Icon}<Icon size={small ? 14 : 16} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 var(--space-3);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    font-weight: 500;
    white-space: nowrap;
  }
  button:enabled:hover {
    background: var(--surface-hover);
  }

  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  .small {
    --control-height: 26px;
    padding: 0 var(--space-2);
  }
  .square {
    width: var(--control-height);
    padding: 0;
  }
  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  button.primary:enabled:hover {
    background: var(--accent-hover);
  }
  .quiet {
    border-color: transparent;
    background: none;
    color: var(--text-muted);
  }
  .quiet:enabled:hover {
    color: var(--text);
  }
  .danger {
    color: var(--fail);
  }
</style>
