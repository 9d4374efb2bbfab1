import { looksNumeric } from '../tables/decimal-mark';
import { composeHeaders, filledCount, foldText, unitOf } from '../tables/header-text';
import { cellText, type Cell, type Row, type Table } from '../tables/table';
import { numericStamp, parseStamp, type Stamp } from '../tables/timestamp';
import type { RowLabels } from './long-format';
import { readHeaders, type HeaderMeaning } from './read-header';

/** Where a log's parts lie in a table. */
export interface Layout {
  table: Table;
  firstLine: number;
  /** The column of the date, and of the time where that has its own. */
  stampColumns: number[];
  /** One for each column: group, name and unit rows put together. */
  headers: string[];
  /** Where the format states them, and the headers need not be read. */
  meanings?: (HeaderMeaning | null)[];
  labels?: RowLabels;
}

export const TIME_HEADING =
  /(^|[^a-z])(date|time|timestamp|datetime|data|datahora|hora|horario|fecha|heure|horodatage|horodate|datum|zeit|uhrzeit|zeitstempel|zeitpunkt)([^a-z]|$)/;
export const FLAG_HEADING =
  /(^|[^a-z])(flag\w*|mark\w*|marca\w*|marque\w*|drapeau|bandera|invalid\w*|expurg\w*)([^a-z]|$)|^'?([a-z]|status|estado|etat|event\w*|evenement\w*)'?$/;
const MAX_HEADER_ROWS = 4;
const PROBED_COLUMNS = 12;

export function stampOf(cell: Cell | undefined): Stamp | undefined {
  if (typeof cell === 'number') return numericStamp(cell);
  const text = cellText(cell);
  return /^\d{5,14}([.,]\d+)?$/.test(text) ? numericStamp(Number(text.replace(',', '.'))) : parseStamp(text);
}

/** Beside a date, the time of day may be `08.30.00`, `083000`, or a fraction of the day that lost its format. */
export function timeOfDay(cell: Cell | undefined): number | undefined {
  const text = cellText(cell);
  const bare = /^(\d\d?)\.(\d\d)\.(\d\d)$/.exec(text) ?? /^(\d\d)(\d\d)(\d\d)$/.exec(text);
  if (bare) return parseStamp(bare.slice(1).join(':'))?.timeMs;
  if (!/^0([.,]\d+)?$/.test(text)) return stampOf(cell)?.timeMs;
  return 1000 * Math.round(86_400 * Number(text.replace(',', '.')));
}

/** The column after the date's, where its heading is a time's and it holds such times. */
function hasBareTimes(head: Row[], column: number): boolean {
  const heading = head.findIndex(({ cells }) => TIME_HEADING.test(foldText(cellText(cells[column]))));
  const below = head.slice(heading + 1).filter(({ cells }) => /^\d/.test(cellText(cells[column])));
  return (
    heading >= 0 && below.length > 0 && below.every(({ cells }) => timeOfDay(cells[column]) !== undefined)
  );
}

/** A bare number counts as a date only under a heading that says so. */
function stampsIn(head: Row[], column: number): (Stamp | undefined)[] {
  let headed = false;
  const stamps = head.map(({ cells }) => {
    const text = cellText(cells[column]);
    headed ||= TIME_HEADING.test(foldText(text));
    return headed ? stampOf(cells[column]) : parseStamp(text);
  });
  // An oscilloscope's microseconds pass through the range of date serials, but most of them lie outside it.
  const numbers = head.filter(({ cells }, at) => !stamps[at] && looksNumeric(cells[column])).length;
  return numbers > stamps.filter(Boolean).length ? [] : stamps;
}

/** Dates and times stand near one edge of the table. */
function findStampColumns(head: Row[]): { columns: number[]; stamped: boolean[] } | undefined {
  const width = Math.max(...head.map(({ cells }) => cells.length));
  const probed = Array.from({ length: width }, (_, column) => column)
    .filter((column) => column < PROBED_COLUMNS || column >= width - PROBED_COLUMNS)
    .map((column) => {
      const stamps = stampsIn(head, column);
      const count = (part: keyof Stamp): number =>
        stamps.filter((stamp) => stamp?.[part] !== undefined).length;
      return { column, stamps, dates: count('dayMs'), times: count('timeMs') };
    });
  const most = Math.max(...probed.map(({ dates, times }) => Math.max(dates, times)));
  if (most === 0) return undefined;
  const date = probed.find(({ dates }) => dates > most / 2);
  const time = date && date.times > most / 2 ? date : probed.find(({ times }) => times > most / 2);
  const chosen = [...new Set([date, time])].filter((found) => found !== undefined);
  return {
    columns:
      date && !time && hasBareTimes(head, date.column + 1)
        ? [date.column, date.column + 1]
        : chosen.map(({ column }) => column),
    stamped: head.map((_, at) => chosen.every(({ stamps }) => stamps[at])),
  };
}

function isUnitRow(row: Row): boolean {
  const units = row.cells.filter((cell) => unitOf(cellText(cell)));
  const phaseLetters = row.cells.some((cell) => cellText(cell) === 'B');
  return (
    !phaseLetters &&
    units.length > 0 &&
    units.length >= (filledCount(row) - 2) / 2 &&
    !row.cells.some((cell) => /^[a-z]+\W?\d/i.test(cellText(cell)))
  );
}

/** Of the rows above the data, takes as many as tell the most columns apart. */
function headersFrom(block: Row[], width: number): string[] {
  const rows = [...block];
  const widest = Math.max(...rows.map(filledCount));
  const endsInUnits = (): boolean => rows.length > 1 && isUnitRow(rows[rows.length - 1]);
  // Remarks and stray formulas may stand between the header and the data.
  while (rows.length > 1 && !endsInUnits() && filledCount(rows[rows.length - 1]) < widest / 2) rows.pop();
  const units = endsInUnits() ? rows.pop() : undefined;
  let best = { headers: Array.from({ length: width }, () => ''), distinct: -1 };
  for (let count = 1; count <= rows.length; count++) {
    const headers = composeHeaders(rows.slice(-count), width, units);
    const meanings = readHeaders(headers).filter((meaning) => meaning !== null);
    const distinct = new Set(meanings.map((meaning) => JSON.stringify(meaning))).size;
    if (distinct > best.distinct) best = { headers, distinct };
  }
  return best.headers;
}

/** Blanks also part a name from its unit, and a date from its time where one heading stands over both. */
function realigned({ line, cells }: Row, stampColumns: number[]): Row {
  const names = cells
    .map(cellText)
    .join(' ')
    .split(/ (?![[(])/);
  const [, timeColumn] = stampColumns;
  if (timeColumn !== undefined && !TIME_HEADING.test(foldText(names[timeColumn] ?? '')))
    names.splice(timeColumn, 0, '');
  return { line, cells: names };
}

/** Names that only a log has, over every column of the table. */
export function hasLogHeaders({ head }: Table): boolean {
  const last = head.findLast(({ cells }) => cells.some(looksNumeric));
  if (!last) return false;
  const width = filledCount(last);
  return head.slice(0, 60).some((row) => {
    if (filledCount(row) < width - 1 || row.cells.some(looksNumeric)) return false;
    const meanings = readHeaders(row.cells.map(cellText)).filter((meaning) => meaning !== null);
    return (
      meanings.length > 1 &&
      meanings.some(({ quantity, order }) => order !== undefined || /thd|reactive|factor/i.test(quantity))
    );
  });
}

/** None where the table has no column of dates or times with numbers beside it. */
export function findLayout(table: Table): Layout | undefined {
  const { head } = table;
  const found = findStampColumns(head);
  if (!found) return undefined;
  const { columns, stamped } = found;
  const hasNumbers = ({ cells }: Row): boolean =>
    cells.some((cell, at) => !columns.includes(at) && looksNumeric(cell));
  const stampedRows = head.filter((_, at) => stamped[at]);
  const otherNumeric = head.filter((row, at) => !stamped[at] && row.cells.filter(looksNumeric).length > 1);
  if (!stampedRows.some(hasNumbers) || otherNumeric.length > 2 * stampedRows.length) return undefined;
  // Details of the export may hold dates too. The data start under the row with the most words.
  const blockAbove = (start: number): Row[] => {
    let top = start;
    while (top > 0 && !stamped[top - 1]) top--;
    return head
      .slice(top, start)
      .filter(
        (row) =>
          row.cells.filter(looksNumeric).length <= filledCount(row) / 2 ||
          // Bare orders may be the names, under a row that says of what.
          TIME_HEADING.test(foldText(cellText(row.cells[columns[0]]))),
      )
      .slice(-MAX_HEADER_ROWS);
  };
  const starts = head.flatMap((_, at) => (stamped[at] && !stamped[at - 1] ? [at] : []));
  const words = starts.map((start) => Math.max(0, ...blockAbove(start).map(filledCount)));
  const runs = starts.map((start) => (stamped[start + 1] || start === head.length - 1 ? 1 : 0.5));
  const weights = words.map((count, at) => count * runs[at]);
  const start = starts[weights.findIndex((weight) => weight >= 0.9 * Math.max(...weights))];
  const block = blockAbove(start).map((row) => (table.delimiter === ' ' ? realigned(row, columns) : row));
  const width = Math.max(
    ...(block.length > 0 && table.delimiter ? block : [...block, ...stampedRows]).map(
      ({ cells }) => cells.length,
    ),
  );
  // A first line whose time cannot be read is still a line of the data, to be counted as dropped.
  const firstLine = block.length > 0 ? block[block.length - 1].line + 1 : head[start].line;
  return { table, firstLine, stampColumns: columns, headers: headersFrom(block, width) };
}
