<!-- What is to be built: each device's circuit and ratings, the duty margins and the switching order. -->
<script lang="ts">
  import { phrase } from '../../../src-core/messages/phrase';
  import { interlockTables } from '../../../src-core/results/tables/generator-tables';
  import { bankTables } from '../../../src-core/results/tables/bank-tables';
  import type { OptionResult } from '../../../src-core/evaluation/types';
  import { describeFilter } from '../../../src-core/evaluation/wording';
  import type { Project } from '../../../src-core/project/project';
  import { dutyTable } from '../../../src-core/results/tables/check-tables';
  import {
    asBuiltTable,
    constructionTables,
    ratingsTable,
    switchingTable,
  } from '../../../src-core/results/tables/design-tables';
  import { filtersTable } from '../../../src-core/results/tables/site-tables';
  import Notice from '../../components/Notice.svelte';
  import { earthFaultTables } from '../../../src-core/results/tables/earth-fault-table';
  import Panel from '../../components/Panel.svelte';
  import { t } from '../../language/text';
  import { filterName, placeOfFilter } from '../../results/names';
  import ResultTable from '../../results/ResultTable.svelte';
  import CompensatingPlot from './CompensatingPlot.svelte';
  import Schematic from './Schematic.svelte';

  const { project, evaluation }: { project: Project; evaluation: OptionResult } = $props();

  const devices = $derived(
    evaluation.filters.flatMap((filter) => {
      const duty = evaluation.duty.find(({ id, existing }) => id === filter.id && !existing);
      return duty ? { filter, duty, name: filterName(filter.id, evaluation.filters) } : [];
    }),
  );
  const duty = $derived(dutyTable(project, evaluation));
</script>

{#if evaluation.duty.length === 0}<Notice>{t('equipmentDetails:none')}</Notice>{/if}
{#if evaluation.asBuilt.differs}<Notice>{t('equipmentDetails:asTyped')}</Notice>{/if}
<div class="devices">
  {#each devices as { filter, duty, name }, index (index)}
    <Panel
      title={filter.name ? `${name} · ${placeOfFilter(filter)}` : name}
      subtitle={t(describeFilter(filter, project.scenarios))}
    >
      <div class="device">
        <Schematic {name} {filter} {project} />
        <ResultTable
          title={t('equipmentDetails:ratings', { name })}
          table={{
            ...ratingsTable(duty),
            notes: duty.type === 'passive' ? [phrase('equipmentDetails:star')] : [],
          }}
        />
      </div>
      {#each constructionTables(duty, name) as table, at (at)}<ResultTable {table} />{/each}
      {#if 'waveform' in duty && duty.waveform}
        <CompensatingPlot {name} waveform={duty.waveform} />
      {/if}
    </Panel>
  {/each}
</div>
{#each [...bankTables(project, evaluation), ...interlockTables(project, evaluation)] as table, at (at)}<Panel>
    <ResultTable {table} />
  </Panel>{/each}
{#if evaluation.switching.some(({ steps }) => steps.length > 1)}
  <Panel><ResultTable table={switchingTable(project, evaluation)} /></Panel>
{/if}
{#each earthFaultTables(project, evaluation) as table, at (at)}<Panel><ResultTable {table} /></Panel>{/each}
{#if duty.rows.length > 0}<Panel><ResultTable table={duty} /></Panel>{/if}
{#if evaluation.asBuilt.differs}
  <Panel>
    <ResultTable
      table={filtersTable(project, evaluation.asBuilt.filters, phrase('equipmentDetails:asBuilt'))}
    />
    <ResultTable table={asBuiltTable(evaluation)} />
  </Panel>
{/if}

<style>
  .devices {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 560px), 1fr));
    gap: var(--space-3);
  }
  .device {
    display: grid;
    grid-template-columns: fit-content(42%) minmax(0, 1fr);
    gap: var(--space-4);
    align-items: start;
  }
</style>
