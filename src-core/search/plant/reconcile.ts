import { changesSite } from '../../evaluation/verdict';
import { distinct } from '../../numerics/lists';
import { isAutomatic } from '../../operation/controller';
import type { Allowance, Option, Project } from '../../project/project';
import { allowedRatio } from '../../requirements/design-margin';
import type { Dispatcher } from '../dispatcher';
import type { Judged, Shortfall } from '../jobs';
import { SUBFAMILIES, type Subfamily } from '../plan';
import {
  allowances,
  emissionOf,
  granted,
  isOver,
  powerFactorOf,
  type Allowances,
  type Emission,
} from './allowances';
import type { DividedPlant } from './divided-plant';
import type { Designed, Quote, SubstationSearch } from './substation-search';
import { currentMarket, kvarMarket, roomMarket, trade, type MarketOf, type Trader } from './trade';
import { surroundings } from './surroundings';

const MOST_ROUNDS = 10;
const MOST_TRADES = 4;
/** Past this ratio, the other substations cannot make up for one that fails. */
const FAR_MISS = 1.15;

/** One substation in one of the plant's designs. */
interface Part {
  subfamilies: Subfamily[];
  /** Its supply, once its neighbours have an outline. */
  scenarios?: Project['scenarios'];
  /** What the whole plant's verdict has added: to its margin, and to every other constraint. */
  marginPercent: number;
  reserve: number;
  isDue: boolean;
  /** What its last trade was made on. */
  quote?: Quote;
  /** Until that is built, what it had before. */
  beforeTrade?: { quote?: Quote; allowance?: Allowance };
  /** It could not build what it quoted for, and trades no more. */
  hasReneged?: boolean;
  built?: Designed & { project: Project; emission?: Emission };
}

/** Asks more of a substation, by what the whole plant's verdict finds above its own. */
function tighten(part: Part, failing: Shortfall[], kept: number): void {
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
      Math.ceil(1000 * (1 - (0.997 * target * Math.min(distortionRatio, allowedRatio(part))) / worst(true))) /
      10;
  if (worst(false) > 1)
    part.reserve = Number((2 * part.reserve + Math.min(0.03, 0.004 + 12 * (worst(false) - 1))).toFixed(3));
  part.isDue = worst(true) > target || worst(false) > 1;
}

export interface Brief {
  /** By substation: what it is built from. None for one that is left as it is. */
  choices: (Subfamily[] | undefined)[];
  /** In a hybrid, any other subfamily may stand in for those. */
  takesAny: boolean;
  marginPercent: number;
  minimisesCost: boolean;
  /** The shares to begin with, if an earlier design has found better ones than the first. */
  allowances?: Allowances;
  onBuilt(): void;
  /** With the share of a verdict that is done since the last call. */
  onJudging(share: number): void;
  onJudged(judged: Judged, allowances: Allowances): void;
}

/** One design for a whole plant: its substations' designs are judged together, and built again until they hold. */
export class Reconciliation {
  private readonly parts: (Part | undefined)[];
  private readonly kept: number;
  private allowances: Allowances;

  constructor(
    private readonly divided: DividedPlant,
    private readonly dispatcher: Dispatcher,
    private readonly brief: Brief,
  ) {
    this.kept = allowedRatio(brief);
    this.parts = brief.choices.map((subfamilies) => subfamilies && this.newPart(subfamilies));
    this.allowances = brief.allowances ?? divided.allowances;
  }

  async run(): Promise<void> {
    const { divided, dispatcher, parts, brief } = this;
    const outlines = parts.map((part, at) => part && divided.first(at).outline(part.subfamilies[0]));
    let { option } = divided.together(await Promise.all(outlines));
    // A design without the margin only shows what that costs.
    const isWanted = brief.marginPercent === divided.plant.designRules.marginPercent;
    const isPriced = brief.minimisesCost;
    let trades = isWanted && isPriced ? MOST_TRADES : 0;
    const markets = new Set([roomMarket, currentMarket, kvarMarket]);
    let judged: Judged | null = null;
    for (let round = 0; round < MOST_ROUNDS && parts.some((part) => part?.isDue); round++) {
      const hasTraded = parts.some((part) => part?.beforeTrade);
      for (const [at, part] of parts.entries()) {
        if (!part?.isDue || dispatcher.cancelled) continue;
        part.scenarios ??= surroundings(divided.plant, option, divided.substations[at]);
        await this.build(part, at, round === 0);
        if (round === 0) brief.onBuilt();
      }
      const whole = divided.together(parts.map((part) => part?.built?.option));
      const isSame = round > 0 && JSON.stringify(whole.option) === JSON.stringify(option);
      if (!changesSite(whole.option) || (isSame && !hasTraded)) return;
      option = whole.option;
      if (!isSame) judged = await this.judge(option);
      if (!judged) return;
      const { compliant, distortionRatio, worstRatio, lifetimeCost } = judged.design;
      if (worstRatio > FAR_MISS && parts.some((part) => part && !part.built?.design.compliant)) return;
      const { own, trunk } = divided.sorted(judged.shortfalls, option, whole.ownerOf);
      if (compliant && distortionRatio <= this.kept) {
        if (trades-- > 0 && this.allowances.some(Boolean))
          await this.trade([...markets], trunk, lifetimeCost);
        continue;
      }
      const market = this.marketFor(judged.shortfalls, trunk);
      if (!(market && isPriced && (await this.trade([market], trunk, lifetimeCost))))
        this.askMore(own, trunk);
      // What has been bought at the least cost is not traded again.
      else for (const each of market === kvarMarket ? [market] : [market, roomMarket]) markets.delete(each);
    }
  }

  /** Where what a verdict finds lacking can be bought, if only the trunk lacks anything. */
  private marketFor(shortfalls: Shortfall[], trunk: Shortfall[]): MarketOf | undefined {
    const failing = shortfalls.filter((each) => isOver(each, this.kept));
    if (!failing.every((each) => trunk.includes(each))) return undefined;
    if (failing.every(({ distortion }) => distortion)) return currentMarket;
    return failing.length === 1 && failing[0] === powerFactorOf(trunk) ? kvarMarket : undefined;
  }

  private async judge(option: Option): Promise<Judged | null> {
    let told = 0;
    const tell = (share: number): void => {
      if (share > told) this.brief.onJudging(share - told);
      told = Math.max(told, share);
    };
    const judged = await this.dispatcher.judgePlant(option, tell);
    tell(1);
    if (judged) this.brief.onJudged(judged, this.allowances);
    return judged;
  }

  private newPart(subfamilies: Subfamily[]): Part {
    return { subfamilies, marginPercent: this.brief.marginPercent, reserve: 0, isDue: true };
  }

  private searchOf(at: number, allowance?: Allowance): SubstationSearch {
    const { divided } = this;
    const { scenarios, marginPercent } = this.parts[at]!;
    const cut = divided.cuts[at].project(scenarios!, allowance);
    return divided.searchOf(
      { ...cut, designRules: { ...cut.designRules, marginPercent } },
      divided.first(at),
    );
  }

  private async build(part: Part, at: number, isFirstRound: boolean): Promise<void> {
    const { divided } = this;
    const { reserve, quote, beforeTrade } = part;
    const search = this.searchOf(at, this.allowances[at]);
    const design = (among: Subfamily[]): Promise<Designed | undefined> =>
      search.design(
        divided.first(at),
        among,
        reserve,
        (isFirstRound || reserve === 0) && among.includes('passive'),
      );
    let built = quote && (await search.designFrom(quote, reserve));
    [part.isDue, part.beforeTrade] = [false, undefined];
    if (beforeTrade && !built?.design.marginMet) {
      [part.quote, part.hasReneged] = [beforeTrade.quote, true];
      this.allowances = this.allowances.with(at, beforeTrade.allowance);
      return;
    }
    if (!built?.design.marginMet) built = await design(part.subfamilies);
    // One substation that misses its margin would cost the whole plant's hybrid its own.
    if (this.brief.takesAny && !built?.design.marginMet)
      built = await design((part.subfamilies = [...SUBFAMILIES]));
    // One that cannot be tightened keeps what it had.
    if (built && (built.design.compliant || !part.built)) part.built = { ...built, project: search.project };
  }

  private emissions(): Emission[] {
    return this.parts.map((part, at) =>
      part?.built
        ? (part.built.emission ??= emissionOf(part.built.project, part.built.option))
        : this.divided.emissions[at],
    );
  }

  private askMore(own: Shortfall[][], trunk: Shortfall[]): void {
    const { parts, kept, allowances: earlier } = this;
    const failing = (list: Shortfall[]): Shortfall[] => list.filter((each) => isOver(each, kept));
    const subfamilies = distinct(parts.flatMap((part) => part?.subfamilies ?? []));
    own.map(failing).forEach((list, at) => {
      const part = parts[at];
      if (part) tighten(part, list, kept);
      // A neighbour's filter may push a substation over that needed nothing.
      else if (list.length > 0) parts[at] = this.newPart(subfamilies);
    });
    // Those that could not keep within their shares are left what they send, and the rest give up what the trunk lacks.
    const isStuck = parts.map((part, at) =>
      Boolean(earlier[at] && part?.built && !part.built.design.marginMet),
    );
    const lacks = failing(trunk).length > 0;
    if (!lacks && !isStuck.includes(true)) return;
    const now = this.emissions();
    const giving = parts.map((part, at) => Boolean(part) && !isStuck[at]);
    const shared = lacks ? allowances(now, giving, trunk, kept, earlier) : earlier;
    this.allowances = parts.map((part, at) => {
      if (lacks && giving[at]) part!.isDue = true;
      return isStuck[at] ? granted(earlier[at]!, now[at], kept) : shared[at];
    });
  }

  /** In the first market where that pays. True if any did. A standard bank's cost goes in steps that no quote knows. */
  private async trade(markets: MarketOf[], trunk: Shortfall[], totalCost: number): Promise<boolean> {
    const { parts, divided, brief, kept } = this;
    const places = [...parts.keys()].filter(
      (at) => parts[at]?.built?.option.filters.some(isAutomatic) === false && !parts[at].hasReneged,
    );
    if (places.length === 0) return false;
    const all = this.emissions();
    const traders = places.map((at): Trader<Quote> => {
      const { quote, subfamilies, reserve } = parts[at]!;
      const starts = divided.first(at).contenders(brief.takesAny ? SUBFAMILIES : subfamilies);
      return {
        allowance: this.allowances[at] ?? { currents: [] },
        emission: all[at],
        quote: async (allowance) =>
          this.searchOf(at).quote(
            [...(quote?.plans.slice(0, 1) ?? []), ...(await starts)],
            allowance,
            reserve,
          ),
      };
    });
    for (const marketOf of markets) {
      const market = marketOf({ trunk, kept, all, traders: traders.map(({ emission }) => emission) });
      const deals = market ? await trade(market, traders, totalCost) : [];
      this.allowances = this.allowances.map((earlier, at) => {
        const deal = deals[places.indexOf(at)];
        if (deal)
          Object.assign(parts[at]!, {
            quote: deal.quote,
            isDue: true,
            beforeTrade: { quote: parts[at]!.quote, allowance: earlier },
          });
        return deal?.allowance ?? earlier;
      });
      if (deals.length > 0) return true;
    }
    return false;
  }
}
