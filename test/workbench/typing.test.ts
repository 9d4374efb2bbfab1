import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../src-core/messages/phrase';
import { forPlotly, themedLayout } from '../../src-renderer/components/plot-figure';
import { toCsv } from '../../src-renderer/files/csv';
import {
  readTypedNumber,
  readTypedQuantity,
  writeTypedNumber,
} from '../../src-renderer/language/typed-number';

test.each([
  ['5,75', 5.75],
  ['5.75', 5.75],
  ['0,125', 0.125],
  ['0.125', 0.125],
  [' -3 ', -3],
  ['−3,5', -3.5],
  ['1.234,5', 1234.5],
  ['1,234.5', 1234.5],
  ['13 800', 13800],
  ['1.000.000', 1e6],
  ['1e-3', 0.001],
])('“%s” is %d in every language', (text, value) => {
  for (const language of LANGUAGES)
    expect(readTypedNumber(text, language)).toEqual({ kind: 'number', value });
});

test('what could be a thousand times more is asked about, unless it has the local decimal mark', () => {
  expect(readTypedNumber('1,500', 'en')).toEqual({ kind: 'ambiguous', whole: 1500, fraction: 1.5 });
  expect(readTypedNumber('13.800', 'pt-BR')).toEqual({ kind: 'ambiguous', whole: 13800, fraction: 13.8 });
  expect(readTypedNumber('1.500', 'en')).toEqual({ kind: 'number', value: 1.5 });
  expect(readTypedNumber('1,500', 'pt-PT')).toEqual({ kind: 'number', value: 1.5 });
});

test.each(['abc', '1,2,3', '12 kV', '1..2', '1e999', '0x10', '-'])('“%s” is no number', (text) => {
  expect(readTypedNumber(text, 'en').kind).toBe('invalid');
});

test.each([
  ['13.8 kV', 'V', 13800],
  ['0,44kv', 'V', 440],
  ['1.5 MVA', 'kVA', 1500],
  ['500 W', 'kW', 0.5],
  ['300 kVAr', 'kvar', 300],
  ['5,75 %', '%', 5.75],
  ['1e3', 'V', 1000],
  ['100 ft', 'm', 30.48],
  ['100 hp', 'kW', 74.57],
])('“%s” in a field of %s is %d', (text, unit, value) => {
  expect(readTypedQuantity(text, unit, 'en')).toEqual({ kind: 'number', value });
});

test.each([
  ['500 kVA', 'kW'],
  ['5 mV', 'V'],
  ['180 mva', 'MVA'],
  ['92 %', ''],
  ['60 in', 'm'],
  ['13k', 'V'],
])('“%s” is refused in a field of “%s”', (text, unit) => {
  expect(readTypedQuantity(text, unit, 'en').kind).toBe('invalid');
});

test('a field reads back what it shows', () => {
  const figures = fc.tuple(
    fc.integer({ min: -99_999_999, max: 99_999_999 }),
    fc.integer({ min: -14, max: 6 }),
  );
  fc.assert(
    fc.property(figures, fc.constantFrom(...LANGUAGES), ([digits, power], language) => {
      const value = Number(`${digits}e${power}`);
      expect(readTypedNumber(writeTypedNumber(value, language), language)).toEqual({ kind: 'number', value });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('exported text cannot become a formula, and numbers stay numbers', () => {
  const rows = [['=1+1', ' @SUM(A1)', '-2+3', '+x', 'a;=b', -2.5, null]];
  expect(toCsv(rows, 'en')).toBe(`\uFEFF'=1+1,' @SUM(A1),'-2+3,'+x,"a;=b",-2.5,\r\n`);
  expect(toCsv([['Quadro "A"', 1234.5, NaN]], 'pt-BR')).toBe('\uFEFF"Quadro ""A""";1234,5;\r\n');
});

test('no name reaches Plotly as markup, or as a colour', () => {
  const trace = {
    name: '<a href="x">A & B</a>',
    x: ['<b>', 'var(--bad)'],
    line: { color: 'var(--bad)' },
    hovertemplate: '%{x}<br>',
  };
  expect(forPlotly(trace, () => 'red')).toEqual({
    name: '&lt;a href="x"&gt;A &amp; B&lt;/a&gt;',
    x: ['&lt;b&gt;', 'var(--bad)'],
    line: { color: 'red' },
    hovertemplate: '%{x}<br>',
  });
});

test('plots use the local number marks', () => {
  expect(LANGUAGES.map((language) => themedLayout({}, language).separators)).toEqual(['.,', ',.', ',\u00a0']);
});
