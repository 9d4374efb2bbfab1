<!-- How far a job is, the time that it has left, and the way to stop it. -->
<script lang="ts">
  import { describeTimeLeft, timeLeftClock } from '../../src-core/text/time-left';
  import { t, withUnit } from '../language/text';
  import Button from './Button.svelte';

  interface Props {
    label: string;
    share: number;
    detail?: string;
    /** A job that ends sooner shows nothing. */
    quietMs?: number;
    oncancel?: () => void;
  }

  const { label, share, detail, quietMs = 0, oncancel }: Props = $props();
  const TICK_MS = 500;

  let waitedMs = $state(0);
  $effect(() => {
    const timer = setInterval(() => (waitedMs += TICK_MS), TICK_MS);
    return () => clearInterval(timer);
  });

  const secondsLeft = timeLeftClock();
  let seconds = $state<number | null>(null);
  $effect(() => {
    void waitedMs;
    seconds = secondsLeft(share, performance.now());
  });
  const isKnown = $derived(share > 0 && share < 1);
  const notes = $derived(
    [isKnown && withUnit(Math.floor(100 * share), '%', 0), seconds && t(describeTimeLeft(seconds)), detail]
      .filter(Boolean)
      .join(' · '),
  );
</script>

{#if waitedMs >= quietMs}
  <div class="row" aria-busy="true">
    <strong role="status">{label}</strong>
    {#if isKnown}
      <progress aria-label={label} value={share}></progress>
    {:else}
      <progress aria-label={label}></progress>
    {/if}
    <span class="muted numeric">{notes}</span>
    {#if oncancel}<Button small onclick={oncancel}>{t('common:cancel')}</Button>{/if}
  </div>
{:else}
  <span hidden aria-busy="true"></span>
{/if}

<style>
  div {
    flex: none;
    gap: var(--space-1) var(--space-3);
    min-height: 36px;
    padding: var(--space-1) var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  progress {
    flex: 1;
    width: 60px;
    min-width: 60px;
    accent-color: var(--accent);
  }
  span {
    min-width: 11em;
    text-align: right;
  }
</style>
