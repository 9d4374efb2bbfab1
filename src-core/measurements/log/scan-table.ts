import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import type { DroppedRows } from '../../project/measurement-schema';
import type { Inquiry } from '../inquiry';
import { cellNumber, decimalMarkOf, looksNumeric } from '../tables/decimal-mark';
import { foldText } from '../tables/header-text';
import { cellText, type Cell, type Row } from '../tables/table';
import type { Stamp } from '../tables/timestamp';
import type { ColumnMapping } from './column-meaning';
import { countDropped, placeOf } from './dropped-rows';
import { FLAG_HEADING, stampOf, timeOfDay, type Layout } from './layout';
import { LongHeaders } from './long-format';
import { oddValue } from './odd-value';
import { readHeaders, type HeaderMeaning } from './read-header';
import { secondTableGuard } from './second-table';

const BLOCK_ROWS = 256;
export const MAX_ROWS = 10_000_000;
const MAX_LABELS = 5000;
const CLEAR_FLAG = /^(0+([.,]0*)?|-*|normal|valid\w*|no|nao|non|n|false|falso|faux|ok|none)$/;
/** Some analysers write a value that they could not measure as 0.0000E+99. */
const VOID_ZERO = /e\+?99/i;

export interface ScannedColumn {
  key: string;
  header: string;
  index: number;
  meaning: HeaderMeaning | null;
  byHand: boolean;
  example: string;
}

type KeptColumn = ScannedColumn & { meaning: HeaderMeaning };

/** One table's rows in the order of the file. A value is NaN where missing and infinite where out of range. */
export interface ScannedTable {
  sheet?: string;
  /** Of a long log, whose rows of each label make a table: the meter that they name, or ''. */
  meter?: string;
  columns: ScannedColumn[];
  /** The columns that have a meaning; `blocks` holds their values, row after row. */
  kept: ScannedColumn[];
  blocks: Float32Array[];
  /** Rows share the array of their date. */
  days: Stamp['dayMs'][];
  timesOfDayMs: number[];
  lines: number[];
  dateExample: string;
  flaggedRows: number[];
}

export const valueAt = (table: ScannedTable, row: number, column: number): number =>
  table.blocks[Math.floor(row / BLOCK_ROWS)][(row % BLOCK_ROWS) * table.kept.length + column];

export const columnKey = (header: string): string => foldText(header).replace(/[\s_'"]/g, '');

function describeColumns(
  { stampColumns, meanings: stated }: Layout,
  headers: (string | undefined)[],
  examples: Row[],
  mapping: ColumnMapping,
): ScannedColumn[] {
  const meanings = stated ?? readHeaders(headers.map((header) => header ?? ''));
  const seen = new Map<string, number>();
  return headers.flatMap((header, index) => {
    const example = examples.map(({ cells }) => cellText(cells[index])).find(Boolean) ?? '';
    if (header === undefined || stampColumns.includes(index) || (header === '' && example === '')) return [];
    const name = columnKey(header) || `${index + 1}/${headers.length}`;
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    const key = count === 1 ? name : `${name}#${count}`;
    const byHand = Object.hasOwn(mapping, key);
    const meaning = byHand ? mapping[key] && { ...mapping[key] } : meanings[index];
    return [{ key, header, index, meaning, byHand, example }];
  });
}

/** Dates repeat all day long, so each is parsed once and shared. */
function stampReader(columns: number[]): (cells: Cell[]) => Stamp | undefined {
  let last: Stamp['dayMs'];
  return (cells) => {
    const first = stampOf(cells[columns[0]]);
    const timeMs = columns.length > 1 ? timeOfDay(cells[columns[1]]) : (first?.timeMs ?? 0);
    if (!first || timeMs === undefined) return undefined;
    if (!first.dayMs?.every((ms, order) => Object.is(ms, last?.[order]))) last = first.dayMs;
    return { dayMs: last, timeMs };
  };
}

/** A total, a repeated header or a comment: it has words where the time belongs, or no numbers at all. */
function isRemark(cells: Cell[], stampColumns: number[]): boolean {
  const time = stampColumns.map((column) => cellText(cells[column])).join('');
  return /^[^\d#]+$/.test(time) || !cells.some(looksNumeric);
}

/** A flag that is set nearly always, such as "no GPS", is a state of the instrument and marks no event. */
function flaggedRowsOf(
  flags: { column: ScannedColumn; rows: number[] }[],
  rows: number,
  inquiry: Inquiry,
): number[] {
  return flags.flatMap(({ column, rows: flagged }) => {
    if (flagged.length <= rows / 2 || rows < 4) return flagged;
    inquiry.note(say('log.flagAlwaysSet', { column: column.header }));
    return [];
  });
}

/** A table that is being filled. */
interface Sink {
  scanned: ScannedTable & { kept: KeptColumn[] };
  flags: { column: ScannedColumn; rows: number[] }[];
  fewestCells: number;
}

function sinkFor({ table, meanings }: Layout, columns: ScannedColumn[], meter?: string): Sink {
  const flags = columns
    .filter(({ header, byHand, example }) => {
      const name = foldText(header);
      return !byHand && !meanings && FLAG_HEADING.test(name) && (name.length > 3 || !/\d/.test(example));
    })
    .map((column) => ({ column: Object.assign(column, { meaning: null }), rows: [] }));
  const kept = columns.filter((column): column is KeptColumn => column.meaning !== null);
  return {
    scanned: {
      sheet: table.sheet,
      meter,
      columns,
      kept,
      blocks: [],
      days: [],
      timesOfDayMs: [],
      lines: [],
      dateExample: '',
      flaggedRows: [],
    },
    flags,
    fewestCells: table.delimiter ? Math.max(0, ...kept.map(({ index }) => index + 1)) : 0,
  };
}

/** Where each row goes: a usual log is one table, and a long log has one for each label. */
function sinksOf(layout: Layout, mapping: ColumnMapping): { all: Map<string, Sink>; of(row: Row): Sink } {
  const { table, firstLine, headers, labels } = layout;
  if (!labels) {
    const examples = table.head.filter(({ line }) => line >= firstLine).slice(0, 20);
    const only = sinkFor(layout, describeColumns(layout, headers, examples, mapping));
    return { all: new Map([['', only]]), of: () => only };
  }
  const long = new LongHeaders(layout, labels);
  const all = new Map<string, Sink>();
  const add = (key: string, row: Row): Sink => {
    if (all.size >= MAX_LABELS) throw new InputError(say('log.tooManyLabels', { limit: MAX_LABELS }));
    const sink = sinkFor(
      layout,
      describeColumns(layout, long.of(row.cells), [row], mapping),
      long.meterOf(row.cells),
    );
    all.set(key, sink);
    return sink;
  };
  return {
    all,
    of(row) {
      const key = long.keyOf(row.cells);
      return all.get(key) ?? add(key, row);
    },
  };
}

export function scanTable(
  layout: Layout,
  mapping: ColumnMapping,
  inquiry: Inquiry,
  dropped: DroppedRows[],
  onRead: (share: number) => void,
): ScannedTable[] {
  const { table, firstLine, headers, stampColumns, labels } = layout;
  const mark = decimalMarkOf(table, inquiry, firstLine);
  const sinks = sinksOf(layout, mapping);
  const readStamp = stampReader(stampColumns);
  let rowCount = 0;
  let stamp: Stamp | undefined;
  const unreadable = { count: 0, line: '', column: '', text: '' };
  const remarks = { count: 0, line: '' };
  const guard = secondTableGuard(layout);
  let misshapen = 0;
  let misshapenLine = 0;
  for (const { line, cells } of table.rows(onRead)) {
    if (line < firstLine) continue;
    // A long log may give the time only in the first of the rows that share it.
    if (!labels || stampColumns.some((column) => cellText(cells[column]))) stamp = readStamp(cells);
    if (!stamp && isRemark(cells, stampColumns)) {
      if (remarks.count++ === 0) remarks.line = String(line);
      guard.remark({ line, cells });
      continue;
    }
    if (stamp) guard.data({ line, cells });
    const excess =
      table.delimiter && cells.length > headers.length && cells.slice(headers.length).some(cellText);
    const sink = stamp && !excess ? sinks.of({ line, cells }) : undefined;
    if (!stamp || !sink || cells.length < sink.fewestCells) {
      countDropped(dropped, stamp ? 'incomplete' : 'noTime', () => placeOf(table.sheet, line));
      if (stamp && misshapen++ === 0) misshapenLine = line;
      continue;
    }
    const { scanned, flags } = sink;
    const { kept } = scanned;
    const row = scanned.days.push(stamp.dayMs) - 1;
    if (++rowCount > MAX_ROWS) throw new InputError(say('log.tooManyRows', { limit: MAX_ROWS }));
    scanned.timesOfDayMs.push(stamp.timeMs ?? 0);
    scanned.lines.push(line);
    scanned.dateExample ||= cellText(cells[stampColumns[0]]);
    if (row % BLOCK_ROWS === 0) scanned.blocks.push(new Float32Array(BLOCK_ROWS * kept.length));
    const block = scanned.blocks[scanned.blocks.length - 1];
    let at = (row % BLOCK_ROWS) * kept.length;
    for (const column of kept) {
      const cell = cells[column.index];
      const plain = cellNumber(cell, mark);
      let value = Number.isNaN(plain) ? oddValue(cell, column.meaning, mark) : plain;
      if (value === 0 && typeof cell === 'string' && VOID_ZERO.test(cell)) value = NaN;
      if (value === undefined && unreadable.count++ === 0)
        Object.assign(unreadable, {
          line: String(line),
          column: column.header,
          text: cellText(cell).slice(0, 40),
        });
      block[at++] = value ?? NaN;
    }
    for (const { column, rows } of flags) {
      const text = cellText(cells[column.index]);
      if (text !== '' && !CLEAR_FLAG.test(foldText(text))) rows.push(row);
    }
  }
  if (misshapen > rowCount)
    throw new InputError(say('log.misshapen', { line: String(misshapenLine), columns: headers.length }));
  if (remarks.count > 0) inquiry.note(say('log.remarksSkipped', remarks));
  if (unreadable.count > 0) inquiry.note(say('log.unreadableCells', unreadable));
  return [...sinks.all.values()].map(({ scanned, flags }) => ({
    ...scanned,
    flaggedRows: flaggedRowsOf(flags, scanned.days.length, inquiry),
  }));
}
