import { isActive, isDoubleTuned, isPassive, isSingleTuned } from '../devices/filter';
import { toFigures } from '../numerics/rounding';
import { servedOrder, SERVING_REACH } from '../operation/switching';
import type { Option, Project } from '../project/project';
import { tuningBands, type TuningBand } from '../requirements/tuning-rule';
import type { BranchPlan, Plan } from './plan';

/** A branch tuned lower than this would be nearly all reactor. */
export const LOWEST_ORDER = 2.1;
export const FULL_SHARE_PERCENT = 95;

/**
 * The quality factor of a reactor for that branch. A winding's X/R grows as the fourth root of its kvar: this gives
 * about 30 for a 25 kvar branch, 40 for 100 kvar and 60 for 500, where iron cores at low voltage have 20 to 60.
 */
export const reactorQ = (
  { designRules }: Pick<Project, 'designRules'>,
  { sizeKvar, order }: Pick<BranchPlan, 'sizeKvar' | 'order'>,
): number => (designRules.qBySize ? 28 * (sizeKvar / (order * order)) ** 0.25 : Infinity);

/** As it is specified: in fives, inside the range that the project allows. */
export const woundQ = ({ search: { qRange } }: Project, q: number): number =>
  Math.min(Math.max(5 * Math.round(q / 5), qRange[0]), qRange[1]);

const bandsBy = new WeakMap<Project, Record<3 | 4, TuningBand[]>>();

/** The nearest band that the tuning rule allows a branch; none where the rule does not hold. */
function ruledBand(project: Project, { kind, order, wires }: BranchPlan): TuningBand | undefined {
  if (!isSingleTuned({ kind }) || !project.designRules.tuneBelowOrder) return undefined;
  const bands = (each: 3 | 4): TuningBand[] =>
    tuningBands(project.tolerances, each, LOWEST_ORDER, project.maxOrder);
  if (!bandsBy.has(project)) bandsBy.set(project, { 3: bands(3), 4: bands(4) });
  const distance = ({ lowest, highest }: TuningBand): number => Math.max(lowest / order, order / highest);
  return bandsBy.get(project)![wires].reduce((best, band) => (distance(band) < distance(best) ? band : best));
}

/** A double-tuned branch is as sharp as two tuned ones, so the rule holds for each of its orders. */
const doubleBand = (
  project: Project,
  branch: BranchPlan,
  field: 'order' | 'secondOrder',
): TuningBand | undefined =>
  isDoubleTuned(branch) ? ruledBand(project, { ...branch, kind: 'tuned', order: branch[field] }) : undefined;

/** Whether a double-tuned branch would serve an order that it, or another branch on its bus, already does. */
export function servesTwice(project: Project, { branches }: Plan): boolean {
  const keys = (branch: BranchPlan, ...bands: (TuningBand | undefined)[]): string[] =>
    bands.flatMap((band) => (band ? [`${band.serves} ${branch.bus}`] : []));
  const served = [
    ...new Set(branches.flatMap((each) => keys(each, ruledBand(project, each)))),
    ...branches.flatMap((each) =>
      keys(each, doubleBand(project, each, 'order'), doubleBand(project, each, 'secondOrder')),
    ),
  ];
  return new Set(served).size < served.length;
}

/** Where the search may tune a branch, if the rule or an active filter that leaves it its order holds it. */
export function tuningRange(
  project: Project,
  plan: Plan,
  branch: BranchPlan,
  field: 'order' | 'secondOrder',
): [number, number] | undefined {
  const band = ruledBand(project, branch) ?? doubleBand(project, branch, field);
  if (band) return [band.lowest, band.highest];
  const order = isSingleTuned(branch) && servedOrder(branch);
  const isLeft = order && plan.actives.some(({ bus, skips }) => bus === branch.bus && skips.includes(order));
  return isLeft ? [Math.ceil((100 * order) / SERVING_REACH) / 100, order] : undefined;
}

/** The orders that tuned branches on a bus serve, old and new. */
export function servedOrders(project: Project, plan: Plan, bus: string): number[] {
  const kept = project.equipment.filter(isPassive).filter(({ id }) => !plan.remove.includes(id));
  const orders = [...kept, ...plan.branches].flatMap((each) =>
    isSingleTuned(each) && each.bus === bus ? (servedOrder(each) ?? []) : [],
  );
  return [...new Set(orders)].sort((a, b) => a - b);
}

/** By branch: the first of the equal steps that it is one of, which may be itself. */
export const firstSteps = (project: Project, { branches }: Plan): number[] =>
  branches.map((branch, index) => {
    const serves = ruledBand(project, branch)?.serves;
    if (serves === undefined) return index;
    return branches.findIndex(
      (other) => other.bus === branch.bus && ruledBand(project, other)?.serves === serves,
    );
  });

export function copyStep(first: BranchPlan, step: BranchPlan): void {
  step.sizeKvar = first.sizeKvar;
  step.order = first.order;
  step.q = first.q;
  step.ratedVoltageV = first.ratedVoltageV;
}

/** The nearest plan that keeps the tuning rule, and whose active filters leave only the orders that branches serve. */
export function withinRules(project: Project, plan: Plan): Plan {
  const firsts = firstSteps(project, plan);
  const branches = plan.branches.map((branch, index) => {
    const first = plan.branches[firsts[index]];
    const band = ruledBand(project, first);
    if (!band) return branch;
    const steps = plan.branches.filter((_, other) => firsts[other] === firsts[index]);
    const sizeKvar = steps.reduce((sum, step) => sum + step.sizeKvar, 0) / steps.length;
    const order = Math.min(Math.max(first.order, band.lowest), band.highest);
    return { ...first, offIn: branch.offIn, sizeKvar, order };
  });
  const actives = plan.actives.map((active) => {
    const served = servedOrders(project, { ...plan, branches }, active.bus);
    return { ...active, skips: active.skips.filter((order) => served.includes(order)) };
  });
  return { ...plan, branches, actives };
}

/**
 * An active filter as it is set on site: at its full share, so that only its rating limits it, and with its kvar to a
 * tenth. The search sizes it by the even share that complies, so it then does at least as well.
 */
export function asSet(project: Project, option: Option): Option {
  // Away from zero keeps the power factor, unless a ceiling on the kvar forbids it.
  const round = project.search.maxKvar === undefined ? Math.ceil : Math.floor;
  const tenths = (kvar: number): number =>
    toFigures((Math.sign(kvar) * round(Math.abs(10 * kvar))) / 10, 8) || 0;
  const filters = option.filters.map((filter) => {
    if (!isActive(filter)) return filter;
    const kvarIn = Object.fromEntries(Object.entries(filter.kvarIn).map(([id, kvar]) => [id, tenths(kvar)]));
    return { ...filter, cancelPercent: FULL_SHARE_PERCENT, kvar: tenths(filter.kvar), kvarIn };
  });
  return { ...option, filters };
}
