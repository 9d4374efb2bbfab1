// Shares of the trunk's limits go to the substations that save most by them, from those that lose least.
import { tangentOf } from '../../devices/quantities';
import { sumOf } from '../../numerics/lists';
import { toFigures } from '../../numerics/rounding';
import type { Allowance } from '../../project/project';
import type { Shortfall } from '../jobs';
import { powerFactorOf, ratiosByOrder, USED_UP, type Emission } from './allowances';

/** Of the substations' cost together, the least saving that is worth building them again. */
const WORTHWHILE = 0.003;
/** One lot: of the mean substation's kW, in kvar; and of its harmonic currents. */
const LOT = { kvar: 0.02, current: 0.08 };
const LEAST_TANGENT = 0.02;

/** Some limits of the trunk, in lots that can change hands. */
export interface Market {
  /** What the trunk has left. */
  spareLots: number;
  /** The numbers of lots that are offered or asked for, descending. */
  sizes: number[];
  usesUp(allowance: Allowance, emission: Emission): boolean;
  /** For what it sends now and that many lots more. None if no design could send so little. */
  allowanceFor(allowance: Allowance, emission: Emission, lots: number): Allowance | undefined;
}

/** `emissions` are those of all the substations, and `traders` of those that may change. */
export function kvarMarket(
  trunk: Shortfall[],
  emissions: Emission[],
  traders: Emission[],
): Market | undefined {
  const { value, limit } = powerFactorOf(trunk) ?? {};
  if (!value || !limit) return undefined;
  const lotKvar = (LOT.kvar * sumOf(traders, ({ kw }) => Math.abs(kw))) / traders.length;
  const spareKvar = (tangentOf(limit) - tangentOf(value)) * sumOf(emissions, ({ kw }) => kw);
  return {
    spareLots: Math.max(0, Math.floor(spareKvar / lotKvar)),
    sizes: [4, 2, 1],
    usesUp: ({ minPowerFactor }, { tangent }) =>
      minPowerFactor !== undefined && tangent > tangentOf(minPowerFactor) - LOT.kvar,
    allowanceFor(allowance, { tangent, kw }, lots) {
      const allowed = tangent + (lots * lotKvar) / Math.abs(kw);
      if (!(allowed >= LEAST_TANGENT)) return undefined;
      return { ...allowance, minPowerFactor: toFigures(Math.cos(Math.atan(allowed)), 4) };
    },
  };
}

/** One lot holds some of every order that is at its limit. `kept` is the ratio that the margin leaves such a limit. */
export function currentMarket(trunk: Shortfall[], traders: Emission[], kept: number): Market | undefined {
  const binding = [...ratiosByOrder(trunk)].filter(([, ratio]) => ratio > USED_UP * kept);
  if (binding.length === 0) return undefined;
  const lotA = new Map(
    binding.map(([order]) => [
      order,
      (LOT.current * sumOf(traders, ({ amps }) => amps[order])) / traders.length,
    ]),
  );
  const room = kept / Math.max(...binding.map(([, ratio]) => ratio)) - 1;
  return {
    spareLots: Math.max(0, Math.floor((room * traders.length) / LOT.current)),
    sizes: [8, 4, 2, 1],
    usesUp: ({ currents }, { amps }) =>
      currents.some((each) => lotA.has(each.order) && amps[each.order] > USED_UP * kept * each.amps),
    allowanceFor(allowance, { amps }, lots) {
      const traded = [...lotA].map(([order, lot]) => ({
        order,
        amps: toFigures((amps[order] + lots * lot) / kept, 3),
      }));
      if (traded.some((each) => !(each.amps > 0))) return undefined;
      return {
        ...allowance,
        currents: [...allowance.currents.filter(({ order }) => !lotA.has(order)), ...traded],
      };
    },
  };
}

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

/** One offer from each list, for the least cost, with at most `spareLots` taken in all. */
export function cheapestOffers<Each extends { lots: number; extraCost: number }>(
  lists: Each[][],
  spareLots: number,
): Each[] {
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
  return fitting.reduce((best, each) => (each.cost < best.cost ? each : best)).chosen;
}

/** By trader, its new allowance, if that saves enough. Quotes take time, so only those that can matter are asked for. */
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
  const [most, ...fewer] = market.sizes;
  const savings = await Promise.all(
    traders.map(async ({ allowance, emission }, at) =>
      market.usesUp(allowance, emission) ? Math.max(0, await ask(at, most)) : 0,
    ),
  );
  const possible = sumOf(savings, (saving) => saving);
  if (possible < least) return [];
  const takers = savings.filter((saving) => saving > 0).length;
  await Promise.all(
    traders.map(async (_, at) => {
      if (most * takers <= market.spareLots) return;
      for (const lots of savings[at] > least / traders.length ? fewer : [])
        if ((await ask(at, lots)) < least / traders.length) break;
      const othersSave = possible - savings[at];
      for (const lots of othersSave > least ? market.sizes.toReversed() : [])
        if (-(await ask(at, -lots)) > othersSave - least) break;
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
  return sumOf(chosen, ({ extraCost }) => extraCost) < -least / 2 ? chosen.map(({ deal }) => deal) : [];
}
