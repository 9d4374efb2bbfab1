import { capacitorLimits } from '../../equipment/capacitor-duty';
import { isActive, isPassive, isUnit, unitKind } from '../../devices/filter';
import { LADDER_SIZE, SERIES, XC } from '../../devices/ladder';
import { busOf, busVoltageV, installedFilters, settingOf, SUPPLY, type Option } from '../../project/project';
import type { StateKind } from '../../operation/state';
import { allowanceRequirements } from '../../requirements/limits';
import { steeringSlope, type Requirement } from '../../requirements/requirement';
import { isDistortion } from '../../solver/measure';
import type { Plan } from '../plan';
import { placeKey, type DesignProblem } from '../problem';
import { CapacitorMeasures } from './capacitor-measures';
import { allowedFor, type Goal } from './goal';
import type { MeasureList } from './plan-model';
import { dutyMeasure } from '../../equipment/sizing';

/** Something that must hold at every point of the box. */
export interface Constraint {
  /** A `limit` may give way in a nearest miss; a `duty` never does; `distortion` is the goal's own. */
  role: 'limit' | 'duty' | 'distortion';
  /** The measures to climb to find where it is worst. With only one, it rises with that. */
  measures: number[];
  /** The rating that it is a share of, where the search chooses that. */
  rating?: { owner: object; field: string };
  /** Its ratio, which fails above 1, is base + slope·measure, unless it has a `ratio` of its own. */
  base: number;
  slope: number;
  ratio?(values: Float64Array, ladders: Float64Array, kind: StateKind): number;
}

/** All have one shape, which the search reads the faster for. */
const constraintOf = (
  role: Constraint['role'],
  measures: number[],
  { base = 0, slope = 0, ratio, rating }: Partial<Constraint>,
): Constraint => ({ role, measures, base, slope, ratio, rating });

export const ratioOf = (
  constraint: Constraint,
  values: Float64Array,
  ladders: Float64Array,
  kind: StateKind,
): number =>
  constraint.ratio
    ? constraint.ratio(values, ladders, kind)
    : constraint.base + constraint.slope * values[constraint.measures[0]];

function limitConstraint(
  requirement: Requirement,
  list: MeasureList,
  goal: Goal,
  allowed: number,
): Constraint {
  const { measure, gateSlope } = requirement;
  const at = list.add(measure);
  const limit = requirement.limit * (isDistortion(measure) ? allowed : 1);
  const slope = steeringSlope({ ...requirement, limit }, goal.minimise === 'worstRatio');
  // Nothing else may give way for the margin's sake.
  const givesWay = gateSlope === 0 && (allowed === 1 || isDistortion(measure));
  return constraintOf(givesWay ? 'limit' : 'duty', [at], { base: 1 - limit * slope, slope });
}

function equipmentConstraints(
  { project }: DesignProblem,
  plan: Plan,
  option: Option,
  list: MeasureList,
): Constraint[] {
  const { normal, contingency } = capacitorLimits(project.designRules);
  const installed = installedFilters(project, option);
  /** A plan's devices end each list of what is installed. */
  const planned = <Device>(devices: Device[], all: unknown[], index: number): Device | undefined =>
    devices[index - all.length + devices.length];
  const capacitors = installed.filter(isPassive).map((filter, device, all): Constraint => {
    const stresses = new CapacitorMeasures(list, filter.id, SERIES + XC);
    const at = device * LADDER_SIZE + SERIES + XC;
    const branch = planned(plan.branches, all, device);
    if (!branch) {
      const ratedV = filter.ratedVoltageV ?? busVoltageV(project, filter.bus);
      const inService = option.filters.includes(filter) ? normal : contingency;
      return constraintOf('limit', stresses.measures, {
        ratio: (values, ladders, kind) =>
          stresses.ratio(kind === 'stage' ? contingency : inService, ladders[at], ratedV, values),
      });
    }
    return constraintOf('duty', stresses.measures, {
      rating: { owner: branch, field: 'ratedVoltageV' },
      ratio: (values, ladders, kind) =>
        stresses.leastVoltageV(kind === 'stage' ? contingency : normal, ladders[at], values) /
        branch.ratedVoltageV,
    });
  });
  const units = installed.filter(isUnit).flatMap((filter): Constraint[] => {
    const { capacityA, overload } = unitKind(filter);
    const isNew = option.filters.includes(filter);
    if (!capacityA || !(isNew || overload)) return [];
    const at = list.add(dutyMeasure(filter));
    const setting = settingOf(project, filter);
    const ratio = (values: Float64Array): number => values[at] / capacityA(filter, setting);
    const owner = isActive(filter) && plan.actives[option.filters.filter(isActive).indexOf(filter)];
    const rating = owner ? { owner, field: 'ratingA' } : undefined;
    return [constraintOf(isNew ? 'duty' : 'limit', [at], { rating, ratio })];
  });
  return [...capacitors, ...units];
}

/** The last is the distortion, in percent or as a share of the goal's cap. */
export function planConstraints(
  problem: DesignProblem,
  plan: Plan,
  option: Option,
  goal: Goal,
  list: MeasureList,
): Constraint[] {
  const ownBuses = option.filters.map((filter) => `bus ${busOf(problem.project, filter)}`);
  const watched = new Set([...problem.findings.watchedPlaces, ...ownBuses, ...(goal.alsoWatched ?? [])]);
  if (problem.project.allowance) watched.add(`branch ${SUPPLY}`);
  const limits = problem.requirements.filter(
    ({ label }) => label.group === 'generator' || watched.has(placeKey(label)),
  );
  if (goal.allowance) limits.push(...allowanceRequirements(problem.project, goal.allowance));
  const at = list.add(problem.distortion);
  const scale = problem.distortionScale / (goal.distortionCapPercent ?? 1);
  return [
    ...limits.map((requirement) =>
      limitConstraint(requirement, list, goal, allowedFor(problem.project, goal)),
    ),
    ...equipmentConstraints(problem, plan, option, list),
    constraintOf('distortion', [at], { slope: scale }),
  ];
}
