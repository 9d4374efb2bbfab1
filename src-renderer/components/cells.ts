import {
  cellText,
  isFigure,
  isToned,
  type Cell,
  type Column,
  type Explanation,
  type Tone,
  type Words,
} from '../../src-core/results/table';
import type { CsvCell } from '../files/csv';
import { asText } from '../language/text';
import { preferences } from '../state/preferences.svelte';

/** A figure past its limit is shown as failing. */
export const toneOf = (cell: Cell | undefined): Tone | undefined =>
  isToned(cell) ? cell.tone : isFigure(cell) && (cell.ratio ?? 0) > 1 ? 'fail' : undefined;

export const headWithUnit = ({ head, unit }: Column): string =>
  asText(head) + (unit ? ` (${asText(unit)})` : '');

/** A figure stays a number, at its full precision. */
export const csvCell = (cell: Cell): CsvCell =>
  isFigure(cell) ? cell.value : cell && cellText(cell, preferences.language);

/** A headline figure. */
export interface Fact {
  name: Words;
  value: string;
  term?: Explanation;
  tone?: Tone;
  note?: string;
  noteTerm?: Explanation;
  /** The note is of an earlier state of the project. */
  isNoteStale?: boolean;
}
