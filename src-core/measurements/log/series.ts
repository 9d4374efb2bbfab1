import { phrase, type Phrase } from '../../messages/phrase';
import { distinct } from '../../numerics/lists';
import { PHASES, triple, type Triple } from '../../numerics/sequence';
import type { KeptSeries, LogPhase, SeriesKind } from '../../project/measurement-schema';
import { DAY_MS } from '../tables/timestamp';
import { QUANTITIES } from './column-meaning';
import { percentile } from './statistics';

export type Series = Pick<KeptSeries, 'kind' | 'phase' | 'order' | 'dailyP99'> & { values: Float32Array };

/** A log in the program's own terms, whatever analyser wrote it. */
export interface TimeSeries {
  timesMs: Float64Array;
  intervalS: number;
  series: Series[];
}

export const SERIES_NAMES: Record<SeriesKind, { name: Phrase; unit: string }> = {
  voltageV: { name: QUANTITIES.voltage.name, unit: 'V' },
  currentA: { name: QUANTITIES.current.name, unit: 'A' },
  fundamentalV: { name: phrase('series:fundamentalVoltage'), unit: 'V' },
  harmonicVoltagePercent: { name: QUANTITIES.voltageHarmonic.name, unit: '%' },
  thdVPercent: { name: QUANTITIES.voltageThd.name, unit: '%' },
  harmonicCurrentA: { name: QUANTITIES.currentHarmonic.name, unit: 'A' },
  harmonicCurrentPercent: { name: QUANTITIES.currentHarmonic.name, unit: '%' },
  thdIPercent: { name: QUANTITIES.currentThd.name, unit: '%' },
  distortionCurrentA: { name: phrase('series:distortionCurrent'), unit: 'A' },
  kw: { name: QUANTITIES.activePower.name, unit: 'kW' },
  kvar: { name: QUANTITIES.reactivePower.name, unit: 'kvar' },
  displacementPowerFactor: { name: QUANTITIES.displacementPowerFactor.name, unit: '' },
  bankKvar: { name: QUANTITIES.bankReactivePower.name, unit: 'kvar' },
  bankSteps: { name: QUANTITIES.bankSteps.name, unit: '' },
};

const AVERAGED: SeriesKind[] = ['kw', 'kvar', 'bankKvar', 'bankSteps', 'displacementPowerFactor'];
const LINES = ['ab', 'bc', 'ca'] as const;

export const valuesOf = (
  log: TimeSeries,
  kind: SeriesKind,
  phase: LogPhase,
  order?: number,
): Float32Array | undefined =>
  log.series.find((series) => series.kind === kind && series.phase === phase && series.order === order)
    ?.values;

/** Ascending. The neutral's do not count. */
export const ordersOf = (log: TimeSeries, kind: SeriesKind): number[] =>
  distinct(
    log.series.flatMap((series) => (series.kind === kind && series.phase !== 'n' && series.order) || []),
  ).sort((a, b) => a - b);

/** Phases a, b and c, else the three lines. One that was not logged is taken to be like one that was. */
export function phasesOf(
  log: TimeSeries,
  kind: SeriesKind,
  order?: number,
): Triple<Float32Array> | undefined {
  for (const names of [PHASES, LINES]) {
    const found = names.map((phase) => valuesOf(log, kind, phase, order));
    const any = found.find(Boolean);
    if (any) return triple((phase) => found[phase] ?? any);
  }
  const all = valuesOf(log, kind, 'total', order);
  return all && [all, all, all];
}

/** A third of the three-phase power for each phase, or each phase's own. */
export function phasePowersOf(
  log: TimeSeries,
  kind: 'kw' | 'kvar' | 'bankKvar',
): Triple<Float32Array> | undefined {
  const total = valuesOf(log, kind, 'total');
  if (!total || PHASES.every((phase) => valuesOf(log, kind, phase))) return phasesOf(log, kind);
  const third = total.map((value) => value / 3);
  return [third, third, third];
}

export const sumOfPhases = ([a, b, c]: Triple<Float32Array>): Float32Array =>
  a.map((value, row) => value + b[row] + c[row]);

/** The largest phase in each row. */
export function worstPhaseOf(log: TimeSeries, kind: SeriesKind, order?: number): Float32Array | undefined {
  const phases = phasesOf(log, kind, order);
  return phases?.[0].map((value, row) => Math.max(value, phases[1][row], phases[2][row]));
}

/** The largest of the phases' 95th percentiles; NaN where it was not logged. */
export const highestP95 = (log: TimeSeries, kind: SeriesKind, order?: number): number =>
  Math.max(...(phasesOf(log, kind, order)?.map((values) => percentile(values, 95)) ?? [NaN]));

/** Of the orders that each row has; NaN in a row that has none. */
export function rootSumSquareByRow(orders: Float32Array[]): Float32Array | undefined {
  if (orders.length === 0) return undefined;
  const sums = new Float64Array(orders[0].length).fill(NaN);
  for (const values of orders)
    for (let row = 0; row < sums.length; row++)
      if (values[row] >= 0) sums[row] = (sums[row] || 0) + values[row] ** 2;
  return new Float32Array(sums.map(Math.sqrt));
}

/** The first row of each period on the clock, and the end. */
function periodStarts(timesMs: Float64Array, periodMs: number, slackMs: number): number[] {
  const period = (row: number): number => Math.floor((timesMs[row] + slackMs) / periodMs);
  const starts: number[] = [];
  for (let row = 0; row < timesMs.length; row++)
    if (row === 0 || period(row) !== period(row - 1)) starts.push(row);
  return [...starts, timesMs.length];
}

/** Longer intervals, as IEC 61000-4-30 forms them: the rms of magnitudes, and the mean of powers. */
export function aggregate(log: TimeSeries, intervalS: number): TimeSeries {
  if (log.intervalS >= intervalS) return log;
  const starts = periodStarts(log.timesMs, intervalS * 1000, log.intervalS * 250);
  const firstRows = starts.slice(0, -1);
  const series = log.series.map((one) => {
    const squared = !AVERAGED.includes(one.kind);
    const values = Float32Array.from(firstRows, (start, at) => {
      let [sum, count] = [0, 0];
      for (let row = start; row < starts[at + 1]; row++) {
        const value = one.values[row];
        if (Number.isNaN(value)) continue;
        sum += squared ? value * value : value;
        count++;
      }
      return squared ? Math.sqrt(sum / count) : sum / count;
    });
    return { ...one, values };
  });
  return { timesMs: Float64Array.from(firstRows, (row) => log.timesMs[row]), intervalS, series };
}

/** Row ranges of whole periods from the log's start and, for what is left over, one that ends at its end. */
export function periodsOf(timesMs: Float64Array, intervalS: number, days: number): [number, number][] {
  const periodMs = days * DAY_MS - intervalS * 500;
  const lastMs = timesMs[timesMs.length - 1];
  const periods: [number, number][] = [];
  for (let start = 0, row = 0; row < timesMs.length; row++) {
    if (timesMs[row] - timesMs[start] < periodMs) continue;
    periods.push([start, row]);
    start = row;
  }
  return [...periods, [timesMs.findIndex((ms) => lastMs - ms < periodMs), timesMs.length]];
}

/** The percentile in the worst of the periods; NaN where there are no values. */
export function worstPercentile(values: Float32Array, periods: [number, number][], percent: number): number {
  const found = periods
    .map(([start, end]) => percentile(values.subarray(start, end), percent))
    .filter((value) => !Number.isNaN(value));
  return found.length > 0 ? Math.max(...found) : NaN;
}
