import { cellNumber, looksNumeric, splitUnit } from '../tables/decimal-mark';
import { composeHeaders, filledCount, foldText, unitOf } from '../tables/header-text';
import { isYellow, PHASE_HEADING, phaseLabel, phaseLabelAmong } from '../tables/phase-label';
import { cellText, HEAD_ROWS, type Cell, type Row, type Table } from '../tables/table';

/** Where a spectrum's parts lie in a table, turned if its orders ran across. */
export interface SpectrumTable {
  table: Table;
  /** Empty texts where there is no header. */
  headers: string[];
  /** From the first row with an order to the end. */
  body: Row[];
  orderColumn: number;
  inHertz: boolean;
  /** It goes on past the rows that were looked at, as no table of harmonics does. */
  long: boolean;
}

export const HIGHEST_ORDER = 100;
export const MAINS_HZ = [50, 60];

export const ORDER_HEADING =
  /^\W*(h|n|k|no|num|#|((no|n°|num\w*)\W+(d[aeo]l? )?)?(order|ordem|orden|ordre|ordnung|rang|harm\w*|armonic\w*)(\W+(d[aeo']l? ?)?(order|ordem|orden|number|no|num\w*|harm\w*|armonic\w*))?)\W*([[(]\W*(h|n|pu)?\W*)?$/;
const FREQUENCY_HEADING = /^\W*(f|freq\w*|frec\w*)([^a-z]|$)|^[^%]*\bk?hz\b\W*$/;
const ORDER_LABEL =
  /^(?:h|harm\w*|n|i)?\W{0,2}?(\d+)\s?(?:st|nd|rd|th|°|a|o|e|eme|er|h)?\.?(?: ?(?:harm\w*|\(?fund\w*\)?))?:?$/;

const SUMMARY = /^\W*(thd|dht|dtt|tdh|tdd|tot|sum|soma|suma|gesamt|overall|global|t?rms|k\W?fa|fa[ct]\w* k)/;

/** A row that sums the orders up. */
export const isSummary = ({ cells }: Row): boolean =>
  cells.some((cell) => SUMMARY.test(foldText(cellText(cell))));

/** The number in a cell of the first column: `5`, `H5`, `5th`, `250 Hz` or `Fundamental`. NaN where there is none. */
export function orderIn(cell: Cell | undefined, mark: '.' | ','): number {
  const { number, unit } = splitUnit(cell);
  const plain = cellNumber(/^(hz)?$/i.test(unit) ? number : '', mark);
  if (!Number.isNaN(plain)) return plain;
  const text = foldText(cellText(cell));
  if (/^(dc|cc)$/.test(text)) return 0;
  return /^f[uo]nd\w*\.?$/.test(text) ? 1 : Number(ORDER_LABEL.exec(text)?.[1] ?? NaN);
}

function anyOrderIn(cell: Cell | undefined): number {
  const withPoint = orderIn(cell, '.');
  const withComma = orderIn(cell, ',');
  return Number.isNaN(withPoint) || withComma < withPoint ? withComma : withPoint;
}

/** A data sheet prints the orders along its first row. */
function upright(rows: Row[]): Row[] {
  const start = rows.findIndex(({ cells }) => {
    const orders = cells.slice(1).filter(cellText).map(anyOrderIn);
    const label = foldText(cellText(cells[0]));
    const rising = orders.every(
      (order, at) => Number.isInteger(order) && order <= HIGHEST_ORDER && !(order <= orders[at - 1]),
    );
    return (
      rising &&
      orders.length >= 3 &&
      (ORDER_HEADING.test(label) || (orders.length >= 4 && !(anyOrderIn(cells[0]) >= orders[0])))
    );
  });
  const across = rows.slice(start);
  if (
    start < 0 ||
    across.length < 2 ||
    across.length > 8 ||
    rows.slice(0, start).some(({ cells }) => cells.filter(looksNumeric).length > 1)
  )
    return rows;
  return across[0].cells.map((_, column) => ({
    line: across[0].line,
    cells: across.map(({ cells }) => cells[column] ?? ''),
  }));
}

const isUnitRow = ({ cells }: Row): boolean =>
  cells
    .map(cellText)
    .every(
      (text) => unitOf(text) !== undefined || /^\W*(deg\w*|grau?s|grados|rad|pu)?\W*$/.test(foldText(text)),
    );

function headersAbove(rows: Row[], width: number): string[] {
  const units = rows.length > 1 && isUnitRow(rows[rows.length - 1]) ? rows[rows.length - 1] : undefined;
  const names = rows.filter((row) => row !== units);
  const own = composeHeaders(names.slice(-1), width, units);
  const filled = own.filter(Boolean);
  const needsGroups = new Set(filled).size < filled.length || own[0] === '';
  return needsGroups ? composeHeaders(names.slice(-2), width, units) : own;
}

/** A printed table may go on to the right, under the same headers again: those parts are put below the first. */
function stacked(found: SpectrumTable): SpectrumTable {
  const { headers, body, orderColumn } = found;
  const width = headers.indexOf(headers[orderColumn], orderColumn + 1) - orderColumn;
  const continues =
    headers[orderColumn] !== '' &&
    width > 1 &&
    headers.every((header, column) => header === headers[column % width]) &&
    anyOrderIn(body[0].cells[orderColumn + width]) > anyOrderIn(body[0].cells[orderColumn]);
  if (!continues) return found;
  const parts = Array.from({ length: Math.ceil(headers.length / width) }, (_, part) =>
    body.map(({ line, cells }) => ({ line, cells: cells.slice(part * width, (part + 1) * width) })),
  );
  return { ...found, headers: headers.slice(0, width), body: parts.flat() };
}

/** Phases that run down, named in a column or in a row above each, are put side by side. */
function sideBySide(found: SpectrumTable, before: Row[]): SpectrumTable {
  const { headers, body, orderColumn } = found;
  const hasOrder = ({ cells }: Row): boolean => !Number.isNaN(anyOrderIn(cells[orderColumn]));
  const phaseColumn = headers.findIndex((header, column) => {
    const cells = body
      .filter(hasOrder)
      .map((row) => row.cells[column])
      .filter(cellText);
    const isNamed = PHASE_HEADING.test(foldText(header)) || !cells.some(looksNumeric);
    return column !== orderColumn && isNamed && cells.length > 0 && cells.every(phaseLabel);
  });
  const nameIn = (row: Row): Cell | undefined =>
    filledCount(row) === 1
      ? row.cells.find((cell) => !looksNumeric(cell) && phaseLabel(cell))
      : hasOrder(row)
        ? row.cells[phaseColumn]
        : undefined;
  const hasYellow = body.map(nameIn).some(isYellow);
  const phases = new Map<string | undefined, Map<number, Row>>();
  let phase = phaseLabelAmong(
    before
      .filter((row) => filledCount(row) === 1)
      .map(nameIn)
      .findLast(Boolean),
    hasYellow,
  );
  for (const row of body) {
    phase = phaseLabelAmong(nameIn(row), hasYellow) ?? phase;
    if (!hasOrder(row) && row.cells.some(looksNumeric) && !isSummary(row)) return found;
    if (!hasOrder(row)) continue;
    const [own, order] = [phases.get(phase) ?? new Map<number, Row>(), anyOrderIn(row.cells[orderColumn])];
    if (own.has(order) || row.cells.slice(headers.length).some(cellText)) return found;
    phases.set(phase, own.set(order, row));
  }
  if (phases.size < 2 || phases.has(undefined)) return found;
  const parts = [...phases].filter(([name]) => name?.startsWith('L'));
  const columns = headers.flatMap((_, column) =>
    column === orderColumn || column === phaseColumn ? [] : [column],
  );
  const firstRows = new Map(parts.toReversed().flatMap(([, rows]) => [...rows]));
  if (firstRows.size === 0) return found;
  return {
    ...found,
    orderColumn: 0,
    headers: [
      headers[orderColumn],
      ...parts.flatMap(([name = '']) => columns.map((column) => `${name.slice(0, 2)} ${headers[column]}`)),
    ],
    body: [...firstRows]
      .sort(([a], [b]) => a - b)
      .map(([order, { line, cells }]) => ({
        line,
        cells: [
          cells[orderColumn],
          ...parts.flatMap(([, rows]) => columns.map((column) => rows.get(order)?.cells[column] ?? '')),
        ],
      })),
  };
}

/** With no heading to say so, the numbers must look like orders, or like multiples of the mains frequency. */
function unnamedScale(body: Row[]): 'order' | 'hertz' | undefined {
  const numbers = body.map(({ cells }) => anyOrderIn(cells[0])).filter((value) => !Number.isNaN(value));
  const swings = body.filter(({ cells }) => /^-\d/.test(cellText(cells[1]))).length > body.length / 5;
  if (swings || numbers.length < body.length / 2 || numbers.some((value) => value < 0)) return undefined;
  const mostly = (test: (value: number) => boolean): boolean =>
    numbers.filter(test).length >= 0.8 * numbers.length;
  if (
    MAINS_HZ.some((hz) =>
      mostly((value) => Math.abs(value / hz - Math.round(value / hz)) < (0.01 * value) / hz),
    ) &&
    numbers.length <= HIGHEST_ORDER
  )
    return 'hertz';
  return mostly((value) => Number.isInteger(value) && value <= HIGHEST_ORDER) &&
    numbers.some((value) => value > 1)
    ? 'order'
    : undefined;
}

/** None where the table has no column of orders or frequencies with numbers beside it. */
export function findSpectrumTable(table: Table): SpectrumTable | undefined {
  const rows = upright(table.head);
  const long = table.head.length >= HEAD_ROWS;
  const hasValues = ({ cells }: Row, column: number): boolean =>
    !Number.isNaN(anyOrderIn(cells[column])) && cells.some((cell, at) => at !== column && looksNumeric(cell));
  const build = (start: number, orderColumn: number, inHertz: boolean): SpectrumTable => {
    const body = rows.slice(start);
    const isComment = ({ cells }: Row): boolean =>
      /^(#|!|\/\/)./.test(cellText(cells[0])) && cells.length < body[0].cells.length;
    const above = rows
      .slice(0, start)
      .filter(
        (row) => filledCount(row) > 1 && !isComment(row) && !(isSummary(row) && row.cells.some(looksNumeric)),
      );
    const width = Math.max(
      ...(above.length > 0 && table.delimiter ? above.slice(-2) : [...above, ...body]).map(
        ({ cells }) => cells.length,
      ),
    );
    const found = stacked({ table, headers: headersAbove(above, width), body, orderColumn, inHertz, long });
    return long ? found : sideBySide(found, rows.slice(0, start));
  };
  for (const heading of [ORDER_HEADING, FREQUENCY_HEADING])
    for (const [at, { cells }] of rows.slice(0, 60).entries()) {
      const column = cells.some(looksNumeric)
        ? -1
        : cells.findIndex((cell) => heading.test(foldText(cellText(cell))));
      const offset = column < 0 ? -1 : rows.slice(at + 1, at + 7).findIndex((row) => hasValues(row, column));
      // A row of numbers whose order cannot be read belongs to the body, where it is refused, unless it numbers the phases.
      const spoilt = rows
        .slice(at + 1, at + 1 + Math.max(0, offset))
        .findIndex(
          (row) => !isSummary(row) && row.cells.some((cell) => looksNumeric(cell) && !phaseLabel(cell)),
        );
      // "N" also heads the sample number of a waveform.
      const isSampleNumber =
        cellText(cells[column]).length <= 3 && heading === ORDER_HEADING && rows.length > HIGHEST_ORDER + 10;
      if (offset >= 0 && !isSampleNumber)
        return build(at + 1 + (spoilt < 0 ? offset : spoilt), column, heading === FREQUENCY_HEADING);
    }
  const start = rows.findIndex((row) => hasValues(row, 0));
  const timed = rows
    .slice(0, start)
    .some(({ cells }) =>
      /^\W*(t|time|tempo|tiempo|temps|sample\w*|amostra\w*)\b/.test(foldText(cellText(cells[0]))),
    );
  const scale = start < 0 || long || timed ? undefined : unnamedScale(rows.slice(start));
  return scale && build(start, 0, scale === 'hertz');
}
