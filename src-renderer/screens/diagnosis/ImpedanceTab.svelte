<script lang="ts">
  import { impedanceTable, scanResonancesTable } from '../../../src-core/results/tables/resonance-tables';
  import { Notice, SelectField, Tables } from '../../components';
  import { t } from '../../language/text';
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
      { value: 0, label: SEQUENCE_NAMES[0] },
    ]}
    value={view.zeroSequence ? 0 : 1}
    onchange={(sequence) => (view.zeroSequence = sequence === 0)}
  />
</PlaceBar>
{#if view.place}
  <Scan {view} place={view.place} sequence={view.zeroSequence ? 0 : 1} height={320}>
    {#snippet below(scan)}
      {#if scan.resonances.length === 0}
        <Notice tone="pass">{t('impedanceTab:none', { order: scan.orders[scan.orders.length - 1] })}</Notice>
      {/if}
      <Tables
        tables={[scanResonancesTable(names(), view.option, [scan]), impedanceTable([scan])]}
        maxHeight={360}
      />
    {/snippet}
  </Scan>
{/if}
