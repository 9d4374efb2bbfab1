import { describe, expect, it } from 'vitest';
import { openTables } from '../../src-core/measurements/tables/open-tables';
import { looksLikeWaveform } from '../../src-core/measurements/waveform/scope-table';
import { seededRandom } from '../../src-core/numerics/random';
import { codes, csv, DRIVE, DRIVE_THD, file, MAINS, read, refusal, wave } from './signals';

const STEP_S = 4e-5;
const lines = (write, count = 2500) =>
  Array.from({ length: count }, (_, n) =>
    write(n * STEP_S - 0.05, wave(DRIVE, 50)(n * STEP_S).toFixed(4), n),
  ).join('\r\n');
const isWaveform = (text) => looksLikeWaveform(openTables(file('scope.csv', text))[0]);
const sideSettings = (units) => [
  'Record Length,2.5e+03',
  'Sample Interval,4.0e-05',
  ',',
  'Source,CH2',
  ...units,
];
const plain = `t,I\n${lines((t, i) => `${t.toFixed(6)},${i}`)}`;

const LAYOUTS = {
  'settings beside the samples': lines(
    (t, i, n) =>
      `${sideSettings(['Vertical Units,A', 'Horizontal Units,s'])[n] ?? ','},,${t.toFixed(9)},${i},`,
  ),
  'settings above the samples': `Model,MSO\nHorizontal Units,S\nSample Interval,4e-05\nVertical Units,A\nLabel,\nTIME,CH1\n${lines((t, i) => `${t.toExponential(6)},${i}`)}`,
  'a counter with a start and an increment': `X,CH1,Start,Increment,\nSequence,Ampere,-5e-02,4e-05\n${lines((_, i, n) => `${n},${i},`)}`,
  'numbered channels over units': `x-axis,1\nsecond,Ampere\n${lines((t, i) => `${t.toExponential(5)},${i}`)}`,
  'units for names': `Record Length,Analog:2500\nSample Rate,25000.0\nSecond,Ampere\n${lines((t, i) => `${t.toFixed(8)},${i}`)}`,
  'bracketed units and decimal commas': `Tempo;Canal A\n(ms);(kA)\n\n${lines((t, i) => `${(t * 1e3).toFixed(3)};${(i / 1e3).toFixed(7)}`.replaceAll('.', ','))}`,
  'a counter before the times': `nr,time,ch1\n${lines((t, i, n) => `${n},${t.toFixed(6)},${i}`)}`,
  'blanks between names and units': `Time (us)  Current (A)\n${lines((t, i) => `  ${(t * 1e6).toFixed(0)}   ${i}`)}`,
  'milliseconds with no header': lines((t, i) => `${(t * 1e3).toFixed(2)}\t${i}`),
  'samples alone under their rate': `Sample Rate,25000\nCurrent\n${lines((_, i) => i)}`,
  'times rounded until they repeat': `t,I\n${lines((t, i) => `${t.toFixed(4)},${i}`)}`,
  'rows from last to first': `t,I\n${plain.slice(4).split('\r\n').reverse().join('\n')}`,
  'a unit in every cell': `t,CH1\n${lines((t, i) => `${(t * 1e3).toFixed(2)} ms,${Math.abs(i) < 50 ? `${(i * 1e3).toFixed(1)} mA` : `${i} A`}`)}`,
  'the time of day': `Date,Time,I\n${lines((t, i) => `18/03/2024,09:59:${(t + 30).toFixed(6)},${i}`)}`,
  'microseconds under a bare name': `t,I\n${lines((t, i) => `${(t * 1e6).toFixed(0)},${i}`)}`,
  ...Object.fromEntries(
    ['Current kA', 'I_L1_kA', 'Corrente em kA', 'I / kA', 'Current （kA）', 'I\n,kA'].map((name) => [
      `kiloamperes under ${JSON.stringify(name)}`,
      `Zeit,${name}\n${lines((t, i) => `${t.toFixed(6)},${(i / 1e3).toFixed(7)}`)}`,
    ]),
  ),
  'units in a list above the samples': `VERT_UNITS,S,kA\nSIGNAL,X-Axis,CH1\nDATA\n${lines((t, i) => `${t.toFixed(6)},${(i / 1e3).toFixed(7)}`)}`,
  ...Object.fromEntries(
    ['-,-', '-50.04,', '-50.04,OVER', 'NaN,0.1', ',0.1', '-50.08,0.1\n-50.04,#N/A'].map((rows) => [
      `units above ${JSON.stringify(rows)}`,
      `Time (ms),Current (kA)\n${rows}\n${lines((t, i) => `${(t * 1e3).toFixed(2)},${(i / 1e3).toFixed(7)}`)}`,
    ]),
  ),
  'three decimals and an exponent, between tabs': `t\tI\n${lines((t, i) => `${t.toExponential(3)}\t${(+i).toExponential(3)}`)}`,
  'a footer': `${plain}\nEnd of data,\n`,
};

describe('oscilloscope tables', () => {
  it.each(Object.entries(LAYOUTS))('reads %s', (_, text) => {
    expect(isWaveform(text)).toBe(true);
    const { samples, frequencyHz, channels } = read(text);
    expect(samples).toBe(2500);
    expect(frequencyHz).toBeCloseTo(50, 2);
    expect(channels).toMatchObject([{ unit: 'A', role: 'ia' }]);
    expect(channels[0].fundamentalRms).toBeCloseTo(100, 2);
    expect(channels[0].thdPercent).toBeCloseTo(DRIVE_THD, 2);
  });

  it('takes the phases from names in any order and language', () => {
    const [current, voltage] = [DRIVE, MAINS].map((parts) => wave(parts, 50));
    const late = (signal, phase) => (t) => signal(t - phase / 150);
    const channels = {
      'Volts AB': (t) => voltage(t) - late(voltage, 1)(t),
      'Intensidad L3': late(current, 2),
      'L1 Current': current,
      'Amps B': late(current, 1),
    };
    const roles = read(csv(channels, 10_000, 2000)).channels.map(({ role }) => role);
    expect(roles).toEqual(['vab', 'ic', 'ia', 'ib']);
  });

  it('warns of clipped peaks, and not of coarse steps', () => {
    const current = wave(DRIVE, 49.9);
    const notesOf = (signal) => codes(read(csv({ I: signal }, 10_000, 2000)));
    expect(notesOf((t) => Math.min(120, current(t)))).toContain('waveform.clipped');
    expect(notesOf((t) => 4 * Math.round(current(t) / 4))).not.toContain('waveform.clipped');
  });

  it('joins one file for each channel, but not two captures', () => {
    const voltage = file('CH1.csv', csv({ 'CH1 (V)': wave(MAINS, 50) }));
    const current = (rateHz) => file('CH2.csv', csv({ 'CH2 (A)': wave(DRIVE, 50) }, rateHz));
    expect(read([voltage, current(10_000)]).load?.currents[0][0].angleDeg).toBeCloseTo(-20, 2);
    expect(refusal(() => read([voltage, current(5000)])).code).toBe('scope.otherCapture');
  });

  it.each([['9.9E+37'], ['OVER'], ['']])('computes nothing across a sample of "%s"', (cell) => {
    const reading = read(`t,I\n${lines((t, i, n) => `${t.toFixed(6)},${n === 400 ? cell : i}`)}`);
    expect(reading.window?.firstSample).toBe(401);
    expect(reading.channels[0].thdPercent).toBeCloseTo(DRIVE_THD, 2);
    expect(codes(reading)).toContain('waveform.missingSamples');
  });

  it.each([1, 40])('computes nothing across %i lost rows', (lost) => {
    const reading = read(plain.split('\r\n').toSpliced(1200, lost).join('\n'));
    expect(reading.channels[0].thdPercent).toBeCloseTo(DRIVE_THD, 2);
    expect(codes(reading)).toContain('waveform.severalStretches');
  });

  it('leaves out a row whose time is out of all range', () => {
    expect(read(`t,I\n-1e308,0\n${plain.slice(4)}`).window?.startMs).toBe(0);
  });

  it('interpolates a simulator’s uneven steps', () => {
    const random = seededRandom(2);
    let t = 0;
    const reading = read(
      `time,I\n${lines(() => `${(t += STEP_S * (0.05 + 1.9 * random()))},${wave(DRIVE, 50)(t)}`)}`,
    );
    expect(reading.channels[0].thdPercent).toBeCloseTo(DRIVE_THD, 1);
    expect(codes(reading)).toContain('waveform.resampled');
  });

  it('names the line where time goes back', () => {
    expect(refusal(() => read(`${plain}\n${plain.slice(4)}`))).toMatchObject({
      code: 'scope.timeGoesBack',
      params: { line: '2502' },
    });
  });

  it('refuses commas that part both columns and decimals', () => {
    const text = plain.replaceAll('.', ',');
    expect(isWaveform(text)).toBe(true);
    expect(refusal(() => read(text)).code).toBe('scope.splitDecimals');
  });

  it('refuses an FFT trace, marked or not', () => {
    const level = (n) => (Math.round(n / 25) % 2 === 1 && n % 25 === 0 ? 20 - n / 50 : -60).toFixed(1);
    const trace = (prefix) => lines((_, __, n) => `${prefix(n)}${2 * n},${level(n)}`, 1024);
    const marked = trace((n) => `${sideSettings(['Vertical Units,dB', 'Horizontal Units,Hz'])[n] ?? ','},,`);
    const bare = trace(() => '');
    for (const [text, code] of [
      [marked, 'scope.fftTrace'],
      [`Frequency (Hz),CH1\n${bare}`, 'scope.fftTrace'],
      [bare, 'waveform.noCycle'],
    ]) {
      expect(isWaveform(text)).toBe(true);
      const message = refusal(() => read(text));
      expect(message.code).toBe(code);
      expect(message.text.en).toContain('FFT');
    }
  });

  it('leaves spectra and logs to their own readers', () => {
    const rows = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join('\n');
    for (const text of [
      rows(50, (n) => `${n + 1},${100 / (n + 1)},${((n * 77) % 360) - 180}`),
      `Frequency (Hz),Amps\n${rows(50, (n) => `${50 * (n + 1)},${100 / (n + 1)}`)}`,
      `Date,I1 (A),Q (kvar)\n${rows(400, (n) => `${45000 + n / 144},${100 + (n % 7)},${(n % 9) - 4}`)}`,
      `No,Time,Q (kvar)\n${rows(400, (n) => `${n},${new Date(n * 6e5).toISOString()},${(n % 9) - 4}`)}`,
    ])
      expect(isWaveform(text)).toBe(false);
  });
});
