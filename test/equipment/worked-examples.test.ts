import { describe, expect, test } from 'vitest';
import { correctionKvar } from '../../src-core/equipment/power-factor';
import { zigzagSheet } from '../../src-core/devices/zigzag/construction';
import { designRulesSchema } from '../../src-core/project/commercial-schema';
import { checkOf, EXACT, failing, withFilters } from '../evaluation/assessed';
import { balancedLoad, oneBus } from '../support/sites';

test('Ravagnani §4.3: a 1 kVA, 220 V zig-zag', () => {
  const sheet = zigzagSheet(designRulesSchema.parse({}).zigzag, 1, 220, 60);
  expect(sheet).toMatchObject({ builtCoreAreaCm2: 18, equivalentTurns: 205, turnsPerCoil: 237 });
  expect(sheet.coreAreaCm2).toBeCloseTo(17.7, 1);
  expect(Math.trunc(sheet.vaPerPhase)).toBe(345);
  expect(sheet.ratedCurrentA).toBeCloseTo(2.7, 1);
});

describe('Silva: 560 kvar of 480 V capacitors, tuned to 4.7, carrying 685 A of 5th', () => {
  const xc = 480 ** 2 / 560e3;
  const xl = xc / 4.7 ** 2;
  // A stiff bus, with the 5th of voltage that drives 685.33 A through the branch.
  const percent = (100 * 685.33 * (5 * xl - xc / 5)) / (480 / Math.sqrt(3));
  const branch = (capacitorRule, ratedVoltageV, prices = undefined) =>
    withFilters(
      oneBus(
        {
          frequencyHz: 60,
          buses: [{ id: 'bus', voltageV: 480 }],
          loads: [balancedLoad('load', 'bus', { 1: 1 })],
          limits: { allowLeading: true },
          tolerances: EXACT,
          designRules: { capacitorRule },
          prices,
        },
        { shortCircuitMva: 1e7, background: [{ order: 5, percent }] },
      ),
      [
        {
          id: 'f',
          kind: 'tuned',
          bus: 'bus',
          kvar: 480 ** 2 / (xc - xl) / 1000,
          order: 4.7,
          q: 1e5,
          ratedVoltageV,
        },
      ],
    );

  test('has 6447 µF and 0.0494 mH', () => {
    const [capacitor, reactor] = branch('silva', 480).duty[0].parts;
    expect(capacitor.capacitanceUf).toBeCloseTo(6447, 0);
    expect(reactor.inductanceMh).toBeCloseTo(0.0494, 4);
  });

  test('480 V capacitors fail on kvar, and 575 V ones pass', () => {
    const low = branch('silva', 480);
    expect(failing(low)).toContain('capacitorKvar');
    // The thesis takes the fundamental from a tuning of 5, so its currents and voltages are 0.6 % lower.
    expect(checkOf(low, 'capacitorKvar').value / 865.46).toBeCloseTo(1, 1);
    expect(checkOf(low, 'capacitorKvar').limit).toBeCloseTo(756, 6);
    expect(checkOf(low, 'capacitorCurrent').value / 980.81).toBeCloseTo(1, 2);
    const high = branch('silva', 575);
    expect(failing(high)).toEqual([]);
    expect(high.duty[0].parts[0].ratedKvar).toBeCloseTo(803.6, 1);
  });

  test('of his maker’s classes, his rule picks 575 V and the arithmetic rule 690 V', () => {
    const capacitorUnits = [220, 380, 440, 480, 575, 690, 800].map((v) => ({
      id: `${v}`,
      ratedVoltageV: v,
      kvar: 10,
      price: 1,
    }));
    expect(branch('silva', undefined, { capacitorUnits }).ratedVoltagesV.f).toBe(575);
    expect(branch('arithmetic', undefined, { capacitorUnits }).ratedVoltagesV.f).toBe(690);
  });
});

// From each phase's active power and power factor. Table 14 works out at 88.9, which the thesis calls about 90.
test.each([
  [12, [166.391, 182.914, 171.77], [0.872, 0.895, 0.911], 91.2, 0.2],
  [13, [70.943, 67.403, 69.565], [0.901, 0.858, 0.859], 47.7, 0.1],
  [14, [62.846, 63.141, 65.768], [0.79, 0.769, 0.792], 90, 1.1],
  [15, [20.873, 19.646, 17.954], [0.829, 0.831, 0.82], 20.5, 0.05],
])('Moraes, Table %d: correction to 0.95', (_table, kw, factors, published, within) => {
  const kvar = kw.reduce(
    (sum, p, phase) => sum + correctionKvar(p, p * Math.tan(Math.acos(factors[phase])), 0.95),
    0,
  );
  expect(Math.abs(kvar - published)).toBeLessThan(within);
});
