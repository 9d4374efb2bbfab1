import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyseProject } from '../../src-core/evaluation/analyse';
import { InputError } from '../../src-core/messages/input-error';
import { checkProject } from '../../src-core/project/check';
import { readDocument } from '../../src-core/project/read';
import { STANDARD_IDS } from '../../src-core/project/schema';
import { generatedSite } from '../support/generated-site';

const RUNS = Number(process.env.SINTONIA_RUNS ?? 40);
const NOT_SIZES = /(version|angleDeg|(spectrum|background|phases).*order)$/;

function generatedProject(seed: number) {
  const site = generatedSite(seed, 3, 0.4);
  const bus = site.buses[1].id;
  const filters = [
    { id: 'branch', kind: 'tuned', bus, kvar: 40, order: 4.7, q: 30 },
    { id: 'unit', kind: 'active', bus, ratingA: 60, kvar: 5, cancelPercent: 90 },
  ];
  return {
    ...site,
    scenarios: [
      { id: 'full', hoursPerYear: 6000, loadScale: 1 },
      { id: 'idle', hoursPerYear: 2760, loadScale: seed % 2 ? 0 : 0.3 },
    ],
    options: [{ id: 'new', filters: filters.slice(seed % 3 === 0 ? 1 : 0, seed % 3 === 1 ? 1 : 2) }],
    limits: {
      standards: [...STANDARD_IDS],
      pcc: site.transformers[0].id,
      minPowerFactor: 0.92,
      maxNeutralA: 80,
    },
    prices: { finance: { discountPercent: 8 }, tariff: { energyPerKwh: 0.6, excessReactivePerKwh: 0.3 } },
  };
}

type Place = { parent: any; key: string; path: string };

function placesIn(parent: any, path = ''): Place[] {
  if (typeof parent !== 'object' || parent === null) return [];
  return Object.keys(parent).flatMap((key) => [
    { parent, key, path: `${path}.${key}` },
    ...placesIn(parent[key], `${path}.${key}`),
  ]);
}

function notNumbersIn(result: unknown) {
  const isFaulty = (value: unknown) =>
    typeof value === 'number' ? !Number.isFinite(value) : typeof value === 'string' && /NaN|∞/.test(value);
  return placesIn(result)
    .filter(({ parent, key }) => isFaulty(parent[key]))
    .map(({ parent, key, path }) => `${path} = ${parent[key]}`);
}

const changes = <Value>(value: fc.Arbitrary<Value>) =>
  fc.array(fc.tuple(fc.noBias(fc.nat()), value), { minLength: 1, maxLength: 4 });

test('whatever its numbers, a project is refused in words or gives finite results', () => {
  let solved = 0;
  const factor = fc.constantFrom(0, -1, 1e-6, 1e-3, 0.1, 10, 1e3, 1e6);
  const property = fc.property(fc.nat(1e6), changes(factor), (seed, scalings) => {
    const file = generatedProject(seed);
    const numbers = placesIn(file).filter(
      ({ parent, key, path }) => typeof parent[key] === 'number' && !NOT_SIZES.test(path),
    );
    const made = scalings.map(([at, times]) => {
      const { parent, key, path } = numbers[at % numbers.length];
      return `${path} = ${(parent[key] *= times)}`;
    });
    const { project } = checkProject(file);
    fc.pre(project !== undefined);
    try {
      expect(notNumbersIn(analyseProject(project!)).slice(0, 3), made.join(', ')).toEqual([]);
      solved++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).not.toContain('NaN');
    }
  });
  fc.assert(property, { seed: 9, numRuns: RUNS, endOnFailure: true });
  expect(solved).toBeGreaterThan(RUNS / 2);
});

test('whatever its shape, a document is checked without a fault and without being altered', () => {
  const anything = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(undefined, '__proto__', 'supply', 'mv0'),
  );
  const property = fc.property(fc.nat(1e6), changes(anything), (seed, replacements) => {
    const file = generatedProject(seed);
    const places = placesIn(file);
    for (const [at, value] of replacements) {
      const { parent, key } = places[at % places.length];
      parent[key] = value;
    }
    const text = JSON.stringify(file);
    const { problems, project } = checkProject(file);
    expect(problems.length === 0).toBe(project !== undefined);
    expect(JSON.stringify(file)).toBe(text);
    try {
      readDocument(text);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 9, numRuns: 5 * RUNS });
});
