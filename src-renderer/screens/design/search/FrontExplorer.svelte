<!-- The front, and the design on it that is being looked at. -->
<script lang="ts">
  import { FAMILIES } from '../../../../src-core/devices/filter';
  import { recommendedDesigns } from '../../../../src-core/results/tables/option-tables';
  import type { Design, OptimiseResult } from '../../../../src-core/search/result';
  import { LiveProgress, Panel, SelectField } from '../../../components';
  import { money, quantity, t } from '../../../language/text';
  import { live } from '../../../tasks/live.svelte';
  import { worstCaseThread } from '../design-state.svelte';
  import type { Baseline } from '../design.tasks';
  import { isSameDesign } from './designs';
  import DesignSummary from './DesignSummary.svelte';
  import FrontPlot from './FrontPlot.svelte';
  import { search } from './search.svelte';

  const { baseline, axes }: { baseline: Baseline; axes: OptimiseResult['axes'] } = $props();

  const recommended = $derived(search.result ? recommendedDesigns(search.result) : []);
  const designs = $derived.by(() => {
    const front = (search.result ?? search.progress)?.front ?? [];
    const offFront = recommended.filter((best) => !front.some((design) => isSameDesign(design, best)));
    const rank = (design: Design): number => FAMILIES.indexOf(design.family);
    return [...front, ...offFront].sort((a, b) => rank(a) - rank(b) || a[axes.cost] - b[axes.cost]);
  });
  const { inspected } = $derived(search);
  const index = $derived(designs.findIndex((design) => inspected && isSameDesign(design, inspected)));
  const justInspected = $derived(inspected && [inspected]);
  const judged = live(
    worstCaseThread,
    'judgeDesigns',
    () => search.site && justInspected && [search.site, justInspected],
  );

  const labelOf = (design: Design): string =>
    [
      t(`family:${design.family}`),
      money(design[axes.cost], baseline.currency),
      quantity(design.worstCase[axes.distortion], '%', 'distortion'),
    ].join(' · ');
</script>

<div
  class="split"
  style:grid-template-columns="minmax(0, 1fr) max(300px, 25% - 9px)"
  style:align-items="stretch"
>
  <Panel>
    <FrontPlot {designs} {recommended} {axes} {baseline} />
  </Panel>
  <Panel>
    <div class="stack fill" style:gap="var(--space-2)" role="group" aria-label={t('frontExplorer:front')}>
      <SelectField
        label={t('frontExplorer:design')}
        placeholder={t('frontExplorer:pick')}
        options={designs.map((design, value) => ({ value, label: labelOf(design) }))}
        value={index < 0 ? undefined : index}
        onchange={(at) => (search.inspected = designs[at])}
      />
      {#if inspected}
        <LiveProgress result={judged} label={t('result:checkingWorstCase')} />
        <DesignSummary
          design={inspected}
          {baseline}
          note={inspected.binding}
          evaluation={judged.stale ? undefined : judged.value?.[0].evaluation}
        />
      {:else}
        <p class="muted">{t('frontExplorer:hint')}</p>
      {/if}
    </div>
  </Panel>
</div>
