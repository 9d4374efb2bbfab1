<script lang="ts">
  import { nameOf } from '../../../../src-core/project/names';
  import type { SiteReadings } from '../../../../src-core/results/readings';
  import { t, withUnit } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { siteView } from '../site-view.svelte';
  import { distortionColour } from './distortion-bands';

  const { readings }: { readings: SiteReadings } = $props();
  const MOST_SHOWN = 8;

  const worst = $derived(
    doc.file.buses
      .map((bus, index) => ({
        name: nameOf(bus),
        index,
        thdPercent: readings.buses.get(bus.id)?.thdPercent ?? 0,
      }))
      .filter(({ thdPercent }) => thdPercent > 0)
      .sort((a, b) => b.thdPercent - a.thdPercent)
      .slice(0, MOST_SHOWN),
  );
</script>

{#if worst.length > 0}
  <div>
    <h3>{t('worstBuses:title')}</h3>
    {#each worst as { name, index, thdPercent } (index)}
      <button type="button" class="item" onclick={() => siteView.show(['buses', index])}>
        <span class="truncate">{name}</span>
        <span
          class="bar"
          style:width="{(100 * thdPercent) / worst[0].thdPercent}%"
          style:background={distortionColour(thdPercent)}
        ></span>
        <span class="numeric">{withUnit(thdPercent, '%', 1)}</span>
      </button>
    {/each}
  </div>
{/if}

<style>
  h3 {
    padding: var(--space-3) 0 var(--space-1);
    border-top: 1px solid var(--border);
  }
  button {
    display: grid;
    grid-template-columns: minmax(0, 3fr) 2fr 50px;
  }
  .bar {
    height: 6px;
    border-radius: 3px;
  }
  .numeric {
    text-align: right;
  }
</style>
