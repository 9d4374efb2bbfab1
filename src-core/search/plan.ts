import type { Retrofit } from '../project/rectifier';
import {
  isPassive,
  isPlainBank,
  unitKind,
  type Filter,
  type PassiveFilter,
  type Unit,
} from '../devices/filter';
import { LADDER_SIZE, SERIES, XC } from '../devices/ladder';
import { passiveKind, type PassiveKindName, type Tuning } from '../devices/passive-kinds';
import { unitFields, placeKeyOf } from '../devices/units';
import { generatorScenarioIds } from '../operation/sources';
import { makeOption, type Option, type Project } from '../project/project';

export interface BranchPlan extends Tuning {
  kind: PassiveKindName;
  bus: string;
  wires: 3 | 4;
  /** Scenarios on the mains: always the lightest. */
  offIn: string[];
  /** It drops out on a generator. */
  interlocked: boolean;
  /** What is bought: the main capacitor's kvar at the bus's voltage, or with `kvarStep`, the net kvar. */
  sizeKvar: number;
  ratedVoltageV: number;
}

/** A device that is sized by one figure. */
export interface UnitPlan {
  kind: Unit['kind'];
  /** A bus, or the branch that it is in series with. */
  place: string;
  size: number;
  offIn: string[];
}

export interface ActivePlan {
  bus: string;
  wires: 3 | 4;
  /** Orders that it leaves alone, ascending. */
  skips: number[];
  ratingA: number;
  /** The search keeps its rating within this. */
  mostA?: number;
  cancelPercent: number;
  /** By scenario. */
  kvar: number[];
}

/** Standard automatic banks, already chosen, with what they cost alone. The other devices are sized around them. */
export interface BanksPlan {
  filters: PassiveFilter[];
  capitalCost: number;
  lifetimeCost: number;
}

/** A design as the search holds it. Its sizes are any numbers until it is built from parts. */
export interface Plan {
  /** By bus, then ascending order. */
  branches: BranchPlan[];
  units: UnitPlan[];
  actives: ActivePlan[];
  banks: BanksPlan[];
  remove: string[];
  retrofits: Retrofit[];
}

export const EMPTY_PLAN: Plan = {
  branches: [],
  units: [],
  actives: [],
  banks: [],
  remove: [],
  retrofits: [],
};
export const DEVICE_LISTS = ['branches', 'units', 'actives', 'banks'] as const;

/** Hybrids with and without a zero-sequence filter are searched apart, so that the two can be compared. */
export const SUBFAMILIES = ['passive', 'active', 'zeroSequenceHybrid', 'activeHybrid'] as const;
export type Subfamily = (typeof SUBFAMILIES)[number];

/** Whether it is a zero-sequence filter, which makes a design a hybrid by itself. */
export const earths = (unit: UnitPlan): boolean => unitKind(unit).family === 'hybrid';

export function subfamilyOf({ branches, units, actives, banks }: Plan): Subfamily {
  if (units.some(earths)) return 'zeroSequenceHybrid';
  if (actives.length === 0) return 'passive';
  return branches.length + units.length + banks.length > 0 ? 'activeHybrid' : 'active';
}

/** As `subfamilyOf`, but an active front end counts as an active device, as it does in the verdict. */
export function recommendedAs(plan: Plan): Subfamily {
  const subfamily = subfamilyOf(plan);
  if (subfamily !== 'passive' || !plan.retrofits.some(({ activeFrontEnd }) => activeFrontEnd))
    return subfamily;
  return deviceCount(plan) > 0 ? 'activeHybrid' : 'active';
}

export const deviceCount = (plan: Plan): number =>
  DEVICE_LISTS.reduce((sum, list) => sum + plan[list].length, 0);

export const doesSomething = (plan: Plan): boolean =>
  deviceCount(plan) + plan.remove.length + plan.retrofits.length > 0;

/** Field by field: spread objects come in many shapes, and each new one makes V8 compile the search again. */
export const copyPlan = (plan: Plan): Plan => ({
  branches: plan.branches.map((each) => ({
    kind: each.kind,
    bus: each.bus,
    wires: each.wires,
    offIn: each.offIn,
    interlocked: each.interlocked,
    sizeKvar: each.sizeKvar,
    order: each.order,
    q: each.q,
    secondOrder: each.secondOrder,
    firstSharePercent: each.firstSharePercent,
    ratedVoltageV: each.ratedVoltageV,
  })),
  units: plan.units.map(({ kind, place, size, offIn }) => ({ kind, place, size, offIn })),
  actives: plan.actives.map(({ bus, wires, skips, ratingA, mostA, cancelPercent, kvar }) => ({
    bus,
    wires,
    skips,
    ratingA,
    mostA,
    cancelPercent,
    kvar: kvar.slice(),
  })),
  banks: plan.banks,
  remove: plan.remove,
  retrofits: plan.retrofits,
});

/** With each active filter's rating kept within that many amperes, or free. */
export const heldTo = (plan: Plan, mostAOf: (active: ActivePlan) => number | undefined): Plan => ({
  ...plan,
  actives: plan.actives.map((active) => ({ ...active, mostA: mostAOf(active) })),
});

/** The plan without each of its devices in turn. */
export const withoutEachDevice = (plan: Plan): Plan[] =>
  DEVICE_LISTS.flatMap((list) =>
    plan[list].map((_, index) => ({ ...plan, [list]: plan[list].toSpliced(index, 1) })),
  );

const unitLadder = new Float64Array(LADDER_SIZE);

function netKvar(project: Project, branch: BranchPlan): number {
  if (project.search.kvarStep !== undefined) return branch.sizeKvar;
  passiveKind(branch.kind).write(unitLadder, 0, 1, branch);
  return branch.sizeKvar * unitLadder[SERIES + XC];
}

const treatedOrders = (project: Project, { skips }: ActivePlan): number[] =>
  Array.from({ length: project.maxOrder - 1 }, (_, k) => k + 2).filter((order) => !skips.includes(order));

const written = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** Names new devices, each with an id that nothing else has. */
export function unusedIds({
  buses,
  transformers,
  cables,
  loads,
  equipment,
}: Project): (stem: string, place: string) => string {
  const taken = new Set([buses, transformers, cables, loads, equipment].flat().map(({ id }) => id));
  return (stem, place) => {
    let id = `${stem}-${place}`.slice(0, 190);
    for (let copy = 2; taken.has(id); copy++) id = `${`${stem}-${place}`.slice(0, 190)}-${copy}`;
    taken.add(id);
    return id;
  };
}

/** The plan as an option, with its figures as they are written in a project. */
export function planOption(project: Project, plan: Plan): Option {
  const { scenarios } = project;
  const idOf = unusedIds(project);
  const branches = plan.branches.map((branch): Filter => {
    const { kind, bus, wires, ratedVoltageV } = branch;
    const offIn = branch.interlocked ? [...branch.offIn, ...generatorScenarioIds(project)] : branch.offIn;
    const tuning = Object.fromEntries(
      passiveKind(kind).fields.map((field) => [field, written(branch[field], field === 'q' ? 4 : 5)]),
    );
    const kvar = written(netKvar(project, { ...branch, ...tuning }), 7);
    const id = idOf(isPlainBank(branch) ? 'c' : `f${Math.round(branch.order * 10) / 10}`, bus);
    return { id, kind, bus, kvar, ...tuning, wires, ratedVoltageV, offIn };
  });
  const units = plan.units.map(({ kind, place, size, offIn }) => {
    const fields = unitFields(kind, written(size, 7), project.designRules);
    return { id: idOf(kind, place), kind, [placeKeyOf(kind)]: place, ...fields, offIn } as Unit;
  });
  const actives = plan.actives.map((active): Filter => {
    const { bus, wires, ratingA } = active;
    const [kvar, ...others] = active.kvar.map((value) => written(value, 4));
    return {
      id: idOf('active', bus),
      kind: 'active',
      bus,
      ratingA: written(ratingA, 6),
      wires,
      cancelPercent: written(active.cancelPercent, 4),
      ...(active.skips.length > 0 && { orders: treatedOrders(project, active) }),
      kvar,
      kvarIn: Object.fromEntries(
        others.flatMap((value, at) => (value === kvar ? [] : [[scenarios[at + 1].id, value]])),
      ),
      offIn: [],
    };
  });
  const option = makeOption(
    'candidate',
    [...plan.banks.flatMap(({ filters }) => filters), ...branches, ...units, ...actives],
    plan.remove,
  );
  return { ...option, retrofits: plan.retrofits };
}

/** Of a plan's option, the passive filters that its `branches` stand for. */
export const branchesOf = (option: Option): PassiveFilter[] =>
  option.filters.filter(isPassive).filter(({ control }) => !control);
