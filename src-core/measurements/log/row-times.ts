import { phrase, say } from '../../messages/phrase';
import type { Inquiry } from '../inquiry';
import { DATE_ORDERS, DAY_MS } from '../tables/timestamp';
import type { ScannedTable } from './scan-table';

/** A Monday, for a log that gives no date. */
const UNDATED_START_MS = Date.UTC(2001, 0, 1);

/** The pairs of dates that are one day apart. A log runs from day to day, not from month to month. */
function consecutiveDays(daysMs: number[]): number {
  const days = new Set(daysMs);
  return [...days].filter((ms) => days.has(ms + DAY_MS)).length;
}

/** The index in `DATE_ORDERS` by which every table's dates are read. */
function chooseDateOrder(tables: ScannedTable[], inquiry: Inquiry): number {
  const doubtful = tables.map((table) =>
    [...new Set(table.days)].filter(
      (day): day is number[] => day !== undefined && !day.every((ms) => ms === day[0]),
    ),
  );
  const dates = doubtful.flat();
  const readings = DATE_ORDERS.map((value, index) => {
    const daysMs = dates.map((date) => date[index]).filter((ms) => !Number.isNaN(ms));
    return { value, index, daysMs, consecutive: consecutiveDays(daysMs) };
  });
  const mostValid = Math.max(...readings.map(({ daysMs }) => daysMs.length));
  const possible = readings.filter(({ daysMs }) => daysMs.length === mostValid);
  if (possible.every(({ daysMs }) => daysMs.every((ms, at) => ms === possible[0].daysMs[at])))
    return possible[0].index;
  const example = tables[doubtful.findIndex((found) => found.length > 0)].dateExample;
  const running = possible.filter(({ consecutive }) => consecutive > 0);
  // Nobody writes the month first with points between the numbers.
  const dotted = possible.length === 2 && /^\d+\.\d+\.\d{4}/.test(example);
  const answer = inquiry.ask({
    id: 'dateOrder',
    message: say('log.dateOrder', { example }),
    choices: possible.map(({ value }) => ({ value, label: phrase(`order:${value}`) })),
    answer: running.length === 1 ? running[0].value : dotted ? 'dmy' : undefined,
    once: running.length === 1,
  });
  return DATE_ORDERS.indexOf(answer);
}

/** With no dates, a clock that goes back by hours has passed midnight. */
function undatedTimes(timesOfDayMs: number[]): Float64Array {
  let dayMs = UNDATED_START_MS;
  return Float64Array.from(timesOfDayMs, (timeMs, row) => {
    if (timeMs < timesOfDayMs[row - 1] - DAY_MS / 2) dayMs += DAY_MS;
    return dayMs + timeMs;
  });
}

/** For each table, the time of each row; NaN where its date is no date. */
export function rowTimes(tables: ScannedTable[], inquiry: Inquiry): Float64Array[] {
  const order = chooseDateOrder(tables, inquiry);
  return tables.map(({ days, timesOfDayMs }) => {
    if (days.some(Boolean))
      return Float64Array.from(timesOfDayMs, (timeMs, row) => (days[row]?.[order] ?? NaN) + timeMs);
    inquiry.note(say('log.undated'));
    return undatedTimes(timesOfDayMs);
  });
}
