import { sortedBy } from '../numerics/sorted-by';
import { CureSearch } from './cures/search-cures';
import type { Dispatcher } from './dispatcher';
import { buildBest, buildFront, buildNearestMiss, previewer, ranked } from './finalists';
import type { Built, Explored, OfferedBanks } from './jobs';
import type { OptimiseSettings } from './optimise';
import { recommendedAs, SUBFAMILIES, type Subfamily } from './plan';
import type { DesignProblem } from './problem';
import { bestDesign, minimisesCost, objectiveOf, paretoFront } from './ranking';
import type { Design } from './result';
import { seedsAroundBanks } from './standard-banks/around-banks';
import { bankJobs, mostDropOuts } from './standard-banks/offer-banks';
import { explorer, exploreFrom, USUAL_WORK } from './topology/explorer';
import { searchSpace, type SearchSpace } from './topology/search-space';
import { zeroSequenceSeeds } from './topology/seeds';

/** Of a subfamily's usual work, what a second search around automatic banks gets. */
const AROUND_BANKS = 0.3;
/** Banks that cost more than this share of a family's best leave no room for a filter. */
const BANK_SHARE = 0.85;
/** Of a subfamily's progress, what exploring takes; building and judging take the rest. */
const EXPLORING = 0.75;
/** The last of each family may be built around automatic banks. */
const BY_FAMILY: Subfamily[][] = [['passive'], ['active'], ['zeroSequenceHybrid', 'activeHybrid']];

/** Searches every candidate bus of a site together. */
class SiteSearch {
  readonly designs: Design[] = [];
  readonly space: SearchSpace;
  private readonly effort: number;
  private readonly shares = new Map<Subfamily, number>();
  private offered: OfferedBanks[] = [];
  /** Plans that treat no drive. */
  private readonly untreated: Explored[] = [];

  constructor(
    private readonly problem: DesignProblem,
    private readonly dispatcher: Dispatcher,
    private readonly settings: OptimiseSettings,
  ) {
    this.space = searchSpace(problem);
    this.effort = settings.effort ?? 1;
  }

  async run(): Promise<void> {
    const { problem, dispatcher, space, effort, keep } = this;
    const offers = await Promise.all(bankJobs(space).map((job) => dispatcher.run(job)));
    this.offered = offers.flatMap(({ answer }) => answer ?? []);
    this.offered.filter(({ isVerdict }) => isVerdict).forEach(keep);
    space.mostDropOuts = mostDropOuts(problem, this.offered);

    const previews: Promise<void>[] = [];
    const preview = previewer(dispatcher, problem, keep);
    const explore = explorer(dispatcher, space, {
      effort,
      onBatch: (subfamily, share, best) => {
        this.report(subfamily, EXPLORING * share);
        previews.push(preview(subfamily, best));
      },
    });
    const cures = Promise.all(new CureSearch(problem, dispatcher, effort, space.mostDropOuts).explore());
    await Promise.all(BY_FAMILY.map((subfamilies) => this.searchFamily(subfamilies, explore, cures)));
    await Promise.all(previews);
    // To tell what the cures save.
    if (bestDesign(problem, this.designs)?.retrofits.length && !dispatcher.cancelled) {
      const inOrder = sortedBy(this.untreated, ({ plan }) => SUBFAMILIES.indexOf(recommendedAs(plan)));
      await buildBest(dispatcher, problem, ranked(inOrder), keep);
    }
  }

  private async searchFamily(
    subfamilies: Subfamily[],
    explore: (subfamily: Subfamily) => Promise<Explored[]>,
    cures: Promise<Explored[][]>,
  ): Promise<void> {
    const { problem, dispatcher, keep } = this;
    const [untreated, treated] = await Promise.all([Promise.all(subfamilies.map(explore)), cures]);
    const withCures = (plans: Explored[], at: number): Explored[] =>
      ranked([...plans, ...treated.flat().filter(({ plan }) => recommendedAs(plan) === subfamilies[at])]);
    const [best] = ranked(untreated.flatMap(withCures));
    untreated.push([...untreated.pop()!, ...(await this.aroundBanks(subfamilies.at(-1)!, best))]);
    this.untreated.push(...untreated.flat());

    const lists = untreated.map(withCures);
    const built = await Promise.all(lists.map((plans) => buildBest(dispatcher, problem, plans, keep)));
    const [winner] = sortedBy(
      built.filter((each) => each !== null),
      ({ design }) => objectiveOf(problem, design),
    );
    for (const subfamily of subfamilies) this.report(subfamily, 1);
    if (winner) await buildFront(dispatcher, problem, winner, lists[built.indexOf(winner)], keep);
    else if (!(subfamilies[0] === 'passive' && this.banksCure))
      await buildNearestMiss(dispatcher, problem, ranked(lists.flat()), keep);
  }

  private get banksCure(): boolean {
    return this.offered.some(({ design }) => design.marginMet);
  }

  /** Where no automatic bank cures the site alone, filters are added to one, unless it already costs too much. */
  private async aroundBanks(subfamily: Subfamily, best?: Explored): Promise<Explored[]> {
    const { problem, dispatcher, space, effort } = this;
    const seeds = subfamily === 'active' || this.banksCure ? null : seedsAroundBanks(space, this.offered);
    // A score is the logarithm of a cost.
    const pays = (cost: number): boolean =>
      !best || best.violation > 0 || (minimisesCost(problem) && cost < BANK_SHARE * Math.exp(best.score));
    if (!seeds || !pays(seeds.cost) || dispatcher.cancelled) return [];
    return exploreFrom(
      dispatcher,
      space,
      subfamily,
      [subfamily === 'passive' ? seeds.passive : seeds.active],
      {
        effort,
        share: AROUND_BANKS,
        onBatch: () => this.report(),
      },
    );
  }

  private readonly keep = ({ design }: Pick<Built, 'design'>): void => {
    this.designs.push(design);
    this.report();
  };

  private report(subfamily?: Subfamily, share = 0): void {
    const { problem, shares } = this;
    if (subfamily) shares.set(subfamily, Math.max(share, shares.get(subfamily) ?? 0));
    const workAt = (shareOf: (each: Subfamily) => number): number =>
      SUBFAMILIES.reduce((sum, each) => sum + USUAL_WORK[each] * shareOf(each), 0);
    this.settings.onProgress?.({
      fraction: (0.9 * workAt((each) => shares.get(each) ?? 0)) / workAt(() => 1),
      evaluations: this.dispatcher.evaluations,
      front: paretoFront(problem, this.designs),
      axes: problem.axes,
    });
  }
}

export async function searchSite(
  problem: DesignProblem,
  dispatcher: Dispatcher,
  settings: OptimiseSettings,
): Promise<{ designs: Design[]; triedEarthing: boolean }> {
  const search = new SiteSearch(problem, dispatcher, settings);
  await search.run();
  return { designs: search.designs, triedEarthing: zeroSequenceSeeds(search.space).length > 0 };
}
