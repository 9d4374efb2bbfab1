import { mainsScenarios } from '../../operation/sources';
import { isPlainBank, unitKind } from '../../devices/filter';
import type { PassiveKindName } from '../../devices/passive-kinds';
import {
  EMPTY_PLAN,
  withoutEachDevice,
  type ActivePlan,
  type BranchPlan,
  type Plan,
  type UnitPlan,
} from '../plan';
import { servedOrders } from '../orderable';
import { guessActive, guessBranch, wiresFor } from './guesses';
import { headsOf, type FilterBus, type SearchSpace } from './search-space';
import { unitKindsIn, guessUnits } from './unit-moves';

const SINGLE_BUSES = 3;
/** Of its usual first size, an active filter that only tops up a bank. */
const TOP_UP_SHARE = 0.25;

/** A bank in outline: each branch's kind, and the order that it is there for. */
type Outline = { kind: PassiveKindName; order: number; detuned?: boolean }[];

/** Sets of buses to equip: the largest alone, and ever more of those that do not feed one another. */
function placements({ buses }: SearchSpace): FilterBus[][] {
  const heads = headsOf(buses);
  const meters = [...new Set(heads.map(({ metered }) => metered))];
  const onePerMeter = meters.map((metered) => heads.find((head) => head.metered === metered) as FilterBus);
  const several = [2, 3, 5, 8, 12].map((count) => heads.slice(0, count));
  const all = [
    ...(meters.length > 1 ? [onePerMeter] : []),
    ...buses.slice(0, SINGLE_BUSES).map((each) => [each]),
    ...several,
  ];
  return [
    ...new Map(
      all.filter((set) => set.length > 0).map((set) => [String(set.map(({ bus }) => bus).sort()), set]),
    ).values(),
  ];
}

function removals({ problem }: SearchSpace): string[][] {
  const { mayRemove } = problem.project.search;
  return mayRemove.length > 0 ? [mayRemove, []] : [[]];
}

/** The classic banks: a branch for each of the lowest orders, the last perhaps damped; or one detuned or plain. */
function outlines(space: SearchSpace, orders: number[]): Outline[] {
  const { maxBranches } = space.problem.project.search;
  const sharp = (['tuned', 'cType', 'highPass2', 'highPass3', 'doubleTuned', 'highPass1'] as const).find(
    space.allows,
  );
  const damped = (['highPass2', 'highPass3', 'cType', 'highPass1'] as const).find(space.allows);
  const list: Outline[] = [];
  for (const count of [3, 2, 4, 1, 5, 6].filter((each) => each <= Math.min(maxBranches, orders.length))) {
    if (!sharp) break;
    const bank: Outline = orders.slice(0, count).map((order) => ({ kind: sharp, order }));
    list.push(bank);
    if (damped) list.push(bank.with(-1, { kind: damped, order: orders[count - 1] }));
  }
  if (maxBranches === 0) return list;
  if (sharp && orders.length > 2 && maxBranches > 1)
    list.push([orders[0], orders[2]].map((order) => ({ kind: sharp, order })));
  if (sharp && orders.length > 2) list.push([{ kind: sharp, order: orders[2] }]);
  if (sharp) list.push([{ kind: sharp, order: orders[0] <= 3 ? 2.7 : 3.8, detuned: true }]);
  if (space.allows('capacitor')) list.push([{ kind: 'capacitor', order: 5 }]);
  return list;
}

/** Shares the kvar by the harmonic currents. Unless `staged`, the bank fits the lightest scenario. */
function sized(
  space: SearchSpace,
  place: FilterBus,
  outline: Outline,
  roomKvar: number[],
  staged: boolean,
): BranchPlan[] {
  const { scenarios, search, limits } = space.problem.project;
  const harmonicKvar = (Math.sqrt(3) * place.voltageV * Math.hypot(...place.harmonicsA.values())) / 1000;
  const fitting = staged || limits.allowLeading ? 0.6 * Math.max(...roomKvar) : 0.8 * Math.min(...roomKvar);
  const totalKvar = Math.min(Math.max(fitting, 0.15 * harmonicKvar), 0.98 * (search.maxKvar ?? Infinity));
  const weights = outline.map(({ order }) => (place.harmonicsA.get(order) ?? 1) ** 0.6);
  const whole = weights.reduce((sum, weight) => sum + weight, 0);
  let switchedKvar = 0;
  return outline.map(({ kind, order, detuned }, index) => {
    const kvar = (totalKvar * weights[index]) / whole;
    switchedKvar += kvar;
    const isOverloaded = (id: string): boolean =>
      switchedKvar > roomKvar[scenarios.findIndex((each) => each.id === id)];
    const offIn = place.dropOuts.findLast((ids) => ids.every(isOverloaded))!;
    const branch = guessBranch(
      space,
      place,
      kind,
      detuned ? order : space.tuningFor(order),
      kvar,
      wiresFor(place, order),
    );
    return { ...branch, offIn: staged ? offIn : [] };
  });
}

/** With `besideEarthing`, the triplens are left to it. */
export function passiveSeeds(space: SearchSpace, besideEarthing = false): Plan[] {
  const { maxKvar, mayRemove } = space.problem.project.search;
  const ordersAt = ({ orders }: FilterBus): number[] => {
    const left = orders.filter((order) => !besideEarthing || order % 3 !== 0);
    return left.length > 0 ? left : [5];
  };
  const { project } = space.problem;
  const hasGenerator = mainsScenarios(project).length < project.scenarios.length;
  const seeds: Plan[] = mayRemove.length > 0 ? [{ ...EMPTY_PLAN, remove: mayRemove }] : [];
  for (const placement of maxKvar === 0 ? [] : placements(space)) {
    for (const remove of removals(space)) {
      const choices = placement.map((place) => outlines(space, ordersAt(place)));
      for (const index of choices[0].keys()) {
        for (const staged of [false, true]) {
          const branches = placement.flatMap((place, at) => {
            const outline = choices[at][Math.min(index, choices[at].length - 1)];
            const bank = sized(
              space,
              place,
              outline,
              space.roomKvar(place, placement.length === 1, remove),
              staged,
            );
            return besideEarthing ? bank.map((branch) => ({ ...branch, wires: 3 as const })) : bank;
          });
          seeds.push({ ...EMPTY_PLAN, branches, remove });
          if (hasGenerator)
            seeds.push({
              ...EMPTY_PLAN,
              branches: branches.map((each) => ({ ...each, interlocked: true })),
              remove,
            });
        }
      }
    }
  }
  return [...unitSeeds(space, seeds), ...seeds];
}

/** Where the site has a use for a passive unit: that alone, and beside each bank of one branch. */
function unitSeeds(space: SearchSpace, banks: Plan[]): Plan[] {
  const bare = removals(space).map((remove) => ({ ...EMPTY_PLAN, remove }));
  return unitKindsIn(space, 'bus')
    .filter((kind) => unitKind({ kind }).family === 'passive')
    .flatMap((kind) =>
      [...bare, ...banks.filter(({ branches }) => branches.length === 1)].flatMap((plan) =>
        space.heads
          .slice(0, SINGLE_BUSES)
          .flatMap((place) => guessUnits(space, kind, place, plan.remove))
          .map((unit) => ({ ...plan, units: [unit] })),
      ),
    );
}

/** Active filters for each placement, with the most wires or with three. `skipsAt` gives the orders left alone. */
function activeSets(space: SearchSpace, skipsAt: (place: FilterBus) => number[]): ActivePlan[][] {
  return placements(space)
    .flatMap((placement) =>
      [-1, 0].map((choice) =>
        placement.flatMap((place) => {
          const wires = space.activeWires(place).at(choice);
          return wires ? [guessActive(space, place, wires, skipsAt(place))] : [];
        }),
      ),
    )
    .filter((actives) => actives.length > 0);
}

export function activeSeeds(space: SearchSpace): Plan[] {
  const sets = activeSets(space, () => []);
  return removals(space).flatMap((remove) => sets.map((actives) => ({ ...EMPTY_PLAN, actives, remove })));
}

/** Banks with an active filter that leaves them their own orders, or that leaves them only the kvar. */
function withActives(space: SearchSpace, plan: Plan): Plan[] {
  const sets = [
    ...activeSets(space, ({ bus }) => servedOrders(space.problem.project, plan, bus)),
    ...activeSets(space, () => []),
  ];
  return sets.map((actives) => ({ ...plan, actives }));
}

/** Started at full strength, an active filter shrinks the bank past a resonance, and the descent never returns. */
const lightened = (active: ActivePlan): ActivePlan => ({
  ...active,
  ratingA: TOP_UP_SHARE * active.ratingA,
  cancelPercent: TOP_UP_SHARE * active.cancelPercent,
});

/** `passives` are the banks found without an active filter, the best first. The best of each size lead. */
export function activeHybridSeeds(space: SearchSpace, passives: Plan[], nearMisses: Plan[] = []): Plan[][] {
  const simple = passiveSeeds(space).filter(({ branches }) => {
    const perBus = branches.length / new Set(branches.map(({ bus }) => bus)).size;
    return perBus <= 2 && branches.every(({ kind }) => kind === branches[0].kind && !isPlainBank({ kind }));
  });
  const bestOfSize = (most: number): Plan[] =>
    passives.filter(({ branches }) => branches.length > 0 && branches.length <= most).slice(0, 1);
  const largest = 2 * Math.max(2, space.heads.length);
  const leading = [...new Set([1, 2, largest].flatMap(bestOfSize))];
  const lists = [leading, [...leading.flatMap(withoutEachDevice), ...nearMisses, ...simple]].map((banks) =>
    banks.filter(({ branches }) => branches.length > 0).flatMap((plan) => withActives(space, plan)),
  );
  const topUps = lists
    .flat()
    .filter(({ actives }) => actives.every(({ skips }) => skips.length === 0))
    .map((plan) => ({ ...plan, actives: plan.actives.map(lightened) }));
  return [...lists, topUps];
}

/** Zero-sequence filters where they carry the most, with banks and then with active filters; last, elsewhere. */
export function zeroSequenceSeeds(space: SearchSpace, nearMisses: Plan[] = []): Plan[][] {
  const [kind] = unitKindsIn(space, 'bus').filter((each) => unitKind({ kind: each }).family === 'hybrid');
  const guessesAt = (place: FilterBus): UnitPlan[] => (kind ? guessUnits(space, kind, place, []) : []);
  const hosts = space.buses.filter((place) => guessesAt(place).length > 0);
  if (hosts.length === 0) return [];
  const nearest = hosts.toSorted((a, b) => b.zeroSequenceA - a.zeroSequenceA || a.fed.size - b.fed.size);
  const [first, ...others] = [
    ...nearest.slice(0, SINGLE_BUSES).map((host) => [host]),
    ...placements({ ...space, buses: hosts }),
  ];
  const banks = passiveSeeds(space, true);
  const passives = [...removals(space).map((remove) => ({ ...EMPTY_PLAN, remove })), ...banks];
  const small = banks.filter(({ branches }) => branches.length === 1 && !isPlainBank(branches[0]));
  const actives = [...activeSeeds(space), ...small.flatMap((plan) => withActives(space, plan))].filter(
    (plan) => plan.actives.every(({ wires }) => wires === 3),
  );
  const beside = (set: FilterBus[], plans: Plan[]): Plan[] =>
    plans.map((plan) => ({ ...plan, units: [...plan.units, ...set.flatMap(guessesAt)] }));
  return [
    beside(first, passives),
    beside(first, nearMisses),
    beside(first, actives),
    others.flatMap((set) => beside(set, [...passives, ...actives])),
  ];
}
