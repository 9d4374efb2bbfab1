import { catalogueOf } from '../../equipment/catalogue';
import { passiveKind } from '../../devices/passive-kinds';
import { busVoltageV, type Project } from '../../project/project';
import { toFigures } from '../../numerics/rounding';
import { FULL_SHARE_PERCENT, LOWEST_ORDER, tuningRange, woundQ } from '../orderable';
import type { ActivePlan, BranchPlan, Plan, UnitPlan } from '../plan';
import { isActive, unitKind } from '../../devices/filter';

const LEAST_CANCELLED_PERCENT = 10;

/** Coordinates are scaled so that a step of about 0.4 in any of them is a bold one. */
interface Scale {
  toCoordinate(value: number): number;
  toValue(coordinate: number): number;
}

/** One number of a plan that the search may change. */
export interface Variable extends Scale {
  owner: Record<string | number, unknown>;
  field: string | number;
  lower: number;
  upper: number;
  /** The scenarios whose voltages and currents it changes; none for a rating. */
  affects: boolean[];
  /** Of one that is bought in steps: which kind of step, and the values nearest to one that can be had. */
  steps?: { kind: 'setting' | 'module' | 'class' | 'bank' | 'tuning'; near(value: number): number[] };
  frozen: boolean;
}

const logarithmic = (gain: number): Scale => ({
  toCoordinate: (value) => gain * Math.log(value),
  toValue: (coordinate) => Math.exp(coordinate / gain),
});
const linear = (unit: number): Scale => ({
  toCoordinate: (value) => value / unit,
  toValue: (coordinate) => coordinate * unit,
});
/** What is left of a harmonic goes as 100 − cancelPercent. */
const REMAINDER: Scale = {
  toCoordinate: (value) => -Math.log(100 - value),
  toValue: (coordinate) => 100 - Math.exp(-coordinate),
};
const [SIZE, ORDER, QUALITY, VOLTAGE, SHARE] = [
  logarithmic(1),
  logarithmic(6),
  logarithmic(0.7),
  logarithmic(2),
  linear(40),
];

/** The entries of an ascending list on either side of a value; one, if it is there already. */
function neighbours(list: ArrayLike<number>, value: number): number[] {
  let above = 0;
  while (above < list.length - 1 && list[above] < value * (1 - 1e-5)) above++;
  return above === 0 || list[above] <= value * (1 + 1e-5) ? [list[above]] : [list[above], list[above - 1]];
}

function variable(
  owner: object,
  field: string | number,
  scale: Scale,
  [least, most]: readonly [number, number],
  affects: boolean[],
  steps?: Variable['steps'],
): Variable {
  const fields = owner as Variable['owner'];
  fields[field] = Math.min(Math.max(fields[field] as number, least), most);
  const [lower, upper] = [scale.toCoordinate(least), scale.toCoordinate(most)];
  return {
    toCoordinate: scale.toCoordinate,
    toValue: scale.toValue,
    owner: fields,
    field,
    lower,
    upper,
    affects,
    steps,
    frozen: upper - lower < 1e-9,
  };
}

function bankSizes(project: Project, branch: BranchPlan, sizeKvar: number): number[] {
  const { kvarStep } = project.search;
  if (kvarStep !== undefined) {
    const steps = Math.max(1, Math.floor(sizeKvar / kvarStep + 1e-6));
    return neighbours([steps * kvarStep, (steps + 1) * kvarStep], sizeKvar);
  }
  const { sizes, prices } = catalogueOf(project).banks(branch.ratedVoltageV);
  if (sizes.length === 0) return [Number(sizeKvar.toPrecision(4))];
  const derating = (busVoltageV(project, branch.bus) / branch.ratedVoltageV) ** 2;
  const near = neighbours(sizes, sizeKvar / derating);
  // A slightly larger bank of fewer units can be the cheaper one.
  const above = sizes.indexOf(near[0]);
  const rounder = [1, 2, 3, 4]
    .map((further) => above + further)
    .find((index) => prices[index] < prices[above]);
  return [...near, ...(rounder === undefined ? [] : [sizes[rounder]])].map((size) => size * derating);
}

const toStep = (step: number): Variable['steps'] => ({
  kind: 'setting',
  near: (value) => [toFigures(Math.max(1, Math.round(value / step)) * step, 6)],
});
/** The lower one first: it is the safer side of an order. */
const toNeighbours = (perUnit: number): Variable['steps'] => ({
  kind: 'tuning',
  near: (value) =>
    [...new Set([Math.floor(perUnit * value + 1e-6), Math.ceil(perUnit * value - 1e-6)])].map(
      (each) => each / perUnit,
    ),
});
const TO_HUNDREDTHS = toNeighbours(100);

function branchVariables(project: Project, plan: Plan, branch: BranchPlan, steps: BranchPlan[]): Variable[] {
  const { search, scenarios, supply, maxOrder } = project;
  const catalogue = catalogueOf(project);
  const voltageV = busVoltageV(project, branch.bus);
  const classesV = catalogue.classesV(voltageV);
  const { sizes } = catalogue.banks(classesV[0]);
  const largestKvar = Math.min(
    search.maxKvar ?? Infinity,
    sizes.at(-1) ?? Infinity,
    500 * supply.shortCircuitMva,
  );
  const smallestKvar = search.kvarStep ?? (sizes.length > 0 ? 0.6 * sizes[0] : 1e-4 * largestKvar);
  const on = scenarios.map(({ id }) => steps.some(({ offIn }) => !offIn.includes(id)));
  const wound: Variable['steps'] = {
    kind: 'setting',
    near: (q) => [woundQ(project, q)],
  };
  const kind = passiveKind(branch.kind);
  const tunings = {
    order: [
      ORDER,
      tuningRange(project, plan, branch, 'order') ?? [LOWEST_ORDER, Math.max(maxOrder, 5)],
      TO_HUNDREDTHS,
    ],
    secondOrder: [
      ORDER,
      tuningRange(project, plan, branch, 'secondOrder') ?? [LOWEST_ORDER * 1.1, Math.max(maxOrder, 5) * 1.1],
      TO_HUNDREDTHS,
    ],
    q: [QUALITY, kind.searchQ ?? search.qRange, kind.searchQ ? toStep(0.1) : wound],
    firstSharePercent: [SHARE, [5, 95], toNeighbours(10)],
  } as const;
  return [
    variable(branch, 'sizeKvar', SIZE, [smallestKvar, Math.max(smallestKvar, largestKvar)], on, {
      kind: 'bank',
      near: (size) => bankSizes(project, branch, size),
    }),
    ...kind.fields.map((field) =>
      variable(branch, field, tunings[field][0], tunings[field][1], on, tunings[field][2]),
    ),
    variable(branch, 'ratedVoltageV', VOLTAGE, [classesV[0], classesV[classesV.length - 1]], [], {
      kind: 'class',
      near: (volts) => neighbours(classesV, volts),
    }),
  ];
}

/** Whether an active filter already on site shares the bus, and so the work, by rating. */
export const sharesStation = (project: Project, plan: Plan, { bus }: ActivePlan): boolean =>
  project.equipment.some(
    (filter) => isActive(filter) && filter.bus === bus && !plan.remove.includes(filter.id),
  );

function activeVariables(project: Project, plan: Plan, active: ActivePlan): Variable[] {
  const voltageV = busVoltageV(project, active.bus);
  const { sizes: all } = catalogueOf(project).activeRange(voltageV, active.wires);
  const sizes = active.mostA ? all.filter((size, at) => at === 0 || size <= active.mostA!) : all;
  const everywhere = project.scenarios.map(() => true);
  const kvarPerA = (Math.sqrt(3) * voltageV) / 1000;
  const mostKvar = kvarPerA * sizes[sizes.length - 1];
  const rating = variable(
    active,
    'ratingA',
    SIZE,
    [sizes[0], sizes[sizes.length - 1]],
    sharesStation(project, plan, active) ? everywhere : [],
    {
      kind: 'module',
      near: (ratingA) => neighbours(sizes, ratingA),
    },
  );
  return [
    rating,
    variable(active, 'cancelPercent', REMAINDER, [LEAST_CANCELLED_PERCENT, FULL_SHARE_PERCENT], everywhere),
    ...project.scenarios.map((_, scenario) =>
      variable(
        active.kvar,
        scenario,
        linear(kvarPerA * active.ratingA),
        [-mostKvar, mostKvar],
        everywhere.map((_, other) => other === scenario),
      ),
    ),
  ];
}

function unitVariables({ designRules, scenarios }: Project, unit: UnitPlan): Variable[] {
  const sizes = unitKind(unit).search?.sizes?.(designRules);
  if (!sizes) return [];
  const on = scenarios.map(({ id }) => !unit.offIn.includes(id));
  const near = (size: number): number[] => neighbours(sizes, size);
  return [variable(unit, 'size', SIZE, [sizes[0], sizes[sizes.length - 1]], on, { kind: 'module', near })];
}

/** Also brings the plan's numbers inside their bounds. Of equal steps, only the first has any. */
export function planVariables(project: Project, plan: Plan, firsts: number[]): Variable[] {
  return [
    ...plan.branches.flatMap((branch, index) => {
      const steps = plan.branches.filter((_, other) => firsts[other] === index);
      return steps.length > 0 ? branchVariables(project, plan, branch, steps) : [];
    }),
    ...plan.units.flatMap((unit) => unitVariables(project, unit)),
    ...plan.actives.flatMap((active) => activeVariables(project, plan, active)),
  ];
}

export const valueOf = ({ owner, field }: Variable): number => owner[field] as number;
export const coordinateOf = (each: Variable): number => each.toCoordinate(valueOf(each));

export function setCoordinate(each: Variable, coordinate: number): void {
  each.owner[each.field] = each.toValue(coordinate);
}
