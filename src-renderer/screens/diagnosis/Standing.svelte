<!-- The verdict, and the figures at the PCC that it rests on. Until there is one, the nominal figures alone. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { DistortionFigures, Evaluation } from '../../../src-core/evaluation/types';
  import { Facts, Panel } from '../../components';
  import { asText, t } from '../../language/text';
  import { distortionFacts } from '../../results/distortion-facts';
  import VerdictBadge from '../../results/VerdictBadge.svelte';

  interface Props {
    evaluation?: Evaluation;
    nominal?: DistortionFigures;
    children?: Snippet;
  }
  const { evaluation, nominal = evaluation?.nominal, children }: Props = $props();
  const facts = $derived(
    distortionFacts(nominal, evaluation?.worstCase).map((fact) => ({
      ...fact,
      name: t('standing:atPcc', { figure: asText(fact.name) }),
    })),
  );
  const failing = $derived(evaluation?.checks.filter(({ passes }) => !passes).length ?? 0);
</script>

<Panel>
  <div class="row spread">
    <div>
      {#if evaluation}
        <div class="row"><VerdictBadge {...evaluation} /></div>
        <span class="muted small">
          {evaluation.verdict === 'notAssessed'
            ? t('standing:noLimits')
            : t('standing:failing', { failing, total: evaluation.checks.length })}
        </span>
      {:else}<span class="muted">{t('result:noVerdictYet')}</span>{/if}
    </div>
    <div style:flex="0 1 640px"><Facts even {facts} /></div>
    {@render children?.()}
  </div>
</Panel>
