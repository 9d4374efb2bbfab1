<!-- The verdict, and the figures at the PCC that it rests on. Until there is one, the nominal figures alone. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { DistortionFigures, Evaluation } from '../../../src-core/evaluation/types';
  import Panel from '../../components/Panel.svelte';
  import Term from '../../components/Term.svelte';
  import { phrase, t, withUnit } from '../../language/text';
  import VerdictBadge from '../../results/VerdictBadge.svelte';
  import { FIGURE_NAMES, FIGURES, RESULT_WORDS } from '../../results/words';

  const {
    evaluation,
    nominal = evaluation?.nominal,
    children,
  }: { evaluation?: Evaluation; nominal?: DistortionFigures; children?: Snippet } = $props();
  const AT_PCC = phrase('{figure} at the PCC', '{figure} no PAC', '{figure} no ponto de ligação');
  const AT_WORST = phrase('worst case', 'no pior caso', 'no pior caso');
  const FAILING = phrase(
    'Checks not met: {failing} of {total}',
    'Verificações não atendidas: {failing} de {total}',
    'Verificações não cumpridas: {failing} de {total}',
  );
  const NO_LIMITS = phrase(
    'The project sets no limits.',
    'O projeto não define limites.',
    'O projeto não define limites.',
  );
  const failing = $derived(evaluation?.checks.filter(({ passes }) => !passes).length ?? 0);
</script>

<Panel>
  <div class="standing">
    <div class="figure">
      {#if evaluation}
        <div class="row">
          <VerdictBadge {...evaluation} />
        </div>
        <span class="muted small">
          {evaluation.verdict === 'notAssessed'
            ? t(NO_LIMITS)
            : t(FAILING, { failing, total: evaluation.checks.length })}
        </span>
      {:else}<span class="muted">{t(RESULT_WORDS.noVerdictYet)}</span>{/if}
    </div>
    {#each FIGURES as figure (figure)}
      <div class="figure">
        <span class="muted small">
          <Term term={figure === 'tddPercent' ? 'tdd' : 'thd'}>
            {t(AT_PCC, { figure: FIGURE_NAMES[figure] })}
          </Term>
        </span>
        <span class="numeric">
          <strong>{withUnit(nominal?.[figure], '%', 1)}</strong>
          {#if evaluation}<span class="muted small">
              {withUnit(evaluation.worstCase[figure], '%', 1)}
              <Term term="worstCase">{t(AT_WORST)}</Term>
            </span>{/if}
        </span>
      </div>
    {/each}
    {@render children?.()}
  </div>
</Panel>

<style>
  .standing {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3) var(--space-4);
  }

  .figure {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
  }

  strong {
    margin-right: var(--space-1);
    font-size: var(--text-xl);
  }
</style>
