// Shares of the trunk's limits go to the substations that save most by them, from those that lose least.
import { tangentOf } from '../../devices/quantities';
import { largestBy, sum, sumOf } from '../../numerics/lists';
import { toFigures } from '../../numerics/rounding';
import type { Allowance } from '../../project/project';
import type { Shortfall } from '../jobs';
import { loosened, powerFactorOf, ratiosByOrder, USED_UP, type Emission } from './allowances';

/** Of the substations' cost together, the least saving that is worth building them again. */
const WORTHWHILE = 0.003;
/** One lot: of the mean substation's kW, in kvar; and of its harmonic currents. */
const LOT = { kvar: 0.02, current: 0.08 };
const SIZES = [4, 3, 2, 1];
const LEAST_TANGENT = 0.02;
/** The substations' figures add up to the trunk's only roughly, so a trade aims inside its limits. */
const [SAFETY, TANGENT_ROOM, CURRENT_ROOM] = [1.02, 5e-4, 0.99];

/** Some limits of the trunk, in lots that can change hands. */
export interface Market {
  /** What the trunk has left. Below 0, what it lacks. */
  spareLots: number;
  /** The numbers of lots that are offered or asked for, descending. */
  sizes: number[];
  usesUp(allowance: Allowance, emission: Emission): boolean;
  /** For what it sends now and that many lots more. None if no design could send so little. */
  allowanceFor(allowance: Allowance, emission: Emission, lots: number): Allowance | undefined;
}

/** None where no limit of its kind is at stake. */
export type MarketOf = (plant: {
  trunk: Shortfall[];
  /** The ratio that the margin leaves a distortion limit. */
  kept: number;
  /** What all the substations send, and those that may change. */
  all: Emission[];
  traders: Emission[];
}) => Market | undefined;

/** What the trunk has left is a whole number of lots. What it lacks is at least one for each trader, and four in all. */
function lotsOf(spare: number, usualLot: number, traders: number): { lot: number; spareLots: number } {
  const spareLots = spare < 0 ? -Math.max(4, traders) : Math.ceil(spare / usualLot - 0.5);
  return {
    lot: spareLots === 0 ? usualLot : (spare * (spare < 0 ? SAFETY : 1 / SAFETY)) / spareLots,
    spareLots,
  };
}

export const kvarMarket: MarketOf = ({ trunk, all, traders }) => {
  const { value, limit } = powerFactorOf(trunk) ?? {};
  if (!value || !limit) return undefined;
  const { lot: lotKvar, spareLots } = lotsOf(
    (tangentOf(limit) - tangentOf(value) - TANGENT_ROOM) * sumOf(all, ({ kw }) => kw),
    (LOT.kvar * sumOf(traders, ({ kw }) => Math.abs(kw))) / traders.length,
    traders.length,
  );
  return {
    spareLots: value >= limit ? Math.max(0, spareLots) : spareLots,
    sizes: SIZES,
    usesUp: ({ minPowerFactor }, { tangent }) =>
      minPowerFactor !== undefined && tangent > tangentOf(minPowerFactor) - LOT.kvar,
    allowanceFor(allowance, { tangent, kw }, lots) {
      const allowed = tangent + (lots * lotKvar) / Math.abs(kw);
      if (!(allowed >= LEAST_TANGENT)) return undefined;
      return { ...allowance, minPowerFactor: toFigures(Math.cos(Math.atan(allowed)), 4) };
    },
  };
};

/** One lot holds some of every order that is over its limit, or if none is, at it. */
export const currentMarket: MarketOf = ({ trunk, kept, all, traders }) => {
  const ratios = [...ratiosByOrder(trunk)];
  const worst = Math.max(...ratios.map(([, ratio]) => ratio));
  const binding = ratios.filter(([, ratio]) => ratio > (worst > kept ? kept : USED_UP * kept));
  if (binding.length === 0) return undefined;
  const { lot, spareLots } =
    worst > kept
      ? lotsOf((CURRENT_ROOM * kept) / worst - 1, 0, traders.length)
      : { lot: LOT.current / all.length, spareLots: 0 };
  const orders = binding.map(([order]) => order);
  return {
    spareLots,
    sizes: worst > kept ? SIZES : [8, 4, 2, 1],
    usesUp: ({ currents }, emission) =>
      currents.some(
        (each) => orders.includes(each.order) && emission.amps[each.order] > USED_UP * kept * each.amps,
      ),
    allowanceFor(allowance, { amps }, lots) {
      const traded = orders.map((order) => ({
        order,
        amps: toFigures((amps[order] + lots * lot * sumOf(all, (each) => each.amps[order])) / kept, 3),
      }));
      if (traded.some((each) => !(each.amps > 0))) return undefined;
      return {
        ...allowance,
        currents: [...allowance.currents.filter(({ order }) => !orders.includes(order)), ...traded],
      };
    },
  };
};

/** Where the trunk has room, all may have more. */
export const roomMarket: MarketOf = ({ trunk, kept }) => ({
  spareLots: Infinity,
  sizes: [1],
  usesUp: ({ currents }) => currents.length > 0,
  allowanceFor: (allowance, emission) => loosened(allowance, emission, trunk, kept),
});

export interface Trader<Quote extends { cost: number }> {
  allowance: Allowance;
  emission: Emission;
  /** About what its design would cost under that allowance. None if it finds none. */
  quote(allowance: Allowance): Promise<Quote | undefined>;
}

interface Offer<Quote> {
  lots: number;
  extraCost: number;
  /** None where it stays as it is. */
  deal?: { allowance: Allowance; quote: Quote };
}

/** One offer from each list, for the least cost, with at most `spareLots` taken in all. None if that cannot be. */
export function cheapestOffers<Each extends { lots: number; extraCost: number }>(
  lists: Each[][],
  spareLots: number,
): Each[] | undefined {
  let byLots = new Map([[0, { cost: 0, chosen: [] as Each[] }]]);
  for (const offers of lists) {
    const next: typeof byLots = new Map();
    for (const [lots, { cost, chosen }] of byLots)
      for (const offer of offers)
        if (cost + offer.extraCost < (next.get(lots + offer.lots)?.cost ?? Infinity))
          next.set(lots + offer.lots, { cost: cost + offer.extraCost, chosen: [...chosen, offer] });
    byLots = next;
  }
  const fitting = [...byLots].filter(([lots]) => lots <= spareLots).map(([, each]) => each);
  return largestBy(fitting, ({ cost }) => -cost)?.chosen;
}

/** By trader, its new allowance, if that saves enough or the trunk needs it. Quotes take time, so only those that can matter are asked for. */
export async function trade<Quote extends { cost: number }>(
  market: Market,
  traders: Trader<Quote>[],
  totalCost: number,
): Promise<Offer<Quote>['deal'][]> {
  const standing: Promise<Quote | undefined>[] = [];
  const lists = traders.map((): Offer<Quote>[] => [{ lots: 0, extraCost: 0 }]);
  /** Gives what the offer saves, or −∞ if there is none. */
  const ask = async (at: number, lots: number): Promise<number> => {
    const { allowance: now, emission, quote: quoteFor } = traders[at];
    const allowance = market.allowanceFor(now, emission, lots);
    if (!allowance) return -Infinity;
    const [before, quote] = await Promise.all([(standing[at] ??= quoteFor(now)), quoteFor(allowance)]);
    if (!before || !quote) return -Infinity;
    lists[at].push({ lots, extraCost: quote.cost - before.cost, deal: { allowance, quote } });
    return before.cost - quote.cost;
  };
  const least = WORTHWHILE * totalCost;
  const lacks = market.spareLots < 0;
  const [most, ...fewer] = market.sizes;
  const savings = await Promise.all(
    traders.map(async ({ allowance, emission }, at) =>
      !lacks && market.usesUp(allowance, emission) ? Math.max(0, await ask(at, most)) : 0,
    ),
  );
  const possible = sum(savings);
  if (possible < least && !lacks) return [];
  const takers = savings.filter((saving) => saving > 0).length;
  await Promise.all(
    traders.map(async (_, at) => {
      if (most * takers <= market.spareLots) return;
      for (const lots of savings[at] > least / traders.length ? fewer : [])
        if ((await ask(at, lots)) < least / traders.length) break;
      const mayLose = lacks ? Infinity : possible - savings[at] - least;
      for (const lots of mayLose > 0 ? market.sizes.toReversed() : [])
        if (-(await ask(at, -lots)) >= mayLose) break;
    }),
  );
  // A quote's own error must not move a substation for nothing.
  const charged = lists.map((offers) =>
    offers.map((offer) => ({
      ...offer,
      extraCost: offer.extraCost + (offer.deal ? least / traders.length : 0),
    })),
  );
  const chosen = cheapestOffers(charged, market.spareLots);
  const pays = chosen && (lacks || sumOf(chosen, ({ extraCost }) => extraCost) < -least / 2);
  return pays ? chosen.map(({ deal }) => deal) : [];
}
