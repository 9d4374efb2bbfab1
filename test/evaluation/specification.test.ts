import { expect, it } from 'vitest';
import { optionResult } from '../../src-core/evaluation/option-result';
import { specify } from '../../src-core/evaluation/specification';
import { resolveProject } from '../../src-core/project/resolve';
import { createSite } from '../../src-core/solver/site';

/** A stiff 200 MVA bus with one load, and no tolerances. */
function specified(voltageV, filters, more = {}) {
  const kw = voltageV > 1000 ? 8000 : 600;
  const exact = [0, 0];
  const project = resolveProject({
    format: 'sintonia-project',
    version: 1,
    frequencyHz: 60,
    buses: [{ id: 'b', voltageV }],
    supply: { bus: 'b', shortCircuitMva: 200, xr: 1000 },
    loads: [
      { id: 'l', kind: 'nonlinear', bus: 'b', kw, kvar: 0.7 * kw, spectrum: [{ order: 5, percent: 10 }] },
    ],
    scenarios: [
      { id: 'day', hoursPerYear: 4000 },
      { id: 'night', hoursPerYear: 4000, loadScale: 0.25 },
    ],
    tolerances: {
      capacitancePercent: exact,
      inductancePercent: exact,
      shortCircuitPercent: exact,
      residuePercent: 0,
    },
    options: [{ id: 'o', filters: filters.map((filter, at) => ({ id: `f${at}`, bus: 'b', ...filter })) }],
    ...more,
  });
  const site = createSite(project);
  return { ...specify(site, project.options[0]), ...optionResult(site, project.options[0]) };
}

it('orders a medium-voltage bank as equal cans, the same in the bill and in the specification', () => {
  const bank = {
    kind: 'capacitor',
    kvar: 1650 * (13.8 / 14.4) ** 2,
    ratedVoltageV: 14_400,
    offIn: ['night'],
  };
  const { panels, bill, checks } = specified(13_800, [bank], {
    designRules: { capacitorStandard: 'iec60831' },
  });
  const [{ steps, switchAtKw }] = panels[0].banks;
  const [{ order, alone }] = steps;
  const cans = bill.lines.filter(({ code }) => code === 'capacitorUnit');
  expect(cans.map(({ quantity, rating }) => [quantity, rating.en])).toEqual([
    [12, 'C1: 137.5 kvar at 8,314 V, single-phase'],
  ]);
  expect(order.layout.count).toBe(12);
  expect(order.switchgearA).toBeCloseTo((1.5 * 1650) / (Math.sqrt(3) * 14.4), 3);
  expect(alone.peakA).toBeCloseTo((Math.SQRT2 * Math.sqrt(200_000 * bank.kvar)) / (Math.sqrt(3) * 13.8), 0);
  expect(switchAtKw).toBeCloseTo(5000, -2);
  expect(checks.find(({ group }) => group === 'duty').table.en).toBe('IEC 60871-1');
});

it('gives each size of step once, with settings between its duty and its ratings', () => {
  const bank = { kind: 'tuned', kvar: 250, order: 3.78, stepsKvar: [50, 100, 100], control: {} };
  const [{ banks, controller, measurement, heatW }] = specified(400, [bank]).panels;
  expect(banks[0].steps.map(({ count }) => count)).toEqual([1, 2]);
  // 1,057 A with the bank out.
  expect(measurement.primaryA).toBe(1500);
  expect(controller.responseA).toBeCloseTo((0.65 * 72.2) / 300, 2);
  for (const { order, overloadA, spectra, limitingReactorUh, discharge } of banks[0].steps) {
    expect(overloadA).toBeGreaterThan(order.worstA);
    expect(overloadA).toBeLessThan(order.switchgearA);
    expect(Math.hypot(...spectra.L1.values())).toBeCloseTo(1.1 * order.worstA, 3);
    expect([limitingReactorUh, discharge.reconnectS]).toEqual([null, 60]);
  }
  // The reactors' X_C/(n·q) at the fundamental current, and 0.5 W/kvar.
  expect(heatW / 250).toBeCloseTo(1000 / (3.78 * 40 * 0.93) + 0.5, 0);
});

it('asks for inrush reactors where plain steps stand side by side', () => {
  const [{ banks }] = specified(400, [
    { kind: 'capacitor', kvar: 300, stepsKvar: [25, 25, 50, 100, 100] },
  ]).panels;
  const [{ backToBack, order, limitingReactorUh }] = banks[0].steps;
  expect(backToBack.peakA).toBeGreaterThan(100 * order.ratedA);
  expect(limitingReactorUh).toBeGreaterThan(1);
});
