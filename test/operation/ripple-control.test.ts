import { expect, test } from 'vitest';
import { abs } from '../../src-core/numerics/complex';
import { seededRandom } from '../../src-core/numerics/random';
import { resolveProject } from '../../src-core/project/resolve';
import { rippleChecks } from '../../src-core/requirements/ripple-control';
import { optimise } from '../../src-core/search/optimise';
import { designProblem } from '../../src-core/search/problem';
import { offerBanks } from '../../src-core/search/standard-banks/offer-banks';
import { frequencyResponse } from '../../src-core/solver/frequency-response';
import { assessed, checkOf, EXACT, failing, withFilters } from '../evaluation/assessed';
import { opened } from '../support/sites';
import { siteFile } from './sites';

const detuned = (kvar, detuningPercent, more = {}) => ({
  id: 'bank',
  kind: 'tuned',
  bus: 'lv',
  kvar,
  detuningPercent,
  q: 50,
  ratedVoltageV: 525,
  ...more,
});
const base = siteFile('stepped-bank');
const unloaded = (equipment, frequencyHz, more = {}) => ({
  ...base,
  loads: [],
  equipment,
  limits: { allowLeading: true, rippleControl: { frequencyHz } },
  ...more,
});

test('the gain and the impedance factor of one bank are those of a voltage divider', () => {
  const result = assessed(unloaded([detuned(400, 7)], 175, { tolerances: EXACT }));
  const h = 3.5;
  const series = (ohm: number, xr: number) => [ohm / Math.hypot(1, xr), (h * ohm * xr) / Math.hypot(1, xr)];
  const [supply, transformer] = [series(0.16 / 250, 10), series(0.06 * 0.16, 8)];
  const xc = 0.4 / 0.93;
  const bank = [(0.07 * xc) / Math.sqrt(0.07) / 50, h * 0.07 * xc - xc / h];
  const size = (...parts: number[][]) =>
    Math.hypot(...[0, 1].map((at) => parts.reduce((sum, part) => sum + part[at], 0)));
  expect(checkOf(result, 'rippleImpedance').value).toBeCloseTo(size(transformer, bank) / 0.16, 6);
  expect(checkOf(result, 'rippleGain').value).toBeCloseTo(
    Math.max(size(bank), size(transformer, bank)) / size(supply, transformer, bank),
    6,
  );
  expect(failing(result)).toEqual(['rippleImpedance']);
  expect(failing(assessed(unloaded([detuned(200, 14)], 283.3)))).toEqual([]);
});

test('a resonance that only some steps meet is found', () => {
  const bank = { id: 'bank', kind: 'capacitor', bus: 'lv', kvar: 400, ratedVoltageV: 525 };
  const gainOf = (equipment) => checkOf(assessed(unloaded([equipment], 625)), 'rippleGain');
  expect(gainOf(bank).passes).toBe(true);
  expect(gainOf({ ...bank, stepsKvar: [100, 100, 200] })).toMatchObject({
    passes: false,
    kvarOn: { bank: 100 },
  });
});

test('no point of the tolerance box, solved in full, has more gain than the check', () => {
  const random = seededRandom(5);
  const within = (percent: number) => 1 + (percent * (2 * random() - 1)) / 100;
  for (const frequencyHz of [168, 183.3, 216.7, 283.3]) {
    const equipment = [
      detuned(250, 7),
      detuned(120, 4.5, { id: 'other' }),
      detuned(900, 5.67, { id: 'upper', bus: 'mv', ratedVoltageV: 30000 }),
    ];
    const { site, option } = opened(unloaded(equipment, frequencyHz, { loads: base.loads }));
    const bare = { ...option, remove: equipment.map(({ id }) => id) };
    const gainAt = (deviation) => {
      const [withBanks, without] = [option, bare].map((each) =>
        frequencyResponse(site, each, 'base', { deviation }).driveSupply(frequencyHz / 50, 1),
      );
      return Math.max(
        ...['mv', 'lv'].map((bus) => abs(withBanks.busVoltage(bus)) / abs(without.busVoltage(bus))),
      );
    };
    const [{ value, deviation }] = rippleChecks(site, option);
    expect(gainAt(deviation)).toBeCloseTo(value!, 6);
    for (let draw = 0; draw < 150; draw++) {
      const filters = Object.fromEntries(
        equipment.map(({ id }) => [id, { capacitance: within(5), inductance: within(3) }]),
      );
      expect(
        gainAt({ shortCircuit: within(20), transformer: within(10), frequency: 1, filters }),
      ).toBeLessThan(1.005 * value!);
    }
  }
});

test('under a 175 Hz signal the 7 % bank is offered as failing, and the 14 % one complies', () => {
  const plastics = siteFile('plastics');
  const limits = { ...plastics.limits, standards: [], rippleControl: { frequencyHz: 175 } };
  const problem = designProblem(resolveProject({ ...plastics, limits }));
  const anyComplies = (detuningPercent) =>
    offerBanks(problem, { kind: 'banks', detuningPercent, remove: ['bank'] }).some(
      ({ design }) => design.compliant,
    );
  expect([7, 14].map(anyComplies)).toEqual([false, true]);
});

test('the search tunes a branch away from a signal that its cheapest tuning would disturb', async () => {
  const file = {
    ...base,
    equipment: [],
    limits: { pcc: 'tx', minPowerFactor: 0.92 },
    search: { kinds: ['tuned'], maxBranches: 1 },
  };
  const best = async (project) => (await optimise(resolveProject(project))).recommended.passive!;
  const { filters } = await best(file);

  const signalled = { ...file, limits: { ...file.limits, rippleControl: { frequencyHz: 425 } } };
  expect(failing(withFilters(signalled, filters))).toContain('rippleImpedance');
  expect(withFilters(signalled, (await best(signalled)).filters).compliant).toBe(true);
});
