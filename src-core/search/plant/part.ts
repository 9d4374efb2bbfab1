import type { Allowance, Option, Project } from '../../project/project';
import { allowedRatio } from '../../requirements/design-margin';
import type { Shortfall } from '../jobs';
import { heldTo, SUBFAMILIES, type Subfamily } from '../plan';
import { emissionOf, type Emission } from './allowances';
import type { DividedPlant } from './divided-plant';
import type { Designed, Quote, SubstationSearch } from './substation-search';
import { surroundings } from './surroundings';
import type { Deal, Trader } from './trade';

export interface PartBrief {
  /** In a hybrid, any other subfamily may stand in for those chosen. */
  takesAny: boolean;
  marginPercent: number;
}

/** One substation in one of the plant's designs. */
export class Part {
  isDue = true;
  built?: Designed & { project: Project; emission?: Emission };
  /** Its supply, once its neighbours have an outline. */
  private scenarios?: Project['scenarios'];
  /** What the whole plant's verdict has made of its margin, and asks of every other constraint. */
  private marginPercent: number;
  private reserve = 0;
  /** What its allowance was last traded on, and a trade that is not yet built. */
  private quote?: Quote;
  deal?: Deal<Quote>;
  /** It could not build what it quoted for, and trades no more. */
  private hasReneged = false;

  constructor(
    private readonly divided: DividedPlant,
    private readonly at: number,
    private readonly brief: PartBrief,
    public subfamilies: Subfamily[],
    public allowance?: Allowance,
  ) {
    this.marginPercent = brief.marginPercent;
  }

  /** What it sends as built, or else as it stands. */
  get emission(): Emission {
    const { built } = this;
    return built
      ? (built.emission ??= emissionOf(built.project, built.option))
      : this.divided.emissions[this.at];
  }

  /** `neighbours` is the whole plant's option so far. */
  async build(neighbours: Option, isFirstRound: boolean): Promise<void> {
    const { divided, at, reserve, deal } = this;
    this.scenarios ??= surroundings(divided.plant, neighbours, divided.substations[at]);
    [this.isDue, this.deal] = [false, undefined];
    const { allowance, quote } = deal ?? { allowance: this.allowance, quote: this.quote };
    const search = this.searchUnder(allowance);
    const design = (among: Subfamily[]): Promise<Designed | undefined> =>
      search.design(divided.first(at), among, {
        reserve,
        standIns: this.brief.takesAny ? SUBFAMILIES : [],
        withBanks: (isFirstRound || reserve === 0) && among.includes('passive'),
        isChoosy: isFirstRound && this.marginPercent === divided.plant.designRules.marginPercent,
      });
    let built = quote && (await search.designFrom(quote, reserve));
    if (deal && !built?.design.marginMet) {
      this.hasReneged = true;
      return;
    }
    [this.allowance, this.quote] = [allowance, quote];
    if (!built?.design.marginMet) built = await design(this.subfamilies);
    // One substation that misses its margin would cost the whole plant's hybrid its own.
    if (this.brief.takesAny && !built?.design.marginMet)
      built = await design((this.subfamilies = [...SUBFAMILIES]));
    // One that cannot be tightened keeps what it had.
    if (built && (built.design.compliant || !this.built)) this.built = { ...built, project: search.project };
  }

  /** Asks more of it, by what the whole plant's verdict finds above its own. */
  tighten(failing: Shortfall[]): void {
    if (!this.built) return;
    const { distortionRatio, marginMet } = this.built.design;
    const worst = (distortion: boolean): number =>
      Math.max(
        0,
        ...failing.filter((each) => Boolean(each.distortion) === distortion).map(({ ratio }) => ratio),
      );
    const target = marginMet ? allowedRatio(this.brief) : 1;
    const own = Math.min(distortionRatio, allowedRatio({ marginPercent: this.marginPercent }));
    if (worst(true) > target)
      this.marginPercent = Math.ceil(1000 * (1 - (0.997 * target * own) / worst(true))) / 10;
    if (worst(false) > 1)
      this.reserve = Number((2 * this.reserve + Math.min(0.03, 0.004 + 12 * (worst(false) - 1))).toFixed(3));
    this.isDue = worst(true) > target || worst(false) > 1;
  }

  /** None for a standard bank, whose cost goes in steps that no quote knows. */
  asTrader(): Trader<Quote> | undefined {
    const { built, reserve } = this;
    if (!built?.plan || this.hasReneged) return undefined;
    const own = heldTo(built.plan, () => undefined);
    const others = this.divided
      .first(this.at)
      .contenders(this.brief.takesAny ? SUBFAMILIES : this.subfamilies);
    return {
      allowance: this.allowance ?? { currents: [] },
      emission: this.emission,
      quote: async (allowance) => this.searchUnder().quote([own, ...(await others)], allowance, reserve),
      accept: (deal) => void ([this.deal, this.isDue] = [deal, true]),
    };
  }

  private searchUnder(allowance?: Allowance): SubstationSearch {
    const { divided, at, marginPercent } = this;
    const cut = divided.cuts[at].project(this.scenarios!, allowance);
    return divided.searchOf(
      { ...cut, designRules: { ...cut.designRules, marginPercent } },
      divided.first(at),
    );
  }
}
