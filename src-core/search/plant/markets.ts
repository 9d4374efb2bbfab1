// The limits of the trunk that substations can trade, in lots.
import { tangentOf } from '../../devices/quantities';
import { sumOf } from '../../numerics/lists';
import { toFigures } from '../../numerics/rounding';
import type { Allowance } from '../../project/project';
import type { Shortfall } from '../jobs';
import { isOver, loosened, powerFactorOf, ratiosByOrder, USED_UP, type Emission } from './allowances';

/** One lot: of the mean substation's kW, in kvar; and of its harmonic currents. */
const LOT = { kvar: 0.02, current: 0.08 };
const SIZES = [4, 3, 2, 1];
const LEAST_TANGENT = 0.02;
/** The substations' figures add up to the trunk's only roughly, so a trade aims inside its limits. */
const [SAFETY, TANGENT_ROOM, CURRENT_ROOM] = [1.02, 5e-4, 0.99];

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
  const spareKvar = (tangentOf(limit) - tangentOf(value) - TANGENT_ROOM) * sumOf(all, ({ kw }) => kw);
  const { lot: lotKvar, spareLots } = lotsOf(
    value < limit ? spareKvar : Math.max(0, spareKvar),
    (LOT.kvar * sumOf(traders, ({ kw }) => Math.abs(kw))) / traders.length,
    traders.length,
  );
  return {
    spareLots,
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

/** Where what a verdict finds lacking can be bought, if only the trunk lacks anything. */
export function marketToMend(
  shortfalls: Shortfall[],
  trunk: Shortfall[],
  kept: number,
): MarketOf | undefined {
  const failing = shortfalls.filter((each) => isOver(each, kept));
  if (!failing.every((each) => trunk.includes(each))) return undefined;
  if (failing.every(({ distortion }) => distortion)) return currentMarket;
  return failing.length === 1 && failing[0] === powerFactorOf(trunk) ? kvarMarket : undefined;
}
