import { solveMinimax, type MinimaxProgram } from '../../numerics/minimax-qp';
import { dot, times, zeros, type Vector } from '../../numerics/vector';
import { coordinateOf, setCoordinate, valueOf, type Variable } from '../candidate/variables';
import { firstCurvature, gradientChange, learnCurvature } from './curvature';
import { LinearModel } from './linearise';
import type { Merit } from './merit';

const LARGEST_RADIUS = 0.8;
const MOST_TRIALS = 4;
/** The rectifiers' straight line is drawn again after a descent longer than this, and at most so often. */
const LINE_REACH = 0.1;
const MOST_LINES = 3;
const STEPS_A_LINE = 12;
/** In merit: the line is no better than this. */
const LINE_TOLERANCE = 1e-3;
/** In merit, more than a line drawn again can gain. */
const LINE_GAIN = 0.1;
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

/** Sequential quadratic programming in a trust region, on the variables that are not frozen. */
class Descent {
  /** The merit at the best point so far. */
  value: number;
  readonly free: Variable[];
  /** That point's coordinates, and its values to the last bit, so that it need not be solved again. */
  private readonly here: Vector;
  private readonly values: Vector;
  private readonly curvature: Vector;
  private isEvaluatedHere = true;
  private last: { model: LinearModel; step: Vector; multipliers: Vector } | null = null;

  constructor(
    private readonly merit: Merit,
    private readonly tolerance: number,
    private radius: number,
  ) {
    this.free = merit.candidate.variables.filter(({ frozen }) => !frozen);
    this.here = zeros(this.free.length);
    this.values = zeros(this.free.length);
    this.stay();
    this.curvature = firstCurvature(this.free.length);
    this.value = this.evaluate();
  }

  /** True if it found a better point. */
  advance(): boolean {
    const { last, curvature } = this;
    const model = new LinearModel(this.merit, this.free);
    this.isEvaluatedHere = false;
    if (last) learnCurvature(curvature, last.step, gradientChange(last.model, last.multipliers, model));
    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      const program = this.programOf(model);
      const first = solveMinimax(program);
      const foreseen = model.foresee(first.step);
      const promised =
        model.penalty -
        foreseen -
        dot(model.gradient, first.step) -
        0.5 * dot(first.step, times(curvature, first.step));
      if (!(promised > this.tolerance)) return false;
      this.moveBy(first.step);
      // Second-order correction: aim again, allowing for how the limits curved under the first step.
      const curved = model.measure() - foreseen;
      const corrects = curved > 0.4 * promised && curved < Infinity;
      const { step, multipliers } = corrects
        ? model.corrected(first.step, () => solveMinimax(program))
        : first;
      this.moveBy(step);
      const tried = this.evaluate();
      this.resize(first.step, (this.value - tried) / promised);
      if (!(tried < this.value)) continue;
      this.stay();
      this.value = tried;
      this.last = { model, step, multipliers };
      return (this.isEvaluatedHere = true);
    }
    return false;
  }

  /** Leaves the candidate evaluated at the best point, and gives its merit. */
  finish(): number {
    if (this.isEvaluatedHere) return this.value;
    for (let at = 0; at < this.free.length; at++) this.free[at].owner[this.free[at].field] = this.values[at];
    return this.evaluate();
  }

  private programOf({ gradient, groups }: LinearModel): MinimaxProgram {
    const { free, here, radius, curvature } = this;
    const lower = zeros(free.length);
    const upper = zeros(free.length);
    for (let at = 0; at < free.length; at++) {
      lower[at] = Math.max(-radius, Math.min(0, free[at].lower - here[at]));
      upper[at] = Math.min(radius, Math.max(0, free[at].upper - here[at]));
    }
    return { curvature, gradient, groups, lower, upper };
  }

  private stay(): void {
    const { free, here, values } = this;
    for (let at = 0; at < free.length; at++) {
      here[at] = coordinateOf(free[at]);
      values[at] = valueOf(free[at]);
    }
  }

  private moveBy(step: Vector): void {
    for (let at = 0; at < step.length; at++) setCoordinate(this.free[at], this.here[at] + step[at]);
  }

  private evaluate(): number {
    this.merit.candidate.evaluate();
    return this.merit.value();
  }

  /** `delivered` is the share of its promise that the step kept. */
  private resize(step: Vector, delivered: number): void {
    let length = 0;
    for (let at = 0; at < step.length; at++) length = Math.max(length, Math.abs(step[at]));
    if (delivered > 0.6) this.radius = Math.min(LARGEST_RADIUS, Math.max(this.radius, 2 * length));
    else if (!(delivered > 0.2)) this.radius = 0.4 * length;
  }
}

function descendOnce(
  merit: Merit,
  { iterations, tolerance, radius, toBeat = Infinity }: RefineSettings,
): number {
  const descent = new Descent(merit, tolerance, radius);
  const history = [descent.value];
  for (
    let iteration = 0;
    iteration < iterations && descent.free.length > 0 && descent.value < Infinity;
    iteration++
  ) {
    if (!descent.advance()) break;
    const { value } = descent;
    const recent = history[Math.max(0, history.length - 2)] - value;
    history.push(value);
    if (value - toBeat > (iteration === 0 ? HOPELESS.first : HOPELESS.later) * recent) break;
    if (iteration >= 2 && recent < tolerance) break;
  }
  return descent.finish();
}

/** Lowers the merit. Leaves the candidate evaluated at the best point, and gives its merit. */
export function refine(merit: Merit, asked: RefineSettings): number {
  const { steady } = merit.candidate.planModel.model;
  const settings = steady ? { ...asked, tolerance: Math.max(asked.tolerance, LINE_TOLERANCE) } : asked;
  const { toBeat = Infinity } = settings;
  const lines = Math.min(MOST_LINES, Math.ceil(settings.iterations / STEPS_A_LINE));
  let value = descendOnce(merit, settings);
  for (let line = 0; line < lines && value < toBeat + LINE_GAIN; line++) {
    if (!merit.candidate.settleRectifiers(LINE_REACH)) break;
    value = descendOnce(merit, { ...settings, radius: Math.min(settings.radius, 2 * LINE_REACH) });
  }
  return value;
}
