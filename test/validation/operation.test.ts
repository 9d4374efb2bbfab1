import { describe, expect, test } from 'vitest';
import { frequencyResponse } from '../../src-core/solver/frequency-response';
import { abs, sub } from '../../src-core/numerics/complex';
import { generatedSite } from '../support/generated-site';
import { balancedLoad, oneBus, opened, solved } from '../support/sites';
import { largestGap, solutionGap } from './phasors';

const SEEDS = [1, 2, 3, 4, 5, 6];
const isSilent = (phasors) => phasors.flat().every((phasor) => abs(phasor) === 0);
const magnitudeAt = (solution, phasors, order) => abs(phasors[solution.orders.indexOf(order)][0]);

describe.each(SEEDS)('generated network %i', (seed) => {
  const file = generatedSite(seed, 24);
  const inSubstation = (bus) => bus.startsWith('lv1.');
  const part = (keep) => ({
    ...file,
    buses: file.buses.filter(({ id }) => keep(id)),
    transformers: file.transformers.filter(({ from, to }) => keep(from) && keep(to)),
    cables: file.cables.filter(({ to }) => keep(to)),
    loads: file.loads.filter(({ bus }) => keep(bus)),
    equipment: file.equipment.filter(({ bus }) => keep(bus)),
  });
  const cutOff = (supply) => ({
    ...file,
    transformers: file.transformers.map((each) => ({
      ...each,
      offIn: inSubstation(each.to) ? ['outage'] : [],
    })),
    scenarios: [{ id: 'normal' }, { id: 'outage', supply }],
  });

  test('a substation that is cut off is dead, and the rest is as if it had never been built', () => {
    const solution = solved(cutOff(undefined), 'existing', 'outage');
    const lost = part(inSubstation);
    expect(solution.deadBuses).toEqual(lost.buses.map(({ id }) => id));
    expect(lost.buses.every(({ id }) => isSilent(solution.buses.get(id)))).toBe(true);
    expect(lost.loads.every(({ id }) => isSilent(solution.loads.get(id)))).toBe(true);
    expect(solutionGap(solution, solved(part((bus) => !inSubstation(bus))))).toBeLessThan(1e-7);
  });

  test('a standby generator feeds its island as if that were the whole site', () => {
    const generator = { bus: 'lv1.2', shortCircuitMva: 6, xr: 15, background: [{ order: 7, percent: 1 }] };
    const solution = solved(cutOff(generator), 'existing', 'outage');
    const island = solved({ ...part(inSubstation), supply: { ...file.supply, ...generator } });
    expect(solution.branches.get('supply').bus).toBe('lv1.2');
    expect(solution.deadBuses).toContain('mv0');
    expect(solutionGap(solution, island)).toBeLessThan(1e-7);
  });

  test('a swapped spectrum is the same as a load that always had it', () => {
    const load = file.loads.find(({ kind }) => kind === 'nonlinear');
    const spectrum = [11, 13, 23].map((order) => ({ order, percent: 100 / order, angleDeg: 7 * order }));
    const swapped = solved(
      { ...file, options: [{ id: 'swap', spectrumSwaps: [{ load: load.id, spectrum, price: 1 }] }] },
      'swap',
    );
    const rebuilt = solved({
      ...file,
      loads: file.loads.map((each) => (each === load ? { ...load, spectrum } : each)),
    });
    expect(swapped.orders).toContain(23);
    expect(solutionGap(swapped, rebuilt)).toBeLessThan(1e-9);
  });
});

test('swapping one of two Dy transformers for a Dd cancels the 5th and 7th upstream, and not the 11th', () => {
  const spectrum = [5, 7, 11].map((order) => ({ order, percent: 100 / order, angleDeg: 0 }));
  const file = oneBus(
    {
      buses: Object.entries({ mv: 11000, left: 400, right: 400 }).map(([id, voltageV]) => ({ id, voltageV })),
      transformers: ['left', 'right'].map((to) => ({
        id: `to-${to}`,
        from: 'mv',
        to,
        ratingKva: 1000,
        impedancePercent: 6,
        xr: 6,
        vectorGroup: 'Dyn11',
      })),
      loads: ['left', 'right'].map((bus) => ({
        id: `drive-${bus}`,
        bus,
        kind: 'nonlinear',
        kw: 500,
        spectrum,
      })),
      options: [
        { id: 'swap', vectorGroupSwaps: [{ transformer: 'to-right', vectorGroup: 'Dd0', price: 1 }] },
      ],
    },
    { bus: 'mv', shortCircuitMva: 200 },
  );
  const [before, after] = ['existing', 'swap'].map((option) => solved(file, option));
  const left = (order) =>
    magnitudeAt(after, after.branches.get('supply').current, order) /
    magnitudeAt(before, before.branches.get('supply').current, order);
  expect(left(5)).toBeLessThan(1e-9);
  expect(left(7)).toBeLessThan(1e-9);
  expect(left(11)).toBeCloseTo(1, 9);
});

test('a transformer fed backwards by a generator steps the voltage up, and its delta has no zero sequence', () => {
  const file = oneBus(
    {
      buses: [
        { id: 'mv', voltageV: 11000 },
        { id: 'bus', voltageV: 400 },
      ],
      transformers: [
        {
          id: 'tx',
          from: 'mv',
          to: 'bus',
          ratingKva: 1000,
          impedancePercent: 6,
          xr: 6,
          vectorGroup: 'Dyn11',
        },
      ],
      loads: [balancedLoad('lights', 'bus', { 3: 100 }, {}, 4)],
      scenarios: [{ id: 'island', supply: { bus: 'bus', shortCircuitMva: 5 } }],
    },
    { bus: 'mv' },
  );
  const solution = solved(file);
  expect(magnitudeAt(solution, solution.buses.get('mv'), 1)).toBeCloseTo(11000 / Math.sqrt(3), 6);
  expect(magnitudeAt(solution, solution.buses.get('mv'), 3)).toBeLessThan(1e-9);
  expect(magnitudeAt(solution, solution.branches.get('tx').current, 3)).toBeGreaterThan(50);
});

describe('a double-tuned filter against its two tuned branches', () => {
  const filters = (q) => ({
    double: [
      {
        id: 'f',
        kind: 'doubleTuned',
        bus: 'bus',
        kvar: 300,
        order: 4.7,
        secondOrder: 10.6,
        firstSharePercent: 60,
        q,
      },
    ],
    pair: [
      { id: 'f', kind: 'tuned', bus: 'bus', kvar: 180, order: 4.7, q },
      { id: 'g', kind: 'tuned', bus: 'bus', kvar: 120, order: 10.6, q },
    ],
  });
  const impedances = (equipment) => {
    const { site, option } = opened(oneBus({ equipment }));
    const response = frequencyResponse(site, option, 'base');
    return [1, 2, 3.3, 5, 6.1, 7, 11, 13, 25, 50].map((order) =>
      response.inject(order, 1, 'bus').busVoltage('bus'),
    );
  };

  test('is the same at every order once the losses are gone', () => {
    const { double, pair } = filters(1e9);
    const expected = impedances(pair);
    impedances(double).forEach((ohm, at) =>
      expect(abs(sub(ohm, expected[at])) / abs(expected[at])).toBeLessThan(1e-6),
    );
  });

  test('gives the same fundamental with real reactors', () => {
    const [double, pair] = Object.values(filters(40)).map((equipment) => solved(oneBus({ equipment })));
    expect(
      largestGap(double.branches.get('supply').current, pair.branches.get('supply').current),
    ).toBeLessThan(0.005);
  });
});

test('a lossless cable in series resonance with a bank shorts that order, and gives no NaN', () => {
  // 4 × 0.125 Ω of cable against 2 Ω / 4 of capacitor: exact in binary, so a pivot is exactly 0.
  const solution = solved(
    oneBus({
      buses: ['other', 'bus', 'far'].map((id) => ({ id, voltageV: 400 })),
      cables: ['far', 'other'].map((to) => ({
        id: `to-${to}`,
        from: 'bus',
        to,
        lengthM: 1000,
        rOhmPerKm: 0,
        xOhmPerKm: 0.125,
      })),
      loads: [balancedLoad('drive', 'bus', { 1: 100, 4: 20 })],
      equipment: [{ id: 'bank', kind: 'capacitor', bus: 'far', kvar: 80 }],
    }),
  );
  expect(magnitudeAt(solution, solution.filters.get('bank'), 4)).toBeCloseTo(20, 4);
  expect(magnitudeAt(solution, solution.buses.get('bus'), 4)).toBeCloseTo(0, 4);
});

test('a load flow that an option collapses names that option', () => {
  // A constant 8 Mvar is twice the quarter of 16 MVA that the supply can deliver.
  const filters = [{ id: 'af', kind: 'active', bus: 'bus', ratingA: 20000, kvar: -8000 }];
  const file = oneBus({ options: [{ id: 'greedy', filters }] });
  expect(() => solved(file, 'greedy')).toThrow(/collapses in scenario "base".*option "greedy"/);
  const named = { ...file, options: file.options.map((option) => ({ ...option, name: 'Large bank' })) };
  expect(() => solved(named, 'greedy')).toThrow(/option "Large bank"/);
});
