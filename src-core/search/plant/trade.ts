// Shares of the trunk's limits go to the substations that save most by them, from those that lose least.
import { leastBy, sum, sumOf } from '../../numerics/lists';
import type { Allowance } from '../../project/project';
import type { Emission } from './allowances';
import type { Market } from './markets';

/** Of the substations' cost together, the least saving that is worth building them again. */
const WORTHWHILE = 0.003;

export interface Deal<Quote> {
  allowance: Allowance;
  quote: Quote;
}

export interface Trader<Quote extends { cost: number }> {
  allowance: Allowance;
  emission: Emission;
  /** About what its design would cost under that allowance. None if it finds none. */
  quote(allowance: Allowance): Promise<Quote | undefined>;
  accept(deal: Deal<Quote>): void;
}

interface Offer<Quote> {
  lots: number;
  extraCost: number;
  /** None where it stays as it is. */
  deal?: Deal<Quote>;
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
  return leastBy(fitting, ({ cost }) => cost)?.chosen;
}

/** True if shares change hands: that saves enough, or the trunk needs it. Only quotes that can matter are asked for. */
export async function trade<Quote extends { cost: number }>(
  market: Market,
  traders: Trader<Quote>[],
  totalCost: number,
): Promise<boolean> {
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
  if (possible < least && !lacks) return false;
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
  if (!chosen || !(lacks || sumOf(chosen, ({ extraCost }) => extraCost) < -least / 2)) return false;
  chosen.forEach(({ deal }, at) => deal && traders[at].accept(deal));
  return true;
}
