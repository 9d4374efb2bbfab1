import { describe, expect, test } from 'vitest';
import { projectWarnings } from '../../src-core/evaluation/warnings';
import { balancedLoad, oneBus, opened, referenceFile } from '../support/sites';
import {
  assessed,
  checkOf,
  EXACT,
  failing,
  motor,
  stiffBus,
  tuned,
  warningCodes,
  withFilters,
} from './assessed';

/** 16 MVA at 400 V is 23,094 A. */
const drawing = (amps, limits, fields = {}, wires = 3) =>
  oneBus({
    loads: [balancedLoad('load', 'bus', amps, {}, wires)],
    tolerances: EXACT,
    limits: { allowLeading: true, ...limits },
    ...fields,
  });
const IEEE = { standards: ['ieee519-2022'] };

test('the factory fails IEEE 519 as it stands, and the orders are named', () => {
  const { verdict, summary, binding } = assessed(referenceFile('factory'));
  expect(verdict).toBe('notCompliant');
  expect(summary.text.en).toContain('Fails at “tx” (IEEE 519-2022): Current TDD; Current, orders 5, 7, 11.');
  expect(binding).toMatchObject({ code: 'tdd', limit: 5, scenario: 'production', place: { id: 'tx' } });
  expect(binding.deviation.filters['old-bank'].capacitance).toBeGreaterThan(1);
});

describe('current limits', () => {
  test('give value, limit, margin, place, phase, scenario and table', () => {
    expect(checkOf(assessed(drawing({ 1: 1000, 5: 56 }, IEEE)), 'currentOrder')).toMatchObject({
      order: 5,
      value: expect.closeTo(5.6, 6),
      limit: expect.closeTo(7, 6),
      marginPercent: expect.closeTo(20, 4),
      place: { kind: 'branch', id: 'supply' },
      phase: expect.stringMatching(/^[abc]$/),
      scenario: 'base',
      table: { en: 'IEEE 519-2022, Table 2, Isc/IL 20–50' },
    });
  });

  test('pass just under and fail just over', () => {
    expect(assessed(drawing({ 1: 1000, 5: 69.99 }, IEEE)).verdict).toBe('compliant');
    expect(failing(assessed(drawing({ 1: 1000, 5: 70.01 }, IEEE)))).toEqual(['currentOrder']);
  });

  test('take their row from the strongest scenario, but not from the tolerances', () => {
    const limit = (fields) => checkOf(assessed(drawing({ 1: 1000, 5: 10 }, IEEE, fields)), 'tdd').limit;
    expect(limit({ tolerances: { shortCircuitPercent: [-50, 0] } })).toBeCloseTo(8);
    expect(
      limit({ scenarios: [{ id: 'grid' }, { id: 'weak', supply: { shortCircuitMva: 13 } }] }),
    ).toBeCloseTo(8);
  });

  test('divide by the demand current that the user gives', () => {
    const tdd = checkOf(
      assessed(drawing({ 1: 1000, 5: 60, 7: 80 }, { ...IEEE, demandCurrentA: 2000 })),
      'tdd',
    );
    expect([tdd.value, tdd.limit]).toEqual([expect.closeTo(5, 6), expect.closeTo(5, 6)]);
  });

  test('hold each alsoAt branch to its own demand current', () => {
    const file = referenceFile('silva-plant');
    const result = assessed({ ...file, limits: { ...file.limits, demandCurrentA: 6000 } });
    const [first, second] = result.checks.filter(({ code }) => code === 'tdd');
    expect(second.nominal).toBeCloseTo(10.92, 1);
    expect(first.nominal).toBeLessThan(6);
  });

  test('leave the residue out, while voltage limits take it in', () => {
    const result = assessed(drawing({ 1: 1000 }, IEEE, { tolerances: { ...EXACT, residuePercent: 1 } }));
    expect(checkOf(result, 'currentOrder')).toBeUndefined();
    expect(checkOf(result, 'voltageOrder', { order: 4 }).value).toBeCloseTo((100 * 10 * 0.0398) / 229.7, 2);
    expect(result.worstCase.thdVPercent).toBe(0);
  });
});

describe('voltage limits', () => {
  const background = (standard, order, percent) =>
    assessed(stiffBus({ limits: { standards: [standard] } }, { background: [{ order, percent }] }));

  test('THD stops at each standard’s own highest order', () => {
    expect(checkOf(background('en50160', 41, 2), 'thdV').value).toBe(0);
    expect(checkOf(background('ieee519-2014', 41, 2), 'thdV').value).toBeCloseTo(2);
  });

  test('PRODIST counts a 6th among the triplens', () => {
    expect(failing(background('prodist8', 6, 6.6))).toEqual(['dttTriplen']);
    expect(failing(background('prodist8', 4, 2.6))).toEqual(['dttEven']);
  });

  test('IEC 61000-2-4 holds at every bus, the others at the PCC', () => {
    const buses = (standard) =>
      assessed({ ...referenceFile('factory'), limits: { standards: [standard], pcc: 'tx' } })
        .checks.filter(({ code }) => code === 'thdV')
        .map(({ place }) => place.id);
    expect(buses('iec61000-2-4-class2')).toEqual(['mv', 'board', 'mill']);
    expect(buses('en50160')).toEqual(['board']);
  });

  test('a verdict is marked where an unconfirmed limit decides it', () => {
    expect(warningCodes(background('iec61000-2-4-class3', 5, 7))).toContain('restsOnUnconfirmed');
    expect(background('iec61000-2-4-class3', 5, 9).restsOnUnconfirmed).toBe(true);
    expect(background('iec61000-2-4-class3', 5, 11).restsOnUnconfirmed).toBe(false);
    expect(background('iec61000-2-4-class2', 5, 5).restsOnUnconfirmed).toBe(false);
  });

  test('a standard that does not cover the voltage assesses nothing, and says so', () => {
    const file = stiffBus({
      buses: [{ id: 'bus', voltageV: 60_000 }],
      loads: [motor(100, 0)],
      limits: { standards: ['en50160'] },
    });
    expect(assessed(file).verdict).toBe('notAssessed');
    expect(projectWarnings(opened(file).site)[0].code).toBe('standardDoesNotCover');
  });
});

describe('the user’s own limits', () => {
  test('with none, the site is not assessed', () => {
    expect(assessed(drawing({ 1: 100, 5: 90 }, {}))).toMatchObject({
      compliant: true,
      verdict: 'notAssessed',
    });
  });

  test('the power-factor ratio is limit over value', () => {
    const result = assessed(stiffBus({ loads: [motor(80, 60)], limits: { minPowerFactor: 0.92 } }));
    expect(checkOf(result, 'powerFactor').value).toBeCloseTo(0.8, 5);
    expect(result.worstRatio).toBeCloseTo(1.15, 5);
    expect(result.powerFactor[0].kvarToTarget).toBeCloseTo(25.92, 2);
  });

  test('leading counts as 0 when met, and fails in any one scenario', () => {
    const scenarios = [{ id: 'day' }, { id: 'night', loadScale: 0.3 }];
    const leading = (offIn, limits = {}) =>
      checkOf(
        withFilters(stiffBus({ loads: [motor(80, 60)], scenarios, limits }), [
          tuned('f', 30, 3.8, { offIn }),
        ]),
        'leading',
      );
    expect(leading(['night'])).toMatchObject({ ratio: 0, marginPercent: null });
    expect(leading([])).toMatchObject({ passes: false, scenario: 'night' });
    expect(leading([], { allowLeading: true })).toBeUndefined();
  });

  test('THD, TDD and neutral current', () => {
    const result = assessed(
      drawing({ 1: 100, 3: 30 }, { maxThdVPercent: 5, maxTddPercent: 20, maxNeutralA: 100 }, {}, 4),
    );
    expect(checkOf(result, 'neutralCurrent').ratio).toBeCloseTo(0.9, 6);
    expect(checkOf(result, 'tdd').ratio).toBeCloseTo(1.5, 6);
    expect(checkOf(result, 'thdV').ratio).toBeCloseTo((100 * 30 * 0.02987) / 230.8 / 5, 3);
  });

  test('a cable’s ampacities, under the cable’s name', () => {
    const cable = {
      id: 'c',
      name: 'Riser',
      from: 'bus',
      to: 'far',
      lengthM: 1,
      rOhmPerKm: 0.1,
      xOhmPerKm: 0.1,
    };
    const result = assessed(
      stiffBus({
        buses: ['bus', 'far'].map((id) => ({ id, voltageV: 400 })),
        cables: [{ ...cable, ampacityA: 100, neutralAmpacityA: 100 }],
        loads: [balancedLoad('load', 'far', { 1: 30, 3: 40 }, {}, 4)],
      }),
    );
    expect(checkOf(result, 'ampacity').value).toBeCloseTo(50, 5);
    expect(result.summary.text.en).toBe(
      'Not compliant. Fails at “Riser” (Project limits): Cable neutral current.',
    );
  });
});

describe('a low-voltage generator that stands in for a medium-voltage supply', () => {
  const transformer = { ratingKva: 1e7, impedancePercent: 5, xr: 6, vectorGroup: 'Dyn1' };
  const plant = (loadScales) =>
    stiffBus({
      buses: [
        { id: 'bus', voltageV: 12_000 },
        { id: 'board', voltageV: 400 },
      ],
      transformers: [{ id: 'tx', from: 'bus', to: 'board', ...transformer, offIn: ['standby'] }],
      loads: [
        balancedLoad('lights', 'board', { 1: 300 }),
        balancedLoad('drive', 'board', { 1: 300, 5: 120 }),
      ],
      scenarios: [
        { id: 'mains' },
        { id: 'standby', loadScales, supply: { bus: 'board', shortCircuitMva: 12 } },
      ],
      limits: { standards: ['ieee519-2022'] },
    });

  test('does not lend its amperes to the demand current', () => {
    // The stiff mains set the row, not the generator's 12 MVA.
    expect(checkOf(assessed(plant({ drive: 0 })), 'tdd')).toMatchObject({
      value: expect.closeTo(20, 4),
      limit: 20,
      scenario: 'mains',
    });
  });

  test('keeps its own harmonics out of the utility’s limits', () => {
    expect(checkOf(assessed(plant({ lights: 0, drive: 1.5 })), 'tdd')).toMatchObject({
      value: expect.closeTo(20, 4),
      scenario: 'mains',
    });
  });
});
