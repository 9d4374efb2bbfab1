import type { Focus } from '../../analysis/tolerance/focus';
import type { MinimaxRow } from '../../numerics/minimax-qp';
import type { Candidate } from '../candidate/candidate';
import type { SamplePoint } from '../candidate/sample-points';
import { coordinateOf, setCoordinate, type Variable } from '../candidate/variables';
import type { Merit, Penalty } from './merit';

const DIFFERENCE = 1e-5;
/** In ln(ratio): a requirement this far from failing is left out of a step, as is a point this far from its worst. */
const SLACK = 0.3;
const TIE = 0.12;
const POINTS_PER_REQUIREMENT = 3;
const UNSET = new Float64Array(0);

/** The logarithm of one requirement at one point, or of a bound. */
export interface Row extends MinimaxRow {
  /** Which requirement or bound, and at which point; −1 for what has none. */
  subject: number;
  point: number;
  /** As `probe` last found it. */
  level: number;
}

interface Reading {
  point: SamplePoint;
  rows: Row[];
  /** Measures that set a price and are worst here. */
  priced: number[];
  focus: Focus;
}

/** The `count` worst points for a requirement, less those that repeat another, and each scenario's worst that is near them. */
function rivalPoints(candidate: Candidate, index: number, count: number): SamplePoint[] {
  const least = candidate.ratios[index] * Math.exp(-TIE);
  const near: { point: SamplePoint; ratio: number }[] = [];
  for (const point of candidate.points.current) {
    const ratio = candidate.ratioAt(index, point.values, point.isStage);
    if (ratio >= least) near.push({ point, ratio });
  }
  near.sort((a, b) => b.ratio - a.ratio);
  const picked: SamplePoint[] = [];
  near.forEach(({ point, ratio }, at) => {
    const isNewScenario = picked.every(({ network }) => network.scenario !== point.network.scenario);
    if (isNewScenario || (picked.length < count && near[at - 1].ratio - ratio > 1e-9)) picked.push(point);
  });
  return picked;
}

/** The merit's slopes at the candidate's last evaluation, by differences at only the points that matter. */
export class LinearModel {
  readonly gradient: Float64Array;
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
    const { pricing, bounds, requirements } = candidate;
    for (const penalty of merit.penalties) this.addPenalty(penalty);
    for (const measure of pricing.measures) {
      const { priced, focus } = this.readingAt(candidate.worstAt(measure));
      priced.push(measure);
      focus.add(measure);
    }
    for (let index = 0; index < bounds.length; index++) {
      const rows = [this.addRow(0, -1, -1), this.addRow(bounds[index](), requirements.length + index, -1)];
      this.boundRows.push(rows[1]);
      this.groups.push({ weight: merit.boundWeight, rows });
    }

    const slopes = new Float64Array((this.rows.length + 1) * free.length);
    this.rows.forEach((row, at) => (row.slope = slopes.subarray(at * free.length, (at + 1) * free.length)));
    this.gradient = slopes.subarray(this.rows.length * free.length);
    this.differentiate(free);
  }

  /** Reads every row's level as the plan now stands, in the scenarios that may have changed. */
  probe(changed?: boolean[], worst?: Float64Array): void {
    const { candidate, boundRows } = this;
    candidate.write();
    for (const { point, rows, priced, focus } of this.readings) {
      const isSame = changed !== undefined && !changed[point.network.scenario];
      const values = isSame ? point.values : candidate.points.read(point, focus);
      for (const row of rows) row.level = this.levelAt(row.subject, values, point);
      if (worst) for (const measure of priced) worst[measure] = values[measure];
    }
    if (worst) candidate.pricing.update(candidate.planModel, worst);
    for (let index = 0; index < boundRows.length; index++) boundRows[index].level = candidate.bounds[index]();
  }

  private differentiate(free: Variable[]): void {
    const { candidate, merit } = this;
    const { losses } = candidate;
    const costTerm = merit.costTerm(candidate.cost());
    const worst = candidate.worst.slice();
    const lossesKwh = candidate.lossesKwh.slice();
    for (let column = 0; column < free.length; column++) {
      const variable = free[column];
      const before = variable.owner[variable.field];
      const start = coordinateOf(variable);
      const step = start + DIFFERENCE > variable.upper ? -DIFFERENCE : DIFFERENCE;
      setCoordinate(variable, start + step);
      this.probe(variable.affects, worst);
      for (const row of this.rows) row.slope[column] = (row.level - row.constant) / step;
      for (let scenario = 0; losses && scenario < lossesKwh.length; scenario++)
        lossesKwh[scenario] =
          variable.affects[scenario] || variable.field === 'ratingA'
            ? losses.kwhIn(scenario)
            : candidate.lossesKwh[scenario];
      this.gradient[column] = (merit.costTerm(candidate.cost(lossesKwh)) - costTerm) / step;
      variable.owner[variable.field] = before;
    }
  }

  private addPenalty(penalty: Penalty): void {
    const { candidate } = this;
    const top = this.merit.level(penalty);
    if (penalty.floored && top < -SLACK) return;
    const rows = penalty.floored ? [this.addRow(0, -1, -1)] : [];
    // Far from 0 only each scenario's worst point counts; near it, a step must keep all that could overtake.
    const close = !penalty.floored || penalty.requirements.length > 1 || Math.abs(top) < TIE;
    const count = close ? POINTS_PER_REQUIREMENT + (penalty.floored ? 0 : 3) : 1;
    for (const index of penalty.requirements) {
      if (Math.log(candidate.ratios[index]) + candidate.allowances[index] < top - SLACK) continue;
      for (const point of rivalPoints(candidate, index, count)) {
        const row = this.addRow(this.levelAt(index, point.values, point), index, point.id);
        rows.push(row);
        const reading = this.readingAt(point);
        reading.rows.push(row);
        for (const measure of candidate.requirements[index].measures) reading.focus.add(measure);
      }
    }
    this.groups.push({ weight: penalty.weight, rows });
  }

  private addRow(level: number, subject: number, point: number): Row {
    const row = { constant: level, slope: UNSET, subject, point, level };
    this.rows.push(row);
    return row;
  }

  private readingAt(point: SamplePoint): Reading {
    const known = this.readings.find((reading) => reading.point === point);
    if (known) return known;
    const focus = this.candidate.planModel.model.gauges.focusOn([]);
    return this.readings[this.readings.push({ point, rows: [], priced: [], focus }) - 1];
  }

  private levelAt(index: number, values: Float64Array, point: SamplePoint): number {
    return Math.log(this.candidate.ratioAt(index, values, point.isStage)) + this.candidate.allowances[index];
  }
}
