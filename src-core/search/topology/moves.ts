import { allIn } from '../../operation/state';
import { buildCircuit } from '../../solver/circuit';
import { EXISTING } from '../../project/project';
import { workingBranches } from '../local/dead-end';
import { withoutEachDevice, type Plan } from '../plan';
import { activeMoves } from './active-moves';
import { bankMoves } from './bank-moves';
import { branchMoves } from './branch-moves';
import { guessZigzag } from './guesses';
import { LIKELY, POSSIBLE, UNLIKELY, type Move } from './move';
import type { SearchSpace } from './search-space';

/** A blocker's reactance, in multiples of its branch's own in the zero sequence. */
const BLOCKER_SIZES = [0.5, 1, 2, 4, 8];

function zigzagMoves(space: SearchSpace, plan: Plan): Move[] {
  if (plan.zigzags.length === 0) return [];
  const free = space.buses.filter(
    ({ bus, fourWire }) => fourWire && plan.zigzags.every((zigzag) => zigzag.bus !== bus),
  );
  const placed = free.flatMap((place): Move[] => [
    { handicap: POSSIBLE, plan: { ...plan, zigzags: [...plan.zigzags, guessZigzag(place)] } },
    ...plan.zigzags.map((zigzag, index) => ({
      handicap: LIKELY,
      plan: { ...plan, zigzags: plan.zigzags.with(index, { ...zigzag, bus: place.bus }) },
    })),
  ]);
  if (!space.allows('blocker')) return placed;
  const { site, project } = space.problem;
  const feeding = buildCircuit(site, EXISTING, allIn(project.scenarios[0])).branches.filter(
    ({ to, zeroPath }) =>
      (zeroPath === 'through' || zeroPath === 'to') &&
      plan.zigzags.some(({ bus }) => site.busIndex(bus) === to),
  );
  const blocked = feeding.flatMap(({ id: branch, zeroOhm }) =>
    BLOCKER_SIZES.map((size): Move => {
      const reactanceOhm = Number((size * Math.max(zeroOhm.im, zeroOhm.re / 3)).toPrecision(2));
      return {
        handicap: LIKELY,
        plan: {
          ...plan,
          blockers: [...plan.blockers.filter((other) => other.branch !== branch), { branch, reactanceOhm }],
        },
      };
    }),
  );
  return [...placed, ...blocked];
}

export const dropMoves = (plan: Plan, complies: boolean): Move[] =>
  withoutEachDevice(plan).map((smaller) => ({ handicap: complies ? LIKELY : UNLIKELY, plan: smaller }));

/** The topologies one change away, each starting from the plan's own numbers. */
export function movesFrom(space: SearchSpace, plan: Plan, complies: boolean): Move[] {
  const working = workingBranches(plan);
  if (working.length < plan.branches.length)
    return [{ handicap: LIKELY, plan: { ...plan, branches: working } }];
  const toggles = space.problem.project.search.mayRemove.map((id) =>
    plan.remove.includes(id) ? plan.remove.filter((other) => other !== id) : [...plan.remove, id],
  );
  return [
    ...dropMoves(plan, complies),
    ...toggles.map((remove) => ({ handicap: LIKELY, plan: { ...plan, remove } })),
    ...plan.branches.flatMap((_, index) => branchMoves(space, plan, index)),
    ...bankMoves(space, plan, complies),
    ...activeMoves(space, plan, complies),
    ...zigzagMoves(space, plan),
    // A small active filter beside a zig-zag may give way to a branch, though neither step helps alone.
    ...(plan.zigzags.length > 0 && plan.actives.length > 0
      ? bankMoves(space, { ...plan, actives: [] }, false)
      : []),
  ];
}
