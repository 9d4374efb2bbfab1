import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { optionResult } from '../../src-core/evaluation/option-result';
import { robustness } from '../../src-core/evaluation/robustness';
import { readProject } from '../../src-core/project/read';
import { resolveProject } from '../../src-core/project/resolve';
import { createSite } from '../../src-core/solver/site';

test('the earth-fault current and the zig-zag’s share follow the sequence networks', () => {
  // The supply is j0.01 Ω in each sequence but the zero one, j0.04. The zig-zag is j0.016, and the blocker j0.12.
  const zigzag = { kva: 100, resistancePercent: 1e-6, reactancePercent: 1, magnetizingPercent: 1e-6 };
  const project = resolveProject({
    format: 'sintonia-project',
    version: 2,
    frequencyHz: 50,
    buses: [{ id: 'lv', voltageV: 400 }],
    supply: { bus: 'lv', shortCircuitMva: 16, xr: 1e6, zeroSequenceRatio: 4 },
    loads: [
      { id: 'pcs', kind: 'nonlinear', bus: 'lv', wires: 4, kw: 50, spectrum: [{ order: 3, percent: 60 }] },
    ],
    options: [
      {
        id: 'o',
        filters: [
          { id: 'z', kind: 'zigzag', bus: 'lv', ...zigzag },
          { id: 'b', kind: 'blocker', branch: 'supply', reactanceOhm: 0.12, xr: 1e6 },
        ],
      },
    ],
  });
  const { earthFaults, warnings } = optionResult(createSite(project), project.options[0]);
  const parallel = (a, b) => (a * b) / (a + b);
  const faultA = (zeroOhm) => (Math.sqrt(3) * 400) / (0.02 + zeroOhm);
  const [{ withoutA, withA, withSeriesA, neutralA }] = earthFaults;
  expect(withoutA).toBeCloseTo(faultA(0.04), 0);
  expect(withA).toBeCloseTo(faultA(parallel(0.04, 0.016)), 0);
  expect(withSeriesA).toBeCloseTo(faultA(parallel(0.16, 0.016)), 0);
  expect(neutralA).toBeCloseTo((faultA(parallel(0.16, 0.016)) * 0.16) / 0.176, 0);
  expect(warnings.map(({ code }) => code)).toContain('earthFaultRises');
});

describe('the hospital’s blocker', () => {
  const { project } = readProject(readFileSync('test/equipment/hospital.sintonia'));
  const option = project.options.find(({ filters }) => filters.some(({ kind }) => kind === 'blocker'));
  const site = createSite(project);
  const result = optionResult(site, option);
  const blocker: any = result.duty.find(({ type }) => type === 'blocker');

  test('has a bypass for the whole riser, and an interlock, in the bill', () => {
    const lines = result.bill.lines.filter(({ filter }) => filter === blocker.id);
    expect(lines.map(({ code }) => code)).toEqual(['blocker', 'bypass', 'interlock']);
    expect(blocker.bypassA).toBeGreaterThanOrEqual(1050);
    expect(lines.every(({ price }) => price > 0)).toBe(true);
  });

  test('has a sheet whose core, gap and turns give its inductance unsaturated', () => {
    const { turns, coreAreaCm2, airGapMm, ratedCurrentA, saturationPeakA, standardConductorMm2 } =
      blocker.sheet;
    const tesla = (amps) => (4e-7 * Math.PI * turns * amps) / (airGapMm / 1000);
    expect((1000 * turns * tesla(1) * coreAreaCm2) / 1e4).toBeCloseTo(blocker.inductanceMh, 9);
    expect(tesla(Math.SQRT2 * ratedCurrentA)).toBeLessThanOrEqual(1.13);
    expect(tesla(saturationPeakA)).toBeCloseTo(1.7, 9);
    expect(ratedCurrentA / standardConductorMm2).toBeLessThanOrEqual(2.5);
  });

  test('is bypassed when the zig-zag trips, and the trip names the worst bus', () => {
    const zigzag = option.filters.find(({ kind }) => kind === 'zigzag');
    const trip = robustness(site, option).trips.find(({ filter }) => filter === zigzag.id);
    expect(trip.filtersOut).toContain(blocker.id);
    expect(trip.worstBus.bus).toBe(zigzag.bus);
    expect(trip.worstBus.thdVPercent).toBeGreaterThan(trip.worstCase.thdVPercent);
    expect(trip.worstBus.thdVPercent).toBeLessThan(20);
  });
});
