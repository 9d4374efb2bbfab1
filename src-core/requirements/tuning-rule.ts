import { isPassive, isSingleTuned, type Filter, type PassiveFilter } from '../devices/filter';
import { isDetuned, servedOrder, SERVING_REACH } from '../operation/switching';
import type { Tolerances } from '../project/project';

/** The most that a branch's order rises in the tolerance box, as a factor: 1/(f·√(LC)). */
export function tuningRise({ capacitancePercent, inductancePercent, frequencyPercent }: Tolerances): number {
  const low = ([percent]: [number, number]): number => 1 + percent / 100;
  return 1 / (Math.sqrt(low(capacitancePercent) * low(inductancePercent)) * low(frequencyPercent));
}

/** Tunings that are all detuned (`serves` is 0), or that all serve one order and stay under it. */
export interface TuningBand {
  serves: number;
  lowest: number;
  highest: number;
}

/** Tunings are set to hundredths. */
const above = (order: number): number => Math.floor(100 * order + 1 + 1e-9) / 100;
const below = (order: number): number => Math.ceil(100 * order - 1 - 1e-9) / 100;

/** Where the rule lets a tuned branch lie, ascending. */
export function tuningBands(
  tolerances: Tolerances,
  wires: 3 | 4,
  lowestOrder: number,
  maxOrder: number,
): TuningBand[] {
  const rise = tuningRise(tolerances);
  const bands: TuningBand[] = [];
  for (let order = 3, previous = lowestOrder - 0.01; order <= Math.max(maxOrder, 5); order += 2) {
    if (order % 3 === 0 && wires === 3) continue;
    const edge = order / SERVING_REACH;
    if (order <= 5) bands.push({ serves: 0, lowest: above(previous), highest: below(edge) });
    bands.push({ serves: order, lowest: above(Math.max(previous, edge)), highest: below(order / rise) });
    // A detuned branch must not drift down onto the order below it either.
    previous = order < 5 ? order * SERVING_REACH : order;
  }
  return bands.filter(({ lowest, highest }) => lowest <= highest);
}

export type TuningFault =
  | { fault: 'servesNoOrder'; filter: PassiveFilter }
  | { fault: 'driftsPastOrder'; filter: PassiveFilter; serves: number; highest: number }
  | { fault: 'twoTunings'; filter: PassiveFilter; serves: number; other: PassiveFilter };

/** How the `added` filters break the rule, beside all that are `installed`. */
export function tuningFaults(tolerances: Tolerances, installed: Filter[], added: Filter[]): TuningFault[] {
  const tuned = installed.filter(isPassive).filter(isSingleTuned);
  return tuned.flatMap((filter, at): TuningFault[] => {
    if (!added.includes(filter) || isDetuned(filter)) return [];
    const serves = servedOrder(filter);
    if (serves === null) return [{ fault: 'servesNoOrder', filter }];
    const highest = filter.order! * tuningRise(tolerances);
    if (highest > serves * (1 + 1e-12)) return [{ fault: 'driftsPastOrder', filter, serves, highest }];
    const other = tuned
      .slice(0, at)
      .find((each) => each.bus === filter.bus && servedOrder(each) === serves && each.order !== filter.order);
    return other ? [{ fault: 'twoTunings', filter, serves, other }] : [];
  });
}
