import { changesSite } from '../../evaluation/verdict';
import { distinct } from '../../numerics/lists';
import type { Option } from '../../project/project';
import { allowedRatio } from '../../requirements/design-margin';
import type { Dispatcher } from '../dispatcher';
import type { Judged, Shortfall } from '../jobs';
import type { Subfamily } from '../plan';
import { allowances, granted, isOver, type Allowances, type Emission } from './allowances';
import type { DividedPlant } from './divided-plant';
import { currentMarket, kvarMarket, marketToMend, roomMarket, type MarketOf } from './markets';
import { Part, type PartBrief } from './part';
import { trade } from './trade';

const MOST_ROUNDS = 10;
/** Of trades that only save money. */
const MOST_TRADES = 4;
/** Past this ratio, the other substations cannot make up for one that fails. */
const FAR_MISS = 1.15;

export interface Brief extends PartBrief {
  /** By substation: what it is built from. None for one that is left as it is. */
  choices: (Subfamily[] | undefined)[];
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
  /** Where shares may still be traded for a saving, and how often. */
  private readonly markets = new Set([roomMarket, currentMarket, kvarMarket]);
  private tradesLeft: number;

  constructor(
    private readonly divided: DividedPlant,
    private readonly dispatcher: Dispatcher,
    private readonly brief: Brief,
  ) {
    const { choices, minimisesCost, marginPercent, allowances: first = divided.allowances } = brief;
    this.kept = allowedRatio(brief);
    this.parts = choices.map(
      (subfamilies, at) => subfamilies && new Part(divided, at, brief, subfamilies, first[at]),
    );
    // A design without the margin only shows what that costs.
    this.tradesLeft =
      minimisesCost && marginPercent === divided.plant.designRules.marginPercent ? MOST_TRADES : 0;
  }

  async run(): Promise<void> {
    const { divided, dispatcher, parts, brief } = this;
    const outlines = parts.map((part, at) => part && divided.first(at).outline(part.subfamilies[0]));
    let { option } = divided.together(await Promise.all(outlines));
    let judged: Judged | null = null;
    for (let round = 0; round < MOST_ROUNDS && parts.some((part) => part?.isDue); round++) {
      const hasTraded = parts.some((part) => part?.deal);
      for (const part of parts) {
        if (!part?.isDue || dispatcher.cancelled) continue;
        await part.build(option, round === 0);
        if (round === 0) brief.onBuilt();
      }
      const whole = divided.together(parts.map((part) => part?.built?.option));
      const isSame = round > 0 && JSON.stringify(whole.option) === JSON.stringify(option);
      if (!changesSite(whole.option) || (isSame && !hasTraded)) return;
      option = whole.option;
      if (!isSame) judged = await this.judge(option);
      if (!judged || dispatcher.cancelled) return;
      if (judged.design.worstRatio > FAR_MISS && parts.some((part) => part && !part.built?.design.compliant))
        return;
      await this.revise(judged, divided.sorted(judged.shortfalls, option, whole.ownerOf));
    }
  }

  private get allowances(): Allowances {
    return this.parts.map((part) => part?.allowance);
  }

  private get emissions(): Emission[] {
    return this.parts.map((part, at) => part?.emission ?? this.divided.emissions[at]);
  }

  private async judge(option: Option): Promise<Judged | null> {
    let told = 0;
    const tell = (share: number): void => {
      if (share > told) this.brief.onJudging(share - told);
      told = Math.max(told, share);
    };
    const judged = await this.dispatcher.watch({ kind: 'judge', option }, tell);
    tell(1);
    if (judged) this.brief.onJudged(judged, this.allowances);
    return judged;
  }

  /** Makes those substations due that a verdict shows should change. */
  private async revise(
    { design, shortfalls }: Judged,
    { own, trunk }: { own: Shortfall[][]; trunk: Shortfall[] },
  ): Promise<void> {
    const { markets, kept } = this;
    if (design.compliant && design.distortionRatio <= kept) {
      if (this.tradesLeft-- <= 0 || !this.allowances.some(Boolean)) return;
      for (const market of markets) if (await this.trade(market, trunk, design.lifetimeCost)) return;
      return;
    }
    const market = this.brief.minimisesCost && marketToMend(shortfalls, trunk, kept);
    if (!market || !(await this.trade(market, trunk, design.lifetimeCost))) return this.askMore(own, trunk);
    // What has been bought at the least cost is not traded again.
    markets.delete(market);
    if (market === currentMarket) markets.delete(roomMarket);
  }

  private async trade(marketOf: MarketOf, trunk: Shortfall[], totalCost: number): Promise<boolean> {
    const traders = this.parts.flatMap((part) => part?.asTrader() ?? []);
    if (traders.length === 0) return false;
    const emissions = traders.map(({ emission }) => emission);
    const market = marketOf({ trunk, kept: this.kept, all: this.emissions, traders: emissions });
    return market !== undefined && trade(market, traders, totalCost);
  }

  private askMore(own: Shortfall[][], trunk: Shortfall[]): void {
    const { parts, kept, allowances: earlier } = this;
    const failing = (list: Shortfall[]): Shortfall[] => list.filter((each) => isOver(each, kept));
    const subfamilies = distinct(parts.flatMap((part) => part?.subfamilies ?? []));
    own.map(failing).forEach((list, at) => {
      if (parts[at]) parts[at].tighten(list);
      // A neighbour's filter may push a substation over that needed nothing.
      else if (list.length > 0) parts[at] = new Part(this.divided, at, this.brief, subfamilies);
    });
    // Those that could not keep within their shares are left what they send, and the rest give up what the trunk lacks.
    const isStuck = parts.map((part) =>
      Boolean(part?.allowance && part.built && !part.built.design.marginMet),
    );
    const lacks = failing(trunk).length > 0;
    if (!lacks && !isStuck.includes(true)) return;
    const now = this.emissions;
    const giving = parts.map((part, at) => Boolean(part) && !isStuck[at]);
    const shared = lacks ? allowances(now, giving, trunk, kept, earlier) : earlier;
    parts.forEach((part, at) => {
      if (!part) return;
      part.isDue ||= lacks && giving[at];
      part.allowance = isStuck[at] ? granted(earlier[at]!, now[at], kept) : shared[at];
    });
  }
}
