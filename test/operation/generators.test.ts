import { expect, test } from 'vitest';
import { analyseProject } from '../../src-core/evaluation/analyse';
import { checkProject } from '../../src-core/project/check';
import { resolveProject } from '../../src-core/project/resolve';
import { optimise } from '../../src-core/search/optimise';
import { interlockTable } from '../../src-core/results/tables/generator-tables';
import { wordsIn } from '../../src-core/results/table';
import { assessed, checkOf, EXACT, failing, motor, warningCodes, withFilters } from '../evaluation/assessed';
import { balancedLoad } from '../support/sites';
import { siteFile } from './sites';

const base = siteFile('stepped-bank');
const mainsOnly = {
  ...base,
  equipment: [],
  limits: { standards: ['ieee519-2022'], pcc: 'tx' },
  scenarios: [{ id: 'mains' }],
};
const withStandby = (file, standby) => ({
  ...file,
  transformers: [{ ...base.transformers[0], offIn: ['standby'] }],
  scenarios: [...file.scenarios, { id: 'standby', hoursPerYear: 100, ...standby }],
});
const generator = { bus: 'lv', ratingKva: 500 };

test("a generator sets neither the utility's limits nor the figures at the PCC", () => {
  const supplyPcc = {
    ...mainsOnly,
    limits: { standards: ['ieee519-2022'] },
    scenarios: [{ id: 'mains', loadScale: 0.3 }],
  };
  for (const file of [mainsOnly, supplyPcc]) {
    const [alone, both] = [file, withStandby(file, { generator, loadScale: 0.4 })].map((each) =>
      analyseProject(resolveProject(each)),
    );
    expect(both.points).toEqual(alone.points);
    const [a, b] = [alone, both].map(({ options: { existing } }) => [
      existing.nominal.thdVPercent,
      existing.worstCase.tddPercent,
      existing.robustness.spread.thdVPercent.max,
      ...existing.checks.filter(({ group }) => group === 'standard').map(({ ratio }) => ratio),
    ]);
    expect(b).toEqual(a.map((value) => expect.closeTo(value, 6)));
    expect(both.options.existing.generator!.thdVPercent).toBeGreaterThan(b[0]);
  }
});

test('a transformer that the generator only energises is not reported as leading', () => {
  const scenarios = [
    { id: 'mains' },
    ...[0.1, 0.2, 0.3, 0.4].map((loadScale) => ({ id: `at ${loadScale}`, loadScale, generator })),
  ];
  expect(assessed({ ...mainsOnly, scenarios }).powerFactor.filter(({ leading }) => leading)).toEqual([]);
});

test("IEEE 519's short-circuit current is the strongest scenario's, or the one stated", () => {
  const file = {
    ...mainsOnly,
    scenarios: [{ id: 'weak', supply: { shortCircuitMva: 50 } }, { id: 'strong' }],
  };
  const faultA = (limits) => analyseProject(resolveProject({ ...file, limits })).points[0].faultCurrentA;
  expect(faultA({})).toBeCloseTo(250e6 / (Math.sqrt(3) * 20e3), 3);
  expect(faultA({ shortCircuitA: 1234 })).toBe(1234);
});

test('its voltage THD, leading kvar and current are those of an EMF behind its reactance', () => {
  const alone = { ...mainsOnly, limits: {}, tolerances: EXACT };
  const [x, phaseV] = [(0.15 * 0.16) / 0.5, 400 / Math.sqrt(3)];
  const distorted = assessed(
    withStandby({ ...alone, loads: [balancedLoad('drive', 'lv', { 1: 1e-3, 5: 120 })] }, { generator }),
  );
  expect(distorted.generator!.thdVPercent).toBeCloseTo((100 * 120 * Math.hypot(x / 20, 5 * x)) / phaseV, 2);
  expect(distorted.generator).toMatchObject({ compliant: false, verdict: 'notCompliant' });
  expect(failing(distorted)).toEqual(['generatorThdV']);

  const bank = { id: 'bank', kind: 'capacitor', bus: 'lv', kvar: 110, ratedVoltageV: 480, offIn: ['mains'] };
  const leading = assessed(withStandby({ ...alone, loads: [], equipment: [bank] }, { generator }));
  const xc = 0.16 / 0.11;
  const amps = phaseV / Math.hypot(x / 20, xc - x);
  expect(checkOf(leading, 'generatorCurrent').value).toBeCloseTo(amps, 3);
  expect(checkOf(leading, 'generatorCurrent').limit).toBeCloseTo(500e3 / 3 / phaseV, 3);
  expect(checkOf(leading, 'generatorLeading').value).toBeCloseTo((100 * 3 * amps * amps * xc) / 500e3, 3);
  expect(failing(leading)).toEqual(['generatorLeading']);
});

test('a supply moved to a lower voltage is a generator, judged on voltage THD alone', () => {
  const file = withStandby(mainsOnly, { supply: { bus: 'lv', shortCircuitMva: 8 }, loadScale: 0.5 });
  const analysis = analyseProject(resolveProject(file));
  expect(
    analysis.options.existing.checks.filter(({ scenario }) => scenario === 'standby').map(({ code }) => code),
  ).toEqual(['generatorThdV']);
  expect(warningCodes(analysis)).toContain('generatorWithoutNameplate');
});

test.each([
  ['unknownBus', { bus: 'shed', ratingKva: 500 }],
  ['generatorFeedsNothing', { bus: 'mv', ratingKva: 500 }],
  ['generatorTooSmall', { bus: 'lv', ratingKva: 50 }],
])('a generator is refused with %s', (code, wrong) => {
  expect(
    checkProject(withStandby(mainsOnly, { generator: wrong })).problems.map(({ message }) => message.code),
  ).toEqual([code]);
});

test('the search drops the bank that would drive the generator leading, and the proposal states the interlock', async () => {
  const loads = [motor(600, 500, { bus: 'lv' }), { ...base.loads[1], kw: 60, kvar: 5 }];
  const site = {
    ...mainsOnly,
    loads,
    limits: { pcc: 'tx', minPowerFactor: 0.95 },
    search: { kinds: ['tuned'], maxBranches: 1 },
  };
  const file = withStandby(site, { generator: { bus: 'lv', ratingKva: 300 }, loadScale: 0.2 });
  const { passive } = (await optimise(resolveProject(file))).recommended;
  expect(passive).toMatchObject({
    compliant: true,
    generator: { compliant: true },
    filters: [{ offIn: ['standby'] }],
  });
  expect(failing(withFilters(file, [{ ...passive!.filters[0], offIn: [] }]))).toContain('generatorLeading');
  const { rows } = interlockTable(resolveProject(file), withFilters(file, passive!.filters));
  expect(rows.map(({ cells }) => wordsIn(cells[1] as never, 'en'))).toEqual(['Must drop out']);
});
