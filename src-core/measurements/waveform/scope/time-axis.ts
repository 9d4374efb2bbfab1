import { mean } from '../../../numerics/lists';
import { roughNumber, type Layout } from './layout';

export interface TimeAxis {
  /** None where the samples stand alone and a setting gives their interval. */
  column?: number;
  /** Seconds in one unit of the column, or in one row. Undefined where the file does not say. */
  seconds?: number;
  /** The columns that hold signals. */
  signals: number[];
}

const TIME_NAME = /^(x|x-axis|t|time|tempo|tiempo|temps)\b/i;
const INTERVAL = /^(sampl(e|ing) (interval|period)|increment|delta[ _]?[tx]|x ?inc(rement)?)\b/i;
const RATE = /^sampl(e|ing) ?(rate|frequency)\b/i;
const TIME_UNITS: [RegExp, number][] = [
  [/^(s|secs?|seconds?|segundos?|secondes?)$/i, 1],
  [/^(ms$|mill?i)/i, 1e-3],
  [/^([uµμ]s$|micro)/i, 1e-6],
  [/^(ns$|nano)/i, 1e-9],
];

export const columnNumbers = (layout: Layout, column: number): number[] =>
  layout.rows.map(({ cells }) => roughNumber(cells[column])).filter((value) => !Number.isNaN(value));

const stepsOf = (values: number[]): number[] => values.slice(1).map((value, at) => value - values[at]);
const mostly = (steps: number[], test: (step: number) => boolean): boolean =>
  steps.filter(test).length >= 0.95 * steps.length;

/** The mean step of a column that runs one way, or undefined. */
export function axisStep(layout: Layout, column: number): number | undefined {
  const steps = stepsOf(columnNumbers(layout, column));
  const step = mean(steps);
  return step && mostly(steps, (value) => value * step >= 0) ? Math.abs(step) : undefined;
}

function statedInterval(layout: Layout, column: number): number | undefined {
  const [interval, rate] = [INTERVAL, RATE].map((key) => roughNumber(layout.setting(key, column)));
  return interval > 0 ? interval : rate > 0 ? 1 / rate : undefined;
}

export const statesSampling = (layout: Layout): boolean =>
  statedInterval(layout, layout.columns[0]) !== undefined;

export function findTimeAxis(layout: Layout): TimeAxis | undefined {
  const { columns } = layout;
  const isCounter = (column: number): boolean =>
    mostly(stepsOf(columnNumbers(layout, column)), (step) => step === 1);
  const unitSeconds = (column: number): number | undefined => {
    const unit = layout.heading(column).unit || (layout.setting(/^horizontal units?$/i, column) ?? '');
    return TIME_UNITS.find(([spelling]) => spelling.test(unit))?.[1];
  };
  const isNamed = (column: number): boolean => {
    const { name, unit } = layout.heading(column);
    return TIME_NAME.test(name) || TIME_UNITS.some(([spelling]) => spelling.test(unit));
  };
  const [first, second] = columns;
  const interval = statedInterval(layout, first);
  const named = columns.find((column) => isNamed(column) && axisStep(layout, column));
  // A row counter may stand before the times; a slow signal also runs one way, but not in even steps.
  const evenSecond = (): boolean => {
    const step = columns.length > 2 ? axisStep(layout, second) : undefined;
    const steps = stepsOf(columnNumbers(layout, second));
    return step !== undefined && mostly(steps, (value) => Math.abs(value - step) < 0.02 * step);
  };
  let column: number | undefined = named ?? (isCounter(first) && evenSecond() ? second : first);
  if (columns.length === 1 || !axisStep(layout, column)) column = undefined;
  if (column === undefined) return interval ? { seconds: interval, signals: columns } : undefined;

  // Channels saved side by side each bring their own copy of the times.
  const times = columnNumbers(layout, column).join();
  const signals = columns.filter(
    (other) => columnNumbers(layout, other).join() !== times && !isCounter(other),
  );
  const seconds = isCounter(column) ? (interval ?? unitSeconds(column)) : unitSeconds(column);
  return signals.length > 0 ? { column, seconds, signals } : undefined;
}

/** What marks the table as a spectrum analyser's trace, if anything does. */
export function fftEvidence(layout: Layout): string | undefined {
  const [first] = layout.columns;
  const last = layout.columns.at(-1) ?? first;
  const axis = layout.heading(first);
  const marks: [string | undefined, RegExp][] = [
    [axis.unit || layout.setting(/^horizontal units?$/i, first), /^[km]?hz$/i],
    [axis.name, /^(freq|frec|fréq)/i],
    [layout.heading(last).unit || layout.setting(/^vertical units?$/i, last), /^db/i],
    [layout.heading(last).name || layout.setting(/^source$/i, last), /\bfft/i],
  ];
  return marks.find(([text, mark]) => mark.test(text ?? ''))?.[0];
}
