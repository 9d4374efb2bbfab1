<!-- The verdict, and the figures at the PCC that it rests on. Until there is one, the nominal figures alone. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { DistortionFigures, Evaluation } from '../../../src-core/evaluation/types';
  import Panel from '../../components/Panel.svelte';
  import Term from '../../components/Term.svelte';
  import { t, withUnit } from '../../language/text';
  import VerdictBadge from '../../results/VerdictBadge.svelte';
  import { FIGURE_NAMES, FIGURES } from '../../results/words';

  const {
    evaluation,
    nominal = evaluation?.nominal,
    children,
  }: { evaluation?: Evaluation; nominal?: DistortionFigures; children?: Snippet } = $props();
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
            ? t('standing:noLimits')
            : t('standing:failing', { failing, total: evaluation.checks.length })}
        </span>
      {:else}<span class="muted">{t('result:noVerdictYet')}</span>{/if}
    </div>
    {#each FIGURES as figure (figure)}
      <div class="figure">
        <span class="muted small">
          <Term term={figure === 'tddPercent' ? 'tdd' : 'thd'}>
            {t('standing:atPcc', { figure: FIGURE_NAMES[figure] })}
          </Term>
        </span>
        <span class="numeric">
          <strong>{withUnit(nominal?.[figure], '%', 1)}</strong>
          {#if evaluation}<span class="muted small">
              {withUnit(evaluation.worstCase[figure], '%', 1)}
              <Term term="worstCase">{t('standing:atWorst')}</Term>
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
