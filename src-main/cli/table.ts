import { formatNumber } from '../../src-core/messages/phrase';

/** A column with `decimals` holds figures, and is aligned right. */
export type Column = string | { title: string; decimals: number };
export type Cell = string | number | null | undefined;

function cellText(cell: Cell, column: Column): string {
  if (typeof cell !== 'number') return cell?.replace(/\s/g, ' ') ?? '–';
  return formatNumber(cell, 'en', typeof column === 'string' ? undefined : column.decimals);
}

/** A table as aligned text, with a rule under its titles. */
export function formatTable(columns: Column[], rows: Cell[][]): string[] {
  const titles = columns.map((column) => (typeof column === 'string' ? column : column.title));
  const body = rows.map((row) => columns.map((column, at) => cellText(row[at], column)));
  const widths = titles.map((title, at) =>
    body.reduce((width, row) => Math.max(width, row[at].length), title.length),
  );
  const align = (text: string, at: number): string =>
    typeof columns[at] === 'string' ? text.padEnd(widths[at]) : text.padStart(widths[at]);
  return [titles, widths.map((width) => '─'.repeat(width)), ...body].map((row) =>
    row.map(align).join('  ').trimEnd(),
  );
}
