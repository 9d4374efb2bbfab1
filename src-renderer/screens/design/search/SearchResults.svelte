<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
  import { FAMILY_NAMES } from '../../../../src-core/devices/filter';
  import Button from '../../../components/Button.svelte';
  import Computed from '../../../components/Computed.svelte';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import ProblemList from '../../../components/ProblemList.svelte';
  import Stale from '../../../components/Stale.svelte';
  import { num, phrase, t } from '../../../language/text';
  import ErrorNotice from '../../../results/ErrorNotice.svelte';
  import { AS_IT_STANDS } from '../../../results/names';
  import { siteFile } from '../../../results/site-file.svelte';
  import SpectraAtLimits from '../../../results/SpectraAtLimits.svelte';
  import { RESULT_WORDS } from '../../../results/words';
  import { doc } from '../../../state/document.svelte';
  import { navigation } from '../../../state/navigation.svelte';
  import { live } from '../../../tasks/live.svelte';
  import { showInCompare } from '../../compare/compare-state.svelte';
  import { worstCaseThread } from '../design-state.svelte';
  import { recommendedDesigns } from './designs';
  import FrontExplorer from './FrontExplorer.svelte';
  import { keepFound } from './keep-found';
  import Recommendations from './Recommendations.svelte';
  import { search } from './search.svelte';
  import SearchProgress from './SearchProgress.svelte';
  import LiveProgress from '../../../components/LiveProgress.svelte';

  const WORDS = {
    begin: phrase(
      'Press Optimise to find the best passive, hybrid and active design, each judged over all scenarios and tolerances.',
      'Clique em Otimizar para achar a melhor solução passiva, híbrida e ativa, cada uma avaliada em todos os cenários e tolerâncias.',
      'Carregue em Otimizar para encontrar a melhor solução passiva, híbrida e ativa, cada uma avaliada em todos os cenários e tolerâncias.',
    ),
    noLimits: phrase(
      'This project sets no limits, so no design can be called compliant.',
      'Este projeto não define limites, portanto nenhuma solução pode ser considerada conforme.',
      'Este projeto não define limites, pelo que nenhuma solução pode ser considerada conforme.',
    ),
    setLimits: phrase('Set limits', 'Definir limites', 'Definir limites'),
    stale: phrase(
      'The project has changed since this search. Optimise again to bring these designs up to date.',
      'O projeto mudou desde esta busca. Otimize de novo para atualizar estas soluções.',
      'O projeto mudou desde esta pesquisa. Otimize novamente para atualizar estas soluções.',
    ),
    cancelled: phrase(
      'The search was cancelled. These are the best designs that it had found; a full search may find better.',
      'A busca foi cancelada. Estas são as melhores soluções achadas até então; uma busca completa pode achar melhores.',
      'A pesquisa foi cancelada. Estas são as melhores soluções encontradas até então; uma pesquisa completa pode encontrar melhores.',
    ),
    compare: phrase('Keep and compare', 'Manter e comparar', 'Manter e comparar'),
    tried: phrase(
      '{count} candidates were tried. Every design shown was solved again in full.',
      'Foram avaliadas {count} candidatas. Cada solução exibida foi recalculada por completo.',
      'Foram avaliadas {count} candidatas. Cada solução mostrada foi recalculada por completo.',
    ),
  };

  const { result, progress } = $derived(search);
  // Designs are shown beside the site that they were found for, even once the project has moved on.
  const site = $derived(search.site ?? siteFile());
  const axes = $derived((result ?? progress)?.axes);
  const designs = $derived(result ? recommendedDesigns(result) : []);
  const existing = live(worstCaseThread, 'baseline', () => site && [site]);
  const studies = live(worstCaseThread, 'judgeDesigns', () => site && designs.length > 0 && [site, designs]);
  const judged = $derived((!studies.stale && studies.value) || []);
</script>

{#if search.error}<ErrorNotice error={search.error} />{/if}
{#if search.site}<ProblemList problems={doc.problems} />{/if}
{#if search.stale}<Notice tone="warning">{t(WORDS.stale)}</Notice>{/if}
{#if progress}<SearchProgress {progress} cancelling={search.cancelling} />{/if}

<LiveProgress result={studies} label={t(RESULT_WORDS.checkingWorstCase)} />
<Computed result={existing} label={t(RESULT_WORDS.checkingWorstCase)}>
  {#snippet children(baseline)}
    {#if !baseline.hasLimits && !search.stale}
      <Notice tone="warning">
        {t(WORDS.noLimits)}
        {#snippet actions()}
          <Button small onclick={() => navigation.reveal(['limits'])}>{t(WORDS.setLimits)}</Button>
        {/snippet}
      </Notice>
    {/if}
    {#if result?.cancelled}<Notice tone="warning">{t(WORDS.cancelled)}</Notice>{/if}
    <Stale stale={search.stale}>
      {#if result}
        <Notice tone={result.winner ? 'good' : 'info'}>
          <p role="status">{t(result.summary)}</p>
          {#snippet actions()}
            {#if designs.length > 0}
              <Button small icon={Scale} onclick={() => keepFound(designs, showInCompare)}>
                {t(WORDS.compare)}
              </Button>
            {/if}
          {/snippet}
        </Notice>
        {#if result.notes.length > 0}<Notice>
            {#each result.notes as note, index (index)}<p>{t(note)}</p>{/each}
          </Notice>{/if}
      {:else if !progress}
        <Notice>{t(WORDS.begin)}</Notice>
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
            name: t(family ? FAMILY_NAMES[family] : AS_IT_STANDS),
            family,
            spectra,
          }))}
        />
      </Panel>
      {#if result}
        <p class="muted small">
          {t(WORDS.tried, { count: num(result.evaluations, 0) })}
          {baseline.indicativePrices ? t(RESULT_WORDS.indicative) : ''}
        </p>
      {/if}
    </Stale>
  {/snippet}
</Computed>
