import { workingBranches } from '../local/dead-end';
import { earths, withoutEachDevice, type Plan } from '../plan';
import { activeMoves } from './active-moves';
import { bankMoves } from './bank-moves';
import { branchMoves } from './branch-moves';
import { LIKELY, UNLIKELY, type Move } from './move';
import type { SearchSpace } from './search-space';
import { unitMoves } from './unit-moves';

export const dropMoves = (plan: Plan, complies: boolean): Move[] =>
  withoutEachDevice(plan).map((smaller) => ({ handicap: complies ? LIKELY : UNLIKELY, plan: smaller }));

/** The topologies one change away, each starting from the plan's own numbers. */
export function movesFrom(space: SearchSpace, plan: Plan, complies: boolean): Move[] {
  const working = workingBranches(plan);
  if (working.length < plan.branches.length)
    return [{ handicap: LIKELY, plan: { ...plan, branches: working } }];
  // Automatic banks were chosen for what stays on site.
  const toggles = (plan.banks.length > 0 ? [] : space.problem.project.search.mayRemove).map((id) =>
    plan.remove.includes(id) ? plan.remove.filter((other) => other !== id) : [...plan.remove, id],
  );
  return [
    ...dropMoves(plan, complies),
    ...toggles.map((remove) => ({ handicap: LIKELY, plan: { ...plan, remove } })),
    ...plan.branches.flatMap((_, index) => branchMoves(space, plan, index)),
    ...bankMoves(space, plan, complies),
    ...activeMoves(space, plan, complies),
    ...unitMoves(space, plan),
    // A small active filter beside a zero-sequence filter may give way to a branch, though neither step helps alone.
    ...(plan.units.some(earths) && plan.actives.length > 0
      ? bankMoves(space, { ...plan, actives: [] }, false)
      : []),
  ];
}
