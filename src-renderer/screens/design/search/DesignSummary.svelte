<!-- A design that the search found: verdict, figures, devices, and what can be done with it. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Plus from '@lucide/svelte/icons/plus';
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import type { Evaluation } from '../../../../src-core/evaluation/types';
  import type { Message } from '../../../../src-core/messages/phrase';
  import { powerFactorCheck } from '../../../../src-core/results/tables/figures';
  import { otherWorks } from '../../../../src-core/results/tables/option-tables';
  import type { Design } from '../../../../src-core/search/result';
  import { optionHolding } from '../../../../src-core/tuning/option-edits';
  import { Button } from '../../../components';
  import { t } from '../../../language/text';
  import DeviceList from '../../../results/DeviceList.svelte';
  import { names } from '../../../results/names';
  import VerdictBadge from '../../../results/VerdictBadge.svelte';
  import { doc } from '../../../state/document.svelte';
  import { putOnBench } from '../design-state.svelte';
  import type { Baseline } from '../design.tasks';
  import FigureTable from './FigureTable.svelte';
  import { keepFound } from './keep-found';

  interface Props {
    design: Design;
    baseline: Baseline;
    note: Message | null;
    /** Comes a moment after the design. */
    evaluation?: Evaluation;
  }

  const { design, baseline, note, evaluation }: Props = $props();
  const kept = $derived(!!optionHolding(doc.file, design));
  const powerFactor = $derived(
    powerFactorCheck(baseline.evaluation.checks, baseline.pcc.branch) &&
      (powerFactorCheck(evaluation?.checks ?? [], baseline.pcc.branch) ?? null),
  );
</script>

<div class="row"><VerdictBadge {...design} restsOnUnconfirmed={evaluation?.restsOnUnconfirmed} /></div>
<FigureTable outcome={design} {powerFactor} currency={baseline.currency} />
<div class="devices"><DeviceList filters={design.filters} works={otherWorks(names(), design)} /></div>
{#if design.week}<p class="small">{t(design.week.summary)}</p>{/if}
{#if note}<p class="muted small">{t(note)}</p>{/if}
<div class="row actions">
  <Button small icon={kept ? Check : Plus} aria-pressed={kept} onclick={() => keepFound([design])}>
    {t(kept ? 'designSummary:kept' : 'keepFound:keep')}
  </Button>
  <Button small icon={Sliders} onclick={() => keepFound([design], ([id]) => putOnBench(id))}>
    {t('result:tune')}
  </Button>
</div>

<style>
  .devices {
    padding-top: var(--space-2);
    border-top: 1px solid var(--border);
  }
  .actions {
    margin-top: auto;
  }
</style>
