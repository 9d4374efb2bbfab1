import { say } from '../messages/phrase';
import { isSignOf, splitCurrencySign } from '../text/currency-sign';
import { parseDelimited } from '../text/delimited-text';
import { InputError } from '../messages/input-error';
import { decodeText } from '../text/legacy-text';
import { detectDecimalMark, parseLocaleNumber } from '../text/locale-number';
import { MAX_CATALOGUE_ROWS } from '../project/commercial-schema';

export const PRICE_COLUMNS = ['section', 'id', 'value', 'voltageV', 'size', 'wires'] as const;
export type PriceColumn = (typeof PRICE_COLUMNS)[number];

/** A line of a price book, by column. A column that the file lacks is empty. */
export type PriceRow = Record<PriceColumn, string> & { line: number };

const MAX_MEGABYTES = 2;

export const tooLarge = (): InputError =>
  new InputError(say('priceCsv:priceFileTooLarge', { megabytes: MAX_MEGABYTES, rows: MAX_CATALOGUE_ROWS }));

/** A keyword, however it is cased or spaced. */
export const keyword = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** The lines under the header. A title above it, and empty lines, are passed over. */
export function readPriceRows(file: Uint8Array | string): PriceRow[] {
  if (file.length > MAX_MEGABYTES * 2 ** 20) throw tooLarge();
  const { rows } = parseDelimited(typeof file === 'string' ? file : decodeText(file));
  const isHeader = ({ cells }: { cells: string[] }): boolean =>
    PRICE_COLUMNS.slice(0, 3).every((column) => cells.map(keyword).includes(column));
  const start = rows.findIndex(isHeader);
  if (start < 0) throw new InputError(say('priceCsv:noPriceHeader'));
  const titles = rows[start].cells.map(keyword);
  const columns = PRICE_COLUMNS.map((column) => {
    const at = titles.indexOf(keyword(column));
    if (at !== titles.lastIndexOf(keyword(column)))
      throw new InputError(say('priceCsv:repeatedPriceColumn', { column }));
    return [column, at] as const;
  });
  return rows
    .slice(start + 1)
    .filter(({ cells }) => columns.some(([, at]) => cells[at]))
    .map(({ line, cells }) => {
      const stray = cells.slice(titles.length).find((cell) => cell !== '');
      if (stray) throw new InputError(say('priceCsv:strayPriceCell', { line, cell: stray }));
      return {
        line,
        ...Object.fromEntries(columns.map(([column, at]) => [column, cells[at] ?? ''])),
      } as PriceRow;
    });
}

const bare = (cell: string): string => splitCurrencySign(cell).figure;

/** Reads numbers by the one decimal mark that these cells agree on. NaN for what is no number. */
export function numberReader(cells: string[]): (cell: string) => number {
  const { mark, ambiguous, contrary } = detectDecimalMark(cells.map(bare));
  const doubtful = mark ? contrary : ambiguous;
  if (doubtful) throw new InputError(say('priceCsv:ambiguousPrice', { cell: doubtful }));
  return (cell) => parseLocaleNumber(bare(cell), mark ?? '.');
}

/** A price under another currency's sign would be relabelled, not converted. */
export function refuseOtherCurrencies(rows: PriceRow[], currency: string): void {
  const lineOf = new Map(rows.toReversed().map((row) => [splitCurrencySign(row.value).sign, row]));
  for (const [sign, { line, value }] of lineOf)
    if (sign && !isSignOf(sign, currency))
      throw new InputError(say('priceCsv:otherPriceCurrency', { line, cell: value, currency }));
}
