<!-- What is to be built: each device's circuit and ratings, the duty margins and the switching order. -->
<script lang="ts">
  import type { OptionResult } from '../../../src-core/evaluation/types';
  import { describeFilter } from '../../../src-core/evaluation/wording';
  import { phrase } from '../../../src-core/messages/phrase';
  import type { Project } from '../../../src-core/project/project';
  import { dutyTable } from '../../../src-core/results/tables/check-tables';
  import {
    constructionTables,
    installationTables,
    ratingsTable,
  } from '../../../src-core/results/tables/design-tables';
  import { Notice, Panel, ResultTable, Tables } from '../../components';
  import { t } from '../../language/text';
  import { filterName, placeOfFilter } from '../../results/names';
  import CompensatingPlot from './CompensatingPlot.svelte';
  import Schematic from './Schematic.svelte';

  const { project, evaluation }: { project: Project; evaluation: OptionResult } = $props();

  const devices = $derived(
    evaluation.filters.flatMap((filter) => {
      const duty = evaluation.duty.find(({ id, existing }) => id === filter.id && !existing);
      return duty ? { filter, duty, name: filterName(filter.id, evaluation.filters) } : [];
    }),
  );
</script>

{#if evaluation.duty.length === 0}<Notice>{t('equipmentDetails:none')}</Notice>{/if}
{#if evaluation.asBuilt.differs}<Notice>{t('equipmentDetails:asTyped')}</Notice>{/if}
<div class="columns" style:--column-width="560px" style:align-items="stretch">
  {#each devices as { filter, duty, name }, index (index)}
    {@const notes = duty.type === 'passive' ? [phrase('equipmentDetails:star')] : []}
    <Panel
      title={filter.name ? `${name} · ${placeOfFilter(filter)}` : name}
      subtitle={t(describeFilter(filter, project.scenarios))}
    >
      <div class="split" style:grid-template-columns="fit-content(42%) minmax(0, 1fr)">
        <Schematic {name} {filter} {project} />
        <ResultTable
          title={t('equipmentDetails:ratings', { name })}
          table={{ ...ratingsTable(duty), notes }}
        />
      </div>
      {#each constructionTables(duty, name) as table, at (at)}<ResultTable {table} />{/each}
      {#if 'waveform' in duty && duty.waveform}
        <CompensatingPlot {name} waveform={duty.waveform} />
      {/if}
    </Panel>
  {/each}
</div>
<Tables tables={[...installationTables(project, evaluation), dutyTable(project, evaluation)]} />
