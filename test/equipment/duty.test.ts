import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { capacitorLimits, capacitorRatio, leastRatedVoltageV } from '../../src-core/equipment/capacitor-duty';
import { unitFields } from '../../src-core/devices/units';
import { designRulesSchema } from '../../src-core/project/commercial-schema';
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
} from '../evaluation/assessed';
import { balancedLoad, oneBus } from '../support/sites';

const limits = { allowLeading: true };
const site = (supply = {}, fields = {}) => stiffBus({ limits, ...fields }, supply);

describe('a new capacitor', () => {
  test('is rated for 230 V at least where it is a second one that sees a few volts', () => {
    // A C-type's C2 has X/(n² − 1) = 1.6/24 Ω, and so 400/24 = 17 V across it.
    const cType = { id: 'f', kind: 'cType', bus: tuned('f', 100, 5).bus, kvar: 100, order: 5 };
    const second = withFilters(site(), [cType]).duty[0].parts.find(({ label }) => label === 'C2');
    expect(second.ratedVoltageV).toBe(230);
    expect(second.ratedKvar).toBeCloseTo((230 ** 2 * 24) / 1.6 / 1000, 3);
  });

  test('takes the lowest class above the rise across its reactor, and is derated', () => {
    // 14 %: 400/0.86 = 465 V.
    const result = withFilters(site(), [tuned('f', 100, 0.14 ** -0.5, { q: 1e4 })]);
    expect(result.filters[0].ratedVoltageV).toBe(480);
    expect(checkOf(result, 'capacitorPeakVoltage').ratio).toBeCloseTo(400 / 0.86 / 480, 5);
    expect(result.duty[0].parts[0].ratedKvar).toBeCloseTo(100 * 0.86 * 1.2 ** 2, 5);
  });

  test('adds background distortion arithmetically, and supply overvoltage', () => {
    const classOf = (supply, designRules = {}) =>
      withFilters(site(supply, { designRules }), [{ id: 'c', kind: 'capacitor', bus: 'bus', kvar: 50 }])
        .ratedVoltagesV.c;
    expect(classOf({ voltagePu: 0.99 })).toBe(400);
    expect(classOf({ voltagePu: 0.99, background: [{ order: 5, percent: 2 }] })).toBe(440);
    expect(classOf({ voltagePu: 1.11 })).toBe(480);
    expect(classOf({}, { supplyOvervoltagePercent: 11 })).toBe(480);
  });

  test('in a stepped bank is rated for its first step alone, which takes most of the 5th by itself', () => {
    const file = oneBus({
      limits,
      tolerances: EXACT,
      loads: [balancedLoad('drive', 'bus', { 1: 1, 5: 150 })],
    });
    const alone = withFilters(file, [tuned('f', 50, 4.85)]);
    const whole = withFilters(file, [tuned('f', 200, 4.85)]);
    const steps = { stepsKvar: [50, 150] };
    const stepped = withFilters(file, [tuned('f', 200, 4.85, steps)]);
    const reactorA = ({ duty }) => duty[0].parts[1].rmsCurrentA;
    expect(reactorA(stepped)).toBeCloseTo(4 * reactorA(alone), 6);
    expect(stepped.ratedVoltagesV.f).toBe(alone.ratedVoltagesV.f);
    const tooLow = { ...steps, ratedVoltageV: whole.ratedVoltagesV.f };
    expect(failing(withFilters(file, [tuned('f', 200, 4.85, tooLow)]))).toContain('capacitorPeakVoltage');
  });

  test('fails where the class that was typed is too low', () => {
    expect(failing(withFilters(site(), [tuned('f', 100, 3.78, { ratedVoltageV: 400 })]))).toEqual([
      'capacitorPeakVoltage',
    ]);
  });

  test.each([
    [13_800, 15_000, 'capacitorUnit'],
    [66_000, 72_600, 'capacitor'],
  ])('at %d V gets the %d V class', (voltageV, classV, code) => {
    const result = withFilters(site({}, { buses: [{ id: 'bus', voltageV }] }), [tuned('f', 3000, 3.78)]);
    expect([result.ratedVoltagesV.f, result.bill.lines[0].code]).toEqual([classV, code]);
  });

  test('has, at the least rated voltage, a ratio of exactly 1 under every rule', () => {
    const stress = fc.double({ min: 1, max: 2000, noNaN: true });
    const rules = fc.record({
      capacitorStandard: fc.constantFrom('ieee18', 'iec60831'),
      capacitorRule: fc.constantFrom('arithmetic', 'silva'),
      supplyOvervoltagePercent: fc.nat(10),
    });
    fc.assert(
      fc.property(rules, stress, stress, stress, stress, (given, rmsV, sumV, amps, kvar) => {
        for (const each of Object.values(capacitorLimits(designRulesSchema.parse(given)))) {
          const leastV = leastRatedVoltageV(each, 0.7, rmsV, sumV, amps, 1000 * kvar);
          expect(capacitorRatio(each, 0.7, leastV, rmsV, sumV, amps, 1000 * kvar)).toBeCloseTo(1, 10);
        }
      }),
      { seed: 4 },
    );
  });
});

describe('a bank already on site', () => {
  const old = (supply, designRules = {}) =>
    assessed(
      site(supply, { equipment: [{ id: 'c', kind: 'capacitor', bus: 'bus', kvar: 50 }], designRules }),
    );

  test('is warned of between its rating and the standard’s limits, and fails past them', () => {
    const outcome = (voltagePu) => [
      failing(old({ voltagePu })),
      warningCodes(old({ voltagePu })).includes('oldBankAboveRating'),
    ];
    expect(outcome(0.999)).toEqual([[], false]);
    expect(outcome(1.099)).toEqual([[], true]);
    expect(outcome(1.101)).toEqual([['capacitorRmsVoltage'], false]);
  });

  test('may carry 135 % by IEEE 18 and 130 % by IEC 60831', () => {
    // 8 % of 11th: √(1 + 0.88²) = 133.2 %.
    const supply = { background: [{ order: 11, percent: 8 }] };
    expect(checkOf(old(supply), 'capacitorCurrent').ratio).toBeCloseTo(1.332 / 1.35, 3);
    expect(checkOf(old(supply), 'capacitorKvar').ratio).toBeCloseTo((1 + 11 * 0.08 ** 2) / 1.35, 4);
    expect(checkOf(old(supply), 'capacitorPeakVoltage').ratio).toBeCloseTo(1.08 / 1.2, 4);
    expect(failing(old(supply, { capacitorStandard: 'iec60831' }))).toEqual(['capacitorCurrent']);
  });
});

test('a reactor’s and a resistor’s duty follow from the circuit', () => {
  const [, reactor] = withFilters(site(), [tuned('f', 100, 5, { q: 50 })]).duty[0].parts;
  const amps = 100e3 / (Math.sqrt(3) * 400);
  expect(reactor.rmsCurrentA).toBeCloseTo(amps, 2);
  expect(reactor.peakCurrentA).toBeCloseTo(Math.SQRT2 * amps, 2);
  expect(reactor.lossW).toBeCloseTo((100e3 / 24) * (5 / 50), 1);
  const damped = withFilters(site(), [{ id: 'f', kind: 'highPass1', bus: 'bus', kvar: 100, order: 20 }]);
  expect(damped.duty[0].parts[1]).toMatchObject({
    ohm: expect.closeTo(0.08, 9),
    lossW: expect.closeTo(5000 / 1.0025, 1),
  });
});

describe('a zig-zag', () => {
  const zigzag = (kva) => ({
    id: 'z',
    kind: 'zigzag',
    bus: 'bus',
    kva,
    resistancePercent: 1e-4,
    reactancePercent: 0,
    magnetizingPercent: 1e-4,
  });

  test('is rated from its worst current, the fundamental of unbalanced loads included', () => {
    const phases = {
      a: [
        { order: 1, amps: 90, angleDeg: 0 },
        { order: 3, amps: 120, angleDeg: 0 },
      ],
      b: [],
      c: [],
    };
    const file = oneBus({
      limits,
      tolerances: EXACT,
      loads: [{ id: 'l', bus: 'bus', kind: 'measured', wires: 4, phases }],
    });
    const [duty] = withFilters(file, [zigzag(30)]).duty;
    expect(duty).toMatchObject({
      rmsCurrentA: expect.closeTo(50, 1),
      neutralCurrentA: expect.closeTo(150, 0),
      standardKva: 45,
    });
    expect(failing(withFilters(file, [zigzag(34.5)]))).toEqual(['zigzagCurrent']);
    expect(failing(withFilters(file, [zigzag(34.7)]))).toEqual([]);
  });

  test('takes its impedance from an editable rule', () => {
    const rules = (zigzag) => designRulesSchema.parse({ zigzag }).zigzag;
    expect(unitFields('zigzag', 16, { zigzag: rules({}) })).toEqual({
      kva: 16,
      resistancePercent: 1.25,
      reactancePercent: 0.3,
      magnetizingPercent: 4.65,
    });
    expect(
      unitFields('zigzag', 16, { zigzag: rules({ reactance: { percentAt1Kva: 0.2, exponent: 0.5 } }) })
        .reactancePercent,
    ).toBe(0.8);
  });
});

describe('an active filter', () => {
  const drive = balancedLoad('drive', 'bus', { 1: 200, 3: 30, 5: 40 }, {}, 4);
  const active = (fields, loads = [drive], more = {}) =>
    withFilters(site({}, { loads, ...more }), [
      { id: 'a', kind: 'active', bus: 'bus', cancelPercent: 100, ...fields },
    ]);

  test('needs its demand and the reserve; saturation is a warning only', () => {
    expect(active({ ratingA: 61, wires: 4 }).duty[0]).toMatchObject({
      demandA: expect.closeTo(50, 4),
      neededRatingA: expect.closeTo(60, 4),
      neutralRatingA: 183,
    });
    const warned = (ratingA) =>
      warningCodes(active({ ratingA, wires: 4 })).filter((code) => code.startsWith('active'));
    expect([61, 55, 45].map(warned)).toEqual([[], ['activeLacksReserve'], ['activeSaturates']]);
    expect(active({ ratingA: 45, wires: 4 }).compliant).toBe(true);
  });

  test('is warned of when its neutral is too small', () => {
    const result = active({ ratingA: 61, wires: 4 }, [drive], {
      designRules: { active: { neutralFactor: 1 } },
    });
    expect(warningCodes(result)).toContain('activeNeutralOverloaded');
  });

  test('by the p-q theory, takes the harmonics, and the triplens only with four wires', () => {
    const [three, four] = [3, 4].map((wires) => active({ ratingA: 100, wires }).duty[0].waveform);
    expect([three.rmsA, three.peakA, three.neutralPeakA]).toEqual(
      [40, 40 * Math.SQRT2, 0].map((a) => expect.closeTo(a, 3)),
    );
    expect([four.rmsA, four.peakA, four.neutralPeakA]).toEqual(
      [50, 70 * Math.SQRT2, 90 * Math.SQRT2].map((a) => expect.closeTo(a, 3)),
    );
    expect(Math.max(...four.sourceA[1])).toBeCloseTo(200 * Math.SQRT2, 2);
  });

  test('by the p-q theory, leaves the supply in phase when it gives all the kvar', () => {
    const { sourceA, rmsA } = active({ ratingA: 100, kvar: 60 }, [motor(80, 60)]).duty[0].waveform;
    expect(rmsA).toBeCloseTo(60e3 / (Math.sqrt(3) * 400), 2);
    expect(sourceA[0][0]).toBeCloseTo((Math.SQRT2 * 80e3) / (Math.sqrt(3) * 400), 2);
    expect(Math.max(...sourceA[0])).toBeCloseTo(sourceA[0][0], 6);
  });
});
