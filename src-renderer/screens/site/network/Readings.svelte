<!-- What a meter on the element would read. -->
<script lang="ts">
  import type { ElementList } from '../../../../src-core/project/edits/references';
  import { SUPPLY } from '../../../../src-core/project/project';
  import type { SiteReadings } from '../../../../src-core/results/readings';
  import { Facts } from '../../../components';
  import { quantity, t } from '../../../language/text';

  const { list, id, readings }: { list: ElementList | 'supply'; id?: string; readings?: SiteReadings } =
    $props();
  const isBus = $derived(list === 'buses');
  const group = $derived(
    list === 'buses' || list === 'loads' ? list : list === 'equipment' ? 'filters' : 'branches',
  );
  const reading = $derived(readings?.[group].get(id ?? SUPPLY));
  const facts = $derived([
    {
      name: t(isBus ? 'readings:voltage' : 'terms:current'),
      value: quantity(reading?.rms, isBus ? 'V' : 'A'),
    },
    { name: t(isBus ? 'terms:thdV' : 'terms:thdI'), value: quantity(reading?.thdPercent, '%', 'percent') },
    !isBus && { name: t('common:neutral'), value: quantity(reading?.neutral, 'A') },
  ]);
</script>

<div><Facts even {facts} /></div>

<style>
  div {
    padding: 6px var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
</style>
