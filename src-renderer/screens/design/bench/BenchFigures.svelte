<!-- The nominal figures follow the sliders. The worst case, and so the verdict, follows once they rest. -->
<script lang="ts">
  import { COSTS, lowestPowerFactor, powerFactorCheck } from '../../../../src-core/results/tables/figures';
  import { Facts, LiveProgress, Panel, Stale } from '../../../components';
  import type { Fact } from '../../../components/cells';
  import { money, num, quantity, t } from '../../../language/text';
  import { distortionFacts } from '../../../results/distortion-facts';
  import VerdictLine from '../../../results/VerdictLine.svelte';
  import { doc } from '../../../state/document.svelte';
  import type { BenchResults } from './bench-results.svelte';

  const { results }: { results: BenchResults } = $props();
  const { nominal, quick, worst: checking, settled } = $derived(results);
  /** The last one computed, which may be of the option as it was. */
  const worst = $derived(checking.value?.evaluation);
  const exact = $derived(quick.stale ? undefined : quick.value?.evaluation);
  // Parts are rated for the worst case, so only that gives the real price.
  const priced = $derived(settled?.evaluation ?? exact);

  const cost = (key: 'capitalCost' | 'lifetimeCost'): string =>
    priced ? (settled ? '' : '≈\u00a0') + money(priced[key], priced.bill.currency) : num(null);

  function powerFactorNote(): string {
    if (exact?.powerFactor.some(({ leading }) => leading)) return t('result:leads');
    const value = powerFactorCheck(worst?.checks ?? [], doc.project?.limits.pcc)?.value;
    return value
      ? t('benchFigures:worst', { value: quantity(value, '', 'powerFactor') })
      : t('benchFigures:lowest');
  }

  const facts: Fact[] = $derived([
    ...distortionFacts(nominal.value, worst?.worstCase).map((fact) => ({ ...fact, isNoteStale: !settled })),
    {
      name: t('terms:powerFactor'),
      term: 'powerFactor',
      value: quantity(exact && lowestPowerFactor(exact), '', 'powerFactor'),
      note: powerFactorNote(),
      isNoteStale: !settled,
    },
    {
      name: COSTS.capitalCost.head,
      value: cost('capitalCost'),
      note: !settled
        ? t('benchFigures:estimate')
        : priced?.bill.indicative
          ? t('benchFigures:indicative')
          : '',
    },
    {
      name: COSTS.lifetimeCost.head,
      term: COSTS.lifetimeCost.means,
      value: cost('lifetimeCost'),
      note: priced && t('benchFigures:years', { years: priced.economics.years }),
    },
  ]);
</script>

<Stale stale={nominal.stale && !nominal.running}>
  <Panel>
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
  </Panel>
</Stale>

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
