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
  const byKey = new Map<number, StepTotal>();
  for (const total of totals) {
    const known = byKey.get(keyOf(total.kvar));
    const simplest = known && known.steps.length <= total.steps.length ? known : total;
    byKey.set(keyOf(total.kvar), {
      ...simplest,
      combinations: (known?.combinations ?? 0) + total.combinations,
    });
  }
  return [...byKey.values()];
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
            kvar: Number((kvar + stepKvar).toPrecision(14)),
            steps: [...steps, step],
            combinations,
          })),
        ],
        (kvar) => Number(kvar.toPrecision(10)),
      ),
    [{ kvar: 0, steps: [], combinations: 1 }],
  );
  const totals = exact.map((total) => ({ ...total, kvar: Number(total.kvar.toPrecision(12)) }));
  return (grainKvar > 0 ? merged(totals, (kvar) => Math.ceil(kvar / grainKvar)) : totals).sort(
    (a, b) => a.kvar - b.kvar,
  );
}
