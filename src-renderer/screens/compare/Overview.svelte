<script lang="ts">
  import type { OptionResult } from '../../../src-core/evaluation/types';
  import { Button, Panel } from '../../components';
  import { t } from '../../language/text';
  import { optionName } from '../../results/names';
  import { familyColour, seriesOf } from '../../results/series';
  import SpectraAtLimits from '../../results/SpectraAtLimits.svelte';
  import { doc } from '../../state/document.svelte';
  import CashFlowPlot from './CashFlowPlot.svelte';
  import { compare } from './compare-state.svelte';
  import type { Comparison } from './compare.tasks';
  import SideBySide from './SideBySide.svelte';

  const { comparison }: { comparison: Comparison } = $props();
  /** As many as fit a small screen beside the site as it stands. */
  const SHOWN_AT_FIRST = 4;

  const [existing, ...options] = $derived(comparison.all);

  /** Those that comply, cheapest first; then the nearest misses. */
  const byPromise = (a: OptionResult, b: OptionResult): number =>
    Math.max(1, a.worstRatio) - Math.max(1, b.worstRatio) || a.lifetimeCost - b.lifetimeCost;

  const shownIds = $derived.by(() => {
    if (compare.view.shown) return compare.view.shown;
    const ranked = options
      .map(({ evaluation }) => evaluation)
      .sort(byPromise)
      .map(({ id }) => id);
    const first = [...compare.view.wanted, doc.file.chosenOption, comparison.recommendation.option];
    const musts = ranked.filter((id) => first.includes(id));
    return [...new Set([...musts, ...ranked])].slice(0, Math.max(SHOWN_AT_FIRST, musts.length));
  });
  const shown = $derived([existing, ...options.filter(({ option }) => shownIds.includes(option.id))]);

  function toggle(id: string): void {
    compare.view.shown = shownIds.includes(id) ? shownIds.filter((other) => other !== id) : [...shownIds, id];
  }
</script>

<Panel>
  <SideBySide {shown} project={comparison.project} recommended={comparison.recommendation.option}>
    <div class="row" role="group" aria-label={t('overview:shown')}>
      <span class="small muted" aria-hidden="true">{t('overview:shown')}</span>
      {#each options as { option, evaluation } (option.id)}
        <Button small aria-pressed={shownIds.includes(option.id)} onclick={() => toggle(option.id)}>
          <span class="mark" style:background={familyColour(evaluation.family)}></span><span
            class="name truncate"
          >
            {optionName(option)}
          </span>
        </Button>
      {/each}
    </div>
  </SideBySide>
</Panel>
<div class="columns">
  <Panel>
    {@const series = shown.map(({ evaluation, spectra }) => ({ ...seriesOf(evaluation), spectra }))}
    <SpectraAtLimits worstCase height={320} {series} />
  </Panel>
  {#if shown.length > 1}
    <Panel>
      <CashFlowPlot evaluations={shown.slice(1).map(({ evaluation }) => evaluation)} height={324} />
    </Panel>
  {/if}
</div>

<style>
  .mark {
    width: 10px;
    height: 10px;
    border-radius: 3px;
  }
  .name {
    max-width: 200px;
  }
</style>
