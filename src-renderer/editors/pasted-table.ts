import { remembered } from '../../src-core/numerics/remembered';
import { isCurrencySign, splitCurrencySign } from '../../src-core/text/currency-sign';
import { parseDelimited, type TextRow } from '../../src-core/text/delimited-text';
import { InputError } from '../../src-core/messages/input-error';
import { detectDecimalMark, parseLocaleNumber, type DecimalMark } from '../../src-core/text/locale-number';
import { say, type Message } from '../../src-core/messages/phrase';
import type { ProjectFile } from '../../src-core/project/project';
import { columnsOf, plain, ratioTo, spellings, splitHeading } from './pasted-headings';
import type { Choice, Entry, FieldSpec } from './specs/spec';

const MOST_PASTED_ROWS = 2000;
const MOST_TITLE_ROWS = 5;
/** What opens a row of totals, or fences a table copied from a message. */
const NO_DATA = /^(?:(?:sub)?total|totals|totais|sum|soma):?$|^```/i;
const MOST_PASTED_CHARACTERS = 1_000_000;

export interface PastedTable {
  headers?: string[];
  rows: TextRow[];
  /** What each column seems to be: by its heading, or else by its place. */
  columns: (FieldSpec | undefined)[];
}

/** What pasting into a list that keeps its rows would do. */
export interface PasteOutlook {
  /** The names that are there already. */
  clashes: string[];
  /** What else goes if those are updated. */
  lost: string[];
  notes: string[];
}

/** What the user says that a text stands for in a field, by `answerKey`. The empty text fills the gaps. */
export type Answers = ReadonlyMap<string, Choice['value']>;
export const answerKey = (spec: FieldSpec, text: string): string => `${spec.key} ${text}`;

/** An exported table guards such text against being run as a formula. */
const unguarded = (text: string): string => text.replace(/^'(?=[=+\-@])/, '');

/** What the user sees decides. An element's id counts only where it is shown, for want of a name. */
function choicesCalled(text: string, choices: Choice[]): Choice[] {
  const exact = choices.filter(({ label }) => spellings(label).includes(unguarded(text)));
  if (exact.length > 0) return exact;
  return choices.filter(({ value, label }) =>
    [...spellings(label), ...(typeof label === 'string' ? [] : [String(value)])].some(
      (name) => plain(name) === plain(text),
    ),
  );
}

/** A "Type" column that holds more than kinds names the equipment, which is the library's business. */
function withTypes(table: PastedTable, specs: readonly FieldSpec[], file: ProjectFile): PastedTable {
  const library = specs.find(({ key }) => key === 'libraryType');
  const at = table.columns.findIndex((spec) => spec?.key === 'kind');
  if (!library || at < 0 || table.columns.includes(library)) return table;
  const kinds = table.columns[at]?.choices?.(file) ?? [];
  const areKinds = table.rows.every(({ cells }) => !cells[at] || choicesCalled(cells[at], kinds).length > 0);
  return areKinds ? table : { ...table, columns: table.columns.with(at, library) };
}

export function readPastedTable(text: string, specs: readonly FieldSpec[], file: ProjectFile): PastedTable {
  const tooLarge = new InputError(say('paste.tooLarge', { rows: MOST_PASTED_ROWS }));
  if (text.length > MOST_PASTED_CHARACTERS) throw tooLarge;
  const rows = parseDelimited(text).rows.filter(({ cells }) => !NO_DATA.test(cells.find(Boolean) ?? ''));
  if (rows.length > MOST_PASTED_ROWS + 1) throw tooLarge;
  const isFigure = (cell: string): boolean => /^[-+]?[.,]?\d/.test(cell);
  const known = ({ cells }: TextRow): number =>
    cells.some(isFigure) ? 0 : columnsOf(cells, specs).filter(Boolean).length;
  // A title may stand above the headings.
  const head = rows.slice(0, MOST_TITLE_ROWS + 1);
  const firstFigures = head.findIndex(({ cells }) => cells.some(isFigure));
  const above = firstFigures < 0 ? head : head.slice(0, firstFigures);
  const heading = above.toSorted((a, b) => known(b) - known(a))[0];
  if (heading && (known(heading) > 0 || firstFigures > 0))
    return withTypes(
      {
        headers: heading.cells,
        rows: rows.slice(rows.indexOf(heading) + 1),
        columns: columnsOf(heading.cells, specs),
      },
      specs,
      file,
    );
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  return withTypes({ rows, columns: Array.from({ length: width }, (_, index) => specs[index]) }, specs, file);
}

/** A figure and the unit or currency sign written with it, as in `55 kW` or `200,50 €`. */
function splitCell(cell: string, spec: FieldSpec): { figure: string; unit?: string } {
  if (spec.key === 'price') {
    const { figure, sign } = splitCurrencySign(cell);
    return { figure, unit: sign };
  }
  const [, figure = cell, unit] = /^(.*\d)\s*([\p{L}%°][^\d\s.,]*)$/u.exec(cell) ?? [];
  return { figure, unit };
}

/** Brackets after the heading of a bare number are a remark, as in "Power factor (lagging)". */
function headingUnit({ headers, columns }: PastedTable, at: number): string | undefined {
  const spec = columns[at];
  const { unit } = splitHeading(headers?.[at] ?? '');
  return spec?.type === 'number' && unit && (spec.unit || ratioTo(spec, unit)) ? unit : undefined;
}

const otherUnit = ({ key, unit = '' }: FieldSpec, given: string, header: string): Message =>
  key === 'price' && isCurrencySign(given)
    ? say('paste.otherCurrency', { sign: given, currency: unit })
    : say('paste.otherUnit', { header, unit });

function layoutProblems(table: PastedTable): Message[] {
  const { headers = [], rows, columns } = table;
  const ofColumns = columns.flatMap((spec, at) => {
    if (!spec) return [];
    if (columns.indexOf(spec) < at) return [say('paste.twice', { column: spec.label })];
    const unit = headingUnit(table, at);
    return unit && !ratioTo(spec, unit) ? [otherUnit(spec, unit, headers[at])] : [];
  });
  const tooWide = rows.find(({ cells }) => cells.slice(columns.length).some(Boolean));
  return tooWide ? [...ofColumns, say('paste.tooManyCells', { line: tooWide.line })] : ofColumns;
}

/** A sentence for each column that is in another unit than its field. */
export const conversions = (table: PastedTable): Message[] =>
  table.columns.flatMap((spec, at) => {
    const from = headingUnit(table, at);
    const ratio = spec && from && ratioTo(spec, from);
    if (!spec?.unit || !from || !ratio || ratio === 1) return [];
    return [say('paste.converted', { header: table.headers?.[at] ?? '', from, ratio, unit: spec.unit })];
  });

/** What one choice can settle for many rows: each text that names nothing, and each field's empty cells. */
export function openChoices(
  { rows, columns }: PastedTable,
  specs: readonly FieldSpec[],
  file: ProjectFile,
): { spec: FieldSpec; text: string }[] {
  const hasLibrary = specs.some(({ key }) => key === 'libraryType');
  return specs.flatMap((spec) => {
    const choices = spec.choices?.(file);
    if (!choices) return [];
    const texts = new Set(rows.map(({ cells }) => cells[columns.indexOf(spec)] ?? ''));
    // The library's choice sets both of these.
    if (hasLibrary && ['kind', 'wires'].includes(spec.key)) texts.delete('');
    return [...texts]
      .filter((text) => !text || choicesCalled(text, choices).length === 0)
      .map((text) => ({ spec, text }));
  });
}

/** The rows as values by field. An empty cell gives no value. Any problem means that nothing may be taken. */
export function pastedEntries(
  table: PastedTable,
  file: ProjectFile,
  chosenMark?: DecimalMark,
  answers: Answers = new Map(),
): { entries: Entry[]; problems: Message[] } {
  const { rows, columns } = table;
  const problems = layoutProblems(table);
  const evidence = detectDecimalMark(
    rows.flatMap(({ cells }) =>
      columns.flatMap((spec, at) =>
        spec?.type === 'number' ? [splitCell(cells[at] ?? '', spec).figure] : [],
      ),
    ),
  );
  const mark = chosenMark ?? evidence.mark;
  if (!mark && evidence.ambiguous) problems.push(say('paste.ambiguous', { text: evidence.ambiguous }));

  /** Reads the cells of one column. Units and names repeat, so each is looked up once. */
  function readerOf(spec: FieldSpec, at: number): (text: string, line: number) => unknown {
    const choices = spec.choices?.(file) ?? [];
    const called = remembered((text: string) => choicesCalled(text, choices));
    const ratioOf = remembered((unit: string) => ratioTo(spec, unit));
    const columnUnit = headingUnit(table, at);
    const { min = -Infinity, max = Infinity } = spec.rules ?? {};
    return (text, line) => {
      const place = { line, column: spec.label, text };
      if (spec.type === 'text') return unguarded(text);
      if (spec.type !== 'number') {
        const found = called(text);
        const value = found.length > 0 ? found[0].value : answers.get(answerKey(spec, text));
        if (found.length > 1) problems.push(say('paste.sharedName', place));
        else if (value === undefined) problems.push(say('paste.notChoice', place));
        return value;
      }
      const { figure, unit = columnUnit } = splitCell(text, spec);
      const ratio = unit === undefined ? 1 : ratioOf(unit);
      const value = parseLocaleNumber(figure, mark ?? '.') * (ratio ?? 1);
      if (unit && !ratio && unit !== columnUnit)
        problems.push(spec.key === 'price' ? otherUnit(spec, unit, text) : say('paste.notNumber', place));
      else if (Number.isNaN(value)) problems.push(say('paste.notNumber', place));
      else if (value < min || value > max) problems.push(say('paste.outOfRange', { ...place, min, max }));
      return Number((value / (spec.scale ?? 1)).toPrecision(15));
    };
  }

  const readers = columns.map((spec, at) => spec && readerOf(spec, at));
  const fills = [...answers].flatMap(([key, value]) =>
    value !== undefined && key.indexOf(' ') === key.length - 1 ? [[key.trim(), value]] : [],
  );
  const entries = rows.map(({ cells, line }) =>
    Object.fromEntries([
      ...fills,
      ...columns.flatMap((spec, at) =>
        spec && cells[at] ? [[spec.key, readers[at]?.(cells[at], line)]] : [],
      ),
    ]),
  );
  // Apparent power comes before the quantity, whatever the order of the columns.
  const deriving = columns
    .filter((spec) => spec?.pasted)
    .sort((a, b) => Number(!!b?.unit) - Number(!!a?.unit));
  const derived = (row: Entry): Entry =>
    deriving.reduce((entry, spec) => (spec?.pasted && spec.key in entry ? spec.pasted(entry) : entry), row);
  return { entries: entries.map(derived), problems };
}
