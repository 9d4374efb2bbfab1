import { readFileSync } from 'node:fs';
import { constants, deflateRawSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src-core/messages/input-error';
import { seededRandom } from '../../src-core/numerics/random';
import {
  longOldWorkbook,
  OBSERVATION,
  oldWorkbook,
  pqdifBody,
  pqdifLog,
  pqdifRecords,
  START_MS,
  type PqdifChannel,
} from './binary-logs';
import { column, errorCode, read, readAs } from './support';

const RUNS = Number(process.env.FUZZ_RUNS ?? 200);
const CHANNELS: PqdifChannel[] = [
  { name: 'Ia', of: 'rms', value: (row) => 400 + row, scale: 0.25 },
  { name: 'Ia spectrum', of: 'spectrum', hertz: 250, value: () => 80 },
  { name: 'Ia spectrum', of: 'spectrum', hertz: 275, value: () => 3 },
  { name: 'Ia TDD', of: 'thd', units: 19, value: () => 9 },
  { name: 'Ia THD', of: 'thd', units: 20, value: () => 0.2 },
];
const sample = (name) => new Uint8Array(readFileSync(new URL(`kinds/${name}`, import.meta.url)));
const dated = (row) => ({ t: 'n', v: 45369 + row / 144, z: 'dd/mm/yyyy hh:mm' });
const SHEETS = {
  About: [['Meter', 'PQ 1']],
  Data: [
    ['Time', 'I1 [A]', 'THD I1'],
    ...[0, 1, 2].map((row) => [dated(row), 10.5 + row, { t: 'n', v: 0.2, z: '0.0%' }]),
  ],
};

describe('PQDIF', () => {
  it.each([{}, { packed: true }, { times: 'stamps' }, { times: 'increments' }, { type: 0x67f6af81 }])(
    'reads trends written with %o',
    (options) => {
      const log = readAs('log', pqdifLog(CHANNELS, { rows: 300, ...options }));
      expect([log.rowsUsed, log.intervalS, log.timesMs[0]]).toEqual([300, 600, START_MS]);
      expect(column(log, 'current', 'a').values[299]).toBe(699);
      expect(column(log, 'currentHarmonic', 'a', 5).summary.mean).toBe(80);
      expect(column(log, 'currentThd', 'a').summary.mean).toBe(20);
      expect(log.columns.filter(({ meaning }) => meaning)).toHaveLength(3);
    },
  );

  it('applies a transducer’s ratio to amperes, and not to percentages', () => {
    const log = readAs('log', pqdifLog(CHANNELS, { ratio: 10 }));
    expect([column(log, 'current', 'a').values[0], column(log, 'currentThd', 'a').values[0]]).toEqual([
      4000, 20,
    ]);
  });

  it('refuses waveforms alone, endless nesting, a circle of records and a body that swells', () => {
    const refusal = (bytes) => errorCode(() => read(bytes));
    expect(refusal(pqdifLog(CHANNELS, { type: 0x67f6af80 }))).toBe('pqdif.noTrends');
    const deep = Array.from({ length: 20 }).reduce<any>((inner) => [[1, inner]], []);
    expect(refusal(pqdifRecords([[OBSERVATION, pqdifBody(deep)]], false))).toBe('pqdif.tooDeep');
    const circle = Buffer.from(pqdifLog(CHANNELS));
    circle.writeUint32LE(circle.readUint32LE(40), circle.readUint32LE(40) + 40);
    expect(refusal(new Uint8Array(circle))).toBe('pqdif.damaged');
    // Blocks of zeros that are not the last, one after another.
    const zeros = deflateRawSync(new Uint8Array(1e6), { finishFlush: constants.Z_FULL_FLUSH });
    const swelling = Buffer.concat([Buffer.of(0x78, 0x9c), ...Array(5000).fill(zeros)]);
    expect(refusal(pqdifRecords([[OBSERVATION, swelling]], true))).toBe('pqdif.tooLarge');
  });

  it('never gives other values from a damaged record that was compressed', () => {
    const sound = pqdifLog(CHANNELS, { packed: true });
    const wanted = [...column(read(sound), 'current', 'a').values];
    for (let at = sound.length - 200; at < sound.length; at++) {
      const damaged = sound.with(at, sound[at] ^ 4);
      if (errorCode(() => read(damaged)) !== 'pqdif.damaged')
        expect([...column(read(damaged), 'current', 'a').values]).toEqual(wanted);
    }
  });
});

describe('Excel 97–2003', () => {
  it.each(['biff8', 'biff5', 'biff4', 'biff2'] as const)(
    'reads dates and percentages as they are shown, in %s',
    (type) => {
      const log = readAs('log', oldWorkbook(type < 'biff5' ? { Data: SHEETS.Data } : SHEETS, type));
      expect([log.timesMs[0], log.intervalS]).toEqual([START_MS, 600]);
      expect([...column(log, 'current', 'a').values]).toEqual([10.5, 11.5, 12.5]);
      expect(column(log, 'currentThd', 'a').summary.mean).toBe(20);
    },
  );

  it('takes a formula’s stored result', () => {
    const rows = [
      ['Time', 'I1 [A]'],
      [dated(0), { t: 'n', v: 12.5, bf: [3, 0, 0x1e, 7, 0] }],
    ];
    const bytes = Buffer.from(oldWorkbook({ Data: rows }));
    expect(column(readAs('log', new Uint8Array(bytes)), 'current', 'a').values[0]).toBe(12.5);
  });

  it('refuses a password, a chain of sectors in a circle, and files past the limits', () => {
    const locked = Buffer.from(oldWorkbook(SHEETS));
    locked.writeUint16LE(0x2f, locked.indexOf(Buffer.of(0x09, 0x08, 0x10, 0x00)) + 20);
    expect(errorCode(() => read(new Uint8Array(locked)))).toBe('import.password');
    const circle = Buffer.from(sample('excel97.xls'));
    circle.writeUint32LE(0, 512 * (1 + circle.readUint32LE(76)) + 4);
    expect(errorCode(() => read(new Uint8Array(circle)))).toBe('import.damagedWorkbook');
    const full = longOldWorkbook(Array(250).fill('I1'), 10_001, () => 1);
    expect(errorCode(() => read(full))).toBe('import.oldWorkbookShape');
    const large = new Uint8Array(61e6);
    large.set(circle);
    expect(errorCode(() => read(large))).toBe('import.tooLarge');
  });
});

/** In place, as both formats find their parts by offset; the words are those that counts and links go wrong with. */
function damage(sound: Uint8Array, random: () => number): Uint8Array {
  const below = (limit) => Math.floor(random() * limit);
  const bytes = Buffer.from(sound);
  for (let edits = 1 + below(6); edits > 0; edits--) {
    const at = 4 + below(bytes.length - 8);
    if (random() < 0.5) bytes[at] = below(256);
    else
      bytes.writeInt32LE(
        [0, 1, -1, -2, 0x7fffffff, 0xffff, below(64), below(bytes.length)][below(8)],
        at & ~1,
      );
  }
  return new Uint8Array(random() < 0.1 ? bytes.subarray(0, 4 + below(bytes.length)) : bytes);
}

it.each([
  ['a PQDIF file', pqdifLog(CHANNELS, { times: 'increments' })],
  ['a compressed PQDIF file', pqdifLog(CHANNELS.slice(0, 1), { packed: true })],
  ['another writer’s PQDIF file', sample('trend.pqd')],
  ['an Excel 97 workbook', oldWorkbook(SHEETS)],
  ['a bare Excel 2 sheet', oldWorkbook({ Data: SHEETS.Data }, 'biff2')],
  ['another writer’s Excel 97 workbook', sample('excel97.xls')],
])('reads or refuses %s, however it is damaged', (_, sound) => {
  let refused = 0;
  for (let seed = 1; seed <= RUNS; seed++)
    try {
      read(damage(sound, seededRandom(seed)));
    } catch (error) {
      if (!(error instanceof InputError)) throw new Error(`Seed ${seed}`, { cause: error });
      refused++;
    }
  expect(refused).toBeGreaterThan(0);
  expect(refused).toBeLessThan(RUNS);
});
