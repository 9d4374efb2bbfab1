import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import type { Inquiry } from '../inquiry';
import { cellNumber, decimalMarkOf, looksNumeric } from '../tables/decimal-mark';
import { cellText, type Row, type Table } from '../tables/table';
import { identifyChannel } from './channel-names';
import { ColumnStore } from './column-store';
import type { Channel, Recording } from './recording';
import { inPlainUnits } from './scope/cell-units';
import { findLayout, type Layout } from './scope/layout';
import { axisStep, columnNumbers, fftEvidence, findTimeAxis, statesSampling } from './scope/time-axis';
import { sampleClockColumn, SLOWEST_STEP_S } from './scope/sample-clock';
import { evenlySampled } from './timing';

interface Capture {
  file: string;
  timesS: Float64Array;
  channels: Channel[];
  timeUnitStated: boolean;
}

/** More rows than a table of harmonics has. */
const LONG_ROWS = 150;
/** Spreadsheets count days, and computers seconds, from long ago. */
const CALENDAR_NUMBERS = 20_000;
/** Oscilloscopes write 9.9E+37 for a sample off the screen. */
const OVERRANGE = 1e18;
const CLOCK_OR_DATE = /\d:\d\d|\d[/.-]\d+[/.-]\d/;

/** A row whose cells are all whole numbers, some of them spelt as only the decimals of a number are. */
function splitDecimalsIn(table: Table, layout: Layout): Row | undefined {
  const cellsOf = (row: Row): string[] => layout.columns.map((column) => cellText(row.cells[column]));
  const whole = layout.rows.every((row) =>
    cellsOf(row).every((cell) => /^[-+]?\d*(e[-+]?\d+)?$/i.test(cell)),
  );
  if (table.delimiter !== ',' || !whole || layout.columns.length < 4) return undefined;
  return layout.rows.find((row) => /^(0\d|\d+e)/i.test(cellsOf(row)[1]) && /^-?\d$/.test(cellsOf(row)[0]));
}

/** True too for an FFT trace, which `readScopeTables` refuses by name. */
export function looksLikeWaveform(written: Table): boolean {
  const { table, units } = inPlainUnits(written);
  const layout = findLayout(table, units);
  if (!layout) return false;
  if (sampleClockColumn(written) >= 0) return true;
  const { rows } = layout;
  if (rows.at(-1)?.cells.some((cell) => !looksNumeric(cell) && CLOCK_OR_DATE.test(cellText(cell))))
    return false;
  if (fftEvidence(layout) !== undefined) return rows.length >= LONG_ROWS && layout.columns.length <= 4;
  if (statesSampling(layout) || (rows.length >= LONG_ROWS && splitDecimalsIn(table, layout))) return true;
  const axis = findTimeAxis(layout);
  if (axis?.column === undefined) return false;
  const step = axisStep(layout, axis.column) ?? Infinity;
  if (axis.seconds !== undefined && step * axis.seconds < SLOWEST_STEP_S) return true;
  const [start] = columnNumbers(layout, axis.column);
  if (start > CALENDAR_NUMBERS) return false;
  if (step < SLOWEST_STEP_S) return true;
  // The times may be in another unit, or wrong. A table of harmonics has a column that is never negative.
  const swings = (column: number): boolean => {
    const values = columnNumbers(layout, column);
    return values.some((value) => value < 0) && values.some((value) => value > 0);
  };
  const ofOrders = /^(ord|harm|rang|h$)/i.test(layout.heading(axis.column).name);
  return axis.signals.every(swings) || (rows.length >= LONG_ROWS && !ofOrders);
}

function readCapture(written: Table, inquiry: Inquiry, onRead?: (share: number) => void): Capture {
  const { table, units } = inPlainUnits(written);
  const { file } = table;
  const layout = findLayout(table, units);
  const evidence = layout && fftEvidence(layout);
  if (evidence) throw new InputError(say('scope.fftTrace', { file, evidence }));
  const split = layout && splitDecimalsIn(table, layout);
  if (split) throw new InputError(say('scope.splitDecimals', { file, line: String(split.line) }));
  const axis = layout && findTimeAxis(layout);
  if (!layout || !axis) throw new InputError(say('scope.notWaveform', { file }));

  const firstLine = layout.rows[0].line;
  const mark = decimalMarkOf(table, inquiry, firstLine);
  const widest = Math.max(...layout.rows.slice(-20).map(({ cells }) => cells.findLastIndex(looksNumeric)));
  const store = new ColumnStore(2, axis.signals.length);
  const skipped: number[] = [];
  for (const { line, cells } of table.rows(onRead)) {
    if (line < firstLine) continue;
    const time = axis.column === undefined ? store.count : cellNumber(cells[axis.column], mark);
    const values = axis.signals.map((column) => {
      const value = cellNumber(cells[column], mark);
      return Math.abs(value) < OVERRANGE ? value : NaN;
    });
    // A stray separator shifts every cell after it.
    const shifted = cells.length > widest + 1 && looksNumeric(cells[widest + 1]) && store.count > 30;
    if (!(Math.abs(time) < OVERRANGE) || shifted) skipped.push(line);
    else store.push([time * (axis.seconds ?? 1), line, ...values]);
  }
  const { axes, values } = store.columns();
  const [timesS, lines] = axes;
  const among = skipped.filter((line) => line < (lines.at(-1) ?? Infinity));
  if (among.length > 0)
    inquiry.note(say('scope.linesSkipped', { count: among.length, line: String(among[0]) }));
  if (timesS[0] > (timesS.at(-1) ?? 0)) for (const column of [...axes, ...values]) column.reverse();
  const back = timesS.findIndex((time, at) => time < timesS[at - 1]);
  if (back > 0) throw new InputError(say('scope.timeGoesBack', { file, line: String(lines[back]) }));

  const channels = axis.signals.map((column, index): Channel => {
    const heading = layout.heading(column);
    const name = heading.name || layout.setting(/^(source|signal|trace ?name)$/i, column) || `#${column + 1}`;
    const written = /^value$/i.test(heading.unit) ? '' : heading.unit;
    const unit = written || layout.setting(/^(v|y|vert(ical)?)[ _]?units?$/i, column) || '';
    const { factor, ...identity } = identifyChannel(name, unit.replace(/^CH\d: ?/i, ''));
    const own = factor === 1 ? values[index] : values[index].map((value) => value * factor);
    return { ...identity, values: own, primaryRatio: 1, skewS: 0 };
  });
  return { file, timesS, channels, timeUnitStated: axis.seconds !== undefined };
}

/** One capture: a table, or one table for each channel. `onRead` is told the share read so far. */
export function readScopeTables(
  tables: Table[],
  inquiry: Inquiry,
  onRead?: (share: number) => void,
): Recording {
  const captures = tables.map((table, at) =>
    readCapture(table, inquiry, (share) => onRead?.((at + share) / tables.length)),
  );
  const [{ file, timesS, timeUnitStated }] = captures;
  const slackS = ((timesS.at(-1) ?? 0) - timesS[0]) / timesS.length / 2;
  const other = captures.find(
    (capture) =>
      capture.timesS.length !== timesS.length ||
      capture.timesS.some((time, at) => Math.abs(time - timesS[at]) > slackS),
  );
  if (other) throw new InputError(say('scope.otherCapture', { file, other: other.file }));
  const channels = captures.flatMap((capture) => capture.channels);
  return { samples: timesS.length, ...evenlySampled(timesS, channels, inquiry), timeUnitStated };
}
