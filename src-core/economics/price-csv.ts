import Papa from 'papaparse';
import type { z } from 'zod';
import { InputError } from '../messages/input-error';
import { say, formatNumber, type Language } from '../messages/phrase';
import {
  activeModuleSchema,
  capacitorUnitSchema,
  financeSchema,
  MAX_CATALOGUE_ROWS,
  pricesSchema,
  type PricesEntry,
} from '../project/commercial-schema';
import { VOLTAGE_LEVELS, type PriceBook } from './price-book';
import { PRICE_ITEMS, PRICES } from '../project/price-items';
import {
  keyword,
  numberReader,
  PRICE_COLUMNS,
  readPriceRows,
  refuseOtherCurrencies,
  tooLarge,
  type PriceColumn,
  type PriceRow,
} from './price-rows';

/** What a spreadsheet would take for a formula. It is written behind an apostrophe, which reading takes off. */
const FORMULA = /^'*\s*[=+\-@]/;
const asText = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);
const fromText = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;

/** Each field of a part, by the column that holds it. */
const PARTS = {
  capacitorUnit: {
    schema: capacitorUnitSchema,
    fields: { value: 'price', voltageV: 'ratedVoltageV', size: 'kvar' },
  },
  activeModule: {
    schema: activeModuleSchema,
    fields: { value: 'price', voltageV: 'maxVoltageV', size: 'ratingA', wires: 'wires' },
  },
} as const;

const partRows = (
  section: keyof typeof PARTS,
  parts: Record<string, string | number>[],
): (string | number)[][] =>
  parts.map((part) => [
    section,
    part.id,
    ...Object.values(PARTS[section].fields).map((field) => part[field]),
  ]);

/** The prices, parts and finance; the tariff belongs to one site. In Portuguese, with semicolons and decimal commas. */
export function priceBookToCsv(book: PriceBook, language: Language = 'en'): string {
  const rows: (string | number)[][] = [
    [...PRICE_COLUMNS, 'note'],
    ['book', 'name', book.name[language]],
    ['book', 'currency', book.currency],
    ['book', 'indicative', String(book.indicative)],
    ['book', 'lossesPerKwh', book.lossesPerKwh],
    ...Object.entries(book.finance).map(([id, value]) => ['finance', id, value]),
    ...VOLTAGE_LEVELS.flatMap((level) =>
      PRICE_ITEMS.map((item) => [level, item, book[level][item], '', '', '', PRICES[item].name[language]]),
    ),
    ...partRows('capacitorUnit', book.capacitorUnits),
    ...partRows('activeModule', book.activeModules),
  ];
  const [delimiter, mark] = formatNumber(0.5, language) === '0.5' ? [',', '.'] : [';', ','];
  // A fourth decimal keeps 1.234 from looking like a thousand.
  const asNumber = (value: number): string =>
    String(value)
      .replace(/\.\d{3}$/, '$&0')
      .replace('.', mark);
  const written = (cell: string | number = ''): string =>
    typeof cell === 'number' ? asNumber(cell) : asText(cell);
  const table = rows.map((row) => rows[0].map((_, at) => written(row[at])));
  return `\uFEFF${Papa.unparse(table, { delimiter })}\r\n`;
}

type ReadNumber = (cell: string) => number;

const BOOK_IDS = ['name', 'currency', 'indicative', 'exchangeRate', 'lossesPerKwh'] as const;
const FINANCE_IDS = financeSchema.keyof().options;
const FLAGS = new Map([
  ...['true', 'yes', '1', 'verdadeiro', 'sim'].map((word) => [word, true] as const),
  ...['false', 'no', '0', 'falso', 'não'].map((word) => [word, false] as const),
]);
const WANTED: Record<string, 'aCurrency' | 'aFlag'> = { currency: 'aCurrency', indicative: 'aFlag' };

const SECTIONS = ['book', 'finance', ...VOLTAGE_LEVELS, 'capacitorUnit', 'activeModule'] as const;

function known<Word extends string>(row: PriceRow, column: 'section' | 'id', words: readonly Word[]): Word {
  const found = words.find((word) => keyword(word) === keyword(row[column]));
  if (found) return found;
  throw new InputError(
    say('priceCsv:unknownPriceWord', { line: row.line, word: row[column], column, known: words.join(', ') }),
  );
}

function checked<Value>(
  row: PriceRow,
  column: PriceColumn,
  schema: z.ZodType<Value>,
  value: unknown,
  id = '',
): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const wanted = say(column === 'id' ? 'priceCsv:aName' : `priceCsv:${WANTED[id] ?? 'aNumber'}`);
  throw new InputError(
    say('priceCsv:badPriceCell', { line: row.line, cell: row[column], column, id: row.id, wanted }),
  );
}

function refuseStrays(row: PriceRow, used: string[]): void {
  const stray = PRICE_COLUMNS.slice(2).find((column) => row[column] !== '' && !used.includes(column));
  if (stray) throw new InputError(say('priceCsv:strayPriceCell', { line: row.line, cell: row[stray] }));
}

function readPart(row: PriceRow, section: keyof typeof PARTS, number: ReadNumber): object {
  const shape: Record<string, z.ZodType> = PARTS[section].schema.shape;
  const fields = Object.entries(PARTS[section].fields) as [PriceColumn, string][];
  refuseStrays(row, Object.keys(PARTS[section].fields));
  const id = checked(row, 'id', capacitorUnitSchema.shape.id, fromText(row.id));
  const values = fields.map(([column, field]) => [
    field,
    checked(row, column, shape[field], row[column] === '' ? undefined : number(row[column])),
  ]);
  return { id, ...Object.fromEntries(values) };
}

function readSetting(
  row: PriceRow,
  section: (typeof SECTIONS)[number],
  number: ReadNumber,
): [string, unknown] {
  refuseStrays(row, ['value']);
  const valueOf = (id: string, schema: z.ZodType, value: unknown = number(row.value)): [string, unknown] => [
    id,
    checked(row, 'value', schema, value, id),
  ];
  if (section === 'finance') {
    const id = known(row, 'id', FINANCE_IDS);
    return valueOf(id, financeSchema.shape[id]);
  }
  if (section !== 'book') return valueOf(known(row, 'id', PRICE_ITEMS), capacitorUnitSchema.shape.price);
  const id = known(row, 'id', BOOK_IDS);
  const words: Partial<Record<typeof id, unknown>> = {
    name: fromText(row.value),
    currency: row.value.toUpperCase(),
    indicative: FLAGS.get(keyword(row.value)) ?? row.value,
  };
  return valueOf(id, pricesSchema.shape[id], words[id]);
}

/** A project's `prices`, without a tariff. What the file leaves out stays out, and so comes from the built-in book. */
export function priceBookFromCsv(file: Uint8Array | string): PricesEntry {
  const rows = readPriceRows(file);
  const numeric = rows.filter(({ section, id }) => keyword(section + id) !== 'bookname');
  const number = numberReader(numeric.flatMap(({ value, voltageV, size }) => [value, voltageV, size]));
  const read = new Map(
    SECTIONS.map((section) => [section, new Map<string, { line: number; value: unknown }>()]),
  );
  for (const row of rows) {
    const section = known(row, 'section', SECTIONS);
    const isPart = section === 'capacitorUnit' || section === 'activeModule';
    // Two parts may share a name, as they may in a project, whose check warns of it.
    const [id, value] = isPart
      ? [String(row.line), readPart(row, section, number)]
      : readSetting(row, section, number);
    const entries = read.get(section)!;
    const first = entries.get(id)?.line;
    if (first) throw new InputError(say('priceCsv:repeatedPrice', { line: row.line, id, first }));
    if (entries.set(id, { line: row.line, value }).size > MAX_CATALOGUE_ROWS) throw tooLarge();
  }
  const currency = read.get('book')!.get('currency')?.value;
  if (typeof currency !== 'string') throw new InputError(say('priceCsv:noPriceCurrency'));
  refuseOtherCurrencies(numeric, currency);
  const fields = [...read].flatMap(([section, entries]): [string, unknown][] => {
    const pairs = [...entries].map(([id, { value }]): [string, unknown] => [id, value]);
    if (section === 'book' || pairs.length === 0) return pairs;
    return section in PARTS
      ? [[`${section}s`, pairs.map(([, value]) => value)]]
      : [[section, Object.fromEntries(pairs)]];
  });
  return Object.fromEntries(fields);
}
