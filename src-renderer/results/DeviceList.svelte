<!-- What an option installs, bus by bus, and what else it changes. -->
<script lang="ts">
  import { filterKindName, type FilterEntry } from '../../src-core/devices/filter';
  import { filterRatings } from '../../src-core/evaluation/wording';
  import { groupBy } from '../../src-core/numerics/lists';
  import type { Words } from '../../src-core/results/table';
  import { asText, t } from '../language/text';
  import { names, placeOfFilter } from './names';

  const { filters, works }: { filters: FilterEntry[]; works: Words[] } = $props();
  const heading = (filter: FilterEntry): string =>
    `${placeOfFilter(filter)} · ${t(filterKindName(filter.kind))}`;
</script>

<ul class="small stack" style:gap="var(--space-1)">
  {#each groupBy(filters, heading) as members, at (at)}
    <li>
      <span class="muted">{heading(members[0])}</span>
      {#each members as filter, index (index)}<div class="device numeric">
          {t(filterRatings(filter, names().scenarios))}
        </div>{/each}
    </li>
  {/each}
  {#each works as work, at (at)}<li>{asText(work)}</li>{/each}
</ul>
