import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { stampOf, TIME_HEADING } from '../log/layout';
import { looksNumeric } from './decimal-mark';
import { filledCount, foldText } from './header-text';
import { cellText, HEAD_ROWS, type Cell, type Row, type Table } from './table';
import { parseStamp } from './timestamp';

const MAX_CELLS = 5_000_000;
const MOST_LABEL_COLUMNS = 4;
const PROBED_CELLS = 40;

const isStamp = (cell: Cell): boolean => parseStamp(cellText(cell)) !== undefined;

/** The column from which a row holds dates or times to its end; −1 where it does not. */
function firstStamp({ cells }: Row): number {
  const probed = cells.slice(0, PROBED_CELLS);
  const isTime = TIME_HEADING.test(foldText(cellText(cells[0])))
    ? (cell: Cell) => stampOf(cell) !== undefined
    : isStamp;
  const first = probed.findIndex(isTime);
  const rest = probed.slice(first).filter(cellText);
  const runs = rest.length >= 3 && rest.filter(isTime).length >= 0.75 * rest.length;
  return first >= 1 && first <= MOST_LABEL_COLUMNS && runs ? first : -1;
}

/** A log with its times across and its quantities down, turned upright. Any other table is left as it is. */
export function withTimesDown(table: Table): Table {
  const top = table.head.slice(0, 30).findIndex((row) => firstStamp(row) > 0);
  if (top < 0) return table;
  const times = table.head[top];
  const labels = firstStamp(times);
  const below = table.head.slice(top + 1).filter((row) => firstStamp(row) < 0);
  const isSeries = ({ cells }: Row): boolean =>
    cells.slice(labels, labels + PROBED_CELLS).some(looksNumeric) &&
    cells.slice(0, labels).some((cell) => /\p{L}/u.test(cellText(cell))) &&
    !cells.slice(0, PROBED_CELLS).some(isStamp);
  if (below.filter(isSeries).length <= below.length / 2) return table;

  const kept: Cell[][] = [];
  let count = 0;
  for (const row of table.rows()) {
    if (row.line < times.line || filledCount(row) < 2) continue;
    if ((count += Math.max(row.cells.length, times.cells.length)) > MAX_CELLS)
      throw new InputError(say('import.transposedTooLarge', { limit: MAX_CELLS }));
    kept.push(row.cells);
  }
  const width = kept.reduce((most, { length }) => Math.max(most, length), 0);
  const rows = Array.from({ length: Math.min(width, 2 * times.cells.length) }, (_, column) => ({
    line: column + 1,
    cells: kept.map((cells) => cells[column] ?? ''),
  })).filter(({ cells }) => cells.some(cellText));
  const delimiter = table.delimiter === ' ' ? '\t' : table.delimiter;
  return {
    file: table.file,
    sheet: table.sheet,
    delimiter,
    head: rows.slice(0, HEAD_ROWS),
    rows: () => rows,
  };
}
