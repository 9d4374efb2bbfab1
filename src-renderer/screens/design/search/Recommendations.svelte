<!-- The site as it stands beside the best design of each family. -->
<script lang="ts">
  import { describeCheck } from '../../../../src-core/evaluation/wording';
  import { FAMILIES, FAMILY_NAMES, type Family } from '../../../../src-core/devices/filter';
  import type { Phrase } from '../../../../src-core/messages/phrase';
  import type { OptimiseResult } from '../../../../src-core/search/result';
  import { phrase, t } from '../../../language/text';
  import { powerFactorCheck } from '../../../results/checks';
  import { AS_IT_STANDS } from '../../../results/names';
  import VerdictBadge from '../../../results/VerdictBadge.svelte';
  import { RESULT_WORDS } from '../../../results/words';
  import type { Baseline, Judged } from '../design.tasks';
  import DesignSummary from './DesignSummary.svelte';
  import FigureTable from './FigureTable.svelte';
  import OutcomeCard from './OutcomeCard.svelte';

  interface Props {
    baseline: Baseline;
    result?: OptimiseResult;
    judged: Judged[];
  }

  const { baseline, result, judged }: Props = $props();
  const FAMILY_MEANS: Record<Family, Phrase> = {
    passive: phrase(
      'Capacitors, reactors and resistors only: tuned, detuned and high-pass branches.',
      'Apenas capacitores, reatores e resistores: ramos sintonizados, dessintonizados e passa-altas.',
      'Apenas condensadores, bobinas e resistências: ramos sintonizados, dessintonizados e passa-alto.',
    ),
    hybrid: phrase(
      'A zig-zag filter for the neutral, or an active filter that works with passive branches.',
      'Um filtro zigue-zague para o neutro, ou um filtro ativo em conjunto com ramos passivos.',
      'Um filtro ziguezague para o neutro, ou um filtro ativo em conjunto com ramos passivos.',
    ),
    active: phrase(
      'Active filters only, which cancel the harmonics as the load changes.',
      'Apenas filtros ativos, que cancelam as harmônicas conforme a carga varia.',
      'Apenas filtros ativos, que anulam as harmónicas à medida que a carga varia.',
    ),
  };
  const { evaluation } = $derived(baseline);
</script>

<div class="cards">
  <OutcomeCard title={t(AS_IT_STANDS)} family={null}>
    <div class="row"><VerdictBadge {...evaluation} /></div>
    <FigureTable
      figures={evaluation}
      powerFactor={powerFactorCheck(evaluation.checks, baseline.pcc.branch)}
    />
    {#if evaluation.binding && evaluation.verdict !== 'notAssessed'}<p class="muted small">
        {t(describeCheck(evaluation.binding))}.
      </p>{/if}
  </OutcomeCard>
  {#each FAMILIES as family (family)}
    {@const design = result?.recommended[family]}
    <OutcomeCard
      title={t(FAMILY_NAMES[family])}
      {family}
      tag={result?.winner === family ? t(RESULT_WORDS.recommended) : undefined}
    >
      {#if result && design}
        <DesignSummary
          {design}
          {baseline}
          note={result.familyNotes[family]}
          evaluation={judged.find((one) => one.evaluation.family === family)?.evaluation}
        />
      {:else}
        <p class="muted">{t(result?.familyNotes[family] ?? FAMILY_MEANS[family])}</p>
      {/if}
    </OutcomeCard>
  {/each}
</div>

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(250px, 1fr));
    gap: var(--space-3);
  }
</style>
