import {
  formatNumber,
  phrase,
  type Language,
  type Message,
  type NameIn,
  type Phrase,
} from '../messages/phrase';
import { decimalsOf, type Quantity } from '../messages/quantity';

/** A plain string is a user's own text, or a symbol that no language changes. */
export type Words = string | Phrase | Message;

export function wordsIn(words: Words, language: Language): string {
  if (typeof words === 'string') return words;
  return 'text' in words ? words.text[language] : words[language];
}

export type Tone = 'pass' | 'caution' | 'fail';

/** It stays a number, at its full precision, in a spreadsheet. */
export interface Figure {
  value: number;
  decimals: number;
  /** To a limit, which the window draws as a bar. */
  ratio?: number;
}

/** `null` is a dash: there is no such figure. */
export type Cell = Words | Figure | { words: Words; tone: Tone } | null;

export interface Row {
  cells: Cell[];
  /** A `group` has one cell, which spans the table and heads the rows below. */
  look?: 'group' | 'strong' | 'failed';
}

/** What the window says of a name when asked: an entry of its glossary, or a sentence. */
export type Explanation = NameIn<'glossary'> | Phrase;

export interface Column {
  head: Words;
  unit?: Words;

  means?: Explanation;
  /** A page has no room for it. */
  minor?: boolean;
  /** The window sets it small under the column before. A `folded` one opens on a click, and is not printed. */
  aside?: 'under' | 'folded';
}

/** What the terminal, the window, the PDF and the workbook all render. */
export interface Table {
  title: Words;
  columns: Column[];
  rows: Row[];
  notes?: Words[];
}

/** A figure that has no finite value, such as the ratio to a power factor of zero, is a dash. */
export const figure = (
  value: number | null | undefined,
  quantity: Quantity = 'measure',
  brokenLimit?: number,
): Figure | null =>
  typeof value === 'number' && Number.isFinite(value)
    ? { value, decimals: decimalsOf(value, quantity, brokenLimit) }
    : null;
export const row = (...cells: Cell[]): Row => ({ cells });
export const group = (title: Words): Row => ({ cells: [title], look: 'group' });
export const column = (head: Words, unit?: Words): Column => ({ head, unit });

export const isFigure = (cell: Cell | undefined): cell is Figure =>
  typeof cell === 'object' && cell !== null && 'value' in cell;
export const isToned = (cell: Cell | undefined): cell is { words: Words; tone: Tone } =>
  typeof cell === 'object' && cell !== null && 'tone' in cell;

export function cellText(cell: Cell | undefined, language: Language): string {
  if (cell === null) return '–';
  if (isFigure(cell)) return formatNumber(cell.value, language, cell.decimals);
  return wordsIn(isToned(cell) ? cell.words : (cell ?? ''), language);
}

export function withColumns(table: Table, keep: (column: Column, at: number) => boolean): Table {
  const kept = table.columns.map(keep);
  return {
    ...table,
    columns: table.columns.filter((_, at) => kept[at]),
    rows: table.rows.map((entry) =>
      entry.look === 'group' ? entry : { ...entry, cells: entry.cells.filter((_, at) => kept[at]) },
    ),
  };
}

const withoutEmptyColumns = (table: Table): Table =>
  withColumns(table, (_, at) => table.rows.some(({ cells, look }) => look !== 'group' && cells[at]));

/** A column, how to read it from an item, and the kind of quantity that its bare numbers are. */
export type Field<Item> = [
  head: Words | Column,
  read: (item: Item) => Cell | number | undefined | false,
  quantity?: Quantity,
];

/** Words that are said only in some cases. */
export type Optional = Words | false | null | undefined;

export const given = <Said extends Words>(all: readonly (Said | false | null | undefined)[]): Said[] =>
  all.filter((words): words is Said => Boolean(words));

interface Trimmings<Item> {
  notes?: Optional[];
  look?: (item: Item) => Row['look'] | false;
  /** Heads each run of items that share it. */
  group?: (item: Item) => Words;
}

const cellOf = (value: ReturnType<Field<never>[1]>, quantity?: Quantity): Cell =>
  typeof value === 'number' ? figure(value, quantity) : value || null;

/** A row for each item. A column in which no row has anything is left out. */
export function tableOf<Item>(
  title: Words,
  items: readonly Item[],
  fields: Field<Item>[],
  { notes = [], look, group: groupOf }: Trimmings<Item> = {},
): Table {
  const heading = (at: number): string | undefined =>
    groupOf && at >= 0 ? wordsIn(groupOf(items[at]), 'en') : undefined;
  return withoutEmptyColumns({
    title,
    columns: fields.map(([head]) => (typeof head === 'object' && 'head' in head ? head : { head })),
    rows: items.flatMap((item, at) => [
      ...(groupOf && heading(at) !== heading(at - 1) ? [group(groupOf(item))] : []),
      {
        cells: fields.map(([, read, quantity]) => cellOf(read(item), quantity)),
        look: look?.(item) || undefined,
      },
    ]),
    notes: given(notes),
  });
}

/** A line of a data sheet: what it gives, in which unit, and how to read it from an item. A bare title heads those below. */
export type Line<Item> = Words | [name: Words, unit: Words, read: Field<Item>[1], quantity?: Quantity];

/** A column for each item. A line in which none has anything is left out, and so is a title with no lines. */
export function dataSheet<Item>(
  title: Words,
  items: readonly Item[],
  headOf: (item: Item) => Words,
  lines: Line<Item>[],
  notes: Optional[] = [],
): Table {
  const rows = lines.flatMap((line): Row[] => {
    if (!Array.isArray(line)) return [group(line)];
    const [name, unit, read, quantity] = line;
    const cells = items.map((item) => cellOf(read(item), quantity));
    return cells.some(Boolean) ? [row(name, unit, ...cells)] : [];
  });
  return {
    title,
    columns: [phrase('terms:quantity'), phrase('terms:unit'), ...items.map(headOf)].map((head) =>
      column(head),
    ),
    rows: rows.filter(({ look }, at) => look !== 'group' || (rows[at + 1] && rows[at + 1].look !== 'group')),
    notes: given(notes),
  };
}

export type Value = [name: Words, value: number | null | undefined | false, unit: Words, quantity?: Quantity];

/** A row for each value that there is. */
export const valuesTable = (
  title: Words,
  values: Value[],
  usual: Quantity,
  notes: Optional[] = [],
): Table => ({
  title,
  columns: [phrase('terms:quantity'), phrase('terms:value'), phrase('terms:unit')].map((head) =>
    column(head),
  ),
  rows: values.flatMap(([name, value, unit, quantity = usual]) =>
    typeof value === 'number' ? row(name, figure(value, quantity), unit) : [],
  ),
  notes: given(notes),
});
