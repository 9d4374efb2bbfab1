import { InputError } from '../../src-core/messages/input-error';
import { readMeasurements } from '../../src-core/measurements/read-measurements';
import type { WaveformReading } from '../../src-core/measurements/waveform/analyse';

/** [order, rms, degrees], cosine reference. */
export type Parts = [number, number, number][];

export const DRIVE: Parts = [
  [1, 100, -20],
  [5, 30, 70],
  [7, 12, -100],
];
export const DRIVE_THD = Math.hypot(30, 12);
export const MAINS: Parts = [
  [1, 230, 0],
  [5, 4.6, 150],
];

/** The wave as a function of seconds, `lateDeg` of the fundamental later. */
export const wave =
  (parts: Parts, hz: number, lateDeg = 0) =>
  (t: number) =>
    parts.reduce(
      (sum, [h, rms, deg]) =>
        sum + Math.SQRT2 * rms * Math.cos(2 * Math.PI * h * hz * t + ((deg - h * lateDeg) * Math.PI) / 180),
      0,
    );

export const file = (name: string, content: string | Uint8Array) => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});

export function csv(columns: Record<string, (t: number) => number>, rateHz = 10_000, samples = 2200) {
  const rows = Array.from({ length: samples }, (_, n) =>
    [
      (n / rateHz).toFixed(9),
      ...Object.values(columns).map((signal) => signal(n / rateHz).toFixed(5)),
    ].join(),
  );
  return [['Time (s)', ...Object.keys(columns)].join(), ...rows].join('\n');
}

export function read(input: string | ReturnType<typeof file>[], answers = {}) {
  const files = typeof input === 'string' ? [file('scope.csv', input)] : input;
  return readMeasurements(files, { answers }) as WaveformReading;
}

export const codes = ({ notes }: { notes: { code: string }[] }) => notes.map(({ code }) => code);

export function refusal(run: () => unknown) {
  try {
    run();
  } catch (error) {
    if (error instanceof InputError) return error.problems[0].message;
    throw error;
  }
  throw new Error('It was not refused');
}

/** A two-channel record of MAINS in kV and DRIVE through a 200/5 transformer, with 17 status channels. */
export function comtrade({
  year = '1999',
  type = 'ASCII',
  rates = [[3200, 800]],
  date = '03/08/2016,06:21:19.274000',
  times = Array.from({ length: 800 }, (_, n) => n / 3200),
  stamp = (t: number): number | '' => Math.round(t * 1e6),
  multiplier = 1,
  raw = (value: number, _sample: number, _channel: number): number | '' => value,
} = {}) {
  const old = year === '';
  const cfg = [
    `Station,Relay${old ? '' : `,${year}`}`,
    '19,2A,17D',
    `1,VA,A,,kV,0.00002,0.01,0,-32767,32767${old ? '' : ',1,1,P'}`,
    old ? '2,IA,A,,A,0.02,0,0,-32767,32767' : '2,IA,A,,A,0.0005,0,0,-32767,32767,200,5,S',
    ...Array.from({ length: 17 }, (_, n) => (old ? `${n + 1},D${n},0` : `${n + 1},D${n},,,0`)),
    '50',
    rates[0][0] === 0 ? 0 : rates.length,
    ...rates.map((rate) => rate.join()),
    date,
    date,
    type,
    ...(old ? [] : [multiplier]),
    ...(year === '2013' ? ['-3,-3', '0,0'] : []),
    '',
  ].join('\r\n');
  const rows = times.map((t, n) => [
    n + 1,
    stamp(t),
    raw(Math.round((wave(MAINS, 50)(t) - 10) / 0.02), n, 0),
    raw(Math.round(wave(DRIVE, 50)(t) / 0.02), n, 1),
  ]);
  const kind = type.toUpperCase();
  if (kind === 'ASCII')
    return { cfg, dat: file('', rows.map((row) => `${[...row, ...Array(17).fill(0)]}\r\n`).join('')).bytes };
  const width = kind === 'BINARY' ? 2 : 4;
  const size = 8 + 2 * width + 4;
  const view = new DataView(new ArrayBuffer(size * rows.length));
  rows.forEach(([number, ticks, ...values], n) => {
    view.setUint32(n * size, Number(number), true);
    view.setUint32(n * size + 4, ticks === '' ? 0xffffffff : ticks, true);
    const set = kind === 'BINARY' ? 'setInt16' : kind === 'BINARY32' ? 'setInt32' : 'setFloat32';
    values.forEach((value, channel) => view[set](n * size + 8 + channel * width, Number(value), true));
  });
  return { cfg, dat: new Uint8Array(view.buffer) };
}

export const pair = ({ cfg, dat }: { cfg: string | Uint8Array; dat: string | Uint8Array }) => [
  file('record.cfg', cfg),
  file('record.dat', dat),
];

export const joined = (...parts: (string | Uint8Array | number[])[]) =>
  Uint8Array.from(parts.flatMap((part) => [...(typeof part === 'string' ? file('', part).bytes : part)]));

export const combined = ({ cfg, dat }: ReturnType<typeof comtrade>, type: string) =>
  joined(
    `--- file type: CFG ---\r\n${cfg}--- file type: INF ---\r\n--- file type: HDR ---\r\nFree text\r\n`,
    `--- file type: DAT ${type}${type === 'ASCII' ? '' : `: ${dat.length}`} ---\r\n`,
    dat,
    '\r\n',
  );
