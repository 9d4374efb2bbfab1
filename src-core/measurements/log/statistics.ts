import { seededRandom } from '../../numerics/random';
import { toFigures } from '../../numerics/rounding';
import type { Summary } from '../reading';

type Values = Float32Array | Float64Array;

/** A copy without the NaNs that stand for missing values. */
function validCopy(values: Values): Float64Array {
  const valid = new Float64Array(values.length);
  let count = 0;
  for (let at = 0; at < values.length; at++) if (!Number.isNaN(values[at])) valid[count++] = values[at];
  return valid.subarray(0, count);
}

/** Hoare's selection, in linear time: reorders the values so that the one of that rank stands where sorting would put it. */
function select(values: Float64Array, rank: number): number {
  const random = seededRandom(1);
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[low + Math.floor(random() * (high - low + 1))];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const swapped = values[left];
      values[left++] = values[right];
      values[right--] = swapped;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return values[rank];
}

function percentileInPlace(valid: Float64Array, percent: number): number {
  if (valid.length === 0) return NaN;
  const rank = ((valid.length - 1) * percent) / 100;
  const below = Math.floor(rank);
  const lower = select(valid, below);
  return rank === below ? lower : lower + (rank - below) * (select(valid.subarray(below + 1), 0) - lower);
}

/** Linear between ranks, over the values that are there; NaN of none. */
export const percentile = (values: Values, percent: number): number =>
  percentileInPlace(validCopy(values), percent);
export const median = (values: Values): number => percentile(values, 50);

/** Of a value that each of these rows, or other items, has. */
export const percentileOf = <Item>(items: Item[], valueOf: (item: Item) => number, percent: number): number =>
  percentile(Float32Array.from(items, valueOf), percent);

/** Single precision holds seven digits; more would be noise. */
export const tidy = (value: number, digits = 7): number => toFigures(value, digits);

export function summarise(values: Float32Array): Summary | null {
  const valid = validCopy(values);
  if (valid.length === 0) return null;
  const [first] = valid;
  let [sum, min, max] = [0, first, first];
  for (let at = 0; at < valid.length; at++) {
    sum += valid[at];
    if (valid[at] < min) min = valid[at];
    if (valid[at] > max) max = valid[at];
  }
  return {
    valid: valid.length,
    first: tidy(first),
    min: tidy(min),
    mean: tidy(sum / valid.length),
    p95: tidy(percentileInPlace(valid, 95)),
    p99: tidy(percentileInPlace(valid, 99)),
    max: tidy(max),
  };
}

/** The median, or another percentile, of `measure` over a few hundred rows spread through the log: enough to tell a unit. */
export function typical(rows: number, measure: (row: number) => number, percent = 50): number {
  const count = Math.min(rows, 400);
  const sample = Float64Array.from({ length: count }, (_, at) => measure(Math.floor((at * rows) / count)));
  return percentile(
    sample.map((value) => (Number.isFinite(value) ? value : NaN)),
    percent,
  );
}
