import { amperes, tangentOf } from '../../devices/quantities';
import { stepTotals } from '../../devices/steps';
import { HIGHEST_LOW_VOLTAGE_V, catalogueOf } from '../../equipment/catalogue';
import { powerFactor } from '../../equipment/power-factor';
import { chooseTotal, type Power } from '../../operation/controller';
import type { Project } from '../../project/project';
import type { Host } from './hosts';

/** The usual ratios of steps. The last of each repeats. */
const RATIOS = [[1], [1, 2], [1, 1, 2], [1, 2, 4]];
const MOST_STEPS = 12;
/** How many times its smallest step a bank is. At medium voltage each step is a breaker, so there are fewer. */
const LEVELS = { low: [6, 24], medium: [2, 8] };
/** What the usual low-voltage capacitor contactor switches: 100 kvar at 400 V. */
const LARGEST_STEP_A = 150;
/** Sizes that are made to order, in each decade. */
const ROUND_SIZES = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5];
/** For the network's tolerances, which move the voltage a little. */
const SLACK = 0.01;
const LOWEST_TARGET = 0.9;

/** A bank's net kvar at its bus, over its capacitors' kvar at that same voltage. */
export const reactorGain = (order?: number): number => (order ? order ** 2 / (order ** 2 - 1) : 1);

/** The smallest steps that can be bought, in net kvar: one or two capacitors of the catalogue, or round sizes. */
function smallestSteps(
  project: Project,
  { voltageV, mostKvar }: Host,
  ratedVoltageV: number,
  order?: number,
): number[] {
  const { kvarStep } = project.search;
  const cans = catalogueOf(project).capacitorUnits.filter((unit) => unit.ratedVoltageV === ratedVoltageV);
  if (kvarStep === undefined && cans.length > 0) {
    const rated = new Set(cans.flatMap(({ kvar }) => [kvar, ...cans.map((other) => kvar + other.kvar)]));
    return [...rated].map((kvar) => kvar * (voltageV / ratedVoltageV) ** 2 * reactorGain(order));
  }
  const decade = 10 ** Math.floor(Math.log10(mostKvar));
  const round = [0.01, 0.1, 1].flatMap((part) => ROUND_SIZES.map((size) => size * part * decade));
  return kvarStep ? [...new Set(round.map((kvar) => kvarStep * Math.ceil(kvar / kvarStep)))] : round;
}

/** Every table of steps, in the usual ratios, that the host's load could use. */
export function stepTables(project: Project, host: Host, ratedVoltageV: number, order?: number): number[][] {
  const isLow = host.voltageV <= HIGHEST_LOW_VOLTAGE_V;
  const [fewest, most] = LEVELS[isLow ? 'low' : 'medium'];
  const contactorKvar = isLow ? LARGEST_STEP_A / amperes(1, host.voltageV) : Infinity;
  const largestKvar = Math.max(contactorKvar, host.mostKvar / (MOST_STEPS - 3));
  const patterns = RATIOS.flatMap((ratio) =>
    Array.from({ length: MOST_STEPS + 1 - ratio.length }, (_, more) => [
      ...ratio,
      ...Array<number>(more).fill(ratio.at(-1)!),
    ]),
  );
  return smallestSteps(project, host, ratedVoltageV, order).flatMap((unitKvar) =>
    patterns
      .filter((pattern) => {
        const levels = pattern.reduce((sum, each) => sum + each, 0);
        const fits = levels * unitKvar <= 1.2 * host.mostKvar && pattern.at(-1)! * unitKvar <= largestKvar;
        return fits && levels >= fewest && levels <= most;
      })
      .map((pattern) => pattern.map((each) => each * Number(unitKvar.toPrecision(6)))),
  );
}

/** The least and the most that a bank gives as its parts drift, over what it gives with exact ones. */
function driftOf({ tolerances }: Project, order?: number): number[] {
  return [0, 1].map((end) => {
    const [c, l] = [
      1 + tolerances.capacitancePercent[end] / 100,
      1 + tolerances.inductancePercent[end] / 100,
    ];
    return (c * reactorGain(order && order / Math.sqrt(c * l))) / reactorGain(order) + (end ? SLACK : -SLACK);
  });
}

const reaches = ({ kw, kvar }: Power, goal: number): boolean => kvar <= 0 || powerFactor(kw, kvar) >= goal;

/** Whether a bank of that size is enough for that power factor in every scenario. */
export function reachesGoal(
  project: Project,
  { readings }: Host,
  kvar: number,
  goal: number,
  order?: number,
): boolean {
  const [low] = driftOf(project, order);
  return readings.every((read) => reaches(read(low * kvar), goal));
}

/**
 * The targets from `goal` up with which a controller of these steps keeps the project's power factor in every
 * scenario and never leads, however the parts drift. The verdict has the last word.
 */
export function workingTargets(
  project: Project,
  host: Host,
  stepsKvar: number[],
  goal: number,
  order?: number,
): number[] {
  const { minPowerFactor = 0, allowLeading } = project.limits;
  const [low, high] = driftOf(project, order);
  const totals = stepTotals(stepsKvar).map(({ kvar }) => kvar);
  const first = Math.ceil(100 * Math.max(goal, minPowerFactor, LOWEST_TARGET) - 1e-9);
  return Array.from({ length: 101 - first }, (_, step) => (first + step) / 100).filter((target) =>
    host.readings.every((read) => {
      const kvarOn = totals[chooseTotal((total) => read(totals[total]), totals.length, tangentOf(target))];
      const leads = kvarOn > 0 && !allowLeading && read(high * kvarOn).kvar < 0;
      return reaches(read(low * kvarOn), minPowerFactor) && !leads;
    }),
  );
}
