<!-- The site as it stands beside the best design of each family. -->
<script lang="ts">
  import { FAMILIES } from '../../../../src-core/devices/filter';
  import { describeCheck } from '../../../../src-core/evaluation/wording';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { powerFactorCheck } from '../../../../src-core/results/tables/figures';
  import type { OptimiseResult } from '../../../../src-core/search/result';
  import { t } from '../../../language/text';
  import VerdictBadge from '../../../results/VerdictBadge.svelte';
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
  const { evaluation } = $derived(baseline);
</script>

<div class="columns" style:--column-width="250px" style:align-items="stretch">
  <OutcomeCard title={t('resultsNames:asItStands')} family={null}>
    <div class="row"><VerdictBadge {...evaluation} /></div>
    <FigureTable
      outcome={evaluation}
      currency={baseline.currency}
      powerFactor={powerFactorCheck(evaluation.checks, baseline.pcc.branch)}
    />
    {#if evaluation.binding && evaluation.verdict !== 'notAssessed'}<p class="muted small">
        {t(describeCheck(evaluation.binding))}.
      </p>{/if}
  </OutcomeCard>
  {#each FAMILIES as family (family)}
    {@const design = result?.recommended[family]}
    <OutcomeCard
      title={t(`family:${family}`)}
      {family}
      tag={result?.winner === family ? t('result:recommended') : undefined}
    >
      {#if result && design}
        <DesignSummary
          {design}
          {baseline}
          note={result.familyNotes[family]}
          evaluation={judged.find((one) => one.evaluation.family === family)?.evaluation}
        />
      {:else}
        <p class="muted">{t(result?.familyNotes[family] ?? phrase(`familyMeans:${family}`))}</p>
      {/if}
    </OutcomeCard>
  {/each}
</div>
