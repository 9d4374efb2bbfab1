import { dot, times, zeros, type Vector } from '../../numerics/vector';
import type { LinearModel } from './linearise';

const FIRST_CURVATURE = 0.2;

export function firstCurvature(n: number): Vector {
  const curvature = zeros(n * n);
  for (let i = 0; i < n; i++) curvature[i * n + i] = FIRST_CURVATURE;
  return curvature;
}

/** The change in the Lagrangian's gradient, over the rows that both models have. */
export function gradientChange(before: LinearModel, multipliers: Vector, after: LinearModel): Vector {
  const change = zeros(after.gradient.length);
  for (let at = 0; at < change.length; at++) change[at] = after.gradient[at] - before.gradient[at];
  for (let index = 0; index < before.rows.length; index++) {
    const { subject, point, slope } = before.rows[index];
    if (subject < 0 || multipliers[index] < 1e-5) continue;
    const same = after.rows.find((row) => row.subject === subject && row.point === point);
    for (let at = 0; same && at < change.length; at++)
      change[at] += multipliers[index] * (same.slope[at] - slope[at]);
  }
  return change;
}

/** BFGS with Powell's damping, which keeps the matrix positive definite. Overwrites `change`. */
export function learnCurvature(curvature: Vector, step: Vector, change: Vector): void {
  const n = step.length;
  const pushed = times(curvature, step);
  const expected = dot(step, pushed);
  const seen = dot(step, change);
  if (!(expected > 1e-14) || !Number.isFinite(seen)) return;
  const trust = seen >= 0.2 * expected ? 1 : (0.8 * expected) / (expected - seen);
  for (let i = 0; i < n; i++) change[i] = trust * change[i] + (1 - trust) * pushed[i];
  const along = dot(step, change);
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++)
      curvature[i * n + j] += (change[i] * change[j]) / along - (pushed[i] * pushed[j]) / expected;
}
