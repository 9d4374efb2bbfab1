import { remembered } from '../../numerics/remembered';
import { hasRectifiers } from '../../project/rectifier';
import type { Dispatcher } from '../dispatcher';
import { goalOf, isSound, ranked } from '../finalists';
import type { Explored, Scored } from '../jobs';
import { isMiss } from '../local/settle';
import type { Plan, Subfamily } from '../plan';
import { minimisesCost } from '../ranking';
import { exploreSubfamily } from './explore-subfamily';
import { mayWin } from './patience';
import type { SearchSpace } from './search-space';
import { withSmallerModule } from './smaller-module';
import { activeHybridSeeds, activeSeeds, passiveSeeds, zeroSequenceSeeds } from './seeds';

/** About how many network solves each subfamily takes to settle, on a site with one bus to equip. */
export const USUAL_WORK: Record<Subfamily, number> = {
  passive: 130_000,
  active: 30_000,
  zeroSequenceHybrid: 90_000,
  activeHybrid: 90_000,
};

/** A solve with rectifiers takes about this many times as long. */
const RECTIFIER_BURDEN = 4;
const TOPPED_UP = 4;
/** In score, as `Standing` has it. */
const WINDOW = 0.04;
const MOST_MODULE_STEPS = 2;
/** A search for a smaller module starts from the seeds, and from so many of the best plans. */
const RESTARTED = 8;

type OnBatch = (subfamily: Subfamily, share: number, best?: Scored) => void;

export function exploreFrom(
  dispatcher: Dispatcher,
  space: SearchSpace,
  subfamily: Subfamily,
  seeds: Plan[][],
  {
    effort,
    share = 1,
    rivalScore,
    bestOnly,
    onBatch,
  }: ExplorerSettings & { share?: number; rivalScore?: number },
): Promise<Explored[]> {
  const feeders = Math.min(4, Math.max(1, space.heads.length));
  return exploreSubfamily(dispatcher, space, seeds, {
    subfamily,
    goal: goalOf(space.problem),
    window: WINDOW * (1 + Math.log(Math.max(1, effort))),
    usualWork: effort * feeders * share * USUAL_WORK[subfamily],
    burden: feeders * (hasRectifiers(space.problem.project) ? RECTIFIER_BURDEN : 1),
    rivalScore,
    bestOnly,
    onBatch: (done, best) => onBatch?.(subfamily, done, best),
  });
}

/** Beside a bank that complies, any other device is idle. These are the simple ones that a small device may finish. */
const nearMisses = (passives: Explored[]): Plan[] =>
  passives
    .filter(({ score, plan }) => isMiss(score) && plan.branches.length > 0 && plan.branches.length <= 2)
    .slice(0, TOPPED_UP)
    .map(({ plan }) => plan);

interface ExplorerSettings {
  effort: number;
  /** Only the best of all subfamilies is likely to be used. */
  bestOnly?: boolean;
  onBatch?: OnBatch;
}

/** By subfamily: those that are explored before it and usually cost less. */
const RIVALS: Partial<Record<Subfamily, Subfamily[]>> = {
  zeroSequenceHybrid: ['passive'],
  activeHybrid: ['passive', 'zeroSequenceHybrid'],
};

/** Explores each subfamily from its own seeds when first asked for it. */
export function explorer(
  dispatcher: Dispatcher,
  space: SearchSpace,
  { effort, onBatch, bestOnly }: ExplorerSettings,
): (subfamily: Subfamily) => Promise<Explored[]> {
  const seeds: Record<Subfamily, () => Plan[][] | Promise<Plan[][]>> = {
    passive: () => [passiveSeeds(space)],
    active: () => [activeSeeds(space)],
    zeroSequenceHybrid: async () => zeroSequenceSeeds(space, nearMisses(await explore('passive'))),
    activeHybrid: async () => {
      const passives = await explore('passive');
      return activeHybridSeeds(
        space,
        passives.map(({ plan }) => plan),
        nearMisses(passives),
      );
    },
  };

  async function run(subfamily: Subfamily): Promise<Explored[]> {
    const rivals = await Promise.all((RIVALS[subfamily] ?? []).map((each) => explore(each)));
    const rivalScore = ranked(rivals.flat()).find(isSound)?.score;
    const own = await seeds[subfamily]();
    let found = await exploreFrom(dispatcher, space, subfamily, own, {
      effort,
      onBatch,
      bestOnly,
      rivalScore,
    });
    const steps = subfamily !== 'active' && minimisesCost(space.problem) ? MOST_MODULE_STEPS : 0;
    for (let step = 0; step < steps && !dispatcher.cancelled; step++) {
      const [best] = found;
      if (!mayWin(best, rivalScore) || !isSound(best)) break;
      const leading = found.slice(0, RESTARTED).map(({ plan }) => plan);
      const smaller = withSmallerModule(space.problem.project, best.plan, [leading, ...own]);
      if (smaller.length === 0) break;
      const settings = { effort, rivalScore: best.score, onBatch: () => onBatch?.(subfamily, 1) };
      const more = await exploreFrom(dispatcher, space, subfamily, smaller, settings);
      found = ranked([...found, ...more.filter(isSound)]);
      if (found[0] === best) break;
    }
    return found;
  }

  const explore = remembered(run);
  return explore;
}
