import { isActive } from '../../devices/filter';
import { tangentOf } from '../../devices/quantities';
import { branchPower } from '../../equipment/power-factor';
import { solveScenarios } from '../../evaluation/evaluate';
import { sumOf } from '../../numerics/lists';
import { toFigures } from '../../numerics/rounding';
import { SUPPLY, type Allowance, type Option, type Project } from '../../project/project';
import { onMains } from '../../requirements/generator-limits';
import type { Measure } from '../../solver/measure';
import { createSite } from '../../solver/site';
import { ordersFrom } from '../../standards/curve';
import { worstValues } from '../../worst-case/worst-case';
import type { Shortfall } from '../jobs';

/** What a substation sends into the trunk, in the worst case. */
export interface Emission {
  /** By order. Entry 0 is their root sum of squares. */
  amps: number[];
  /** Its active filters were sized for their allowance, and as set they leave less than that. */
  hasActives: boolean;
  /** Of the angle of its lowest power factor. */
  tangent: number;
  /** In the scenario with the most load. */
  kw: number;
  kvar: number;
}

/** By substation. None for one that is left as it is. */
export type Allowances = (Allowance | undefined)[];

/** `allowed` is the ratio that the margin leaves a distortion limit. */
export const isOver = ({ ratio, distortion }: Shortfall, allowed: number): boolean =>
  ratio > (distortion ? allowed : 1);

export function emissionOf(substation: Project, option: Option): Emission {
  const site = createSite(substation);
  const orders = ordersFrom(2, substation.maxOrder);
  const current = (of: number[]): Measure => ({ kind: 'branchCurrent', branch: SUPPLY, orders: of });
  const [inverse] = worstValues(site, option, [
    onMains(substation, { kind: 'inversePowerFactor', branch: SUPPLY }),
  ]);
  const powers = solveScenarios(site, option).map((solution) => branchPower(solution, SUPPLY));
  let amps: number[] | undefined;
  return {
    // These take long, and most plants never ask.
    get amps() {
      return (amps ??= worstValues(
        site,
        option,
        [orders, ...orders.map((order) => [order])].map(current),
      ).toSpliced(1, 0, 0));
    },
    hasActives: option.filters.some(isActive),
    tangent: tangentOf(1 / Math.max(1, inverse)),
    ...powers.reduce((a, b) => (b.kw > a.kw ? b : a)),
  };
}

/** Substations left as they are may use this share of a limit of the trunk. The treated ones fit in the rest. */
const LEFT_ALONE = 0.7;
/** A limit of the trunk is shared out from this ratio up: a filter can raise the orders beside its own. */
const WORTH_SHARING = 0.5;
const GRANTED = 1.02;
/** An allowance binds a design that sends this share of it. It is widened by a factor between the other two. */
export const USED_UP = 0.93;
const WORTH_LOOSENING = 1.03;
const MOST_LOOSENED = 1.5;

/** The largest ratio of the trunk's distortion limits, by order; 0 stands for the totals. */
export function ratiosByOrder(trunk: Shortfall[]): Map<number, number> {
  const ratios = new Map<number, number>();
  for (const { order = 0, ratio, distortion } of trunk)
    if (distortion) ratios.set(order, Math.max(ratio, ratios.get(order) ?? 0));
  return ratios;
}

export const powerFactorOf = (trunk: Shortfall[]): Shortfall | undefined =>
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
  for (const [order, ratio] of [...ratiosByOrder(trunk)].sort((a, b) => b[1] - a[1])) {
    const size = ({ amps }: Emission): number => amps[order];
    while (ratio > allowed && ratio * sumOf(alone(), size) > LEFT_ALONE * allowed * sumOf(emissions, size))
      treatLargest(size);
  }
  const { limit, ratio = 0 } = powerFactorOf(trunk) ?? {};
  if (ratio > 1) {
    const room = LEFT_ALONE * tangentOf(limit!) * sumOf(emissions, ({ kw }) => kw);
    while (alone().length > 0 && (sumOf(alone(), ({ kvar }) => kvar) > room || !treated.includes(true)))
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
  earlier: Allowances = [],
): Allowances {
  const [own, alone] = [true, false].map((wanted) => emissions.filter((_, at) => treated[at] === wanted));
  const ownKw = sumOf(own, ({ kw }) => Math.abs(kw));
  const isFirst = earlier.length === 0;
  const { value, limit, ratio: powerRatio = 0 } = powerFactorOf(trunk) ?? {};
  return emissions.map((emission, at) => {
    if (!treated[at]) return undefined;
    const amps = new Map(earlier[at]?.currents.map(({ order, amps }) => [order, amps]));
    for (const [order, ratio] of ratiosByOrder(trunk)) {
      const size = (each: Emission): number => each.amps[order];
      if (!(ratio > (isFirst ? WORTH_SHARING : allowed) && sumOf(own, size) > 0)) continue;
      const room = Math.max(
        sumOf(emissions, size) / ratio - sumOf(alone, size) / allowed,
        (0.1 * sumOf(own, size)) / ratio,
      );
      const bySize = size(emission) / sumOf(own, size);
      // Later, each gives up the same share of what its design sends, and a little more.
      const share = isFirst ? (bySize + Math.abs(emission.kw) / ownKw) / 2 : 0.98 * bySize;
      amps.set(order, toFigures(Math.min(Math.max(share * room, 1e-3), amps.get(order) ?? Infinity), 3));
    }
    let minPowerFactor = earlier[at]?.minPowerFactor;
    if (limit && (isFirst || powerRatio > 1)) {
      // The treated ones make up, by their load, the kvar that the plant lacks.
      const lackKvar = (tangentOf(value!) - tangentOf(limit)) * sumOf(emissions, ({ kw }) => kw);
      const now = isFirst ? sumOf(own, ({ kvar }) => kvar) / ownKw : emission.kvar / Math.abs(emission.kw);
      const tangent = Math.max(0.02, now - (isFirst ? 1 : 1.1) * (lackKvar / ownKw) - 0.002);
      minPowerFactor = Math.max(toFigures(Math.cos(Math.atan(tangent)), 4), minPowerFactor ?? 0);
    }
    return { currents: [...amps].map(([order, each]) => ({ order, amps: each })), minPowerFactor };
  });
}

/** What a substation that cannot keep within its allowance is granted: what it sends. The others make up for it. */
export const granted = (allowance: Allowance, { amps }: Emission, allowed: number): Allowance => ({
  ...allowance,
  currents: allowance.currents.map((each) => ({
    ...each,
    amps: Math.max(each.amps, toFigures((GRANTED * amps[each.order]) / allowed, 3)),
  })),
});

/** With the room that the trunk's limits have left, where the substation uses up its share. None if there is no such order. */
export function loosened(
  allowance: Allowance,
  { amps, hasActives }: Emission,
  trunk: Shortfall[],
  allowed: number,
): Allowance | undefined {
  const ratios = ratiosByOrder(trunk);
  const currents = allowance.currents.map((each) => {
    const room = (0.99 * allowed) / (ratios.get(each.order) ?? WORTH_SHARING);
    const isUsedUp = hasActives || amps[each.order] > USED_UP * allowed * each.amps;
    return isUsedUp && room > WORTH_LOOSENING
      ? { ...each, amps: toFigures(each.amps * Math.min(MOST_LOOSENED, room), 3) }
      : each;
  });
  return currents.some((each, at) => each !== allowance.currents[at])
    ? { ...allowance, currents }
    : undefined;
}
