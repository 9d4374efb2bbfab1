import { phrase, type Phrase } from '../messages/phrase';
import type { Limits } from '../project/project';
import type { StatisticalRule } from './statistics';

export interface OrderLimit {
  order: number;
  percent: number;
  unconfirmed: boolean;
}

/** A limit on the root sum of squares of several orders. */
export interface TotalLimit {
  code: string;
  name: Phrase;
  orders: number[];
  percent: number;
  unconfirmed: boolean;
}

/** One row or column of a standard: in % of the fundamental voltage, or of the demand current. */
export interface LimitCurve {
  /** The edition, the table and the row. */
  table: Phrase;
  orders: OrderLimit[];
  totals: TotalLimit[];
}

export interface Standard {
  name: Phrase;
  /** How measured values are held to it. */
  statistics: StatisticalRule[];
  /** It holds at every bus, not only where the site meets the utility. */
  everyBus?: boolean;
  /** The line voltages that it is written for. Outside them it is still applied, with a warning. */
  scopeV?: [low: number, high: number];
  /** Null where the standard has no table for that voltage. */
  voltage(voltageV: number): LimitCurve | null;
  current?(voltageV: number, iscOverIl: number, share?: Limits['emissionShare']): LimitCurve | null;
  /** Factors on the current limits of a multi-pulse rectifier's own orders, the highest first. */
  pulseAllowances?: { pulses: number; factor: number; unconfirmed: boolean }[];
}

export const ordersFrom = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);

export const orderLimits = (
  highestOrder: number,
  percentAt: (order: number) => number,
  isUnconfirmed: (order: number) => boolean = () => false,
): OrderLimit[] =>
  ordersFrom(2, highestOrder).map((order) => ({
    order,
    percent: percentAt(order),
    unconfirmed: isUnconfirmed(order),
  }));

/** On all orders together: the voltage's THD, or the current's TDD. */
export function totalLimit(
  code: 'thdV' | 'tdd',
  percent: number,
  highestOrder: number,
  unconfirmed = false,
): TotalLimit {
  return { code, name: phrase(`terms:${code}`), orders: ordersFrom(2, highestOrder), percent, unconfirmed };
}

export const tableName = (edition: string, table: string, row: string): Phrase =>
  phrase('curve:table', { edition, table, row });
