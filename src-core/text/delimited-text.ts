import { InputError } from '../messages/input-error';
import { parseLocaleNumber } from './locale-number';
import { say } from '../messages/phrase';

/** A space stands for any run of blanks. */
export type Delimiter = '\t' | ';' | ',' | '|' | ' ';

export interface TextRow {
  /** From 1, where the row starts. */
  line: number;
  /** Unquoted, but not trimmed. */
  cells: string[];
}

const DELIMITERS: Delimiter[] = ['\t', ';', '|', ',', ' '];
const MAX_ROW_CHARACTERS = 2_000_000;
const SAMPLE_CHARACTERS = 500_000;
const SAMPLE_ROWS = 200;
/** Excel's way to name the separator, on the first line. */
const DECLARATION = /^"?sep=([\t;,|])"?[\t;,|]*(?=[\r\n]|$)/i;

/** Undefined while a quoted cell is still open: its text goes on in the next line. */
function splitQuoted(text: string, delimiter: Delimiter): string[] | undefined {
  const cells: string[] = [];
  const blanks = delimiter === ' ';
  for (let at = 0; at <= text.length;) {
    let start = at;
    while (text[start] === ' ' || (blanks && text[start] === '\t')) start++;
    if (blanks && start >= text.length) break;
    let quoted = '';
    if (text[start] === '=' && text[start + 1] === '"') start++;
    if (text[start] === '"') {
      let close = text.indexOf('"', start + 1);
      while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
      if (close < 0) return undefined;
      quoted = text.slice(start + 1, close).replaceAll('""', '"');
      start = close + 1;
    }
    let end = start;
    while (end < text.length && text[end] !== delimiter && !(blanks && text[end] === '\t')) end++;
    cells.push(quoted + text.slice(start, end));
    at = end + 1;
  }
  return cells;
}

function splitLine(text: string, delimiter: Delimiter): string[] | undefined {
  if (text.includes('"')) return splitQuoted(text, delimiter);
  return delimiter === ' ' ? text.trim().split(/[ \t]+/) : text.split(delimiter);
}

const tooLong = (line: number): InputError =>
  new InputError(say('table.rowTooLong', { line: String(line), limit: MAX_ROW_CHARACTERS }));

function* splitLines(chunks: Iterable<string>): Generator<string> {
  let rest = '';
  let count = 0;
  for (const chunk of chunks) {
    const text = rest + chunk;
    // A final CR may be half of a CRLF, or of the CRCRLF that a twice-converted file has.
    const held = /\r{1,2}$/.exec(text.slice(-2))?.[0] ?? '';
    const lines = text
      .slice(0, text.length - held.length)
      .split(text.includes('\r') ? /\r\r\n|\r\n|\r|\n/ : '\n');
    rest = lines.pop() + held;
    count += lines.length;
    yield* lines;
    if (rest.length > MAX_ROW_CHARACTERS) throw tooLong(count + 1);
  }
  // DOS ends a text file with 0x1A, and a logger that lost power leaves zeros.
  let end = rest.length;
  while (end > 0 && '\r\x1a\0'.includes(rest[end - 1])) end--;
  if (end > 0) yield rest.slice(0, end);
}

/** Rows one at a time from text in pieces, so that a long file is never held twice. Blank rows are left out. */
export function* splitRows(chunks: Iterable<string>, delimiter: Delimiter): Generator<TextRow> {
  let line = 0;
  let open: { line: number; text: string } | undefined;
  for (const text of splitLines(chunks)) {
    line++;
    if (line === 1 && DECLARATION.test(text)) continue;
    const row = open ? { line: open.line, text: `${open.text}\n${text}` } : { line, text };
    if (row.text.length > MAX_ROW_CHARACTERS) throw tooLong(row.line);
    const cells =
      open && !text.replaceAll('""', '').includes('"') ? undefined : splitLine(row.text, delimiter);
    open = cells ? undefined : row;
    if (cells?.some((cell) => cell.trim() !== '')) yield { line: row.line, cells };
  }
  if (open) throw new InputError(say('table.openQuote', { line: String(open.line) }));
}

function sampleRows(text: string, delimiter: Delimiter): string[][] {
  const rows: string[][] = [];
  try {
    for (const { cells } of splitRows([text], delimiter)) if (rows.push(cells) >= SAMPLE_ROWS) break;
  } catch (error) {
    // The sample may end inside a quoted cell.
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}

const isNumber = (cell: string): boolean =>
  !Number.isNaN(parseLocaleNumber(cell, '.')) || !Number.isNaN(parseLocaleNumber(cell, ','));

/** The share of the rows that it splits, less where the pieces still hold a stronger delimiter. */
function score(rows: string[][], delimiter: Delimiter): number {
  const stronger = DELIMITERS.slice(0, Math.min(2, DELIMITERS.indexOf(delimiter)));
  const split = rows.filter(
    (cells) =>
      cells.length > 1 && !cells.some((cell) => stronger.some((other) => cell.trim().includes(other))),
  );
  // Padding after a comma is no column of its own: `1,\t2` has commas between its cells.
  const clean = split.filter(
    (cells) => delimiter === ',' || !cells.slice(0, -1).every((cell) => /[,;]$/.test(cell)),
  );
  // Numbers apart by blanks, as in `5 20,5`, are columns that a decimal comma only seems to part.
  const whole = clean.filter(
    (cells) =>
      delimiter !== ',' ||
      !cells.some(
        (cell) =>
          /\d[ \t]+[-+]?\d/.test(cell) &&
          cell
            .trim()
            .split(/[ \t]+/)
            .every(isNumber),
      ),
  );
  return whole.length / Math.max(1, rows.length);
}

/** From the start of a text. A tab or a semicolon wins over a comma, which may be the decimal mark. */
export function detectDelimiter(text: string): Delimiter {
  const declared = DECLARATION.exec(text.slice(0, 5000));
  if (declared) return declared[1] as Delimiter;
  const head = text.slice(0, SAMPLE_CHARACTERS);
  const scores = DELIMITERS.map((delimiter) => score(sampleRows(head, delimiter), delimiter));
  const best = Math.max(...scores);
  return best === 0 ? ',' : DELIMITERS[scores.findIndex((share) => share >= 0.5 * best)];
}

/** A small table, pasted or read whole, with its cells trimmed. Numbers: see `detectDecimalMark`. */
export function parseDelimited(text: string): { delimiter: Delimiter; rows: TextRow[] } {
  const plain = text.replace(/^\uFEFF/, '');
  const delimiter = detectDelimiter(plain);
  const rows = [...splitRows([plain], delimiter)];
  return {
    delimiter,
    rows: rows.map(({ line, cells }) => ({ line, cells: cells.map((cell) => cell.trim()) })),
  };
}
