import { STANDARD_DETUNING_PERCENT } from '../devices/detuning';
import { isPassive, type FilterEntry } from '../devices/filter';
import { sum } from '../numerics/lists';
import { installedFilters, type Option, type Project } from '../project/project';
import { peakKvarAt } from './starting-filter';

const USUAL_RATIO = [1, 2, 2, 2];
const USUAL_STEPS_KVAR = [2.5, 5, 10, 12.5, 25, 50, 75, 100];
/** Of the loads' kvar, about what a target of 0.97 takes. */
const CORRECTED_SHARE = 0.7;

/** Steps in the usual ratio that add up to that kvar. */
export const usualSteps = (kvar: number): number[] =>
  USUAL_RATIO.map((each) => Number(((each * kvar) / sum(USUAL_RATIO)).toPrecision(6)));

/** A first guess at an automatic detuned bank for that bus, in round steps. */
export function startingBank(project: Project, option: Option, bus: string): FilterEntry {
  const banks = installedFilters(project, option)
    .filter(isPassive)
    .filter((each) => each.bus === bus);
  const peakKvar = peakKvarAt(project, bus);
  const wantedKvar = Math.max(
    CORRECTED_SHARE * peakKvar - banks.reduce((sum, { kvar }) => sum + kvar, 0),
    peakKvar / 4,
  );
  const unitKvar =
    USUAL_STEPS_KVAR.find((kvar) => 11 * kvar >= wantedKvar) ?? 50 * Math.ceil(wantedKvar / 11 / 50);
  const doubles = Math.max(1, Math.ceil((wantedKvar / unitKvar - 1) / 2));
  return {
    id: 'bank',
    kind: 'tuned',
    bus,
    kvar: unitKvar * (1 + 2 * doubles),
    detuningPercent: STANDARD_DETUNING_PERCENT[0],
    stepsKvar: [unitKvar, ...Array<number>(doubles).fill(2 * unitKvar)],
    control: { ...banks.find(({ control }) => control)?.control },
  };
}
