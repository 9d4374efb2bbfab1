import type { Candidate } from '../candidate/candidate';

/** Where cost is not the goal, it only settles ties. */
const TIE_WEIGHT = 1e-3;
/** A cap on distortion gives way before a limit does. */
const CAP_WEIGHT = 2;
const BOUND_FACTOR = 3;

/** weight·max(ln ratio) over some constraints; with `floored`, only what is above 0 counts. */
export interface Penalty {
  weight: number;
  floored: boolean;
  constraints: number[];
}

/** The one number that a local search lowers: a goal's logarithm, plus a price on each logarithm that fails. */
export class Merit {
  readonly costWeight: number;
  readonly boundWeight: number;
  readonly penalties: Penalty[] = [];

  /** `price` must pass what a limit is worth: the share of cost saved for each share by which it is broken. */
  constructor(
    readonly candidate: Candidate,
    price: number,
    goalWeight = 1,
  ) {
    const { goal, constraints } = candidate;
    this.costWeight = goalWeight * (goal.minimise === 'cost' ? 1 : TIE_WEIGHT);
    this.boundWeight = BOUND_FACTOR * price;
    const limits: number[] = [];
    for (let index = 0; index < constraints.length; index++) {
      const { role } = constraints[index];
      if (role === 'limit' && goal.minimise === 'worstRatio') limits.push(index);
      else if (role !== 'distortion') this.add(price, true, [index]);
      else if (goal.minimise === 'distortion') this.add(goalWeight, false, [index]);
      else if (goal.distortionCapPercent) this.add(goalWeight * CAP_WEIGHT, true, [index]);
    }
    if (goal.minimise === 'worstRatio') this.add(1, true, limits);
  }

  /** Plus 1, so that a design which costs nothing has a logarithm. */
  costTerm(cost: number): number {
    return this.costWeight * Math.log(1 + cost);
  }

  level({ constraints }: Penalty): number {
    const { ratios, allowances } = this.candidate;
    let level = -Infinity;
    for (let at = 0; at < constraints.length; at++)
      level = Math.max(level, Math.log(ratios[constraints[at]]) + allowances[constraints[at]]);
    return level;
  }

  /** At the candidate's last evaluation. */
  value(): number {
    let sum = this.costTerm(this.candidate.cost());
    for (let at = 0; at < this.penalties.length; at++) {
      const penalty = this.penalties[at];
      sum += penalty.weight * Math.max(this.level(penalty), penalty.floored ? 0 : -Infinity);
    }
    for (const bound of this.candidate.bounds) sum += this.boundWeight * Math.max(0, bound());
    return Number.isFinite(sum) ? sum : Infinity;
  }

  private add(weight: number, floored: boolean, constraints: number[]): void {
    this.penalties.push({ weight, floored, constraints });
  }
}
