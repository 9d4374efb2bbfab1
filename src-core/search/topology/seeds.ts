import type { PassiveKindName } from '../../devices/passive-kinds';
import { EMPTY_PLAN, withoutEachDevice, type ActivePlan, type BranchPlan, type Plan } from '../plan';
import { guessActive, guessBranch, guessZigzag, lightestFirst, wiresFor } from './guesses';
import { headsOf, type Prospect, type Prospects } from './prospects';

const SINGLE_BUSES = 3;
/** Of its usual first size, an active filter that only tops up a bank. */
const TOP_UP_SHARE = 0.25;

/** A bank in outline: each branch's kind, and the order that it is there for. */
type Outline = { kind: PassiveKindName; order: number; detuned?: boolean }[];

/** Sets of buses to equip: the largest alone, and ever more of those that do not feed one another. */
function placements({ buses }: Prospects): Prospect[][] {
  const heads = headsOf(buses);
  const meters = [...new Set(heads.map(({ metered }) => metered))];
  const onePerMeter = meters.map((metered) => heads.find((head) => head.metered === metered) as Prospect);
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

function removals({ survey }: Prospects): string[][] {
  const { mayRemove } = survey.project.search;
  return mayRemove.length > 0 ? [mayRemove, []] : [[]];
}

/** The classic banks: a branch for each of the lowest orders, the last perhaps damped; or one detuned or plain. */
function outlines(prospects: Prospects, orders: number[]): Outline[] {
  const { maxBranches } = prospects.survey.project.search;
  const sharp = (['tuned', 'cType', 'highPass2', 'highPass3', 'doubleTuned', 'highPass1'] as const).find(
    prospects.allows,
  );
  const damped = (['highPass2', 'highPass3', 'cType', 'highPass1'] as const).find(prospects.allows);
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
  if (prospects.allows('capacitor')) list.push([{ kind: 'capacitor', order: 5 }]);
  return list;
}

/** Shares the kvar by the harmonic currents. Unless `staged`, the bank fits the lightest scenario. */
function sized(
  prospects: Prospects,
  prospect: Prospect,
  outline: Outline,
  roomKvar: number[],
  staged: boolean,
): BranchPlan[] {
  const { scenarios, search, limits } = prospects.survey.project;
  const harmonicKvar =
    (Math.sqrt(3) * prospect.voltageV * Math.hypot(...prospect.harmonicsA.values())) / 1000;
  const fitting = staged || limits.allowLeading ? 0.6 * Math.max(...roomKvar) : 0.8 * Math.min(...roomKvar);
  const totalKvar = Math.min(Math.max(fitting, 0.15 * harmonicKvar), 0.98 * (search.maxKvar ?? Infinity));
  const weights = outline.map(({ order }) => (prospect.harmonicsA.get(order) ?? 1) ** 0.6);
  const whole = weights.reduce((sum, weight) => sum + weight, 0);
  const lightest = lightestFirst(prospects, prospect).slice(0, -1);
  let switchedKvar = 0;
  return outline.map(({ kind, order, detuned }, index) => {
    const kvar = (totalKvar * weights[index]) / whole;
    switchedKvar += kvar;
    const overloaded = lightest.filter(
      (id) => switchedKvar > roomKvar[scenarios.findIndex((each) => each.id === id)],
    ).length;
    const branch = guessBranch(
      prospects,
      prospect,
      kind,
      detuned ? order : prospects.tuningFor(order),
      kvar,
      wiresFor(prospect, order),
    );
    return { ...branch, offIn: staged ? lightest.slice(0, overloaded) : [] };
  });
}

/** With `besideZigzag`, the triplens are left to it. */
export function passiveSeeds(prospects: Prospects, besideZigzag = false): Plan[] {
  const { maxKvar, mayRemove } = prospects.survey.project.search;
  const ordersAt = ({ orders }: Prospect): number[] => {
    const left = orders.filter((order) => !besideZigzag || order % 3 !== 0);
    return left.length > 0 ? left : [5];
  };
  const seeds: Plan[] = mayRemove.length > 0 ? [{ ...EMPTY_PLAN, remove: mayRemove }] : [];
  for (const placement of maxKvar === 0 ? [] : placements(prospects)) {
    for (const remove of removals(prospects)) {
      const choices = placement.map((prospect) => outlines(prospects, ordersAt(prospect)));
      for (const index of choices[0].keys()) {
        for (const staged of [false, true]) {
          const branches = placement.flatMap((prospect, at) => {
            const outline = choices[at][Math.min(index, choices[at].length - 1)];
            const bank = sized(
              prospects,
              prospect,
              outline,
              prospects.roomKvar(prospect, placement.length === 1, remove),
              staged,
            );
            return besideZigzag ? bank.map((branch) => ({ ...branch, wires: 3 as const })) : bank;
          });
          seeds.push({ ...EMPTY_PLAN, branches, remove });
        }
      }
    }
  }
  return seeds;
}

/** Active filters for each placement, with the most wires or with three. `skipsAt` gives the orders left alone. */
function activeSets(prospects: Prospects, skipsAt: (prospect: Prospect) => number[]): ActivePlan[][] {
  return placements(prospects)
    .flatMap((placement) =>
      [-1, 0].map((choice) =>
        placement.flatMap((prospect) => {
          const wires = prospects.activeWires(prospect).at(choice);
          return wires ? [guessActive(prospects, prospect, wires, skipsAt(prospect))] : [];
        }),
      ),
    )
    .filter((actives) => actives.length > 0);
}

const ordersWhere = ({ harmonicsA }: Prospect, test: (order: number) => boolean): number[] =>
  [...harmonicsA.keys()].filter(test).sort((a, b) => a - b);

/** Whether an order meets its own limit today, where some other order does not. */
function passes({ survey }: Prospects, order: number): boolean {
  const { failingOrders } = survey.findings;
  return failingOrders.length > 0 && !failingOrders.includes(order);
}

export function activeSeeds(prospects: Prospects): Plan[] {
  const passing = (prospect: Prospect): number[] =>
    ordersWhere(prospect, (order) => passes(prospects, order));
  const sets = [...activeSets(prospects, () => []), ...activeSets(prospects, passing)];
  return removals(prospects).flatMap((remove) => sets.map((actives) => ({ ...EMPTY_PLAN, actives, remove })));
}

/** Banks with an active filter that leaves them their own orders, or that leaves them only the kvar. */
function withActives(prospects: Prospects, plan: Plan): Plan[] {
  const isTaken = (order: number): boolean =>
    plan.branches.some((branch) =>
      [branch.order, ...(branch.kind === 'doubleTuned' ? [branch.secondOrder] : [])].some(
        (tuned) => order > 0.97 * tuned && order < 1.2 * tuned,
      ),
    );
  const sets = [
    ...activeSets(prospects, (prospect) => ordersWhere(prospect, isTaken)),
    ...activeSets(prospects, () => []),
    ...activeSets(prospects, (prospect) =>
      ordersWhere(prospect, (order) => isTaken(order) || passes(prospects, order)),
    ),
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
export function activeHybridSeeds(prospects: Prospects, passives: Plan[]): Plan[][] {
  const simple = passiveSeeds(prospects).filter(({ branches }) => {
    const perBus = branches.length / new Set(branches.map(({ bus }) => bus)).size;
    return perBus <= 2 && branches.every(({ kind }) => kind === branches[0].kind && kind !== 'capacitor');
  });
  const bestOfSize = (most: number): Plan[] =>
    passives.filter(({ branches }) => branches.length > 0 && branches.length <= most).slice(0, 1);
  const largest = 2 * Math.max(2, prospects.heads.length);
  const leading = [...new Set([1, 2, largest].flatMap(bestOfSize))];
  const lists = [leading, [...leading.flatMap(withoutEachDevice), ...simple]].map((banks) =>
    banks.filter(({ branches }) => branches.length > 0).flatMap((plan) => withActives(prospects, plan)),
  );
  const topUps = lists
    .flat()
    .filter(({ actives }) => actives.every(({ skips }) => skips.length === 0))
    .map((plan) => ({ ...plan, actives: plan.actives.map(lightened) }));
  return [...lists, topUps];
}

/** Zig-zags where they carry the most, with banks and then with active filters; last, zig-zags elsewhere. */
export function zigzagSeeds(prospects: Prospects): Plan[][] {
  const hosts = prospects.buses.filter(({ fourWire }) => fourWire);
  if (!prospects.allows('zigzag') || hosts.length === 0) return [];
  const nearest = hosts.toSorted((a, b) => b.zeroSequenceA - a.zeroSequenceA || a.fed.size - b.fed.size);
  const [first, ...others] = [
    ...nearest.slice(0, SINGLE_BUSES).map((host) => [host]),
    ...placements({ ...prospects, buses: hosts }),
  ];
  const banks = passiveSeeds(prospects, true);
  const passives = [...removals(prospects).map((remove) => ({ ...EMPTY_PLAN, remove })), ...banks];
  const small = banks.filter(({ branches }) => branches.length === 1 && branches[0].kind !== 'capacitor');
  const actives = [
    ...activeSeeds(prospects),
    ...small.flatMap((plan) => withActives(prospects, plan)),
  ].filter((plan) => plan.actives.every(({ wires }) => wires === 3));
  const beside = (set: Prospect[], plans: Plan[]): Plan[] =>
    plans.map((plan) => ({ ...plan, zigzags: set.map(guessZigzag) }));
  return [
    beside(first, passives),
    beside(first, actives),
    others.flatMap((set) => beside(set, [...passives, ...actives])),
  ];
}
