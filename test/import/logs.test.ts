import { describe, expect, it } from 'vitest';
import { checkMapping } from '../../src-core/measurements/log/mapping';
import {
  checkImportSize,
  MAX_IMPORT_BYTES,
  readMeasurements,
} from '../../src-core/measurements/read-measurements';
import { plantLog } from './plant-log';
import { codes, column, errorCode, fileOf, read, readAs, workbook } from './support';

const START = Date.UTC(2024, 2, 18, 10);
const stamped = (header, rows) =>
  [
    `Time;${header}`,
    ...rows.map((row, at) => `${new Date(START + 600_000 * at).toISOString().slice(0, 16)};${row}`),
  ].join('\n');
const values = (log, ...meaning: [string, string, number?]) => [...column(log, ...meaning).values];
const droppedCounts = (log) => Object.fromEntries(log.dropped.map(({ reason, count }) => [reason, count]));

describe('dates and times', () => {
  it.each([
    '2024-03-18 10:00:00',
    '2024-03-18T10:00:00+02:00',
    '2024/03/18;10:00',
    '18/03/2024 10:00',
    '18.03.2024;10:00:00,000',
    '3/18/2024 10:00:00 AM',
    '3/18/24;10:00 a.m.',
    '18-Mar-24 10:00',
    'March 18, 2024 10:00',
    '18 de março de 2024;10h00',
    '45369,416667',
    '45369;0,416667',
    '1710756000',
    '20240318;10:00',
    'Mon 18/03/2024 10:00',
    '20240318100000',
    '20240318T100000',
    '20240318;100000',
    '18.03.2024;10.00.00',
    '18.03.2024 10.00.00',
    '10:00:00 18/03/2024',
    '18 mars 2024 à 10h00',
    '18/03/2024 às 10:00',
    'Mon Mar 18 10:00:00 2024',
    'Monday, March 18, 2024 10:00',
  ])('reads %s', (stamp) => {
    const header = stamp.includes(';') ? 'Date;Time' : 'Date';
    expect(readAs('log', `${header};Current L1 [A]\n${stamp};12,5`).timesMs[0]).toBe(START);
  });

  it('asks for the order of a date that reads both ways, and takes the answer', () => {
    const text = 'Date;I1 [A]\n08/10/2020 15:00;45\n08/10/2020 15:15;51';
    expect(readAs('question', text).questions.at(-1)).toMatchObject({ id: 'dateOrder', answer: undefined });
    expect(read(text, { answers: { dateOrder: 'mdy' } }).timesMs[0]).toBe(Date.UTC(2020, 7, 10, 15));
    expect(read(text, { answers: { dateOrder: 'dmy' } }).timesMs[0]).toBe(Date.UTC(2020, 9, 8, 15));
  });

  it('takes the order in which the days follow each other', () => {
    const log = readAs('log', 'Date;I1 [A]\n03/04/2024 11:50 PM;45\n03/05/2024 12:00 AM;51');
    expect([...log.timesMs]).toEqual([Date.UTC(2024, 2, 4, 23, 50), Date.UTC(2024, 2, 5)]);
  });

  it('runs past midnight in a log with no dates', () => {
    expect(readAs('log', 'Hora;I1 [A]\n23:50;1\n00:00;2\n00:10;3').intervalS).toBe(600);
  });
});

describe('untidy rows', () => {
  it('sorts rows, and says which it dropped and why', () => {
    const log = readAs(
      'log',
      [
        'Plant 7;exported 2024-04-01',
        'Time;Flag;U1;I1',
        ';;V;A',
        '2024-03-18 10:10;;231;11',
        '2024-03-18 10:00;;230;10',
        '2024-03-18 10:00;;230;99',
        '2024-03-18 10:20;X;230;12',
        '2024-03-18 10:30;;230;OVER',
        '2024-03-18 10:40;;230;9.9E+37',
        '2024-03-18 10:50;;230;9999.9',
        '2024-03-18 11:00;;- - -;- - -',
        '2024-03-18 11:10;;0.2;0',
        'Time;Flag;U1;I1',
        '2024-02-30 11:15;;230;12',
        '2024-03-18 11:20;;230;about 13',
        '2024-03-18 11:30;;23',
      ].join('\n'),
    );
    expect(values(log, 'current', 'a')).toEqual([10, 11, 12, NaN, NaN, NaN, NaN, 0, NaN]);
    expect(droppedCounts(log)).toEqual({
      duplicate: 1,
      flagged: 1,
      overrange: 3,
      noValue: 1,
      interruption: 1,
      noTime: 1,
      incomplete: 1,
    });
    expect(log.rowsUsed).toBe(3);
    expect(codes(log.notes)).toEqual(['log.remarksSkipped', 'log.unreadableCells', 'log.unsorted']);
  });

  it('keeps flagged rows on request', () => {
    expect(read(stamped('Flagging;I1', [';1', 'X;2', ';3']), { answers: { flagged: 'keep' } }).rowsUsed).toBe(
      3,
    );
  });

  it('leaves real values that only resemble a code', () => {
    const log = readAs('log', stamped('P1 [W];I1 [A]', ['9000;99.99', '9999;20', '9500;21', '9400;22']));
    expect(log.rowsUsed).toBe(4);
  });

  it('refuses commas that are both separator and decimal mark', () => {
    expect(errorCode(() => read('Time,I1 [A]\n2024-03-18 10:00,12,5\n2024-03-18 10:10,12,6'))).toBe(
      'log.misshapen',
    );
  });

  it('asks about 1.234 until some number tells', () => {
    expect(readAs('question', stamped('P1 [kW]', ['1.234', '2.345'])).questions.at(-1).id).toBe(
      'decimalMark',
    );
    expect(values(read(stamped('P1 [kW]', ['1.234', '2.345', '999,5'])), 'activePower', 'a')).toEqual([
      1234, 2345, 999.5,
    ]);
  });

  it.each(['Timestamp I1 I2 [A]', 'Date  Time  I1 (A)  I2 (A)'])(
    'lines up columns parted by blanks under %j',
    (header) => {
      const log = readAs('log', `${header}\n2024-03-18 10:00  1.5  2.5\n2024-03-18 10:10  1.5  2.5`);
      expect(log.columns.map(({ meaning, summary }) => [meaning.phase, summary.max])).toEqual([
        ['a', 1.5],
        ['b', 2.5],
      ]);
    },
  );

  it('joins a group row to the names under it', () => {
    const log = readAs(
      'log',
      'Time;Current L1 [A];;Voltage L1 [V];\n;Avg;Max;Avg;Max\n2024-03-18 10:00;1;2;230;231',
    );
    expect(log.columns.map(({ meaning }) => `${meaning.quantity} ${meaning.statistic}`)).toEqual([
      'current avg',
      'current max',
      'voltage avg',
      'voltage max',
    ]);
  });
});

describe('units', () => {
  it('finds kW that are really W, and W that are really kW', () => {
    expect(
      column(read(stamped('U1 [V];I1 [A];P1 [kW]', ['230;10;2100'])), 'activePower', 'a').meaning.unit,
    ).toBe('W');
    expect(
      column(read(stamped('U1 [V];I1 [A];P1 [W]', ['230;10;2.1'])), 'activePower', 'a').meaning.unit,
    ).toBe('kW');
    expect(read(stamped('U1 [V];I1 [A];P1 [kW]', ['230;10;2.1'])).questions).toEqual([]);
  });

  it('asks for a unit that nothing shows', () => {
    expect(readAs('question', stamped('Active power total', ['210'])).questions.at(-1).id).toBe('powerUnit');
    expect(readAs('question', stamped('Amps Harmonics5 A Avg', ['21'])).questions.at(-1).id).toBe(
      'currentHarmonicUnit',
    );
    expect(readAs('question', stamped('THD L1 [%];U1;I1', ['21;230;5'])).questions.at(-1).id).toBe(
      'distortionOf',
    );
  });

  it('tells percent from amperes by the THD', () => {
    const unit = (row) =>
      column(read(stamped('I1 H1;I1 H5;I1 H7;THD I1 [%]', [row])), 'currentHarmonic', 'a', 5).meaning.unit;
    expect(unit('400;40;30;50')).toBe('%');
    expect(unit('400;160;120;50')).toBe('A');
  });

  it('reads units typed beside the numbers', () => {
    expect(values(read(stamped('Active power L1', ['2.5 kW', '900 W'])), 'activePower', 'a')).toEqual([
      2.5,
      Math.fround(0.9),
    ]);
  });

  it('reads the Janitza export of Rizental’s Table 9', () => {
    const own = [
      'Tensão efectiva:V',
      'Corrente efectiva:A',
      'Corrente Harmônica:A',
      'Tensão Harmônica:V',
      'Potência Reactiva:var',
      'Potência Activa:W',
    ];
    const log = readAs(
      'log',
      [
        'Data e hora\tESA1 Analisador 1\t\t\t\t\t\tBateria de condensadores Analisador 2',
        `\t${own.map((name) => `${name.replace(':', ' L1 (15m) [PT- ESA1]- avg[')}]`).join('\t')}\tPotência Reactiva L1 (1m) [Bateria de condensadores]- avg[var]`,
        '08/10/2020 15:15\t229,959\t51,068\t53,432\t229,997\t-1003,202\t11589,338\t0',
        '08/10/2020 15:45\t230,601\t50,187\t40,362\t230,922\t-461,002\t11451,363\t-106,103',
      ].join('\n'),
      { answers: { dateOrder: 'dmy' } },
    );
    expect(column(log, 'currentHarmonic', 'a', 1).summary.first).toBe(53.432);
    expect(column(log, 'reactivePower', 'a').summary.first).toBe(-1003.202);
    expect(column(log, 'bankReactivePower', 'a').summary.min).toBe(-106.103);
  });
});

describe('several files and sheets', () => {
  const [header, ...lines] = plantLog({ rows: 20 }).split('\n');
  const part = (from, to) => [header, ...lines.slice(from, to)].join('\n');

  it('joins files that follow or overlap each other, in any order', () => {
    expect(read([part(8, 20), part(0, 10)]).columns).toMatchObject(
      read(part(0, 20)).columns.map(({ values }) => ({ values })),
    );
  });

  it('sets one file for each phase side by side', () => {
    const log = readAs('log', [stamped('I1 H5 [A]', [1, 2]), stamped('I2 H5 [A]', [3, 4])]);
    expect([values(log, 'currentHarmonic', 'a', 5), values(log, 'currentHarmonic', 'b', 5)]).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  it('refuses two meters under one name, and files of different kinds', () => {
    expect(errorCode(() => read([stamped('I1', [1, 2, 3]), stamped('I1', [5, 6, 7])]))).toBe('log.clash');
    expect(() => read([part(0, 5), 'Order,%\n5,20\n7,14'])).toThrow(/^data1.csv: It is not part of the same/);
  });

  it.each([false, true])(
    'reads a workbook’s dates and percentages as they are shown (1904: %s)',
    (from1904) => {
      const day = from1904 ? 45369 - 1462 : 45369;
      const rows = [
        ['Date', 'Time', 'THD I1'],
        ...[0, 1].map((at) => [
          [day, 'date'],
          [(60 + at) / 144, 'time'],
          [0.255, 'percent'],
        ]),
      ];
      const log = readAs('log', workbook({ Notes: [['R&D']], Data: rows }, { from1904 }));
      expect([...log.timesMs]).toEqual([START, START + 600_000]);
      expect(values(log, 'currentThd', 'a')).toEqual([25.5, 25.5]);
    },
  );

  it('reads 2,400 columns', () => {
    const names = ['Amps', 'Volts'].flatMap((signal) =>
      ['A', 'B', 'C', 'N'].flatMap((phase) =>
        ['Min', 'Avg', 'Max'].flatMap((statistic) =>
          Array.from({ length: 100 }, (_, at) => `${signal} Harmonics${at + 1} ${phase} ${statistic} [%]`),
        ),
      ),
    );
    const log = readAs('log', stamped(names.join(';'), [names.map(() => 1).join(';')]));
    expect(new Set(log.columns.map(({ meaning }) => meaning && JSON.stringify(meaning))).size).toBe(2400);
  });
});

describe('mapping by hand', () => {
  it('is remembered as JSON, and fits the same header however it is spelt', () => {
    const first = readAs('log', stamped('Kanal 7;I1', ['3;4']));
    expect(first.columns[0]).toMatchObject({ meaning: null, example: '3' });
    const meaning = { quantity: 'currentHarmonic', phase: 'b', order: 5, statistic: 'avg', unit: 'A' };
    const mapping = JSON.parse(
      JSON.stringify({ [first.columns[0].key]: meaning, [first.columns[1].key]: null }),
    );
    const again = read(stamped('I1;KANAL_7 ;constructor', ['4;3;5']), { mapping });
    expect(again.columns.map((each) => each.meaning)).toEqual([null, meaning, null]);
  });

  it('refuses a meaning that cannot be', () => {
    expect(errorCode(() => checkMapping([['Ch', { quantity: 'current', unit: 'kW' }]]))).toBe(
      'log.badMapping',
    );
  });
});

describe('files that cannot be read', () => {
  it.each([
    ['import.empty', ' \r\n'],
    ['import.damagedWorkbook', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1)],
    ['import.markup', '<html><table>'],
    ['import.binary', Uint8Array.from({ length: 3000 }, (_, at) => (at * 7) % 251)],
    ['import.damagedWorkbook', workbook({ Data: [['a']] }).slice(0, 300)],
    ['import.unknownTable', 'Time,I1 [A]\n'],
  ])('%s', (code, content) => expect(errorCode(() => read(content))).toBe(code));

  it('refuses at the stated limit, before reading', () => {
    expect(errorCode(() => checkImportSize(MAX_IMPORT_BYTES))).toBe('no error');
    const unread: any = { length: MAX_IMPORT_BYTES + 1 };
    expect(errorCode(() => readMeasurements([{ name: 'huge.csv', bytes: unread }]))).toBe('import.tooLarge');
  });
});

it('reports progress that rises to 1', () => {
  const shares: number[] = [];
  readMeasurements([fileOf(plantLog({ rows: 3000 }))], {}, (share) => shares.push(share));
  expect(shares.length).toBeGreaterThan(3);
  expect(shares).toEqual(shares.toSorted());
  expect(shares.at(-1)).toBe(1);
});
