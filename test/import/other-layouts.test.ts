import { describe, expect, it } from 'vitest';
import { readMeasurements } from '../../src-core/measurements/read-measurements';
import { column, errorCode, read, readAs, workbook } from './support';

const stamp = (row, lateS = 0) =>
  new Date(Date.UTC(2024, 2, 18, 10) + 600_000 * row + 1000 * lateS).toISOString().slice(0, 19);
const range = (count) => Array.from({ length: count }, (_, at) => at);
const AMPS = [400, 500, 600];
/** One line for each time and phase. */
const byTime = (header, line, rows = 12) =>
  [header, ...range(rows).flatMap((row) => range(3).map((phase) => line(row, phase)))].join('\n');
const byPhase = (header, line, rows = 12) =>
  [header, ...range(3).flatMap((phase) => range(rows).map((row) => line(row, phase)))].join('\n');
const means = (log, quantity, order?) =>
  ['a', 'b', 'c'].map((phase) => column(log, quantity, phase, order)?.summary.mean);

describe('long logs', () => {
  it.each([
    ['letters', byTime('Time,Phase,Current (A)', (row, at) => `${stamp(row)},${'ABC'[at]},${AMPS[at]}`)],
    ['numbers', byTime('Data;Fase;Corrente [A]', (row, at) => `${stamp(row)};${at + 1};${AMPS[at]},0`)],
    ['colours', byTime('Time,Phase,Current (A)', (row, at) => `${stamp(row)},${'RYB'[at]},${AMPS[at]}`)],
    [
      'no heading for the phase',
      byTime('Time,,Current (A)', (row, at) => `${stamp(row, 5 * at)},Phase ${'RST'[at]},${AMPS[at]}`),
    ],
    [
      'phases polled over the whole interval',
      byTime('Time,Line,Irms', (row, at) => `${stamp(row, 200 * at)},L${at + 1},${AMPS[at]}`),
    ],
    [
      'one phase after another',
      byPhase('Time,Phase,Current (A)', (row, at) => `${stamp(row, at)},L${at + 1},${AMPS[at]}`),
    ],
    [
      'the time given once',
      byTime('Time,Phase,Current (A)', (row, at) => `${at ? '' : stamp(row)},L${at + 1},${AMPS[at]}`),
    ],
    [
      'a name, a phase and a unit',
      byTime(
        'Site,Parameter,Phase,Time,Reading,Unit',
        (row, at) => `Mill,Current,${'ABC'[at]},${stamp(row)},${AMPS[at]},A`,
      ),
    ],
    [
      'tags',
      byPhase('tag,timestamp,value,quality', (row, at) => `I_L${at + 1},${stamp(row)},${AMPS[at]},Good`),
    ],
    [
      'three statistics',
      byTime(
        'Time,Channel,Avg,Min,Max',
        (row, at) => `${stamp(row)},Current L${at + 1} [A],${AMPS[at]},1,900`,
      ),
    ],
    [
      'a record number',
      byTime(
        'No,Time,Quantity,Value',
        (row, at) => `${3 * row + at},${stamp(row)},Strom L${at + 1},${AMPS[at]}`,
      ),
    ],
  ])('are read with %s', (_, text) => {
    const log = readAs('log', text);
    expect([log.rowsUsed, log.intervalS, ...means(log, 'current')]).toEqual([12, 600, ...AMPS]);
  });

  it('are told where the first rows all hold one phase', () => {
    const log = readAs(
      'log',
      byPhase('Time,Phase,Current (A)', (row, at) => `${stamp(row)},L${at + 1},${AMPS[at]}`, 400),
    );
    expect([log.rowsUsed, ...means(log, 'current')]).toEqual([400, ...AMPS]);
  });

  it.each([4, 50])('may have a row for each phase and each of %i orders, with a THD beside them', (count) => {
    const line = (row, at) =>
      range(count)
        .map(
          (h) => `${stamp(row)},L${at + 1},${h + 1},${h ? +(h === 2) * 30 : AMPS[at]},12,${3000 / AMPS[at]}`,
        )
        .join('\n');
    const log = readAs('log', byTime('Time,Phase,Harmonic,Current (A),Angle (deg),THD I (%)', line));
    expect([log.rowsUsed, ...means(log, 'currentHarmonic', 1), ...means(log, 'currentHarmonic', 3)]).toEqual([
      12,
      ...AMPS,
      30,
      30,
      30,
    ]);
    expect(means(log, 'currentThd')).toEqual([7.5, 6, 5]);
  });

  it('ask which meter, and keep a row’s flag', () => {
    const text = byTime(
      'Time,Meter,Current L1 (A),Flag',
      (row, at) => `${stamp(row, at)},M${at},${AMPS[at]},${row === 3 ? 'X' : ''}`,
    );
    expect(readAs('question', text).questions.at(-1).id).toBe('meter');
    const log = readAs('log', text, { answers: { meter: 'M1' } });
    expect([log.rowsUsed, means(log, 'current')[0]]).toEqual([11, 500]);
  });

  it('do not include a usual log that names its worst phase or its tariff', () => {
    const rows = range(12).map(
      (row) => `${stamp(row)},L${'113233121132'[row]},${row < 6 ? 'Peak' : 'Off-peak'},400`,
    );
    const log = readAs('log', ['Time,Worst phase,Tariff,Current L1 (A)', ...rows].join('\n'));
    expect(column(log, 'current', 'a').summary.valid).toBe(12);
  });
});

describe('logs with their times across', () => {
  const across = (labels, cell) => [...labels, ...range(5).map(cell)];
  it.each([
    [
      'a title, and phases and units beside the names',
      [
        ['Report of 18 March'],
        across(['Quantity', 'Phase', 'Unit'], (row) => stamp(row)),
        ...range(3).map((at) => across(['Current', `L${at + 1}`, 'A'], () => AMPS[at])),
      ],
    ],
    [
      'dates over times',
      [
        across(['Date'], () => '18/03/2024'),
        across(['Time'], (row) => `10:${row}0`),
        ...range(3).map((at) => across([`I${at + 1} [A]`], () => AMPS[at])),
      ],
    ],
    [
      'an empty corner',
      [
        across([''], (row) => stamp(row)),
        ...range(3).map((at) => across([`I${at + 1} [A]`], () => AMPS[at])),
      ],
    ],
  ])('are read with %s', (_, rows) => {
    for (const content of [rows.map((cells) => cells.join(';')).join('\n'), workbook({ Data: rows })]) {
      const log = readAs('log', content);
      expect([log.rowsUsed, log.intervalS, ...means(log, 'current')]).toEqual([5, 600, ...AMPS]);
    }
  });
});

it.each([
  '2024-03-18 PM 1:00:00',
  '2024/3/18 下午 01:00:00',
  '2024-03-18,오후 1:00:00',
  '2024年3月18日 午後1:00',
  '2024. 3. 18. 오후 1:00:00',
  '18. März 2024 13:00 Uhr',
])('reads the time %s', (time) => {
  expect(readAs('log', `${time.includes(',') ? 'Date,' : ''}Time,I1 [A]\n${time},5`).timesMs[0]).toBe(
    Date.UTC(2024, 2, 18, 13),
  );
});

it('takes a first column of one harmonic for no column of orders', () => {
  const rows = range(6).map((row) => `${10 + row},${stamp(row)}`);
  expect(readAs('log', ['I1 Harm 5 [A],Time', ...rows].join('\n')).rowsUsed).toBe(6);
});

it('refuses a log of too many rows before it reads one', () => {
  const line = Buffer.from('10:00,5\n');
  const bytes = Buffer.concat([Buffer.from('Time,I1 [A]\n'), Buffer.alloc(line.length * 10_000_100, line)]);
  const shares: number[] = [];
  expect(
    errorCode(() => readMeasurements([{ name: 'log.csv', bytes }], {}, (share) => shares.push(share))),
  ).toBe('log.tooManyRows');
  expect(shares).toEqual([]);
});

describe('spectra', () => {
  const fifths = (text, answers = {}) =>
    readAs('spectrum', text, { answers }).phases.map(
      ({ components }) => components.find(({ order }) => order === 5).magnitude,
    );
  const block = (at, lead = '') => `${lead}1,${AMPS[at]}\n${lead && ','}5,${AMPS[at] / 4}\n${lead && ','}7,9`;
  it.each([
    [
      'named once each',
      `Fase,Ordem,Corrente (A)\n${range(3)
        .map((at) => block(at, `${'RST'[at]},`))
        .join('\n')}`,
    ],
    [
      'under titles',
      range(3)
        .map((at) => `Phase L${at + 1}\nOrder,Current (A)\n${block(at)}\nTHD,25`)
        .join('\n'),
    ],
    [
      'within each order',
      `Order,Phase,I (A),Angle (deg)\n${[1, 5].flatMap((h) => range(3).map((at) => `${h},${at + 1},${AMPS[at] / (h > 1 ? 4 : 1)},${(-120 * at * h) % 360}`)).join('\n')}`,
    ],
  ])('may have their phases down, %s', (_, text) => expect(fifths(text)).toEqual([100, 125, 150]));

  it.each([
    'Order,Current (A),Limit (A),% Limit\n1,4,,\n3,3.2,2.3,139\n5,2.1,1.14,184',
    'Harm#,Harms(avg) [A],100%Limit,%of Limit,Status\n1,4,,,\n3,3.2,2.3,139,Fail\n5,2.1,1.14,184,Fail',
    'Ordem;Medido;Limite;% do limite;Margem (%)\n1;4;;;\n3;3,2;2,3;139;39\n5;2,1;1,14;184;84',
    'Order,I (A),%\nTHD,,95.7\nRMS,5.5,\n1,4,100\n3,3.2,80\n5,2.1,52.5',
  ])('are not of limits or totals: %s', (text) => expect(fifths(text)).toEqual([2.1]));

  it('ask about a percentage that the fundamental lacks, and take any column that is named', () => {
    const text = 'Order,Ist,Ausnutzung %\n1,4,\n3,3.2,139\n5,2.1,184';
    expect(readAs('question', text).questions.at(-1).id).toBe('magnitudeColumn');
    expect(fifths(text, { magnitudeColumn: '2' })).toEqual([2.1]);
  });

  it('never take a first row whose order is spoilt for their header', () => {
    expect(errorCode(() => read('Order,Current (A)\nx,400\n5,100\n7,40'))).toBe('spectrum.badOrder');
  });

  it('may be OpenDSS definitions, over several lines', () => {
    const script =
      'Clear\n// New Spectrum.old\nnew spectrum.A numharm=3\n~ harmonic=[1, 5, 7] ! orders\n~ %mag="100 20 9"\nNew "Spectrum.B" Harmonic=(1 5) %Mag=(100 33) Angle=(0 10)';
    expect([fifths(script, { sheet: 'A' }), fifths(script, { sheet: 'B' })]).toEqual([[20], [33]]);
    expect(errorCode(() => read('New Spectrum.a NumHarm=3 harmonic=(1 5 7) %mag=(100 20)'))).toBe(
      'spectrum.badDefinition',
    );
  });
});
