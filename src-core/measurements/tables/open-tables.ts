import { say } from '../../messages/phrase';
import { detectDelimiter, splitRows } from '../../text/delimited-text';
import { InputError } from '../../messages/input-error';
import { decodeInChunks, detectEncoding } from '../../text/legacy-text';
import { openDssSpectra } from '../spectrum/opendss';
import { startsWith } from './bytes';
import { isOldWorkbook, oldWorkbookSheets } from './old-workbook';
import { HEAD_ROWS, type MeasurementFile, type Row, type Table } from './table';
import { withTimesDown } from './transposed';
import { workbookSheets } from './workbook';

const ZIP = [0x50, 0x4b, 0x03, 0x04];

/** Runs `read`, and puts the name of the file and sheet before any mistake that it finds. */
export function naming<Result>({ file, sheet }: Pick<Table, 'file' | 'sheet'>, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError) || file === '') throw error;
    const place = sheet === undefined ? file : `${file} [${sheet}]`;
    throw new InputError(
      error.problems.map(({ message }) => ({
        message: { ...message, text: say('import.inFile', { file: place, problem: message }).text },
      })),
    );
  }
}

export function withHead(table: Omit<Table, 'head'>): Table {
  const head: Row[] = [];
  for (const row of table.rows()) if (head.push(row) >= HEAD_ROWS) break;
  return { ...table, head };
}

/** Lines with something in them, by their ends alone. */
function countLines(bytes: Uint8Array, limit: number): number {
  const end = bytes.subarray(0, 1 << 22).includes(0x0a) ? 0x0a : 0x0d;
  let count = 0;
  for (let at = 0, last = 0; at < bytes.length && count <= limit; at++)
    if (bytes[at] === end) {
      if (at - last > 4) count++;
      last = at;
    }
  return count;
}

/** One table or, in an OpenDSS script, one for each spectrum. */
export function textTables(
  file: string,
  chunks: (onRead?: (share: number) => void) => Iterable<string>,
  countRows?: Table['countRows'],
): Table[] {
  const [start = ''] = chunks();
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(start.slice(0, 200)))
    throw new InputError(say('import.markup'));
  const controls = [...start.slice(0, 2000)].filter((character) => character < '\t').length;
  if (controls > 20) throw new InputError(say('import.binary'));
  const spectra = openDssSpectra(start);
  if (spectra.length > 0)
    return spectra.map(({ sheet, rows }) => withHead({ file, sheet, rows: () => rows }));
  const delimiter = detectDelimiter(start);
  return [
    withTimesDown(
      withHead({ file, delimiter, countRows, rows: (onRead) => splitRows(chunks(onRead), delimiter) }),
    ),
  ];
}

function tablesIn({ name, bytes }: MeasurementFile): Table[] {
  const sheetsOf = isOldWorkbook(bytes) ? oldWorkbookSheets : startsWith(bytes, ZIP) && workbookSheets;
  if (sheetsOf) return sheetsOf(bytes).map((sheet) => withTimesDown(withHead({ file: name, ...sheet })));
  const encoding = detectEncoding(bytes);
  return textTables(
    name,
    (onRead) => decodeInChunks(bytes, encoding, onRead),
    (limit) => countLines(bytes, limit),
  );
}

/** The tables in a file, told by its content and not by its name. Empty sheets are left out. */
export function openTables(file: MeasurementFile): Table[] {
  return naming({ file: file.name }, () => {
    const tables = tablesIn(file);
    const filled = tables.filter((table) => table.head.length > 0);
    if (filled.length === 0) throw new InputError(say('import.empty'));
    return filled;
  });
}
