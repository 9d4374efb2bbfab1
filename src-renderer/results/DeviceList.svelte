<!-- What an option installs, bus by bus, and what it takes away. -->
<script lang="ts">
  import type { Retrofit } from '../../src-core/project/rectifier';
  import { describeRetrofit } from '../../src-core/results/tables/option-tables';
  import { filterKindName, type FilterEntry } from '../../src-core/devices/filter';
  import { filterRatings } from '../../src-core/evaluation/wording';
  import { t } from '../language/text';
  import { names, filterName, placeOfFilter } from './names';

  interface Props {
    filters: readonly FilterEntry[];
    remove: readonly string[];
    retrofits?: readonly Retrofit[];
  }
  const { filters, remove, retrofits = [] }: Props = $props();

  const groups = $derived.by(() => {
    const heading = (filter: FilterEntry): string =>
      `${placeOfFilter(filter)} · ${t(filterKindName(filter.kind))}`;
    return [...new Set(filters.map(heading))].map((name) => ({
      name,
      members: filters.filter((filter) => heading(filter) === name),
    }));
  });
</script>

<ul class="small">
  {#each groups as { name, members } (name)}
    <li>
      <span class="muted">{name}</span>
      {#each members as filter, index (index)}<div class="device numeric">
          {t(filterRatings(filter, names().scenarios))}
        </div>{/each}
    </li>
  {/each}
  {#each retrofits as retrofit (retrofit.load)}
    <li>{t(describeRetrofit(names(), retrofit))}</li>
  {/each}
  {#if remove.length > 0}
    <li>
      {t('deviceList:removes', {
        names: remove.map((id) => t('common:name', { name: filterName(id) })).join(', '),
      })}
    </li>
  {/if}
</ul>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
    overflow-wrap: anywhere;
  }
  li + li {
    margin-top: var(--space-1);
  }
</style>
