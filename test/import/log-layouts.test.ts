import { describe, expect, it } from 'vitest';
import { toSeries } from '../../src-core/measurements/log/to-series';
import { valuesOf } from '../../src-core/measurements/log/series';
import { column, errorCode, read, readAs, workbook } from './support';

const time = (row) => new Date(Date.UTC(2024, 2, 18, 10) + 600_000 * row).toISOString().slice(0, 16);
const lines = (count, line) => Array.from({ length: count }, (_, row) => line(row)).join('\n');
const logOf = (header, rows) => `Time;${header}\n${lines(rows.length, (row) => `${time(row)};${rows[row]}`)}`;
const values = (log, ...meaning: [string, string, number?]) => [...column(log, ...meaning).values];

describe('tables that cannot be read as they stand', () => {
  it.each([
    [
      'log.secondTable',
      `${logOf('U1 [V];I1 [A]', ['230;900', '231;910'])}\nTime;I1 [A];U1 [V]\n${time(2)};920;232`,
    ],
    [
      'log.secondClock',
      `Time;U1 [V];Time;I1 [A]\n${lines(4, (row) => `${time(row)};230;${time(6 * row)};${900 + row}`)}`,
    ],
    [
      'log.sharedTimes',
      `Time;Current [A]\n${lines(30, (row) => `${time(Math.floor(row / 3))};${900 + row}`)}`,
    ],
    ['import.noTimes', `Record;U1 [V];I1 H5 [A]\n${lines(200, (row) => `${row};230;${20 + (row % 7)}`)}`],
  ])('are refused as %s', (code, text) => {
    expect(errorCode(() => read(text))).toBe(code);
  });

  it('do not include a log pasted twice, with a table of statistics below it', () => {
    const text = logOf('U1 [V];I1 [A]', Array(20).fill('230;900'));
    expect(readAs('log', `${text}\n${text}\nSummary;Voltage;Current\nMax;230;900`).rowsUsed).toBe(20);
  });
});

describe('what the headers leave to the layout', () => {
  it('takes the phase from the name of each sheet', () => {
    const sheet = (amps) => [['Time', 'I H5 [A]'], ...[0, 1].map((row) => [time(row), amps])];
    const log = readAs('log', workbook({ 'Fase A': sheet(10), 'Fase B': sheet(20), 'Fase C': sheet(30) }));
    expect(['a', 'b', 'c'].map((phase) => values(log, 'currentHarmonic', phase, 5)[0])).toEqual([10, 20, 30]);
  });

  it('takes bare orders under a group’s name', () => {
    const log = readAs('log', `;Harmonic current L1 [A];;\n${logOf('1;5;7', ['900;200;90', '910;210;95'])}`);
    expect(values(log, 'currentHarmonic', 'a', 7)).toEqual([90, 95]);
  });

  it('nets the capacitive power off the inductive', () => {
    const log = readAs('log', logOf('P. Inductiva III (kvarL);P. Capacitiva III (kvarC)', ['80;5', '0;40']));
    const series = toSeries(log, Int32Array.of(0, 1), 400, []);
    expect([...valuesOf(series, 'kvar', 'total')!]).toEqual([75, -40]);
  });
});

describe('what the headers leave to the values', () => {
  it('finds kilovolts, and so kilowatts', () => {
    const log = readAs('log', logOf('Uab;Ia;P total', ['13,8;40;900', '13,8;42;950']));
    expect(log.columns.map(({ meaning }) => meaning.unit)).toEqual(['kV', 'A', 'kW']);
  });

  it('asks about a THD that may have lost its percent format', () => {
    const text = logOf('THD I1', ['0,25', '0,5']);
    expect(readAs('question', text).questions.at(-1).id).toBe('currentThdUnit');
    const log = readAs('log', text, { answers: { currentThdUnit: 'perUnit' } });
    expect(values(log, 'currentThd', 'a')).toEqual([25, 50]);
  });

  it('reads prefixes and quadrants beside the numbers', () => {
    const log = readAs('log', logOf('I1 [A];Q1 [kvar];PF1', ['1,5k;20 ind;0,5 L', '900;10 cap;0,75 C']));
    expect(log.columns.map((found) => [...found.values])).toEqual([
      [1500, 900],
      [20, -10],
      [0.5, 0.75],
    ]);
  });

  it.each(['-1', '-999', '+0,0000E+99'])('takes %s among magnitudes for no value', (code) => {
    const log = readAs('log', logOf('I1 H5 [A]', ['300', code, '310', '320']));
    expect(values(log, 'currentHarmonic', 'a', 5)).toEqual([300, NaN, 310, 320]);
  });

  it('drops the rows that have a status', () => {
    const log = readAs('log', logOf('Status;I1 [A]', ['0000;30', '0010;90', '0000;31', '0000;32']));
    expect(log.dropped).toMatchObject([{ reason: 'flagged', count: 1 }]);
  });
});
