import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { looksNumeric } from '../tables/decimal-mark';
import { filledCount } from '../tables/header-text';
import { cellText, type Row } from '../tables/table';
import { stampOf, type Layout } from './layout';
import { readHeaders } from './read-header';

/** A second clock may give the moment of a maximum within the row’s interval. */
const CLOCK_SLACK_MS = 900_000;

const wording = ({ cells }: Row): string => cells.map(cellText).join('\t').trimEnd();

/** Refuses a second table below the first, or beside it, whose values would be read under the wrong names or times. */
export function secondTableGuard({ table, firstLine, headers, stampColumns }: Layout): {
  remark(row: Row): void;
  data(row: Row): void;
} {
  const known = new Set(table.head.filter(({ line }) => line < firstLine).map(wording));
  const clock = stampColumns[stampColumns.length - 1];
  const otherClocks = headers.flatMap((header, column) =>
    column > clock && header !== '' && header === headers[clock] ? [column] : [],
  );
  let headerLine: number | undefined;
  return {
    remark(row) {
      const isWide = filledCount(row) > 1 && !row.cells.some(looksNumeric);
      if (headerLine || !isWide || known.has(wording(row))) return;
      const named = readHeaders(row.cells.map(cellText)).filter(Boolean).length;
      if (named > 0 && named >= (filledCount(row) - 2) / 2) headerLine = row.line;
    },
    data({ line, cells }) {
      if (headerLine) throw new InputError(say('log.secondTable', { line: String(headerLine) }));
      const timeMs = (column: number): number => stampOf(cells[column])?.timeMs ?? NaN;
      const apart = otherClocks.find(
        (column) =>
          cells[column] !== cells[clock] && Math.abs(timeMs(column) - timeMs(clock)) > CLOCK_SLACK_MS,
      );
      if (apart)
        throw new InputError(say('log.secondClock', { line: String(line), column: String(apart + 1) }));
    },
  };
}
