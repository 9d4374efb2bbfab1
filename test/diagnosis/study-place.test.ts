import { describe, expect, test } from 'vitest';
import { studyPlace } from '../../src-core/diagnosis/study/study-place';
import { abs, add, complex, div, inverse, mul, polarDeg, scale } from '../../src-core/numerics/complex';
import { balancedLoad, oneBus, opened, referenceFile } from '../support/sites';

function studied(file, place = {}, optionId = 'existing') {
  const { site, option } = opened(file, optionId);
  return studyPlace(site, option, { scenario: 'base', bus: 'bus', branch: 'supply', ...place });
}
const rms = (samples) => Math.hypot(...samples.slice(1)) / Math.sqrt(samples.length - 1);

describe('a filter and a supply, against Ravagnani’s closed forms', () => {
  const file = oneBus(
    {
      loads: [balancedLoad('drive', 'bus', { 7: 30 }, { 7: 40 })],
      equipment: [{ id: 'fifth', kind: 'tuned', bus: 'bus', kvar: 200, order: 4.7, q: 30 }],
    },
    { background: [{ order: 7, percent: 1, angleDeg: 0 }] },
  );
  const xc = 0.8 / (1 - 1 / 4.7 ** 2);
  const filterOhm = (h) => complex(xc / 4.7 / 30, (xc * h) / 4.7 ** 2 - xc / h);
  const supplyOhm = (h) => scale(complex(1, 10 * h), 0.01 / Math.sqrt(101));
  const study = studied(file);

  test('the four transmittances share the denominator Z_filter + Z_supply', () => {
    const curves = study.transmittances.find(({ sequence }) => sequence === 1);
    curves.orders.forEach((h, at) => {
      const loop = add(filterOhm(h), supplyOhm(h));
      expect(curves.currentGain[at]).toBeCloseTo(abs(div(filterOhm(h), loop)), 8);
      expect(curves.voltageGain[at]).toBeCloseTo(abs(div(filterOhm(h), loop)), 8);
      expect(curves.voltagePerCurrentOhm[at]).toBeCloseTo(abs(div(mul(filterOhm(h), supplyOhm(h)), loop)), 8);
      expect(curves.currentPerVoltageS[at]).toBeCloseTo(abs(inverse(loop)), 7);
    });
  });

  test('the reactance curves are the filter’s and minus the supply’s, and a three-wire filter has none in the zero sequence', () => {
    expect(study.reactances.map(({ sequence }) => sequence)).toEqual([1, 2]);
    const [curves] = study.reactances;
    curves.orders.forEach((h, at) => {
      expect(curves.filterOhm[at]).toBeCloseTo(filterOhm(h).im, 8);
      expect(curves.minusSupplyOhm[at]).toBeCloseTo(-supplyOhm(h).im, 8);
    });
  });

  test('the 7th splits into Z·J and A·E', () => {
    const gain = abs(div(filterOhm(7), add(filterOhm(7), supplyOhm(7))));
    const [seventh] = study.contributions.voltage;
    expect(seventh.loads).toBeCloseTo(30 * gain * abs(supplyOhm(7)), 8);
    expect(seventh.supply).toBeCloseTo((gain * 4) / Math.sqrt(3), 8);
    expect(seventh.loadsProjected + seventh.supplyProjected).toBeCloseTo(seventh.total, 9);
    expect(study.contributions.current[0].loads).toBeCloseTo(30 * gain, 8);
  });
});

test('a load that cancels the supply’s harmonic has a negative share', () => {
  const loads = [balancedLoad('drive', 'bus', { 5: 20 }, { 5: -90 })];
  const [fifth] = studied(oneBus({ loads }, { xr: 1e9, background: [{ order: 5, percent: 3, angleDeg: 0 }] }))
    .contributions.voltage;
  expect(fifth.loadsProjected).toBeCloseTo(-1, 6);
  expect(fifth.supplyProjected).toBeCloseTo(12 / Math.sqrt(3), 6);
});

test('across a transformer both gains are in per unit, and equal by reciprocity', () => {
  const study = studied(referenceFile('factory'), { scenario: 'production', bus: 'board' });
  const { currentGain, voltageGain } = study.transmittances.find(({ sequence }) => sequence === 1);
  currentGain.forEach((gain, at) => expect(gain).toBeCloseTo(voltageGain[at], 8));
  expect(Math.max(...currentGain)).toBeGreaterThan(10);
});

describe('waveforms', () => {
  test('follow the cosine convention, with b lagging a', () => {
    const loads = [balancedLoad('load', 'bus', { 1: 100, 3: 40 }, { 1: -45, 3: 60 }, 4)];
    // Lagging by 45° through X/R = 1, the load leaves the bus's voltage at 0°.
    const { timeMs, phases, neutral } = studied(oneBus({ loads }, { xr: 1 })).waveforms.current;
    timeMs.forEach((ms, at) => {
      const wave = (amps, order, angleDeg) => Math.SQRT2 * polarDeg(amps, 18 * ms * order + angleDeg).re;
      expect(phases[1][at]).toBeCloseTo(wave(100, 1, -165) + wave(40, 3, 60), 5);
      expect(neutral[at]).toBeCloseTo(wave(120, 3, 60), 5);
    });
  });

  test('have the spectrum’s rms, and their sequences add up to phase a', () => {
    const study = studied(referenceFile('ravagnani-hybrid'), { bus: 'bench' }, 'built');
    const { phases, sequences } = study.waveforms.current;
    phases.forEach((samples, phase) => expect(rms(samples)).toBeCloseTo(study.current.rms[phase], 9));
    phases[0].forEach((value, at) =>
      expect(sequences[0][at] + sequences[1][at] + sequences[2][at]).toBeCloseTo(value, 9),
    );
  });
});

test('a dead bus has nothing to scan', () => {
  const file = oneBus({
    buses: ['bus', 'far'].map((id) => ({ id, voltageV: 400 })),
    cables: [
      { id: 'cable', from: 'bus', to: 'far', lengthM: 50, rOhmPerKm: 0.2, xOhmPerKm: 0.08, offIn: ['off'] },
    ],
    scenarios: [{ id: 'on' }, { id: 'off' }],
  });
  expect(studied(file, { scenario: 'off', bus: 'far', branch: 'cable' })).toMatchObject({
    live: false,
    scans: [],
    transmittances: [],
    current: { rms: [0, 0, 0] },
  });
});
