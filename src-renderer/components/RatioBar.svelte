<!-- A value against its limit, which is the upright line. Always beside the same figure in words. -->
<script lang="ts">
  const { ratio }: { ratio: number } = $props();
  const FULL_SCALE = 1.25;
  /** A check that uses more than this much of its limit is shown as close. */
  const CLOSE_RATIO = 0.95;
  const tone = $derived(ratio > 1 ? 'fail' : ratio > CLOSE_RATIO ? 'caution' : 'pass');
</script>

<span class="track" aria-hidden="true" style:--limit="{100 / FULL_SCALE}%">
  <span class={tone} style:width="{100 * Math.min(1, Math.max(0, ratio) / FULL_SCALE)}%"></span>
</span>

<style>
  .track {
    position: relative;
    display: inline-block;
    width: 56px;
    height: 6px;
    flex: none;
    border-radius: 3px;
    background: var(--surface-hover);
    vertical-align: 1px;
  }
  .track::after {
    content: '';
    position: absolute;
    inset: -3px auto -3px var(--limit);
    border-left: 1.5px solid var(--text-muted);
  }
  .track span {
    display: block;
    height: 100%;
    border-radius: inherit;
    background: currentColor;
  }
</style>
