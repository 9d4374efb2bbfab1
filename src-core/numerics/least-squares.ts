import { solveDense } from './dense';
import { dot, type Vector } from './vector';

const DIFFERENCE_STEP = 1e-3;
const MOST_STEPS = 25;
/** Ends once a step takes less than this share off the sum of squares. */
const LEAST_GAIN = 3e-3;

/**
 * The least sum of squares within bounds, by Levenberg and Marquardt's method, for a few unknowns that are all of
 * the scale of 1. `residuals` gives nothing where it has no value.
 */
export function leastSquares(
  residuals: (x: Vector) => Vector | undefined,
  start: Vector,
  bounds: readonly (readonly [number, number])[],
): { x: Vector; sum: number } {
  const n = start.length;
  let x = start;
  let found = residuals(x);
  let damping = 1e-3;
  for (let steps = 0; found && n > 0 && steps < MOST_STEPS; steps++) {
    const base: Vector = found;
    const sum = dot(base, base);
    const slopes = x.map((value, j) => {
      const moved = residuals(x.with(j, value + DIFFERENCE_STEP)) ?? base;
      const slope = moved.map((residual, i) => (residual - base[i]) / DIFFERENCE_STEP);
      const isPinned = dot(slope, base) > 0 ? value <= bounds[j][0] : value >= bounds[j][1];
      return isPinned ? slope.fill(0) : slope;
    });
    for (let tries = 0; tries < 6 && found === base; tries++) {
      const normal = Float64Array.from(
        slopes.flatMap((a, i) => slopes.map((b, j) => dot(a, b) + (i === j ? damping : 0))),
      );
      const step = solveDense(
        normal,
        Float64Array.from(slopes, (slope) => -dot(slope, base)),
        n,
      );
      const length = Math.min(1, 1 / Math.max(...step.map(Math.abs)));
      const next = x.map((value, j) =>
        Math.min(bounds[j][1], Math.max(bounds[j][0], value + length * step[j])),
      );
      const there = residuals(next);
      if (there && dot(there, there) < sum) [x, found, damping] = [next, there, damping / 8];
      else damping *= 10;
    }
    if (dot(found, found) > (1 - LEAST_GAIN) * sum) break;
  }
  return { x, sum: found ? dot(found, found) : Infinity };
}
