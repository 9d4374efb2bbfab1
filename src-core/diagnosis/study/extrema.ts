import { isPassive, type Filter } from '../../devices/filter';

const ascending = (orders: number[]): number[] =>
  orders.sort((a, b) => a - b).filter((order, at) => at === 0 || order > orders[at - 1] * (1 + 1e-9));

/**
 * Orders from 1 to `maxOrder`, each `step` above the last in proportion, since a resonance's width is its
 * order over its quality factor. Whole orders are among them, and so is the neighbourhood of each tuning:
 * a small filter's peak and notch lie closer together than any step.
 */
export function orderGrid(maxOrder: number, step: number, filters: Filter[]): number[] {
  const count = Math.ceil(Math.log(maxOrder) / step);
  const tunings = filters.filter(isPassive).flatMap((filter) => [filter.order ?? 0, filter.secondOrder ?? 0]);
  return ascending(
    [
      ...Array.from({ length: count - 1 }, (_, at) => maxOrder ** ((at + 1) / count)),
      ...tunings.flatMap((order) => [order, order * 0.999, order * 0.997]),
    ]
      .filter((order) => order > 1 && order < maxOrder && Math.abs(order - Math.round(order)) > 1e-6)
      .concat(Array.from({ length: maxOrder }, (_, at) => at + 1)),
  );
}

export const withOrders = (grid: number[], more: number[]): number[] => ascending([...grid, ...more]);

export interface Extremum {
  isPeak: boolean;
  order: number;
  value: number;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;
const ORDER_TOLERANCE = 1e-7;
/** A peak and a notch that differ by less are a ripple on a slope. */
const LEAST_DEPTH = 0.005;

/** Golden-section search for the largest value between two orders. */
function climb(valueAt: (order: number) => number, low: number, high: number): number {
  let left = high - GOLDEN * (high - low);
  let right = low + GOLDEN * (high - low);
  let leftValue = valueAt(left);
  let rightValue = valueAt(right);
  while (high - low > ORDER_TOLERANCE * high) {
    if (leftValue > rightValue) {
      [high, right, rightValue] = [right, left, leftValue];
      left = high - GOLDEN * (high - low);
      leftValue = valueAt(left);
    } else {
      [low, left, leftValue] = [left, right, rightValue];
      right = low + GOLDEN * (high - low);
      rightValue = valueAt(right);
    }
  }
  return (low + high) / 2;
}

/** Every peak and notch that the grid brackets, located between its points. */
export function findExtrema(grid: number[], valueAt: (order: number) => number): Extremum[] {
  const values = grid.map((order) => valueAt(order));
  const extrema: Extremum[] = [];
  for (let at = 1; at < grid.length - 1; at++) {
    const rise = values[at] - values[at - 1];
    const fall = values[at] - values[at + 1];
    if (rise * fall <= 0 || Math.abs(rise + fall) < 1e-12 * values[at]) continue;
    const sign = Math.sign(rise);
    const order = climb((trial) => sign * valueAt(trial), grid[at - 1], grid[at + 1]);
    const value = valueAt(order);
    const previous = extrema.at(-1);
    if (previous && Math.abs(value / previous.value - 1) < LEAST_DEPTH) extrema.pop();
    else extrema.push({ isPeak: sign > 0, order, value });
  }
  return extrema;
}
