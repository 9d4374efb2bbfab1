import { FAMILIES, type Family } from '../devices/filter';
import { billsReactive } from '../economics/tariff';
import { evaluate } from '../evaluation/evaluate';
import { EXISTING, type Project } from '../project/project';
import { limitPoints } from '../requirements/limit-points';
import { createSite } from '../solver/site';
import { canonicalSite } from './canonical-site';
import { Dispatcher } from './dispatcher';
import { conclude } from './conclude';
import { buildFinalists, buildFront, goalOf, previewer } from './finalists';
import { SUBFAMILIES, type Subfamily, type Plan } from './plan';
import { bestDesign, minimisesCost, objectiveOf, paretoFront } from './ranking';
import type { Design, OptimiseProgress, OptimiseResult } from './result';
import type { Built, Explored, OfferedBanks, Scored } from './jobs';
import { designProblem, spendingOf, type DesignProblem } from './problem';
import { seedsAroundBanks } from './standard-banks/around-banks';
import { bankJobs } from './standard-banks/offer-banks';
import { exploreSubfamily, WINDOW } from './topology/explore-subfamily';
import { searchSpace } from './topology/search-space';
import { activeHybridSeeds, activeSeeds, passiveSeeds, zeroSequenceSeeds } from './topology/seeds';

/** A thread that answers each task with `runSearchTask(task)`. Both are plain data. */
export type SearchWorker = (task: unknown) => Promise<unknown>;

export interface OptimiseSettings {
  /** With none, the search runs on the calling thread. The answer is the same with any number. */
  workers?: SearchWorker[];
  /** How many times the usual search to make, up to `MOST_EFFORT`. */
  effort?: number;
  onProgress?: (progress: OptimiseProgress) => void;
  /** Once aborted, the search ends soon, with the best so far. */
  signal?: { readonly aborted: boolean };
}

export const MOST_EFFORT = 100;

/** Network solves that each subfamily may spend on topologies, for a site with one bus to equip. */
const BUDGETS: Record<Subfamily, number> = {
  passive: 130_000,
  active: 30_000,
  zeroSequenceHybrid: 90_000,
  activeHybrid: 90_000,
};
/** Of a subfamily's budget, what a second search around automatic banks may spend. */
const AROUND_BANKS = 0.3;
/** Banks that cost more than this share of a family's best leave no room for a filter. */
const BANK_SHARE = 0.85;
/** Of the progress bar, what exploring takes; building and judging take the rest. */
const EXPLORING = 0.75;

async function searchSubfamilies(
  problem: DesignProblem,
  dispatcher: Dispatcher,
  settings: OptimiseSettings,
): Promise<{ designs: Design[]; triedEarthing: boolean }> {
  const space = searchSpace(problem);
  const goal = goalOf(problem);
  const designs: Design[] = [];
  const shares = new Map<Subfamily, number>();
  const wholeBudget = SUBFAMILIES.reduce((sum, subfamily) => sum + BUDGETS[subfamily], 0);
  const report = (subfamily?: Subfamily, share = 0): void => {
    if (subfamily) shares.set(subfamily, share);
    const fraction = SUBFAMILIES.reduce(
      (sum, each) => sum + (BUDGETS[each] * (shares.get(each) ?? 0)) / wholeBudget,
      0,
    );
    settings.onProgress?.({
      fraction: 0.9 * fraction,
      evaluations: dispatcher.evaluations,
      front: paretoFront(problem, designs),
      axes: problem.axes,
    });
  };
  const keep = ({ design }: { design: Design }): void => {
    designs.push(design);
    report();
  };
  const { effort = 1 } = settings;
  const feeders = Math.min(4, Math.max(1, space.heads.length));
  const window = WINDOW * (1 + Math.log(effort));
  const previews: Promise<void>[] = [];
  const explore = (subfamily: Subfamily, ...seeds: Plan[][]): Promise<Explored[]> => {
    const preview = previewer(dispatcher, problem, keep);
    const onBatch = (share: number, best?: Scored): void => {
      report(subfamily, EXPLORING * share);
      previews.push(preview(best));
    };
    return exploreSubfamily(dispatcher, space, seeds, {
      subfamily,
      goal,
      window,
      budget: effort * feeders * BUDGETS[subfamily],
      onBatch,
    });
  };
  const finish = async (
    subfamily: Subfamily,
    exploring: Promise<Explored[]>,
  ): Promise<{ best: Built | null; explored: Explored[] }> => {
    const explored = await exploring;
    const best = await buildFinalists(dispatcher, problem, explored, keep);
    report(subfamily, 1);
    return { best, explored };
  };
  const extend = async (...subfamilies: ReturnType<typeof finish>[]): Promise<void> => {
    const [winner] = (await Promise.all(subfamilies))
      .flatMap(({ best, explored }) => (best ? [{ best, explored }] : []))
      .sort((a, b) => objectiveOf(problem, a.best.design) - objectiveOf(problem, b.best.design));
    if (winner) await buildFront(dispatcher, problem, winner.best, winner.explored, keep);
  };

  /** Where no automatic bank cures the site alone, filters are added to one, unless it already costs too much. */
  const equipBanks = async (offered: OfferedBanks[]): Promise<void> => {
    const seeds = offered.some(({ design }) => design.marginMet) ? null : seedsAroundBanks(space, offered);
    const pays = (family: Family): boolean => {
      const best = bestDesign(
        problem,
        designs.filter((design) => design.family === family),
      );
      return (
        !best?.marginMet || (minimisesCost(problem) && seeds!.cost < BANK_SHARE * best[spendingOf(problem)])
      );
    };
    const around = async (subfamily: Subfamily, plans: Plan[]): Promise<unknown> => {
      const budget = effort * feeders * AROUND_BANKS * BUDGETS[subfamily];
      const explored = await exploreSubfamily(dispatcher, space, [plans], {
        subfamily,
        goal,
        window,
        budget,
        onBatch: () => report(),
      });
      return buildFinalists(dispatcher, problem, explored, keep);
    };
    if (!seeds || dispatcher.cancelled) return;
    await Promise.all([
      pays('passive') && around('passive', seeds.passive),
      pays('hybrid') && around('activeHybrid', seeds.active),
    ]);
  };

  const offering = Promise.all(
    bankJobs(space).map(async (job) => {
      const offered = (await dispatcher.run(job)).answer ?? [];
      offered.forEach(keep);
      return offered;
    }),
  );
  const earthed = zeroSequenceSeeds(space);
  const passive = explore('passive', passiveSeeds(space));
  const activeHybrid = passive.then((explored) =>
    explore(
      'activeHybrid',
      ...activeHybridSeeds(
        space,
        explored.map(({ plan }) => plan),
      ),
    ),
  );
  await Promise.all([
    extend(finish('passive', passive)),
    extend(finish('active', explore('active', activeSeeds(space)))),
    extend(
      finish('zeroSequenceHybrid', explore('zeroSequenceHybrid', ...earthed)),
      finish('activeHybrid', activeHybrid),
    ),
  ]);
  await Promise.all(previews);
  await equipBanks((await offering).flat());
  // They arrive in an order that depends on the workers, and ties must not.
  const texts = new Map(designs.map((design) => [design, JSON.stringify(design)]));
  designs.sort((a, b) => Number(texts.get(a)! > texts.get(b)!) - Number(texts.get(a)! < texts.get(b)!));
  return { designs, triedEarthing: earthed.length > 0 };
}

async function search(project: Project, settings: OptimiseSettings): Promise<OptimiseResult> {
  const problem = designProblem(project);
  const dispatcher = new Dispatcher(problem, settings);
  const mayNeedNothing = minimisesCost(problem) && !problem.findings.clearlyFails;
  const standing = mayNeedNothing ? evaluate(problem.site, EXISTING) : undefined;
  const complies = standing?.compliant ?? false;
  const mayPay = problem.axes.cost === 'netCost' && billsReactive(problem.costs.book.tariff);
  const { designs: tried, triedEarthing } =
    complies && !mayPay
      ? { designs: [], triedEarthing: false }
      : await searchSubfamilies(problem, dispatcher, settings);
  const { cancelled, evaluations } = dispatcher;
  const result = conclude(problem, tried, standing, { evaluations, cancelled, triedEarthing });
  settings.onProgress?.({ fraction: 1, evaluations, front: result.front, axes: problem.axes });
  return result;
}

/** Finds the best passive, hybrid and active design for a project, each with its verdict. */
export async function optimise(given: Project, settings: OptimiseSettings = {}): Promise<OptimiseResult> {
  // Solved as given first, so that an error names the user's own places.
  limitPoints(createSite(given));
  const { project, restore } = canonicalSite(given);
  const result = await search(project, {
    ...settings,
    onProgress: (progress) => settings.onProgress?.({ ...progress, front: progress.front.map(restore) }),
  });
  // A recommendation is the very object that stands on the front.
  const restored = new Map(result.front.map((design) => [design, restore(design)]));
  const recommended = { ...result.recommended };
  for (const family of FAMILIES) {
    const design = recommended[family];
    recommended[family] = design && (restored.get(design) ?? restore(design));
  }
  return { ...result, recommended, front: [...restored.values()] };
}
