import { grouped } from '../numerics/grouped';
import { leastBy, sumOf } from '../numerics/lists';
import { toFigures } from '../numerics/rounding';
import { isPassive, type Filter, type PassiveFilter } from './filter';

export type SteppedBank = PassiveFilter & { stepsKvar: number[] };

export const isSteppedBank = (filter: Filter): filter is SteppedBank =>
  isPassive(filter) && filter.stepsKvar !== undefined;

export interface StepTotal {
  kvar: number;
  /** Indices into `stepsKvar` of the fewest steps that make up `kvar`. */
  steps: number[];
  /** How many combinations of steps make up `kvar`: they are all the same circuit. */
  combinations: number;
}

function merged(totals: StepTotal[], keyOf: (kvar: number) => number): StepTotal[] {
  return [...grouped(totals, ({ kvar }) => keyOf(kvar)).values()].map((alike) => ({
    ...leastBy(alike, ({ steps }) => steps.length)!,
    combinations: sumOf(alike, ({ combinations }) => combinations),
  }));
}

/** Every total that the steps can make, ascending. With a `grainKvar`, those that round up alike are one. */
export function stepTotals(stepsKvar: number[], grainKvar = 0): StepTotal[] {
  // Step by step, so that the work goes with the number of totals and not of combinations.
  const exact = stepsKvar.reduce<StepTotal[]>(
    (before, stepKvar, step) =>
      merged(
        [
          ...before,
          ...before.map(({ kvar, steps, combinations }) => ({
            kvar: toFigures(kvar + stepKvar, 14),
            steps: [...steps, step],
            combinations,
          })),
        ],
        (kvar) => toFigures(kvar, 10),
      ),
    [{ kvar: 0, steps: [], combinations: 1 }],
  );
  const totals = exact.map((total) => ({ ...total, kvar: toFigures(total.kvar, 12) }));
  return (grainKvar > 0 ? merged(totals, (kvar) => Math.ceil(kvar / grainKvar)) : totals).sort(
    (a, b) => a.kvar - b.kvar,
  );
}
