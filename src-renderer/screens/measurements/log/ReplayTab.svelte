<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import { familyOf } from '../../../../src-core/devices/filter';
  import type { Replay } from '../../../../src-core/measurements/study/studied';
  import { allOptions, EXISTING } from '../../../../src-core/project/project';
  import { weekTables } from '../../../../src-core/results/tables/week-tables';
  import Computed from '../../../components/Computed.svelte';
  import DataTable, { type Column } from '../../../components/DataTable.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import Plot from '../../../components/Plot.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import { t, withUnit } from '../../../language/text';
  import { optionName } from '../../../results/names';
  import ResultTable from '../../../results/ResultTable.svelte';
  import { FIGURE_NAMES } from '../../../results/words';
  import { doc } from '../../../state/document.svelte';
  import { live } from '../../../tasks/live.svelte';
  import Facts from '../Facts.svelte';
  import Notes from '../Notes.svelte';
  import { levelLine, overTime, timeLayout } from '../plots';
  import { replayThread, type View } from '../view.svelte';

  const { view, logId }: { view: View; logId: string } = $props();

  const options = $derived(doc.project ? allOptions(doc.project) : [EXISTING]);
  const option = $derived(
    options.find(({ id }) => id === (view.optionId ?? doc.file.chosenOption)) ?? EXISTING,
  );
  const hasLoads = $derived(!!doc.file.measurements?.logs?.find(({ id }) => id === logId)?.loads?.length);
  const replay = live(
    replayThread,
    'replayOption',
    () => hasLoads && doc.project && [doc.project, option, logId],
    {
      interrupt: true,
    },
  );

  const ofTime = (share: number): string => t('replayTab:ofTime', { share: withUnit(100 * share, '%', 1) });
  const factsOf = ({ shares: { complies, leads, overloads } }: Replay) => [
    complies === null
      ? { name: t('replayTab:complies'), value: t('replayTab:notAssessed') }
      : {
          name: t('replayTab:complies'),
          value: ofTime(complies),
        },
    { name: t('replayTab:leads'), value: ofTime(leads) },
    {
      name: t('replayTab:overloads'),
      value: ofTime(overloads),
      tone: overloads > 0 ? ('bad' as const) : undefined,
    },
  ];
  const plotsOf = (found: Replay) => [
    {
      title: t('replayTab:worst'),
      unit: t('common:percentOfLimit'),
      values: found.worstRatio.map((ratio) => 100 * ratio),
      shapes: [levelLine(100, t('terms:limit'), 'var(--bad)')],
    },
    { title: t('replayTab:kvar'), unit: 'kvar', values: found.kvar, shapes: [] },
    { title: t(FIGURE_NAMES.thdVPercent), unit: '%', values: found.thdVPercent, shapes: [] },
    { title: t(FIGURE_NAMES.tddPercent), unit: '%', values: found.tddPercent, shapes: [] },
  ];
  const columns: Column<Replay['failures'][number]>[] = $derived([
    { header: t('measurements:check'), value: ({ name }) => t(name) },
    { header: t('measurements:shareOfRows'), unit: '%', value: ({ share }) => 100 * share, decimals: 1 },
  ]);
</script>

{#if hasLoads}
  <div class="row">
    <SelectField
      label={t('terms:option')}
      hideLabel
      options={options.map((each) => ({ value: each.id, label: optionName(each) }))}
      value={option.id}
      onchange={(id) => (view.optionId = id)}
    />
    <div class="about">
      <p class="muted">
        {t('replayTab:about')}
      </p>
    </div>
  </div>
  <Computed result={replay} label={t('replayTab:running')}>
    {#snippet children(found)}
      {@const option = options.find(({ id }) => id === found.option) ?? EXISTING}
      {@const family = familyOf(option.filters, option.retrofits) ?? 'existing'}
      <Notice tone={found.week.complies ? 'good' : 'bad'}>{t(found.week.summary)}</Notice>
      <Panel><Facts facts={factsOf(found)} /></Panel>
      <div class="columns">
        {#each plotsOf(found) as { title, unit, values, shapes }, index (index)}
          <Panel>
            <Plot
              {title}
              data={[overTime(title, found.timesMs, values, { color: `var(--${family})` })]}
              layout={timeLayout(unit, {
                showlegend: false,
                shapes,
                yaxis: { title: { text: unit }, rangemode: 'tozero' },
              })}
              height={170}
            />
          </Panel>
        {/each}
      </div>
      {#each doc.project && option ? weekTables(doc.project, option, found.week) : [] as table, at (at)}<Panel>
          <ResultTable {table} />
        </Panel>{/each}
      {#if found.failures.length > 0}
        <Panel>
          <DataTable title={t('replayTab:failures')} {columns} rows={found.failures} maxHeight={260} />
        </Panel>
      {/if}
      <Notes notes={found.notes} />
    {/snippet}
  </Computed>
{:else}
  <EmptyState icon={History} title={t('replayTab:none')} text={t('replayTab:next')} />
{/if}

<style>
  .about {
    flex: 1;
  }
  .columns {
    --column-width: 560px;
  }
</style>
