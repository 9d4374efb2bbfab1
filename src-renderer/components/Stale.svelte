<!-- Fades results that no longer match the project, and says so. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../language/text';

  const { stale, running, children }: { stale: boolean; running?: boolean; children: Snippet } = $props();
</script>

<div class="frame" aria-busy={running} data-stale={stale}>
  {#if stale}<span class="label caution" role="status">
      {t(running ? 'common:updating' : 'common:outOfDate')}
    </span>{/if}
  <div class="stack" class:stale>{@render children()}</div>
</div>

<style>
  .frame {
    position: relative;
    min-width: 0;
  }
  /* The delay keeps a quick update from flickering. */
  .stale {
    opacity: 0.5;
    filter: grayscale(0.8);
    transition: 0.15s 0.2s;
  }
  span {
    position: absolute;
    top: var(--space-1);
    left: 50%;
    z-index: 2;
    padding: 2px 10px;
    border: 1px solid var(--caution);
    border-radius: 12px;
    background: var(--caution-soft);

    translate: -50%;
    animation: appear 0.15s 0.2s backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
