<!-- What a meter on the element would read. -->
<script lang="ts">
  import { phrase } from '../../../../src-core/messages/phrase';
  import type { ElementList } from '../../../../src-core/project/edits/references';
  import { SUPPLY } from '../../../../src-core/project/project';
  import { t, withUnit } from '../../../language/text';
  import type { SiteReadings } from '../site.tasks';

  const {
    list,
    id = SUPPLY,
    readings,
  }: { list: ElementList | 'supply'; id?: string; readings?: SiteReadings } = $props();

  const group = $derived(
    list === 'buses' || list === 'loads' ? list : list === 'equipment' ? 'filters' : 'branches',
  );
  const reading = $derived(readings?.[group].get(id));
  const decimals = $derived((reading?.rms ?? 0) < 10 ? 2 : (reading?.rms ?? 0) < 100 ? 1 : 0);
  const figures = $derived([
    {
      name: group === 'buses' ? phrase('readings:voltage') : phrase('terms:current'),
      text: withUnit(reading?.rms, group === 'buses' ? 'V' : 'A', decimals),
    },
    {
      name: group === 'buses' ? phrase('common:voltageThd') : phrase('readings:thdI'),
      text: withUnit(reading?.thdPercent, '%', 1),
    },
    ...(group === 'buses'
      ? []
      : [{ name: phrase('common:neutral'), text: withUnit(reading?.neutral, 'A', decimals) }]),
  ]);
</script>

<dl>
  {#each figures as { name, text } (name)}
    <div>
      <dt class="muted">{t(name)}</dt>
      <dd class="numeric">{text}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    margin: 0;
    padding: 6px var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  dt {
    font-size: var(--text-xs);
  }
  dd {
    margin: 0;
    font-weight: 600;
  }
</style>
