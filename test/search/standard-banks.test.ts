import { expect, test } from 'vitest';
import { checkProject } from '../../src-core/project/check';
import { resolveProject } from '../../src-core/project/resolve';
import { optimise } from '../../src-core/search/optimise';
import { designProblem } from '../../src-core/search/problem';
import { runJob } from '../../src-core/search/search-task';
import { seedsAroundBanks } from '../../src-core/search/standard-banks/around-banks';
import { searchSpace } from '../../src-core/search/topology/search-space';
import { offerBanks } from '../../src-core/search/standard-banks/offer-banks';
import { withFilters } from '../evaluation/assessed';
import { siteFile } from '../operation/sites';

const plastics = siteFile('plastics');
const offered = (file, detuningPercent) =>
  offerBanks(designProblem(resolveProject(file)), { kind: 'banks', detuningPercent, remove: ['bank'] }).map(
    ({ design }) => design,
  );

test('the plastics plant gets one automatic detuned bank, which follows the load and never leads', async () => {
  const search = { ...plastics.search, kinds: ['tuned'], maxBranches: 1 };
  const { passive } = (await optimise(resolveProject({ ...plastics, search }))).recommended;
  expect(passive).toMatchObject({
    compliant: true,
    remove: ['bank'],
    filters: [{ kind: 'tuned', control: {} }],
  });
  const [bank] = passive!.filters as any[];
  expect(bank.order).toBeCloseTo(1 / Math.sqrt(bank.detuningPercent / 100), 2);
  const { scenarios, powerFactor, asBuilt } = withFilters(plastics, [bank], { remove: ['bank'] });
  const [night, mid, full] = ['night', 'mid', 'full'].map((id) => scenarios[id].filters[bank.id].kvarOn!);
  expect(night < mid && mid < full).toBe(true);
  expect(powerFactor.filter((row) => row.leading || row.powerFactor < 0.958)).toEqual([]);
  expect(asBuilt).toMatchObject({ differs: false, compliant: true });
});

test('an old bank whose capacitors stand the voltage is re-equipped for less than a new one costs', () => {
  const file = { ...plastics, equipment: [{ ...plastics.equipment[0], ratedVoltageV: 525 }] };
  const [cheapest, next] = offered(file, 7)
    .filter(({ compliant }) => compliant)
    .sort((a, b) => a.capitalCost - b.capitalCost);
  expect(cheapest.filters).toMatchObject([{ reuses: 'bank', ratedVoltageV: 525 }]);
  expect((cheapest.filters[0] as any).kvar).toBeCloseTo(400 / 0.93, 1);
  expect(next.filters[0]).not.toHaveProperty('reuses');
  const { bill } = withFilters(file, cheapest.filters, { remove: ['bank'] });
  expect(bill.lines.map(({ code }) => code)).toEqual(['reactor', 'panel', 'controller', 'reequipping']);
  expect(
    offered(plastics, 7)
      .flatMap(({ filters }) => filters)
      .filter((filter) => 'reuses' in filter),
  ).toEqual([]);
});

test.each([
  ['reusedStays', {}, []],
  ['reusedDiffers', { kvar: 480, stepsKvar: Array(12).fill(40) }, ['bank']],
])('re-equipping is refused with %s', (code, change, remove) => {
  const filters = [{ ...plastics.equipment[0], id: 'new', ratedVoltageV: 400, reuses: 'bank', ...change }];
  const { problems } = checkProject({ ...plastics, options: [{ id: 'a', filters, remove }] });
  expect(problems.map(({ message }) => message.code)).toEqual([code]);
});

test('a steady load is offered no automatic bank', () => {
  expect(offered({ ...plastics, scenarios: plastics.scenarios.slice(0, 2) }, 7)).toEqual([]);
});

test('an active filter is sized around an automatic bank that leaves too much distortion', () => {
  const file = { ...plastics, limits: { ...plastics.limits, standards: ['ieee519-2022'] } };
  const problem = designProblem(resolveProject(file));
  const alone = offerBanks(problem, { kind: 'banks', detuningPercent: 7, remove: ['bank'] });
  expect(alone.map(({ lacksFilter }) => lacksFilter)).not.toContain(false);
  const plans = seedsAroundBanks(searchSpace(problem), alone)!.active;
  const { design } = runJob(problem, {
    kind: 'build',
    plans,
    goal: { minimise: 'cost' },
    toBeat: Infinity,
    thorough: true,
  }).answer as any;
  expect(design).toMatchObject({ family: 'hybrid', filters: [{ control: {} }, { kind: 'active' }] });
  expect(withFilters(file, design.filters, { remove: ['bank'] }).compliant).toBe(true);
});

test('to earn a tariff, the load is followed by a controller and not by scenario', async () => {
  const file = {
    ...plastics,
    version: 2,
    equipment: [],
    options: [],
    limits: { ...plastics.limits, minPowerFactor: undefined },
    search: { kinds: ['tuned', 'highPass2'] },
    prices: {
      currency: 'EUR',
      exchangeRate: 0.17,
      tariff: { energyPerKwh: 0.14, perKvarh: 0.025, freeKvarhPerKwh: 0.3 },
    },
  };
  const { front, recommended } = await optimise(resolveProject(file));
  expect(recommended.passive).toMatchObject({ marginMet: true, filters: [{ control: {} }] });
  expect(front.flatMap(({ filters }) => filters.flatMap(({ offIn = [] }) => offIn))).toEqual([]);
});

test('a branch may drop out only between loads that a relay can tell apart', () => {
  const scales = { idle: 0.2, quiet: 0.21, half: 0.5, full: 1, nearlyFull: 0.99 };
  const scenarios = Object.entries(scales).map(([id, loadScale]) => ({ id, loadScale, hoursPerYear: 1000 }));
  const file = { ...plastics, equipment: [], options: [], search: {}, scenarios };
  const [{ dropOuts }] = searchSpace(designProblem(resolveProject(file))).buses;
  expect(dropOuts).toEqual([[], ['idle', 'quiet'], ['idle', 'quiet', 'half']]);
});
