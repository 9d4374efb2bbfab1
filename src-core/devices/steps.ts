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

/** Every total that the steps can make, ascending. With a `grainKvar`, those that round up alike are one. */
export function stepTotals(stepsKvar: number[], grainKvar = 0): StepTotal[] {
  const totals = new Map<number, StepTotal>();
  for (let bits = 0; bits < 2 ** stepsKvar.length; bits++) {
    const steps = [...stepsKvar.keys()].filter((step) => bits & (1 << step));
    const kvar = Number(steps.reduce((sum, step) => sum + stepsKvar[step], 0).toPrecision(12));
    const key = grainKvar > 0 ? Math.ceil(kvar / grainKvar) : kvar;
    const known = totals.get(key);
    const simplest = known && known.steps.length <= steps.length ? known : { kvar, steps };
    totals.set(key, { ...simplest, combinations: (known?.combinations ?? 0) + 1 });
  }
  return [...totals.values()].sort((a, b) => a.kvar - b.kvar);
}
