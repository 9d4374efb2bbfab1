import { describe, expect, test } from 'vitest';
import { robustness } from '../../src-core/evaluation/robustness';
import { balancedLoad, oneBus, opened, referenceFile } from '../support/sites';
import { checkOf, EXACT, failing, motor, stiffBus, tuned, warningCodes, withFilters } from './assessed';

const tower = { ...referenceFile('office-tower'), limits: { allowLeading: true } };
const broken = (file, filters, rest = {}) =>
  failing({ checks: withFilters(file, filters, rest).checks.filter(({ group }) => group === 'practice') });

describe('no plain capacitor at or below an active filter', () => {
  const active = (bus) => ({ id: 'af', kind: 'active', bus, ratingA: 100 });
  const bank = (bus, offIn = []) => ({ id: 'c', kind: 'capacitor', bus, kvar: 20, offIn });

  test.each([
    ['main', 'main', ['capacitorBehindActive']],
    ['main', 'floors', ['capacitorBehindActive']],
    ['floors', 'main', []],
  ])('active at %s, bank at %s', (activeBus, bankBus, codes) => {
    expect(broken(tower, [active(activeBus), bank(bankBus)])).toEqual(codes);
  });

  test('an old bank counts until it is removed', () => {
    const file = { ...tower, equipment: [bank('main')] };
    expect(broken(file, [active('main')])).toEqual(['capacitorBehindActive']);
    expect(broken(file, [active('main')], { remove: ['c'] })).toEqual([]);
  });

  test('they may take turns', () => {
    expect(broken(tower, [{ ...active('main'), offIn: ['night'] }, bank('main', ['day'])])).toEqual([]);
  });
});

describe('a neutral connection only where four-wire loads are fed', () => {
  const zigzag = (bus) => ({ ...tower.options[1].filters[0], bus });

  test('at or above them, but not beyond a delta winding', () => {
    expect(broken(tower, [zigzag('floors')])).toEqual([]);
    expect(broken(tower, [zigzag('main')])).toEqual([]);
    expect(broken(tower, [zigzag('mv')])).toEqual(['neutralWithoutLoad']);
  });

  test('a four-wire branch is held to it too', () => {
    const result = withFilters(stiffBus({ loads: [motor(80, 60)] }), [tuned('f', 10, 2.9, { wires: 4 })]);
    expect(failing(result)).toEqual(['neutralWithoutLoad']);
    expect(result.worstRatio).toBeGreaterThan(1);
  });
});

describe('switching', () => {
  const file = oneBus({
    loads: [motor(500, 500), balancedLoad('drive', 'bus', { 1: 100, 5: 60, 7: 40, 11: 25 })],
    scenarios: [{ id: 'day' }, { id: 'night' }],
    tolerances: EXACT,
  });
  const three = (off = {}) =>
    [11, 5, 7].map((h) => tuned(`f${h}`, 60, h * 0.95, { offIn: off[h] ? ['night'] : [] }));

  test('goes in from the lowest order, and offIn must obey that', () => {
    expect(withFilters(file, three()).switching[0].steps.map(({ filters }) => filters)).toEqual([
      ['f5'],
      ['f7'],
      ['f11'],
    ]);
    expect(broken(file, three({ 7: true, 11: true }))).toEqual([]);
    expect(broken(file, three({ 7: true }))).toEqual(['switchingOrder']);
    expect(broken(file, [...three({ 5: true }), tuned('twin', 60, 4.75)])).toEqual([]);
  });

  test('each stage is held to the contingency duty', () => {
    const staged = withFilters(file, three()).checks.filter(({ filtersOut }) => filtersOut);
    expect(staged.map(({ place, filtersOut }) => `${place.id} without ${filtersOut}`).sort()).toEqual([
      'f5 without f11',
      'f5 without f7,f11',
      'f7 without f11',
    ]);
  });

  test('a stage alone can raise the voltage class', () => {
    // Without the 7th's branch, the 5th's is left with its share of a large 7th.
    const heavy = { ...file, loads: [motor(500, 500), balancedLoad('drive', 'bus', { 1: 100, 7: 900 })] };
    const filters = (ratedVoltageV) => [tuned('f5', 60, 4.75, { ratedVoltageV }), tuned('f7', 300, 7)];
    const low = withFilters(heavy, filters(480)).checks.filter(
      ({ place, passes }) => place.id === 'f5' && !passes,
    );
    expect(low.map(({ filtersOut }) => filtersOut)).toEqual([['f7']]);
    expect(withFilters(heavy, filters(undefined)).ratedVoltagesV.f5).toBeGreaterThan(480);
  });

  test('a branch that trips takes the higher ones with it, and the spread repeats for a seed', () => {
    const { site, option } = opened(
      { ...file, tolerances: {}, options: [{ id: 'new', filters: three() }] },
      'new',
    );
    const { trips, spread } = robustness(site, option);
    expect(trips.map(({ filtersOut }) => filtersOut)).toEqual([['f11'], ['f5', 'f7', 'f11'], ['f7', 'f11']]);
    expect(trips[1].worstCase.tddPercent).toBeCloseTo(
      withFilters({ ...file, tolerances: {} }, []).worstCase.tddPercent,
      6,
    );
    expect(spread.thdVPercent.p5).toBeLessThan(spread.thdVPercent.p95);
    expect(robustness(site, option).spread).toEqual(spread);
  });
});

describe('the ±10 % band', () => {
  const at = (voltagePu, loads = []) =>
    oneBus({ loads, tolerances: EXACT, limits: { allowLeading: true } }, { voltagePu });

  test('an option may not push a bus out of it', () => {
    // 2 % of the short-circuit power lifts the bus by about 2 %.
    expect(broken(at(1.07), [tuned('f', 320, 3.8)])).toEqual([]);
    expect(broken(at(1.09), [tuned('f', 320, 3.8)])).toEqual(['overvoltage']);
  });

  test('among many buses, the one that the option lifts is found', () => {
    const spurs = Array.from({ length: 40 }, (_, n) => `spur${n}`);
    const file = {
      ...at(1.05),
      buses: ['bus', ...spurs].map((id) => ({ id, voltageV: 400 })),
      cables: spurs.map((to) => ({
        id: `to-${to}`,
        from: 'bus',
        to,
        lengthM: 1000,
        rOhmPerKm: 0.01,
        xOhmPerKm: 0.1,
      })),
    };
    // 100 kvar behind 0.11 Ω is a rise of 7 %.
    const result = withFilters(file, [tuned('f', 100, 3.8, { bus: 'spur33' })]);
    expect(checkOf(result, 'overvoltage')).toMatchObject({ passes: false, place: { id: 'spur33' } });
  });

  test('a bus that is outside already may stay there, but not get worse', () => {
    expect(checkOf(withFilters(at(0.85), [tuned('f', 100, 3.8)]), 'undervoltage')).toMatchObject({
      passes: true,
      ratio: 0,
    });
    expect(broken(at(1.12), [tuned('f', 100, 3.8)])).toEqual(['overvoltage']);
  });
});

test('a blocker always brings its warning', () => {
  expect(warningCodes(withFilters(tower, tower.options[2].filters))).toContain('blockerRaisesLoopImpedance');
});
