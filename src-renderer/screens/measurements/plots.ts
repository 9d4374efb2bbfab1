import type { Data, Layout } from 'plotly.js';
import type { LogPhase } from '../../../src-core/project/measurement-schema';
import { t } from '../../language/text';

const PHASE_SERIES: Record<LogPhase, number> = { a: 1, b: 2, c: 3, ab: 1, bc: 2, ca: 3, n: 6, total: 4 };

export const phaseColour = (phase: LogPhase): string => `var(--series-${PHASE_SERIES[phase]})`;

/** A line over the analyser's clock, broken where rows are missing. */
export function overTime(name: string, timesMs: Float64Array, values: ArrayLike<number>, line: object): Data {
  const steps = timesMs
    .subarray(1)
    .map((time, row) => time - timesMs[row])
    .sort();
  const longestStep = 3 * steps[steps.length >> 1];
  const x: string[] = [];
  const y: (number | null)[] = [];
  timesMs.forEach((time, row) => {
    // Text, as Plotly would move a number into this computer's zone.
    const stamp = new Date(time).toISOString().slice(0, -1);
    if (time - timesMs[row - 1] > longestStep) {
      x.push(stamp);
      y.push(null);
    }
    x.push(stamp);
    y.push(Number.isFinite(values[row]) ? values[row] : null);
  });
  return {
    type: 'scatter',
    mode: 'lines',
    name,
    x,
    y,
    line: { width: 1.2, ...line },
    hovertemplate: '%{fullData.name}<br>%{x|%-d %b %H:%M}: %{y:.4r}<extra></extra>',
  };
}

export const timeLayout = (unit: string, more: Partial<Layout> = {}): Partial<Layout> => ({
  showlegend: true,
  xaxis: { type: 'date' },
  yaxis: { title: { text: unit } },
  ...(more.shapes && { margin: { l: 8, r: 44, t: 8, b: 8 } }),
  ...more,
});

/** A dashed line across the plot, named at its end. */
export function levelLine(level: number, text: string, color: string): Partial<Layout['shapes'][number]> {
  return {
    type: 'line',
    xref: 'paper',
    x0: 0,
    x1: 1,
    y0: level,
    y1: level,
    line: { color, width: 1, dash: 'dash' },
    label: { text, textposition: 'end', xanchor: 'left', yanchor: 'middle', font: { size: 11, color } },
  };
}

/** A tenth either side of an order. */
export const nearBand = (order: number): Partial<Layout['shapes'][number]> => ({
  type: 'rect',
  xref: 'paper',
  x0: 0,
  x1: 1,
  y0: 0.9 * order,
  y1: 1.1 * order,
  fillcolor: 'var(--warning)',
  opacity: 0.08,
  line: { width: 0 },
  layer: 'below',
});

export function orderBars(name: string, color: string, parts: { order: number; value: number }[]): Data {
  return {
    type: 'bar',
    name,
    x: parts.map(({ order }) => order),
    y: parts.map(({ value }) => value),
    marker: { color },
    hovertemplate: '%{fullData.name}<br>h%{x}: %{y:.3r}<extra></extra>',
  };
}

export const orderLayout = (unit: string, orderStep = 2): Partial<Layout> => ({
  showlegend: true,
  xaxis: {
    title: { text: t('terms:harmonicOrder') },
    tick0: 1,
    dtick: orderStep,
    tickangle: 0,
    showgrid: false,
  },
  yaxis: { title: { text: unit }, rangemode: 'tozero' },
});
