import { withResonanceMeasures } from '../../worst-case/box-search';
import { scratch, scratchCopy } from '../../numerics/scratch';
import { isDistortion } from '../../solver/measure';
import { roundedStatesOf } from '../../solver/states';
import { copyPlan, planOption, type Plan } from '../plan';
import { spendingOf, type DesignProblem } from '../problem';
import { copyStep, firstSteps, withinRules } from '../orderable';
import { planBounds, type Bound } from './bounds';
import type { Goal } from './goal';
import { MeasureList, PlanModel } from './plan-model';
import { Pricing } from './pricing';
import { planConstraints, ratioOf, type Constraint } from './constraints';
import { rippleBounds } from './ripple-bounds';
import { SamplePoints, type Counting, type SamplePoint } from './sample-points';
import { coordinateOf, planVariables, valueOf, type Variable } from './variables';
import { RUNNING_SIZE } from './running-cost';
import { YearlyLosses } from './yearly-losses';

/** Keeps a logarithm finite where a ratio is zero or below. */
const LEAST_RATIO = 1e-3;
/** Room for the rounding of a design's figures when they are written. */
export const MARGIN = 4e-4;
/** What the rectifiers' straight line misses changes as the design moves: room for that, and the least fall worth following. */
const REACTION_MARGIN = 1e-3;
const REACTION_NEWS = 5e-3;
/** In solves of the reduced network, what a steady state and its straight line cost. */
const LINE_SOLVES = 300;

/** One topology on its reduced network: the fast evaluation. It reads whatever numbers its plan holds. */
export class Candidate {
  readonly plan: Plan;
  /** By branch: the first of its equal steps. */
  readonly firstSteps: number[];
  readonly variables: Variable[];
  readonly constraints: Constraint[];
  readonly bounds: Bound[];
  readonly planModel: PlanModel;
  readonly points: SamplePoints;
  readonly pricing: Pricing;
  readonly firstResonance: number;
  /** By constraint: its largest ratio at the last evaluation. */
  readonly ratios: Float64Array;
  /** By constraint: added to the logarithm of its ratio, for what the fast evaluation is found to miss. */
  readonly allowances: Float64Array;
  /** By measure before `firstResonance`: its largest value in the states where it counts. */
  readonly worst: Float64Array;
  /** By scenario, what `losses` reads. */
  readonly running: Float64Array;
  readonly losses: YearlyLosses | null;
  evaluations = 0;
  /** The variables' coordinates when the rectifiers were last solved in full. */
  private settledAt: number[] | null = null;
  /** Of each allowance, what the verdict has asked for. A straight line drawn again does not take it back. */
  private readonly tightening: Float64Array;

  constructor(
    readonly problem: DesignProblem,
    plan: Plan,
    readonly goal: Goal,
  ) {
    const { project, site } = problem;
    this.plan = copyPlan(withinRules(project, plan));
    this.firstSteps = firstSteps(project, this.plan);
    this.variables = planVariables(project, this.plan, this.firstSteps);
    this.copySteps();
    const option = planOption(project, this.plan);
    const list = new MeasureList();
    this.constraints = planConstraints(problem, this.plan, option, goal, list);
    this.pricing = new Pricing(problem, this.plan, option, list);
    this.firstResonance = list.measures.length;
    const measures = withResonanceMeasures(site, option, list.measures);
    const { service, stages } = roundedStatesOf(site, option);
    this.planModel = new PlanModel(
      site,
      this.plan,
      option,
      measures,
      [...service, ...stages.flat()],
      'worst',
    );
    this.points = new SamplePoints(project, this.planModel.model, this.firstResonance);
    this.bounds = rippleBounds(option, this.planModel.model).concat(
      planBounds(project, this.plan, this.planModel, this.pricing, this.variables),
    );
    const countsLosses = goal.minimise === 'cost' && problem.axes.cost !== 'capitalCost';
    this.losses = countsLosses ? new YearlyLosses(problem, this.plan, option) : null;
    this.running = scratch(RUNNING_SIZE * project.scenarios.length);
    this.ratios = scratch(this.constraints.length);
    // Distortion has the margin for that, and an active filter only saturates.
    const isReserved = ({ measures: [at] }: Constraint): boolean =>
      !isDistortion(measures[at]) && measures[at].kind !== 'activeDemand';
    this.tightening = scratchCopy(
      this.constraints.map((each) => (goal.reserve && isReserved(each) ? goal.reserve : 0)),
    );
    this.allowances = scratchCopy(
      this.constraints.map(({ role }, at) => (role === 'distortion' ? 0 : MARGIN + this.tightening[at])),
    );
    this.worst = scratch(this.firstResonance);
    this.settleRectifiers(0);
  }

  /**
   * Solves the rectifiers in full and draws their straight line again, if a coordinate has moved by over `reach`
   * since that was last done. True if so: the candidate must then be evaluated again.
   */
  settleRectifiers(reach: number): boolean {
    const { planModel, settledAt } = this;
    if (!planModel.model.steady) return false;
    const here = this.variables.map(coordinateOf);
    if (
      settledAt?.every(
        (was, at) => Math.abs(here[at] - was) <= reach || !planModel.movesRectifiers(this.variables[at]),
      )
    )
      return false;
    this.settledAt = here;
    this.write();
    planModel.settleRectifiers();
    this.losses?.planModel.settleRectifiers(planModel);
    this.points.forget();
    this.points.solves += LINE_SOLVES * this.problem.project.scenarios.length;
    return true;
  }

  /** Of the variables. */
  values(): number[] {
    return this.variables.map(valueOf);
  }

  restore(values: number[]): void {
    this.variables.forEach(({ owner, field }, at) => (owner[field] = values[at]));
  }

  write(): void {
    this.evaluations++;
    this.copySteps();
    this.planModel.write();
    this.losses?.write();
  }

  private copySteps(): void {
    const { branches } = this.plan;
    for (let index = 0; index < branches.length; index++)
      if (this.firstSteps[index] !== index) copyStep(branches[this.firstSteps[index]], branches[index]);
  }

  evaluate(): void {
    const { ratios, worst, constraints } = this;
    this.write();
    this.points.readAll();
    this.findWorst();
    const { current } = this.points;
    const { ladders } = this.planModel.model.devices;
    for (let index = 0; index < constraints.length; index++) {
      const constraint = constraints[index];
      // A constraint on one measure is worst where that is.
      const isSimple = constraint.measures.length === 1;
      let largest = isSimple ? ratioOf(constraint, worst, ladders, 'scenario') : LEAST_RATIO;
      for (let at = 0; at < current.length && !isSimple; at++)
        largest = Math.max(largest, this.ratioAt(index, current[at].values, current[at]));
      ratios[index] = Math.max(LEAST_RATIO, largest);
    }
    this.pricing.update(this.planModel, worst);
    const { scenarios } = this.problem.project;
    for (let at = 0; this.losses && at < scenarios.length; at++) this.losses.read(at, this.running);
  }

  /** Where a measure is largest. */
  worstAt(measure: number): SamplePoint {
    const { current } = this.points;
    let at = 0;
    while (current[at].ignored[measure] || current[at].values[measure] < this.worst[measure]) at++;
    return current[at];
  }

  private findWorst(): void {
    const { worst } = this;
    const { current } = this.points;
    for (let measure = 0; measure < worst.length; measure++) worst[measure] = -Infinity;
    for (let at = 0; at < current.length; at++) {
      const { values, ignored } = current[at];
      for (let measure = 0; measure < worst.length; measure++)
        if (!(values[measure] <= worst[measure] || Number.isNaN(worst[measure]) || ignored[measure]))
          worst[measure] = values[measure];
    }
  }

  ratioAt(index: number, values: Float64Array, { at, ignored }: Counting): number {
    const constraint = this.constraints[index];
    if (ignored[constraint.measures[0]]) return LEAST_RATIO;
    return Math.max(
      LEAST_RATIO,
      ratioOf(constraint, values, this.planModel.model.devices.ladders, at.state.kind),
    );
  }

  /** Allows for a ratio that the true load flow and rectifiers make higher by this logarithm. True if that is news. */
  allowFor(index: number, shortfall: number): boolean {
    if (this.constraints[index].role === 'distortion') return false;
    const reacts = this.planModel.model.steady !== null;
    const rise = MARGIN + this.tightening[index] + shortfall - this.allowances[index];
    const isNews = rise > MARGIN / 4 || (reacts && rise < -REACTION_NEWS);
    if (isNews) this.allowances[index] += rise + (reacts ? REACTION_MARGIN : 0);
    return isNews;
  }

  /** Makes room for a ratio that the verdict found higher by this logarithm. */
  tighten(index: number, shortfall: number): void {
    this.allowances[index] += shortfall;
    if (this.planModel.model.steady) this.tightening[index] += shortfall;
  }

  /** On the front's axis, at the prices last worked out. */
  cost(running = this.running): number {
    return this.pricing[spendingOf(this.problem)] + (this.losses?.cost(running) ?? 0);
  }

  distortionPercent(): number {
    return this.ratios[this.ratios.length - 1] * (this.goal.distortionCapPercent ?? 1);
  }

  /** Σ ln(ratio) of what fails, at the last evaluation. 0 if everything holds. */
  violation(): number {
    let sum = 0;
    for (let index = 0; index < this.ratios.length - 1; index++) {
      const excess = this.ratios[index] * (1 + this.allowances[index] - MARGIN / 2);
      if (!(excess <= 1)) sum += Math.log(excess);
    }
    for (let index = 0; index < this.bounds.length; index++) sum += Math.max(0, this.bounds[index]() - 1e-6);
    return sum;
  }
}
