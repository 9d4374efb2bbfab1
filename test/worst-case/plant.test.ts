import { describe, expect, it } from 'vitest';
import { isPassive } from '../../src-core/devices/filter';
import { SERIES, XC } from '../../src-core/devices/ladder';
import { seededRandom } from '../../src-core/numerics/random';
import { allIn, without } from '../../src-core/operation/state';
import { buildCircuit } from '../../src-core/solver/circuit';
import { SequenceNetwork } from '../../src-core/solver/sequence-network';
import { NOMINAL } from '../../src-core/solver/solution';
import { circlePeak } from '../../src-core/worst-case/plant/filter-move';
import { modelOption, sparseMeter } from '../../src-core/worst-case/option-model';
import { ToleranceBox } from '../../src-core/worst-case/tolerance-box';
import { worstCase, worstCases } from '../../src-core/worst-case/worst-case';
import { generatedOption, generatedPlant } from '../support/generated-plant';
import { generatedSite } from '../support/generated-site';
import { opened } from '../support/sites';
import { manyFilters, substations } from '../support/substations';
import { denseSampling } from './dense-sampling';

const ORDERS = Array.from({ length: 49 }, (_, k) => k + 2);
const SEEDS = Array.from({ length: Number(process.env.PLANT_SEEDS ?? 1) }, (_, k) => k + 1);

function someMeasures({ transformers: [first], equipment }) {
  const banks = equipment.filter(isPassive);
  return [
    ...['supply', first.id].flatMap((branch) =>
      [ORDERS, [7], [13]].map((orders) => ({ kind: 'branchCurrent', branch, orders })),
    ),
    ...[ORDERS, [4], [11]].map((orders) => ({
      kind: 'voltageDistortion',
      at: { bus: first.to },
      orders,
      residue: true,
    })),
    ...[banks[0], banks.at(-1)].flatMap(({ id: filter }) =>
      ['rmsCurrentA', 'sumVoltageV'].map((stress) => ({
        kind: 'partStress',
        filter,
        slot: SERIES + XC,
        stress,
      })),
    ),
  ];
}

const withoutAngles = (file) => ({
  ...file,
  loads: file.loads.map((load) =>
    load.spectrum
      ? { ...load, spectrum: load.spectrum.map(({ order, percent }) => ({ order, percent })) }
      : load,
  ),
});

function withActiveFilters(file) {
  const units = [0, 2, 4, 6].map((at) => ({
    id: `a${at}`,
    kind: 'active',
    bus: at % 4 ? `s${at}` : `s${at}-0`,
    ratingA: 60,
  }));
  return { ...file, equipment: [...file.equipment, ...units] };
}

describe('what one solve says of every filter', () => {
  it.each([1, 2, 3])('gives each bus the impedance that a solve for that bus gives (seed %i)', (seed) => {
    const { site, option } = opened(generatedSite(seed, 40, 0.6));
    const circuit = buildCircuit(site, option, allIn(site.project.scenarios[0]));
    const network = new SequenceNetwork(circuit, NOMINAL).atOrder(7, 1);
    const ohm = network.drivingPointOhm().slice();
    site.project.buses.forEach((_, bus) => {
      const volts = network.newVector();
      volts[2 * bus] = 1;
      network.solve(volts);
      for (const at of [2 * bus, 2 * bus + 1]) expect(ohm[at]).toBeCloseTo(volts[at], 9);
    });
  });

  it('finds the top of a resonance from three points far from it', () => {
    // 1/(r + j(t − t₀)) is largest at t₀.
    const points = [-1, 0, 1].flatMap((t) =>
      [0.01, 0.37 - t].map((part) => part / (0.01 ** 2 + (t - 0.37) ** 2)),
    );
    expect(circlePeak(Float64Array.from(points), 0, 2)).toBeCloseTo(0.37, 9);
  });
});

describe('the sparse solver against the reduced one', () => {
  it.each([1, 2, 3, 4, 5, 6])('agrees along a walk that moves one part or many (seed %i)', (seed) => {
    const plant = generatedPlant(seed);
    const option = generatedOption(plant, seed);
    const { site, option: resolved } = opened({ ...plant, options: [option] }, option.id);
    const measures = [
      { kind: 'branchCurrent', branch: 'tx', orders: [1, ...ORDERS] },
      { kind: 'neutralCurrent', branch: 'tx' },
      { kind: 'voltageDistortion', at: { bus: 'far' }, orders: [5], residue: true },
      ...option.filters.map(({ id }) => ({ kind: 'filterCurrent', filter: id, conductor: 'phase' })),
    ];
    const model = modelOption(site, resolved, measures);
    const [sparse, box, random] = [sparseMeter(model), new ToleranceBox(model), seededRandom(seed)];
    const corner = box.nominal();
    for (let step = 0; step < 40; step++) {
      const { scenario, on } = model.states[(step >> 3) % model.states.length];
      corner[Math.floor(random() * box.size)] = random();
      const state = { on, drift: new Float64Array(box.size - 3) };
      box.writeDrift(corner, state);
      const point = box.networkPoint(scenario, corner);
      const measure = step % measures.length;
      const expected = model.meter.read(point, state, true)[measure];
      expect(sparse.read(point, state, true, sparse.select([measure]))[measure]).toBeCloseTo(expected, 6);
    }
  });
});

describe('the worst case of a whole plant', () => {
  it.each(
    SEEDS.flatMap((seed) => [
      ['twenty filters', seed, manyFilters(20, seed)],
      ['a meshed, unbalanced site', seed, generatedSite(seed, 16, 0.6)],
      ['eight plain banks', seed, substations(8, 1, seed)],
      ['eight plain banks and unknown angles', seed, withoutAngles(substations(8, 1, seed))],
      ['eight plain banks and four active filters', seed, withActiveFilters(substations(8, 1, seed))],
    ]),
  )('of %s (seed %i) is within 1 percent of dense sampling and climbing', (_, seed, file) => {
    const { site, option } = opened(file);
    const measures = someMeasures(site.project);
    const sampled = denseSampling(site, option, measures, {
      seed,
      samples: 400,
      steps: Number(process.env.PLANT_STEPS ?? 120),
    });
    worstCase(site, option, measures).forEach(({ value }, at) =>
      expect.soft(value / sampled[at], JSON.stringify(measures[at])).toBeGreaterThanOrEqual(0.99),
    );
  });

  it('gives each trip, searched with the others, the largest ratio that it has when searched alone', () => {
    const { site, option } = opened(manyFilters(12));
    const measures = someMeasures(site.project);
    const intact = worstCase(site, option, measures).map(({ value }) => value);
    const lists = site.project.equipment.map(({ id }) =>
      site.project.scenarios.map((scenario) => without(allIn(scenario), [id])),
    );
    const contest = intact.map((limit, at) => ({ measures: [at], ratio: ([value]) => value / limit }));
    const largest = (extremes) => Math.max(...extremes.map(({ value }, at) => value / intact[at]));
    worstCases(site, option, measures, lists, { contests: [contest] }).forEach((extremes, trip) =>
      expect(
        largest(extremes) / largest(worstCase(site, option, measures, lists[trip])),
      ).toBeGreaterThanOrEqual(0.99),
    );
  });
});
