import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { grouped } from '../../numerics/grouped';
import { sumOf } from '../../numerics/lists';
import { remembered } from '../../numerics/remembered';
import type { Inquiry } from '../inquiry';
import type { Layout } from '../log/layout';
import { naming, withHead } from '../tables/open-tables';
import type { MeasurementFile, Row } from '../tables/table';
import { readTrends, type Trend } from './trends';

export { isPqdif } from './records';

/** Leaves each meaning to the series with the best claim to it. */
function settleClaims(trends: Trend[]): void {
  for (const rivals of grouped(trends, ({ claim }) => JSON.stringify(claim?.meaning ?? null)).values()) {
    const best = Math.min(...rivals.map(({ claim }) => claim?.rank ?? 0));
    for (const trend of rivals) if (trend.claim?.rank !== best) trend.claim = undefined;
  }
}

/** Series that were sampled at the same times make one table. */
function layoutOf(file: string, trends: Trend[]): Layout {
  const [{ parts }] = trends;
  const rowCount = sumOf(parts, ({ timesMs }) => timesMs.length);
  function* rows(onRead?: (share: number) => void): Generator<Row> {
    let line = 0;
    for (const [part, { timesMs }] of parts.entries()) {
      const columns = trends.map((trend) => trend.parts[part].values);
      for (let row = 0; row < timesMs.length; row++) {
        yield {
          line: ++line,
          cells: [timesMs[row], ...columns.map((values) => (Number.isNaN(values[row]) ? '' : values[row]))],
        };
        if (line % 1000 === 0) onRead?.(line / rowCount);
      }
    }
  }
  return {
    table: withHead({ file, rows, countRows: () => rowCount }),
    firstLine: 1,
    stampColumns: [0],
    headers: ['', ...trends.map(({ header }) => header)],
    meanings: [null, ...trends.map(({ claim }) => claim?.meaning ?? null)],
  };
}

/** The trends of a PQDIF file (IEEE 1159.3), as the tables of a log. */
export function pqdifLayouts({ name, bytes }: MeasurementFile, inquiry: Inquiry): Layout[] {
  return naming({ file: name }, () => {
    const { trends, events } = readTrends(bytes);
    if (trends.length === 0) throw new InputError(say('pqdif.noTrends'));
    if (events > 0) inquiry.note(say('pqdif.eventsLeftOut', { count: events }));
    settleClaims(trends);
    const markOf = remembered(
      (timesMs: Float64Array) =>
        `${timesMs.length} ${timesMs[0]} ${timesMs.reduce((sum, ms) => sum + ms - timesMs[0], 0)}`,
    );
    const tables = [
      ...grouped(trends, ({ parts }) => parts.map(({ timesMs }) => markOf(timesMs)).join()).values(),
    ];
    // Flicker has times of its own, which would only add empty rows.
    const used = tables.filter((table) => table.some(({ claim }) => claim));
    return (used.length > 0 ? used : tables).map((table) => layoutOf(name, table));
  });
}
