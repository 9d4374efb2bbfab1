import { grouped } from '../../numerics/grouped';
import { breaksPractice } from '../../requirements/good-practice';
import type { Goal } from '../candidate/goal';
import { BATCH, type Dispatcher } from '../dispatcher';
import type { Explored, Scored, Scouted } from '../jobs';
import { isMiss, PRICE } from '../local/settle';
import { servesTwice, withinRules } from '../orderable';
import { doesSomething, subfamilyOf, planOption, type Subfamily, type Plan, earths } from '../plan';
import { ceilingOf, entryOf, Frontier } from './frontier';
import { dropMoves, movesFrom } from './moves';
import type { SearchSpace } from './search-space';
import { distinct, interleaved, scoutSeeds } from './scout-seeds';
import { placeKeyOf } from '../../devices/units';

/** Plans this much worse than the best, in score, are still refined to the end. */
export const WINDOW = 0.04;
/** Plans this many windows behind are built upon. */
const REACH = 3;
/** Of the usual work, what scouting the seeds may take. */
const SEED_SHARE = 0.3;
/** A subfamily has settled once this share of the usual work has brought no real gain. */
const QUIET_SHARE = 0.45;
/** However it gains, it ends at this many times the usual work. */
const MOST_WORK = 8;
/** A miss gains when it comes this share of its way nearer to the limits. */
const NEARER = 0.1;
/** Of each batch, the places kept for seeds, so that the search does not stay in the first valley that it finds. */
const SEEDS_PER_BATCH = 2;
/** While nothing complies, seeds this far behind the best seed are still tried. */
const FAR_SEED = 2;
/** A design that complies often lies a few topologies from one that fails by this little, and may be the winner. */
const NEAR_MISS = { violation: 0.06, patience: 4 };
/** A subfamily that is this much score behind a rival gets these shares of its scouting and of its spell. */
const OUTCLASSED = { score: 0.2, seeds: 0.4, patience: 0.15 };

export interface SubfamilySettings {
  subfamily: Subfamily;
  goal: Goal;
  /** As `WINDOW`. */
  window: number;
  /** Work, in network solves, which unlike seconds are the same on every machine. */
  usualWork: number;
  /** The score of another subfamily's design, where only the better of the two is likely to be used. */
  rivalScore?: number;
  onBatch(spentShare: number, best: Scored | undefined): void;
}

const isNearMiss = (best?: Explored): boolean =>
  best !== undefined && isMiss(best.score) && best.violation < NEAR_MISS.violation;

/** A factor on the usual work: a near miss is worth a longer search, and a far one is not. */
function patience(best?: Explored): number {
  if (isNearMiss(best)) return NEAR_MISS.patience;
  return best && isMiss(best.score) ? Math.max(0.5, 1.3 - 1.5 * best.violation) : 1;
}

function isRealGain(before: Explored | undefined, after: Explored | undefined, window: number): boolean {
  if (!before || !after) return before !== after;
  const isFarMiss = isMiss(after.score) && !isNearMiss(after);
  return (
    after.score < before.score - Math.max(window / 10, isFarMiss ? NEARER * PRICE * before.violation : 0)
  );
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
  { subfamily, goal, window, usualWork, rivalScore = Infinity, onBatch }: SubfamilySettings,
): Promise<Explored[]> {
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
  const isOutclassed = (best?: Scored): boolean => (best?.score ?? 0) > rivalScore + OUTCLASSED.score;
  const budget = (best?: Scored): number =>
    SEED_SHARE * usualWork * (isOutclassed(best) ? OUTCLASSED.seeds : 1);
  const { scouted, ...scouting } = await scoutSeeds(dispatcher, plans, goal, budget, report);
  const farSeed = scouted[0]?.score + FAR_SEED;

  const frontier = new Frontier(window);
  let { spent } = scouting;
  let spentAtGain = spent;
  let lastGain: Explored | undefined;
  let workAfterNearMiss = 0;
  // A search that is cancelled still finishes its best seed, to have something to show.
  for (let first = true; first || !dispatcher.cancelled; first = false) {
    // A design that was long in coming gets as long again to be improved.
    if (isNearMiss(frontier.best)) workAfterNearMiss = Math.min(2 * spent, NEAR_MISS.patience * usualWork);
    const quiet = QUIET_SHARE * Math.max(usualWork * patience(frontier.best), workAfterNearMiss);
    const bestScore = frontier.best?.score ?? Infinity;
    const spell = isOutclassed(frontier.best) ? OUTCLASSED.patience * quiet : quiet;
    if (!first && spent >= Math.min(spentAtGain + spell, MOST_WORK * usualWork)) break;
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
    if (isRealGain(lastGain, frontier.best, window)) [lastGain, spentAtGain] = [frontier.best, spent];
    report(spent, frontier.best);
  }
  return frontier.ranked();
}
