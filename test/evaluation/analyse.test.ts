import { describe, expect, test } from 'vitest';
import { analyseProject } from '../../src-core/evaluation/analyse';
import { optionResult } from '../../src-core/evaluation/option-result';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { recommend } from '../../src-core/evaluation/recommend';
import { allOptions } from '../../src-core/project/project';
import { resolveProject } from '../../src-core/project/resolve';
import { generatedOption, generatedPlant } from '../support/generated-plant';
import { referenceProject } from '../support/reference-cases';
import { opened } from '../support/sites';
import { motor, stiffBus, tuned } from './assessed';

/** The paths of numbers that are not finite, and of sentences with a slot left unfilled. */
function flaws(value, path = '') {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [path];
  if (typeof value === 'string') return /\{\w+(:\d)?\}|NaN|undefined/.test(value) ? [path] : [];
  return Object.entries(value ?? {}).flatMap(([key, inner]) => flaws(inner, `${path}.${key}`));
}

test.each(['office-tower', 'moraes-building', 'ravagnani-hybrid'])('%s gives plain, whole data', (name) => {
  const analysis = analyseProject(referenceProject(name));
  expect(flaws(analysis)).toEqual([]);
  expect(structuredClone(analysis)).toEqual(analysis);
});

test('a site with no load, and ids such as __proto__, give whole data too', () => {
  const file = stiffBus({
    limits: { standards: ['ieee519-2022'], minPowerFactor: 0.9 },
    options: [
      {
        id: '__proto__',
        filters: [tuned('__proto__', 50, 4.7), { id: 'constructor', kind: 'capacitor', bus: 'bus', kvar: 5 }],
      },
    ],
  });
  const analysis = analyseProject(resolveProject(file));
  expect(flaws(analysis)).toEqual([]);
  expect(Object.keys(analysis.options)).toEqual(['existing', '__proto__']);
  expect(analysis.warnings.map(({ code }) => code)).toContain('noDemandCurrent');
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'on generated plant %d, the verdict, the bill and the cash flow agree',
  (seed) => {
    const plant = generatedPlant(seed);
    const { site, option } = opened(
      { ...plant, options: [{ ...generatedOption(plant, seed), id: 'new' }] },
      'new',
    );
    const settings = { exactParts: true };
    const result = optionResult(site, option, settings);
    expect(flaws(result)).toEqual([]);
    expect(result).toMatchObject(evaluate(site, option, settings));
    expect(result.worstRatio).toBe(Math.max(...result.checks.map(({ ratio }) => ratio)));
    const { lines, installation } = result.bill;
    expect(lines.reduce((sum, line) => sum + line.quantity * line.unitPrice, installation)).toBeCloseTo(
      result.capitalCost,
      4,
    );
    expect(result.economics.npv).toBeCloseTo(-result.lifetimeCost, 4);
    expect(optionResult(site, { ...option, filters: result.asBuilt.filters }, settings).asBuilt.differs).toBe(
      false,
    );
  },
);

describe('the recommendation', () => {
  const options = [
    { id: 'small', filters: [tuned('f', 50, 3.78)] },
    { id: 'bank', name: 'Detuned bank', filters: [tuned('f', 300, 3.78)] },
    { id: 'active', filters: [{ id: 'a', kind: 'active', bus: 'bus', ratingA: 500, kvar: 300 }] },
  ];
  function advice(fields) {
    const file = stiffBus(
      { loads: [motor(800, 600)], limits: { minPowerFactor: 0.92 }, options, ...fields },
      { background: [{ order: 5, percent: 2 }] },
    );
    const { site } = opened(file);
    return recommend(
      site.project,
      allOptions(site.project).map((option) => evaluate(site, option)),
    );
  }

  test.each([
    [{}, 'bank', 'best'],
    [{ search: { objective: 'thdI' } }, 'active', 'best'],
    [{ search: { objective: 'thdI', budget: 400_000 } }, 'bank', 'onlyOne'],
    [{ search: { budget: 1000 } }, null, 'overBudget'],
    [{ chosenOption: 'active' }, 'active', 'chosen'],
    [{ chosenOption: 'small' }, 'small', 'chosenButFails'],
    [{ limits: { minPowerFactor: 0.75 } }, 'existing', 'needsNothing'],
    [{ limits: { minPowerFactor: 0.99 } }, null, 'noneComplies'],
    [{ options: [] }, null, 'noOptions'],
    [{ limits: {} }, null, 'noLimits'],
  ])('with %j is %s', (fields, option, code) =>
    expect(advice(fields)).toMatchObject({ option, reason: { code } }),
  );

  test('says why, and what binds', () => {
    expect(advice({}).reason.text.en).toMatch(
      /“Detuned bank” has the lowest lifetime cost, \d+\.\d % below “Active”\. Nearest to its limit: /,
    );
  });
});
