import { say, type Message } from '../../messages/phrase';
import { LOG_PHASES, type LogPhase, type SeriesKind } from '../../project/measurement-schema';
import { thdOverFundamental } from '../angles/thd-reference';
import type { LogReading } from '../reading';
import { UNIT_FACTORS, type Quantity, type Signal } from './column-meaning';
import { rootSumSquareByRow, type Series, type TimeSeries } from './series';

/** In volts, amperes and watts; in percent of the fundamental; in percent of the rms. */
type Base = 'absolute' | '%' | '%r';
type Values = Float32Array;

/** Finds a reading's columns by what they hold, and gives the chosen rows of them. */
class Columns {
  constructor(
    private readonly reading: LogReading,
    readonly rows: Int32Array,
    private readonly notes: Message[],
  ) {}

  get(quantity: Quantity, phase: LogPhase, base: Base = 'absolute', order?: number): Values | undefined {
    const found = this.reading.columns.filter(
      ({ meaning }) =>
        meaning?.quantity === quantity &&
        meaning.phase === phase &&
        meaning.order === order &&
        (meaning.unit.startsWith('%') ? meaning.unit : 'absolute') === base,
    );
    const means = found
      .filter(({ meaning }) => meaning?.statistic === 'avg')
      .sort((a, b) => +b.byHand - +a.byHand);
    const chosen = means.length > 0 ? means : found.filter(({ meaning }) => meaning?.statistic === 'max');
    if (chosen.length === 0) return undefined;
    if (means.length === 0) this.noteOnce(say('log.maximaUsed', { column: chosen[0].header }));
    const [values, ...others] = chosen.map((column) => {
      const factor = UNIT_FACTORS[column.meaning?.unit ?? '1'];
      return this.make((at) => column.values[this.rows[at]] * factor);
    });
    others.forEach((other, at) => {
      // Under two names it is either one quantity in successive files, or two meters.
      if (other.some((value, row) => value + values[row] >= -Infinity))
        this.noteOnce(say('log.sameMeaning', { used: chosen[0].header, ignored: chosen[at + 1].header }));
      else other.forEach((value, row) => Number.isNaN(value) || (values[row] = value));
    });
    return values;
  }

  orders(quantity: Quantity, phase: LogPhase): number[] {
    const orders = this.reading.columns.flatMap(
      ({ meaning }) => (meaning?.quantity === quantity && meaning.phase === phase && meaning.order) || [],
    );
    return [...new Set(orders)].filter((order) => order > 1).sort((a, b) => a - b);
  }

  make(value: (row: number) => number): Values {
    const values = new Float32Array(this.rows.length);
    for (let row = 0; row < values.length; row++) {
      const found = value(row);
      values[row] = Number.isFinite(found) ? found : NaN;
    }
    return values;
  }

  private noteOnce(message: Message): void {
    if (!this.notes.some(({ code }) => code === message.code)) this.notes.push(message);
  }
}

interface Distortion {
  rms?: Values;
  fundamental?: Values;
  thdPercent?: Values;
  /** Each in the base that it was logged in, but never over the rms. */
  orders: { order: number; values: Values; inPercent: boolean }[];
}

/** One phase's harmonics, with the fundamental and the THD worked out where the log lacks them. */
function distortionOf(columns: Columns, signal: Signal, phase: LogPhase, nominal?: number): Distortion {
  const harmonic = `${signal}Harmonic` as const;
  const preferred: Base[] = signal === 'current' ? ['absolute', '%', '%r'] : ['%', 'absolute', '%r'];
  const logged = columns.orders(harmonic, phase).flatMap((order) => {
    for (const base of preferred) {
      const values = columns.get(harmonic, phase, base, order);
      if (values) return [{ order, base, values }];
    }
    return [];
  });
  const total = (base: Base): Values | undefined => {
    const parts = logged.filter((entry) => entry.base === base).map(({ values }) => values);
    return columns.get(`${signal}Thd`, phase, base) ?? rootSumSquareByRow(parts);
  };
  const [ofFundamental, ofRms, absolute] = [total('%'), total('%r'), total('absolute')];
  const relative = ofFundamental ?? (ofRms && columns.make((row) => thdOverFundamental(ofRms[row])));
  const rms = columns.get(signal, phase);
  const fromRms = (values: Values) => (row: number) =>
    relative
      ? values[row] / Math.hypot(1, relative[row] / 100)
      : Math.sqrt(values[row] ** 2 - (absolute?.[row] ?? 0) ** 2);
  const fundamental = columns.get(harmonic, phase, 'absolute', 1) ?? (rms && columns.make(fromRms(rms)));
  const reference = (row: number): number => fundamental?.[row] ?? nominal ?? NaN;
  const thdPercent = relative ?? (absolute && columns.make((row) => (100 * absolute[row]) / reference(row)));
  const orders = logged.map(({ order, base, values }) => ({
    order,
    inPercent: base !== 'absolute',
    values:
      base === '%r' && relative
        ? columns.make((row) => values[row] * Math.hypot(1, relative[row] / 100))
        : values,
  }));
  return { rms, fundamental, thdPercent, orders };
}

function seriesOfPhase(columns: Columns, phase: LogPhase, busVoltageV: number): Series[] {
  const series: Series[] = [];
  const add = (kind: SeriesKind, values: Values | undefined, order?: number): void => {
    if (values?.some((value) => !Number.isNaN(value)))
      series.push({ kind, phase, ...(order && { order }), values });
  };
  const nominalV = phase.length === 2 ? busVoltageV : busVoltageV / Math.sqrt(3);
  // The neutral's voltage has no fundamental to be a percentage of.
  const voltage = phase === 'n' ? { orders: [] } : distortionOf(columns, 'voltage', phase, nominalV);
  add('voltageV', voltage.rms);
  add('fundamentalV', voltage.fundamental);
  add('thdVPercent', voltage.thdPercent);
  for (const { order, values, inPercent } of voltage.orders)
    add(
      'harmonicVoltagePercent',
      inPercent
        ? values
        : columns.make((row) => (100 * values[row]) / (voltage.fundamental?.[row] ?? nominalV)),
      order,
    );

  const { rms, fundamental, thdPercent, orders } = distortionOf(columns, 'current', phase);
  const inAmperes = (percent: Values | undefined): Values | undefined =>
    percent && fundamental && columns.make((row) => (percent[row] * fundamental[row]) / 100);
  add('currentA', rms);
  add('harmonicCurrentA', fundamental, 1);
  add('thdIPercent', thdPercent);
  const amperes = orders.flatMap(({ order, values, inPercent }) => {
    const found = inPercent ? inAmperes(values) : values;
    add(found ? 'harmonicCurrentA' : 'harmonicCurrentPercent', found ?? values, order);
    return found ? [found] : [];
  });
  add('distortionCurrentA', inAmperes(thdPercent) ?? rootSumSquareByRow(amperes));

  const kilo = (quantity: Quantity): Values | undefined =>
    columns.get(quantity, phase)?.map((value) => value / 1000);
  const factor = (quantity: Quantity): Values | undefined =>
    columns.get(quantity, phase) ?? columns.get(quantity, phase, '%')?.map((value) => value / 100);
  const [kw, kva] = [kilo('activePower'), kilo('apparentPower')];
  const trueFactor = factor('powerFactor') ?? (kw && kva && columns.make((row) => kw[row] / kva[row]));
  add('kw', kw);
  const [lagging, leading] = [kilo('inductivePower'), kilo('capacitivePower')];
  const net = (row: number): number => {
    const parts = [lagging?.[row] ?? NaN, leading?.[row] ?? NaN];
    return parts.every(Number.isNaN) ? NaN : Math.abs(parts[0] || 0) - Math.abs(parts[1] || 0);
  };
  // A capacitive column alone says nothing of the hours in which the load lags.
  add('kvar', kilo('reactivePower') ?? (lagging && columns.make(net)));
  add('bankKvar', kilo('bankReactivePower')?.map(Math.abs));
  add('bankSteps', columns.get('bankSteps', phase));
  // The true power factor is cos φ over √(1 + THD²).
  add(
    'displacementPowerFactor',
    factor('displacementPowerFactor') ??
      (trueFactor &&
        columns.make((row) =>
          Math.min(1, Math.abs(trueFactor[row]) * Math.hypot(1, (thdPercent?.[row] ?? 0) / 100)),
        )),
  );
  return series;
}

/** Those rows of a reading, in the units that the project keeps. */
export function toSeries(
  reading: LogReading,
  rows: Int32Array,
  busVoltageV: number,
  notes: Message[],
): TimeSeries {
  const columns = new Columns(reading, rows, notes);
  return {
    timesMs: Float64Array.from(rows, (row) => reading.timesMs[row]),
    intervalS: reading.intervalS,
    series: LOG_PHASES.flatMap((phase) => seriesOfPhase(columns, phase, busVoltageV)),
  };
}
