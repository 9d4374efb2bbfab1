import { cyclesOf } from '../diagnosis/study/waveforms';
import { mean } from '../numerics/lists';
import type { Phasors } from '../solver/solution';
import { ZERO } from '../numerics/complex';
import { toPhases, toSequences, triple, type Triple } from '../numerics/sequence';

/** One cycle in equal steps from 0° to 360°, in instantaneous amperes of phases a, b, c. */
export interface CompensatingWaveform {
  /** What the loads behind the filter draw. */
  loadA: Triple<number[]>;
  /** What the p-q theory asks the filter to draw, and what the supply is then left with. */
  compensatingA: Triple<number[]>;
  sourceA: Triple<number[]>;
  /** Of the compensating current, in the worst phase. */
  peakA: number;
  rmsA: number;
  neutralPeakA: number;
}

/** A cycle holds both of its ends. */
const meanOf = (cycle: number[]): number => mean(cycle.slice(1));
const peak = (cycle: number[]): number => Math.max(...cycle.map(Math.abs));

/**
 * The filter takes over the oscillating parts of p and q, `kvar` of the mean q, and with four wires the
 * zero-sequence current. As behind a phase-locked loop, the voltage is its positive-sequence fundamental.
 * This is the ideal: it cancels every order in full, and the unbalance too.
 */
export function compensatingWaveform(
  orders: number[],
  voltage: Phasors,
  loadCurrent: Phasors,
  filter: { wires: 3 | 4; kvar: number },
): CompensatingWaveform {
  const locked = toPhases([ZERO, toSequences(voltage[0])[1], ZERO]);
  const v = cyclesOf([1], [locked]);
  const loadA = cyclesOf(orders, loadCurrent);
  const each = (value: (at: number) => number): number[] => v[0].map((_, at) => value(at));
  // The voltages a quarter of a cycle behind. With them, p and q are the αβ products written in phases.
  const lagging = triple((phase) =>
    each((at) => (v[(phase + 1) % 3][at] - v[(phase + 2) % 3][at]) / Math.sqrt(3)),
  );
  const dot = (a: Triple<number[]>, b: Triple<number[]>): number[] =>
    each((at) => a[0][at] * b[0][at] + a[1][at] * b[1][at] + a[2][at] * b[2][at]);
  const squareVolts = meanOf(dot(v, v));
  const meanP = meanOf(dot(v, loadA));
  const leftQ = meanOf(dot(lagging, loadA)) - 1000 * filter.kvar;
  const zeroA = each((at) => (loadA[0][at] + loadA[1][at] + loadA[2][at]) / 3);
  const sourceA = triple((phase) =>
    each(
      (at) =>
        (meanP * v[phase][at] + leftQ * lagging[phase][at]) / squareVolts +
        (filter.wires === 4 ? 0 : zeroA[at]),
    ),
  );
  const compensatingA = triple((phase) => each((at) => sourceA[phase][at] - loadA[phase][at]));
  return {
    loadA,
    compensatingA,
    sourceA,
    peakA: Math.max(...compensatingA.map(peak)),
    rmsA: Math.max(...compensatingA.map((cycle) => Math.sqrt(meanOf(cycle.map((value) => value * value))))),
    neutralPeakA: filter.wires === 4 ? 3 * peak(zeroA) : 0,
  };
}
