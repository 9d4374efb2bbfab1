import type { Phasors } from '../../solver/solution';
import type { Complex } from '../../numerics/complex';
import { toSequences, triple, type Triple } from '../../numerics/sequence';
import type { Waveforms } from './study-result';

/** Half a degree apart: seven to a cycle of order 100. */
const SAMPLES = 720;
const COSINES = Float64Array.from({ length: SAMPLES }, (_, at) => Math.cos((2 * Math.PI * at) / SAMPLES));
const SINES = Float64Array.from({ length: SAMPLES }, (_, at) => Math.sin((2 * Math.PI * at) / SAMPLES));

/** √2·Σ Re(X_h·e^(jhωt)) over one cycle, with both of its ends. */
export function sampleCycle(orders: number[], phasors: Complex[]): Float64Array {
  const samples = new Float64Array(SAMPLES + 1);
  phasors.forEach(({ re, im }, index) => {
    if (re === 0 && im === 0) return;
    for (let at = 0, turn = 0; at <= SAMPLES; at++, turn = (turn + orders[index]) % SAMPLES)
      samples[at] += Math.SQRT2 * (re * COSINES[turn] - im * SINES[turn]);
  });
  return samples;
}

/** One cycle of each of three phases, or sequences. */
export const cyclesOf = (orders: number[], phasors: Phasors): Triple<number[]> =>
  triple((index) => [
    ...sampleCycle(
      orders,
      phasors.map((parts) => parts[index]),
    ),
  ]);

export function waveformsOf(orders: number[], phasors: Phasors, frequencyHz: number): Waveforms {
  const sequences = cyclesOf(orders, phasors.map(toSequences));
  return {
    timeMs: Array.from({ length: SAMPLES + 1 }, (_, at) => (1000 * at) / SAMPLES / frequencyHz),
    phases: cyclesOf(orders, phasors),
    sequences,
    neutral: sequences[0].map((value) => 3 * value),
  };
}
