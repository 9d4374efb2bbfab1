<!-- Distortion at the PCC, nominal and worst case, and the costs where there are any. -->
<script lang="ts">
  import type { Evaluation } from '../../../../src-core/evaluation/types';
  import type { Check } from '../../../../src-core/requirements/check';
  import { cardTables } from '../../../../src-core/results/tables/comparison-tables';
  import type { Design } from '../../../../src-core/search/result';
  import { Term } from '../../../components';
  import { t } from '../../../language/text';
  import FigureRows from '../../../results/FigureRows.svelte';

  interface Props {
    outcome: Evaluation | Design;
    /** Null while it is being worked out; left out where the project does not limit it. */
    powerFactor?: Check | null;
    currency: string;
  }
  const { outcome, powerFactor, currency }: Props = $props();
  const [atPcc, costs] = $derived(cardTables(outcome, currency, powerFactor));
</script>

<table class="small">
  <thead class="hint">
    <tr>
      <th scope="col"><Term term="pcc">{t('result:atPcc')}</Term></th>
      <th scope="col">{t('terms:nominal')}</th>
      <th scope="col"><Term term="worstCase">{t('terms:worstCase')}</Term></th>
    </tr>
  </thead>
  <tbody class="pcc"><FigureRows table={atPcc} {currency} /></tbody>
  <tbody class="costs"><FigureRows table={costs} {currency} span={2} /></tbody>
</table>

<style>
  table :global(:is(th, td)) {
    padding: 1px 0;
    font-weight: 400;
    white-space: nowrap;
  }
  table :global(tr > :not(:first-child)) {
    text-align: right;
  }
  .pcc :global(td:nth-child(2) strong) {
    color: var(--text-muted);
    font-weight: 400;
  }
  table .costs :global(tr:first-child > *) {
    padding-top: var(--space-2);
  }
</style>
