import { describe, expect, test } from 'vitest';
import { scanImpedance } from '../../src-core/diagnosis/study/scan';
import { scanBand } from '../../src-core/diagnosis/study/scan-band';
import { frequencyResponse } from '../../src-core/solver/frequency-response';
import { abs } from '../../src-core/numerics/complex';
import { seededRandom } from '../../src-core/numerics/random';
import { generatedSite } from '../support/generated-site';
import { largeSite } from '../support/large-site';
import { balancedLoad, oneBus, opened, referenceFile } from '../support/sites';

function scanned(file, bus = 'bus', sequence = 1) {
  const { site, option } = opened(file);
  return scanImpedance(site, option, { scenario: 'base', bus, sequence });
}
const NEARLY_LOSSLESS = { xr: 1e4 };

describe('resonances', () => {
  test('a bank resonates at √(Ssc/Q), and multiplies order h by 1/|1 − (h/n)²|', () => {
    const { resonances } = scanned(
      oneBus(
        {
          loads: [balancedLoad('drive', 'bus', { 1: 100, 5: 20, 7: 14, 23: 2 })],
          equipment: [{ id: 'bank', kind: 'capacitor', bus: 'bus', kvar: 400 }],
        },
        NEARLY_LOSSLESS,
      ),
    );
    expect(resonances).toHaveLength(1);
    const [peak] = resonances;
    expect(peak).toMatchObject({ kind: 'parallel', filter: 'bank' });
    expect(peak.order).toBeCloseTo(Math.sqrt(40), 5);
    expect(peak.frequencyHz).toBeCloseTo(50 * Math.sqrt(40), 3);
    expect(peak.amplification / (1e4 * Math.sqrt(40))).toBeCloseTo(1, 2);
    expect(peak.excited.map(({ order }) => order)).toEqual([5, 7]);
    for (const { order, amplification } of peak.excited)
      expect(amplification).toBeCloseTo(1 / Math.abs(1 - order ** 2 / 40), 4);
    // 14 A through 7 × 10 mΩ, amplified, on 231 V.
    expect(peak.excited[1].voltagePercent).toBeCloseTo((100 * 0.98 * (40 / 9)) / (400 / Math.sqrt(3)), 3);
  });

  test.each([300, 5])(
    'a tuned branch of %i kvar has a peak at √(X_C/(X_L + X_s)), then its notch',
    (kvar) => {
      const equipment = [{ id: 'fifth', kind: 'tuned', bus: 'bus', kvar, order: 4.7, q: 1e5 }];
      const [peak, notch, ...others] = scanned(oneBus({ equipment }, NEARLY_LOSSLESS)).resonances;
      const xc = 160 / kvar / (1 - 1 / 4.7 ** 2);
      expect(peak.order).toBeCloseTo(Math.sqrt(xc / (xc / 4.7 ** 2 + 0.01)), 4);
      expect(notch).toMatchObject({ kind: 'series', filter: 'fifth' });
      expect(notch.order).toBeCloseTo(4.7, 4);
      expect(others).toEqual([]);
    },
  );

  test('a long cable is named when it, and no bank, resonates', () => {
    const file = oneBus(
      {
        buses: ['bus', 'far'].map((id) => ({ id, voltageV: 20000 })),
        cables: [
          {
            id: 'long',
            from: 'bus',
            to: 'far',
            lengthM: 8000,
            rOhmPerKm: 0.12,
            xOhmPerKm: 0.11,
            cNfPerKm: 300,
          },
        ],
      },
      { shortCircuitMva: 50 },
    );
    const [peak] = scanned(file).resonances;
    expect(peak.filter).toBeNull();
    expect(peak.amplification).toBeGreaterThan(10);
  });

  test('a three-wire bank is not in the zero sequence, and a bus with no neutral has no such scan', () => {
    const equipment = [{ id: 'bank', kind: 'capacitor', bus: 'bus', kvar: 400 }];
    const zero = scanned(oneBus({ equipment }), 'bus', 0);
    expect(zero.resonances).toEqual([]);
    expect(zero.ohm).toEqual(zero.bareOhm);
    const buses = ['bus', 'delta'].map((id) => ({ id, voltageV: 400 }));
    const transformers = [
      { id: 'tx', from: 'bus', to: 'delta', ratingKva: 500, impedancePercent: 4, xr: 4, vectorGroup: 'Dd0' },
    ];
    expect(scanned(oneBus({ buses, transformers }), 'delta', 0)).toBeNull();
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8])(
    'every peak of a sweep ten times finer is found, in generated network %i',
    (seed) => {
      const file = generatedSite(seed, 16);
      const { site, option } = opened(file);
      const response = frequencyResponse(site, option, 'base');
      const orders = Array.from({ length: 5400 }, (_, at) => 25 ** (at / 5400));
      const ohm = orders.map((order) => abs(response.inject(order, 1, 'lv0.1').busVoltage('lv0.1')));
      const turns = [...ohm.keys()].filter((at) => (ohm[at] - ohm[at - 1]) * (ohm[at] - ohm[at + 1]) > 0);
      const standsOut = (at, index) =>
        [turns[index - 1] ?? 0, turns[index + 1] ?? 5399].every((side) => ohm[at] > 1.01 * ohm[side]);
      const found = scanned(file, 'lv0.1').resonances.filter(({ kind }) => kind === 'parallel');
      expect(turns.filter(standsOut).length).toBeGreaterThan(0);
      for (const at of turns.filter(standsOut))
        expect(
          found.find(({ order }) => Math.abs(order / orders[at] - 1) < 1e-3)?.ohm,
        ).toBeGreaterThanOrEqual(ohm[at]);
    },
  );
});

describe('the tolerance band', () => {
  test.each([
    ['factory', 'existing', 'production', 'board'],
    ['factory', 'detuned', 'production', 'board'],
    ['silva-plant', 's6', 'full', 'lv1'],
    // Two filters of one tuning on two boards: their resonances lie side by side.
    [
      'large',
      'tuned-banks',
      'production',
      largeSite().options.find(({ id }) => id === 'tuned-banks').filters[0].bus,
    ],
  ])(
    'of %s, %s, holds random drifts and is not much wider than they are',
    (name, optionId, scenario, bus) => {
      const { site, option } = opened(name === 'large' ? largeSite() : referenceFile(name), optionId);
      const band = scanBand(site, option, { scenario, bus, sequence: 1 });
      const random = seededRandom(3);
      const low = band.orders.map(() => Infinity);
      const high = band.orders.map(() => 0);
      for (let sample = 0; sample < 400; sample++) {
        const [parts, supply] = [random(), random()].map((share) =>
          Math.max(-1, Math.min(1, 2.6 * share - 1.3)),
        );
        const drift = { capacitance: 1 + 0.05 * parts, inductance: 1 + 0.03 * parts };
        const filters = Object.fromEntries(
          [...site.project.equipment, ...option.filters].map(({ id }) => [id, drift]),
        );
        const deviation = {
          shortCircuit: 1 - 0.2 * supply,
          transformer: 1 + 0.1 * supply,
          frequency: 1,
          filters,
        };
        const response = frequencyResponse(site, option, scenario, { deviation });
        band.orders.forEach((order, at) => {
          const ohm = abs(response.inject(order, 1, bus).busVoltage(bus));
          [low[at], high[at]] = [Math.min(low[at], ohm), Math.max(high[at], ohm)];
        });
      }
      const gaps = band.orders.flatMap((_, at) => [band.highOhm[at] / high[at], low[at] / band.lowOhm[at]]);
      expect(Math.min(...gaps)).toBeGreaterThan(0.99);
      expect(Math.max(...gaps)).toBeLessThan(1.05);
    },
  );

  test('closes onto the scan when there are no tolerances', () => {
    const exact = [0, 0];
    const tolerances = { capacitancePercent: exact, inductancePercent: exact, shortCircuitPercent: exact };
    const file = oneBus({
      tolerances,
      equipment: [{ id: 'bank', kind: 'capacitor', bus: 'bus', kvar: 400 }],
    });
    const { site, option } = opened(file);
    const band = scanBand(site, option, { scenario: 'base', bus: 'bus', sequence: 1 });
    const scan = scanned(file);
    expect(band.lowOhm).toEqual(band.highOhm);
    expect(band.lowOhm[band.orders.indexOf(7)]).toBeCloseTo(scan.ohm[scan.orders.indexOf(7)], 12);
  });
});
