import type { Extreme, Measure } from '../solver/measure';
import type { Filter } from '../devices/filter';

/**
 * The worst case, or the case with exact parts, of one option. In a switching stage, some of its filters are
 * out, or `partial` stands for the bank of that id.
 */
export type FindExtremes = (measures: Measure[], filtersOut?: string[], partial?: Filter) => Extreme[];

/** Gathers measures so that one search of the tolerance box serves them all. Read none before `run`. */
export class MeasureBatch {
  private readonly measures: Measure[] = [];
  private extremes: Extreme[] = [];

  add(measure: Measure): () => Extreme {
    const index = this.measures.push(measure) - 1;
    return () => this.extremes[index];
  }

  run(find: FindExtremes, filtersOut?: string[], partial?: Filter): void {
    if (this.measures.length > 0) this.extremes = find(this.measures, filtersOut, partial);
  }
}
