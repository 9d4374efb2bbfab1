import Papa from 'papaparse';
import type { Language } from '../../src-core/messages/phrase';
import { decimalMark, writeTypedNumber } from '../language/typed-number';

export type CsvCell = string | number | null | undefined;

/** What a spreadsheet would run as a formula. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** As the language's spreadsheets open it: a byte order mark, and semicolons where commas are decimal. */
export function toCsv(rows: CsvCell[][], language: Language): string {
  const write = (cell: CsvCell): string => {
    if (typeof cell === 'string') return FORMULA.test(cell) ? `'${cell}` : cell;
    return typeof cell === 'number' && Number.isFinite(cell) ? writeTypedNumber(cell, language, 10) : '';
  };
  const delimiter = decimalMark(language) === ',' ? ';' : ',';
  // Quoted text stays one cell even in a spreadsheet that expects the other delimiter.
  const quotes = (cell: string): boolean => /[;,\t]/.test(cell) && !/^-?[\d,e-]+$/.test(cell);
  return `\uFEFF${Papa.unparse(
    rows.map((row) => row.map(write)),
    { delimiter, quotes },
  )}\r\n`;
}
