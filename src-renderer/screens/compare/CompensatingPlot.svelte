<!-- One cycle of what the p-q theory asks of an active filter, in the phase where it peaks. -->
<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import type { ActiveDuty } from '../../../src-core/devices/active/active';
  import { PHASES } from '../../../src-core/numerics/sequence';
  import Plot from '../../components/Plot.svelte';
  import { t } from '../../language/text';
  import { scenarioName } from '../../results/names';

  const { name, waveform }: { name: string; waveform: NonNullable<ActiveDuty['waveform']> } = $props();
  const CURVES = [
    ['loadA', 'var(--existing)'],
    ['sourceA', 'var(--series-1)'],
    ['compensatingA', 'var(--active)'],
  ] as const;

  const peaks = $derived(waveform.compensatingA.map((amps) => Math.max(...amps.map(Math.abs))));
  const phase = $derived(peaks.indexOf(Math.max(...peaks)));
  const data = $derived(
    CURVES.map(([curve, color]): Data => ({
      type: 'scatter',
      mode: 'lines',
      name: t(`compensatingPlot:${curve}`),
      x: waveform[curve][phase].map((_, at, all) => (360 * at) / all.length),
      y: waveform[curve][phase],
      line: { color, width: 1.5 },
      hovertemplate: '%{fullData.name}<br>%{x:.0f}°: %{y:.1f} A<extra></extra>',
    })),
  );
  const layout: Partial<Layout> = $derived({
    xaxis: { title: { text: t('compensatingPlot:angle') }, dtick: 60 },
    yaxis: { title: { text: t('compensatingPlot:current') } },
  });
</script>

<Plot
  title={t('compensatingPlot:title', {
    name,
    phase: PHASES[phase],
    scenario: scenarioName(waveform.scenario),
  })}
  {data}
  {layout}
  height={240}
/>
