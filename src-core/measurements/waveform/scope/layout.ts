import { isPlaceholder } from '../../log/odd-value';
import { cellNumber, looksNumeric, splitUnit } from '../../tables/decimal-mark';
import { filledCount } from '../../tables/header-text';
import { cellText, type Cell, type Row, type Table } from '../../tables/table';

export interface Heading {
  name: string;
  unit: string;
}

/** Where the samples of a table lie, and what stands above and beside them. */
export interface Layout {
  /** The first rows of samples. */
  rows: Row[];
  /** The columns that hold numbers. */
  columns: number[];
  heading(column: number): Heading;
  /** The value of an instrument setting such as `Vertical Units`, for a column. */
  setting(key: RegExp, column: number): string | undefined;
}

const FEWEST_ROWS = 12;
/** Tektronix writes its settings beside this many of the first samples at most. */
const SIDE_ROWS = 30;
const UNIT_WORD =
  /^([kmµμu]?(s|v|a|hz)|secs?|ns|(milli|mili|micro|nano)?(seconds?|segundos?|secondes?)|volts?|amp[eè]res?|amps?|db\w*|sequence|value)$/i;
const AXIS_NAME = /^(x|x-axis|t|time|tempo|tiempo|temps|source|freq\w*)$/i;

/** Under whichever decimal mark reads it: enough to tell the shape of a table. */
export function roughNumber(cell: Cell | undefined): number {
  const { number } = splitUnit(cell);
  const value = cellNumber(number, '.');
  return Number.isNaN(value) ? cellNumber(number, ',') : value;
}

/** `Time (ms)`, `I1 [kA]`, `time_us`, `CH1V`, or a unit alone. */
function splitHeading(text: string): Heading {
  const match =
    /^(.*?)\s*[([]\s*([^()[\]]*?)\s*[)\]]$/.exec(text) ??
    /^(CH\d)([km]?[VA])$/.exec(text) ??
    /^(t|time|tempo|tiempo|temps)(?: in| em| en)?[ _/]+(\S+)$/i.exec(text) ??
    // A lone A after a blank may be the phase.
    /^(.+?)(?: in| em| en)?[ _/]+([kmµμu][va]|v|(?<=(?: in|\/) ?)a)$/i.exec(text) ??
    /^([iuv][abc123])_(a)$/i.exec(text);
  if (match && (UNIT_WORD.test(match[2]) || /^[%°]|^k?(w|var|va)$/i.test(match[2])))
    return { name: match[1], unit: match[2] };
  return UNIT_WORD.test(text) && text.length > 1 && !/^[kmu]?[va]$/i.test(text)
    ? { name: '', unit: text }
    : { name: text, unit: '' };
}

function headerTexts(row: Row | undefined, table: Table): string[] {
  const texts = (row?.cells ?? []).map((cell) =>
    cellText(cell)
      .slice(0, 200)
      .normalize('NFKC')
      .replace(/^[#%]\s*(?=\S)|^'|'$/g, ''),
  );
  if (table.delimiter !== ' ') return texts;
  // Blanks part a name from its bracketed unit as they part the columns.
  return texts
    .join('\n')
    .replace(/^[#%]\n/, '')
    .replace(/(?<=[^)\]])\n(?=[([])/g, ' ')
    .split('\n');
}

/** A sample with a value missing, or a rule of dashes. Taken for the header, it would cost every column its unit. */
function isSpoiltSample({ cells }: Row, columns: number[]): boolean {
  const texts = columns.map((column) => cellText(cells[column]).slice(0, 40));
  const [time] = texts;
  if (texts.every((text) => /^[-–=]*$/.test(text))) return texts.some(Boolean);
  return texts.some(looksNumeric) && (looksNumeric(time) || isPlaceholder(time));
}

/** `cellUnits`: by column, the unit that its cells carried, which overrules its header's. */
export function findLayout(table: Table, cellUnits: (string | undefined)[]): Layout | undefined {
  const { head } = table;
  const late = head.slice(-Math.min(40, Math.ceil(head.length / 2)));
  const width = Math.max(0, ...late.map(({ cells }) => cells.length));
  const columns = Array.from({ length: width }, (_, column) => column).filter(
    (column) => late.filter(({ cells }) => looksNumeric(cells[column])).length > 0.6 * late.length,
  );
  const isSample = (row?: Row): boolean =>
    looksNumeric(row?.cells[columns[0]]) &&
    columns.filter((column) => looksNumeric(row?.cells[column])).length > columns.length / 2;
  const first = head.findIndex((row, at) => isSample(row) && isSample(head[at + 1]));
  if (first < 0 || head.length - first < FEWEST_ROWS) return undefined;

  const header = head.slice(0, first).findLastIndex((row) => !isSpoiltSample(row, columns));
  const [above, last] = [head[header - 1], head[header]].map((row) => headerTexts(row, table));
  const unitIn = (column: number): string => (last[column] ?? '').replace(/^[([]|[)\]]$|^-+$/g, '');
  const units = columns.map(unitIn).filter(Boolean);
  const twoRows =
    (UNIT_WORD.test(unitIn(columns[0])) && AXIS_NAME.test(above[columns[0]] ?? '')) ||
    (units.length > 0 &&
      units.every((unit) => UNIT_WORD.test(unit)) &&
      columns.every((column) => above[column] && !looksNumeric(above[column])));
  const titled =
    columns.filter((column) => last[column]).length >= Math.min(2, columns.length) &&
    !(columns[0] > 0 && /unit/i.test(last[0]));
  return {
    rows: head.slice(first).filter(isSample),
    columns,
    heading(column) {
      const { name, unit } = splitHeading((twoRows ? above[column] : titled && last[column]) || '');
      return { name, unit: cellUnits[column] ?? ((twoRows && unitIn(column)) || unit) };
    },
    setting(key, column) {
      for (const [at, { cells }] of head.slice(0, first + SIDE_ROWS).entries()) {
        const keyAt = cells.findLastIndex((cell, index) => index <= column && key.test(cellText(cell)));
        if (keyAt < 0) continue;
        // Above the samples, each channel's value may stand over its own column, or one along where the key takes the first.
        const shift = keyAt === columns[0] && filledCount(head[at]) > columns.length ? 1 : 0;
        const own = at < first && keyAt < column + shift ? cellText(cells[column + shift]) : '';
        return own || cellText(cells[keyAt + 1]);
      }
      // Rigol names its settings in one row and gives them in the next.
      return last[above.findIndex((text) => key.test(text))];
    },
  };
}
