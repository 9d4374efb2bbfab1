import { sum, sumOf } from '../numerics/lists';
import { neutralRms, phaseMagnitudes, rootSumSquare, totalsOf } from '../solver/spectrum';
import { isInSeries, isPassive, unitKind, type Filter, type PassiveFilter } from '../devices/filter';
import { ARM_A, ladderAt, R, XL } from '../devices/ladder';
import { passiveLadder } from '../devices/passive-kinds';
import { shareOn } from '../operation/state';
import type { Phasors, Solution } from '../solver/solution';
import { threePhasePower, triple } from '../numerics/sequence';
import type { DesignRules } from '../project/commercial-schema';
import { busVoltageV, settingOf, SUPPLY, type Project } from '../project/project';

// `circuitW` is Σ Re(V·I*) over phases and orders: what the resistances of the model take.

export const passiveLossW = (rules: DesignRules, kvar: number, circuitW: number): number =>
  circuitW + rules.capacitorLossWPerKvar * kvar;

/** Only arm A ever holds a reactor with no resistance. */
export const hasIdealReactor = (ladder: Float64Array): boolean =>
  ladder[ARM_A + XL] > 0 && ladder[ARM_A + R] === 0;

/** Of a reactor's winding. The circuit takes a damped filter's as ideal, but it has the rules' X/R at the tuned order. */
export const windingOhmOf = (rules: DesignRules, order: number, xlOhm: number, inCircuitOhm = 0): number =>
  inCircuitOhm || (order * xlOhm) / rules.dampedReactorQ;

/** `rmsA` is the busiest phase's. */
export const windingLossW = (windingOhm: number, rmsA: number): number => 3 * windingOhm * rmsA * rmsA;

export const idealReactorLossW = (rules: DesignRules, order: number, xlOhm: number, rmsA: number): number =>
  windingLossW(windingOhmOf(rules, order, xlOhm), rmsA);

/** In the transformers and cables. */
export const branchLossW = ({ branches }: Solution): number =>
  sum([...branches].flatMap(([id, { lossesW }]) => (id === SUPPLY ? [] : lossesW)));

function dampedReactorLossW(
  project: Project,
  filter: PassiveFilter,
  orders: number[],
  current: Phasors,
): number {
  const ladder = passiveLadder(filter, busVoltageV(project, filter.bus));
  if (!hasIdealReactor(ladder)) return 0;
  const shares = orders.map((order) => ladderAt(ladder, order).shareIn(ARM_A));
  const rmsA = triple((phase) =>
    rootSumSquare(phaseMagnitudes(current, phase).map((amps, at) => amps * shares[at])),
  );
  return idealReactorLossW(project.designRules, filter.order!, ladder[ARM_A + XL], Math.max(...rmsA));
}

export function filterLossW(project: Project, solution: Solution, filter: Filter): number {
  if (isInSeries(filter)) {
    const branch = solution.branches.get(filter.branch);
    if (!branch || shareOn(solution.state, filter) === 0) return 0;
    return unitKind(filter).lossW(filter, settingOf(project, filter), neutralRms(branch.current), 0);
  }
  const current = solution.filters.get(filter.id);
  if (!current || solution.deadBuses.includes(filter.bus)) return 0;
  const rules = project.designRules;
  const voltage = solution.buses.get(filter.bus)!;
  const circuitW = sumOf(current, (phases, at) => threePhasePower(voltage[at], phases).re);
  if (!isPassive(filter)) {
    const rmsA = Math.max(...totalsOf(current).rms);
    return unitKind(filter).lossW(filter, settingOf(project, filter), rmsA, circuitW);
  }
  const stepsIn = { ...filter, kvar: filter.kvar * shareOn(solution.state, filter) };
  return (
    passiveLossW(rules, stepsIn.kvar, circuitW) +
    dampedReactorLossW(project, stepsIn, solution.orders, current)
  );
}

/** `solutions` has one for each of the project's scenarios, in their order. */
export const yearlyKwh = (
  project: Project,
  solutions: Solution[],
  watts: (solution: Solution, at: number) => number,
): number =>
  sumOf(solutions, (solution, at) => (project.scenarios[at].hoursPerYear * watts(solution, at)) / 1000);

export const filterLossKwhPerYear = (project: Project, solutions: Solution[], filter: Filter): number =>
  yearlyKwh(project, solutions, (solution) => filterLossW(project, solution, filter));
