import { describe, expect, it } from 'vitest';
import { solveMinimax } from '../../src-core/numerics/minimax-qp';
import { seededRandom } from '../../src-core/numerics/random';

const vector = (...values) => Float64Array.from(values);
const row = (constant, ...slope) => ({ constant, slope: vector(...slope) });

describe('the minimax quadratic program', () => {
  it('projects onto a constraint, with its Lagrange multiplier', () => {
    // The least ½|d|² with d₁ + d₂ ≥ 1 is at (½, ½), where the multiplier is ½.
    const { step, multipliers } = solveMinimax({
      curvature: vector(1, 0, 0, 1),
      gradient: vector(0, 0),
      groups: [{ weight: 10, rows: [row(0, 0, 0), row(1, -1, -1)] }],
      lower: vector(-2, -2),
      upper: vector(2, 2),
    });
    for (const value of [...step, multipliers[1]]) expect(value).toBeCloseTo(0.5, 4);
  });

  it.each([1, 2, 3, 4, 5, 6, 7, 8])('is beaten by no point of a fine grid (seed %i)', (seed) => {
    const random = seededRandom(seed);
    const signed = () => 2 * random() - 1;
    const coupling = 0.4 * signed();
    const groups = [1, 2, 3].map((count) => ({
      weight: 4 * random() + 0.1,
      rows: Array.from({ length: count }, () => row(signed(), signed(), signed())),
    }));
    const gradient = vector(signed(), signed());
    const value = ([x, y]) =>
      groups.reduce(
        (sum, { weight, rows }) =>
          sum +
          weight * Math.max(...rows.map(({ constant, slope }) => constant + slope[0] * x + slope[1] * y)),
        0.25 * (x * x + y * y) + coupling * x * y + gradient[0] * x + gradient[1] * y,
      );
    const { step } = solveMinimax({
      curvature: vector(0.5, coupling, coupling, 0.5),
      gradient,
      groups,
      lower: vector(-1, -1),
      upper: vector(1, 1),
    });
    let least = Infinity;
    for (let i = -50; i <= 50; i++)
      for (let j = -50; j <= 50; j++) least = Math.min(least, value([i / 50, j / 50]));
    expect(Math.max(...step.map(Math.abs))).toBeLessThanOrEqual(1);
    expect(value(step)).toBeLessThanOrEqual(least + 1e-5);
  });

  it('meets the Karush-Kuhn-Tucker conditions in up to 16 variables, with rows that repeat or are level', () => {
    const random = seededRandom(7);
    const list = (length, make) => Array.from({ length }, make);
    const upTo = (most) => 1 + Math.floor(most * random());
    const signed = () => 2 * random() - 1;
    const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);
    for (let trial = 0; trial < 300; trial++) {
      const n = upTo(16);
      const root = list(n, () => list(n, signed));
      const curvature = root.map((a, i) => root.map((b, j) => dot(a, b) / n + (i === j ? 0.05 : 0)));
      const shared = list(3, () => ({ constant: signed(), slope: list(n, signed) }));
      const anyRow = () =>
        random() < 0.4
          ? shared[upTo(3) - 1]
          : { constant: random() < 0.3 ? 0 : signed(), slope: list(n, signed) };
      const groups = list(upTo(8), () => ({
        weight: 0.1 + 50 * random() ** 3,
        rows: [{ constant: 0, slope: list(n, () => 0) }, ...list(upTo(12), anyRow)],
      }));
      const gradient = list(n, signed);
      const lower = list(n, () => (random() < 0.2 ? 0 : -random()));
      const upper = list(n, () => 0.01 + random());
      const { step, multipliers } = solveMinimax({
        curvature: curvature.flat(),
        gradient,
        groups,
        lower,
        upper,
      });

      const slope = curvature.map((line, at) => gradient[at] + dot(line, step));
      let first = 0;
      for (const { weight, rows } of groups) {
        const own = multipliers.slice(first, (first += rows.length));
        const levels = rows.map((each) => each.constant + dot(each.slope, step));
        expect(Math.min(...own)).toBeGreaterThan(-1e-7);
        expect(own.reduce((sum, value) => sum + value)).toBeCloseTo(weight, 6);
        expect(dot(own, levels)).toBeCloseTo(weight * Math.max(...levels), 5);
        rows.forEach((each, index) => each.slope.forEach((value, at) => (slope[at] += own[index] * value)));
      }
      // A step down the Lagrangian's slope, held within the bounds, leads nowhere.
      const held = step.map((value, at) => Math.min(upper[at], Math.max(lower[at], value - slope[at])));
      expect(Math.max(...held.map((value, at) => Math.abs(value - step[at])))).toBeLessThan(1e-6);
    }
  });
});
