import { zeros, type Vector } from './vector';

export interface MinimaxRow {
  constant: number;
  slope: Vector;
}

/** max(rows) of some linear functions of the step, at a price. */
interface RowGroup {
  weight: number;
  rows: MinimaxRow[];
}

/** Minimise ½·dᵀBd + gᵀd + Σ weight·max(constant + slopeᵀd), with lower < d < upper. */
export interface MinimaxProgram {
  /** B: positive definite, by rows. */
  curvature: Vector;
  gradient: Vector;
  groups: RowGroup[];
  lower: Vector;
  upper: Vector;
}

/** A row this little above its group's maximum counts as level with it. */
const LEVEL = 1e-9;
/** Of a squared length: less than this outside the ties' span is rounding. */
const DEPENDENT = 1e-14;
const LEAST_PIVOT = 1e-9;
/** Bounds are scaled down, so that rows enter before them and fewer have to leave again. */
const BOUND_SCALE = 0.125;
/** For each row. The method ends long before, unless rounding makes it circle. */
const MOST_CHANGES = 4;

/**
 * Goldfarb and Idnani's dual active-set method, with each group's multipliers adding up to its weight. A group
 * has a leader, and ties that are held level with it. The bounds are one more group: of infinite weight, and led
 * by a row of zeros. With B = LLᵀ it works on y = Lᵀd, in which the curvature is the identity.
 */
class ActiveSet {
  private n = 0;
  private rowCount = 0;
  private groupCount = 0;
  private tieCount = 0;
  private readonly factor: Float64Array;
  private readonly y: Float64Array;
  /** By row; the slopes are L⁻¹ times the program's. */
  private readonly slopes: Float64Array;
  private readonly constants: Float64Array;
  private readonly levels: Float64Array;
  private readonly multipliers: Float64Array;
  private readonly groupOf: Int32Array;
  private readonly leaders: Int32Array;
  private readonly ties: Int32Array;
  /** QR of the ties' slopes less their leaders', a tie to each row. The row after them is the entering one's. */
  private readonly basis: Float64Array;
  private readonly triangle: Float64Array;
  /** How fast each tie's multiplier falls, and each leader's, as the entering row's grows. */
  private readonly tieRates: Float64Array;
  private readonly leaderRates: Float64Array;

  constructor(
    readonly mostVariables: number,
    readonly mostRows: number,
  ) {
    const square = (mostVariables + 1) ** 2;
    this.factor = new Float64Array(square);
    this.y = new Float64Array(mostVariables);
    this.slopes = new Float64Array(mostRows * mostVariables);
    this.constants = new Float64Array(mostRows);
    this.levels = new Float64Array(mostRows);
    this.multipliers = new Float64Array(mostRows);
    this.groupOf = new Int32Array(mostRows);
    this.leaders = new Int32Array(mostRows);
    this.ties = new Int32Array(mostVariables);
    this.basis = new Float64Array(square);
    this.triangle = new Float64Array(square);
    this.tieRates = new Float64Array(mostVariables);
    this.leaderRates = new Float64Array(mostRows);
  }

  solve(program: MinimaxProgram, step: Vector, multipliers: Vector): void {
    const { factor, y } = this;
    const n = (this.n = step.length);
    this.factorise(program.curvature);
    this.loadGroups(program);
    this.loadBounds(program);
    for (let changes = 0; changes < MOST_CHANGES * this.rowCount; changes++) {
      const row = this.highestRow();
      if (row < 0 || !this.enter(row)) break;
    }
    for (let i = n - 1; i >= 0; i--) {
      for (let k = i + 1; k < n; k++) y[i] -= factor[k * n + i] * y[k];
      y[i] /= factor[i * n + i];
      step[i] = Math.min(Math.max(y[i], program.lower[i]), program.upper[i]);
    }
    for (let row = 0; row < multipliers.length; row++) multipliers[row] = this.multipliers[row];
  }

  private factorise(curvature: Vector): void {
    const { factor, n } = this;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        let sum = curvature[i * n + j];
        for (let k = 0; k < j; k++) sum -= factor[i * n + k] * factor[j * n + k];
        factor[i * n + j] = i === j ? Math.sqrt(Math.max(sum, LEAST_PIVOT)) : sum / factor[j * n + j];
      }
    }
  }

  /** Overwrites the vector at `at`, which is 0 before its element `first`, with L⁻¹ times it. */
  private transform(vector: Float64Array, at: number, first: number): void {
    const { factor, n } = this;
    for (let i = first; i < n; i++) {
      let sum = vector[at + i];
      for (let k = first; k < i; k++) sum -= factor[i * n + k] * vector[at + k];
      vector[at + i] = sum / factor[i * n + i];
    }
  }

  /** Starts at the least point with each group's whole weight on its highest row. */
  private loadGroups({ gradient, groups }: MinimaxProgram): void {
    const { y, slopes, constants, multipliers, n } = this;
    for (let i = 0; i < n; i++) y[i] = -gradient[i];
    this.transform(y, 0, 0);
    let row = 0;
    for (let group = 0; group < groups.length; group++) {
      const { rows, weight } = groups[group];
      let leader = row;
      for (let next = 0; next < rows.length; next++, row++) {
        const { constant, slope } = rows[next];
        for (let i = 0; i < n; i++) slopes[row * n + i] = slope[i];
        this.transform(slopes, row * n, 0);
        constants[row] = constant;
        multipliers[row] = 0;
        this.groupOf[row] = group;
        if (constant > constants[leader]) leader = row;
      }
      this.leaders[group] = leader;
      if (rows.length === 0) continue;
      multipliers[leader] = weight;
      for (let i = 0; i < n; i++) y[i] -= weight * slopes[leader * n + i];
    }
    this.rowCount = row;
    this.groupCount = groups.length;
    this.tieCount = 0;
  }

  private loadBounds({ lower, upper }: MinimaxProgram): void {
    const { slopes, constants, multipliers, n } = this;
    const leader = (this.leaders[this.groupCount] = this.rowCount);
    this.rowCount += 2 * n + 1;
    slopes.fill(0, leader * n, this.rowCount * n);
    for (let row = leader; row < this.rowCount; row++) {
      this.groupOf[row] = this.groupCount;
      constants[row] = multipliers[row] = 0;
    }
    this.groupCount++;
    multipliers[leader] = Infinity;
    for (let i = 0, row = leader + 1; i < n; i++, row += 2) {
      slopes[row * n + i] = BOUND_SCALE;
      this.transform(slopes, row * n, i);
      for (let k = i; k < n; k++) slopes[(row + 1) * n + k] = -slopes[row * n + k];
      constants[row] = -BOUND_SCALE * upper[i];
      constants[row + 1] = BOUND_SCALE * lower[i];
    }
  }

  /** The row that stands furthest above its leader, or −1. */
  private highestRow(): number {
    const { y, slopes, levels, constants, leaders, groupOf, multipliers, n, rowCount } = this;
    for (let row = 0, at = 0; row < rowCount; row++) {
      let level = constants[row];
      for (let i = 0; i < n; i++) level += slopes[at++] * y[i];
      levels[row] = level;
    }
    let highest = -1;
    let most = LEVEL;
    for (let row = 0; row < rowCount; row++) {
      const excess = levels[row] - levels[leaders[groupOf[row]]];
      if (!(excess > most) || multipliers[row] > 0) continue;
      most = excess;
      highest = row;
    }
    return highest;
  }

  /** Gram–Schmidt: puts the row in that place of the QR, and gives its squared length outside the ties before. */
  private project(row: number, place: number): number {
    const { slopes, basis, triangle, n } = this;
    const leader = this.leaders[this.groupOf[row]];
    const own = place * n;
    let whole = 0;
    for (let i = 0; i < n; i++) {
      const part = (basis[own + i] = slopes[row * n + i] - slopes[leader * n + i]);
      whole += part * part;
    }
    for (let tie = 0; tie < place; tie++) {
      let along = 0;
      for (let i = 0; i < n; i++) along += basis[tie * n + i] * basis[own + i];
      // The basis is orthogonal but not of unit length; the diagonal holds its squared lengths.
      along = triangle[own + tie] = along / triangle[tie * n + tie];
      for (let i = 0; i < n; i++) basis[own + i] -= along * basis[tie * n + i];
    }
    let outside = 0;
    for (let i = 0; i < n; i++) outside += basis[own + i] * basis[own + i];
    triangle[own + place] = outside;
    return place < n && outside > DEPENDENT * whole ? outside : 0;
  }

  private findRates(row: number): void {
    const { tieRates, leaderRates, triangle, ties, groupOf, tieCount, n } = this;
    for (let group = 0; group < this.groupCount; group++) leaderRates[group] = 0;
    leaderRates[groupOf[row]] = 1;
    for (let tie = tieCount - 1; tie >= 0; tie--) {
      let rate = triangle[tieCount * n + tie];
      for (let later = tie + 1; later < tieCount; later++)
        rate -= triangle[later * n + tie] * tieRates[later];
      tieRates[tie] = rate;
      leaderRates[groupOf[ties[tie]]] -= rate;
    }
  }

  /** Raises the row's multiplier until it is level with its leader, or leads. False if rounding leaves no way. */
  private enter(row: number): boolean {
    const { y, basis, multipliers, ties, leaders, tieRates, leaderRates, n } = this;
    let excess = this.levels[row] - this.levels[leaders[this.groupOf[row]]];
    for (;;) {
      const { tieCount, groupCount } = this;
      const outside = this.project(row, tieCount);
      this.findRates(row);
      let length = excess / outside;
      let spent = -1;
      for (let at = 0; at < tieCount + groupCount; at++) {
        const rate = at < tieCount ? tieRates[at] : leaderRates[at - tieCount];
        const other = at < tieCount ? ties[at] : leaders[at - tieCount];
        if (!(rate > 0 && multipliers[other] < length * rate)) continue;
        length = Math.max(0, multipliers[other] / rate);
        spent = other;
      }
      if (!(length < Infinity)) return false;
      multipliers[row] += length;
      for (let tie = 0; tie < tieCount; tie++) multipliers[ties[tie]] -= length * tieRates[tie];
      for (let group = 0; group < groupCount; group++)
        multipliers[leaders[group]] -= length * leaderRates[group];
      for (let i = 0; i < n && outside > 0; i++) y[i] -= length * basis[tieCount * n + i];
      if (spent < 0) {
        ties[this.tieCount++] = row;
        return true;
      }
      excess -= length * outside;
      if (this.release(spent, row)) return true;
    }
  }

  /** Lets go of a row whose multiplier is spent. A leader gives way to a tie, or else to the entering row: then true. */
  private release(spent: number, entering: number): boolean {
    const { ties, leaders, groupOf } = this;
    const group = groupOf[spent];
    const led = leaders[group] === spent;
    this.multipliers[spent] = 0;
    let place = 0;
    while (place < this.tieCount && (led ? groupOf[ties[place]] !== group : ties[place] !== spent)) place++;
    if (led) leaders[group] = place < this.tieCount ? ties[place] : entering;
    if (place === this.tieCount) return true;
    this.tieCount--;
    for (let tie = place; tie < this.tieCount; tie++) this.project((ties[tie] = ties[tie + 1]), tie);
    return false;
  }
}

/** Kept from one program to the next, as making its arrays costs more than the solving. */
let method = new ActiveSet(16, 128);

/** `multipliers` are by row, group after group. */
export function solveMinimax(program: MinimaxProgram): { step: Vector; multipliers: Vector } {
  const { groups, gradient } = program;
  const n = gradient.length;
  let rowCount = 0;
  for (let group = 0; group < groups.length; group++) rowCount += groups[group].rows.length;
  const room = rowCount + groups.length + 2 * n + 1;
  if (n > method.mostVariables || room > method.mostRows)
    method = new ActiveSet(Math.max(n, method.mostVariables), Math.max(2 * room, method.mostRows));
  const step = zeros(n);
  const multipliers = zeros(rowCount);
  method.solve(program, step, multipliers);
  return { step, multipliers };
}
