import { CureSearch } from './cures/search-cures';
import { type Family } from '../devices/filter';
import { Dispatcher } from './dispatcher';
import { buildFinalists, buildFront, previewer } from './finalists';
import { SUBFAMILIES, type Subfamily, type Plan } from './plan';
import { bestDesign, minimisesCost, objectiveOf, paretoFront } from './ranking';
import type { Design } from './result';
import type { Built, Explored, OfferedBanks } from './jobs';
import { spendingOf, type DesignProblem } from './problem';
import { seedsAroundBanks } from './standard-banks/around-banks';
import { bankJobs } from './standard-banks/offer-banks';
import { searchSpace } from './topology/search-space';
import { zeroSequenceSeeds } from './topology/seeds';

import type { OptimiseSettings } from './optimise';
import { BUDGETS, explorer, exploreFrom } from './topology/explorer';

/** Of a subfamily's budget, what a second search around automatic banks may spend. */
const AROUND_BANKS = 0.3;
/** Banks that cost more than this share of a family's best leave no room for a filter. */
const BANK_SHARE = 0.85;
/** Of the progress bar, what exploring takes; building and judging take the rest. */
const EXPLORING = 0.75;
/** Of the progress bar, what cures at the drives take where there are any. */
const CURING = 0.35;

/** Searches every candidate bus of a site together. */
export async function searchSite(
  problem: DesignProblem,
  dispatcher: Dispatcher,
  settings: OptimiseSettings,
): Promise<{ designs: Design[]; triedEarthing: boolean }> {
  const space = searchSpace(problem);
  const designs: Design[] = [];
  const cures = new CureSearch(problem, dispatcher, settings.effort ?? 1);
  let curesDone = 0;
  const shares = new Map<Subfamily, number>();
  const wholeBudget = SUBFAMILIES.reduce((sum, subfamily) => sum + BUDGETS[subfamily], 0);
  const report = (subfamily?: Subfamily, share = 0): void => {
    if (subfamily) shares.set(subfamily, share);
    const fraction = SUBFAMILIES.reduce(
      (sum, each) => sum + (BUDGETS[each] * (shares.get(each) ?? 0)) / wholeBudget,
      0,
    );
    settings.onProgress?.({
      fraction: 0.9 * (cures.isEmpty ? fraction : (1 - CURING) * fraction + CURING * curesDone),
      evaluations: dispatcher.evaluations,
      front: paretoFront(problem, designs),
      axes: problem.axes,
    });
  };
  const scores = new Map<Design, number>();
  const keep = ({ design, score = Infinity }: { design: Design; score?: number }): void => {
    designs.push(design);
    scores.set(design, score);
    report();
  };
  const { effort = 1 } = settings;
  const previews: Promise<void>[] = [];
  const previewers = new Map(SUBFAMILIES.map((each) => [each, previewer(dispatcher, problem, keep)]));
  const explore = explorer(dispatcher, space, effort, (subfamily, share, best) => {
    report(subfamily, EXPLORING * share);
    previews.push(previewers.get(subfamily)!(best));
  });
  const finish = async (subfamily: Subfamily): Promise<{ best: Built | null; explored: Explored[] }> => {
    const explored = await explore(subfamily);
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
        designs.filter((design) => design.family === family && design.retrofits.length === 0),
      );
      return (
        !best?.marginMet || (minimisesCost(problem) && seeds!.cost < BANK_SHARE * best[spendingOf(problem)])
      );
    };
    const around = async (subfamily: Subfamily, plans: Plan[]): Promise<unknown> => {
      const family = subfamily === 'passive' ? 'passive' : 'hybrid';
      const rivals = designs.filter(
        (each) => each.family === family && each.marginMet && each.retrofits.length === 0,
      );
      const explored = await exploreFrom(dispatcher, space, subfamily, [plans], {
        effort,
        share: AROUND_BANKS,
        onBatch: () => report(),
      });
      const toBeat = Math.min(...rivals.map((design) => scores.get(design) ?? Infinity));
      return buildFinalists(
        dispatcher,
        problem,
        explored.filter(({ score }) => score < toBeat),
        keep,
      );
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
      offered.filter(({ isVerdict }) => isVerdict).forEach(keep);
      return offered;
    }),
  );
  await Promise.all([
    cures.isEmpty ||
      cures.run(keep, (share) => {
        curesDone = share;
        report();
      }),
    extend(finish('passive')),
    extend(finish('active')),
    extend(finish('zeroSequenceHybrid'), finish('activeHybrid')),
  ]);
  await Promise.all(previews);
  await equipBanks((await offering).flat());
  return { designs, triedEarthing: zeroSequenceSeeds(space).length > 0 };
}
