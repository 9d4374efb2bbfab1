import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { detectDelimiter, parseDelimited, splitRows } from '../../src-core/text/delimited-text';
import { decodeText } from '../../src-core/text/legacy-text';
import { detectDecimalMark, parseLocaleNumber } from '../../src-core/text/locale-number';
import { formatNumber } from '../../src-core/messages/phrase';

describe('numbers', () => {
  it.each(['en', 'pt-BR', 'pt-PT'] as const)('writes whole numbers as %s does', (language) => {
    const format = new Intl.NumberFormat(language, { signDisplay: 'negative' });
    for (const value of [-0, 0, 5, 999, 1000, 12_345, -7])
      expect(formatNumber(value, language)).toBe(format.format(value));
  });

  it.each([
    ['1,234.5', '.', 1234.5],
    ['1.234,5', ',', 1234.5],
    ['1\u202f234\u202f567,5', ',', 1234567.5],
    ["1'234.5", '.', 1234.5],
    ['12,34,567', '.', 1234567],
    ['-4,009490E+03 ', ',', -4009.49],
    ['\u22122.5', '.', -2.5],
    ['(12.5)', '.', -12.5],
    ['12,5-', ',', -12.5],
    ['１２.５', '.', 12.5],
    ['.5', '.', 0.5],
  ] as const)('reads %s', (text, mark, value) => expect(parseLocaleNumber(text, mark)).toBe(value));

  it.each(['', '-', '.', '1,5', '0,123', '1,23,4', '1.2.3', '0x10', 'Infinity', '1e999', '12 kW', '1 2'])(
    'finds no number in "%s"',
    (text) => expect(parseLocaleNumber(text, '.')).toBeNaN(),
  );

  it('rounds as the language does, in any locale', () => {
    const property = fc.property(
      fc.double({ min: -1e9, max: 1e9, noNaN: true }),
      fc.integer({ min: 0, max: 9 }),
      (value, digits) => {
        const options = { maximumFractionDigits: digits };
        const plain = value.toLocaleString('en', { ...options, useGrouping: false });
        expect(parseLocaleNumber(plain, '.')).toBe(Number(plain));
        for (const locale of ['pt-BR', 'fr'])
          expect(parseLocaleNumber(value.toLocaleString(locale, options), ',')).toBe(Number(plain));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('tells the decimal mark only from a cell that needs it', () => {
    expect(detectDecimalMark(['230,051', '12'])).toEqual({ ambiguous: '230,051' });
    expect(detectDecimalMark(['230,051', '0,991']).mark).toBe(',');
    expect(detectDecimalMark(['1,234', '5.5', '6.25', '7,5'])).toMatchObject({ mark: '.', contrary: '7,5' });
  });
});

describe('delimited text', () => {
  it.each([
    ['5;20,5\n7;14,1', ';'],
    ['5\t20,5\n7\t14,1', '\t'],
    ['5 20,5\n7 14,1', ' '],
    ['h, %\n5, 20.5\n7, 14.1', ','],
    ['Site; north\nh,%\n5,20\n7,14\n11,9', ','],
    ['sep=|\n5|1,2;3', '|'],
  ])('finds the delimiter of %j', (text, delimiter) => expect(detectDelimiter(text)).toBe(delimiter));

  it('reads quotes, line breaks in cells, and counts lines', () => {
    expect(parseDelimited('a,"b ""x""\r\nc",d\r\n\r\n1, "2,5",3\x1a').rows).toEqual([
      { line: 1, cells: ['a', 'b "x"\nc', 'd'] },
      { line: 4, cells: ['1', '2,5', '3'] },
    ]);
    expect(() => parseDelimited('a,b\n1,"2\n3,4')).toThrow(/Line 2 opens a quotation mark/);
  });

  it('gives back any table, wherever the text is cut into pieces', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', '1', ';', '"', '\n', ',') });
    const table = fc.array(
      fc.array(cell, { maxLength: 4 }).map((cells) => ['x', ...cells]),
      { maxLength: 6 },
    );
    const property = fc.property(
      table,
      fc.integer({ min: 1, max: 9 }),
      fc.constantFrom('\n', '\r\n', '\r'),
      (rows, size, end) => {
        const text = rows
          .map((cells) => cells.map((each) => `"${each.replaceAll('"', '""')}"`).join(';'))
          .join(end);
        const pieces = text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [];
        expect([...splitRows(pieces, ';')].map(({ cells }) => cells)).toEqual(rows);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});

describe('encodings', () => {
  const text = 'Tensão – harmônica 5ª;€';
  it('reads Unicode with or without a mark', () => {
    expect(decodeText(Buffer.from(`\uFEFF${text}`))).toBe(text);
    expect(decodeText(Buffer.from(text, 'utf16le'))).toBe(text);
    expect(decodeText(Buffer.from(`\uFEFF${text}`, 'utf16le').swap16())).toBe(text);
  });

  it('reads Western and Cyrillic code pages', () => {
    expect(decodeText(Buffer.from('Tens\xe3o \x96 harm\xf4nica 5\xaa;\x80', 'latin1'))).toBe(text);
    expect(decodeText(Buffer.from('\xd2\xe5\xf0\xec\xe8\xed\xe0\xeb 20,1', 'latin1'))).toBe('Терминал 20,1');
  });

  it('keeps a character that straddles two pieces of a long file', () => {
    const long = `a${'ã'.repeat(600_000)}`;
    expect(decodeText(Buffer.from(long)) === long).toBe(true);
  });
});
