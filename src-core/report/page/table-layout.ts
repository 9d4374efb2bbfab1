import type { ContentTable, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import { sum } from '../../numerics/lists';
import { isFigure, isToned, withColumns, type Cell, type Row, type Table } from '../../results/table';
import { MARKS } from './paper';
import type { Printer } from './printer';
import { COLOURS, SIZES } from './theme';

const PADDING = 4;
const PADDING_Y = 2.6;
const INDENT = 5;
const RULE = 0.5;
const LAST_ROWS = 4;
/** In points: rows that take more than this together are not worth keeping together. */
const SHORT_RUN = 110;
/** A word longer than this is broken, rather than let it squeeze the other columns. */
const LONGEST_WORD = 80;

/** Each column gets its longest word; what is left goes to the columns whose text would wrap. */
function columnWidths(
  heads: string[],
  body: string[][],
  printer: Printer,
  width: number,
  size: number,
): number[] {
  const widest = (texts: string[], separator: RegExp): number =>
    [...new Set(texts.flatMap((text) => text.split(separator)))].reduce(
      (most, text) => Math.max(most, printer.width(text, size, true) + 1),
      0,
    );
  const room = width - 2 * PADDING * heads.length;
  const columns = heads.map((_, at) => body.map((cells) => cells[at]));
  const least = heads.map((head, at) => Math.min(LONGEST_WORD, widest([head, ...columns[at]], /[ \n]/)));
  if (sum(least) >= room) return least.map((value) => (value * room) / sum(least));
  let widths = least;
  for (const withHeads of [false, true]) {
    const wanted = columns.map((texts, at) => widest(withHeads ? [heads[at], ...texts] : texts, /\n/));
    const lacks = wanted.map((value, at) => Math.max(0, value - widths[at]));
    // Columns that lack little are served first, so that only the long texts wrap.
    let spare = room - sum(widths);
    const order = lacks.map((_, at) => at).sort((a, b) => lacks[a] - lacks[b]);
    widths = [...widths];
    order.forEach((at, served) => {
      const given = Math.min(lacks[at], spare / (order.length - served));
      widths[at] += given;
      spare -= given;
    });
  }
  return widths.map((value) => value + (room - sum(widths)) / widths.length);
}

/** Text that follows a column of figures stands a little off from them. */
const indentOf = (numeric: boolean[], at: number): number => (numeric[at - 1] && !numeric[at] ? INDENT : 0);

const spanning = (cell: object, columns: number): TableCell[] =>
  [{ ...cell, colSpan: columns }, ...Array.from({ length: columns - 1 }, () => ({}))] as TableCell[];

function bodyRow({ cells, look }: Row, printer: Printer, numeric: boolean[]): TableCell[] {
  if (look === 'group')
    return spanning(
      { text: printer.cell(cells[0]), bold: true, color: COLOURS.brand, marginTop: 3 },
      numeric.length,
    );
  return numeric.map((right, at) => {
    const cell = cells[at];
    return {
      text: printer.cell(cell),
      alignment: right ? 'right' : 'left',
      marginLeft: indentOf(numeric, at),
      headlineLevel: MARKS.body,
      bold: look === 'strong' || isToned(cell),
      color: isToned(cell) ? COLOURS[cell.tone] : cell === null ? COLOURS.muted : COLOURS.ink,
      fillColor: look === 'strong' ? COLOURS.highlight : look === 'failed' ? COLOURS.failTint : undefined,
    };
  });
}

/** Rows that no page break may part: a group's title and its first row, and the last few if they are short. */
function bundles(rows: Row[], heights: number[]): Row[][] {
  const result: Row[][] = [];
  const lastAreShort = sum(heights.slice(-LAST_ROWS)) <= SHORT_RUN;
  rows.forEach((entry, at) => {
    const amongLast = lastAreShort && at > rows.length - LAST_ROWS;
    if (at > 0 && (rows[at - 1].look === 'group' || amongLast)) result[result.length - 1].push(entry);
    else result.push([entry]);
  });
  return result;
}

const rules = (lineWidth: (at: number) => number, strongAt?: number): CustomTableLayout => ({
  hLineWidth: lineWidth,
  vLineWidth: () => 0,
  hLineColor: (at) => (at === strongAt ? COLOURS.brand : COLOURS.rule),
  paddingLeft: () => PADDING,
  paddingRight: () => PADDING,
  paddingTop: () => PADDING_Y,
  paddingBottom: () => PADDING_Y,
});

/** The caption is a header row, so that it repeats with the heads and never stays behind on a page. */
export function layOutTable(
  whole: Table,
  caption: object | null,
  printer: Printer,
  width: number,
): { content: ContentTable; height: number } {
  const table = withColumns(whole, ({ minor, aside }) => !minor && aside !== 'folded');
  const dataRows = table.rows.filter((entry) => entry.look !== 'group');
  const numeric = table.columns.map((_, at) => dataRows.some(({ cells }) => isFigure(cells[at])));
  const heads = table.columns.map(({ head, unit }) => [
    printer.text(head),
    unit ? ` (${printer.text(unit)})` : '',
  ]);
  const texts = dataRows.map(({ cells }) => cells.map((cell) => printer.cell(cell)));
  const size = table.columns.length > 8 ? SIZES.table - 0.5 : SIZES.table;
  const indents = numeric.map((_, at) => indentOf(numeric, at));
  const textWidths = columnWidths(
    heads.map((parts) => parts.join('')),
    texts,
    printer,
    width - sum(indents),
    size,
  );
  const widths = textWidths.map((value, at) => value + indents[at]);

  const headRow = heads.map(([head, unit], at): TableCell => ({
    text: [{ text: head, bold: true }, unit && ' ', { text: unit.trim(), noWrap: unit.length < 10 }],
    alignment: numeric[at] ? 'right' : 'left',
    marginLeft: indents[at],
    color: COLOURS.brand,
    fillColor: COLOURS.tint,
  }));
  const header = caption
    ? [spanning({ ...caption, margin: [-PADDING, 0, 0, 1] }, heads.length), headRow]
    : [headRow];
  const linesOf = (cell: Cell, room: number): number =>
    sum(
      printer
        .cell(cell)
        .split('\n')
        .map((line) => Math.ceil(printer.width(line, size) / room)),
    );
  const heights = table.rows.map(({ cells, look }) => {
    const lines = cells.map((cell, at) => linesOf(cell, look === 'group' ? width : textWidths[at]));
    return Math.max(1, ...lines) * 1.25 * size + 2 * PADDING_Y;
  });
  const body = bundles(table.rows, heights).map((bundle) => {
    const rows = bundle.map((entry) => bodyRow(entry, printer, numeric));
    if (rows.length === 1) return rows[0];
    const layout = rules((at) => (at === 0 || at === rows.length ? 0 : RULE));
    return spanning(
      {
        table: { widths: [...widths], body: rows },
        layout,
        margin: [-PADDING, -PADDING_Y, -PADDING, -PADDING_Y],
      },
      heads.length,
    );
  });
  return {
    height: sum(heights),
    content: {
      table: {
        headerRows: header.length,
        keepWithHeaderRows: sum(heights.slice(0, 3)) <= SHORT_RUN ? Math.min(2, body.length) : 1,
        dontBreakRows: true,
        widths,
        body: [...header, ...body],
      },
      layout: rules((at) => (at < header.length ? 0 : at === header.length ? 0.9 : RULE), header.length),
      fontSize: size,
      lineHeight: 1.05,
    },
  };
}
