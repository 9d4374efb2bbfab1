import { expect, it } from 'vitest';
import { InputError } from '../../src-core/messages/input-error';
import { seededRandom } from '../../src-core/numerics/random';
import { combined, comtrade, csv, DRIVE, file, joined, MAINS, pair, read, wave } from './signals';

const short = { rates: [[800, 64]], times: Array.from({ length: 64 }, (_, n) => n / 800) };
const SEEDS = {
  ASCII: pair(comtrade(short)),
  BINARY: pair(comtrade({ ...short, type: 'BINARY', rates: [[0, 64]] })),
  FLOAT32: [file('record.cff', combined(comtrade({ ...short, year: '2013', type: 'FLOAT32' }), 'FLOAT32'))],
  table: [file('scope.csv', csv({ 'U (V)': wave(MAINS, 50), 'I (A)': wave(DRIVE, 50) }, 800, 64))],
};
const TOKENS = [
  ',',
  '\n',
  '\r\n',
  '-',
  '0',
  '1e308',
  '1e-320',
  '99999999999',
  'NaN',
  '"',
  '\x1a',
  '\0',
  '.',
  '__proto__',
];

function mutated(bytes, random) {
  const pick = (count) => Math.floor(random() * count);
  const at = pick(bytes.length);
  const insert = [TOKENS[pick(TOKENS.length)], [pick(256)], bytes.subarray(pick(at), at), ''][pick(4)];
  return joined(
    bytes.subarray(0, at),
    insert,
    bytes.subarray(at + [0, 1, pick(12), pick(bytes.length)][pick(4)]),
  );
}

const numbersIn = (value) =>
  typeof value === 'number'
    ? [value]
    : typeof value === 'object' && value
      ? Object.values(value).flatMap(numbersIn)
      : [];

it.each(Object.entries(SEEDS))(
  'a damaged %s file gives finite numbers or a message',
  (name, seed) => {
    const random = seededRandom(name.length);
    const outcomes = { read: 0, refused: 0 };
    for (let run = 0; run < Number(process.env.FUZZ_RUNS ?? 300); run++) {
      const files = seed.map((original) => ({ ...original }));
      for (let change = 0; change <= run % 3; change++) {
        const target = files[Math.floor(random() * files.length)];
        target.bytes = mutated(target.bytes, random);
      }
      try {
        expect(numbersIn(read(files)).every(Number.isFinite), `run ${run}`).toBe(true);
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        outcomes.refused++;
      }
    }
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(20);
  },
  120_000,
);
