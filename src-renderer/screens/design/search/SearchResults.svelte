<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
  import { EXISTING } from '../../../../src-core/project/project';
  import { recommendedDesigns } from '../../../../src-core/results/tables/option-tables';
  import {
    Button,
    Computed,
    ErrorNotice,
    Facts,
    LiveProgress,
    Notice,
    Panel,
    ProblemList,
    Stale,
  } from '../../../components';
  import { t } from '../../../language/text';
  import { distortionFacts } from '../../../results/distortion-facts';
  import { liveNominal } from '../../../results/nominal';
  import { standing } from '../../../results/series';
  import { siteFile } from '../../../results/site-file.svelte';
  import SpectraAtLimits from '../../../results/SpectraAtLimits.svelte';
  import { doc } from '../../../state/document.svelte';
  import { navigation } from '../../../state/navigation.svelte';
  import { live } from '../../../tasks/live.svelte';
  import { showInCompare } from '../../compare/compare-state.svelte';
  import { worstCaseThread } from '../design-state.svelte';
  import FrontExplorer from './FrontExplorer.svelte';
  import { keepFound } from './keep-found';
  import Recommendations from './Recommendations.svelte';
  import { search } from './search.svelte';
  import SearchProgress from './SearchProgress.svelte';

  const { result, progress } = $derived(search);
  // Designs are shown beside the site that they were found for, even once the project has moved on.
  const site = $derived(search.site ?? siteFile());
  const axes = $derived((result ?? progress)?.axes);
  const designs = $derived(result ? recommendedDesigns(result) : []);
  const existing = live(worstCaseThread, 'baseline', () => site && [site]);
  const studies = live(worstCaseThread, 'judgeDesigns', () => site && designs.length > 0 && [site, designs]);
  const nominal = liveNominal(() => EXISTING);
  const judged = $derived((!studies.stale && studies.value) || []);
</script>

{#if search.error}<ErrorNotice error={search.error} />{/if}
{#if search.site}<ProblemList problems={doc.problems} />{/if}
{#if search.stale}<Notice tone="caution">{t('searchResults:stale')}</Notice>{/if}
<SearchProgress />

<LiveProgress result={studies} label={t('result:checkingWorstCase')} />
<Computed result={existing} label={t('result:checkingWorstCase')}>
  {#snippet meanwhile()}
    {#if !nominal.stale && !search.stale}
      <Panel title={standing().name} subtitle={t('result:noVerdictYet')}>
        <Facts facts={distortionFacts(nominal.value)} />
      </Panel>
    {/if}
  {/snippet}
  {#snippet children(baseline)}
    {#if !baseline.hasLimits && !search.stale}
      <Notice
        tone="caution"
        action={t('searchResults:setLimits')}
        onaction={() => navigation.reveal(['limits'])}
      >
        {t('searchResults:noLimits')}
      </Notice>
    {/if}
    {#if result?.cancelled}<Notice tone="caution">{t('searchResults:cancelled')}</Notice>{/if}
    <Stale stale={search.stale}>
      {#if result}
        <Notice tone={result.winner ? 'pass' : undefined}>
          <p role="status">{t(result.summary)}</p>
          {#snippet actions()}
            {#if designs.length > 0}
              <Button small icon={Scale} onclick={() => keepFound(designs, showInCompare)}>
                {t('searchResults:compare')}
              </Button>
            {/if}
          {/snippet}
        </Notice>
        {#if result.notes.length > 0}<Notice>
            {#each result.notes as note, index (index)}<p>{t(note)}</p>{/each}
          </Notice>{/if}
      {:else if !progress}
        <Notice>{t('searchResults:begin')}</Notice>
      {/if}
      {#if !progress}<Recommendations {baseline} {result} {judged} />{/if}
      {#if axes && (progress || designs.length > 0 || result?.front.length)}<FrontExplorer
          {baseline}
          {axes}
        />{/if}
      <Panel>
        <SpectraAtLimits
          worstCase
          height={300}
          series={[baseline, ...judged].map(({ evaluation: { family }, spectra }) => ({
            name: t(family ? `family:${family}` : 'resultsNames:asItStands'),
            family,
            spectra,
          }))}
        />
      </Panel>
      {#if result}
        <p class="muted small">
          {t('searchResults:tried', { count: result.evaluations })}
          {baseline.indicativePrices ? t('result:indicative') : ''}
        </p>
      {/if}
    </Stale>
  {/snippet}
</Computed>
