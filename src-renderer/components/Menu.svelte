<script lang="ts" module>
  export interface MenuItem {
    label: string;
    run: () => unknown;
    shortcut?: string;
    disabled?: boolean;
    /** Draws a line above the item. */
    startsGroup?: boolean;
  }
</script>

<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';
  import { placeBeside } from './place-beside';

  interface Props extends Pick<ComponentProps<typeof Button>, 'variant' | 'small' | 'icon' | 'disabled'> {
    label: string;
    items: readonly MenuItem[];
  }

  const { label, items, ...look }: Props = $props();
  const id = $props.id();
  let menu: HTMLElement;
  let anchor: HTMLElement;
  let open = $state(false);

  function ontoggle(event: ToggleEvent): void {
    open = event.newState === 'open';
    if (open) placeBeside(menu, anchor);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Tab') menu.hidePopover();
    const buttons = [...menu.querySelectorAll<HTMLElement>('button:enabled')];
    const index = buttons.indexOf(event.target as HTMLElement);
    const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    buttons.at(next % buttons.length)?.focus();
  }

  function choose(item: MenuItem): void {
    menu.hidePopover();
    item.run();
  }
</script>

<span bind:this={anchor} class="anchor">
  <Button {...look} popovertarget={id} aria-haspopup="menu" aria-expanded={open}>
    {label}<ChevronDown size={14} />
  </Button>
</span>
<div
  bind:this={menu}
  {id}
  role="menu"
  aria-label={label}
  tabindex="-1"
  popover="auto"
  onbeforetoggle={() => requestAnimationFrame(() => menu && placeBeside(menu, anchor))}
  {ontoggle}
  {onkeydown}
>
  {#each items as item, index (index)}
    {#if item.startsGroup}<hr />{/if}
    <!-- svelte-ignore a11y_autofocus (it takes effect only as the menu opens) -->
    <button
      type="button"
      class="item spread"
      role="menuitem"
      autofocus={index === 0}
      disabled={item.disabled}
      onclick={() => choose(item)}
    >
      <span class="truncate">{item.label}</span>
      {#if item.shortcut}<span class="muted small" aria-hidden="true">{item.shortcut}</span>{/if}
    </button>
  {/each}
</div>

<style>
  .anchor {
    display: inline-flex;
  }
  div {
    inset: auto;
    min-width: 180px;
    max-width: 420px;
    max-height: 80vh;
    margin: 0;
    padding: var(--space-1);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text);
    box-shadow: var(--shadow);
  }
  button {
    gap: var(--space-5);
  }
  hr {
    margin: var(--space-1) 0;
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
