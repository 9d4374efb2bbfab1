<script lang="ts">
  import type { Data } from 'plotly.js';
  import type { WaveformChannel, WaveformReading } from '../../../../src-core/measurements/waveform/analyse';
  import { ANSWER_IDS } from '../../../../src-core/measurements/waveform/recording';
  import { roleName, ROLES } from '../../../../src-core/measurements/waveform/roles';
  import { phrase } from '../../../../src-core/messages/phrase';
  import type { LogPhase } from '../../../../src-core/project/measurement-schema';
  import DataTable, { type Column } from '../../../components/DataTable.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import Panel from '../../../components/Panel.svelte';
  import Plot from '../../../components/Plot.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import { num, t, withUnit } from '../../../language/text';
  import Facts from '../Facts.svelte';
  import { phaseColour } from '../plots';
  import { rounded } from '../words';
  import Harmonics from './Harmonics.svelte';
  import type { ImportJob } from './import-job.svelte';

  type Row = WaveformChannel & { index: number };

  const { job, reading }: { job: ImportJob; reading: WaveformReading } = $props();

  const { window: analysed, comtrade, traces, channels, load } = $derived(reading);
  const facts = $derived([
    ...(comtrade ? [{ name: 'COMTRADE', value: `${comtrade.revision} ${comtrade.dataType}` }] : []),
    { name: t('waveformUnderstood:samples'), value: num(reading.samples) },
    { name: t('waveformUnderstood:rate'), value: withUnit(analysed?.sampleRateHz, 'Hz', 0) },
    { name: t('common:frequency'), value: withUnit(reading.frequencyHz, 'Hz', 2) },
    { name: t('common:highestOrder'), value: num(analysed?.maxOrder) },
  ]);
  const columns: Column<Row>[] = $derived([
    { header: t('waveformUnderstood:channel'), value: ({ name }) => name },
    { header: t('waveformUnderstood:role'), value: ({ role }) => t(roleName(role)), cell: roleCell },
    {
      header: t('waveformUnderstood:scale'),
      term: phrase('waveformUnderstood:scaleMeans'),
      value: ({ scale }) => scale,
      cell: scaleCell,
    },
    { header: t('measurements:fundamental'), value: ({ fundamentalRms }) => fundamentalRms, decimals: 2 },
    { header: t('measurements:unit'), value: ({ unit }) => unit },
    { header: 'THD', unit: '%', term: 'thd', value: ({ thdPercent }) => thdPercent, decimals: 2 },
  ]);

  const curvesIn = (unit: string): Data[] =>
    traces.channels
      .filter(({ index }) => channels[index].unit === unit)
      .map(({ index, values }) => ({
        type: 'scatter',
        mode: 'lines',
        name: channels[index].name,
        x: values.map((_, at) => (analysed?.startMs ?? 0) + at * traces.stepMs),
        y: values,
        line: { width: 1.4, color: phaseColour(channels[index].role.slice(1) as LogPhase) },
        hovertemplate: '%{fullData.name}<br>%{x:.2f} ms: %{y:.4r}<extra></extra>',
      }));
  const plots = $derived(
    [
      { title: t('measurements:current'), unit: 'A', data: curvesIn('A') },
      { title: t('measurements:voltage'), unit: 'V', data: curvesIn('V') },
    ].filter(({ data }) => data.length > 0),
  );

  const given = (id: string): number | undefined => (id in job.answers ? Number(job.answers[id]) : undefined);
  const giving = (id: string) => (value: number | undefined) => job.answer(id, value?.toString());
</script>

{#snippet roleCell({ name, role, index }: Row)}
  <div class="control role">
    <SelectField
      label="{t('waveformUnderstood:role')}: {name}"
      hideLabel
      options={ROLES.map((value) => ({ value, label: t(roleName(value)) }))}
      value={job.answers[ANSWER_IDS.role(index)] ?? role}
      onchange={(value) => job.answer(ANSWER_IDS.role(index), value)}
    />
  </div>
{/snippet}

{#snippet scaleCell({ name, index }: Row)}
  {@const id = ANSWER_IDS.scale(index)}
  <div class="control scale">
    <NumberField
      label="{t('waveformUnderstood:scale')}: {name}"
      hideLabel
      placeholder={1}
      value={given(id)}
      onchange={giving(id)}
    />
  </div>
{/snippet}

<Panel
  title={t('waveformUnderstood:title')}
  subtitle={[comtrade?.station, comtrade?.startedAt?.slice(0, 19).replace('T', ' ')]
    .filter(Boolean)
    .join(' · ')}
>
  <div class="row top">
    <Facts {facts} />
    {#if analysed}
      <div class="window">
        <NumberField
          label={t('waveformUnderstood:start')}
          unit="ms"
          min={0}
          placeholder={rounded(analysed.startMs)}
          value={given(ANSWER_IDS.startMs)}
          onchange={giving(ANSWER_IDS.startMs)}
        />
        <NumberField
          label={t('waveformUnderstood:cycles')}
          integer
          min={1}
          max={600}
          placeholder={analysed.cycles}
          value={given(ANSWER_IDS.cycles)}
          onchange={giving(ANSWER_IDS.cycles)}
        />
      </div>
    {/if}
  </div>
  {#if plots.length > 0}
    <div class="columns">
      {#each plots as { title, unit, data } (unit)}
        <Plot
          {title}
          {data}
          height={190}
          layout={{ showlegend: true, xaxis: { title: { text: 'ms' } }, yaxis: { title: { text: unit } } }}
        />
      {/each}
    </div>
  {/if}
  <DataTable
    title={t('waveformUnderstood:channels')}
    {columns}
    rows={channels.map((channel, index) => ({ ...channel, index }))}
    maxHeight={340}
  />
  {#if load}<Harmonics title={t('waveformUnderstood:harmonics')} unit="A" phases={load.currents} />{/if}
</Panel>

<style>
  .top {
    justify-content: space-between;
  }
  .window {
    display: grid;
    grid-template-columns: 120px 80px;
    gap: var(--space-2);
    align-items: start;
  }
  .columns {
    --column-width: 340px;
  }
  .control {
    margin-block: -3px;
  }
  .role {
    width: 150px;
  }
  .scale {
    width: 90px;
    margin-left: auto;
  }
</style>
