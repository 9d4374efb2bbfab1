import { expect, test } from 'vitest';
import { seededRandom } from '../../src-core/numerics/random';
import { currentMarket, kvarMarket } from '../../src-core/search/plant/markets';
import { cheapestOffers, trade } from '../../src-core/search/plant/trade';

const tangent = (powerFactor: number) => Math.tan(Math.acos(powerFactor));
const total = (list, of) => list.reduce((sum, each) => sum + of(each), 0);

test('the cheapest offers are those that trying every combination finds', () => {
  const random = seededRandom(1);
  const whole = (low: number, high: number) => low + Math.floor((high - low + 1) * random());
  for (let run = 0; run < 200; run++) {
    const lists = Array.from({ length: whole(1, 4) }, () =>
      Array.from({ length: whole(1, 4) }, () => ({ lots: whole(-4, 4), extraCost: random() - 0.5 })),
    );
    const spare = whole(-6, 3);
    const costs = lists
      .reduce((sets, list) => sets.flatMap((set) => list.map((offer) => [...set, offer])), [[]])
      .filter((set) => total(set, ({ lots }) => lots) <= spare)
      .map((set) => total(set, ({ extraCost }) => extraCost));
    const chosen = cheapestOffers(lists, spare);
    expect(chosen ? total(chosen, ({ extraCost }) => extraCost) : Infinity).toBe(Math.min(...costs));
  }
});

/** Substations of 500 kW at a power factor of 0.92, whose cost is a function of the kvar that they add. */
async function tradedKvar(trunkPowerFactor: number, costs: ((kvar: number) => number | undefined)[]) {
  const emission = { kw: 500, kvar: 0, tangent: tangent(0.92), amps: [], hasActives: false };
  const all = costs.map(() => emission);
  const trunk = [{ code: 'powerFactor', value: trunkPowerFactor, limit: 0.92 }] as any;
  const added = costs.map(() => 0);
  const traders = costs.map((costOf, at) => ({
    allowance: { currents: [], minPowerFactor: 0.92 },
    emission,
    async quote({ minPowerFactor }: any) {
      const kvar = 500 * (tangent(0.92) - tangent(minPowerFactor));
      const cost = costOf(kvar);
      return cost === undefined ? undefined : { cost, kvar };
    },
    accept: ({ quote }) => void (added[at] = quote.kvar),
  }));
  const traded = await trade(kvarMarket({ trunk, kept: 0.9, all, traders: all })!, traders, 100_000);
  return { traded, added };
}

test('kvar that the trunk lacks is bought where it costs least, and no more than is needed', async () => {
  const lackKvar = 1500 * (tangent(0.91) - tangent(0.92));
  const { added } = await tradedKvar(0.91, [(kvar) => 90 * kvar, (kvar) => 30 * kvar, (kvar) => 60 * kvar]);
  expect([added[0], added[2]]).toEqual([0, 0]);
  expect(added[1] / lackKvar).toBeGreaterThan(1);
  expect(added[1] / lackKvar).toBeLessThan(1.05);
});

test('what the cheapest cannot give comes from the next', async () => {
  const { added } = await tradedKvar(0.91, [
    (kvar) => 90 * kvar,
    (kvar) => (kvar < 25 ? 30 * kvar : undefined),
    (kvar) => 60 * kvar,
  ]);
  expect(added.map(Math.round)).toEqual([0, 23, 23]);
});

test('a substation that would save a module is relieved by one that has room in its own', async () => {
  const { added } = await tradedKvar(0.9201, [(kvar) => (kvar > -15 ? 20_000 : 0), (kvar) => Math.abs(kvar)]);
  expect(added.map(Math.round)).toEqual([-20, 20]);
});

test('nothing changes hands where all pay the same price', async () => {
  expect((await tradedKvar(0.9201, [(kvar) => 50 * kvar, (kvar) => 50 * kvar])).traded).toBe(false);
});

test('the lots of a current that the trunk lacks bring it just under its margin', () => {
  const all = [30, 20].map((fifth) => ({ amps: [0, 0, 0, 0, 0, fifth, 0, 5] })) as any;
  const trunk = [5, 7].map((order) => ({ order, ratio: order === 5 ? 1 : 0.6, distortion: true })) as any;
  const market = currentMarket({ trunk, kept: 0.9, all, traders: all })!;
  const [{ order, amps }, ...others] = market.allowanceFor(
    { currents: [] },
    all[0],
    market.spareLots,
  )!.currents;
  expect([order, others]).toEqual([5, []]);
  // Its design keeps the margin under its allowance.
  expect((0.9 * amps + 20) / 50).toBeCloseTo(0.89, 2);
});
