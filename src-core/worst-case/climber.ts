import { largestBy } from '../numerics/lists';
import { scratch, scratchCopy } from '../numerics/scratch';
import { gains, refinePeak } from './line-peak';
import { moved, NETWORK_COORDINATES, type Corner } from './tolerance-box';

const MAX_SWEEPS = 8;
/** Where a line is first sampled. A sharp peak just inside an end shows only to the finer set. */
const COARSE = [0, 0.5, 1];
const FINE = [0, 0.03, 0.5, 0.97, 1];
/** Numbers kept of points already read, before they are forgotten. */
const MEMORY = 4e6;

export interface Peak {
  corner: Corner;
  value: number;
}

export const highest = <Each extends Peak>(peaks: Each[]): Each => largestBy(peaks, ({ value }) => value)!;

const isInside = (position: number): boolean => position > 0 && position < 1;

/** Finds the largest of each of many measures over the unit box. Every point read serves all of them. */
export class Climber {
  readonly bestValues: Float64Array;
  readonly bestCorners: Corner[] = [];
  private readonly seen = new Map<number, Float64Array>();
  private readonly weights: Float64Array;

  /** A line is a set of coordinates that move together. */
  constructor(
    private readonly read: (corner: Corner) => Float64Array,
    measureCount: number,
    size: number,
    private readonly lines: number[][],
    /** The share that a move must gain, where points are dear. */
    private readonly worthwhile?: number,
  ) {
    this.bestValues = scratch(measureCount).fill(-Infinity);
    // Unrelated irrational weights make one number a key for a point.
    this.weights = scratch(size);
    for (let at = 0; at < size; at++) this.weights[at] = 2 + Math.sin(1 + at * at);
  }

  best(measure: number): Peak {
    return { corner: this.bestCorners[measure], value: this.bestValues[measure] };
  }

  visit(corner: Corner): Float64Array {
    return this.visitOnLine(corner, [], 0);
  }

  /** The best point of one line through `corner`, from these first samples of it. */
  searchLine(measure: number, corner: Corner, line: readonly number[], samples: readonly number[]): Peak {
    const positions = samples.slice();
    const here = corner[line[0]];
    if (!positions.includes(here) && line.every((coordinate) => corner[coordinate] === here)) {
      positions.push(here);
      positions.sort((a, b) => a - b);
    }
    const values = positions.slice();
    for (let at = 0; at < values.length; at++)
      values[at] = this.visitOnLine(corner, line, positions[at])[measure];
    const top = refinePeak(
      positions,
      values,
      (position) => this.visitOnLine(corner, line, position)[measure],
      this.worthwhile,
    );
    const stays = positions[top] === here && line.length === 1;
    return {
      corner: stays ? corner : moved(corner, line, positions[top]),
      value: values[top],
    };
  }

  /** Climbs again from the best point, looking harder. */
  polish(measure: number): void {
    this.climb(measure, this.bestCorners[measure], this.lines, FINE);
  }

  climb(measure: number, start: Corner, lines = this.lines, samples = COARSE): void {
    let peak: Peak = { corner: start, value: this.visit(start)[measure] };
    for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      const before = peak;
      for (const line of lines) {
        // Each new point on the network's lines means reducing it again.
        const found = this.searchLine(
          measure,
          peak.corner,
          line,
          line[0] < NETWORK_COORDINATES ? COARSE : samples,
        );
        if (gains(found.value, peak.value, this.worthwhile)) peak = found;
      }
      if (peak !== before) continue;
      peak = this.followRidge(measure, peak, lines, samples);
      if (peak === before) return;
    }
  }

  /**
   * On a resonance no single coordinate can gain, since any move detunes it. So each is sent to an end while
   * one that is inside its range retunes; if that one runs out of range, the first takes over.
   */
  private followRidge(measure: number, start: Peak, lines: number[][], samples: number[]): Peak {
    const coordinates = lines.filter((line) => line.length === 1).flat();
    let peak = start;
    for (const coordinate of coordinates) {
      for (const end of [0, 1]) {
        const { corner } = peak;
        const tuner = coordinates.find((other) => other !== coordinate && isInside(corner[other]));
        if (corner[coordinate] === end || tuner === undefined) continue;
        let found = this.searchLine(measure, moved(corner, [coordinate], end), [tuner], samples);
        if (!isInside(found.corner[tuner]))
          found = this.searchLine(measure, found.corner, [coordinate], samples);
        if (gains(found.value, peak.value, this.worthwhile)) peak = found;
      }
    }
    return peak;
  }

  private visitOnLine(corner: Corner, line: readonly number[], position: number): Float64Array {
    const { weights, bestValues } = this;
    let key = 0;
    for (let at = 0; at < weights.length; at++)
      key += weights[at] * (line.includes(at) ? position : corner[at]);
    const known = this.seen.get(key);
    if (known) return known;
    const point = moved(corner, line, position);
    const values = scratchCopy(this.read(point));
    if (this.seen.size * values.length > MEMORY) this.seen.clear();
    this.seen.set(key, values);
    for (let measure = 0; measure < values.length; measure++) {
      if (!(values[measure] > bestValues[measure])) continue;
      bestValues[measure] = values[measure];
      this.bestCorners[measure] = point;
    }
    return values;
  }
}
