import { expect, test, vi } from 'vitest';
import { readMeasurements } from '../../src-core/measurements/read-measurements';
import { readProject } from '../../src-core/project/read';
import { referenceJson } from '../support/reference-cases';

const factoryWith = (changes: object) => () =>
  readProject(JSON.stringify({ ...referenceJson('factory.sintonia'), ...changes }));

test('a name has at most 500 characters, wherever it stands, and notes may be longer', () => {
  const name = 'x'.repeat(501);
  expect(factoryWith({ name })).toThrow(/^name: .* at most 500 characters/);
  expect(factoryWith({ options: [{ id: 'a', name }] })).toThrow(/^option "a", name: .* at most 500/);
  expect(factoryWith({ name: name.slice(1), proposal: { notes: name } })).not.toThrow();
});

test('a list with no limit of its own has at most 10,000 entries', () => {
  const spectrumSwaps = Array(10_001).fill({});
  expect(factoryWith({ options: [{ id: 'a', spectrumSwaps }] })).toThrow(
    /spectrumSwaps: .*the most is 10,000/,
  );
});

test('a file of too many values is refused before its end is looked at', () => {
  const cutOff = `{"format":"sintonia-project","crm":[${'{},'.repeat(1_000_000)}`;
  expect(() => readProject(cutOff)).toThrow(/more than 1,000,000 values/);
});

test('a log of too many rows is refused before its rows are read', () => {
  const rows = Array.from(
    { length: 400 },
    (_, at) => `${new Date(at * 60_000 + 1.7e12).toISOString()},230\n`,
  );
  const bytes = new TextEncoder().encode(
    `Time,Voltage L1 (V)\n${rows.join('')}${'0,230\n'.repeat(10_000_000)}`,
  );
  const onRead = vi.fn();
  expect(() => readMeasurements([{ name: 'log.csv', bytes }], {}, onRead)).toThrow(
    /more than 10,000,000 rows/,
  );
  expect(onRead).not.toHaveBeenCalled();
});
