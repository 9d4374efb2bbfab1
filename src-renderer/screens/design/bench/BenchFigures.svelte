<!-- The nominal figures follow the sliders. The worst case, and so the verdict, follows once they rest. -->
<script lang="ts">
  import type { OptionResult } from '../../../../src-core/evaluation/types';
  import { COSTS, lowestPowerFactor, powerFactorCheck } from '../../../../src-core/results/tables/figures';
  import { Facts, LiveProgress } from '../../../components';
  import type { Fact } from '../../../components/cells';
  import { money, quantity, t } from '../../../language/text';
  import { distortionFacts } from '../../../results/distortion-facts';
  import VerdictLine from '../../../results/VerdictLine.svelte';
  import { doc } from '../../../state/document.svelte';
  import type { Running } from '../../../tasks/live.svelte';

  interface Props {
    nominal: OptionResult;
    /** The last one computed, and whether it is of the option as it is now. */
    worst?: OptionResult;
    settled: boolean;
    checking: Running;
  }

  const { nominal, worst, settled, checking }: Props = $props();

  // Parts are rated for the worst case, so only that gives the real price.
  const priced = $derived(settled && worst ? worst : nominal);
  const { currency, indicative } = $derived(priced.bill);
  const cost = (amount: number): string => (settled ? '' : '≈\u00a0') + money(amount, currency);
  const leads = $derived(nominal.powerFactor.some(({ leading }) => leading));
  const worstPowerFactor = $derived(powerFactorCheck(worst?.checks ?? [], doc.project?.limits.pcc)?.value);
  const powerFactorNote = $derived.by(() => {
    if (leads) return t('result:leads');
    return worstPowerFactor
      ? t('benchFigures:worst', { value: quantity(worstPowerFactor, '', 'powerFactor') })
      : t('benchFigures:lowest');
  });
  const facts: Fact[] = $derived([
    ...distortionFacts(nominal.nominal, worst?.worstCase).map((fact) => ({ ...fact, isNoteStale: !settled })),
    {
      name: t('terms:powerFactor'),
      term: 'powerFactor',
      value: quantity(lowestPowerFactor(nominal), '', 'powerFactor'),
      note: powerFactorNote,
      isNoteStale: !settled,
    },
    {
      name: COSTS.capitalCost.head,
      value: cost(priced.capitalCost),
      note: !settled ? t('benchFigures:estimate') : indicative ? t('benchFigures:indicative') : '',
    },
    {
      name: COSTS.lifetimeCost.head,
      term: COSTS.lifetimeCost.means,
      value: cost(priced.lifetimeCost),
      note: t('benchFigures:years', { years: priced.economics.years }),
    },
  ]);
</script>

<Facts even {facts} />
<div class="verdict" aria-busy={checking.running}>
  {#if worst}<div class:hidden={!settled}><VerdictLine evaluation={worst} /></div>{/if}
  {#if checking.running || checking.cancelled}
    <div class="split middle" style:grid-template-columns="auto minmax(0, 1fr)">
      <p class="small muted">{t('result:noVerdictYet')}</p>
      <LiveProgress result={checking} label={t('result:checkingWorstCase')} />
    </div>
  {/if}
</div>

<style>
  /* The last verdict keeps its place unseen, so that the plots below keep still while a slider moves. */
  .verdict {
    display: grid;
    align-items: center;
    min-height: 44px;
    margin-block: -4px;
    padding-top: var(--space-2);
    border-top: 1px solid var(--border);
  }
  .verdict > * {
    grid-area: 1 / 1;
  }

  .hidden {
    visibility: hidden;
  }
</style>
