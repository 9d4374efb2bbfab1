<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import { familyOf } from '../../../../src-core/devices/filter';
  import type { Replay } from '../../../../src-core/measurements/study/studied';
  import { allOptions, EXISTING } from '../../../../src-core/project/project';
  import { failuresTable } from '../../../../src-core/results/tables/log-tables';
  import { weekTables } from '../../../../src-core/results/tables/week-tables';
  import { Computed, EmptyState, Facts, Notice, Panel, Plot, SelectField, Tables } from '../../../components';
  import type { Fact } from '../../../components/cells';
  import { fromZero } from '../../../components/traces';
  import { quantity, t } from '../../../language/text';
  import { optionChoices } from '../../../results/names';
  import { doc } from '../../../state/document.svelte';
  import { live } from '../../../tasks/live.svelte';
  import Notes from '../Notes.svelte';
  import { namedLevel, oneCurve, overTime, TIME_AXIS } from '../plots';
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
    { interrupt: true },
  );

  const ofTime = (share: number): string =>
    t('replayTab:ofTime', { share: quantity(100 * share, '%', 'percent') });
  const factsOf = ({ shares: { complies, leads, overloads } }: Replay): Fact[] => [
    {
      name: t('replayTab:complies'),
      value: complies === null ? t('replayTab:notAssessed') : ofTime(complies),
    },
    { name: t('replayTab:leads'), value: ofTime(leads) },
    { name: t('replayTab:overloads'), value: ofTime(overloads), tone: overloads > 0 ? 'fail' : undefined },
  ];
  const plotsOf = (found: Replay) => [
    {
      title: t('replayTab:worst'),
      unit: t('common:percentOfLimit'),
      values: found.worstRatio.map((ratio) => 100 * ratio),
      shapes: [namedLevel(100, t('terms:limit'), 'var(--fail)')],
    },
    { title: t('replayTab:kvar'), unit: 'kvar', values: found.kvar },
    { title: t('terms:thdV'), unit: '%', values: found.thdVPercent },
    { title: t('terms:tdd'), unit: '%', values: found.tddPercent },
  ];
</script>

{#if hasLoads}
  <div class="row">
    <SelectField
      label={t('terms:option')}
      hideLabel
      options={optionChoices(options)}
      value={option.id}
      onchange={(id) => (view.optionId = id)}
    />
    <p class="muted grow">{t('replayTab:about')}</p>
  </div>
  <Computed result={replay} label={t('replayTab:running')}>
    {#snippet children(found)}
      {@const option = options.find(({ id }) => id === found.option) ?? EXISTING}
      {@const family = familyOf(option.filters, option.retrofits) ?? 'existing'}
      <Notice tone={found.week.complies ? 'pass' : 'fail'}>{t(found.week.summary)}</Notice>
      <Panel><Facts facts={factsOf(found)} /></Panel>
      <div class="columns" style:--column-width="560px">
        {#each plotsOf(found) as { title, unit, values, shapes }, index (index)}
          {@const data = [overTime(title, found.timesMs, values, { color: `var(--${family})` })]}
          <Panel>
            <Plot {title} {data} x={TIME_AXIS} y={fromZero(unit)} layout={oneCurve(shapes)} height={170} />
          </Panel>
        {/each}
      </div>
      {#if doc.project}<Tables tables={weekTables(doc.project, option, found.week)} />{/if}
      <Tables tables={[failuresTable(found)]} maxHeight={260} />
      <Notes notes={found.notes} />
    {/snippet}
  </Computed>
{:else}
  <EmptyState icon={History} title={t('replayTab:none')} text={t('replayTab:next')} />
{/if}
