import { phrase, say } from '../../messages/phrase';
import { detectDecimalMark, parseLocaleNumber, type DecimalMark } from '../../text/locale-number';
import { labelled, type Inquiry } from '../inquiry';
import { HEAD_ROWS, type Cell, type Row, type Table } from './table';

const SAMPLE_CELLS = 20_000;
const UNIT_SUFFIX = /^(.*[\d)])\s*(%\s?[fr]?|[°º]|deg|rad|hz|[km]?(?:va?r?|w|a))$/i;
/** A prefix or a quadrant, as in `1,5k` and `0,92 ind`. */
const SUFFIX = /(?<=\d) ?[a-z]{1,4}$/i;

/** NaN where the cell holds no number. */
export const cellNumber = (cell: Cell | undefined, mark: DecimalMark): number =>
  typeof cell === 'number' ? cell : parseLocaleNumber(cell ?? '', mark);

/** `12,5 kW` as `12,5` and `kW`. The unit is empty where the cell ends in none. */
export function splitUnit(cell: Cell | undefined): { number: Cell; unit: string } {
  const match = typeof cell === 'string' && cell.length < 80 ? UNIT_SUFFIX.exec(cell.trim()) : null;
  return match ? { number: match[1], unit: match[2] } : { number: cell ?? '', unit: '' };
}

/** Under either decimal mark, with or without a unit. */
export function looksNumeric(cell: Cell | undefined): boolean {
  const { number } = splitUnit(cell);
  return !Number.isNaN(cellNumber(number, '.')) || !Number.isNaN(cellNumber(number, ','));
}

function* numberTexts(rows: Iterable<Row>, fromLine: number, limit: number): Generator<string> {
  let count = 0;
  for (const { line, cells } of rows) {
    if (line < fromLine) continue;
    for (const cell of cells)
      if (typeof cell === 'string' && /[.,]/.test(cell))
        yield String(splitUnit(cell).number).replace(SUFFIX, '');
    count += cells.length;
    if (count > limit) return;
  }
}

/** By the numbers from `fromLine` on. Asks where every one of them reads both ways. */
export function decimalMarkOf(table: Table, inquiry: Inquiry, fromLine = 0): DecimalMark {
  let evidence = detectDecimalMark(numberTexts(table.head, fromLine, SAMPLE_CELLS));
  if (!evidence.mark && table.delimiter !== undefined) {
    const rows = table.head.length < HEAD_ROWS ? table.head : table.rows();
    evidence = detectDecimalMark(numberTexts(rows, fromLine, Infinity));
  }
  const { mark, ambiguous } = evidence;
  if (mark || ambiguous === undefined) return mark ?? '.';
  // Whoever writes commas between the cells writes a decimal point.
  if (table.delimiter === ',' && !ambiguous.includes(',')) return '.';
  const answer = inquiry.ask({
    id: 'decimalMark',
    message: say('import.decimalMark', { example: ambiguous }),
    choices: labelled({
      point: phrase('decimalMark:decimalPoint1234'),
      comma: phrase('decimalMark:decimalComma1234'),
    }),
  });
  return answer === 'comma' ? ',' : '.';
}
