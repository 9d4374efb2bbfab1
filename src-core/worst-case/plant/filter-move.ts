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
 * t between −1 and 1 where it is furthest from 0, if there is one. `at` is where the three are, from t = −1.
 */
export function circlePeak(points: Float64Array, at: number): number {
  const aRe = points[at + 2];
  const aIm = points[at + 3];
  const endRe = points[at + 4];
  const endIm = points[at + 5];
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
const points = new Float64Array(6 * 256);

function tryAt(landscape: Landscape, best: FilterMove, line: number[], position: number): number {
  const capacitance = line[0] + position * (line[2] - line[0]);
  const inductance = line[1] + position * (line[3] - line[1]);
  const value = landscape.trial(best.filter, capacitance, inductance);
  if (value < best.lowest) best.lowest = value;
  if (value > best.value) {
    best.value = value;
    best.capacitance = capacitance;
    best.inductance = inductance;
  }
  return value;
}

/** `line` holds the positions of the capacitance and the inductance at one end, then at the other. */
function searchLine(landscape: Landscape, best: FilterMove, line: number[]): void {
  const { moving } = landscape;
  const values = [0.5, 0.5, 0.5];
  for (let sample = 0; sample < 3; sample++) {
    values[sample] = tryAt(landscape, best, line, sample / 2);
    for (let order = 0; order < moving.length; order++) {
      points[6 * order + 2 * sample] = moving[order].re;
      points[6 * order + 2 * sample + 1] = moving[order].im;
    }
  }
  const positions = [0, 0.5, 1];
  for (let order = 0, at = 0; order < moving.length; order++, at += 6) {
    const chord = Math.abs(points[at + 4] - points[at]) + Math.abs(points[at + 5] - points[at + 1]);
    if (!(chord > MOVED * moving[order].magnitude)) continue;
    const peak = (1 + circlePeak(points, at)) / 2;
    if (!(peak > 0) || peak === 0.5) continue;
    const value = tryAt(landscape, best, line, peak);
    if (moving.length === 1 || value < Math.max(values[0], values[values.length - 1])) continue;
    const next = positions.findIndex((position) => position > peak);
    positions.splice(next, 0, peak);
    values.splice(next, 0, value);
  }
  if (landscape.isTotal && (positions.length > 3 || values[1] > Math.max(values[0], values[2])))
    refinePeak(positions, values, (position) => tryAt(landscape, best, line, position));
}

const EDGES = [
  [0, 0, 0, 1],
  [0, 1, 1, 1],
  [0, 0, 1, 0],
  [1, 0, 1, 1],
];
/** A filter that moves the value by less than this share needs no search of its size apart from its tuning. */
const SLIGHT = 0.02;

/**
 * `coordinates` are those of the filter that are free. Its tuning goes with L·C, and at any one tuning its size is
 * worst at an end, so the worst point is on an edge of its square.
 */
export function worstMove(
  landscape: Landscape,
  corner: Corner,
  value: number,
  coordinates: number[],
): FilterMove {
  const filter = (coordinates[0] - NETWORK_COORDINATES) >> 1;
  const first = NETWORK_COORDINATES + 2 * filter;
  const best = { filter, capacitance: corner[first], inductance: corner[first + 1], value, lowest: value };
  const freeC = coordinates[0] === first;
  const freeL = coordinates[coordinates.length - 1] === first + 1;
  searchLine(landscape, best, [
    freeC ? 0 : corner[first],
    freeL ? 0 : corner[first + 1],
    freeC ? 1 : corner[first],
    freeL ? 1 : corner[first + 1],
  ]);
  const sizeMatters =
    filter === landscape.own || (landscape.isTotal && best.value - best.lowest > SLIGHT * Math.abs(value));
  if (freeC && freeL && (sizeMatters || landscape.hasParallelArms(filter)))
    for (const edge of EDGES) searchLine(landscape, best, edge);
  landscape.restore(filter);
  return best;
}
