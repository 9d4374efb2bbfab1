import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { InputError } from '../../src-core/messages/input-error';
import { makeFromLog } from '../../src-core/measurements/make/from-log';
import { keepLog } from '../../src-core/measurements/make/keep-log';
import { judgeLog } from '../../src-core/measurements/study/verdict';
import { seededRandom } from '../../src-core/numerics/random';
import { resolveProject } from '../../src-core/project/resolve';
import { plantLog, site } from './plant-log';
import { read, workbook } from './support';

const RUNS = Number(process.env.FUZZ_RUNS ?? 150);
const PIECES = [
  '"',
  ',',
  ';',
  '\t',
  '\n',
  '\r',
  ' ',
  '-',
  '.',
  '0',
  '999999',
  '1e40',
  'OVER',
  '%',
  '[',
  '(',
  'H',
  'L1',
  'THD',
  'A',
  ':',
  '/',
  '\0',
  '__proto__',
  '<c>',
  '</row>',
  '&',
].map((text) => [...strToU8(text)]);

function mutate(bytes, random) {
  const result = [...bytes];
  const below = (limit) => Math.floor(random() * limit);
  for (let edits = 1 + below(5); edits > 0; edits--) {
    const [at, from] = [below(result.length), below(result.length)];
    const inserted = [[], [below(256)], PIECES[below(PIECES.length)], result.slice(from, from + below(40))][
      below(4)
    ];
    result.splice(at, random() < 0.03 ? Infinity : below(2) * below(8), ...inserted);
  }
  return Uint8Array.from(result);
}

function mutateInside(archive, random) {
  const parts = unzipSync(archive);
  const names = Object.keys(parts);
  const name = names[Math.min(names.length - 1, Math.floor(random() * 6))];
  return zipSync({ ...parts, [name]: mutate(parts[name], random) }, { level: 0 });
}

/** Reads, giving the first choice to whatever is asked, and follows a log all the way into a project. */
function useAsAUserWould(bytes) {
  let reading = read(bytes);
  for (const answers = {}; reading.kind === 'question'; reading = read(bytes, { answers })) {
    const { id, choices } = reading.questions.at(-1);
    expect(answers[id]).not.toBe(choices[0].value);
    answers[id] = choices[0].value;
  }
  if (reading.kind === 'spectrum') expect(JSON.stringify(reading.phases)).not.toContain('null');
  if (reading.kind !== 'log') return;
  const kept = keepLog(site(), reading, { id: 'week', bus: 'lv', branch: 'supply' }).file;
  try {
    judgeLog(resolveProject(makeFromLog(kept, 'week').file), 'week');
  } catch (error: any) {
    // A problem with a path is a project that the import itself made invalid.
    if (error.problems?.[0].path) throw new Error(error.message, { cause: error });
    throw error;
  }
}

const book = workbook({
  Data: [
    ['Time', 'I1 [A]', 'THD I1'],
    ...[0, 1, 2].map((at) => [[45369.5 + at / 144, 'date'], 10 + at, [0.2, 'percent']]),
  ],
});

it.each([
  ['a log', strToU8(plantLog({ rows: 4, spectrum: { 5: 0.3 } })), mutate],
  [
    'a log with two header rows',
    strToU8(
      'Site 1\nData;Hora;Flag;U1;I1;I1 H5;P1\n;;;V;A;%;kW\n17/03/24;23:50;;230,1;10,5;20;2,1\n18/03/24;00:00;X;231,2;11,5;21;2,2\n18/03/24;00:10;;229,2;9,5;22;2',
    ),
    mutate,
  ],
  [
    'a spectrum',
    strToU8(
      'Order,Ia (A),Angle a,Ib (A),Angle b,Ic (A),Angle c\n1,100,-20,110,-140,120,100\n5,20.5,10,22,130,24,-110\n7,9,8,7,6,5,4',
    ),
    mutate,
  ],
  ['a bare spectrum', strToU8('1 100 0\n5 20,5 30\n7 14 -40\n11 9 10'), mutate],
  ['a workbook’s archive', book, mutate],
  ['a workbook’s XML', book, mutateInside],
])('survives damage to %s', (_, sample, damage) => {
  const outcomes = { read: 0, refused: 0 };
  for (let seed = 1; seed <= RUNS; seed++) {
    try {
      useAsAUserWould(damage(sample, seededRandom(seed)));
      outcomes.read++;
    } catch (error) {
      if (!(error instanceof InputError)) throw new Error(`Seed ${seed}`, { cause: error });
      outcomes.refused++;
    }
  }
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(0);
});
