<!-- One cycle of what the p-q theory asks of an active filter, in the phase where it peaks. -->
<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import type { ActiveDuty } from '../../../src-core/devices/active/active';
  import { PHASES } from '../../../src-core/numerics/sequence';
  import Plot from '../../components/Plot.svelte';
  import { phrase, t } from '../../language/text';
  import { scenarioName } from '../../results/names';

  const { name, waveform }: { name: string; waveform: NonNullable<ActiveDuty['waveform']> } = $props();
  const WORDS = {
    title: phrase(
      'Compensating current of {name} (phase {phase}, {scenario})',
      'Corrente de compensação de {name} (fase {phase}, {scenario})',
      'Corrente de compensação de {name} (fase {phase}, {scenario})',
    ),
    loadA: phrase('Loads', 'Cargas', 'Cargas'),
    compensatingA: phrase('Filter', 'Filtro', 'Filtro'),
    sourceA: phrase('Left to the supply', 'O que resta à rede', 'O que resta à rede'),
    angle: phrase('Angle (°)', 'Ângulo (°)', 'Ângulo (°)'),
    current: phrase('Current (A)', 'Corrente (A)', 'Corrente (A)'),
  };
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
      name: t(WORDS[curve]),
      x: waveform[curve][phase].map((_, at, all) => (360 * at) / all.length),
      y: waveform[curve][phase],
      line: { color, width: 1.5 },
      hovertemplate: '%{fullData.name}<br>%{x:.0f}°: %{y:.1f} A<extra></extra>',
    })),
  );
  const layout: Partial<Layout> = $derived({
    xaxis: { title: { text: t(WORDS.angle) }, dtick: 60 },
    yaxis: { title: { text: t(WORDS.current) } },
  });
</script>

<Plot
  title={t(WORDS.title, { name, phase: PHASES[phase], scenario: scenarioName(waveform.scenario) })}
  {data}
  {layout}
  height={240}
/>
