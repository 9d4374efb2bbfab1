import { describe, expect, test } from 'vitest';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { abs } from '../../src-core/numerics/complex';
import { EXISTING } from '../../src-core/project/project';
import { resolveProject } from '../../src-core/project/resolve';
import { optimise } from '../../src-core/search/optimise';
import { granted, loosened } from '../../src-core/search/plant/allowances';
import { cutOut } from '../../src-core/search/plant/cut-out';
import { substationsOf } from '../../src-core/search/plant/substations';
import { surroundings } from '../../src-core/search/plant/surroundings';
import { runSearchTask } from '../../src-core/search/search-task';
import { createSite } from '../../src-core/solver/site';
import { solveScenario } from '../../src-core/solver/solve';
import { substations } from '../support/substations';
import { expectSignable } from './signable';

const SPECTRUM = [
  { order: 5, percent: 30, angleDeg: 170 },
  { order: 7, percent: 11, angleDeg: 140 },
  { order: 11, percent: 6, angleDeg: -30 },
];

/** Substations of 1,000 kVA behind a main transformer, each with that many kW of converters. */
function plant(converterKw: number[], limits) {
  const each = (make) => converterKw.map((kw, at) => make(`s${at}`, kw));
  const transformer = { impedancePercent: 6, xr: 8, vectorGroup: 'Dyn11' };
  return {
    format: 'sintonia-project',
    version: 2,
    frequencyHz: 50,
    maxOrder: 13,
    buses: [
      { id: 'hv', voltageV: 60e3 },
      { id: 'mv', voltageV: 15e3 },
      ...each((id) => ({ id, voltageV: 400 })),
    ],
    supply: {
      bus: 'hv',
      shortCircuitMva: 1500,
      xr: 10,
      background: [{ order: 5, percent: 0.4, angleDeg: 20 }],
    },
    transformers: [
      { ...transformer, id: 'main', from: 'hv', to: 'mv', ratingKva: 20_000 },
      ...each((id) => ({ ...transformer, id: `t-${id}`, from: 'mv', to: id, ratingKva: 1000 })),
    ],
    loads: [
      ...each((bus) => ({ id: `motors-${bus}`, kind: 'linear', bus, kw: 350, kvar: 260 })),
      ...each((bus, kw) => ({
        id: `converter-${bus}`,
        kind: 'nonlinear',
        bus,
        kw,
        kvar: 0.3 * kw,
        spectrum: SPECTRUM,
      })),
    ],
    limits,
    search: { kinds: ['tuned', 'active'], maxBranches: 2 },
  };
}

test('a substation cut out behind the trunk’s equivalent has the currents that it has in the plant', () => {
  const whole = resolveProject(plant([300, 200, 100], {}));
  const found = substationsOf(whole);
  expect(found.map(({ feeders, trunkBus }) => [feeders, trunkBus])).toEqual(
    [0, 1, 2].map((at) => [[`t-s${at}`], 'mv']),
  );
  const filters = [{ id: 'f', kind: 'tuned', kvar: 200, order: 4.7, q: 40, wires: 3, offIn: [] }];
  const withFilter = (bus) =>
    ({ ...EXISTING, filters: filters.map((filter) => ({ ...filter, bus })) }) as any;
  const alone = cutOut(whole, found[1], 1).project(surroundings(whole, EXISTING, found[1]));
  const [inPlant, cut] = [
    solveScenario(createSite(whole), withFilter('s1'), 'base'),
    solveScenario(createSite(alone), withFilter('b1'), 'base'),
  ].map(({ filters: currents }) => currents.get('f').map(([a]) => abs(a)));
  inPlant.forEach((amps, at) => expect(cut[at] / amps).toBeCloseTo(1, 1.5));
});

describe('a share of the trunk’s limits', () => {
  const share = { currents: [5, 7].map((order) => ({ order, amps: 10 })) };
  const sending = (fifth: number, seventh: number) => ({
    amps: [0, 0, 0, 0, 0, fifth, 0, seventh],
    kw: 1,
    kvar: 0,
  });
  const trunk = (ratio: number) => [5, 7].map((order) => ({ order, ratio, distortion: true }));

  test('grows by the room that the trunk has left, in the orders where it is used up', () => {
    const [fifth, seventh] = loosened(share, sending(9, 4), trunk(0.75), 0.9).currents;
    expect([fifth.amps, seventh.amps]).toEqual([11.9, 10]);
    expect(loosened(share, sending(9, 9), trunk(0.89), 0.9)).toBeUndefined();
  });

  test('is raised to what a substation sends, with its margin, if that cannot do better', () => {
    const [fifth, seventh] = granted(share, sending(18, 4), 0.9).currents;
    expect([fifth.amps, seventh.amps]).toEqual([20.4, 10]);
  });
});

describe('a plant of several substations', () => {
  const busesOf = (design) => [...new Set(design.filters.map(({ bus }) => bus))].sort();

  test('gets a design for each that fails its own limit, the same for equal ones, that holds on the whole site', async () => {
    const file = plant([300, 300, 20], { pcc: 't-s0', alsoAt: ['t-s1', 't-s2'], maxTddPercent: 8 });
    const result = await optimise(resolveProject(file));
    const best = result.recommended[result.winner];
    expect([best.marginMet, busesOf(best)]).toEqual([true, ['s0', 's1']]);
    const figuresAt = (bus) =>
      best.filters.filter((each: any) => each.bus === bus).map((each) => ({ ...each, id: 0, bus: 0 }));
    expect(figuresAt('s0')).toEqual(figuresAt('s1'));
    expect(result.recommended.active.marginMet).toBe(true);
    expectSignable(file, result);
  });

  test('meets a limit that only the trunk has by treating the largest, and leaves the rest', async () => {
    const file = plant([400, 30, 300, 20], { pcc: 'main', maxTddPercent: 5, minPowerFactor: 0.88 });
    const result = await optimise(resolveProject(file));
    const { filters } = result.recommended[result.winner];
    expect(busesOf({ filters })).toEqual(['s0', 's2']);
    const project = resolveProject({ ...file, options: [{ id: 'o', filters }] });
    expect(evaluate(createSite(project), project.options[0]).worstCase.tddPercent).toBeLessThanOrEqual(4.5);
  });

  test('gives the power factor that only the trunk lacks, the same on any number of threads', async () => {
    const limits = { pcc: 'main', alsoAt: ['t-s0', 't-s1', 't-s2'], minPowerFactor: 0.93 };
    const file = { ...plant([40, 60, 80], limits), search: { kinds: ['active'] } };
    let turn = 0;
    const worker = async (task) => {
      await new Promise((resolve) => setTimeout(resolve, (turn++ * 7) % 3));
      return structuredClone(runSearchTask(structuredClone(task)));
    };
    const result = await optimise(resolveProject(file));
    expect(await optimise(resolveProject(file), { workers: [worker, (task) => worker(task)] })).toEqual(
      result,
    );
    const project = resolveProject({
      ...file,
      options: [{ id: 'o', filters: result.recommended.active.filters }],
    });
    const { checks, compliant } = evaluate(createSite(project), project.options[0]);
    const atTrunk = checks.find(({ code, place }) => code === 'powerFactor' && place.id === 'main');
    expect(compliant).toBe(true);
    expect(atTrunk.value).toBeLessThan(0.932);
  });

  test('sizes for cost a substation that complies only once its resonating neighbour is treated', async () => {
    const file = { ...substations(2, 1, 806), version: 2, search: { kinds: ['active'] } };
    const filters = [
      { bus: 's0-0', ratingA: 150, kvar: 58.1, kvarIn: { low: 0.2 } },
      { bus: 's1-0', ratingA: 225, kvar: 58.5, kvarIn: { low: -0.3 } },
    ].map((filter) => ({ ...filter, id: `active-${filter.bus}`, kind: 'active' }));
    const project = resolveProject({ ...file, options: [{ id: 'known', filters }] });
    const known = evaluate(createSite(project), project.options[0]);
    expect(known.marginMet).toBe(true);
    const { active } = (await optimise(resolveProject(file))).recommended;
    expect(active.marginMet).toBe(true);
    expect(active.filters).toContainEqual(expect.objectContaining({ bus: 's0-0', ratingA: 150 }));
  });

  test('shows progress during its first verdict, and a cancel does not wait for that to end', async () => {
    const signal = { aborted: false };
    const fractions: number[] = [];
    const endless = (_task, onShare) => {
      for (const share of [0.25, 0.5, 0.75]) onShare(share);
      return new Promise(() => {});
    };
    const result = await optimise(resolveProject(plant([300, 200, 100], { maxThdVPercent: 1 })), {
      signal,
      workers: [endless],
      onProgress: ({ fraction }) => (signal.aborted = fractions.push(fraction) === 2),
    });
    expect([result.cancelled, result.winner]).toEqual([true, null]);
    expect(fractions[0]).toBeGreaterThan(0);
    expect(fractions[1]).toBe(2 * fractions[0]);
  });

  test('past the search’s reach is refused before anything is solved', async () => {
    await expect(optimise(resolveProject(plant(Array(61).fill(1e6), {})))).rejects.toThrow(/61 substations/);
  });
});
