import { say } from '../../messages/phrase';
import type { DroppedRows } from '../../project/measurement-schema';
import type { Inquiry } from '../inquiry';
import { isoTime } from '../tables/timestamp';
import { countDropped, dropCode, keepsRows } from './dropped-rows';
import type { MergedColumn, MergedLog } from './merge-tables';
import { percentile, typical } from './statistics';

const FULL_SCALES = [32_767, 32_768, 65_535, 2_147_483_647];
/** In a column that holds nothing else. */
const LEAST_LONE_CODE = 9000;
const MOST_CODES = 4;

/** All nines, a huge number, or a converter's full scale times a round transformer ratio. */
function looksLikeCode(value: number): boolean {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 999 && /^9\.999+0*e|^1\.0+e\+(\d\d|[7-9])/.test(size.toExponential(5))))
    return true;
  return (
    size > 99 &&
    FULL_SCALES.some((scale) => Math.abs(size / scale / Number((size / scale).toPrecision(2)) - 1) < 3e-7)
  );
}

/** Turns one numeric code into Infinity, if there is one: the column's largest value, far beyond its others. */
function markCode(values: Float32Array): boolean {
  let code = 0;
  for (const value of values) if (Math.abs(value) > code && Number.isFinite(value)) code = Math.abs(value);
  if (!looksLikeCode(code)) return false;
  const others = values.map((value) => (Math.abs(value) < code ? Math.abs(value) : NaN));
  const usual = percentile(others, 90);
  if (!(code > (Number.isNaN(usual) ? LEAST_LONE_CODE : 3 * usual))) return false;
  values.forEach((value, row) => Math.abs(value) === code && (values[row] = Infinity));
  return true;
}

/** Among magnitudes, one negative whole number, such as −1 or −999, stands for no value. */
function markNegativeCode(values: Float32Array): void {
  const code = values.find((value) => value < 0);
  if (code === undefined || !Number.isInteger(code) || values.some((value) => value < 0 && value !== code))
    return;
  if (typical(values.length, (row) => values[row]) >= 0)
    values.forEach((value, row) => value === code && (values[row] = Infinity));
}

function markCodes({ values, meaning }: MergedColumn): void {
  if (!/ower/.test(meaning?.quantity ?? '')) markNegativeCode(values);
  for (let found = 0; found < MOST_CODES && markCode(values);) found++;
  if (meaning?.quantity.endsWith('Factor') && typical(values.length, (row) => Math.abs(values[row])) <= 1)
    values.forEach((value, row) => Math.abs(value) > 2 && (values[row] = Infinity));
}

/** Leaves only real values in the columns, and gives the rows in which a mean was out of range. */
export function removeCodes({ columns, timesMs }: MergedLog, inquiry: Inquiry): Uint8Array {
  const overrange = new Uint8Array(timesMs.length);
  for (const column of columns) {
    const { values, meaning } = column;
    if (!meaning) continue;
    markCodes(column);
    const signed = /ower/.test(meaning.quantity);
    const rows: number[] = [];
    let negative = false;
    for (let row = 0; row < values.length; row++) {
      if (Math.abs(values[row]) === Infinity) values[rows[rows.push(row) - 1]] = NaN;
      else if (!signed && values[row] < 0) {
        values[row] = -values[row];
        negative = true;
      }
    }
    if (negative) inquiry.note(say('log.signedMagnitudes'));
    // One unconnected input must not cost the whole log.
    if (rows.length > values.length / 2) inquiry.note(say('log.mostlyOverrange', { column: column.header }));
    else if (meaning.statistic === 'avg') for (const row of rows) overrange[row] = 1;
  }
  return overrange;
}

function interruptedRows({ columns, timesMs }: MergedLog): Uint8Array {
  const interrupted = new Uint8Array(timesMs.length);
  for (const { meaning, values } of columns) {
    const isVoltage =
      meaning?.quantity === 'voltage' || (meaning?.quantity === 'voltageHarmonic' && meaning.order === 1);
    if (!isVoltage || meaning.statistic !== 'avg' || meaning.phase === 'n') continue;
    const usual = typical(values.length, (row) => values[row]);
    // An input that is left open reads a few volts of noise.
    if (usual < 20 && meaning.unit !== 'kV') continue;
    for (let row = 0; row < values.length; row++) if (values[row] < usual / 2) interrupted[row] = 1;
  }
  return interrupted;
}

/** For each row, 0 or the code of the first reason to make nothing from it. */
export function screenRows(
  log: MergedLog,
  overrange: Uint8Array,
  inquiry: Inquiry,
  dropped: DroppedRows[],
): Uint8Array {
  const flaggedCount = log.flagged.reduce((sum, flag) => sum + flag, 0);
  const dropsFlagged =
    flaggedCount > 0 && !keepsRows('flagged', say('log.flagged', { count: flaggedCount }), inquiry);
  const interrupted = interruptedRows(log);
  const measured = log.columns.filter(({ meaning }) => meaning);
  return Uint8Array.from(log.timesMs, (ms, row) => {
    const reason =
      (dropsFlagged && log.flagged[row] && 'flagged') ||
      (overrange[row] && 'overrange') ||
      (measured.every(({ values }) => Number.isNaN(values[row])) && 'noValue') ||
      (interrupted[row] && 'interruption');
    if (!reason) return 0;
    countDropped(dropped, reason, () => isoTime(ms));
    return dropCode(reason);
  });
}
