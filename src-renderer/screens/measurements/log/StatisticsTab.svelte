<script lang="ts">
  import { SERIES_NAMES } from '../../../../src-core/measurements/log/series';
  import type { Trends } from '../../../../src-core/measurements/study/studied';
  import { groupBy } from '../../../../src-core/numerics/lists';
  import type { KeptLog } from '../../../../src-core/project/measurement-schema';
  import {
    droppedTable,
    phaseName,
    statisticsTable,
  } from '../../../../src-core/results/tables/reading-tables';
  import { Facts, Panel, Plot, ResultTable, SelectField } from '../../../components';
  import { t } from '../../../language/text';
  import { logFacts } from '../log-facts';
  import { orderAxes, orderBars, phaseColour } from '../plots';
  import { byKind } from './series-order';

  const { log, trends }: { log: KeptLog; trends: Trends } = $props();

  const kinds = $derived(byKind(trends.trends));
  const spectra = $derived(kinds.filter(({ own }) => own[0].order !== undefined));
  const groups = $derived(
    [
      {
        label: t('statisticsTab:overall'),
        rows: kinds.flatMap(({ own }) => own).filter(({ order }) => order === undefined),
      },
      ...spectra.map(({ kind, own }) => ({
        label: `${t(SERIES_NAMES[kind].name)} (${SERIES_NAMES[kind].unit})`,
        rows: own.toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0)),
      })),
    ].filter(({ rows }) => rows.length > 0),
  );
  let chosen = $state(0);
  const group = $derived(chosen < groups.length ? chosen : 0);

  const { timesMs } = $derived(trends);
</script>

<div class="columns" style:--column-width="560px">
  <Panel>
    <Facts facts={logFacts({ ...log, firstMs: timesMs[0], lastMs: timesMs[timesMs.length - 1] })} />
    <ResultTable
      table={statisticsTable(groups[group]?.rows ?? [])}
      maxHeight={Math.max(320, innerHeight - 420)}
    >
      {#snippet actions()}
        {#if groups.length > 1}
          <SelectField
            label={t('terms:quantity')}
            hideLabel
            options={groups.map(({ label }, value) => ({ value, label }))}
            value={group}
            onchange={(value) => (chosen = value)}
          />
        {/if}
      {/snippet}
    </ResultTable>
    <ResultTable table={droppedTable(log.dropped)} />
  </Panel>
  {#if spectra.length > 0}
    <Panel>
      {#each spectra as { kind, own } (kind)}
        <Plot
          title="{t(SERIES_NAMES[kind].name)}, {t('measurements:p95').toLowerCase()}"
          data={groupBy(
            own.filter(({ order = 0 }) => order > 1),
            ({ phase }) => phase,
          ).map((same) =>
            orderBars(
              phaseName(same[0].phase),
              phaseColour(same[0].phase),
              same,
              ({ summary }) => summary.p95,
            ),
          )}
          {...orderAxes(SERIES_NAMES[kind].unit)}
          height={210}
        />
      {/each}
    </Panel>
  {/if}
</div>
