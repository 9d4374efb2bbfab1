import { describe, expect, test } from 'vitest';
import { spectrumOf } from '../../src-core/solver/spectrum';
import { referenceFile, solved } from '../support/sites';

const within = (computed, published, share) =>
  expect(Math.abs(computed / published - 1)).toBeLessThanOrEqual(share);

describe('Silva 2024: THD at the 480 V bus', () => {
  function distortion(option, scenario) {
    const { orders, buses, branches } = solved(referenceFile('silva-plant'), option, scenario);
    return [branches.get('t1').current, buses.get('lv1')].map(
      (phasors) => spectrumOf(orders, phasors).thdPercent[0],
    );
  }

  test.each([
    ['existing', 'full', 11.2, 5.82],
    ['s1', 'full', 4.8, 3.1],
    ['s4', 'full', 3.3, 2.3],
    ['s5', 'full', 3.3, 2.5],
    ['s6', 'full', 2.8, 1.7],
    ['s8', 'light', 5.0, 1.9],
    ['s9', 'light', 3.4, 1.4],
    ['s10', 'light', 3.3, 1.4],
    ['s11', 'light', 2.88, 1.06],
  ])('%s at %s load is within 15 percent of %f and %f', (option, scenario, current, voltage) => {
    const computed = distortion(option, scenario);
    within(computed[0], current, 0.15);
    within(computed[1], voltage, 0.15);
  });

  test.each(['s2', 's3'])('%s sits on a resonance, and is worse than no filter', (option) => {
    const unfiltered = distortion('existing', 'full');
    distortion(option, 'full').forEach((thd, at) => expect(thd).toBeGreaterThan(unfiltered[at]));
  });
});

describe('Ravagnani 2008: the laboratory', () => {
  test.each([
    ['ravagnani-zigzag', [29.5, 30.9, 30.4], { zigzag: 0.82 }],
    ['ravagnani-hybrid', [12.4, 11.0, 11.1], { zigzag: 0.49, fifth: 0.385 }],
  ])('%s: source THD within 10 percent, filter currents within 15', (name, thdPercent, filterAmps) => {
    const { orders, branches, filters } = solved(referenceFile(name), 'built');
    const source = spectrumOf(orders, branches.get('supply').current);
    thdPercent.forEach((measured, phase) => within(source.thdPercent[phase], measured, 0.1));
    for (const [id, measured] of Object.entries(filterAmps))
      within(spectrumOf(orders, filters.get(id)).rms[0], measured, 0.15);
  });
});

describe('Ravagnani 2008: the test system of chapter 6, with the supply fitted to 6.3 Ω', () => {
  const phase = (amps, anglesDeg) =>
    [1, 3, 4, 5, 7, 9].map((order, at) => ({ order, amps: amps[at], angleDeg: anglesDeg[at] }));
  const branch = (id, capacitanceUf, inductanceMh, resistanceOhm) => ({
    id,
    kind: 'tuned',
    bus: 'bus',
    wires: 4,
    nameplate: { capacitanceUf, inductanceMh, resistanceOhm },
  });
  const coils = { inductanceH: 0.27, innerCoupling: 0.9994, outerCoupling: 0.7, resistanceOhm: 1.2 };
  const file = {
    format: 'sintonia-project',
    version: 1,
    frequencyHz: 60,
    buses: [{ id: 'bus', voltageV: 220 }],
    supply: { bus: 'bus', shortCircuitMva: 220 ** 2 / 6.3e6, xr: 1.72 },
    loads: [
      {
        id: 'linear',
        bus: 'bus',
        kind: 'linear',
        wires: 4,
        kw: 0.71,
        kvar: 0.704,
        voltageModel: 'impedance',
      },
      {
        id: 'rectifiers',
        bus: 'bus',
        kind: 'measured',
        wires: 4,
        // Table 6.2.
        phases: {
          a: phase([0.55, 0.27, 0.05, 0.2, 0.04, 0.08], [8.18, -154.5, 0, 25.6, 93.6, -98.6]),
          b: phase([0.47, 0.32, 0.04, 0.17, 0.05, 0.08], [-115.7, -156.6, -106.1, 150, 12.2, -98.6]),
          c: phase([0.48, 0.31, 0.04, 0.17, 0.05, 0.08], [134.5, -159.6, 106.1, -90.9, -107.8, -98.6]),
        },
      },
    ],
    // Tables 6.3, 6.5 and 6.6. They give no resistance for the zig-zag: this is the laboratory unit's.
    options: [
      {
        id: 'tuned',
        filters: [
          branch('h3', 12.9, 60.8, 0.458),
          branch('h5', 12.9, 21.9, 0.165),
          branch('h7', 12.9, 11.2, 0.084),
        ],
      },
      {
        id: 'hybrid',
        filters: [
          branch('h5', 19.3, 14.6, 0.11),
          branch('h7', 19.3, 7.4, 0.056),
          { id: 'z', kind: 'zigzag', bus: 'bus', kva: 1, coils },
        ],
      },
    ],
  };
  function source(option) {
    const { orders, branches } = solved(file, option);
    return spectrumOf(orders, branches.get('supply').current);
  }

  test('3rd, 5th and 7th branches amplify the 4th', () => {
    expect(source('tuned').orders[4][0]).toBeGreaterThan(2 * 0.05);
  });

  test('the hybrid bank roughly halves the THD that they leave', () => {
    const ratio = source('hybrid').thdPercent[0] / source('tuned').thdPercent[0];
    expect(ratio).toBeGreaterThan(0.35);
    expect(ratio).toBeLessThan(0.65);
  });
});
