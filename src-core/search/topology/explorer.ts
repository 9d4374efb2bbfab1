import { sortedBy } from '../../numerics/sorted-by';
import type { Dispatcher } from '../dispatcher';
import { goalOf, isSound } from '../finalists';
import type { Explored, Scored } from '../jobs';
import { isMiss } from '../local/settle';
import type { Plan, Subfamily } from '../plan';
import { exploreSubfamily, WINDOW } from './explore-subfamily';
import type { SearchSpace } from './search-space';
import { activeHybridSeeds, activeSeeds, passiveSeeds, zeroSequenceSeeds } from './seeds';

/** About how many network solves each subfamily takes to settle, on a site with one bus to equip. */
export const USUAL_WORK: Record<Subfamily, number> = {
  passive: 130_000,
  active: 30_000,
  zeroSequenceHybrid: 90_000,
  activeHybrid: 90_000,
};

const TOPPED_UP = 4;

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
    onBatch,
  }: { effort: number; share?: number; rivalScore?: number; onBatch?: OnBatch },
): Promise<Explored[]> {
  const feeders = Math.min(4, Math.max(1, space.heads.length));
  return exploreSubfamily(dispatcher, space, seeds, {
    subfamily,
    goal: goalOf(space.problem),
    window: WINDOW * (1 + Math.log(Math.max(1, effort))),
    usualWork: effort * feeders * share * USUAL_WORK[subfamily],
    rivalScore,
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
  const begun = new Map<Subfamily, Promise<Explored[]>>();
  function explore(subfamily: Subfamily): Promise<Explored[]> {
    const run = async (): Promise<Explored[]> => {
      const rivals = await Promise.all(((bestOnly && RIVALS[subfamily]) || []).map(explore));
      const [rival] = sortedBy(rivals.flat(), ({ score }) => score).filter(isSound);
      const settings = { effort, onBatch, rivalScore: rival?.score };
      return exploreFrom(dispatcher, space, subfamily, await seeds[subfamily](), settings);
    };
    if (!begun.has(subfamily)) begun.set(subfamily, run());
    return begun.get(subfamily)!;
  }
  return explore;
}
