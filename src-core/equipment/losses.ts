import { neutralRms, phaseMagnitudes, rootSumSquare, spectrumOf } from '../solver/spectrum';
import { isInSeries, isPassive, unitKind, type Filter, type PassiveFilter } from '../devices/filter';
import { ARM_A, ladderResponse, R, RESPONSE_SIZE, XL } from '../devices/ladder';
import { passiveLadder } from '../devices/passive-kinds';
import { shareOn } from '../operation/state';
import type { Phasors, Solution } from '../solver/solution';
import { threePhasePower, triple } from '../numerics/sequence';
import type { DesignRules } from '../project/commercial-schema';
import { busVoltageV, settingOf, type Project } from '../project/project';

// `circuitW` is Σ Re(V·I*) over phases and orders: what the resistances of the model take.

export const passiveLossW = (rules: DesignRules, kvar: number, circuitW: number): number =>
  circuitW + rules.capacitorLossWPerKvar * kvar;

/** Only arm A ever holds a reactor with no resistance. */
export const hasIdealReactor = (ladder: Float64Array): boolean =>
  ladder[ARM_A + XL] > 0 && ladder[ARM_A + R] === 0;

/** The winding of a damped filter's reactor, which the circuit takes as ideal. `rmsA` is the busiest phase's. */
export const idealReactorLossW = (rules: DesignRules, order: number, xlOhm: number, rmsA: number): number =>
  (3 * rmsA * rmsA * order * xlOhm) / rules.dampedReactorQ;

function dampedReactorLossW(
  project: Project,
  filter: PassiveFilter,
  orders: number[],
  current: Phasors,
): number {
  const ladder = passiveLadder(filter, busVoltageV(project, filter.bus));
  if (!hasIdealReactor(ladder)) return 0;
  const shares = orders.map((order) => {
    const response = new Float64Array(RESPONSE_SIZE);
    ladderResponse(ladder, 0, order, order, response, 0);
    return response[2];
  });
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
  const circuitW = current.reduce((sum, phases, at) => sum + threePhasePower(voltage[at], phases).re, 0);
  if (!isPassive(filter)) {
    const rmsA = Math.max(...spectrumOf(solution.orders, current).rms);
    return unitKind(filter).lossW(filter, settingOf(project, filter), rmsA, circuitW);
  }
  const stepsIn = { ...filter, kvar: filter.kvar * shareOn(solution.state, filter) };
  return (
    passiveLossW(rules, stepsIn.kvar, circuitW) +
    dampedReactorLossW(project, stepsIn, solution.orders, current)
  );
}

/** `solutions` has one for each of the project's scenarios, in their order. */
export function yearlyKwh(
  project: Project,
  solutions: Solution[],
  watts: (solution: Solution) => number,
): number {
  return solutions.reduce(
    (sum, solution, at) => sum + (project.scenarios[at].hoursPerYear * watts(solution)) / 1000,
    0,
  );
}

export const filterLossKwhPerYear = (project: Project, solutions: Solution[], filter: Filter): number =>
  yearlyKwh(project, solutions, (solution) => filterLossW(project, solution, filter));
