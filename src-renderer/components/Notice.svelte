<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import type { Tone } from '../../src-core/results/table';
  import Button from './Button.svelte';

  const ICONS = { accent: Info, pass: CircleCheck, caution: TriangleAlert, fail: CircleX };
  interface Props {
    tone?: Tone;
    /** Labels a button that calls `onaction`. */
    action?: string | false;
    onaction?: () => unknown;
    children: Snippet;
    /** For anything more than one plain button. */
    actions?: Snippet;
  }
  const { tone, action, onaction, children, actions }: Props = $props();
  const colour = $derived(tone ?? 'accent');
  const Icon = $derived(ICONS[colour]);
</script>

<div class="notice" style:background="var(--{colour}-soft)" role={tone === 'fail' ? 'alert' : undefined}>
  <Icon size={16} style="color: var(--{colour})" />
  <div class="grow">{@render children()}</div>
  {#if action}<Button small onclick={() => onaction?.()}>{action}</Button>{/if}
  {@render actions?.()}
</div>

<style>
  .notice {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
</style>
