import { describe, expect, it } from 'vitest';
import { analyseProject } from '../../src-core/evaluation/analyse';
import { abs, sub } from '../../src-core/numerics/complex';
import { threePhasePower } from '../../src-core/numerics/sequence';
import { checkProject } from '../../src-core/project/check';
import { resolveProject } from '../../src-core/project/resolve';
import { energise } from '../../src-core/solver/rectifier/energise';
import { inputFilterId } from '../../src-core/solver/rectifier/terminals';
import { NOMINAL } from '../../src-core/solver/solution';
import { solveScenario } from '../../src-core/solver/solve';
import { oneBus, opened, referenceFile, solved } from '../support/sites';
import { randomRectifierSite } from '../support/rectifier-sites';

const drive = (fields = {}) => ({ id: 'drive', kind: 'rectifier', bus: 'bus', kw: 100, ...fields });
const STIFF = { shortCircuitMva: 1e5 };
const INPUT_FILTER = { reactorPercent: 15, kvarPercent: 30, order: 4.8, q: 40 };

/** Of phase a, by order. */
function amps(solution, phasors = solution.loads.get('drive')) {
  return (order: number) =>
    solution.orders.includes(order) ? abs(phasors[solution.orders.indexOf(order)][0]) : 0;
}

function percents(solution, orders: number[]) {
  const at = amps(solution);
  return orders.map((order) => (100 * at(order)) / at(1));
}

const largestDifference = (a, b) =>
  Math.max(...a.flatMap((phases, k) => phases.map((phasor, phase) => abs(sub(phasor, b[k][phase])))));

describe('a bridge on a stiff supply', () => {
  it('with a smooth DC current draws 1/h, and gives 1.35 times the line voltage less its drops', () => {
    const fields = { acReactorPercent: 0.01, acResistancePercent: 0.002, dcChokePercent: 100 };
    const solution = solved(oneBus({ loads: [drive({ ...fields, ratedKw: 10 })] }, STIFF));
    percents(solution, [5, 7, 11, 13]).forEach((percent, at) =>
      expect(percent).toBeCloseTo(100 / [5, 7, 11, 13][at], 0),
    );
    const idealV = (3 * Math.SQRT2 * 400) / Math.PI;
    const dropV = ((3 / Math.PI) * 1e-4 + 2 * 2e-5) * 16 * (1e5 / idealV);
    expect(solution.energised.rectifiers.get('drive')!.dcVoltageV).toBeCloseTo(idealV - dropV, 1);
  });

  it('at next to no load charges its link to the crest', () => {
    const { energised } = solved(oneBus({ loads: [drive({ kw: 1e-3, ratedKw: 100 })] }, STIFF));
    expect(energised.rectifiers.get('drive')!.dcVoltageV! / (400 * Math.SQRT2)).toBeCloseTo(1, 2);
  });

  // MTE's table of line reactors, against the total input impedance: orders 5, 7, 11 and 13, and what the 5th may miss by.
  it.each([
    [0.5, [80, 60, 18, 10], 1.25],
    [1, [60, 37, 12, 7.5], 10.3],
    [1.5, [50, 30, 10, 6], 10.3],
    [2, [46, 22, 9, 5.8], 3.5],
    [3, [40, 16, 7.3, 4.9], 1.25],
    [5, [32, 12, 5.8, 3.9], 1.25],
  ])('with %f %% draws what the makers of reactors publish', (percent, published, allowed) => {
    const fields = {
      acReactorPercent: percent,
      acResistancePercent: percent / 10,
      dcLinkMs: 4000 / (100 * Math.PI),
    };
    const got = percents(solved(oneBus({ loads: [drive(fields)] }, STIFF)), [5, 7, 11, 13]);
    expect(Math.abs(got[0] - published[0])).toBeLessThan(allowed);
    got.forEach((value, at) =>
      expect(Math.abs(value - published[at])).toBeLessThan(percent < 2 ? 10.3 : 3.5),
    );
  });

  it('with a 2 % reactor draws what Siemens publishes for SINAMICS, within 4 points', () => {
    const fields = { acReactorPercent: 2, acResistancePercent: 0.2, dcLinkMs: 4000 / (100 * Math.PI) };
    const got = percents(solved(oneBus({ loads: [drive(fields)] }, STIFF)), [5, 7, 11, 13, 17, 19, 23]);
    [45.8, 21.7, 7.6, 4.6, 3.4, 1.9, 1.9].forEach((value, at) =>
      expect(Math.abs(got[at] - value)).toBeLessThan(4),
    );
  });
});

describe('rectifiers with the network', () => {
  it('one drive is the same as three that share its rating', () => {
    const whole = solved(oneBus({ loads: [drive({ kw: 300 })] }));
    const parts = solved(oneBus({ loads: [50, 100, 150].map((kw) => drive({ id: `d${kw}`, kw })) }));
    expect(largestDifference(whole.buses.get('bus'), parts.buses.get('bus'))).toBeLessThan(1e-3);
  });

  it('a line reactor is the same as that much more of the supply', () => {
    // 10 mΩ of an X/R of 10, on a base of 1.6 Ω.
    const [r, x] = [1, 10].map((part) => (0.625 * part) / Math.sqrt(101));
    const weak = solved(oneBus({ loads: [drive({ acReactorPercent: 1, acResistancePercent: 0 })] }));
    const kw = 100 + (3 * amps(weak)(1) ** 2 * 0.016 * r) / 1000;
    const stiff = solved(
      oneBus(
        { loads: [drive({ kw, ratedKw: 100, acReactorPercent: 1 + x, acResistancePercent: r })] },
        STIFF,
      ),
    );
    for (const order of [5, 7, 11, 25, 49]) expect(amps(weak)(order) / amps(stiff)(order)).toBeCloseTo(1, 2);
  });

  it.each([
    [{ unbalance: { percent: 0.002 } }, {}],
    [{ background: [{ order: 2, percent: 0.002 }] }, { pulses: 12, inputFilter: INPUT_FILTER }],
    [{ background: [{ order: 2, percent: 0.002 }] }, { phaseCount: 1, wires: 4 }],
  ])('a trace of %j, which breaks the symmetry, changes next to nothing', (supply, fields) => {
    const [even, uneven] = [{}, supply].map((each) => solved(oneBus({ loads: [drive(fields)] }, each)));
    expect(uneven.energised.channels.length).toBeGreaterThan(even.energised.channels.length);
    for (const order of even.orders)
      expect(Math.abs(amps(uneven)(order) - amps(even)(order))).toBeLessThan(0.1);
  });

  it('a tolerance is the same as a site built that way', () => {
    const site = (inputFilter, shortCircuitMva) =>
      oneBus({ loads: [drive({ inputFilter, acReactorPercent: 3 })] }, { shortCircuitMva });
    const deviation = {
      ...NOMINAL,
      shortCircuit: 0.8,
      filters: { [inputFilterId('drive')]: { capacitance: 1.1, inductance: 1 / 1.1 } },
    };
    const drifted = solved(site(INPUT_FILTER, 16), 'existing', 'base', { deviation });
    // The branch's resistance stays as it is.
    const built = solved(site({ ...INPUT_FILTER, kvarPercent: 33, q: 40 / 1.1 }, 12.8));
    expect(largestDifference(drifted.loads.get('drive'), built.loads.get('drive'))).toBeLessThan(1e-3);
  });

  it('an active front end draws its kW at unity power factor, with little else', () => {
    const options = [{ id: 'new', retrofits: [{ load: 'drive', activeFrontEnd: true }] }];
    const solution = solved(oneBus({ loads: [drive()], options }), 'new');
    const { re, im } = threePhasePower(solution.buses.get('bus')![0], solution.loads.get('drive')![0]);
    expect([re / 1000, im / 1000]).toEqual([expect.closeTo(100, 4), expect.closeTo(0, 4)]);
    expect(Math.hypot(...percents(solution, solution.orders.slice(1)))).toBeLessThan(5);
  });

  it.each([[{}], [{ pulses: 12, inputFilter: INPUT_FILTER }], [{ phaseCount: 1, wires: 4 }]])(
    'the linearisation of %j gives what a little more background does',
    (fields) => {
      const at = (percent: number) => {
        const { site, option } = opened(
          oneBus(
            { loads: [drive({ acReactorPercent: 2, ...fields })] },
            { background: [{ order: 5, percent, angleDeg: 40 }] },
          ),
        );
        const energised = solveScenario(site, option, 'base').energised;
        const { currents } = energised.rectifiers.get('drive')!;
        const drawn = energised.channels.flatMap(({ order, sequence }) =>
          Object.values(currents.get(order)?.[sequence] ?? { re: 0, im: 0 }),
        );
        return { energised, drawn, voltage: energised.voltage('drive') };
      };
      const [before, after] = [at(1), at(1.01)];
      const admittance = before.energised.linearise('drive');
      const n = before.drawn.length;
      const changes = after.drawn.map((value, row) => value - before.drawn[row]);
      const misses = changes.map((change, row) =>
        before.voltage.reduce(
          (left, volts, column) => left - admittance[row * n + column] * (after.voltage[column] - volts),
          change,
        ),
      );
      expect(Math.hypot(...misses)).toBeLessThan(0.01 * Math.hypot(...changes));
    },
  );

  it('gives the same from any start', () => {
    const { site, option } = opened(referenceFile('rectifiers/bare-drives'), 'fifth');
    const [active, cold] = [site.project.options[1], option].map((each) => solveScenario(site, each, 'base'));
    const warm = solveScenario(site, option, 'base', { start: active.energised });
    expect(largestDifference(warm.loads.get('drives'), cold.loads.get('drives'))).toBeLessThan(1e-3);
    expect(energise(site, option, cold.state).sources).toEqual(cold.energised.sources);
  });

  it.each(Array.from({ length: 30 }, (_, seed) => seed))(
    'site %i: each draws its kW, and returns less than that in harmonics',
    (seed) => {
      const file = randomRectifierSite(seed);
      const solution = solved(file);
      for (const load of file.loads.filter(({ kind }) => kind === 'rectifier')) {
        const kws = solution.loads
          .get(load.id)!
          .map((current, k) => threePhasePower(solution.buses.get(load.bus)![k], current).re / 1000);
        expect(kws[0] / load.kw).toBeCloseTo(1, 4);
        expect(kws.reduce((sum, kw) => sum + kw)).toBeGreaterThan(0);
      }
    },
  );

  it('names the load and the scenario where there is no steady state', () => {
    const file = oneBus({ loads: [drive({ acReactorPercent: 100 })], scenarios: [{ id: 'peak' }] });
    expect(() => solved(file)).toThrow(/Rectifier "drive" reaches no steady state in scenario "peak"/);
  });

  it('gives no figure for an option in which there is none, and keeps the others', () => {
    const options = [100, 3].map((percent) => ({
      id: `x${percent}`,
      retrofits: [{ load: 'drive', acReactorPercent: percent }],
    }));
    const { optionIds, warnings } = analyseProject(resolveProject(oneBus({ loads: [drive()], options })));
    expect(optionIds).toEqual(['existing', 'x3']);
    expect(warnings[0].text.en).toMatch(/"drive" reaches no steady state in scenario "base".*option "x100"/);
  });
});

describe('a rectifier in a file', () => {
  const linear = { id: 'drive', kind: 'linear', bus: 'bus', kw: 10 };
  const single = drive({ phaseCount: 1, wires: 4 });
  it.each([
    ['bridgesNeedNeutral', drive({ phaseCount: 1 }), undefined],
    ['threePhaseOnly', { ...single, pulses: 12 }, undefined],
    ['threePhaseOnly', single, { load: 'drive', inputFilter: INPUT_FILTER }],
    ['retrofitNeedsRectifier', linear, { load: 'drive', pulses: 12 }],
    ['unknownLoad', drive(), { load: 'other', pulses: 12 }],
    ['partOverWhole', { ...linear, kind: 'nonlinear', spectrum: [], rectifier: { kw: 11 } }, undefined],
  ])('is refused: %s', (code, load, retrofit) => {
    const { problems } = checkProject(
      oneBus({ loads: [load], options: retrofit ? [{ id: 'cure', retrofits: [retrofit] }] : [] }),
    );
    expect(problems.map(({ message }) => message.code)).toEqual([code]);
  });
});

it('solves equal drives as one, and each draws and reacts as it does when they differ by a hair', () => {
  const [equal, apart] = [0, 1e-7].map((hair) => {
    const loads = [drive(), drive({ id: 'larger', kw: 250, acReactorPercent: 3 + hair })];
    return solved(
      oneBus({ loads: loads.map((load) => ({ acReactorPercent: 3, ...load })) }, { shortCircuitMva: 10 }),
    );
  });
  for (const id of ['drive', 'larger']) {
    expect(largestDifference(equal.loads.get(id), apart.loads.get(id))).toBeLessThan(0.01);
    const [joined, own] = [equal, apart].map(({ energised }) => energised.linearise(id));
    const misses = joined.map((siemens, at) => Math.abs(siemens - own[at]));
    expect(Math.max(...misses)).toBeLessThan(1e-3 * Math.max(...own));
  }
});
