<!-- The verdict, and the figures at the PCC that it rests on. Until there is one, the nominal figures alone. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Evaluation } from '../../../src-core/evaluation/types';
  import type { Option } from '../../../src-core/project/project';
  import { ErrorNotice, Facts, LiveProgress, Panel } from '../../components';
  import { t } from '../../language/text';
  import { distortionFacts } from '../../results/distortion-facts';
  import { liveNominal } from '../../results/nominal';
  import VerdictBadge from '../../results/VerdictBadge.svelte';
  import type { Live } from '../../tasks/live.svelte';

  interface Props {
    option: Option;
    evaluation: Live<Evaluation>;
    /** What to do next. */
    children: Snippet<[Evaluation]>;
  }
  const { option, evaluation, children }: Props = $props();
  const nominal = liveNominal(() => option);
  const judged = $derived(evaluation.stale ? undefined : evaluation.value);
  const failing = $derived(judged?.checks.filter(({ passes }) => !passes).length ?? 0);
  const facts = $derived(
    distortionFacts(judged?.nominal ?? (nominal.stale ? undefined : nominal.value), judged?.worstCase),
  );
</script>

{#if evaluation.error}<ErrorNotice error={evaluation.error} />{/if}
<Panel>
  <div class="row spread" aria-busy={evaluation.running}>
    <div>
      {#if judged}
        <div class="row"><VerdictBadge {...judged} /></div>
        <span class="muted small">
          {judged.verdict === 'notAssessed'
            ? t('standing:noLimits')
            : t('standing:failing', { failing, total: judged.checks.length })}
        </span>
      {:else}<span class="muted">{t('result:noVerdictYet')}</span>{/if}
    </div>
    <Facts facts={facts.map((fact) => ({ ...fact, name: t('standing:atPcc', { figure: fact.name }) }))} />
    <div>
      {#if judged}{@render children(judged)}{/if}
    </div>
  </div>
  <LiveProgress result={evaluation} label={t('result:checkingWorstCase')} />
</Panel>
