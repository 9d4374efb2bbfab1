import type { Phasors } from './solution';
import { abs } from '../numerics/complex';
import { toSequences, triple, type Sequence, type Triple } from '../numerics/sequence';

/** Below this, in volts or amperes, there is no fundamental to take a ratio to. */
const LEAST_FUNDAMENTAL = 1e-6;

/** Rms magnitudes of phases a, b, c, in volts or amperes. */
export interface Spectrum3 {
  rms: Triple<number>;
  thdPercent: Triple<number>;
  orders: Record<string, Triple<number>>;
}

export const rootSumSquare = (values: number[]): number =>
  Math.sqrt(values.reduce((sum, value) => sum + value * value, 0));

export const percentOf = (value: number, fundamental: number): number =>
  fundamental < LEAST_FUNDAMENTAL ? 0 : (100 * value) / fundamental;

export const phaseMagnitudes = (phasors: Phasors, phase: Sequence): number[] =>
  phasors.map((phases) => abs(phases[phase]));

/** `magnitudes` starts with the fundamental. */
const thdPercent = (magnitudes: number[]): number =>
  percentOf(rootSumSquare(magnitudes.slice(1)), magnitudes[0]);

export const worstThdPercent = (phasors: Phasors): number =>
  Math.max(...triple((phase) => thdPercent(phaseMagnitudes(phasors, phase))));

/** The rms of 3I₀, order 1 included. */
export const neutralRms = (phasors: Phasors): number =>
  3 * rootSumSquare(phasors.map((phases) => abs(toSequences(phases)[0])));

export function totalsOf(phasors: Phasors): Omit<Spectrum3, 'orders'> {
  const magnitudes = triple((phase) => phaseMagnitudes(phasors, phase));
  return {
    rms: triple((phase) => rootSumSquare(magnitudes[phase])),
    thdPercent: triple((phase) => thdPercent(magnitudes[phase])),
  };
}

export const spectrumOf = (orders: number[], phasors: Phasors): Spectrum3 => ({
  ...totalsOf(phasors),
  orders: Object.fromEntries(orders.map((order, at) => [order, triple((phase) => abs(phasors[at][phase]))])),
});
