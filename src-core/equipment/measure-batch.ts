import type { Extreme, Measure } from '../solver/measure';
import type { OperatingState } from '../operation/state';

/** The worst case, or the case with exact parts, of one option over those states. */
export type FindExtremes = (measures: Measure[], states: readonly OperatingState[]) => Extreme[];

/** Gathers measures so that one search of the tolerance box serves them all. Read none before `run`. */
export class MeasureBatch {
  private readonly measures: Measure[] = [];
  private extremes: Extreme[] = [];

  constructor(readonly states: readonly OperatingState[]) {}

  add(measure: Measure): () => Extreme {
    const index = this.measures.push(measure) - 1;
    return () => this.extremes[index];
  }

  run(find: FindExtremes): void {
    if (this.measures.length > 0) this.extremes = find(this.measures, this.states);
  }
}
