import type { Layout } from 'plotly.js';
import type { LogPhase } from '../../../src-core/project/measurement-schema';
import type { Words } from '../../../src-core/results/table';
import type { Axis } from '../../components/plot-figure';
import { bars, curve, fromZero, levelLine, orderAxis, type Shape, type Trace } from '../../components/traces';
import { asText } from '../../language/text';

const PHASE_SERIES: Record<LogPhase, number> = { a: 1, b: 2, c: 3, ab: 1, bc: 2, ca: 3, n: 6, total: 4 };

export const phaseColour = (phase: LogPhase): string => `var(--series-${PHASE_SERIES[phase]})`;

export const TIME_AXIS: Axis = { type: 'date' };

/** A line over the analyser's clock, broken where rows are missing. */
export function overTime(name: Words, timesMs: Float64Array, values: ArrayLike<number>, line: object): Trace {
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
  return curve(asText(name), x, y, { width: 1.2, ...line }, '%{x|%-d %b %H:%M}: %{y:.4r}');
}

/** A dashed line across the plot, named at its end. */
export const namedLevel = (level: number, text: string, color: string): Shape => ({
  ...levelLine(level, color),
  label: { text, textposition: 'end', xanchor: 'left', yanchor: 'middle', font: { size: 11, color } },
});

/** Of a plot with one curve, and room at its right for the names of levels. */
export const oneCurve = (shapes: Shape[] = []): Partial<Layout> => ({
  showlegend: false,
  shapes,
  margin: { l: 8, r: 44, t: 8, b: 8 },
});

export const orderBars = <Part extends { order?: number }>(
  name: Words,
  color: string,
  parts: Part[],
  value: (part: Part) => number,
): Trace =>
  bars(
    asText(name),
    parts.map(({ order }) => order ?? null),
    parts.map(value),
    { color },
  );

export const orderAxes = (unit: string, dtick = 2): Record<'x' | 'y', Axis> => ({
  x: orderAxis({ tick0: 1, dtick }),
  y: fromZero(unit),
});
