import { InputError } from '../../messages/input-error';
import type { DecimalMark } from '../../text/locale-number';
import { say } from '../../messages/phrase';
import type { Conventions } from '../angles/conventions';
import { correctSpectrum } from '../angles/correct-spectrum';
import { toNonlinearSpectrum } from '../angles/phasors';
import { choicesOf, type Inquiry } from '../inquiry';
import { UNIT_FACTORS } from '../log/column-meaning';
import { tidy } from '../log/statistics';
import type { SpectrumComponent, SpectrumReading } from '../reading';
import { cellNumber, decimalMarkOf, looksNumeric, splitUnit } from '../tables/decimal-mark';
import { foldText } from '../tables/header-text';
import { cellText, type Row } from '../tables/table';
import { chooseColumns, type SpectrumColumn, type NumberColumn, type PhaseColumns } from './spectrum-columns';
import { rescaled, scaleOf } from './spectrum-scale';
import { HIGHEST_ORDER, isSummary, MAINS_HZ, orderIn, type SpectrumTable } from './spectrum-table';

const BLANK = /^([-–—\s]*|n\/?[ad])$/i;

const isWhole = (order: number): boolean => Math.abs(order - Math.round(order)) <= 0.002 * Math.max(5, order);

/** The rows that have an order. A row of numbers whose order cannot be read is an error, unless it sums the others up. */
function orderedRows({ body, orderColumn, headers, table }: SpectrumTable, mark: DecimalMark): Row[] {
  return body.filter(({ line, cells }) => {
    const text = cellText(cells[orderColumn]);
    if (Number.isNaN(orderIn(cells[orderColumn], mark))) {
      const isRemark =
        !cells.some(looksNumeric) || /^\s*#/.test(cellText(cells[0])) || isSummary({ line, cells });
      if (isRemark) return false;
      throw new InputError(say('spectrum.badOrder', { line: String(line), text }));
    }
    if (table.delimiter && cells.slice(headers.length).some(cellText))
      throw new InputError(say('spectrum.extraCells', { line: String(line) }));
    return true;
  });
}

function ordersFromHertz(hertz: number[], frequencyHz: number | undefined, inquiry: Inquiry): number[] {
  const candidates = [...new Set([...MAINS_HZ, frequencyHz ?? MAINS_HZ[0]])].map((nominal) => {
    const actual = hertz.find((value) => Math.abs(value / nominal - 1) < 0.02) ?? nominal;
    const orders = hertz.map((value) => value / actual);
    return { nominal, orders, whole: orders.filter(isWhole).length };
  });
  const most = Math.max(...candidates.map(({ whole }) => whole));
  if (most < hertz.length / 2) throw new InputError(say('spectrum.fftTrace'));
  const fitting = candidates.filter(({ whole }) => whole === most);
  if (fitting.length === 1) return fitting[0].orders;
  const answer = inquiry.ask({
    id: 'mainsFrequency',
    message: say('spectrum.mainsFrequency'),
    choices: choicesOf(
      fitting.map(({ nominal }) => String(nominal)),
      (hertz) => `${hertz} Hz`,
    ),
    answer: frequencyHz === undefined ? undefined : String(frequencyHz),
  });
  return hertz.map((value) => value / Number(answer));
}

function numberColumns(
  { headers, orderColumn }: SpectrumTable,
  rows: Row[],
  mark: DecimalMark,
): NumberColumn[] {
  return headers.flatMap((header, column) => {
    const cells = rows.map((row) => splitUnit(row.cells[column]));
    const numeric = cells.filter(({ number }) => looksNumeric(number));
    const filled = cells.filter(({ number }) => !BLANK.test(cellText(number)));
    if (column === orderColumn || numeric.length === 0 || numeric.length < filled.length / 2) return [];
    const values = cells.map(({ number }) => cellNumber(number, mark));
    return { position: column + 1, header, cellUnit: numeric[numeric.length - 1].unit, values };
  });
}

/** NaN only where the cell is blank. */
function checkedValue(column: SpectrumColumn, rows: Row[], at: number): number {
  const { line, cells } = rows[at];
  const text = cellText(cells[column.position - 1]);
  const place = {
    line: String(line),
    column: column.header || `#${column.position}`,
    text: text.slice(0, 40),
  };
  const value = column.values[at];
  const { unit } = splitUnit(text);
  const otherUnit = unit !== '' && foldText(unit) !== foldText(column.cellUnit);
  if ((Number.isNaN(value) && !BLANK.test(text)) || otherUnit || Math.abs(value) > 1e12)
    throw new InputError(say('spectrum.badNumber', place));
  if (value < 0 && column.role !== 'angle' && column.role !== 'unused')
    throw new InputError(say('spectrum.negative', place));
  return value;
}

function componentsOf(
  { magnitude, angle }: PhaseColumns,
  rows: Row[],
  orders: number[],
  inquiry: Inquiry,
): SpectrumComponent[] {
  const components = orders.flatMap((written, at) => {
    const order = Math.round(written);
    if (!isWhole(written) || order < 1 || order > HIGHEST_ORDER) return [];
    const size = checkedValue(magnitude, rows, at) * UNIT_FACTORS[magnitude.unit ?? '1'];
    if (Number.isNaN(size)) inquiry.note(say('spectrum.blank', { order }));
    const angleDeg = angle ? checkedValue({ ...angle, role: 'angle' }, rows, at) : NaN;
    return size > 0 ? [{ order, magnitude: size, ...(!Number.isNaN(angleDeg) && { angleDeg }) }] : [];
  });
  return components.sort((a, b) => a.order - b.order);
}

function checkOrders(rows: Row[], orders: number[], inquiry: Inquiry): void {
  orders.forEach((order, at) => {
    const line = String(rows[at].line);
    if (order < 0) throw new InputError(say('spectrum.badOrder', { line, text: String(order) }));
    if (
      isWhole(order) &&
      orders.findIndex((other) => isWhole(other) && Math.round(other) === Math.round(order)) < at
    )
      throw new InputError(say('spectrum.repeated', { line, order: Math.round(order) }));
  });
  const count = orders.filter((order) => !isWhole(order) || order > HIGHEST_ORDER + 0.5).length;
  if (count > 0) inquiry.note(say('spectrum.leftOut', { count, highest: HIGHEST_ORDER }));
}

function conventionsOf({ magnitude, angle }: PhaseColumns): Conventions {
  const [size, turn] = [magnitude, angle].map((column) =>
    foldText(`${column?.header ?? ''} ${column?.cellUnit ?? ''}`),
  );
  return {
    angleUnit: /(^|[^a-z])rad/.test(turn) ? 'radians' : /°|deg|grau|grado/.test(turn) ? 'degrees' : undefined,
    reference: /(^|[^a-z])s[ei]n/.test(turn) ? 'sine' : undefined,
    amplitude: /peak|pico|crete|(^|[^a-z])pk/.test(size) ? 'peak' : undefined,
    percentBase: magnitude.unit === '%r' ? 'rms' : undefined,
  };
}

function withoutNoise<Part extends { angleDeg?: number }>(part: Part, size: keyof Part): Part {
  const { angleDeg } = part;
  return {
    ...part,
    [size]: tidy(part[size] as number, 12),
    ...(angleDeg !== undefined && { angleDeg: Number(angleDeg.toFixed(6)) + 0 }),
  };
}

export function readSpectrum(
  found: SpectrumTable,
  frequencyHz: number | undefined,
  inquiry: Inquiry,
): SpectrumReading {
  if (found.long || found.headers.some((header) => /(^|[^a-z])db/.test(foldText(header))))
    throw new InputError(say('spectrum.fftTrace'));
  const mark = decimalMarkOf(found.table, inquiry, found.body[0].line);
  const rows = orderedRows(found, mark);
  const kilo = /khz/i.test(found.headers[found.orderColumn]) ? 1000 : 1;
  const written = rows.map(({ cells }) => kilo * orderIn(cells[found.orderColumn], mark));
  const orders = found.inHertz ? ordersFromHertz(written, frequencyHz, inquiry) : written;
  checkOrders(rows, orders, inquiry);
  const columns = chooseColumns(numberColumns(found, rows, mark), inquiry);
  const [phases, voltages] = [columns.phases, columns.voltages].map((set) =>
    set.map((phase) => componentsOf(phase, rows, orders, inquiry)),
  );
  if (phases.some((components) => components.length === 0))
    throw new InputError(say('spectrum.noMagnitudes'));
  const [{ magnitude }] = columns.phases;
  const scale = scaleOf(magnitude, phases, inquiry);
  const unit =
    scale === 'perUnit' ? '%' : scale === 'mixed' ? (magnitude.signal === 'voltage' ? 'V' : 'A') : scale;
  if (unit !== '%' && phases.some(([first]) => first.order !== 1))
    throw new InputError(say('spectrum.noFundamental'));
  const corrected = correctSpectrum(
    {
      unit,
      phases: phases.map((phase) => rescaled(phase, scale)),
      voltages,
      ...conventionsOf(columns.phases[0]),
    },
    inquiry,
  );
  const whole = corrected.map((components) =>
    components[0].order === 1 ? components : [{ order: 1, magnitude: 100 }, ...components],
  );
  return {
    kind: 'spectrum',
    unit,
    ...(magnitude.signal && { signal: magnitude.signal }),
    phases: whole.map((components) => ({
      components: components.map((component) => withoutNoise(component, 'magnitude')),
      thdPercent: tidy(
        (100 * Math.hypot(...components.slice(1).map((part) => part.magnitude))) / components[0].magnitude,
        12,
      ),
    })),
    ...(whole.length === 1 && {
      spectrum: toNonlinearSpectrum(whole[0]).map((component) => withoutNoise(component, 'percent')),
    }),
    questions: inquiry.questions,
    notes: inquiry.notes,
  };
}
