<!-- The nominal figures follow the sliders. The worst case, and so the verdict, follows once they rest. -->
<script lang="ts">
  import type { OptionResult } from '../../../../src-core/evaluation/types';
  import { phrase, type Phrase, type NameIn } from '../../../../src-core/messages/phrase';
  import Term from '../../../components/Term.svelte';
  import { money, num, t, withUnit } from '../../../language/text';
  import { lowestPowerFactor, powerFactorCheck } from '../../../results/checks';
  import VerdictLine from '../../../results/VerdictLine.svelte';
  import { FIGURE_NAMES, FIGURES } from '../../../results/words';
  import { doc } from '../../../state/document.svelte';
  import LiveProgress from '../../../components/LiveProgress.svelte';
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
      ? t('benchFigures:worst', { value: num(worstPowerFactor, 3) })
      : t('benchFigures:lowest');
  });
</script>

{#snippet tile(name: Phrase, value: string, note: string, term?: NameIn<'glossary'> | Phrase, stale = false)}
  <div>
    <dt class="small muted">
      {#if term}<Term {term}>{t(name)}</Term>{:else}{t(name)}{/if}
    </dt>
    <dd class="value numeric">{value}</dd>
    <dd class="small muted numeric" class:stale>{note}</dd>
  </div>
{/snippet}

<dl>
  {#each FIGURES as figure (figure)}
    {@render tile(
      FIGURE_NAMES[figure],
      withUnit(nominal.nominal[figure], '%', 2),
      t('benchFigures:worst', { value: withUnit(worst?.worstCase[figure], '%', 2) }),
      figure === 'tddPercent' ? 'tdd' : 'thd',
      !settled,
    )}
  {/each}
  {@render tile(
    phrase('terms:powerFactor'),
    num(lowestPowerFactor(nominal), 3),
    powerFactorNote,
    'powerFactor',
    !settled,
  )}
  {@render tile(
    phrase('result:capitalCost'),
    cost(priced.capitalCost),
    !settled ? t('benchFigures:estimate') : indicative ? t('benchFigures:indicative') : '',
  )}
  {@render tile(
    phrase('terms:lifetimeCost'),
    cost(priced.lifetimeCost),
    t('benchFigures:years', { years: priced.economics.years }),
    phrase('result:lifetimeCostMeans'),
  )}
</dl>
<div class="verdict" aria-busy={checking.running}>
  {#if worst}<div class:hidden={!settled}><VerdictLine evaluation={worst} /></div>{/if}
  {#if checking.running || checking.cancelled}
    <div class="pending">
      <p class="small muted">{t('result:noVerdictYet')}</p>
      <LiveProgress result={checking} label={t('result:checkingWorstCase')} />
    </div>
  {/if}
</div>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(112px, 1fr));
    gap: var(--space-2);
    margin: 0;
  }
  dd {
    margin: 0;
  }
  .value {
    font-size: var(--text-lg);
    font-weight: 600;
  }
  .stale {
    opacity: 0.4;
  }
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
  .pending {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--space-3);
    align-items: center;
  }
  .hidden {
    visibility: hidden;
  }
</style>
