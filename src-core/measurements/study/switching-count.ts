import { isSteppedBank, stepTotals } from '../../devices/steps';
import { isPassive, type Filter } from '../../devices/filter';
import type { Switchings } from '../../evaluation/types';
import { mean, nearest, sum } from '../../numerics/lists';
import { remembered } from '../../numerics/remembered';
import { shareOn, type OperatingState } from '../../operation/state';

/** How often each bank closes a step between one row and the next, with the fewest steps in for each total. */
export function countSwitchings(
  installed: Filter[],
  states: (OperatingState | undefined)[],
  rowsPerYear: number,
): Switchings[] {
  const solved = states.filter((state) => state !== undefined);
  return installed.filter(isPassive).flatMap((bank) => {
    const stepsKvar = isSteppedBank(bank) ? bank.stepsKvar : [bank.kvar];
    const totals = stepTotals(stepsKvar);
    const stepsAt = remembered(
      (share: number) => nearest(totals, share * bank.kvar, ({ kvar }) => kvar).steps,
    );
    const stepsIn = (state: OperatingState): number[] => stepsAt(shareOn(state, bank));
    const closings = stepsKvar.map(() => 0);
    for (let row = 1; row < solved.length; row++) {
      const before = stepsIn(solved[row - 1]);
      for (const step of stepsIn(solved[row])) if (!before.includes(step)) closings[step]++;
    }
    const perYear = (count: number): number => Math.round((count * rowsPerYear) / solved.length);
    // A controller takes equal steps in turn, so they share their closings.
    const ofEach = stepsKvar.map((kvar) => mean(closings.filter((_, step) => stepsKvar[step] === kvar)));
    const all = sum(closings);
    return all > 0
      ? [{ filter: bank.id, perYear: perYear(all), busiestStepPerYear: perYear(Math.max(...ofEach)) }]
      : [];
  });
}
