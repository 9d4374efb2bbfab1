import { grouped } from '../../numerics/grouped';
import { mean } from '../../numerics/lists';
import { UNIT_FACTORS, type Quantity, type Signal } from './column-meaning';
import type { MergedColumn } from './merge-tables';
import type { HeaderMeaning } from './read-header';
import { typical } from './statistics';

export type Column = MergedColumn & { meaning: HeaderMeaning };

export const meaningful = (columns: MergedColumn[]): Column[] =>
  columns.filter((column): column is Column => column.meaning !== null);

export const having = (columns: Column[], quantity: string): Column[] =>
  columns.filter(({ meaning }) => meaning.quantity === quantity);

export const usual = ({ values }: Column): number => typical(values.length, (row) => values[row]);

export const inBaseUnit = ({ values, meaning }: Column, row: number): number =>
  values[row] * UNIT_FACTORS[meaning.unit ?? '1'];

export const isRelative = ({ meaning }: Column): boolean => meaning.unit?.startsWith('%') ?? false;

/** The sets of columns that hold the same thing, whatever their statistic. */
export const setsOf = (columns: Column[]): Column[][] => [
  ...grouped(columns, (column) => {
    const { quantity, phase, order, unit } = column.meaning;
    return [quantity, phase, order, isRelative(column) && unit].join();
  }).values(),
];

/** The usual ratio of two columns, or another percentile of it. */
export const usualRatio = (over: Column, under: Column, percent?: number): number =>
  typical(under.values.length, (row) => inBaseUnit(over, row) / inBaseUnit(under, row), percent);

export function leaveOut(columns: MergedColumn[]): void {
  for (const column of columns) column.meaning = null;
}

export function meanOf(
  columns: Column[],
  quantity: Quantity,
  phase: string,
  order?: number,
): Column | undefined {
  return columns.find(
    ({ meaning }) =>
      meaning.quantity === quantity &&
      meaning.phase === phase &&
      meaning.order === order &&
      meaning.statistic === 'avg',
  );
}

/** The rms value or else the fundamental, in volts or amperes. */
export const sizeOf = (columns: Column[], signal: Signal, phase: string): Column | undefined =>
  meanOf(columns, signal, phase) ??
  meanOf(
    columns.filter((column) => column.meaning.unit && !isRelative(column)),
    `${signal}Harmonic`,
    phase,
    1,
  );

export interface PowerRatio {
  /** The logged power over volts times amperes: near 1 where the log is right. */
  at: (row: number) => number;
  /** The apparent power; or the active power, and perhaps the reactive. */
  powers: Column[];
  voltage: Column;
  /** False where one or two phases' currents stand for three. */
  hasEveryCurrent: boolean;
}

/** None where the log lacks a power, a voltage or a current. */
export function powerOverVoltAmperes(columns: Column[]): PowerRatio | undefined {
  const voltage = meanOf(columns, 'voltage', 'a') ?? meanOf(columns, 'voltage', 'ab');
  for (const phase of ['total', 'a']) {
    const phases = phase === 'total' ? ['a', 'b', 'c'] : [phase];
    const currents = phases.flatMap((own) => sizeOf(columns, 'current', own) ?? []);
    const [apparent, active, reactive] = (['apparentPower', 'activePower', 'reactivePower'] as const).map(
      (quantity) => meanOf(columns, quantity, phase),
    );
    if (!voltage || currents.length === 0 || (!apparent && !active)) continue;
    const powers = apparent ? [apparent] : [active, reactive].filter((part) => part !== undefined);
    const toPhase = voltage.meaning.phase === 'ab' ? Math.sqrt(3) : 1;
    const at = (row: number): number => {
      const amps = mean(currents.map((current) => inBaseUnit(current, row)));
      const voltAmperes = (phases.length * amps * inBaseUnit(voltage, row)) / toPhase;
      return Math.hypot(...powers.map((part) => inBaseUnit(part, row))) / voltAmperes;
    };
    return { at, powers, voltage, hasEveryCurrent: currents.length === phases.length };
  }
  return undefined;
}
