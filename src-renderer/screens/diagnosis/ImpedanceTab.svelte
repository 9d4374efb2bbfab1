<script lang="ts">
  import { scanResonancesTable } from '../../../src-core/results/tables/resonance-tables';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { t } from '../../language/text';
  import ResultTable from '../../results/ResultTable.svelte';
  import { names } from '../../results/names';
  import PlaceBar from './PlaceBar.svelte';
  import Scan from './Scan.svelte';
  import type { View } from './view.svelte';
  import { SEQUENCE_NAMES } from './words';

  const { view }: { view: View } = $props();
</script>

<PlaceBar {view} fields={['scenario', 'bus']}>
  <SelectField
    label={t('terms:sequence')}
    term="zeroSequence"
    options={[
      { value: 1, label: t('common:positiveAndNegative') },
      { value: 0, label: t(SEQUENCE_NAMES[0]) },
    ]}
    value={view.zeroSequence ? 0 : 1}
    onchange={(sequence) => (view.zeroSequence = sequence === 0)}
  />
</PlaceBar>
{#if view.place}
  <Scan {view} place={view.place} sequence={view.zeroSequence ? 0 : 1} height={320}>
    {#snippet below(scan)}
      {#if scan.resonances.length > 0}
        <Panel><ResultTable table={scanResonancesTable(names(), view.option, [scan])} /></Panel>
      {:else}
        <Notice tone="good">{t('impedanceTab:none', { order: scan.orders[scan.orders.length - 1] })}</Notice>
      {/if}
    {/snippet}
  </Scan>
{/if}
