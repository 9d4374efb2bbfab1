<script lang="ts">
  import { SERIES_NAMES } from '../../../../src-core/measurements/log/series';
  import type { Trend, Trends } from '../../../../src-core/measurements/study/studied';
  import { phrase } from '../../../../src-core/messages/phrase';
  import type { KeptLog } from '../../../../src-core/project/measurement-schema';
  import DataTable, { type Column } from '../../../components/DataTable.svelte';
  import Panel from '../../../components/Panel.svelte';
  import Plot from '../../../components/Plot.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import { t } from '../../../language/text';
  import DroppedRows from '../DroppedRows.svelte';
  import Facts from '../Facts.svelte';
  import { logFacts } from '../log-facts';
  import { orderBars, orderLayout, phaseColour } from '../plots';
  import { phaseName } from '../words';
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

  const figure = (header: string, key: keyof Trend['summary']): Column<Trend> => ({
    header,
    value: ({ summary }) => summary[key],
    decimals: 2,
  });
  const columns: Column<Trend>[] = $derived([
    {
      header: t('measurements:quantity'),
      value: ({ kind, order }) => `${t(SERIES_NAMES[kind].name)} ${order ?? ''}`.trim(),
    },
    { header: t('measurements:phase'), value: ({ phase }) => phaseName(phase) },
    { header: t('measurements:unit'), value: ({ kind }) => SERIES_NAMES[kind].unit },
    figure(t('measurements:min'), 'min'),
    figure(t('measurements:mean'), 'mean'),
    { ...figure('P95', 'p95'), term: phrase('measurements:p95Means') },
    figure('P99', 'p99'),
    figure(t('measurements:max'), 'max'),
  ]);
  const { timesMs } = $derived(trends);
</script>

<div class="columns">
  <Panel>
    <Facts facts={logFacts({ ...log, firstMs: timesMs[0], lastMs: timesMs[timesMs.length - 1] })} />
    <DataTable
      title={t('statisticsTab:title')}
      {columns}
      rows={groups[group]?.rows ?? []}
      maxHeight={Math.max(320, innerHeight - 420)}
    >
      {#snippet actions()}
        {#if groups.length > 1}
          <SelectField
            label={t('measurements:quantity')}
            hideLabel
            options={groups.map(({ label }, value) => ({ value, label }))}
            value={group}
            onchange={(value) => (chosen = value)}
          />
        {/if}
      {/snippet}
    </DataTable>
    <DroppedRows dropped={log.dropped} />
  </Panel>
  {#if spectra.length > 0}
    <Panel>
      {#each spectra as { kind, own } (kind)}
        <Plot
          title="{t(SERIES_NAMES[kind].name)}, {t('measurements:p95').toLowerCase()}"
          data={[...new Set(own.map(({ phase }) => phase))].map((phase) =>
            orderBars(
              phaseName(phase),
              phaseColour(phase),
              own.flatMap(({ order = 0, summary, phase: its }) =>
                its === phase && order > 1 ? { order, value: summary.p95 } : [],
              ),
            ),
          )}
          layout={orderLayout(SERIES_NAMES[kind].unit)}
          height={210}
        />
      {/each}
    </Panel>
  {/if}
</div>

<style>
  .columns {
    --column-width: 560px;
  }
</style>
