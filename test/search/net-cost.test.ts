import { expect, test } from 'vitest';
import { analyseProject } from '../../src-core/evaluation/analyse';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { resolveProject } from '../../src-core/project/resolve';
import { CandidatePool } from '../../src-core/search/candidate/pool';
import { optimise } from '../../src-core/search/optimise';
import { EMPTY_PLAN, planOption } from '../../src-core/search/plan';
import { designProblem } from '../../src-core/search/problem';
import { motor, stiffBus, withFilters } from '../evaluation/assessed';
import { siteFile } from '../operation/sites';

const plastics = siteFile('plastics');
const billed = (
  changes = {},
  tariff: object = { energyPerKwh: 0.14, perKvarh: 0.025, freeKvarhPerKwh: 0.3 },
) => ({
  ...plastics,
  version: 2,
  limits: { ...plastics.limits, minPowerFactor: undefined },
  search: { mayRemove: ['bank'], kinds: ['tuned'], maxBranches: 1 },
  prices: { ...plastics.prices, tariff },
  ...changes,
});

test('with a tariff, the old bank is replaced by an automatic one and not merely taken out', async () => {
  const file = billed();
  const { passive } = (await optimise(resolveProject(file))).recommended;
  expect(passive).toMatchObject({
    compliant: true,
    remove: ['bank'],
    filters: [{ kind: 'tuned', control: {} }],
  });
  const built = withFilters(file, passive!.filters, { remove: ['bank'] });
  expect(passive!.netCost).toBeCloseTo(-built.economics.npv, 3);
  expect(passive!.netCost).toBeLessThan(withFilters(file, [], { remove: ['bank'] }).netCost);
});

test('a site that complies is offered a bank only where it pays back', async () => {
  const site = (perKvarh) =>
    resolveProject(
      stiffBus({
        loads: [motor(800, 600)],
        search: { objective: 'netCost', kinds: ['capacitor'], maxBranches: 1 },
        prices: { tariff: { perKvarh, freeKvarhPerKwh: 0.5 } },
      }),
    );
  const { recommended, notes } = await optimise(site(0.2));
  // All that is billed is the 200 kvar above tan φ = 0.5, and a larger bank saves no more.
  expect((recommended.passive!.filters[0] as any).kvar).toBeGreaterThan(190);
  expect((recommended.passive!.filters[0] as any).kvar).toBeLessThan(230);
  expect(notes.map(({ code }) => code)).toEqual(expect.arrayContaining(['tariff.optional', 'tariff.pays']));
  expect((await optimise(site(0.001))).recommended.passive).toBeNull();
});

test('the search tells two plans apart by as much as the verdict does', () => {
  const tariff = {
    energyPerKwh: 0.14,
    tiers: [{ fromTangent: 0.3, perKvarh: 0.03 }],
    capacitivePerKvarh: 0.02,
    demandPerKva: 4,
  };
  const problem = designProblem(resolveProject(billed({ equipment: [], search: { kvarStep: 5 } }, tariff)));
  const [small, large] = [100, 300].map((sizeKvar) => {
    const branch = {
      kind: 'tuned',
      bus: 'qgbt',
      wires: 3,
      offIn: [],
      sizeKvar,
      order: 3.78,
      q: 40,
      secondOrder: 7,
      firstSharePercent: 50,
      ratedVoltageV: 525,
    };
    const plan: any = { ...EMPTY_PLAN, branches: [branch] };
    const candidate = new CandidatePool(problem).candidate(plan, { minimise: 'cost' });
    candidate.evaluate();
    return {
      fast: candidate.cost(),
      full: evaluate(problem.site, planOption(problem.project, plan)).netCost,
    };
  });
  expect((small.fast - large.fast) / (small.full - large.full)).toBeCloseTo(1, 1);
});

test('no losses are saved from a site that is modelled beyond the model’s range', () => {
  const options = [{ id: 'out', remove: ['bank'] }];
  const { options: found, warnings } = analyseProject(resolveProject(billed({ version: 1, options })));
  expect(found.existing.nominal.thdVPercent).toBeGreaterThan(50);
  expect(found.out.economics.savings.networkLosses).toBeCloseTo(0);
  expect(found.out.economics.savings.reactiveCharges).toBeLessThan(0);
  expect(warnings.map(({ code }) => code)).toContain('lossesNotCounted');
});
