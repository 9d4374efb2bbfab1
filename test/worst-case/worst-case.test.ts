import { describe, expect, it } from 'vitest';
import { monteCarlo } from '../../src-core/worst-case/monte-carlo';
import { modelOption } from '../../src-core/worst-case/option-model';
import { ToleranceBox } from '../../src-core/worst-case/tolerance-box';
import { nominalCase, worstCase } from '../../src-core/worst-case/worst-case';
import { SERIES, XC } from '../../src-core/devices/ladder';
import { passiveLadder } from '../../src-core/devices/passive-kinds';
import { createSite } from '../../src-core/solver/site';
import { solveScenario } from '../../src-core/solver/solve';
import { abs, add } from '../../src-core/numerics/complex';
import { seededRandom } from '../../src-core/numerics/random';
import { allOptions, busVoltageV, EXISTING, installedFilters } from '../../src-core/project/project';
import { resolveProject } from '../../src-core/project/resolve';
import { generatedOption, generatedPlant } from '../support/generated-plant';
import { referenceProject } from '../support/reference-cases';
import { denseSampling } from './dense-sampling';

const ORDERS = Array.from({ length: 49 }, (_, k) => k + 2);
const SEEDS = Array.from({ length: Number(process.env.WORST_CASE_SEEDS ?? 12) }, (_, k) => k + 1);
/** Sites whose worst point is a sharp resonance just inside a face of the box. */
const SHARP_PEAK_SEEDS = [27, 62, 224];
const rss = (values) => Math.hypot(...values);
const largest = (ofPhase) => Math.max(...[0, 1, 2].map(ofPhase));

/** Measures, each with its definition written out on the full solver's phasors. */
function definitions(project, option, branch, bus) {
  const magnitudes = (phasors, phase) => phasors.map((order) => abs(order[phase]));
  const thd = (phasors) => largest((p) => (100 * rss(magnitudes(phasors, p).slice(1))) / abs(phasors[0][p]));
  const rms = (phasors) => (phasors ? largest((p) => rss(magnitudes(phasors, p))) : 0);
  const neutral = (phasors) => (phasors ? rss(phasors.map(([a, b, c]) => abs(add(a, add(b, c))))) : 0);
  const current = (s) => s.branches.get(branch).current;
  const list = [
    [
      { kind: 'voltageDistortion', at: { bus }, orders: ORDERS, residue: false },
      (s) => thd(s.buses.get(bus)),
    ],
    [{ kind: 'currentDistortion', branch }, (s) => thd(current(s))],
    [{ kind: 'branchCurrent', branch, orders: [1, ...ORDERS] }, (s) => rms(current(s))],
    [{ kind: 'branchCurrent', branch, orders: [5] }, (s) => rms([current(s)[s.orders.indexOf(5)]])],
    [{ kind: 'neutralCurrent', branch }, (s) => neutral(current(s))],
    [
      { kind: 'voltageDeviation', bus, sign: 1 },
      (s) =>
        largest((p) => 100 * ((abs(s.buses.get(bus)[0][p]) * Math.sqrt(3)) / busVoltageV(project, bus) - 1)),
    ],
  ];
  for (const filter of installedFilters(project, option).filter(({ kind }) => kind !== 'blocker')) {
    list.push([
      { kind: 'filterCurrent', filter: filter.id, conductor: 'phase' },
      (s) => rms(s.filters.get(filter.id)),
    ]);
    list.push([
      { kind: 'filterCurrent', filter: filter.id, conductor: 'neutral' },
      (s) => neutral(s.filters.get(filter.id)),
    ]);
    if (filter.kind === 'zigzag' || filter.kind === 'active') continue;
    const xc = passiveLadder(filter, busVoltageV(project, filter.bus))[SERIES + XC];
    const volts = (s, p) =>
      magnitudes(s.filters.get(filter.id) ?? [], p).reduce((sum, a, k) => sum + (a * xc) / s.orders[k], 0);
    list.push([
      { kind: 'partStress', filter: filter.id, slot: SERIES + XC, stress: 'sumVoltageV' },
      (s, deviation) =>
        (Math.sqrt(3) * largest((p) => volts(s, p))) /
        (deviation.filters[filter.id]?.capacitance ?? 1) /
        deviation.frequency,
    ]);
  }
  return list;
}

function generated(seed, changes = {}) {
  const plant = generatedPlant(seed);
  const project = resolveProject({ ...plant, options: [generatedOption(plant, seed)], ...changes });
  return { project, site: createSite(project), option: project.options[0] };
}

describe('the reduced network against the full solver', () => {
  it.each([
    ['every-element', 'sub', 'd'],
    ['office-tower', 'riser', 'floors'],
    ['moraes-building', 't2', 'lv'],
    ['ravagnani-hybrid', 'supply', 'bench'],
  ])('is exact on %s', (name, branch, bus) => {
    const project = referenceProject(name);
    const site = createSite(project);
    for (const option of allOptions(project)) {
      const list = definitions(project, option, branch, bus);
      nominalCase(
        site,
        option,
        list.map(([measure]) => measure),
      ).forEach(({ value, deviation }, index) => {
        const full = project.scenarios.map(({ id }) =>
          list[index][1](solveScenario(site, option, id), deviation),
        );
        expect(value, `${option.id} ${JSON.stringify(list[index][0])}`).toBeCloseTo(Math.max(...full), 5);
      });
    }
  });

  it.each(SEEDS)(
    'is within half a percent with the linearised load flow, anywhere in the box (seed %i)',
    (seed) => {
      const { project, site, option } = generated(seed, { tolerances: { frequencyPercent: [-1, 1] } });
      const list = definitions(project, option, 'tx', 'far');
      const model = modelOption(
        site,
        option,
        list.map(([measure]) => measure),
        { angles: 'nominal', forSearch: true },
      );
      const box = new ToleranceBox(model);
      const random = seededRandom(seed);
      model.states.forEach(({ on, scenario }) => {
        const corner = Float64Array.from({ length: box.size }, random);
        const state = { on, drift: new Float64Array(box.size - 3) };
        box.writeDrift(corner, state);
        const fast = model.meter.read(box.networkPoint(scenario, corner), state, false);
        const deviation = box.deviation(corner);
        const solution = solveScenario(site, option, project.scenarios[scenario].id, { deviation });
        list.forEach(([measure, define], index) => {
          const full = define(solution, deviation);
          // A voltage's deviation is compared as the voltage that it stands for.
          const size = measure.kind === 'voltageDeviation' ? 100 + full : full;
          expect(Math.abs(fast[index] - full), JSON.stringify(measure)).toBeLessThanOrEqual(
            0.005 * size + 1e-6,
          );
        });
      });
    },
  );
});

describe('the worst case', () => {
  it("gives the best known 8.61 % for Silva's hand design, and says where", () => {
    const project = referenceProject('silva-search-robust');
    const site = createSite(project);
    const [[measure, define]] = definitions(project, project.options[0], 't1', 'lv1').slice(1);
    const [extreme] = worstCase(site, project.options[0], [measure]);
    expect(extreme.nominal).toBeCloseTo(2.689, 3);
    expect(extreme.value).toBeCloseTo(8.61, 2);
    expect(define(solveScenario(site, project.options[0], 'full', extreme))).toBeCloseTo(extreme.value, 5);
  });

  const bench = (loads, rest = {}) =>
    createSite(
      resolveProject({
        format: 'sintonia-project',
        version: 1,
        frequencyHz: 50,
        buses: [{ id: 'lv', voltageV: 400 }],
        supply: { bus: 'lv', shortCircuitMva: 10, xr: 50 },
        loads,
        tolerances: { shortCircuitPercent: [0, 0] },
        ...rest,
      }),
    );
  const meter = (id, fifth) => ({
    id,
    bus: 'lv',
    kind: 'measured',
    phases: Object.fromEntries(
      ['a', 'b', 'c'].map((phase, p) => [
        phase,
        [
          { order: 1, amps: 100 },
          {
            order: 5,
            amps: fifth.amps,
            ...(fifth.angleDeg !== undefined && { angleDeg: fifth.angleDeg + 120 * p }),
          },
        ],
      ]),
    ),
  });
  const fifth = { kind: 'branchCurrent', branch: 'supply', orders: [5] };

  it('finds a resonance inside the box at its closed-form height', () => {
    // |I_s/I| = X_C/|R + j(X_L − X_C)| tops out at √(1 + (X_L/R)²), and X_L/R is 5·50 at the 5th.
    const site = bench([meter('m', { amps: 10 })], {
      equipment: [{ id: 'c', kind: 'capacitor', bus: 'lv', kvar: 407 }],
    });
    const [extreme] = worstCase(site, EXISTING, [fifth]);
    expect(extreme.value / (10 * Math.hypot(1, 250))).toBeCloseTo(1, 3);
    expect(extreme.deviation.filters.c.capacitance).toBeCloseTo(400 / 407, 3);
  });

  it('adds known angles as phasors, and unknown ones in magnitude', () => {
    const site = bench([
      meter('a', { amps: 10, angleDeg: 180 }),
      meter('b', { amps: 4, angleDeg: 0 }),
      meter('c', { amps: 3 }),
      meter('d', { amps: 2 }),
    ]);
    const [extreme] = worstCase(site, EXISTING, [fifth]);
    expect(extreme.nominal).toBeCloseTo(10 - 4 - 3 - 2, 6);
    expect(extreme.value).toBeCloseTo(10 - 4 + 3 + 2, 6);
  });

  it('counts the residue in voltages that ask for it, and never in currents', () => {
    const site = bench([meter('a', { amps: 10 })]);
    const fourth = (residue) => ({ kind: 'voltageDistortion', at: { bus: 'lv' }, orders: [4], residue });
    const [withIt, without, current] = worstCase(site, EXISTING, [
      fourth(true),
      fourth(false),
      { ...fifth, orders: [4] },
    ]);
    // 0.5 A through 4·16 mΩ, over a fundamental that the load leaves near 230.9 V.
    expect(withIt.value).toBeCloseTo((100 * 0.5 * 0.064) / 230.9, 4);
    expect([without.value, current.value]).toEqual([0, 0]);
  });

  it.each([...new Set([...SEEDS, ...SHARP_PEAK_SEEDS])])(
    'is within one percent of dense sampling and climbing (seed %i)',
    (seed) => {
      const { project, site, option } = generated(seed);
      const measures = [
        ...definitions(project, option, 'tx', 'far')
          .map(([measure]) => measure)
          .filter(({ kind }) => kind !== 'voltageDeviation'),
        ...[4, 7, 11, 13].map((order) => ({
          kind: 'voltageDistortion',
          at: { bus: 'main' },
          orders: [order],
          residue: true,
        })),
      ];
      const best = denseSampling(site, option, measures, { seed, samples: 1500, steps: 150 });
      worstCase(site, option, measures).forEach(({ value }, index) => {
        expect(value, JSON.stringify(measures[index])).toBeGreaterThanOrEqual(0.99 * best[index] - 1e-9);
        expect(value, JSON.stringify(measures[index])).toBeLessThanOrEqual(1.1 * best[index] + 1e-9);
      });
    },
  );
});

describe('Monte Carlo', () => {
  it('repeats for a seed, and lies around the nominal and under the worst case', () => {
    const project = referenceProject('silva-search-robust');
    const spread = (seed) =>
      monteCarlo(createSite(project), project.options[0], [{ kind: 'currentDistortion', branch: 't1' }], {
        seed,
        samples: 300,
      })[0];
    expect(spread(1)).toEqual(spread(1));
    expect(spread(2)).not.toEqual(spread(1));
    const { p5, p50, p95, max } = spread(1);
    expect([p5, p50, p95, max, 8.61]).toEqual([p5, p50, p95, max, 8.61].toSorted((a, b) => a - b));
    expect(p95).toBeGreaterThan(2.689);
  });
});
