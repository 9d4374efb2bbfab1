<!-- Distortion at the PCC, nominal and worst case, and the costs where there are any. -->
<script lang="ts">
  import type { Outcome } from '../../../../src-core/evaluation/types';
  import { phrase } from '../../../../src-core/messages/phrase';
  import type { Check } from '../../../../src-core/requirements/check';
  import Term from '../../../components/Term.svelte';
  import { money, num, t, withUnit } from '../../../language/text';
  import { FIGURE_NAMES, FIGURES } from '../../../results/words';

  interface Props {
    figures: Pick<Outcome, 'nominal' | 'worstCase'>;
    /** Null while it is being worked out; left out where the project does not limit it. */
    powerFactor?: Check | null;
    costs?: { capitalCost: number; lifetimeCost: number; netCost: number; currency: string };
  }

  const { figures, powerFactor, costs }: Props = $props();
</script>

<table class="numeric">
  <thead>
    <tr>
      <th scope="col"><Term term="pcc">{t('result:atPcc')}</Term></th>
      <th scope="col">{t('terms:nominal')}</th>
      <th scope="col"><Term term="worstCase">{t('terms:worstCase')}</Term></th>
    </tr>
  </thead>
  <tbody>
    {#each FIGURES as figure (figure)}
      <tr>
        <th scope="row">
          <Term term={figure === 'tddPercent' ? 'tdd' : 'thd'}>{t(FIGURE_NAMES[figure])}</Term>
        </th>
        <td class="muted">{withUnit(figures.nominal[figure], '%', 2)}</td>
        <td><strong>{withUnit(figures.worstCase[figure], '%', 2)}</strong></td>
      </tr>
    {/each}
    {#if powerFactor !== undefined}
      <tr>
        <th scope="row"><Term term="powerFactor">{t('terms:powerFactor')}</Term></th>
        <td class="muted">{num(powerFactor?.nominal, 3)}</td>
        <td><strong>{num(powerFactor?.value, 3)}</strong></td>
      </tr>
    {/if}
    {#if costs}
      <tr class="costs">
        <th scope="row">{t('result:capitalCost')}</th>
        <td colspan="2"><strong>{money(costs.capitalCost, costs.currency)}</strong></td>
      </tr>
      <tr>
        <th scope="row"><Term term={phrase('result:lifetimeCostMeans')}>{t('terms:lifetimeCost')}</Term></th>
        <td colspan="2"><strong>{money(costs.lifetimeCost, costs.currency)}</strong></td>
      </tr>
      {#if costs.netCost !== costs.lifetimeCost}
        <tr>
          <th scope="row"><Term term={phrase('result:netCostMeans')}>{t('terms:netCost')}</Term></th>
          <td colspan="2"><strong>{money(costs.netCost, costs.currency)}</strong></td>
        </tr>
      {/if}
    {/if}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-spacing: 0;
    font-size: var(--text-sm);
    white-space: nowrap;
  }
  th,
  td {
    padding: 1px 0;
    font-weight: 400;
    text-align: right;
  }
  th:first-child {
    text-align: left;
  }
  thead {
    color: var(--text-muted);
    font-size: var(--text-xs);
  }
  .costs > * {
    padding-top: var(--space-2);
  }
</style>
