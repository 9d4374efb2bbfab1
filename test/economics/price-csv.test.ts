import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { priceBookOf } from '../../src-core/economics/price-book';
import { priceBookFromCsv, priceBookToCsv } from '../../src-core/economics/price-csv';
import { LANGUAGES } from '../../src-core/messages/phrase';
import { resolveProject } from '../../src-core/project/resolve';
import { oneBus } from '../support/sites';

const bookOf = (prices) => priceBookOf(resolveProject(oneBus({ prices })));
const HEAD = 'section,id,value,voltageV,size,wires\nbook,currency,EUR\n';

test.each(LANGUAGES)('a book comes back as it went, in %s', (language) => {
  const book = bookOf({
    name: 'Preços; "2026", São João',
    currency: 'EUR',
    exchangeRate: 0.1837,
    lossesPerKwh: 1.234,
  });
  expect(bookOf(priceBookFromCsv(new TextEncoder().encode(priceBookToCsv(book, language))))).toEqual(book);
});

test('names cannot become formulas, and come back as typed', () => {
  const ids = ['=1+1', '+x', '-2', '@SUM(A1)', "'=quoted", '__proto__'];
  const book = bookOf({
    name: '=A1',
    capacitorUnits: ids.map((id) => ({ id, ratedVoltageV: 440, kvar: 10, price: 5 })),
  });
  const csv = priceBookToCsv(book);
  expect(
    Papa.parse(csv)
      .data.flat()
      .filter((cell) => /^\s*[=+\-@]/.test(cell)),
  ).toEqual([]);
  expect(bookOf(priceBookFromCsv(csv))).toEqual(book);
});

test('reads what a Portuguese spreadsheet saves', () => {
  const text =
    'Tabela 2026;;\r\n\r\nID;Section;Value\r\nname;book;Orçamento\r\ncurrency;book;brl\r\nindicative;book;FALSO\r\n;;\r\npanelFixed;Low voltage;R$ 12.500,50\r\n';
  const expected = {
    name: 'Orçamento',
    currency: 'BRL',
    indicative: false,
    lowVoltage: { panelFixed: 12_500.5 },
  };
  for (const encoding of ['windows-1252', 'utf-16'])
    expect(priceBookFromCsv(iconv.encode(text, encoding))).toEqual(expected);
});

test.each([
  ['a,b\n1,2', /not a price book/],
  ['section,id,value\nlowVoltage,controller,5', /names no currency/],
  [`${HEAD}lowVoltage,controller,"1,234"`, /decimal point or a decimal comma/],
  [`${HEAD}lowVoltage,controller,12,50`, /Line 3: “50” stands in a column/],
  [`${HEAD}capacitorUnit,c,100,440,12,5`, /Line 3: “5” stands in a column/],
  [`${HEAD}lowVoltage,controler,5`, /Line 3: “controler” is no id/],
  [`${HEAD}lowVoltage,controller,-5`, /Line 3: “-5” cannot be the value/],
  [`${HEAD}lowVoltage,controller,`, /Line 3: “” cannot be the value/],
  [`${HEAD}activeModule,m,100,400,50,5`, /Line 3: “5” cannot be the wires/],
  [`${HEAD}finance,years,10\nfinance,years,12`, /Line 4: “years” was already given on line 3/],
  [HEAD + Array.from({ length: 2001 }, (_, n) => `capacitorUnit,c${n},1,440,5`).join('\n'), /up to 2,000/],
])('refuses a faulty file, case %#', (text, message) =>
  expect(() => priceBookFromCsv(text)).toThrow(message),
);
