import { tangentOf } from '../../devices/quantities';
import { branchPower } from '../../equipment/power-factor';
import { solveScenarios } from '../../evaluation/evaluate';
import { toFigures } from '../../numerics/rounding';
import { SUPPLY, type Allowance, type Option, type Project } from '../../project/project';
import type { Measure } from '../../solver/measure';
import { createSite } from '../../solver/site';
import { ordersFrom } from '../../standards/curve';
import { worstValues } from '../../worst-case/worst-case';
import type { Shortfall } from '../jobs';

/** What a substation sends into the trunk, in the worst case. */
export interface Emission {
  /** By order. Entry 0 is their root sum of squares. */
  amps: number[];
  /** In the scenario with the most load. */
  kw: number;
  kvar: number;
}

export function emissionOf(substation: Project, option: Option): Emission {
  const site = createSite(substation);
  const orders = ordersFrom(2, substation.maxOrder);
  const current = (of: number[]): Measure => ({ kind: 'branchCurrent', branch: SUPPLY, orders: of });
  const [total, ...each] = worstValues(
    site,
    option,
    [orders, ...orders.map((order) => [order])].map(current),
  );
  const powers = solveScenarios(site, option).map((solution) => branchPower(solution, SUPPLY));
  return { amps: [total, 0, ...each], ...powers.reduce((a, b) => (b.kw > a.kw ? b : a)) };
}

/** Substations left as they are may use this share of a limit of the trunk. The treated ones fit in the rest. */
const LEFT_ALONE = 0.7;
/** A limit of the trunk is shared out from this ratio up: a filter can raise the orders beside its own. */
const WORTH_SHARING = 0.5;

const sum = (emissions: Emission[], of: (each: Emission) => number): number =>
  emissions.reduce((total, each) => total + of(each), 0);

/** The largest ratio of the trunk's distortion limits, by order; 0 stands for the totals. */
function byOrder(trunk: Shortfall[]): Map<number, number> {
  const ratios = new Map<number, number>();
  for (const { order = 0, ratio, distortion } of trunk)
    if (distortion) ratios.set(order, Math.max(ratio, ratios.get(order) ?? 0));
  return ratios;
}

const powerFactorOf = (trunk: Shortfall[]): Shortfall | undefined =>
  trunk.find(({ code }) => code === 'powerFactor');

/** Those that `must` be treated, then the largest others, until the rest leave room under the trunk's limits. */
export function toTreat(
  emissions: Emission[],
  must: boolean[],
  trunk: Shortfall[],
  allowed: number,
): boolean[] {
  const treated = [...must];
  const alone = (): Emission[] => emissions.filter((_, at) => !treated[at]);
  const treatLargest = (size: (each: Emission) => number): void => {
    treated[emissions.indexOf(alone().reduce((a, b) => (size(b) > size(a) ? b : a)))] = true;
  };
  for (const [order, ratio] of [...byOrder(trunk)].sort((a, b) => b[1] - a[1])) {
    const size = ({ amps }: Emission): number => amps[order];
    while (ratio > allowed && ratio * sum(alone(), size) > LEFT_ALONE * allowed * sum(emissions, size))
      treatLargest(size);
  }
  const { limit, ratio = 0 } = powerFactorOf(trunk) ?? {};
  if (ratio > 1) {
    const room = LEFT_ALONE * tangentOf(limit!) * sum(emissions, ({ kw }) => kw);
    while (alone().length > 0 && (sum(alone(), ({ kvar }) => kvar) > room || !treated.includes(true)))
      treatLargest(({ kvar }) => kvar);
  }
  // A plant that leads is mended where it does.
  if (trunk.some(({ code, ratio }) => code === 'leading' && ratio > 1))
    emissions.forEach(({ kvar }, at) => (treated[at] ||= kvar < 0));
  return treated;
}

/**
 * Shares the trunk's limits among the treated substations. A limit at ratio r allows 1/r of what all send now, which
 * keeps the cancellation between them. Each one's share is half by its load and half by its present emission.
 */
export function allowances(
  emissions: Emission[],
  treated: boolean[],
  trunk: Shortfall[],
  allowed: number,
  earlier: (Allowance | undefined)[] = [],
): (Allowance | undefined)[] {
  const [own, alone] = [true, false].map((wanted) => emissions.filter((_, at) => treated[at] === wanted));
  const ownKw = sum(own, ({ kw }) => Math.abs(kw));
  const isFirst = earlier.length === 0;
  const { value, limit, ratio: powerRatio = 0 } = powerFactorOf(trunk) ?? {};
  return emissions.map((emission, at) => {
    if (!treated[at]) return undefined;
    const amps = new Map(earlier[at]?.currents.map(({ order, amps }) => [order, amps]));
    for (const [order, ratio] of byOrder(trunk)) {
      const size = (each: Emission): number => each.amps[order];
      if (!(ratio > (isFirst ? WORTH_SHARING : allowed) && sum(own, size) > 0)) continue;
      const room = Math.max(
        sum(emissions, size) / ratio - sum(alone, size) / allowed,
        (0.1 * sum(own, size)) / ratio,
      );
      const bySize = size(emission) / sum(own, size);
      // Later, each gives up the same share of what its design sends, and a little more.
      const share = isFirst ? (bySize + Math.abs(emission.kw) / ownKw) / 2 : 0.98 * bySize;
      amps.set(order, toFigures(Math.min(Math.max(share * room, 1e-3), amps.get(order) ?? Infinity), 3));
    }
    let minPowerFactor = earlier[at]?.minPowerFactor;
    if (limit && (isFirst || powerRatio > 1)) {
      // The treated ones make up, by their load, the kvar that the plant lacks.
      const lackKvar = (tangentOf(value!) - tangentOf(limit)) * sum(emissions, ({ kw }) => kw);
      const now = isFirst ? sum(own, ({ kvar }) => kvar) / ownKw : emission.kvar / Math.abs(emission.kw);
      const tangent = Math.max(0.02, now - (isFirst ? 1 : 1.1) * (lackKvar / ownKw) - 0.002);
      minPowerFactor = Math.max(toFigures(Math.cos(Math.atan(tangent)), 4), minPowerFactor ?? 0);
    }
    return { currents: [...amps].map(([order, each]) => ({ order, amps: each })), minPowerFactor };
  });
}
