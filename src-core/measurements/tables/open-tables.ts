import { detectDelimiter, splitRows } from '../../text/delimited-text';
import { InputError } from '../../messages/input-error';
import { decodeInChunks, detectEncoding } from '../../text/legacy-text';
import { say } from './phrases';
import { HEAD_ROWS, type MeasurementFile, type Row, type Table } from './table';
import { workbookSheets } from './workbook';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLE = [0xd0, 0xcf, 0x11, 0xe0];

const startsWith = (bytes: Uint8Array, signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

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

function withHead(table: Omit<Table, 'head'>): Table {
  const head: Row[] = [];
  for (const row of table.rows()) if (head.push(row) >= HEAD_ROWS) break;
  return { ...table, head };
}

export function textTable(
  file: string,
  chunks: (onRead?: (share: number) => void) => Iterable<string>,
): Table {
  const [start = ''] = chunks();
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(start.slice(0, 200)))
    throw new InputError(say('import.markup'));
  const controls = [...start.slice(0, 2000)].filter((character) => character < '\t').length;
  if (controls > 20) throw new InputError(say('import.binary'));
  const delimiter = detectDelimiter(start);
  return withHead({ file, delimiter, rows: (onRead) => splitRows(chunks(onRead), delimiter) });
}

function countLines(bytes: Uint8Array): number {
  const lineEnd = bytes.includes(0x0a) ? 0x0a : 0x0d;
  let count = 0;
  for (let at = bytes.indexOf(lineEnd); at >= 0; at = bytes.indexOf(lineEnd, at + 1)) count++;
  return count;
}

/** The tables in a file, told by its content and not by its name. Empty sheets are left out. */
export function openTables({ name, bytes }: MeasurementFile): Table[] {
  return naming({ file: name }, () => {
    if (startsWith(bytes, OLE)) throw new InputError(say('import.oldWorkbook'));
    const encoding = detectEncoding(bytes);
    const tables = startsWith(bytes, ZIP)
      ? workbookSheets(bytes).map((sheet) => withHead({ file: name, ...sheet }))
      : [
          {
            ...textTable(name, (onRead) => decodeInChunks(bytes, encoding, onRead)),
            countLines: () => countLines(bytes),
          },
        ];
    const filled = tables.filter((table) => table.head.length > 0);
    if (filled.length === 0) throw new InputError(say('import.empty'));
    return filled;
  });
}
