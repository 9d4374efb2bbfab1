<!-- One option: its devices on the left, and what they do on the right. -->
<script lang="ts">
  import { phrase } from '../../../../src-core/messages/phrase';
  import { withoutFilter } from '../../../../src-core/tuning/option-edits';
  import { likeliestBus } from '../../../../src-core/tuning/starting-filter';
  import { familyOf } from '../../../../src-core/devices/filter';
  import type { OptionEntry } from '../../../../src-core/project/project';
  import { t } from '../../../language/text';
  import { familyColour } from '../../../results/series';
  import { doc } from '../../../state/document.svelte';
  import { design } from '../design-state.svelte';
  import AddDevice from './AddDevice.svelte';
  import { benchResults } from './bench-results.svelte';
  import BenchPanels from './BenchPanels.svelte';
  import DeviceCard from './DeviceCard.svelte';
  import DeviceDuty from './DeviceDuty.svelte';
  import SiteChanges from './SiteChanges.svelte';

  const { option, index }: { option: OptionEntry; index: number } = $props();

  const filters = $derived(option.filters ?? []);
  const bus = $derived(
    [design.view.bus, ...filters.map((filter) => ('bus' in filter ? filter.bus : undefined))].find((wanted) =>
      doc.file.buses.some(({ id }) => id === wanted),
    ) ??
      (doc.project && likeliestBus(doc.project)),
  );
  const results = benchResults(
    () => option,
    () => bus,
  );
  const evaluation = $derived(
    (results.settled ?? (results.quick.stale ? undefined : results.quick.value))?.evaluation,
  );
</script>

<div
  class="split fill"
  style:grid-template-columns="clamp(380px, 26%, 480px) minmax(0, 1fr)"
  style:--family={familyColour(familyOf(filters, option.retrofits))}
>
  <div class="side stack" role="group" aria-label={t('result:devices')}>
    <AddDevice {index} {bus} />
    <div class="scroll stack">
      {#each filters as filter, at (at)}
        {@const path = ['options', index, 'filters', at]}
        <DeviceCard
          {filter}
          {path}
          onremove={() => doc.replace(phrase('common:remove'), withoutFilter(doc.file, option, at))}
        >
          <DeviceDuty {filter} {path} {evaluation} worstCase={!!results.settled} />
        </DeviceCard>
      {:else}
        <p class="muted">{t('bench:empty')}</p>
      {/each}
      <SiteChanges {option} {index} />
    </div>
  </div>
  <div class="scroll stack" role="group" aria-label={t('bench:results')}><BenchPanels {results} /></div>
</div>

<style>
  .side,
  .side .scroll {
    --field-width: 130px;
    gap: var(--space-2);
  }
</style>
