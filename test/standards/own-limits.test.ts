import { expect, test } from 'vitest';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { projectWarnings } from '../../src-core/evaluation/warnings';
import { checkProject } from '../../src-core/project/check';
import { EXISTING } from '../../src-core/project/project';
import { resolveProject } from '../../src-core/project/resolve';
import { createSite } from '../../src-core/solver/site';
import { voltageLimits } from '../../src-core/standards/limit-curves';

const file = (limits, voltageV = 20_000) => ({
  format: 'sintonia-project',
  version: 2,
  frequencyHz: 50,
  buses: [{ id: 'pcc', voltageV }],
  supply: { bus: 'pcc', shortCircuitMva: 200, xr: 10 },
  loads: [
    {
      id: 'drives',
      kind: 'nonlinear',
      bus: 'pcc',
      kw: 2000,
      spectrum: [
        { order: 5, percent: 20 },
        { order: 7, percent: 10 },
      ],
    },
  ],
  limits: { demandCurrentA: 100, ...limits },
});
const siteOf = (...args) => createSite(resolveProject(file(args[0], args[1])));
const checkOf = (site, code, order) =>
  evaluate(site, EXISTING).checks.find((check) => check.code === code && check.order === order);

test('a utility’s table limits orders in amperes or in per cent, under its own name', () => {
  const utility = {
    name: 'Grid code',
    voltage: [{ order: 5, percent: 1 }],
    current: [
      { order: 5, amps: 10 },
      { order: 7, percent: 6 },
    ],
  };
  const site = siteOf({ utility });
  // 2 MW at 20 kV is 57.7 A: 11.5 A of the 5th and 5.8 A of the 7th.
  expect(checkOf(site, 'currentOrder', 5).ratio).toBeCloseTo(1.155, 2);
  expect(checkOf(site, 'currentOrder', 7).ratio).toBeCloseTo(0.962, 2);
  expect(checkOf(site, 'voltageOrder', 5)).toMatchObject({
    limit: 1,
    table: { en: 'Grid code' },
    distortion: true,
  });
});

test.each([
  [{ utility: { current: [{ order: 5 }] } }, 'orderWithoutLimit'],
  [
    {
      utility: {
        voltage: [
          { order: 5, percent: 1 },
          { order: 5, percent: 2 },
        ],
      },
    },
    'orderLimitedTwice',
  ],
  [{ emissionShare: { agreedKva: 2000, capacityKva: 40 } }, 'shareAboveCapacity'],
])('%j is refused as %s', (limits, code) => {
  expect(checkProject(file(limits)).problems.map(({ message }) => message.code)).toEqual([code]);
});

test('IEC 61000-3-6 shares the room under the planning level among customers', () => {
  const site = siteOf({
    standards: ['iec61000-3-6'],
    emissionShare: { agreedKva: 2000, capacityKva: 40_000 },
  });
  // G = (5^1.4 − 2^1.4)^(1/1.4) = 3.965 %, and E = G·0.05^(1/1.4) = 0.4666 % of 11,547 V, over 5 × 2 Ω: 5.39 A of 100.
  expect(checkOf(site, 'currentOrder', 5).limit).toBeCloseTo(5.39, 2);
  expect(checkOf(site, 'voltageOrder', 5).limit).toBe(5);
  const at = (id, voltageV, order) =>
    voltageLimits(id, voltageV).orders.find((each) => each.order === order).percent;
  expect([at('iec61000-3-6', 138e3, 5), at('iec61000-3-6', 20e3, 17), at('iec61000-2-2', 400, 5)]).toEqual([
    2, 1.7, 6,
  ]);
});

test.each([
  ['iec61000-2-4-class2', 138_000, true],
  ['iec61000-2-4-class2', 20_000, false],
  ['iec61000-2-2', 20_000, true],
  ['iec61000-3-6', 400, true],
])('%s at %i V is still applied, and warned of: %s', (standard, voltageV, isWarned) => {
  const site = siteOf({ standards: [standard] }, voltageV);
  expect(checkOf(site, 'voltageOrder', 5)).toBeDefined();
  expect(projectWarnings(site).some(({ code }) => code === 'standardOutsideItsRange')).toBe(isWarned);
});
