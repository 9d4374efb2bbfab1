import { read, type CellObject, type WorkBook } from '@e965/xlsx';
import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { startsWith, viewOf } from './bytes';
import { compoundStream } from './compound-file';
import { cellText, type Cell, type Row, type Table } from './table';
import { styledNumber } from './workbook';
import { damaged, styleOf } from './workbook-parts';

const MAX_MB = 60;
/** The library takes over 500 bytes of memory for each. */
const MAX_CELLS = 2_500_000;
/** A chart lies in a sheet, and nothing lies deeper. */
const MAX_NESTING = 4;
const MAX_SHEETS = 1000;
const MAX_COLUMNS = 256;

const RECORD = { end: 0x0a, password: 0x2f, more: 0x3c, sheet: 0x85, numbers: 0xbd, index: 0xd7 };
/** The high byte of a record's type counts its versions. */
const BEGINS = [0x09, 0x209, 0x409, 0x809];
const FORMULAS = [0x06, 0x206, 0x406];
const NUMBERS = [0x02, 0x03, 0x203, 0x27e, RECORD.numbers];
const TEXTS = [0x04, 0x204, 0xfd, 0xd6];
const TRUTHS_AND_ERRORS = [0x05, 0x205];
const CELLS = new Set([...FORMULAS, ...NUMBERS, ...TEXTS, ...TRUTHS_AND_ERRORS]);
const FORMATS = [0x1e, 0x41e, 0x43, 0x243, 0x443, 0xe0];
/** A formula's text, the shared texts, the code page and the date system. */
const CONTEXT = [0x07, 0x207, 0xfc, 0x42, 0x22];
const WANTED = new Set([...CELLS, ...BEGINS, ...FORMATS, ...CONTEXT, RECORD.end, RECORD.sheet]);

const isCompound = (file: Uint8Array): boolean => startsWith(file, [0xd0, 0xcf, 0x11, 0xe0]);

/** Some programs write the records bare, as Excel did before version 5. */
export const isOldWorkbook = (file: Uint8Array): boolean =>
  isCompound(file) ||
  (BEGINS.includes(file[0] + 256 * file[1]) && [4, 6, 8, 16].includes(file[2] + 256 * file[3]));

/** Checks the framing of the records ([MS-XLS]), and marks all that hold no value, format or name as indexes, which the library skips. */
function keepOnlyValues(stream: Uint8Array): void {
  const view = viewOf(stream);
  let [depth, sheets, begun, cells] = [0, 0, 0, 0];
  let isWanted = false;
  const formulaAt = stream[1] === 8 ? 24 : 20;
  for (let at = 0; at + 4 <= stream.length; at += 4 + view.getUint16(at + 2, true)) {
    const type = view.getUint16(at, true);
    if (depth === 0 && !BEGINS.includes(type)) {
      stream.fill(0, at);
      break;
    }
    if (type === RECORD.password) throw new InputError(say('import.password'));
    if (type === RECORD.sheet) sheets++;
    if (BEGINS.includes(type) && depth++ === 0) begun++;
    if (CELLS.has(type)) cells += type === RECORD.numbers ? view.getUint16(at + 2, true) / 6 - 1 : 1;
    if (depth > MAX_NESTING || begun > MAX_SHEETS || cells > MAX_CELLS)
      throw new InputError(
        say('import.oldWorkbookShape', { cells: MAX_CELLS, sheets: MAX_SHEETS, depth: MAX_NESTING }),
      );
    if (type !== RECORD.more) isWanted = WANTED.has(type) && depth === 1;
    if (type === RECORD.end) depth--;
    if (!isWanted) view.setUint16(at, RECORD.index, true);
    else if (CELLS.has(type) && view.getUint16(at + 6, true) >= MAX_COLUMNS) throw damaged();
    // The result is stored beside the formula, which need not be parsed.
    else if (FORMULAS.includes(type)) stream.fill(0, at + formulaAt, at + 4 + view.getUint16(at + 2, true));
  }
  if (depth !== 0 || begun <= sheets) throw damaged();
}

function parseWorkbook(file: Uint8Array): WorkBook {
  try {
    if (isCompound(file) && compoundStream(file, ['encryptioninfo']))
      throw new InputError(say('import.password'));
    const stream = isCompound(file) ? compoundStream(file, ['workbook', 'book']) : new Uint8Array(file);
    if (!stream) throw new InputError(say('import.binary'));
    keepOnlyValues(stream);
    return read(stream, { type: 'buffer', dense: true, cellNF: true, cellText: false, cellFormula: false });
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

function cellValue(cell: CellObject | undefined, from1904: boolean): Cell {
  if (cell?.t === 'e') return '#N/A';
  if (typeof cell?.v === 'boolean') return cell.v ? 'TRUE' : 'FALSE';
  if (typeof cell?.v !== 'number') return String(cell?.v ?? '');
  if (!Number.isFinite(cell.v)) return '#N/A';
  return styledNumber(cell.v, styleOf(0, String(cell.z ?? '')), from1904);
}

/** The sheets of an Excel 97–2003 workbook. */
export function oldWorkbookSheets(file: Uint8Array): Pick<Table, 'sheet' | 'rows'>[] {
  if (file.length > MAX_MB * 1e6)
    throw new InputError(say('import.tooLarge', { size: Math.ceil(file.length / 1e6), limit: MAX_MB }));
  const book = parseWorkbook(file);
  const from1904 = Boolean(book.Workbook?.WBProps?.date1904);
  return Object.entries(book.Sheets).map(([sheet, { '!data': data = [] }]) => ({
    sheet,
    *rows(onRead): Generator<Row> {
      for (let at = 0; at < data.length; at++) {
        const cells = Array.from(data[at] ?? [], (cell) => cellValue(cell, from1904));
        if (cells.some(cellText)) yield { line: at + 1, cells };
        if (at % 1000 === 0) onRead?.(at / data.length);
      }
    },
  }));
}
