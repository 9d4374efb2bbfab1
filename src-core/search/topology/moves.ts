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
import type { Prospects } from './prospects';

/** A blocker's reactance, in multiples of its branch's own in the zero sequence. */
const BLOCKER_SIZES = [0.5, 1, 2, 4, 8];

function zigzagMoves(prospects: Prospects, plan: Plan): Move[] {
  if (plan.zigzags.length === 0) return [];
  const free = prospects.buses.filter(
    ({ bus, fourWire }) => fourWire && plan.zigzags.every((zigzag) => zigzag.bus !== bus),
  );
  const placed = free.flatMap((prospect): Move[] => [
    { handicap: POSSIBLE, plan: { ...plan, zigzags: [...plan.zigzags, guessZigzag(prospect)] } },
    ...plan.zigzags.map((zigzag, index) => ({
      handicap: LIKELY,
      plan: { ...plan, zigzags: plan.zigzags.with(index, { ...zigzag, bus: prospect.bus }) },
    })),
  ]);
  if (!prospects.allows('blocker')) return placed;
  const { site, project } = prospects.survey;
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
export function movesFrom(prospects: Prospects, plan: Plan, complies: boolean): Move[] {
  const working = workingBranches(plan);
  if (working.length < plan.branches.length)
    return [{ handicap: LIKELY, plan: { ...plan, branches: working } }];
  const toggles = prospects.survey.project.search.mayRemove.map((id) =>
    plan.remove.includes(id) ? plan.remove.filter((other) => other !== id) : [...plan.remove, id],
  );
  return [
    ...dropMoves(plan, complies),
    ...toggles.map((remove) => ({ handicap: LIKELY, plan: { ...plan, remove } })),
    ...plan.branches.flatMap((_, index) => branchMoves(prospects, plan, index)),
    ...bankMoves(prospects, plan, complies),
    ...activeMoves(prospects, plan, complies),
    ...zigzagMoves(prospects, plan),
    // A small active filter beside a zig-zag may give way to a branch, though neither step helps alone.
    ...(plan.zigzags.length > 0 && plan.actives.length > 0
      ? bankMoves(prospects, { ...plan, actives: [] }, false)
      : []),
  ];
}
