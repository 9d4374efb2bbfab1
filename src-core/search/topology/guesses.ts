import { isDoubleTuned, isPlainBank, unitKind } from '../../devices/filter';
import { hasReactor, passiveKind, type PassiveKindName } from '../../devices/passive-kinds';
import { type ActivePlan, type BranchPlan, type Plan } from '../plan';
import type { FilterBus, SearchSpace } from './search-space';

/** The usual detuned banks: 14 %, 7 % and 5.67 %. */
export const DETUNED_ORDERS = [2.7, 3.8, 4.2];
export const FIRST_CANCEL_PERCENT = 80;

export function guessBranch(
  { problem }: SearchSpace,
  { bus, voltageV }: FilterBus,
  kind: PassiveKindName,
  order: number,
  sizeKvar: number,
  wires: 3 | 4,
): BranchPlan {
  const { searchQ, defaultQ } = passiveKind(kind);
  const q = searchQ ? 2 * defaultQ : problem.project.search.qRange[1];
  return {
    kind,
    bus,
    wires,
    offIn: [],
    interlocked: false,
    sizeKvar,
    order,
    q,
    secondOrder: 1.4 * order,
    firstSharePercent: 60,
    ratedVoltageV: 1.2 * voltageV,
  };
}

/** Four wires where the branch is there for a triplen that the loads put in the neutral. */
export const wiresFor = ({ fourWire }: FilterBus, order: number): 3 | 4 =>
  fourWire && Math.round(order * 1.05) % 3 === 0 ? 4 : 3;

export function guessActive(
  { problem }: SearchSpace,
  { bus, harmonicsA }: FilterBus,
  wires: 3 | 4,
  skips: number[],
): ActivePlan {
  const treatedA = [...harmonicsA]
    .filter(([order]) => !skips.includes(order) && (wires === 4 || order % 3 !== 0))
    .map(([, amps]) => amps);
  return {
    bus,
    wires,
    skips,
    ratingA: Math.hypot(...treatedA),
    cancelPercent: FIRST_CANCEL_PERCENT,
    kvar: problem.project.scenarios.map(() => 0),
  };
}

/** Sorts a plan's lists, and takes a higher branch out wherever a lower one on its bus is out. */
export function tidied(plan: Plan): Plan {
  const byText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
  const byBus = (a: { bus: string }, b: { bus: string }): number => byText(a.bus, b.bus);
  const rank = (branch: BranchPlan): number =>
    hasReactor(branch) ? branch.order : 1e3 + branch.offIn.length;
  const branches = plan.branches.toSorted((a, b) => byBus(a, b) || rank(a) - rank(b));
  branches.forEach((branch, index) => {
    const lower = branches[index - 1];
    if (lower?.bus !== branch.bus || !hasReactor(branch)) return;
    const offIn = lower.offIn.length > branch.offIn.length ? lower.offIn : branch.offIn;
    branches[index] = { ...branch, offIn, interlocked: branch.interlocked || lower.interlocked };
  });
  return {
    ...plan,
    branches,
    units: plan.units.toSorted(
      (a, b) => byText(a.kind, b.kind) || byText(a.place, b.place) || a.offIn.length - b.offIn.length,
    ),
    actives: plan.actives.toSorted(byBus),
    remove: plan.remove.toSorted(),
  };
}

/** Names a topology. Branches tuned between the same two whole orders count as one choice. */
export function topologyKey({ branches, units, actives, banks, remove }: Plan): string {
  const band = (order: number): number =>
    order < 14 ? Math.ceil(order / 1.02) : 14 + Math.ceil(4 * Math.log(order / 13));
  return JSON.stringify([
    branches.map((branch) => [
      branch.bus,
      branch.kind,
      branch.wires,
      branch.offIn.length,
      branch.interlocked,
      isPlainBank(branch) ? 0 : band(branch.order),
      isDoubleTuned(branch) ? band(branch.secondOrder) : 0,
    ]),
    units.map((unit) => [
      unit.kind,
      unit.place,
      unit.offIn.length,
      unitKind(unit).search?.sizes ? 0 : unit.size,
    ]),
    actives.map(({ bus, wires, skips }) => [bus, wires, skips]),
    banks.map(({ capitalCost }) => capitalCost),
    remove,
  ]);
}
