import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { optionResult } from '../../src-core/evaluation/option-result';
import { isOnFormerDefaults, withPresentDefaults } from '../../src-core/project/former-defaults';
import { allOptions } from '../../src-core/project/project';
import { readProject } from '../../src-core/project/read';
import { resolveProject } from '../../src-core/project/resolve';
import { createSite } from '../../src-core/solver/site';
import { solveScenario } from '../../src-core/solver/solve';
import { abs } from '../../src-core/numerics/complex';

// The examples of release 1, and the figures that it gave for them.
const released = (name) => readFileSync(`test/project/versions/released/${name}`, 'utf8');
const FIGURES = JSON.parse(released('figures.json'));

describe.each(Object.keys(FIGURES))('the version 1 example %s', (name) => {
  test('keeps its figures', () => {
    const { project, file } = readProject(released(`${name}.sintonia`));
    expect([file.version, isOnFormerDefaults(file)]).toEqual([2, true]);
    const site = createSite(project);
    for (const option of allOptions(project)) {
      const [now, then] = [evaluate(site, option), FIGURES[name][option.id]];
      expect(now.compliant).toBe(then.compliant);
      for (const figure of Object.keys(then.nominal)) {
        expect(now.nominal[figure] / then.nominal[figure]).toBeCloseTo(1, 4);
        expect(now.worstCase[figure] / then.worstCase[figure]).toBeCloseTo(1, 2);
      }
    }
  });
});

const site = (more = {}) => ({
  format: 'sintonia-project',
  version: 2,
  frequencyHz: 50,
  buses: [{ id: 'lv', voltageV: 400 }],
  supply: { bus: 'lv', shortCircuitMva: 16, xr: 1e6 },
  loads: [
    { id: 'plant', kind: 'linear', bus: 'lv', kw: 400 },
    { id: 'drive', kind: 'nonlinear', bus: 'lv', kw: 10, spectrum: [{ order: 5, percent: 30 }] },
  ],
  ...more,
});

test('a field that version 1 gave wins, and moving on takes out only the former defaults', () => {
  const given = { tolerances: { ageingPercent: 1 }, search: { objective: 'thdV' }, note: 'kept' };
  const { file, project } = readProject(JSON.stringify(site({ version: 1, ...given })));
  expect(project.tolerances.capacitancePercent).toEqual([-6, 5]);
  expect(project.designRules).toMatchObject({ marginPercent: 0, tuneBelowOrder: false });
  expect(withPresentDefaults(file)).toEqual(site({ ...given, designRules: {} }));
});

test('a new project has the margin, the tuning rule and 3 % of ageing', () => {
  const { designRules, tolerances } = resolveProject(site());
  expect(designRules).toMatchObject({ marginPercent: 10, tuneBelowOrder: true });
  expect(tolerances.capacitancePercent).toEqual([-8, 5]);
});

test('a linear load damps as 40 % resistance beside 60 % motors', () => {
  const project = resolveProject(site());
  const { buses, loads, orders } = solveScenario(createSite(project), allOptions(project)[0], 'base');
  const at = orders.indexOf(5);
  // 400 kW on 400 V is 2.5 S, and the supply is 0.01 Ω.
  const siemens = Math.hypot(0.4 * 2.5, (6 * 0.6 * 2.5) / 5 + 1 / 0.05);
  expect((abs(buses.get('lv')[at][0]) * siemens) / abs(loads.get('drive')[at][0])).toBeCloseTo(1, 4);
});

test.each([
  [[4.7], []],
  [[3.78], []],
  [[4.7, 4.7], []],
  [[4.75], ['driftsPastOrder']],
  [[5.5], ['servesNoOrder']],
  [[4.6, 4.7], ['twoTunings']],
])('branches typed at %j are warned of as %j', (orders, codes) => {
  const filters = orders.map((order, at) => ({ id: `f${at}`, kind: 'tuned', bus: 'lv', kvar: 20, order }));
  const project = resolveProject(site({ options: [{ id: 'typed', filters }] }));
  const { warnings } = optionResult(createSite(project), project.options[0], { exactParts: true });
  const ofTuning = /driftsPastOrder|servesNoOrder|twoTunings/;
  expect(warnings.map(({ code }) => code).filter((code) => ofTuning.test(code))).toEqual(codes);
});
