import { refinePeak } from '../line-peak';
import { NETWORK_COORDINATES, type Corner } from '../tolerance-box';
import type { Landscape } from './landscape';

/** Where one filter is worst while the others stay. */
export interface FilterMove {
  filter: number;
  capacitance: number;
  inductance: number;
  value: number;
  /** Of the values tried. */
  lowest: number;
}

/**
 * Along one part's tolerance a signal goes round a circle, (a + b·t)/(1 + c·t), which three points fix. This gives the
 * t between −1 and 1 where it is furthest from 0, if there is one. The three, from t = −1, are `step` apart from `at`.
 */
export function circlePeak(points: Float64Array, at: number, step: number): number {
  const aRe = points[at + step];
  const aIm = points[at + step + 1];
  const endRe = points[at + 2 * step];
  const endIm = points[at + 2 * step + 1];
  const chordRe = endRe - points[at];
  const chordIm = endIm - points[at + 1];
  const bendRe = 2 * aRe - endRe - points[at];
  const bendIm = 2 * aIm - endIm - points[at + 1];
  const norm = 1 / (chordRe * chordRe + chordIm * chordIm);
  const cRe = (bendRe * chordRe + bendIm * chordIm) * norm;
  const cIm = (bendIm * chordRe - bendRe * chordIm) * norm;
  const bRe = endRe * (1 + cRe) - endIm * cIm - aRe;
  const bIm = endRe * cIm + endIm * (1 + cRe) - aIm;
  // |s|² = (n₀ + n₁·t + n₂·t²)/(1 + d₁·t + d₂·t²), whose slope has the sign of A·t² + 2·B·t + C.
  const n0 = aRe * aRe + aIm * aIm;
  const n1 = 2 * (aRe * bRe + aIm * bIm);
  const n2 = bRe * bRe + bIm * bIm;
  const d2 = cRe * cRe + cIm * cIm;
  const b = n2 - n0 * d2;
  const c = n1 - 2 * n0 * cRe;
  const t = c / (Math.sqrt(b * b - (2 * n2 * cRe - n1 * d2) * c) - b);
  return Math.abs(t) < 1 ? t : NaN;
}

/** An order's peak is tried if the filter moves that order by this share. */
const MOVED = 0.01;
/** A filter that moves a total by less than this share needs no search of its size apart from its tuning. */
const SLIGHT = 0.02;

/**
 * A filter's square of tolerances has nine nodes: node 3·c + l, with its capacitance at c/2 and its inductance at l/2.
 * A line is its first node and the step to the next.
 */
const NODES = 9;
const LINES = { capacitance: [0, 3], inductance: [0, 1], both: [0, 4] };
const EDGES = [LINES.capacitance, LINES.inductance, [2, 3], [6, 1]];

/** Finds each filter's worst move from one point of a landscape. */
export class MoveFinder {
  private best!: FilterMove;
  private corner!: Corner;
  private value = 0;
  /** Whether the filter's capacitance and inductance are free. One that is not stays where it is. */
  private freeC = false;
  private freeL = false;
  /** By node, NaN until it is tried; and by order and node, the signal there. */
  private readonly values = new Float64Array(NODES);
  private points = new Float64Array(0);

  constructor(private readonly landscape: Landscape) {}

  /**
   * `coordinates` are those of the filter that are free. Its tuning goes with L·C, and at any one tuning its size is
   * worst at an end, so the worst point is on an edge of its square.
   */
  worstMove(corner: Corner, value: number, coordinates: number[]): FilterMove {
    const { landscape } = this;
    const filter = (coordinates[0] - NETWORK_COORDINATES) >> 1;
    const first = NETWORK_COORDINATES + 2 * filter;
    const best = { filter, capacitance: corner[first], inductance: corner[first + 1], value, lowest: value };
    this.best = best;
    this.corner = corner;
    this.value = value;
    this.freeC = coordinates[0] === first;
    this.freeL = coordinates[coordinates.length - 1] === first + 1;
    for (let node = 0; node < NODES; node++) this.values[node] = NaN;
    if (this.points.length < 2 * NODES * landscape.moving.length)
      this.points = new Float64Array(2 * NODES * landscape.moving.length);
    this.searchLine(!this.freeL ? LINES.capacitance : this.freeC ? LINES.both : LINES.inductance);
    const sizeMatters =
      filter === landscape.own ||
      landscape.hasParallelArms(filter) ||
      (landscape.isTotal && best.value - best.lowest > SLIGHT * Math.abs(value));
    if (this.freeC && this.freeL && sizeMatters) for (const edge of EDGES) this.searchLine(edge);
    landscape.restore(filter);
    return best;
  }

  private searchLine(line: number[]): void {
    const { landscape, points } = this;
    const { moving } = landscape;
    const low = this.atNode(line, 0);
    const middle = this.atNode(line, 1);
    const high = this.atNode(line, 2);
    const step = 2 * line[1];
    let peaks: { positions: number[]; values: number[] } | undefined;
    for (let order = 0, at = 2 * line[0]; order < moving.length; order++, at += 2 * NODES) {
      const end = at + 2 * step;
      const chord = Math.abs(points[end] - points[at]) + Math.abs(points[end + 1] - points[at + 1]);
      if (!(chord > MOVED * moving[order].magnitude)) continue;
      const peak = (1 + circlePeak(points, at, step)) / 2;
      if (!(peak > 0) || peak === 0.5) continue;
      const value = this.tryAt(line, peak);
      if (moving.length === 1 || value < Math.max(low, high)) continue;
      peaks ??= { positions: [0, 0.5, 1], values: [low, middle, high] };
      const next = peaks.positions.findIndex((position) => position > peak);
      peaks.positions.splice(next, 0, peak);
      peaks.values.splice(next, 0, value);
    }
    if (landscape.isTotal && (peaks || middle > Math.max(low, high)))
      this.refine(line, peaks?.positions ?? [0, 0.5, 1], peaks?.values ?? [low, middle, high]);
  }

  private refine(line: number[], positions: number[], values: number[]): void {
    refinePeak(positions, values, (position) => this.tryAt(line, position));
  }

  private atNode(line: number[], steps: number): number {
    const { values, points, corner } = this;
    const { moving } = this.landscape;
    const node = line[0] + steps * line[1];
    if (!Number.isNaN(values[node])) return values[node];
    const first = NETWORK_COORDINATES + 2 * this.best.filter;
    const isHere =
      (!this.freeC || 2 * corner[first] === Math.floor(node / 3)) &&
      (!this.freeL || 2 * corner[first + 1] === node % 3);
    values[node] = isHere ? this.value : this.tryAt(line, steps / 2);
    for (let order = 0, at = 2 * node; order < moving.length; order++, at += 2 * NODES) {
      points[at] = isHere ? moving[order].magnitude : moving[order].re;
      points[at + 1] = isHere ? 0 : moving[order].im;
    }
    return values[node];
  }

  private tryAt(line: number[], position: number): number {
    const { best, corner } = this;
    const first = NETWORK_COORDINATES + 2 * best.filter;
    const capacitance = !this.freeC ? corner[first] : line[1] > 1 ? position : Math.floor(line[0] / 3) / 2;
    const inductance = !this.freeL ? corner[first + 1] : line[1] !== 3 ? position : (line[0] % 3) / 2;
    const value = this.landscape.trial(best.filter, capacitance, inductance);
    if (value < best.lowest) best.lowest = value;
    if (value > best.value) {
      best.value = value;
      best.capacitance = capacitance;
      best.inductance = inductance;
    }
    return value;
  }
}
