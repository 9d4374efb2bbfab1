import { describe, expect, test } from 'vitest';
import { internalRatePercent, paybackYears } from '../../src-core/economics/cash-flow';
import { reactiveChargePerYear } from '../../src-core/economics/tariff';
import { tariffSchema } from '../../src-core/project/tariff-schema';
import { assessed, motor, stiffBus, tuned, withFilters } from '../evaluation/assessed';
import { referenceFile } from '../support/sites';

const site = (prices = undefined, fields = {}) => stiffBus({ loads: [motor(800, 600)], prices, ...fields });
const priceOf = (filters, file = site()) => withFilters(file, filters).bill.equipment;

describe('the built-in price book', () => {
  test.each([
    [{ kind: 'tuned', kvar: 200, order: 4.7, q: 25 }, 340_924.52],
    [{ kind: 'active', ratingA: 300 }, 1_721_106.82],
  ])('gives Silva’s quotation for three of %j', (filter, quoted) => {
    const three = ['a', 'b', 'c'].map((id) => ({ id, bus: 'lv1', ...filter }));
    const { bill } = withFilters(referenceFile('silva-plant'), three);
    expect(Math.abs(bill.equipment / quoted - 1)).toBeLessThan(0.001);
    expect(bill).toMatchObject({ currency: 'BRL', indicative: true });
  });

  test('charges for each branch, for switching, for a larger reactor and for a higher class', () => {
    const one = priceOf([tuned('f', 200, 4.7)]);
    expect(priceOf([tuned('f', 100, 4.7)])).toBeGreaterThan(0.6 * one);
    expect(priceOf([tuned('f', 100, 4.7), tuned('g', 100, 4.7)])).toBeGreaterThan(1.25 * one);
    expect(priceOf([tuned('f', 200, 2.7)])).toBeGreaterThan(one);
    expect(priceOf([tuned('f', 200, 4.7, { ratedVoltageV: 690 })])).toBeGreaterThan(one);
  });

  test('charges a stepped bank as it would its steps typed one by one, and lists equal ones once', () => {
    const stepsKvar = [50, 100, 100];
    const stepped = withFilters(site(), [tuned('f', 250, 3.78, { stepsKvar })]);
    const apart = withFilters(
      site(),
      stepsKvar.map((kvar, at) => tuned(`f${at}`, kvar, 3.78)),
    );
    expect(stepped.capitalCost).toBeCloseTo(apart.capitalCost, 4);
    expect(stepped.asBuilt.filters[0].stepsKvar).toEqual(
      apart.asBuilt.filters.map(({ kvar }) => expect.closeTo(kvar, 9)),
    );
    const reactors = stepped.bill.lines.filter(({ code }) => code === 'reactor');
    expect(reactors.map(({ quantity }) => quantity)).toEqual([1, 2]);
  });

  test('is never passed off as another currency', () => {
    const filters = [tuned('f', 200, 4.7)];
    expect(() => priceOf(filters, site({ currency: 'EUR' }))).toThrow(/exchangeRate/);
    expect(priceOf(filters, site({ currency: 'EUR', exchangeRate: 0.2 }))).toBeCloseTo(
      0.2 * priceOf(filters),
      4,
    );
  });
});

test('lifetime cost is capital, and the present value of losses, maintenance and replacement', () => {
  const prices = {
    lowVoltage: { activeFixed: 0 },
    activeModules: [{ id: 'm', maxVoltageV: 400, ratingA: 100, price: 10_000 }],
    lossesPerKwh: 0.1,
    finance: {
      years: 10,
      discountPercent: 8,
      installationPercent: 20,
      activeLifeYears: 5,
      activeMaintenancePercent: 3,
    },
  };
  const { capitalCost, lifetimeCost, economics } = withFilters(site(prices), [
    { id: 'a', kind: 'active', bus: 'bus', ratingA: 100, kvar: 40 },
  ]);
  const lossKwh = 8760 * (0.025 * 40 + 0.005 * Math.sqrt(3) * 40);
  expect(capitalCost).toBe(12_000);
  expect(economics.lossKwhPerYear).toBeCloseTo(lossKwh, 1);
  // Interest tables at 8 %: 6.710081 for ten yearly payments, 0.680583 for one in year 5.
  expect(lifetimeCost).toBeCloseTo(12_000 + 6.710081 * (300 + 0.1 * lossKwh) + 0.680583 * 12_000, 1);
  expect(economics.npv).toBeCloseTo(-lifetimeCost, 6);
});

test('a passive branch loses in its reactor and its capacitors, only while it is on', () => {
  const scenarios = [{ id: 'on', hoursPerYear: 1000 }, { id: 'off' }];
  const { economics } = withFilters(site(undefined, { scenarios }), [
    tuned('f', 120, 5, { q: 50, offIn: ['off'] }),
  ]);
  expect(economics.lossKwhPerYear).toBeCloseTo(500 + 60, 1);
});

test('a C-type filter’s reactor has winding losses, though its circuit has none', () => {
  const filter = { id: 'f', kind: 'cType', bus: 'bus', kvar: 120, order: 5 };
  const { economics, duty } = withFilters(site(), [filter]);
  // The reactor takes 120/24 kvar, and R/X = 5/60.
  const windingW = (5000 * 5) / 60;
  expect(economics.lossKwhPerYear / 8.76).toBeCloseTo(windingW + 60, 2);
  expect(duty[0].parts[2]).toMatchObject({ type: 'reactor', lossW: expect.closeTo(windingW, 2) });
});

describe('savings', () => {
  const bank = [tuned('f', 300, 3.78)];

  test('none is invented', () => {
    const { economics } = withFilters(site(), bank);
    expect(economics.savings).toEqual({
      networkLosses: null,
      reactiveCharges: null,
      downtime: null,
      total: 0,
    });
    expect(economics).toMatchObject({ irrPercent: null, paybackYears: null, payback: { code: 'noTariff' } });
    expect(withFilters(site({ tariff: { downtimeCostPerHour: 1e5 } }), bank).economics.savings.total).toBe(0);
  });

  test('Brazil’s rule bills lagging by day and leading by night', () => {
    const tariff = tariffSchema.parse({ excessReactivePerKwh: 0.3, excessDemandPerKw: 20 });
    const charge = (kvar, nightShare) =>
      reactiveChargePerYear(tariff, [{ kw: 800, kvar, hours: 1000, nightShare }]);
    // 0.92/0.8 − 1 = 15 %.
    expect(charge(600, 0.25)).toBeCloseTo(0.3 * 120 * 750 + 12 * 20 * 120);
    expect(charge(-600, 0.25)).toBeCloseTo(0.3 * 120 * 250 + 12 * 20 * 120);
    expect([charge(600, 1), charge(-600, 0), charge(340, 0)]).toEqual([0, 0, 0]);
  });

  test('a plain tariff bills the kvarh above its allowance', () => {
    const { savings } = withFilters(
      site({ tariff: { perKvarh: 0.02, freeKvarhPerKwh: 0.5 } }),
      bank,
    ).economics;
    expect(savings.reactiveCharges).toBeCloseTo(0.02 * 8760 * (600 - 400), 1);
  });

  test('a standby generator bills no reactive energy', () => {
    const file = site(
      { tariff: { perKvarh: 0.02 } },
      {
        buses: ['grid', 'bus'].map((id) => ({ id, voltageV: 400 })),
        supply: { bus: 'grid', shortCircuitMva: 1e7, xr: 10 },
        cables: [
          {
            id: 'c',
            from: 'grid',
            to: 'bus',
            lengthM: 0.01,
            rOhmPerKm: 0.1,
            xOhmPerKm: 0,
            offIn: ['standby'],
          },
        ],
        scenarios: [
          { id: 'mains', hoursPerYear: 6000 },
          { id: 'standby', hoursPerYear: 2000, supply: { bus: 'bus' } },
        ],
      },
    );
    const { savings } = withFilters(file, [tuned('f', 300, 3.78, { q: 1e5 })]).economics;
    expect(savings.reactiveCharges / (0.02 * 6000 * 300)).toBeCloseTo(1, 4);
  });

  test('network losses fall with the square of the current', () => {
    const file = site(
      { tariff: { energyPerKwh: 0.5 } },
      {
        buses: ['source', 'bus'].map((id) => ({ id, voltageV: 400 })),
        supply: { bus: 'source', shortCircuitMva: 1e7, xr: 10 },
        cables: [{ id: 'c', from: 'source', to: 'bus', lengthM: 0.1, rOhmPerKm: 0.1, xOhmPerKm: 0 }],
      },
    );
    const { savings } = withFilters(file, [tuned('f', 300, 3.78, { q: 1e5 })]).economics;
    const savedW = ((600e3 ** 2 - 300e3 ** 2) / 400 ** 2) * 1e-5;
    expect(savings.networkLosses / (0.5 * 8.76 * savedW)).toBeCloseTo(1, 2);
  });

  test('downtime is avoided only by an option that complies', () => {
    const prices = { tariff: { downtimeCostPerHour: 20_000, downtimeHoursAvoidedPerYear: 5 } };
    const file = site(prices, { limits: { minPowerFactor: 0.92 } });
    const { economics } = withFilters(file, bank);
    expect([economics.savings.downtime, economics.payback.code]).toEqual([100_000, 'paysBack']);
    expect(economics.paybackYears).toBeCloseTo(economics.capitalCost / economics.cashFlow[1].net, 9);
    const weak = withFilters(file, [tuned('f', 50, 3.78)]).economics;
    expect([weak.savings.downtime, weak.payback.text.en]).toEqual([0, expect.stringMatching(/^Never/)]);
    expect(assessed(file).economics.savings.total).toBe(0);
  });
});

test('rate of return and payback', () => {
  expect(internalRatePercent([-100, 60, 60])).toBeCloseTo(13.0662, 4);
  expect(internalRatePercent([-100, 1000])).toBeCloseTo(900, 6);
  expect(internalRatePercent([-100, 40, 40])).toBeNull();
  expect(paybackYears([-100, 40, 40, 40])).toBe(2.5);
  expect(paybackYears([-100, 40, 40])).toBeNull();
  // A replacement puts it back in debt.
  expect(paybackYears([-100, 60, 60, -50, 60])).toBe(3.5);
});
