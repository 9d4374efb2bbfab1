import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { sumOf } from '../../numerics/lists';
import type { DroppedRows } from '../../project/measurement-schema';
import type { Inquiry } from '../inquiry';
import { isoTime } from '../tables/timestamp';
import { countDropped, keepsRows, placeOf } from './dropped-rows';
import { valueAt, type ScannedColumn, type ScannedTable } from './scan-table';
import { median } from './statistics';

export type MergedColumn = Omit<ScannedColumn, 'index'> & { sheet?: string; values: Float32Array };

export interface MergedLog {
  timesMs: Float64Array;
  intervalS: number;
  columns: MergedColumn[];
  flagged: Uint8Array;
}

/** The 10-minute rows of the hour that comes twice when clocks go back. */
const MOST_RIVALS = 6;

/** The usual step between distinct times, without the jitter of the analyser's clock. */
function usualStepMs(timesMs: Float64Array): number {
  const sorted = timesMs.toSorted();
  const stepMs = median(sorted.subarray(1).map((ms, at) => ms - sorted[at] || NaN));
  return stepMs > 2500 ? Math.round(stepMs / 1000) * 1000 : stepMs;
}

/** Every dated row of every table in order of time, as columns: a log may have millions. */
interface Timeline {
  timesMs: Float64Array;
  tables: Uint32Array;
  rows: Uint32Array;
}

function timelineOf(times: Float64Array[]): Timeline {
  const most = sumOf(times, ({ length }) => length);
  const all = { timesMs: new Float64Array(most), tables: new Uint32Array(most), rows: new Uint32Array(most) };
  let count = 0;
  times.forEach((timesMs, table) =>
    timesMs.forEach((ms, row) => {
      if (Number.isNaN(ms)) return;
      all.timesMs[count] = ms;
      all.tables[count] = table;
      all.rows[count++] = row;
    }),
  );
  const order = new Uint32Array(count).map((_, at) => at);
  if (all.timesMs.some((ms, at) => at < count && ms < all.timesMs[at - 1]))
    order.sort((a, b) => all.timesMs[a] - all.timesMs[b] || a - b);
  return {
    timesMs: new Float64Array(count).map((_, at) => all.timesMs[order[at]]),
    tables: order.map((at) => all.tables[at]),
    rows: order.map((at) => all.rows[at]),
  };
}

/** Where each moment starts in the timeline, and the end. Sheets of one recording may stamp it a little apart. */
function momentStarts({ timesMs }: Timeline, times: Float64Array[], isLong: boolean): number[] {
  const stepMs = times.length > 1 ? Math.min(...times.map((own) => usualStepMs(own) || Infinity)) : 0;
  // A logger that writes a row for each phase may poll them in turn, over much of its interval.
  const slackMs = isLong && stepMs < Infinity ? 0.75 * stepMs : Math.min(2000, stepMs / 4);
  const starts: number[] = [];
  timesMs.forEach((ms, at) => {
    if (at === 0 || ms - timesMs[starts[starts.length - 1]] > slackMs) starts.push(at);
  });
  starts.push(timesMs.length);
  return starts;
}

/** Marks the moments that have under half of the columns that the fullest one has. */
function partialMoments(tables: ScannedTable[], timeline: Timeline, starts: number[]): Uint8Array {
  if (tables.length === 1) return new Uint8Array(starts.length - 1);
  const known = new Map<string, number>();
  const widths = new Uint32Array(starts.length - 1).map((_, moment) => {
    const present = timeline.tables.subarray(starts[moment], starts[moment + 1]);
    const name = present.join();
    const width =
      known.get(name) ??
      new Set([...new Set(present)].flatMap((table) => tables[table].kept.map(({ key }) => key))).size;
    known.set(name, width);
    return width;
  });
  const widest = widths.reduce((a, b) => Math.max(a, b), 0);
  return Uint8Array.from(widths, (width) => +(width < widest / 2));
}

const isCopy = (table: ScannedTable, row: number, other: number): boolean =>
  table.kept.length > 0 &&
  table.kept.every((_, column) => Object.is(valueAt(table, row, column), valueAt(table, other, column)));

/** For each table, the row of the log that each of its rows becomes; −1 for none. */
function alignRows(
  tables: ScannedTable[],
  times: Float64Array[],
  dropped: DroppedRows[],
  inquiry: Inquiry,
): { timesMs: Float64Array; targets: Int32Array[] } {
  times.forEach((own, table) =>
    own.forEach(
      (ms, row) =>
        Number.isNaN(ms) &&
        countDropped(dropped, 'noTime', () => placeOf(tables[table].sheet, tables[table].lines[row])),
    ),
  );
  const timeline = timelineOf(times);
  const starts = momentStarts(
    timeline,
    times,
    tables.every(({ meter }) => meter !== undefined),
  );
  const partial = partialMoments(tables, timeline, starts);
  const count = partial.reduce((sum, flag) => sum + flag, 0);
  const dropsPartial = count > 0 && !keepsRows('partialRows', say('log.partialRows', { count }), inquiry);
  const targets = times.map(({ length }) => new Int32Array(length).fill(-1));
  const lastTarget = tables.map(() => -1);
  const lastRow = tables.map(() => -1);
  const rivals = { count: 0, line: '' };
  const timesMs: number[] = [];
  partial.forEach((isPartial, moment) => {
    const ms = timeline.timesMs[starts[moment]];
    if (isPartial && dropsPartial) return countDropped(dropped, 'incomplete', () => isoTime(ms));
    const target = timesMs.push(ms) - 1;
    for (let at = starts[moment]; at < starts[moment + 1]; at++) {
      const table = timeline.tables[at];
      const row = timeline.rows[at];
      if (lastTarget[table] !== target) {
        targets[table][row] = lastTarget[table] = target;
        lastRow[table] = row;
        continue;
      }
      countDropped(dropped, 'duplicate', () => isoTime(ms));
      if (!isCopy(tables[table], row, lastRow[table]) && rivals.count++ === 0)
        rivals.line = placeOf(tables[table].sheet, tables[table].lines[row]);
    }
  });
  if (rivals.count > Math.max(MOST_RIVALS, timesMs.length / 2))
    throw new InputError(say('log.sharedTimes', rivals));
  return { timesMs: Float64Array.from(timesMs), targets };
}

/** Files may overlap where one ends and the next begins, but not disagree throughout. */
function fillColumn(merged: MergedColumn, table: ScannedTable, column: number, targets: Int32Array): void {
  const { values } = merged;
  let clashes = 0;
  for (let row = 0; row < targets.length; row++) {
    const target = targets[row];
    if (target < 0) continue;
    const value = valueAt(table, row, column);
    if (Number.isNaN(values[target])) values[target] = value;
    else if (Math.abs(value - values[target]) > 0.01 * Math.abs(value)) clashes++;
  }
  if (clashes > Math.max(1, targets.length / 2))
    throw new InputError(say('log.clash', { column: merged.header }));
}

/** One time axis for every file and sheet. Columns of one name follow each other in time; others stand side by side. */
export function mergeTables(
  tables: ScannedTable[],
  times: Float64Array[],
  dropped: DroppedRows[],
  inquiry: Inquiry,
): MergedLog {
  const { timesMs, targets } = alignRows(tables, times, dropped, inquiry);
  const columns = new Map<string, MergedColumn>();
  const flagged = new Uint8Array(timesMs.length);
  tables.forEach((table, at) => {
    for (const { key, header, meaning, byHand, example } of table.columns) {
      if (columns.has(key)) continue;
      const values = new Float32Array(meaning ? timesMs.length : 0).fill(NaN);
      columns.set(key, { key, header, sheet: table.sheet, meaning, byHand, example, values });
    }
    table.kept.forEach(({ key }, column) => {
      const merged = columns.get(key);
      if (merged?.meaning) fillColumn(merged, table, column, targets[at]);
    });
    for (const row of table.flaggedRows) if (targets[at][row] >= 0) flagged[targets[at][row]] = 1;
    table.blocks = [];
  });
  return { timesMs, intervalS: usualStepMs(timesMs) / 1000 || 600, columns: [...columns.values()], flagged };
}
