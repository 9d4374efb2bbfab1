import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src-core/messages/input-error';
import { readDocument, readProject } from '../../src-core/project/read';
import { writeProject } from '../../src-core/project/write';
import { referenceJson } from '../support/reference-cases';

const factory = () => ({ ...referenceJson('factory.sintonia'), version: 2, name: 'Fundição São João' });
const text = writeProject(factory());
const utf16 = (source: string) => Buffer.from(source, 'utf16le');

function refusal(source: Uint8Array | string, read: (source: any) => unknown = readProject) {
  try {
    read(source);
  } catch (error) {
    if (error instanceof InputError) return error.problems[0].message;
    throw error;
  }
  throw new Error('It was read');
}

test.each(readdirSync('test/reference').filter((name) => name.endsWith('.sintonia')))(
  '%s reads without a warning',
  (name) => expect(readProject(readFileSync(`test/reference/${name}`)).warnings).toEqual([]),
);

test.each(
  Object.entries({
    'UTF-8': Buffer.from(text),
    'a byte-order mark': Buffer.from(`\uFEFF${text}`),
    CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
    'UTF-16 LE': utf16(`\uFEFF${text}`),
    'UTF-16 BE': utf16(`\uFEFF${text}`).swap16(),
    'UTF-16 LE without a mark': utf16(text),
    'UTF-16 BE without a mark': utf16(text).swap16(),
  }),
)('a project saved with %s opens', (_, bytes) => expect(readProject(bytes).file).toEqual(factory()));

test('unknown keys survive a round trip at any depth, each with a warning', () => {
  const file = factory();
  file.crm = { ticket: [1, { deep: null }] };
  file.transformers[0].tapPercnt = 2.5;
  file.options[0].filters[0].serial = 'A-17';
  const read = readProject(writeProject(file));
  expect(writeProject(read.file)).toBe(writeProject(file));
  expect(read.warnings.map(({ path }) => path)).toEqual([
    ['crm'],
    ['transformers', 0, 'tapPercnt'],
    ['options', 0, 'filters', 0, 'serial'],
  ]);
  expect(read.warnings[1].message.text.en).toMatch(/^transformer "tx", tapPercnt: .*"tapPercent"/);
});

test('a misspelt key is shown with the field that it leaves missing', () => {
  expect(() => readProject(text.replace('"ratingKva"', '"rating"'))).toThrow(/required[^]*mean "ratingKva"/);
});

describe('a file that cannot be read says why', () => {
  test.each([
    ['newerVersion', text.replace('"version": 2', '"version": 3')],
    ['unknownVersion', text.replace('"version": 2', '"version": "1"')],
    ['notAProject', '{"name": "a package"}'],
    ['notAProject', 'order;percent\n5;20'],
    ['emptyFile', ' \n'],
    ['notUnicode', Buffer.from(text, 'latin1')],
    ['repeatedKey', text.replace('"version": 2,', '"version": 2, "frequencyHz": 50,')],
    ['invalidJson', text.replace(/\n}\n$/, ',\n}')],
    ['nestedTooDeep', `{"a":${'['.repeat(1e6)}`],
    ['fileTooLarge', new Uint8Array(64_000_001)],
    ['tooMany', writeProject({ ...factory(), buses: Array(2001).fill({}) })],
  ])('%s', (code, source) => {
    expect(refusal(source).code).toBe(code);
    expect(refusal(source, readDocument).code).toBe(code);
  });

  test('a syntax error is given by line and column', () => {
    expect(refusal('{\r\n  "a": 1\r\n  "b": 2\r\n}').params).toMatchObject({ line: '3', column: '3' });
  });

  test('wherever it is cut off', () => {
    for (let length = 1; length < text.length - 2; length += 7)
      expect(refusal(text.slice(0, length)).code, `at ${length}`).toBe('cutOffFile');
  });
});

describe('the editor', () => {
  test('opens a half-built site as it is', () => {
    const file = factory();
    file.buses.push({ id: 'loose' });
    file.transformers[0].ratingKva = -1;
    file.loads.push({ id: 'new', kind: 'nonlinear', bus: 'nowhere' });
    expect(readDocument(writeProject(file))).toEqual(file);
  });

  test.each([
    { loads: {} },
    { buses: [null] },
    { supply: undefined },
    { equipment: [{ id: 'x', kind: 'magic' }] },
  ])('refuses what it could not show: %j', (changes) =>
    expect(() => readDocument(writeProject({ ...factory(), ...changes }))).toThrow(InputError),
  );
});
