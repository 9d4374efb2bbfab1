import { cellText as textIn, isFigure, withColumns, wordsIn, type Table } from '../../src-core/results/table';

const oneLine = (text: string): string => text.replace(/\s*\n\s*/g, '; ').replace(/\s/g, ' ');

/** A title is broken between words, rather than widen its column past this. */
const TITLE_WIDTH = 14;

function wrapped(title: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of title.split(' '))
    if (lines.length > 0 && `${lines.at(-1)} ${word}`.length <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  return lines;
}

/** With a rule under the titles. A row of one text heads those below it. */
function aligned(titles: string[], right: boolean[], body: (string[] | string)[]): string[] {
  const needed = titles.map((_, at) =>
    body.reduce((width, row) => Math.max(width, Array.isArray(row) ? row[at].length : 0), 0),
  );
  const heads = titles.map((title, at) => wrapped(title, Math.max(TITLE_WIDTH, needed[at])));
  const widths = heads.map((lines, at) => Math.max(needed[at], ...lines.map(({ length }) => length)));
  const height = Math.max(...heads.map(({ length }) => length));
  const headRows = Array.from({ length: height }, (_, line) =>
    heads.map((lines) => lines[line - height + lines.length] ?? ''),
  );
  const align = (text: string, at: number): string =>
    right[at] ? text.padStart(widths[at]) : text.padEnd(widths[at]);
  return [...headRows, widths.map((width) => '─'.repeat(width)), ...body].map((row) =>
    Array.isArray(row) ? row.map(align).join('  ').trimEnd() : `» ${row}`,
  );
}

/** A result table with its title and notes; nothing where it has no rows. */
function linesOf(table: Table): string[] {
  const { title, columns, rows, notes = [] } = withColumns(table, ({ aside }) => aside !== 'folded');
  if (rows.length === 0) return [];
  const grid = aligned(
    columns.map(({ head, unit }) => wordsIn(head, 'en') + (unit ? ` (${wordsIn(unit, 'en')})` : '')),
    columns.map((_, at) => rows.some(({ cells }) => isFigure(cells[at]))),
    rows.map(({ cells, look }) => {
      const texts = cells.map((cell) => oneLine(textIn(cell, 'en')));
      return look === 'group' ? texts[0] : texts;
    }),
  );
  return [oneLine(wordsIn(title, 'en')), ...grid, ...notes.map((note) => oneLine(wordsIn(note, 'en'))), ''];
}

export const tableLines = (...tables: Table[]): string[] => tables.flatMap(linesOf);

export const heading = (title: string): string[] => [title, '═'.repeat(Math.min(title.length, 100)), ''];
