import { dot, solveMinimax } from '../../numerics/minimax-qp';
import { coordinateOf, setCoordinate } from '../candidate/variables';
import { LinearModel, type Row } from './linearise';
import type { Merit } from './merit';

const FIRST_CURVATURE = 0.2;
const LARGEST_RADIUS = 0.8;
const MOST_TRIALS = 4;
/** A descent is given up when the way left is this many times its first step, or its last two. */
const HOPELESS = { first: 8, later: 2.5 };

export interface RefineSettings {
  iterations: number;
  /** Stops when a step promises less merit than this. */
  tolerance: number;
  /** The longest first step in any coordinate. */
  radius: number;
  /** Gives up once progress is too slow to reach this merit. */
  toBeat?: number;
}

/** The penalties' sum, given each row's level. */
function penaltyOf({ groups }: LinearModel, levelOf: (row: Row) => number): number {
  let sum = 0;
  for (const { weight, rows } of groups) {
    let top = -Infinity;
    for (const row of rows) top = Math.max(top, levelOf(row));
    sum += weight * top;
  }
  return sum;
}

function times(matrix: Float64Array, vector: Float64Array): Float64Array {
  const n = vector.length;
  const product = new Float64Array(n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) product[i] += matrix[i * n + j] * vector[j];
  return product;
}

/** The change in the Lagrangian's gradient, over the rows that both models have. */
function gradientChange(before: LinearModel, multipliers: Float64Array, after: LinearModel): Float64Array {
  const change = after.gradient.map((value, at) => value - before.gradient[at]);
  before.rows.forEach(({ subject, point, slope }, index) => {
    if (subject < 0 || multipliers[index] < 1e-5) return;
    const same = after.rows.find((row) => row.subject === subject && row.point === point);
    if (same)
      for (let at = 0; at < change.length; at++)
        change[at] += multipliers[index] * (same.slope[at] - slope[at]);
  });
  return change;
}

/** BFGS with Powell's damping, which keeps the matrix positive definite. */
function learnCurvature(curvature: Float64Array, step: Float64Array, change: Float64Array): void {
  const pushed = times(curvature, step);
  const expected = dot(step, pushed);
  const seen = dot(step, change);
  if (!(expected > 1e-14) || !Number.isFinite(seen)) return;
  const trust = seen >= 0.2 * expected ? 1 : (0.8 * expected) / (expected - seen);
  const damped = change.map((value, at) => trust * value + (1 - trust) * pushed[at]);
  const along = dot(step, damped);
  const n = step.length;
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++)
      curvature[i * n + j] += (damped[i] * damped[j]) / along - (pushed[i] * pushed[j]) / expected;
}

/**
 * Sequential quadratic programming in a trust region, on the variables that are not frozen. Leaves the
 * candidate evaluated at the best point, and gives its merit.
 */
export function refine(
  merit: Merit,
  { iterations, tolerance, radius, toBeat = Infinity }: RefineSettings,
): number {
  const { candidate } = merit;
  const free = candidate.variables.filter(({ frozen }) => !frozen);
  const n = free.length;
  const curvature = Float64Array.from({ length: n * n }, (_, at) =>
    at % (n + 1) === 0 ? FIRST_CURVATURE : 0,
  );
  let here = Float64Array.from(free, coordinateOf);
  const moveBy = (step: Float64Array | null): void =>
    free.forEach((variable, at) => setCoordinate(variable, here[at] + (step?.[at] ?? 0)));
  const tryStep = (step: Float64Array | null): number => {
    moveBy(step);
    candidate.evaluate();
    return merit.value();
  };

  let value = tryStep(null);
  let isEvaluatedHere = true;
  let last: { model: LinearModel; step: Float64Array; multipliers: Float64Array } | null = null;
  const history = [value];
  for (let iteration = 0; iteration < iterations && n > 0 && value < Infinity; iteration++) {
    const model = new LinearModel(merit, free);
    const { gradient, groups, rows } = model;
    const constants = rows.map(({ constant }) => constant);
    const penalty = penaltyOf(model, ({ constant }) => constant);
    isEvaluatedHere = false;
    if (last) learnCurvature(curvature, last.step, gradientChange(last.model, last.multipliers, model));
    last = null;
    for (let trial = 0; !last && trial < MOST_TRIALS; trial++) {
      const lower = here.map((at, i) => Math.max(-radius, Math.min(0, free[i].lower - at)));
      const upper = here.map((at, i) => Math.min(radius, Math.max(0, free[i].upper - at)));
      const program = { curvature, gradient, groups, lower, upper };
      const first = solveMinimax(program);
      const foreseen = penaltyOf(model, ({ constant, slope }) => constant + dot(slope, first.step));
      const promised =
        penalty - foreseen - dot(gradient, first.step) - 0.5 * dot(first.step, times(curvature, first.step));
      if (!(promised > tolerance)) break;
      moveBy(first.step);
      model.probe();
      // Second-order correction: aim again, allowing for how the limits curved under the first step.
      const curved = penaltyOf(model, ({ level }) => level) - foreseen;
      const corrects = curved > 0.4 * promised && curved < Infinity;
      if (corrects) for (const row of rows) row.constant = row.level - dot(row.slope, first.step);
      const { step, multipliers } = corrects ? solveMinimax(program) : first;
      rows.forEach((row, at) => (row.constant = constants[at]));
      const tried = tryStep(step);
      const length = first.step.reduce((longest, move) => Math.max(longest, Math.abs(move)), 0);
      const delivered = (value - tried) / promised;
      radius =
        delivered > 0.6
          ? Math.min(LARGEST_RADIUS, Math.max(radius, 2 * length))
          : delivered > 0.2
            ? radius
            : 0.4 * length;
      if (!(tried < value)) continue;
      here = here.map((at, i) => at + step[i]);
      [value, isEvaluatedHere, last] = [tried, true, { model, step, multipliers }];
    }
    history.push(value);
    const recent = history[Math.max(0, history.length - 3)] - value;
    if (
      !last ||
      value - toBeat > HOPELESS[iteration === 0 ? 'first' : 'later'] * recent ||
      (iteration >= 2 && recent < tolerance)
    )
      break;
  }
  return isEvaluatedHere ? value : tryStep(null);
}
