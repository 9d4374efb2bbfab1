<!-- The nominal figures follow the sliders. The worst case, and so the verdict, follows once they rest. -->
<script lang="ts">
  import type { Assessment } from '../../../../src-core/evaluation/types';
  import type { Phrase } from '../../../../src-core/messages/phrase';
  import Term from '../../../components/Term.svelte';
  import type { TermName } from '../../../language/glossary';
  import { money, num, phrase, t, withUnit } from '../../../language/text';
  import { lowestPowerFactor, powerFactorCheck } from '../../../results/checks';
  import VerdictLine from '../../../results/VerdictLine.svelte';
  import { FIGURE_NAMES, FIGURES, RESULT_WORDS } from '../../../results/words';
  import { doc } from '../../../state/document.svelte';
  import LiveProgress from '../../../components/LiveProgress.svelte';
  import type { Running } from '../../../tasks/live.svelte';

  interface Props {
    nominal: Assessment;
    /** The last one computed, and whether it is of the option as it is now. */
    worst?: Assessment;
    settled: boolean;
    checking: Running;
  }

  const { nominal, worst, settled, checking }: Props = $props();
  const WORDS = {
    worst: phrase('worst case {value}', 'pior caso {value}', 'pior caso {value}'),
    lowest: phrase('at its lowest', 'o menor de todos', 'o menor de todos'),
    estimate: phrase('with exact parts', 'com peças exatas', 'com peças exatas'),
    indicative: phrase('indicative prices', 'preços indicativos', 'preços indicativos'),
    years: phrase('over {years} years', 'em {years} anos', 'em {years} anos'),
  };

  // Parts are rated for the worst case, so only that gives the real price.
  const priced = $derived(settled && worst ? worst : nominal);
  const { currency, indicative } = $derived(priced.bill);
  const cost = (amount: number): string => (settled ? '' : '≈\u00a0') + money(amount, currency);
  const leads = $derived(nominal.powerFactor.some(({ leading }) => leading));
  const worstPowerFactor = $derived(powerFactorCheck(worst?.checks ?? [], doc.project?.limits.pcc)?.value);
  const powerFactorNote = $derived.by(() => {
    if (leads) return t(RESULT_WORDS.leads);
    return worstPowerFactor ? t(WORDS.worst, { value: num(worstPowerFactor, 3) }) : t(WORDS.lowest);
  });
</script>

{#snippet tile(name: Phrase, value: string, note: string, term?: TermName | Phrase, stale = false)}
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
      t(WORDS.worst, { value: withUnit(worst?.worstCase[figure], '%', 2) }),
      figure === 'tddPercent' ? 'tdd' : 'thd',
      !settled,
    )}
  {/each}
  {@render tile(
    RESULT_WORDS.powerFactor,
    num(lowestPowerFactor(nominal), 3),
    powerFactorNote,
    'powerFactor',
    !settled,
  )}
  {@render tile(
    RESULT_WORDS.capitalCost,
    cost(priced.capitalCost),
    !settled ? t(WORDS.estimate) : indicative ? t(WORDS.indicative) : '',
  )}
  {@render tile(
    RESULT_WORDS.lifetimeCost,
    cost(priced.lifetimeCost),
    t(WORDS.years, { years: priced.economics.years }),
    RESULT_WORDS.lifetimeCostMeans,
  )}
</dl>
<div class="verdict" aria-busy={checking.running}>
  {#if worst}<div class:hidden={!settled}><VerdictLine assessment={worst} /></div>{/if}
  {#if checking.running || checking.cancelled}
    <div class="pending">
      <p class="small muted">{t(RESULT_WORDS.noVerdictYet)}</p>
      <LiveProgress result={checking} label={t(RESULT_WORDS.checkingWorstCase)} />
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
