import type { Selection } from '../../worst-case/selection';
import type { MinimaxRow } from '../../numerics/minimax-qp';
import { scratchCopy } from '../../numerics/scratch';
import { dot, zeros, type Vector } from '../../numerics/vector';
import { isDistortion } from '../../solver/measure';
import type { Candidate } from '../candidate/candidate';
import type { SamplePoint } from '../candidate/sample-points';
import { coordinateOf, setCoordinate, type Variable } from '../candidate/variables';
import type { Merit, Penalty } from './merit';

const DIFFERENCE = 1e-5;
/** In ln(ratio): a constraint this far from failing is left out of a step, as is a point this far from its worst. */
const SLACK = 0.3;
const TIE = 0.12;
const POINTS_PER_CONSTRAINT = 3;
const RIVAL_SCENARIOS = 2;

/** The logarithm of one constraint at one point, or of a bound. */
export interface Row extends MinimaxRow {
  /** Which constraint or bound, and at which point; −1 for what has none. */
  subject: number;
  point: number;
  /** As last foreseen or read. */
  level: number;
}

interface Reading {
  point: SamplePoint;
  rows: Row[];
  /** Measures that set a price and are worst here. */
  priced: number[];
  selection: Selection;
}

/** The `count` worst points for a constraint, less those that repeat another, and each scenario's worst that is near them. */
function rivalPoints(candidate: Candidate, index: number, count: number): SamplePoint[] {
  const least = candidate.ratios[index] * Math.exp(-TIE);
  const { current } = candidate.points;
  const ratios = zeros(current.length);
  for (let at = 0; at < current.length; at++)
    ratios[at] = candidate.ratioAt(index, current[at].values, current[at]);
  const picked: SamplePoint[] = [];
  // An active filter's kvar is set for each scenario, so each has a say in what that moves.
  const measure = candidate.planModel.model.measures[candidate.constraints[index].measures[0]];
  const most = isDistortion(measure) || measure.kind === 'partStress' ? count + RIVAL_SCENARIOS : Infinity;
  for (let previous = Infinity; ;) {
    let top = 0;
    for (let at = 1; at < ratios.length; at++) if (ratios[at] > ratios[top]) top = at;
    if (!(ratios[top] >= least) || picked.length >= most) return picked;
    let isNewScenario = true;
    for (let at = 0; at < picked.length; at++)
      isNewScenario &&= picked[at].network.scenario !== current[top].network.scenario;
    if (isNewScenario || (picked.length < count && previous - ratios[top] > 1e-9)) picked.push(current[top]);
    previous = ratios[top];
    ratios[top] = 0;
  }
}

/** The merit's slopes at the candidate's last evaluation, by differences at only the points that matter. */
export class LinearModel {
  readonly gradient: Vector;
  /** The penalties' sum where the model was made. */
  readonly penalty: number;
  readonly groups: { weight: number; rows: Row[] }[] = [];
  /** Group after group. */
  readonly rows: Row[] = [];
  private readonly readings: Reading[] = [];
  private readonly boundRows: Row[] = [];
  private readonly candidate: Candidate;

  constructor(
    private readonly merit: Merit,
    free: Variable[],
  ) {
    const candidate = (this.candidate = merit.candidate);
    const { pricing, bounds, constraints } = candidate;
    this.gradient = zeros(free.length);
    for (const penalty of merit.penalties) this.addPenalty(penalty);
    for (const measure of pricing.measures) {
      const { priced, selection } = this.readingAt(candidate.worstAt(measure));
      priced.push(measure);
      selection.add(measure);
    }
    for (let index = 0; index < bounds.length; index++) {
      const rows = [this.addRow(0, -1, -1), this.addRow(bounds[index](), constraints.length + index, -1)];
      this.boundRows.push(rows[1]);
      this.groups.push({ weight: merit.boundWeight, rows });
    }

    this.penalty = this.penaltyOfLevels();
    this.differentiate(free);
  }

  /** The penalties' sum after a step, as the slopes have it. */
  foresee(step: Vector): number {
    for (const row of this.rows) row.level = row.constant + dot(row.slope, step);
    return this.penaltyOfLevels();
  }

  /** The penalties' sum over the model's rows, as the plan now stands. */
  measure(): number {
    this.probe(null, null);
    return this.penaltyOfLevels();
  }

  /** Runs `use` with the rows moved to pass through what `measure` found after that step. */
  corrected<Result>(step: Vector, use: () => Result): Result {
    for (const row of this.rows) {
      const { constant } = row;
      row.constant = row.level - dot(row.slope, step);
      row.level = constant;
    }
    const result = use();
    for (const row of this.rows) row.constant = row.level;
    return result;
  }

  private penaltyOfLevels(): number {
    let sum = 0;
    for (let group = 0; group < this.groups.length; group++) {
      const { weight, rows } = this.groups[group];
      let top = -Infinity;
      for (let at = 0; at < rows.length; at++) top = Math.max(top, rows[at].level);
      sum += weight * top;
    }
    return sum;
  }

  /** Reads every row's level as the plan now stands, in the scenarios that may have changed. */
  private probe(changed: boolean[] | null, worst: Float64Array | null): void {
    const { candidate, boundRows } = this;
    candidate.write();
    for (let index = 0; index < this.readings.length; index++) {
      const { point, rows, priced, selection } = this.readings[index];
      const isSame = changed?.[point.network.scenario] === false;
      const values = isSame ? point.values : candidate.points.read(point, selection);
      for (let at = 0; at < rows.length; at++) rows[at].level = this.levelAt(rows[at].subject, values, point);
      for (let at = 0; worst && at < priced.length; at++) worst[priced[at]] = values[priced[at]];
    }
    if (worst) candidate.pricing.update(candidate.planModel, worst);
    for (let index = 0; index < boundRows.length; index++) boundRows[index].level = candidate.bounds[index]();
  }

  private differentiate(free: Variable[]): void {
    const { candidate, merit, rows } = this;
    const { losses } = candidate;
    const costTerm = merit.costTerm(candidate.cost());
    const worst = scratchCopy(candidate.worst);
    const running = scratchCopy(candidate.running);
    for (let column = 0; column < free.length; column++) {
      const variable = free[column];
      const before = variable.owner[variable.field];
      const start = coordinateOf(variable);
      const step = start + DIFFERENCE > variable.upper ? -DIFFERENCE : DIFFERENCE;
      setCoordinate(variable, start + step);
      this.probe(variable.affects, worst);
      for (let at = 0; at < rows.length; at++)
        rows[at].slope[column] = (rows[at].level - rows[at].constant) / step;
      running.set(candidate.running);
      for (let scenario = 0; losses && scenario < candidate.problem.project.scenarios.length; scenario++)
        if (variable.affects[scenario] || variable.field === 'ratingA') losses.read(scenario, running);
      this.gradient[column] = (merit.costTerm(candidate.cost(running)) - costTerm) / step;
      variable.owner[variable.field] = before;
    }
  }

  private addPenalty(penalty: Penalty): void {
    const { candidate } = this;
    const top = this.merit.level(penalty);
    if (penalty.floored && top < -SLACK) return;
    const rows = penalty.floored ? [this.addRow(0, -1, -1)] : [];
    // Far from 0 only each scenario's worst point counts; near it, a step must keep all that could overtake.
    const close = !penalty.floored || penalty.constraints.length > 1 || Math.abs(top) < TIE;
    const count = close ? POINTS_PER_CONSTRAINT + (penalty.floored ? 0 : 3) : 1;
    for (const index of penalty.constraints) {
      if (Math.log(candidate.ratios[index]) + candidate.allowances[index] < top - SLACK) continue;
      for (const point of rivalPoints(candidate, index, count)) {
        const row = this.addRow(this.levelAt(index, point.values, point), index, point.id);
        rows.push(row);
        const reading = this.readingAt(point);
        reading.rows.push(row);
        for (const measure of candidate.constraints[index].measures) reading.selection.add(measure);
      }
    }
    this.groups.push({ weight: penalty.weight, rows });
  }

  private addRow(level: number, subject: number, point: number): Row {
    const row = { constant: level, slope: zeros(this.gradient.length), subject, point, level };
    this.rows.push(row);
    return row;
  }

  private readingAt(point: SamplePoint): Reading {
    const known = this.readings.find((reading) => reading.point === point);
    if (known) return known;
    const selection = this.candidate.planModel.model.meter.select([]);
    return this.readings[this.readings.push({ point, rows: [], priced: [], selection }) - 1];
  }

  private levelAt(index: number, values: Float64Array, point: SamplePoint): number {
    return Math.log(this.candidate.ratioAt(index, values, point)) + this.candidate.allowances[index];
  }
}
