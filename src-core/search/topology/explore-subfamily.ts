import { grouped } from '../../numerics/grouped';
import { breaksPractice } from '../../requirements/good-practice';
import type { Goal } from '../candidate/goal';
import { BATCH, type Dispatcher } from '../dispatcher';
import type { Explored, Scored, Scouted } from '../jobs';
import { isMiss } from '../local/settle';
import { servesTwice, withinRules } from '../orderable';
import { doesSomething, subfamilyOf, planOption, type Subfamily, type Plan, earths } from '../plan';
import { ceilingOf, entryOf, Frontier } from './frontier';
import { dropMoves, movesFrom } from './moves';
import { Patience, type Standing } from './patience';
import type { SearchSpace } from './search-space';
import { distinct, interleaved, scoutSeeds } from './scout-seeds';
import { placeKeyOf } from '../../devices/units';

/** Plans this many windows behind are built upon. */
const REACH = 3;
/** Of each batch, the places kept for seeds, so that the search does not stay in the first valley that it finds. */
const SEEDS_PER_BATCH = 2;
/** While nothing complies, seeds this far behind the best seed are still tried. */
const FAR_SEED = 2;

export interface SubfamilySettings extends Standing {
  subfamily: Subfamily;
  goal: Goal;
  onBatch(spentShare: number, best: Scored | undefined): void;
}

/** The next seeds within `reach`; and of those beyond it, the first that is cheap and may only be unfinished. */
function takeSeeds(scouted: Scouted[], bestScore: number, reach: number): Scouted[] {
  const near = scouted.slice(0, SEEDS_PER_BATCH).filter(({ score }) => !(score > reach));
  scouted.splice(0, near.length);
  const hopeful = isMiss(bestScore)
    ? -1
    : scouted.findIndex(({ score, hopedScore }) => score > reach && hopedScore < bestScore);
  return hopeful < 0 ? near : [...near, ...scouted.splice(hopeful, 1)];
}

/** Best-first search over one subfamily's topologies, from lists of seeds. Gives the best first. */
export async function exploreSubfamily(
  dispatcher: Dispatcher,
  space: SearchSpace,
  seedLists: Plan[][],
  settings: SubfamilySettings,
): Promise<Explored[]> {
  const { subfamily, goal, usualWork, onBatch } = settings;
  const { project } = space.problem;
  const fits = ({ plan }: { plan: Plan }): boolean =>
    subfamilyOf(plan) === subfamily &&
    doesSomething(plan) &&
    (plan.units.some(earths) || plan.units.every(({ kind }) => placeKeyOf(kind) === 'bus')) &&
    !servesTwice(project, plan) &&
    [...grouped(plan.branches, ({ bus }) => bus).values()].every(
      (bank) =>
        bank.length <= project.search.maxBranches &&
        new Set(bank.map(({ offIn }) => offIn.length).filter(Boolean)).size <= space.mostDropOuts,
    );
  const keepsPractice = ({ plan }: { plan: Plan }): boolean =>
    !breaksPractice(project, planOption(project, plan));

  const turn = (project.search.seed * 0.414214) % 1;
  const lists = seedLists.map((list) =>
    distinct(list.map((plan) => entryOf(withinRules(project, { ...plan, retrofits: space.retrofits }), 0))),
  );
  const seeds = interleaved(lists, turn).filter(fits);
  // Where every seed breaks a rule of good practice, the nearest miss must still be shown.
  const proper = seeds.filter(keepsPractice);
  const allows = proper.length > 0 ? keepsPractice : () => true;
  const plans = (proper.length > 0 ? proper : seeds).map(({ plan }) => plan);
  const report = (spent: number, best?: Scored): void => onBatch(Math.min(1, spent / usualWork), best);
  const patience = new Patience(settings);
  const budget = (best?: Scored): number => patience.forSeeds(best);
  const { scouted, ...scouting } = await scoutSeeds(dispatcher, plans, goal, budget, report);
  const farSeed = scouted[0]?.score + FAR_SEED;

  const frontier = new Frontier(settings.window);
  let { spent } = scouting;
  // A search that is cancelled still finishes its best seed, to have something to show.
  for (let first = true; first || !dispatcher.cancelled; first = false) {
    const bestScore = frontier.best?.score ?? Infinity;
    const window = (frontier.window = patience.window(frontier.best));
    const reach = bestScore + REACH * window;
    const seedReach = isMiss(bestScore) ? farSeed : reach;
    const fresh = takeSeeds(scouted, bestScore, seedReach).map(({ plan }) => entryOf(plan, 0));
    const batch = [...fresh, ...frontier.take(BATCH - fresh.length, reach, allows)];
    if (batch.length === 0) break;
    const limits = batch.map((entry) => Math.min(bestScore + window, ceilingOf(entry)));
    const replies = await Promise.all(
      batch.map(({ plan, parent }, at) =>
        dispatcher.run(
          { kind: 'explore', plan, goal, toBeat: limits[at], toLead: bestScore, parent: parent?.plan },
          first,
        ),
      ),
    );
    replies.forEach(({ answer, work }, at) => {
      spent += work;
      if (!answer || !frontier.record(answer, answer.relaxedScore < limits[at])) return;
      const ceiling = ceilingOf(batch[at]);
      if (answer.score > Math.min(reach, ceiling + window)) return;
      // A device that did not quite pay for itself may still take another's place.
      const moves =
        answer.score > ceiling
          ? dropMoves(answer.plan, true)
          : movesFrom(space, answer.plan, !isMiss(answer.score));
      frontier.add(
        moves
          .map(({ plan, handicap, variant }) =>
            entryOf(withinRules(project, plan), answer.score + handicap, answer, variant),
          )
          .filter(fits),
      );
    });
    const end = patience.endAfter(frontier.best, spent);
    onBatch(Math.min(1, spent / Math.max(end, usualWork)), frontier.best);
    if (spent >= end) break;
  }
  return frontier.ranked();
}
