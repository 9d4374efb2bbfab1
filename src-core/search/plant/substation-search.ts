import { CureSearch } from '../cures/search-cures';
import { filterSchema, type Filter } from '../../devices/filter';
import { EXISTING, makeOption, type Option, type Project } from '../../project/project';
import { Dispatcher } from '../dispatcher';
import { buildFinalists } from '../finalists';
import type { Explored } from '../jobs';
import { isMiss } from '../local/settle';
import type { OptimiseSettings } from '../optimise';
import { planOption, subfamilyOf, type Subfamily } from '../plan';
import { designProblem, type DesignProblem } from '../problem';
import { bestDesign, minimisesCost } from '../ranking';
import type { Design } from '../result';
import { runSearchTask } from '../search-task';
import { bankJobs } from '../standard-banks/offer-banks';
import { explorer } from '../topology/explorer';
import { searchSpace } from '../topology/search-space';

/** Of a whole site's effort, what each substation gets: its plan is built again once its neighbours are known. */
const EFFORT = 0.5;
const FINALISTS = 3;
/** A standard bank is judged if it costs less than this many times the substation's best filters. */
const DEARER_BANK = 1.1;

function optionOf(design: Design): Option {
  const { filters, remove, retrofits } = design;
  return {
    ...makeOption(
      'candidate',
      filters.map((entry) => filterSchema.parse(entry) as Filter),
      remove,
    ),
    retrofits,
  };
}

/** The search of one substation's project. Each part of it runs once, however many equal substations ask. */
export class SubstationSearch {
  readonly explore: (subfamily: Subfamily) => Promise<Explored[]>;
  readonly dispatcher: Dispatcher;
  private readonly problem: DesignProblem;
  /** Of the standard banks, as they were first tried for this substation. */
  private offered?: Promise<Design[]>;
  private readonly built = new Map<string, Promise<Design[]>>();

  constructor(
    readonly project: Project,
    settings: OptimiseSettings,
  ) {
    this.problem = designProblem(project);
    // A worker forgets the networks of all but its last few projects, so one stands in where there are none.
    const workers = settings.workers?.length
      ? settings.workers
      : [async (task: unknown) => runSearchTask(task)];
    this.dispatcher = new Dispatcher(this.problem, { ...settings, workers });
    const effort = EFFORT * (settings.effort ?? 1);
    const untreated = explorer(this.dispatcher, searchSpace(this.problem), effort);
    let treated: Promise<Explored[][]> | undefined;
    this.explore = async (subfamily) => {
      treated ??= Promise.all(new CureSearch(this.problem, this.dispatcher, effort).explore());
      const [plain, cured] = await Promise.all([untreated(subfamily), treated]);
      const own = cured.flat().filter(({ plan }) => subfamilyOf(plan) === subfamily);
      return [...plain, ...own].sort((a, b) => a.score - b.score || 0);
    };
  }

  /** Its best plan before parts are chosen: enough to tell its neighbours what to expect. */
  async outline(subfamily: Subfamily): Promise<Option> {
    const [best] = await this.explore(subfamily);
    return best ? planOption(this.project, best.plan) : EXISTING;
  }

  /** Builds the plans that `first` explored, under this project's own supply. Where none holds, it explores again. */
  async design(
    first: SubstationSearch,
    subfamilies: Subfamily[],
    reserve: number,
    withBanks: boolean,
  ): Promise<{ design: Design; option: Option } | undefined> {
    const lists = await Promise.all(
      subfamilies.map((subfamily) =>
        this.once(`${subfamily} ${reserve}`, async () => {
          const explored = await first.explore(subfamily);
          const designs = await this.build(explored, reserve);
          const didHold = explored.length > 0 && !isMiss(explored[0].score);
          if (!didHold || designs.some(({ marginMet }) => marginMet)) return designs;
          return [...designs, ...(await this.build(await this.explore(subfamily), reserve))];
        }),
      ),
    );
    const filters = bestDesign(this.problem, lists.flat());
    const banks = withBanks ? await this.once('banks', () => this.banks(first, filters)) : [];
    const design = bestDesign(this.problem, [...lists.flat(), ...banks]);
    return design ? { design, option: optionOf(design) } : undefined;
  }

  private once(key: string, make: () => Promise<Design[]>): Promise<Design[]> {
    if (!this.built.has(key)) this.built.set(key, make());
    return this.built.get(key)!;
  }

  private async build(explored: Explored[], reserve: number): Promise<Design[]> {
    const designs: Design[] = [];
    const keep = ({ design }: { design: Design }): number => designs.push(design);
    await buildFinalists(this.dispatcher, this.problem, explored.slice(0, FINALISTS), keep, reserve);
    return designs;
  }

  /** They are all tried once. Under another supply, only the best of them is judged again, as long as it holds. */
  private async banks(first: SubstationSearch, rival: Design | null): Promise<Design[]> {
    if (!first.offered) return (first.offered = this.offerBanks(rival));
    const best = bestDesign(this.problem, await first.offered);
    if (!best?.compliant) return [];
    const { answer } = await this.dispatcher.run({ kind: 'judge', option: optionOf(best) });
    return answer?.design.marginMet ? [answer.design] : this.offerBanks(rival);
  }

  private async offerBanks(rival: Design | null): Promise<Design[]> {
    const { problem } = this;
    const cost = rival?.marginMet && minimisesCost(problem) ? rival[problem.axes.cost] : Infinity;
    const mostCost = cost + (DEARER_BANK - 1) * Math.abs(cost);
    const replies = await Promise.all(
      bankJobs(searchSpace(problem)).map((job) => this.dispatcher.run({ ...job, mostCost })),
    );
    return replies
      .flatMap(({ answer }) => answer ?? [])
      .flatMap(({ design, isVerdict }) => (isVerdict ? [design] : []));
  }
}
