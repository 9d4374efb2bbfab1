<script lang="ts">
  import type { WaveformReading } from '../../../../src-core/measurements/waveform/analyse';
  import { ANSWER_IDS } from '../../../../src-core/measurements/waveform/recording';
  import { roleName, ROLES } from '../../../../src-core/measurements/waveform/roles';
  import type { LogPhase } from '../../../../src-core/project/measurement-schema';
  import { channelsTable } from '../../../../src-core/results/tables/reading-tables';
  import { Facts, NumberField, Panel, Plot, ResultTable, SelectField } from '../../../components';
  import { curve, type Trace } from '../../../components/traces';
  import { num, t, withUnit } from '../../../language/text';
  import { phaseColour } from '../plots';
  import Harmonics from './Harmonics.svelte';
  import type { ImportJob } from './import-job.svelte';

  const { job, reading }: { job: ImportJob; reading: WaveformReading } = $props();

  const { window: analysed, comtrade, traces, channels, load } = $derived(reading);
  const facts = $derived([
    comtrade && { name: 'COMTRADE', value: `${comtrade.revision} ${comtrade.dataType}` },
    { name: t('waveformUnderstood:samples'), value: num(reading.samples) },
    { name: t('waveformUnderstood:rate'), value: withUnit(analysed?.sampleRateHz, 'Hz', 0) },
    { name: t('common:frequency'), value: withUnit(reading.frequencyHz, 'Hz', 2) },
    { name: t('common:highestOrder'), value: num(analysed?.maxOrder) },
  ]);
  const curvesIn = (unit: string): Trace[] =>
    traces.channels
      .filter(({ index }) => channels[index].unit === unit)
      .map(({ index, values }) => {
        const { name, role } = channels[index];
        const timesMs = values.map((_, at) => (analysed?.startMs ?? 0) + at * traces.stepMs);
        return curve(
          name,
          timesMs,
          values,
          { color: phaseColour(role.slice(1) as LogPhase) },
          '%{x:.2f} ms: %{y:.4r}',
        );
      });
  const plots = $derived(
    [
      { title: t('measurements:current'), unit: 'A', data: curvesIn('A') },
      { title: t('measurements:voltage'), unit: 'V', data: curvesIn('V') },
    ].filter(({ data }) => data.length > 0),
  );

  const answering = (id: string) => ({
    value: id in job.answers ? Number(job.answers[id]) : undefined,
    onchange: (value: number | undefined) => job.answer(id, value?.toString()),
  });
</script>

{#snippet roleCell(index: number)}
  {@const { name, role } = channels[index]}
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

{#snippet scaleCell(index: number)}
  {@const label = `${t('waveformUnderstood:scale')}: ${channels[index].name}`}
  <div class="control scale">
    <NumberField {label} hideLabel placeholder={1} {...answering(ANSWER_IDS.scale(index))} />
  </div>
{/snippet}

<Panel
  title={t('waveformUnderstood:title')}
  subtitle={[comtrade?.station, comtrade?.startedAt?.slice(0, 19).replace('T', ' ')]
    .filter(Boolean)
    .join(' · ')}
>
  <div class="row spread">
    <Facts {facts} />
    {#if analysed}
      <div class="split" style:grid-template-columns="120px 80px">
        <NumberField
          label={t('waveformUnderstood:start')}
          unit="ms"
          min={0}
          placeholder={analysed.startMs}
          digits={6}
          {...answering(ANSWER_IDS.startMs)}
        />
        <NumberField
          label={t('waveformUnderstood:cycles')}
          integer
          min={1}
          max={600}
          placeholder={analysed.cycles}
          {...answering(ANSWER_IDS.cycles)}
        />
      </div>
    {/if}
  </div>
  {#if plots.length > 0}
    <div class="columns" style:--column-width="340px">
      {#each plots as { title, unit, data } (unit)}
        <Plot {title} {data} height={190} x="ms" y={unit} />
      {/each}
    </div>
  {/if}
  <ResultTable table={channelsTable(channels)} controls={{ 1: roleCell, 2: scaleCell }} maxHeight={340} />
  {#if load}<Harmonics title={t('waveformUnderstood:harmonics')} unit="A" phases={load.currents} />{/if}
</Panel>

<style>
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
