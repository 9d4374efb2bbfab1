import { describe, expect, it } from 'vitest';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { abs } from '../../src-core/numerics/complex';
import { seededRandom } from '../../src-core/numerics/random';
import { resolveProject } from '../../src-core/project/resolve';
import { optimise } from '../../src-core/search/optimise';
import { inputFilterId } from '../../src-core/solver/rectifier/terminals';
import { solveScenario } from '../../src-core/solver/solve';
import { readAt } from '../../src-core/worst-case/background-angles';
import { modelOption } from '../../src-core/worst-case/option-model';
import { ToleranceBox } from '../../src-core/worst-case/tolerance-box';
import { nominalCase, worstCase } from '../../src-core/worst-case/worst-case';
import { asMeasured, drivePlant, randomRectifierSite } from '../support/rectifier-sites';
import { opened, referenceFile } from '../support/sites';
import { substations } from '../support/substations';

const HARMONICS = Array.from({ length: 49 }, (_, k) => k + 2);
const inTransformer = (orders) => ({ kind: 'branchCurrent', branch: 'tx', orders });
const MEASURES = [HARMONICS, [5], [7]].map(inTransformer);

const ampsIn = (solution, { orders }) =>
  Math.max(
    ...[0, 1, 2].map((phase) =>
      Math.hypot(
        ...solution.branches
          .get('tx')
          .current.map((phases, k) => (orders.includes(solution.orders[k]) ? abs(phases[phase]) : 0)),
      ),
    ),
  );

/** The largest of each measure over steady states at random points of the box and random angles of the background. */
function sampled(site, option, samples) {
  const { tolerances, scenarios, loads } = site.project;
  const random = seededRandom(1);
  const draw = ([low, high]) => 1 + (low + (high - low) * Math.min(1, Math.max(0, 2 * random() - 0.5))) / 100;
  const ids = [...option.filters.map(({ id }) => id), ...loads.map(({ id }) => inputFilterId(id))];
  let start;
  return Array.from({ length: samples }, (_, sample) => {
    const drifts = ids.map((id) => [
      id,
      { capacitance: draw(tolerances.capacitancePercent), inductance: draw(tolerances.inductancePercent) },
    ]);
    const deviation = {
      shortCircuit: draw(tolerances.shortCircuitPercent),
      transformer: draw(tolerances.transformerPercent),
      frequency: draw(tolerances.frequencyPercent),
      filters: Object.fromEntries(drifts),
    };
    const backgroundDeg = { 5: 360 * random(), 7: 360 * random() };
    const solution = solveScenario(site, option, scenarios[sample % scenarios.length].id, {
      deviation,
      backgroundDeg,
      start,
    });
    start = solution.energised;
    return MEASURES.map((measure) => ampsIn(solution, measure));
  }).reduce((most, values) => most.map((value, at) => Math.max(value, values[at])));
}

describe('the worst case with rectifiers', () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8])('is the steady state itself with exact parts (seed %i)', (seed) => {
    const { site, option } = opened(randomRectifierSite(seed));
    const solution = solveScenario(site, option, 'base');
    const [{ value }] = nominalCase(site, option, MEASURES);
    expect(value / ampsIn(solution, MEASURES[0])).toBeCloseTo(1, 3);
  });

  it.each([
    ['bare-drives', 'fifth', 0],
    ['bare-drives', 'active', 0],
    ['bare-drives', 'input-filter', 0],
    ['bare-drives.measured', 'fifth', 0],
    ['choked-drives', 'plain-bank', 0],
    ['bare-drives', 'active', 2.5],
    ['bare-drives', 'reactor-fifth', 2.5],
  ])(
    'covers random steady states, and is near them: %s with %s, under %d %% of background',
    (name, id, percent) => {
      const file = referenceFile(`rectifiers/${name}`);
      const background =
        percent > 0
          ? [
              { order: 5, percent },
              { order: 7, percent: percent / 2 },
            ]
          : [];
      const { site, option } = opened({ ...file, supply: { ...file.supply, background } }, id);
      const most = sampled(site, option, 150);
      worstCase(site, option, MEASURES).forEach(({ value }, at) => {
        expect(value / most[at]).toBeGreaterThan(0.99);
        expect(value / most[at]).toBeLessThan(1.06);
      });
    },
  );

  it.each(Array.from({ length: Number(process.env.PLANT_SEEDS ?? 1) }, (_, k) => k + 1))(
    'covers random steady states of five substations whose plain banks resonate (seed %i)',
    (seed) => {
      const plant = substations(5, 1, seed);
      plant.transformers[0].id = 'tx';
      const loads = plant.loads.map(({ spectrum, ...load }: any) =>
        spectrum ? { id: load.id, bus: load.bus, kind: 'rectifier', kw: load.kw, acReactorPercent: 3 } : load,
      );
      const options = [{ id: 'banks', filters: plant.equipment }];
      const { site, option } = opened({ ...plant, loads, equipment: [], limits: {}, options }, 'banks');
      const most = sampled(site, option, 100);
      worstCase(site, option, MEASURES).forEach(({ value }, at) =>
        expect.soft(value / most[at]).toBeGreaterThan(0.99),
      );
    },
  );

  it.each([
    ['stated', (file) => file],
    ['fitted', (file) => ({ ...asMeasured(file, true), options: file.options })],
  ])('follows a %s rectifier to first order as a branch drifts', (_, given) => {
    const { site, option } = opened(given(referenceFile('rectifiers/bare-drives')), 'fifth');
    const model = modelOption(site, option, MEASURES);
    const box = new ToleranceBox(model);
    const drifted = box.nominal().map((position, at) => (at < 3 ? position : position + 0.005));
    const [line, full] = [false, true].map((exact) => {
      const [before, after] = [box.nominal(), drifted].map(
        (corner) => readAt(model.meter, box, model.states[0], corner, exact)[2],
      );
      return after - before;
    });
    // The branch is tuned to the 5th, so most of the 7th's change is the rectifier's.
    expect(Math.abs(line / full - 1)).toBeLessThan(0.1);
  });
});

it('recommends for drives only what complies with the rectifiers solved in full, and more than a fixed spectrum asks', async () => {
  const file = { ...drivePlant(2), search: { kinds: ['active'] } };
  const [reacting, fixed] = await Promise.all(
    [file, asMeasured(file, false)].map(
      async (each) => (await optimise(resolveProject(each))).recommended.active,
    ),
  );
  const tddOf = ({ filters }) => {
    const { site, option } = opened({ ...file, options: [{ id: 'design', filters }] }, 'design');
    return evaluate(site, option).worstCase.tddPercent;
  };
  expect(reacting.compliant).toBe(true);
  expect(tddOf(reacting)).toBeCloseTo(reacting.worstCase.tddPercent, 2);
  expect(tddOf(fixed)).toBeGreaterThan(1.05 * fixed.worstCase.tddPercent);
});
