import { allowedRatio } from '../../requirements/design-margin';
import { FAMILIES, type Family, type Filter } from '../../devices/filter';
import {
  busOf,
  EXISTING,
  makeOption,
  type Allowance,
  type Option,
  type Project,
} from '../../project/project';
import type { Dispatcher } from '../dispatcher';
import type { Judged, Shortfall } from '../jobs';
import type { OptimiseSettings } from '../optimise';
import { SUBFAMILIES, unusedIds, type Subfamily } from '../plan';
import type { DesignProblem } from '../problem';
import { bestDesign, mayPay, minimisesCost, paretoFront } from '../ranking';
import type { Design } from '../result';
import { allowances, emissionOf, toTreat, type Emission } from './allowances';
import { cutOut, type CutOut } from './cut-out';
import { SubstationSearch } from './substation-search';
import { branchesOf, type Substation } from './substations';
import { surroundings } from './surroundings';

const MOST_ROUNDS = 5;
/** Before anything is designed, the share of the neighbours' harmonics that is expected to be left. */
const EXPECTED_SHARE = 0.4;
/** Subfamilies whose scores lie this close may change places once parts are chosen. */
const CLOSE_SCORE = 0.03;
const HYBRIDS: Subfamily[] = ['zeroSequenceHybrid', 'activeHybrid'];

const excess = ({ ratio, distortion }: Shortfall, allowed: number): number =>
  distortion ? ratio / allowed : ratio;

/** One substation in one of the plant's designs. */
interface Part {
  subfamilies: Subfamily[];
  /** In a hybrid, any other subfamily may stand in for those. */
  takesAny: boolean;
  /** Its supply, once its neighbours have an outline. */
  scenarios?: Project['scenarios'];
  /** What the whole plant's verdict has added: to its margin, and to every other constraint. */
  marginPercent: number;
  reserve: number;
  isDue: boolean;
  built?: { design: Design; option: Option; project: Project };
}

/** Searches each substation apart, then judges their designs together and tightens those that fall short. */
export class PlantDesigner {
  private readonly plant: Project;
  private readonly allowed: number;
  private readonly cuts: CutOut[];
  private readonly searches = new Map<string, SubstationSearch>();
  private emissions: Emission[] = [];
  private expected: Project['scenarios'][] = [];
  private firstAllowances: (Allowance | undefined)[] = [];
  private progress = 0;

  constructor(
    private readonly problem: DesignProblem,
    private readonly substations: Substation[],
    private readonly dispatcher: Dispatcher,
    private readonly settings: OptimiseSettings,
  ) {
    this.plant = problem.project;
    this.allowed = allowedRatio(this.plant.designRules);
    const kva = substations.map(({ feeders }) =>
      this.plant.transformers.reduce(
        (sum, each) => sum + (feeders.includes(each.id) ? each.count * each.ratingKva : 0),
        0,
      ),
    );
    const wholeKva = kva.reduce((a, b) => a + b, 0);
    this.cuts = substations.map((each, at) => cutOut(this.plant, each, kva[at] / wholeKva));
  }

  private readonly designs: Design[] = [];

  private get evaluations(): number {
    return [...this.searches.values()].reduce((sum, { dispatcher }) => sum + dispatcher.evaluations, 0);
  }

  async run(standing: Judged): Promise<{ designs: Design[]; triedEarthing: boolean }> {
    await this.design(standing);
    this.dispatcher.evaluations += this.evaluations;
    return { designs: this.designs, triedEarthing: false };
  }

  private async design(standing: Judged): Promise<void> {
    const { plant, substations } = this;
    this.advance(0.02);
    const bare = makeOption('bare', [], plant.search.mayRemove);
    this.expected = substations.map((each) => surroundings(plant, bare, each, EXPECTED_SHARE));
    this.emissions = this.cuts.map((cut, at) => emissionOf(cut.project(this.expected[at]), EXISTING));
    const { own, trunk } = this.sorted(standing.shortfalls, EXISTING, () => -1);
    const must = own.map(
      (list) =>
        mayPay(this.problem) ||
        !minimisesCost(this.problem) ||
        list.some((each) => excess(each, this.allowed) > 1),
    );
    const treated = toTreat(this.emissions, must, trunk, this.allowed);
    this.firstAllowances = allowances(this.emissions, treated, trunk, this.allowed);

    const count = treated.filter(Boolean).length;
    const scores: Record<Subfamily, number>[] = [];
    for (const at of substations.keys()) {
      if (this.dispatcher.cancelled) return;
      if (treated[at]) scores[at] = await this.scores(at, 0.6 / count);
    }
    const { marginPercent } = plant.designRules;
    await Promise.all(FAMILIES.map((family) => this.reconcile(family, scores, marginPercent, 0.08 / count)));
    // Once more without the margin, to show what it costs.
    const best = bestDesign(this.problem, this.designs);
    if (best?.marginMet && marginPercent > 0 && minimisesCost(this.problem))
      await this.reconcile(best.family, scores, 0, 0.08 / count);
  }

  private advance(by: number): void {
    this.progress = Math.min(0.98, this.progress + by);
    const { problem, progress: fraction, evaluations } = this;
    this.settings.onProgress?.({
      fraction,
      evaluations,
      front: paretoFront(problem, this.designs),
      axes: problem.axes,
    });
  }

  private searchOf(project: Project): SubstationSearch {
    const key = JSON.stringify(project);
    if (!this.searches.has(key)) this.searches.set(key, new SubstationSearch(project, this.settings));
    return this.searches.get(key)!;
  }

  private first(at: number): SubstationSearch {
    return this.searchOf(this.cuts[at].project(this.expected[at], this.firstAllowances[at]));
  }

  private async scores(at: number, progress: number): Promise<Record<Subfamily, number>> {
    const entries = SUBFAMILIES.map(async (subfamily) => {
      const [best] = await this.first(at).explore(subfamily);
      this.advance(progress / SUBFAMILIES.length);
      return [subfamily, best?.score ?? Infinity];
    });
    return Object.fromEntries(await Promise.all(entries));
  }

  /** A hybrid takes each substation's best, of any family. If that makes no hybrid, the one that loses least has one. */
  private choices(family: Family, scores: Record<Subfamily, number>[]): (Subfamily[] | undefined)[] {
    const bestOf = (own: Record<Subfamily, number>, among: readonly Subfamily[]): Subfamily[] => {
      const order = among.toSorted((a, b) => own[a] - own[b] || 0);
      return order.filter((each, at) => at === 0 || own[each] < own[order[0]] + CLOSE_SCORE);
    };
    const choices = scores.map((own) => bestOf(own, family === 'hybrid' ? SUBFAMILIES : [family]));
    const leading = new Set(choices.flatMap(([best]) => best));
    if (family === 'hybrid' && leading.size === 1 && !HYBRIDS.some((each) => leading.has(each))) {
      const loss = scores.map((own, at) => own[bestOf(own, HYBRIDS)[0]] - own[choices[at][0]]);
      const at = loss.indexOf(Math.min(...loss.filter((each) => each >= 0)));
      if (at >= 0) choices[at] = bestOf(scores[at], HYBRIDS);
    }
    return Array.from(this.substations, (_, at) => choices[at]);
  }

  /** The substations' options as one, with the owner of each filter. */
  private together(options: (Option | undefined)[]): { option: Option; ownerOf: (id: string) => number } {
    const idOf = unusedIds(this.plant);
    const owners = new Map<string, number>();
    const inPlant = options.map((option, at) => (option ? this.cuts[at].toPlant(option) : EXISTING));
    const filters = inPlant.flatMap((option, at) =>
      option.filters.map((filter): Filter => {
        const id = idOf(filter.id.split('-')[0], 'bus' in filter ? filter.bus : filter.branch);
        owners.set(id, at);
        return { ...filter, id };
      }),
    );
    const option = makeOption(
      'candidate',
      filters,
      inPlant.flatMap(({ remove }) => remove),
    );
    return {
      option: { ...option, retrofits: inPlant.flatMap(({ retrofits }) => retrofits) },
      ownerOf: (id) => owners.get(id) ?? -1,
    };
  }

  private async judge(option: Option): Promise<Judged | null> {
    return (await this.dispatcher.run({ kind: 'judge', option })).answer;
  }

  /** By the substation that each lies in. */
  private sorted(
    shortfalls: Shortfall[],
    option: Option,
    ownerOf: (id: string) => number,
  ): { own: Shortfall[][]; trunk: Shortfall[] } {
    const { plant, substations } = this;
    const ofBus = (bus: string): number => substations.findIndex(({ buses }) => buses.has(bus));
    const branches = substations.map((each) => branchesOf(plant, each));
    const owner = ({ place: { kind, id } }: Shortfall): number => {
      if (kind === 'bus') return ofBus(id);
      if (kind === 'branch') return branches.findIndex((ids) => ids.includes(id));
      if (kind === 'load') return ofBus(plant.loads.find((load) => load.id === id)!.bus);
      const old = plant.equipment.find((filter) => filter.id === id && !option.remove.includes(id));
      return old ? ofBus(busOf(plant, old)) : ownerOf(id);
    };
    const owners = shortfalls.map(owner);
    const of = (at: number): Shortfall[] => shortfalls.filter((_, each) => owners[each] === at);
    return { own: substations.map((_, at) => of(at)), trunk: of(-1) };
  }

  private async build(
    part: Part,
    at: number,
    allowance: Allowance | undefined,
    isFirstRound: boolean,
  ): Promise<void> {
    const { marginPercent, reserve, subfamilies } = part;
    const cut = this.cuts[at].project(part.scenarios!, allowance);
    const project = { ...cut, designRules: { ...cut.designRules, marginPercent } };
    const withBanks = (isFirstRound || reserve === 0) && subfamilies.includes('passive');
    const design = (among: Subfamily[]): ReturnType<SubstationSearch['design']> =>
      this.searchOf(project).design(this.first(at), among, reserve, withBanks);
    let built = await design(subfamilies);
    // One substation that misses its margin would cost the whole plant's hybrid its own.
    if (part.takesAny && !built?.design.marginMet)
      built = await design((part.subfamilies = [...SUBFAMILIES]));
    // One that cannot be tightened keeps what it had.
    if (built && (built.design.compliant || !part.built)) part.built = { ...built, project };
    part.isDue = false;
  }

  /** Asks more of a substation, by what the whole plant's verdict finds above its own. */
  private tighten(part: Part, failing: Shortfall[], kept: number): void {
    if (!part.built) return;
    const { distortionRatio, marginMet } = part.built.design;
    const worst = (distortion: boolean): number =>
      Math.max(
        0,
        ...failing.filter((each) => Boolean(each.distortion) === distortion).map(({ ratio }) => ratio),
      );
    const target = marginMet ? kept : 1;
    if (worst(true) > target)
      part.marginPercent =
        Math.ceil(
          1000 * (1 - (0.997 * target * Math.min(distortionRatio, allowedRatio(part))) / worst(true)),
        ) / 10;
    if (worst(false) > 1)
      part.reserve = Number((2 * part.reserve + Math.min(0.03, 0.004 + 12 * (worst(false) - 1))).toFixed(3));
    part.isDue = worst(true) > target || worst(false) > 1;
  }

  private async reconcile(
    family: Family,
    scores: Record<Subfamily, number>[],
    marginPercent: number,
    progress: number,
  ): Promise<void> {
    const { plant, substations } = this;
    const kept = allowedRatio({ marginPercent });
    const begin = (subfamilies: Subfamily[]): Part => ({
      subfamilies,
      takesAny: family === 'hybrid',
      marginPercent,
      reserve: 0,
      isDue: true,
    });
    const parts = this.choices(family, scores).map((subfamilies) => subfamilies && begin(subfamilies));
    const outlines = await Promise.all(
      parts.map((part, at) => part && this.first(at).outline(part.subfamilies[0])),
    );
    let { option } = this.together(outlines);
    let allowed = this.firstAllowances;
    for (let round = 0; round < MOST_ROUNDS && !this.dispatcher.cancelled; round++) {
      for (const [at, part] of parts.entries()) {
        if (!part?.isDue || this.dispatcher.cancelled) continue;
        part.scenarios ??= surroundings(plant, option, substations[at]);
        await this.build(part, at, allowed[at], round === 0);
        if (round === 0) this.advance(progress);
      }
      const whole = this.together(parts.map((part) => part?.built?.option));
      option = whole.option;
      if (option.filters.length + option.remove.length + option.retrofits.length === 0) return;
      const judged = await this.judge(option);
      if (!judged) return;
      if (judged.fits) this.designs.push(judged.design);
      this.advance(0.01);
      const holds = judged.design.compliant && judged.design.distortionRatio <= kept;
      if (holds || parts.some((part) => part && !part.built?.design.compliant)) return;

      const { own, trunk } = this.sorted(judged.shortfalls, option, whole.ownerOf);
      const failing = (list: Shortfall[]): Shortfall[] => list.filter((each) => excess(each, kept) > 1);
      // A neighbour's filter may push a substation over that needed nothing.
      const subfamilies = [...new Set(parts.flatMap((part) => part?.subfamilies ?? []))];
      own.forEach((list, at) => {
        const part = parts[at];
        if (part) this.tighten(part, failing(list), kept);
        else if (failing(list).length > 0) parts[at] = begin(subfamilies);
      });
      if (failing(trunk).length > 0) {
        const now = parts.map((part, at) =>
          part?.built ? emissionOf(part.built.project, part.built.option) : this.emissions[at],
        );
        allowed = allowances(now, parts.map(Boolean), trunk, kept, allowed);
        for (const part of parts) if (part) part.isDue = true;
      }
      if (!parts.some((part) => part?.isDue)) return;
    }
  }
}
