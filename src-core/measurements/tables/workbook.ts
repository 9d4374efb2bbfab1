import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { cellText, type Cell, type Row, type Table } from './table';
import { DAY_MS, serialToMs } from './timestamp';
import {
  damaged,
  parsePart,
  readNumberStyles,
  readSharedStrings,
  readSheetList,
  unescapeText,
  unzip,
  type NumberStyle,
  type XmlHandlers,
} from './workbook-parts';

const MAX_UNPACKED_MB = 1000;
const MAX_COLUMNS = 16_384;
const DAYS_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;

interface Workbook {
  archive: Uint8Array;
  strings: string[];
  styles: NumberStyle[];
  from1904: boolean;
}

function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + reference.charCodeAt(at) - 64;
  if (index < 1 || index > MAX_COLUMNS) throw damaged();
  return index - 1;
}

/** What the user sees in the cell: a percentage is stored as a fraction, and a date as a count of days. */
export function styledNumber(value: number, style: NumberStyle | undefined, from1904: boolean): Cell {
  // With an exponent, the text reads the same under either decimal mark.
  if (style === 'percent') return `${Math.round(value * 1e12)}e-10 %`;
  if ((style !== 'date' && style !== 'time') || value < 0 || value > LAST_SERIAL) return value;
  if (value < 1)
    return new Date(Math.min(Math.round(value * DAY_MS), DAY_MS - 1)).toISOString().slice(11, -1);
  const iso = new Date(serialToMs(value + (from1904 ? DAYS_1900_TO_1904 : 0))).toISOString();
  return Number.isInteger(value) ? iso.slice(0, 10) : iso.slice(0, -1);
}

function cellValue(book: Workbook, { t: type, s: style }: Record<string, string>, text: string): Cell {
  if (type === 's') return book.strings[+text] ?? '';
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  if ((type && type !== 'n') || text === '' || !Number.isFinite(+text)) return unescapeText(text);
  return styledNumber(+text, book.styles[+style], book.from1904);
}

function* sheetRows(book: Workbook, path: string, onRead?: (share: number) => void): Generator<Row> {
  const ready: Row[] = [];
  let row: Row = { line: 0, cells: [] };
  let cell: Record<string, string> = {};
  let column = -1;
  let text = '';
  let inValue = false;
  const handlers: XmlHandlers = {
    open(tag, attributes) {
      inValue = tag === 'v' || tag === 't';
      if (tag === 'row') {
        row = { line: +attributes().r || row.line + 1, cells: [] };
        column = -1;
      } else if (tag === 'c') {
        cell = attributes();
        column = cell.r ? columnIndex(cell.r) : column + 1;
        text = '';
      }
    },
    text(piece) {
      if (inValue) text += piece;
    },
    close(tag) {
      inValue = false;
      if (tag === 'c' && text !== '' && column >= 0) {
        while (row.cells.length < column) row.cells.push('');
        row.cells[column] = cellValue(book, cell, text);
      } else if (tag === 'row' && row.cells.some((value) => cellText(value) !== '')) ready.push(row);
    },
  };
  const parsing = parsePart(book.archive, path, handlers, onRead);
  while (!parsing.next().done) yield* ready.splice(0);
}

export function workbookSheets(archive: Uint8Array): Pick<Table, 'sheet' | 'rows'>[] {
  let unpackedMb = 0;
  unzip(archive, ({ originalSize }) => {
    unpackedMb += originalSize / 1e6;
    return false;
  });
  if (unpackedMb > MAX_UNPACKED_MB)
    throw new InputError(say('import.tooLarge', { size: unpackedMb, limit: MAX_UNPACKED_MB }));
  const { sheets, from1904 } = readSheetList(archive);
  if (sheets.length === 0) throw new InputError(say('import.otherArchive'));
  const book = { archive, from1904, strings: readSharedStrings(archive), styles: readNumberStyles(archive) };
  return sheets.map(({ name, path }) => ({ sheet: name, rows: (onRead) => sheetRows(book, path, onRead) }));
}
