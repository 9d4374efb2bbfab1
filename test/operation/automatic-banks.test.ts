import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../src-core/numerics/random';
import { checkProject } from '../../src-core/project/check';
import { statesOf } from '../../src-core/solver/states';
import { assessed, checkOf, failing, motor, stiffBus, tuned } from '../evaluation/assessed';
import { opened } from '../support/sites';
import { siteFile } from './sites';

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const bank = (stepsKvar, more = {}) => ({
  id: 'bank',
  kind: 'capacitor',
  bus: 'bus',
  kvar: sum(stepsKvar),
  stepsKvar,
  control: {},
  ...more,
});
const scaled = (...scales) => scales.map((loadScale, at) => ({ id: `s${at}`, loadScale }));
const kvarOn = ({ scenarios }, id = 'bank') =>
  Object.values<any>(scenarios).map(({ filters }) => filters[id].kvarOn);
const TANGENT = Math.tan(Math.acos(0.97));

function between(file) {
  const { site, option } = opened(file);
  return statesOf(site, option).service.filter(({ kind }) => kind === 'steps');
}

describe('the controller', () => {
  test('has on the least that reaches the target, else the most that does not lead', () => {
    const random = seededRandom(3);
    for (let round = 0; round < 60; round++) {
      const steps = Array.from({ length: 1 + (round % 5) }, () => 10 + Math.round(90 * random()));
      const [kw, kvar] = [600 * random() - 200, 350 * random() - 20];
      const totals = steps
        .reduce((made, step) => [...made, ...made.map((each) => each + step)], [0])
        .sort((a, b) => a - b);
      const lagging = totals.filter((total) => total <= Math.max(0, kvar));
      const expected = lagging.find((total) => kvar - total <= Math.abs(kw) * TANGENT) ?? lagging.at(-1);
      const { site, option } = opened(stiffBus({ loads: [motor(kw, kvar)], equipment: [bank(steps)] }));
      expect(statesOf(site, option).scenarios[0].steps.get('bank').kvar).toBeCloseTo(expected, 6);
    }
  });

  test('reports its kvar in each scenario, none included, and draws that much', () => {
    const result = assessed(
      stiffBus({
        loads: [motor(400, 310)],
        equipment: [bank([50, 100, 100])],
        scenarios: scaled(1, 0.5, 0.1),
      }),
    );
    expect(kvarOn(result)).toEqual([250, 150, 0]);
    expect(result.scenarios.s1.branches.supply.kvar).toBeCloseTo(5, 3);
    expect(result.scenarios.s2.filters.bank.current.rms).toEqual([0, 0, 0]);
    expect(result.compliant).toBe(true);
  });

  test('holds its total over the tolerance box, where it may lead', () => {
    const file = stiffBus({ loads: [motor(100, 102)], equipment: [bank([100])] });
    expect(failing(assessed({ ...file, tolerances: { capacitancePercent: [0, 5] } }))).toEqual(['leading']);
  });

  test('is shared by the banks of a bus, and brings the lower tuning in first', () => {
    const equipment = [tuned('f7', 40, 6.7), tuned('f5', 120, 4.7)].map((filter) => ({
      ...filter,
      stepsKvar: [filter.kvar / 2, filter.kvar / 2],
      control: {},
    }));
    const result = assessed(
      stiffBus({ loads: [motor(1000, 385)], equipment, scenarios: scaled(1, 0.5, 0.14, 0.17) }),
    );
    expect([kvarOn(result, 'f5'), kvarOn(result, 'f7')]).toEqual([
      [120, 120, 0, 60],
      [20, 0, 0, 0],
    ]);
  });

  test('adds up transformers in parallel', () => {
    const file = siteFile('stepped-bank');
    const [transformer] = file.transformers;
    file.equipment[0] = { ...file.equipment[0], kvar: 400, stepsKvar: Array(8).fill(50), control: {} };
    const twins = ['tx', 'other'].map((id) => ({ ...transformer, id }));
    expect(kvarOn(assessed({ ...file, transformers: twins }), 'c')).toEqual([350]);
  });
});

describe('on the way between scenarios', () => {
  test('each total is taken at the heaviest load that leaves it on', () => {
    const states = between(
      stiffBus({
        loads: [motor(1000, 500)],
        equipment: [bank([50, 50, 50, 50, 50])],
        scenarios: scaled(1, 0.3),
      }),
    );
    expect(states.map(({ steps }) => steps.get('bank').kvar)).toEqual([100, 150, 200]);
    for (const { steps, scenario } of states)
      expect(scenario.loadScales.motor).toBeCloseTo(steps.get('bank').kvar / (500 - 1000 * TANGENT), 3);
  });

  test('a site that turns from export to import passes totals that neither scenario has', () => {
    const loads = [motor(200, 110), motor(-400, 0, { id: 'solar' })];
    const scenarios = [{ id: 'sun' }, { id: 'dark', loadScales: { solar: 0 } }];
    const file = stiffBus({ loads, equipment: [bank([20, 20, 20, 20, 20, 20])], scenarios });
    expect(Math.max(...between(file).map(({ steps }) => steps.get('bank').kvar))).toBe(100);
    expect(kvarOn(assessed(file))).toEqual([60, 60]);
  });

  test('scenarios of another switching are not joined', () => {
    const loads = [motor(1000, 500), motor(1, 0, { id: 'lamp', offIn: ['s1'] })];
    expect(
      between(stiffBus({ loads, equipment: [bank([50, 50, 50, 50, 50])], scenarios: scaled(1, 0.3) })),
    ).toEqual([]);
  });

  test('a resonance that only such a total meets fails the verdict, as a sweep of the load finds', () => {
    const file = siteFile('stepped-bank');
    file.limits = { maxThdVPercent: 3, pcc: 'tx' };
    file.equipment[0] = { ...file.equipment[0], kvar: 400, stepsKvar: Array(8).fill(50), control: {} };
    const thdIn = (scenarios) => checkOf(assessed({ ...file, scenarios }), 'thdV');
    const found = thdIn(scaled(1, 0.1));
    const swept = Math.max(...Array.from({ length: 46 }, (_, at) => thdIn(scaled(0.1 + 0.02 * at)).value));
    expect(found.between).toMatchObject({ from: 's1', to: 's0' });
    expect(found.value / swept).toBeGreaterThan(0.999);
    expect(found.value / swept).toBeLessThan(1.04);
  });
});

test('a detuning in per cent stands for its order', () => {
  const { project } = checkProject(
    stiffBus({ equipment: [{ id: 'bank', kind: 'tuned', bus: 'bus', kvar: 50, detuningPercent: 7 }] }),
  );
  expect(project.equipment[0].order).toBeCloseTo(3.7796, 4);
});

test.each([
  ['stepsSum', [{ stepsKvar: [50, 50] }]],
  ['controlWithoutSteps', [{ stepsKvar: undefined, control: {} }]],
  ['unknownBranch', [{ control: { at: 'nowhere' } }]],
  ['controllerIsBlind', [{ bus: 'mv', control: { at: 'tx' } }]],
  ['controllersDisagree', [{ control: {} }, { id: 'd', control: { targetPowerFactor: 0.9 } }]],
  ['filterFieldUnused', [{ detuningPercent: 7 }]],
])('a bank is refused with %s', (code, changes) => {
  const file = siteFile('stepped-bank');
  const equipment = changes.map((change) => ({ ...file.equipment[0], ...change }));
  expect(checkProject({ ...file, equipment }).problems.map(({ message }) => message.code)).toEqual([code]);
});
