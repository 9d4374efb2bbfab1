import fc from 'fast-check';
import { assessed } from '../evaluation/assessed';
import { expect, test } from 'vitest';
import { kvarFor, powerFactorOf } from '../../src-core/project/edits/load-power';
import { LIBRARY_RECTIFIERS, LIBRARY_SPECTRA } from '../../src-core/project/library';
import { EXISTING } from '../../src-core/project/project';
import { quickStartProject, usualQuickStart } from '../../src-core/project/quick-start';
import { resolveProject } from '../../src-core/project/resolve';
import { createSite } from '../../src-core/solver/site';
import { solveScenario } from '../../src-core/solver/solve';

const make = (changes: object) =>
  resolveProject(quickStartProject({ ...usualQuickStart(60), ...changes }, 'en'));
const total = (loads, key: string) => loads.reduce((sum, load) => sum + load[key], 0);

test('the loads draw the power and the power factor given, whatever their mix', () => {
  const answers = fc.record({
    loadKw: fc.integer({ min: 1, max: 900 }),
    powerFactor: fc.integer({ min: 30, max: 100 }).map((percent) => percent / 100),
    nonlinearPercent: fc.integer({ min: 0, max: 100 }),
    loadType: fc.constantFrom(...LIBRARY_SPECTRA.filter(({ generates }) => !generates).map(({ id }) => id)),
  });
  fc.assert(
    fc.property(answers, (given) => {
      const { loads } = make({ ...given, nonlinearKw: (given.loadKw * given.nonlinearPercent) / 100 });
      const kw = total(loads, 'kw');
      expect(kw / given.loadKw).toBeCloseTo(1, 4);
      expect(kw / Math.hypot(kw, total(loads, 'kvar'))).toBeCloseTo(given.powerFactor, 4);
      expect(
        total(
          loads.filter(({ kind }) => kind === 'nonlinear'),
          'kw',
        ) / kw,
      ).toBeCloseTo(given.nonlinearPercent / 100, 4);
      for (const load of loads)
        expect(load).not.toMatchObject({ kvar: expect.toSatisfy((kvar) => kvar < 0) });
    }),
    { seed: 3, numRuns: 200 },
  );
});

test.each(LIBRARY_RECTIFIERS.map(({ id }) => id))(
  'with %s, the solved site has the power factor given',
  (loadType) => {
    const site = createSite(make({ loadType }));
    const { buses, branches } = solveScenario(site, EXISTING, 'full');
    const [voltage, current] = [buses.get('board'), branches.get('T1').current].map(
      (phasors) => phasors[0][0],
    );
    const lag = Math.atan2(voltage.im, voltage.re) - Math.atan2(current.im, current.re);
    expect(site.project.loads[1]).toMatchObject({ kind: 'rectifier', kw: 240, ratedKw: 300 });
    expect(Math.abs(Math.cos(lag) - 0.85)).toBeLessThan(0.015);
  },
);

test('it sets the standard, the target and a light load, at the transformer’s secondary', () => {
  const project = make({ standard: 'prodist8', lightLoadPercent: 25 });
  expect(project.limits).toMatchObject({
    standards: ['prodist8'],
    pcc: project.transformers[0].id,
    minPowerFactor: 0.92,
  });
  expect(project.scenarios.map(({ loadScale }) => loadScale)).toEqual([1, 0.25]);
  expect(total(project.scenarios, 'hoursPerYear')).toBe(8760);
  // 9 kW of load loss on 1,000 kVA is R = 0.9 % of Z = 6 %.
  expect(project.transformers[0].xr).toBeCloseTo(Math.sqrt(36 - 0.81) / 0.9, 2);
});

test('limits at the primary are those of the supply', () => {
  expect(make({ limitsAt: 'primary' }).limits.pcc).toBe('supply');
});

test('a typed power factor gives the kvar, and a leading load goes on leading', () => {
  expect(kvarFor({ kw: 400, kvar: 10 }, 0.8)).toBe(300);
  expect(kvarFor({ kw: 400, kvar: -10 }, 0.8)).toBe(-300);
  expect(kvarFor({ kw: -400, kvar: 10 }, 0.8)).toBe(300);
  expect([powerFactorOf({ kw: -400, kvar: 300 }), powerFactorOf({ kvar: 300 })]).toEqual([0.8, undefined]);
});

test('a bank on site may be removed, and is off at light load only if it would lead', () => {
  // 30 % of 600 kW at 0.85 draws 111.6 kvar.
  expect(make({ bankKvar: 110 }).equipment[0].offIn).toEqual([]);
  const { equipment, search } = make({ bankKvar: 115 });
  expect(equipment[0].offIn).toEqual(['light']);
  expect(search.mayRemove).toEqual([equipment[0].id]);
});

test('a detuned bank in steps is entered as an automatic one, whose capacitors stand their duty', () => {
  const answers = { ...usualQuickStart(50), bankKvar: 200, bankSteps: 6, bankDetuningPercent: 7 };
  const { scenarios, checks } = assessed(quickStartProject(answers, 'en'));
  const [full, light] = ['full', 'light'].map((id) => scenarios[id].filters['existing-bank'].kvarOn!);
  expect(light).toBeGreaterThan(0);
  expect(full).toBeGreaterThan(light);
  expect(checks.filter(({ group, passes }) => group === 'duty' && !passes)).toEqual([]);
});
