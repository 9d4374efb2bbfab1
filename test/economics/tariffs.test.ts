import { describe, expect, test } from 'vitest';
import { READY_TARIFFS, withReadyTariff } from '../../src-core/economics/ready-tariffs';
import { offPeakPercent, reactiveChargePerYear, tariffClock } from '../../src-core/economics/tariff';
import { checkProject } from '../../src-core/project/check';
import { tariffSchema } from '../../src-core/project/tariff-schema';
import { motor, stiffBus } from '../evaluation/assessed';

const [portugal, brazil, spain, kva, multiplier] = READY_TARIFFS.map(({ tariff }) =>
  tariffSchema.parse(tariff),
);
const load = (kw, kvar, nightShare = 0, hours = 1000) => ({ kw, kvar, hours, nightShare });
const MONDAY = Date.UTC(2024, 2, 18);
/** Rows of an hour each, at those hours from Monday's midnight. */
const rows = (tariff, ...all) =>
  all.map(([hour, kw, kvar]) => ({ kw, kvar, hours: 1, ...tariffClock(tariff)(MONDAY + 3_600_000 * hour) }));

describe('Portugal', () => {
  test('prices each slice of tan φ by its tier, outside the off-peak hours', () => {
    // At tan φ = 0.6, 100 kW has 10 kvar in each of the three tiers.
    expect(reactiveChargePerYear(portugal, [load(100, 60, 0.4)])).toBeCloseTo(
      600 * 10 * 0.025 * (0.33 + 1 + 3),
    );
    expect(reactiveChargePerYear(portugal, [load(100, 30), load(100, 90, 1)])).toBe(0);
  });

  test('bills a bank that leads at night, and not by day', () => {
    expect(
      reactiveChargePerYear(portugal, rows(portugal, [3, 20, -50], [23, 20, -50], [12, 20, -50])),
    ).toBeCloseTo(100 * 0.019);
  });

  test('sums each day by itself', () => {
    expect(reactiveChargePerYear(portugal, rows(portugal, [9, 100, 20], [15, 100, 40]))).toBe(0);
    expect(reactiveChargePerYear(portugal, rows(portugal, [9, 100, 20], [39, 100, 40]))).toBeCloseTo(
      10 * 0.00825,
    );
  });
});

test('Spain prices all above 33 % at the rate of the month’s power factor, and not at weekends', () => {
  expect(reactiveChargePerYear(spain, [load(100, 20), load(100, 80)])).toBeCloseTo(34_000 * 0.041554);
  expect(reactiveChargePerYear(spain, [load(100, 100)])).toBeCloseTo(67_000 * 0.062332);
  expect(reactiveChargePerYear(spain, rows(spain, [5 * 24 + 12, 100, 100], [7, 100, 100]))).toBe(0);
  expect(offPeakPercent(spain)).toBeCloseTo((100 * 88) / 168);
});

test('Brazil takes each hour’s mean', () => {
  const energyOnly = { ...brazil, excessDemandPerKw: 0 };
  expect(reactiveChargePerYear(energyOnly, rows(brazil, [10, 80, 0], [10.5, 80, 60]))).toBe(0);
  expect(reactiveChargePerYear(energyOnly, rows(brazil, [10, 80, 0], [11, 80, 60]))).toBeCloseTo(0.3 * 12);
});

test('demand is billed on the largest kVA, or raised by the power factor at the largest kW', () => {
  expect(reactiveChargePerYear(kva, [load(800, 600), load(900, 0)])).toBeCloseTo(12 * 50 * 100);
  expect(reactiveChargePerYear(multiplier, [load(800, 600), load(300, 900)])).toBeCloseTo(
    12 * 50 * 800 * (0.9 / 0.8 - 1),
  );
  expect(reactiveChargePerYear(multiplier, [load(800, 300)])).toBe(0);
});

describe('what a tariff may be', () => {
  const problems = (tariff) =>
    checkProject(stiffBus({ loads: [motor(800, 600)], prices: { tariff } })).problems.map(
      ({ message, path }) => [message.code, path!.slice(2).join('.')],
    );
  const tier = (fromTangent, toTangent?) => ({ fromTangent, toTangent, perKvarh: 0.02 });

  test.each([
    [{ tiers: [tier(0.3, 0.4), tier(0.5)] }, 'tierGap', 'tiers.1.fromTangent'],
    [{ tiers: [tier(0.4), tier(0.3, 0.5)] }, 'tierOverlap', 'tiers.0.fromTangent'],
    [{ tiers: [tier(0.3), tier(0.5)] }, 'tierOverlap', 'tiers.1.fromTangent'],
    [{ tiers: [tier(0.3, 0.4)] }, 'lastTierEnds', 'tiers.0.toTangent'],
    [{ tiers: [tier(0.3)], perKvarh: 0.02 }, 'tiersAndPlain', 'perKvarh'],
    [{ demandPerKva: 9, demandPerKw: 9 }, 'twoDemands', 'demandPerKw'],
    [{ offPeak: [{ fromHour: 7, toHour: 7 }] }, 'emptyPeriod', 'offPeak.0.toHour'],
    [
      {
        offPeak: [
          { fromHour: 22, toHour: 8 },
          { days: 'sunday', fromHour: 7, toHour: 9 },
        ],
      },
      'periodOverlap',
      'offPeak.1.fromHour',
    ],
  ])('%j is refused', (tariff, code, path) => expect(problems(tariff)).toEqual([[code, path]]));

  test('every ready one is sound, and is never relabelled in another currency', () => {
    const euros = { currency: 'EUR', exchangeRate: 0.2, tariff: { energyPerKwh: 0.14, perKvarh: 1 } };
    for (const ready of READY_TARIFFS) expect(problems(withReadyTariff(euros, ready, 'en'))).toEqual([]);
    expect(withReadyTariff(euros, READY_TARIFFS[1], 'en')).toMatchObject({
      energyPerKwh: 0.14,
      excessDemandPerKw: 4,
    });
    expect(withReadyTariff({ currency: 'USD', exchangeRate: 0.2 }, READY_TARIFFS[0], 'en')).toBeUndefined();
  });
});
