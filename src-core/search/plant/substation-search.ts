import { CureSearch } from '../cures/search-cures';
import { STANDARD_DETUNING_PERCENT } from '../../devices/detuning';
import { filterSchema, type Filter } from '../../devices/filter';
import { sortedBy } from '../../numerics/sorted-by';
import { EXISTING, makeOption, type Allowance, type Option, type Project } from '../../project/project';
import { Dispatcher } from '../dispatcher';
import { buildFinalists, goalOf, isSound, ranked } from '../finalists';
import type { BanksJob, Built, Explored, OfferedBanks } from '../jobs';
import { isMiss } from '../local/settle';
import type { OptimiseSettings } from '../optimise';
import { planOption, subfamilyOf, type Plan, type Subfamily } from '../plan';
import { designProblem, type DesignProblem } from '../problem';
import { bestDesign, objectiveOf } from '../ranking';
import type { Design } from '../result';
import { runSearchTask } from '../search-task';
import { bankJobs, HOPELESS_RATIO, mostDropOuts } from '../standard-banks/offer-banks';
import { explorer } from '../topology/explorer';
import { searchSpace } from '../topology/search-space';

/** Of a whole site's effort, what each substation gets: its plan is built again once its neighbours are known. */
const EFFORT = 0.5;
/** In score: a built design this far behind the best plan is more than its rounding explains. */
const LETDOWN = 0.06;
const QUOTED = 2;
/** As a sum of ln(ratio). */
const NEAR_MISS = 0.15;
/** Of the kinds of standard bank that keep the margin with exact parts, so many of the cheapest get a verdict. */
const MOST_BANK_JOBS = 3;
/** Where the banks that take most of the fifth and of the third are both hopeless, so are the others. */
const SCOUTED_DETUNINGS = [Math.min, Math.max].map((end) => end(...STANDARD_DETUNING_PERCENT));

const designsOf = (list: { design: Design }[]): Design[] => list.map(({ design }) => design);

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

export interface Designed {
  design: Design;
  option: Option;
  /** None for a standard bank. */
  plan?: Plan;
}

interface DesignSettings {
  reserve: number;
  standIns: readonly Subfamily[];
  withBanks: boolean;
  /** It is let down not only where no plan holds, but where the best does not: that has hidden others. */
  isChoosy: boolean;
}

export interface Quote {
  cost: number;
  /** The best first. */
  plans: Explored[];
}

interface Exploring {
  untreated(subfamily: Subfamily): Promise<Explored[]>;
  /** With cures at the drives. */
  treated: Promise<Explored[][]>;
}

/** The search of one substation's project. Each part of it runs once, however many equal substations ask. */
export class SubstationSearch {
  readonly dispatcher: Dispatcher;
  readonly problem: DesignProblem;
  private readonly effort: number;
  private begun?: Promise<Exploring>;
  private offered?: Promise<OfferedBanks[]>;
  private judgedBanks?: Promise<Design[]>;
  private readonly built = new Map<string, Promise<Built[]>>();

  constructor(
    readonly project: Project,
    settings: OptimiseSettings,
    /** The search of the same substation, whose findings serve. */
    first?: SubstationSearch,
  ) {
    this.problem = designProblem(project, first?.problem.findings);
    // A worker forgets the networks of all but its last few projects, so one stands in where there are none.
    const workers = settings.workers?.length
      ? settings.workers
      : [async (task: unknown) => runSearchTask(task)];
    this.dispatcher = new Dispatcher(this.problem, { ...settings, workers });
    this.effort = EFFORT * (settings.effort ?? 1);
  }

  async explore(subfamily: Subfamily): Promise<Explored[]> {
    const { untreated, treated } = await (this.begun ??= this.begin());
    const [plain, cured] = await Promise.all([untreated(subfamily), treated]);
    const own = cured.flat().filter(({ plan }) => subfamilyOf(plan) === subfamily);
    return ranked([...plain, ...own]);
  }

  /** Its best plan before parts are chosen: enough to tell its neighbours what to expect. */
  async outline(subfamily: Subfamily): Promise<Option> {
    const [best] = await this.explore(subfamily);
    return best ? planOption(this.project, best.plan) : EXISTING;
  }

  /**
   * Builds the plans that `first` explored, under this project's own supply. Where they let it down, it builds the
   * stand-ins' too, and then explores again.
   */
  async design(
    first: SubstationSearch,
    subfamilies: Subfamily[],
    { reserve, standIns, withBanks, isChoosy }: DesignSettings,
  ): Promise<Designed | undefined> {
    const built: Built[] = [];
    const buildFrom = async (source: SubstationSearch, among: readonly Subfamily[]): Promise<void> => {
      const lists = among.map((subfamily) =>
        this.once(`${subfamily} ${reserve} ${source === first}`, async () =>
          this.build(await source.explore(subfamily), reserve),
        ),
      );
      built.push(...(await Promise.all(lists)).flat());
    };
    /** Those whose best plan complied, at a score under `held`. */
    const under = async (held: number, among: readonly Subfamily[]): Promise<Subfamily[]> => {
      const explored = await Promise.all(among.map((subfamily) => first.explore(subfamily)));
      return among.filter((_, at) => explored[at].some(({ score }) => !isMiss(score) && score < held));
    };
    const letDown = async (): Promise<Subfamily[]> => {
      const held = Math.min(...built.filter(({ design }) => design.marginMet).map(({ score }) => score));
      // Among its real neighbours it complies after all, with a design that was never meant to be cheap.
      if (isChoosy && held < Infinity && (await under(Infinity, subfamilies)).length === 0)
        return subfamilies;
      return isChoosy || held === Infinity ? under(held - LETDOWN, subfamilies) : [];
    };
    await buildFrom(first, subfamilies);
    if ((await letDown()).length > 0) await buildFrom(first, await under(Infinity, standIns));
    await buildFrom(this, await letDown());
    const banks = withBanks ? await (this.judgedBanks ??= this.banks(first)) : [];
    return this.best(built, banks);
  }

  /** About what the best of these plans would cost under an allowance, with each as it is then refined. */
  async quote(starts: Plan[], allowance: Allowance, reserve: number): Promise<Quote | undefined> {
    const { dispatcher } = this;
    const goal = { ...goalOf(this.problem), allowance, reserve };
    const job = { kind: 'explore', goal, toLead: -Infinity } as const;
    const plans: Explored[] = [];
    for (const plan of starts) {
      const toBeat = plans[0]?.score ?? Infinity;
      const { answer } = await dispatcher.run({ ...job, plan, toBeat });
      if (answer && isSound(answer) && answer.score < toBeat) plans.unshift(answer);
    }
    // A score is the logarithm of a cost.
    return plans.length > 0 ? { cost: Math.exp(plans[0].score), plans } : undefined;
  }

  /** The plans that other limits may make the best: the first few, and those that only just fail. */
  async contenders(subfamilies: readonly Subfamily[]): Promise<Plan[]> {
    const lists = await Promise.all(subfamilies.map((subfamily) => this.explore(subfamily)));
    const plans = ranked(lists.flat());
    const nearMisses = plans.filter(({ score, violation }) => isMiss(score) && violation < NEAR_MISS);
    return [...plans.filter(isSound).slice(0, QUOTED), ...nearMisses.slice(0, 1)].map(({ plan }) => plan);
  }

  /** Builds what a quote was for. */
  async designFrom({ plans }: Quote, reserve: number): Promise<Designed | undefined> {
    const key = `${JSON.stringify(plans)} ${reserve}`;
    return this.best(await this.once(key, () => this.build(plans, reserve)));
  }

  private best(built: Built[], banks: Design[] = []): Designed | undefined {
    const design = bestDesign(this.problem, [...designsOf(built), ...banks]);
    const plan = built.find((each) => each.design === design)?.plan;
    return design ? { design, option: optionOf(design), plan } : undefined;
  }

  private once(key: string, make: () => Promise<Built[]>): Promise<Built[]> {
    if (!this.built.has(key)) this.built.set(key, make());
    return this.built.get(key)!;
  }

  private async build(explored: Explored[], reserve: number): Promise<Built[]> {
    const built: Built[] = [];
    await buildFinalists(this.dispatcher, this.problem, explored, (each) => built.push(each), reserve);
    return built;
  }

  private async begin(): Promise<Exploring> {
    const { problem, dispatcher, effort } = this;
    const space = searchSpace(problem);
    space.mostDropOuts = mostDropOuts(problem, await this.standardBanks());
    const cures = new CureSearch(problem, dispatcher, effort, space.mostDropOuts);
    return {
      untreated: explorer(dispatcher, space, { effort, bestOnly: true }),
      treated: Promise.all(cures.explore()),
    };
  }

  /** The best that `first` was offered, judged again under this supply. If it no longer holds, all are tried again. */
  private async banks(first: SubstationSearch): Promise<Design[]> {
    const best = bestDesign(this.problem, designsOf(await first.standardBanks()));
    if (!best?.compliant) return [];
    const { answer } = await this.dispatcher.run({ kind: 'judge', option: optionOf(best) });
    return answer?.design.marginMet ? [answer.design] : designsOf(await this.standardBanks());
  }

  private standardBanks(): Promise<OfferedBanks[]> {
    return (this.offered ??= this.offerBanks());
  }

  private async offerBanks(): Promise<OfferedBanks[]> {
    const { problem } = this;
    const offer = async (job: BanksJob): Promise<OfferedBanks[]> =>
      (await this.dispatcher.run(job)).answer ?? [];
    const screen = async (job: BanksJob): Promise<{ job: BanksJob; least: number; isHopeless: boolean }> => {
      const designs = designsOf(await offer({ ...job, exactParts: true }));
      const holding = designs.filter(({ marginMet }) => marginMet);
      return {
        job,
        least: Math.min(...holding.map((design) => objectiveOf(problem, design))),
        isHopeless:
          designs.length > 0 && designs.every(({ distortionRatio }) => distortionRatio > HOPELESS_RATIO),
      };
    };
    const jobs = bankJobs(searchSpace(problem));
    const isScout = ({ detuningPercent, remove }: BanksJob): boolean =>
      SCOUTED_DETUNINGS.includes(detuningPercent) &&
      remove.length === problem.project.search.mayRemove.length;
    const screened = await Promise.all(jobs.filter(isScout).map(screen));
    if (screened.length > 0 && screened.every(({ isHopeless }) => isHopeless)) return [];
    screened.push(...(await Promise.all(jobs.filter((job) => !isScout(job)).map(screen))));
    const judged: OfferedBanks[] = [];
    for (const { job, least } of sortedBy(screened, ({ least }) => least).slice(0, MOST_BANK_JOBS)) {
      if (
        least === Infinity ||
        judged.some(({ design }) => design.marginMet && objectiveOf(problem, design) <= least)
      )
        break;
      judged.push(...(await offer(job)).filter(({ isVerdict }) => isVerdict));
    }
    return judged;
  }
}
