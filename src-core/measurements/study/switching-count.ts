import { isSteppedBank, stepTotals } from '../../devices/steps';
import { isPassive, type Filter } from '../../devices/filter';
import type { Switchings } from '../../evaluation/types';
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
    const stepsByShare = new Map<number, number[]>();
    const stepsIn = (state: OperatingState): number[] => {
      const share = shareOn(state, bank);
      const distance = ({ kvar }: { kvar: number }): number => Math.abs(kvar - share * bank.kvar);
      if (!stepsByShare.has(share))
        stepsByShare.set(share, totals.reduce((a, b) => (distance(b) < distance(a) ? b : a)).steps);
      return stepsByShare.get(share)!;
    };
    const closings = stepsKvar.map(() => 0);
    for (let row = 1; row < solved.length; row++) {
      const before = stepsIn(solved[row - 1]);
      for (const step of stepsIn(solved[row])) if (!before.includes(step)) closings[step]++;
    }
    const perYear = (count: number): number => Math.round((count * rowsPerYear) / solved.length);
    // A controller takes equal steps in turn, so they share their closings.
    const ofEach = stepsKvar.map((kvar) => {
      const alike = closings.filter((_, step) => stepsKvar[step] === kvar);
      return alike.reduce((a, b) => a + b) / alike.length;
    });
    const all = closings.reduce((a, b) => a + b);
    return all > 0
      ? [{ filter: bank.id, perYear: perYear(all), busiestStepPerYear: perYear(Math.max(...ofEach)) }]
      : [];
  });
}
