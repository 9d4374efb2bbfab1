import { isDoubleTuned, isPlainBank } from '../../devices/filter';
import { HIGHEST_LOW_VOLTAGE_V } from '../../equipment/catalogue';
import { PASSIVE_KIND_NAMES } from '../../devices/passive-kinds';
import { generatorScenarioIds } from '../../operation/sources';
import type { BranchPlan, Plan } from '../plan';
import { DETUNED_ORDERS, guessBranch } from './guesses';
import { LIKELY, nearby, POSSIBLE, rehoused, REMOTE, UNLIKELY, type Move } from './move';
import type { FilterBus, SearchSpace } from './search-space';

/** Of the room for kvar, what a branch starts with when it is to fill it. */
const FILLED = 0.85;
const FAR_LARGER = 1.3;

const tunings = (space: SearchSpace, { orders }: FilterBus): number[] =>
  [...DETUNED_ORDERS, ...orders.map(space.tuningFor)].sort((a, b) => a - b);

/** The most kvar that may take the place of a plan's branch before the site leads in a scenario where it is on. */
function fillingKvar(space: SearchSpace, plan: Plan, branch: BranchPlan, index: number): number {
  const place = space.at(branch.bus);
  const others = plan.branches.filter(({ bus }, at) => at !== index && place.metered.has(bus));
  const roomKvar = space.roomKvar(place, true, plan.remove);
  const leftKvar = space.problem.project.scenarios.map(({ id }, at) =>
    branch.offIn.includes(id)
      ? Infinity
      : others.reduce(
          (left, { offIn, sizeKvar }) => left - (offIn.includes(id) ? 0 : sizeKvar),
          roomKvar[at],
        ),
  );
  return FILLED * Math.min(...leftKvar);
}

/** One branch as another kind, at another order, staged otherwise, or elsewhere. */
export function branchMoves(space: SearchSpace, plan: Plan, index: number): Move[] {
  const branch = plan.branches[index];
  const place = space.at(branch.bus);
  const as = (handicap: number, ...branches: BranchPlan[]): Move => ({
    handicap,
    plan: { ...plan, branches: plan.branches.toSpliced(index, 1, ...branches) },
  });
  const rebuilt = (kind: BranchPlan['kind'], order: number, share = 1): BranchPlan => ({
    ...guessBranch(space, place, kind, order, share * branch.sizeKvar, branch.wires),
    offIn: branch.offIn,
    interlocked: branch.interlocked,
  });
  const guesses = tunings(space, place);
  const above = (order: number): number[] => guesses.filter((guess) => guess > 1.08 * order);
  const below = (order: number): number[] => guesses.filter((guess) => guess < order / 1.05).reverse();
  const offCount = branch.offIn.length;
  const offLess = place.dropOuts.findLast(({ length }) => length < offCount);
  const offMore = place.dropOuts.find(({ length }) => length > offCount);
  const moves: Move[] = [];
  // At low voltage a tank's capacitor sees a few volts, and is dear, unless the tank joins orders far apart.
  const tanked = (handicap: number, secondOrder = 0): number =>
    place.voltageV <= HIGHEST_LOW_VOLTAGE_V && secondOrder < 1.5 * branch.order ? REMOTE : handicap;
  const likelihood: Partial<Record<BranchPlan['kind'], number>> = {
    tuned: LIKELY,
    highPass2: branch.order > 8 ? LIKELY : POSSIBLE,
    cType: tanked(POSSIBLE),
  };

  for (const kind of PASSIVE_KIND_NAMES.filter((each) => each !== branch.kind && space.allows(each))) {
    if (!isDoubleTuned({ kind })) moves.push(as(likelihood[kind] ?? UNLIKELY, rebuilt(kind, branch.order)));
    else
      for (const secondOrder of above(branch.order * 1.1).slice(0, 3))
        moves.push(
          as(tanked(UNLIKELY, secondOrder), {
            ...rebuilt(kind, branch.order),
            secondOrder,
            firstSharePercent: 75,
          }),
        );
  }
  if (!isPlainBank(branch))
    for (const list of [above(branch.order), below(branch.order)])
      list.slice(0, 2).forEach((order, at) => moves.push(as(at ? UNLIKELY : LIKELY, { ...branch, order })));
  if (isDoubleTuned(branch)) {
    const share = branch.firstSharePercent / 100;
    if (space.allows('tuned'))
      moves.push(
        as(POSSIBLE, rebuilt('tuned', branch.order, share), rebuilt('tuned', branch.secondOrder, 1 - share)),
      );
    for (const secondOrder of [above(branch.secondOrder)[0], below(branch.secondOrder)[0]])
      if (secondOrder > 1.15 * branch.order) moves.push(as(LIKELY, { ...branch, secondOrder }));
  }
  for (const other of plan.branches.slice(index + 1, index + 3)) {
    if (
      !space.allows('doubleTuned') ||
      other.bus !== branch.bus ||
      other.order < 1.15 * branch.order ||
      isDoubleTuned(branch)
    )
      continue;
    const sizeKvar = branch.sizeKvar + other.sizeKvar;
    const merged = {
      ...rebuilt('doubleTuned', branch.order),
      sizeKvar,
      secondOrder: other.order,
      firstSharePercent: (100 * branch.sizeKvar) / sizeKvar,
    };
    const rest = isDoubleTuned(other)
      ? [{ ...other, kind: 'tuned' as const, order: other.secondOrder, sizeKvar: other.sizeKvar / 2 }]
      : [];
    moves.push({
      handicap: Math.min(POSSIBLE, tanked(LIKELY, other.order)),
      plan: {
        ...plan,
        branches: [...plan.branches.filter((each) => each !== branch && each !== other), merged, ...rest],
      },
    });
  }
  if (offLess) {
    const offIn = offLess;
    const branches = plan.branches.map((each, at) =>
      at <= index && each.bus === branch.bus && each.offIn.length === offCount ? { ...each, offIn } : each,
    );
    moves.push({ handicap: LIKELY, plan: { ...plan, branches } });
  }
  if (offMore) {
    const offIn = offMore;
    const half = { ...branch, sizeKvar: branch.sizeKvar / 2 };
    moves.push(
      as(LIKELY, { ...branch, offIn }),
      as(POSSIBLE, half, { ...half, offIn, order: 1.005 * half.order }),
    );
  }
  for (const offIn of offMore ? [branch.offIn, offMore] : [branch.offIn]) {
    const sizeKvar = fillingKvar(space, plan, { ...branch, offIn }, index);
    // As a bank grows its resonance crosses orders, so no descent leads from a small one to the largest.
    if (sizeKvar > FAR_LARGER * branch.sizeKvar)
      moves.push({ ...as(LIKELY, { ...branch, offIn, sizeKvar }), variant: `${index} filled` });
  }
  if (generatorScenarioIds(space.problem.project).length > 0) {
    // A branch that stays in on the generator needs the lower ones in too.
    const interlocked = !branch.interlocked;
    const follows = (each: BranchPlan, at: number): boolean =>
      at === index || (!interlocked && at < index && each.bus === branch.bus);
    const branches = plan.branches.map((each, at) => (follows(each, at) ? { ...each, interlocked } : each));
    moves.push({ handicap: LIKELY, plan: { ...plan, branches } });
  }
  if (place.fourWire) moves.push(as(POSSIBLE, { ...branch, wires: branch.wires === 3 ? 4 : 3 }));
  for (const other of nearby(space, branch.bus)) moves.push(as(UNLIKELY, rehoused(space, branch, other)));
  for (const factor of [0.5, 2])
    moves.push({
      ...as(POSSIBLE, { ...branch, sizeKvar: factor * branch.sizeKvar }),
      variant: `${index} ×${factor}`,
    });
  return moves;
}
