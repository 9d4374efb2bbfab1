import type { Language, Message, Phrase } from '../messages/phrase';

/** A plain string is a user's own text, or a symbol that no language changes. */
export type Words = string | Phrase | Message;

export function wordsIn(words: Words, language: Language): string {
  if (typeof words === 'string') return words;
  return 'text' in words ? words.text[language] : words[language];
}

export type Tone = 'pass' | 'caution' | 'fail';

/** It stays a number in a spreadsheet. Without `decimals`, up to four significant digits are printed. */
export interface Figure {
  value: number;
  decimals?: number;
}

/** `null` is a dash: there is no such figure. */
export type Cell = Words | Figure | { words: Words; tone: Tone } | null;

export interface Row {
  cells: Cell[];
  /** A `group` has one cell, which spans the table and heads the rows below. */
  look?: 'group' | 'strong' | 'failed';
}

export interface Column {
  head: Words;
  unit?: Words;
}

/** What both the PDF and the spreadsheet are made from. */
export interface Table {
  title: Words;
  columns: Column[];
  rows: Row[];
  notes?: Words[];
}

/** A figure that has no finite value, such as the ratio to a power factor of zero, is a dash. */
export const figure = (value: number | null | undefined, decimals?: number): Cell =>
  typeof value === 'number' && Number.isFinite(value) ? { value, decimals } : null;
export const row = (...cells: Cell[]): Row => ({ cells });
export const group = (title: Words): Row => ({ cells: [title], look: 'group' });
export const column = (head: Words, unit?: Words): Column => ({ head, unit });

export const isFigure = (cell: Cell): cell is Figure =>
  typeof cell === 'object' && cell !== null && 'value' in cell;
export const isToned = (cell: Cell): cell is { words: Words; tone: Tone } =>
  typeof cell === 'object' && cell !== null && 'tone' in cell;

/** Leaves out the columns in which no row has anything. */
export function withoutEmptyColumns(table: Table): Table {
  const used = table.columns.map((_, at) => at === 0 || table.rows.some(({ cells }) => cells[at]));
  return {
    ...table,
    columns: table.columns.filter((_, at) => used[at]),
    rows: table.rows.map((entry) => ({ ...entry, cells: entry.cells.filter((_, at) => used[at]) })),
  };
}
