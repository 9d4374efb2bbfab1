import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { passiveLadder } from '../../src-core/devices/passive-kinds';
import {
  insulationLevelKv,
  layOutBank,
  unbalanceOf,
  unbalanceSettings,
} from '../../src-core/equipment/bank-layout';
import { dischargeOf } from '../../src-core/equipment/discharge';
import { inrushAlone, inrushBackToBack, limitingReactorOhm, surgeOf } from '../../src-core/equipment/inrush';
import {
  coolingAirM3PerH,
  ratedSpectrum,
  responseCurrentA,
  transformerPrimaryA,
} from '../../src-core/equipment/panel-settings';
import { designRulesSchema } from '../../src-core/project/commercial-schema';

const within = (value, expected, share = 1e-3) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);

describe('a medium-voltage bank', () => {
  it('has the overvoltages of the closed forms for externally fused cans', () => {
    for (const S of [1, 2, 5])
      for (const P of [2, 4, 9])
        for (const F of [1, 2]) {
          const of = (connection) => unbalanceOf({ connection, series: S, parallel: P }, F);
          within(of('star').overvoltage, (3 * P * S) / (3 * S * (P - F) + 2 * F));
          within(of('star').neutralShift, F / (3 * S * (P - F) + 2 * F));
          within(of('doubleStar').overvoltage, (6 * P * S) / (6 * S * (P - F) + 5 * F));
          within(of('doubleStar').neutralCurrent, (3 * P * F) / (6 * S * (P - F) + 5 * F));
          within(of('earthedStar').overvoltage, (P * S) / (S * (P - F) + F));
        }
  });

  it('is made of equal cans that add up to it, within what a can and a group may be', () => {
    const bank = fc.tuple(
      fc.double({ min: 75, max: 1e5, noNaN: true }),
      fc.integer({ min: 2400, max: 170_000 }),
      fc.constantFrom(3, 4),
    );
    fc.assert(
      fc.property(bank, ([kvar, volts, wires]) => {
        const layout = layOutBank(kvar, volts, wires as 3 | 4);
        within(layout.count * layout.canKvar, kvar);
        within(Math.sqrt(3) * layout.series * layout.canVoltageV, volts);
        expect(layout.canVoltageV).toBeLessThanOrEqual(25_000);
        expect(layout.canKvar).toBeLessThan(600.1);
        expect(layout.parallel * layout.canKvar).toBeLessThan(4651);
        const { tripsAt, alarm, trip, oneCanOut } = unbalanceSettings(layout, {
          loading: 1,
          fundamental: 1,
          mostLost: 1,
        });
        expect(alarm).toBeLessThan(Math.min(trip, oneCanOut));
        expect(unbalanceOf(layout, tripsAt - 1).overvoltage).toBeLessThanOrEqual(1.1);
      }),
      { seed: 18 },
    );
  });

  it('alarms on one can and trips on two, unless one would detune it', () => {
    const layout = layOutBank(2400, 13_800, 3);
    expect(layout).toMatchObject({
      connection: 'doubleStar',
      series: 1,
      parallel: 2,
      count: 12,
      canKvar: 200,
    });
    // A can takes 25.1 A; one out leaves 6/11 of that between the stars, and two 12/10.
    const plain = unbalanceSettings(layout, { loading: 1, fundamental: 1, mostLost: 1 });
    expect(plain.tripsAt).toBe(2);
    within(plain.oneCanOut, 13.69);
    within(plain.trip, (13.69 + 30.12) / 2);
    const tuned = unbalanceSettings(layout, { loading: 1, fundamental: 1, mostLost: 0.08 });
    expect([tuned.tripsAt, tuned.trip < tuned.oneCanOut]).toEqual([1, true]);
  });

  it('is insulated for its bus', () => {
    expect([11_000, 13_800, 34_500].map((volts) => insulationLevelKv(volts).join('/'))).toEqual([
      '12/28/75',
      '17.5/38/95',
      '36/70/170',
    ]);
  });
});

describe('inrush', () => {
  const step = (kind, kvar, more = {}) => surgeOf(passiveLadder({ kind, kvar, ...more }, 13_800));
  const ratedA = (1000 * 3000) / (Math.sqrt(3) * 13_800);

  it('of a bank alone is √2·Iₙ·√(S/Q)', () => {
    const { peakA, frequencyHz } = inrushAlone(13_800, 60, step('capacitor', 3000), 13_800 ** 2 / 300e6);
    within(peakA, Math.SQRT2 * ratedA * 10);
    within(frequencyHz, 600);
  });

  it('of a tuned branch on a stiff bus is about its order times its crest', () => {
    const { peakA } = inrushAlone(13_800, 60, step('tuned', 3000, { order: 4.7 }), 1e-9);
    within(peakA, Math.SQRT2 * ratedA * (4.7 - 1 / 4.7));
  });

  it('back to back is IEEE C37.99’s 1330·√(Q₁Q₂/((Q₁ + Q₂)·L))', () => {
    const wiringOhm = 2 * Math.PI * 60 * 20e-6;
    const plain = [step('capacitor', 6000)];
    const { peakA } = inrushBackToBack(13_800, 60, step('capacitor', 3000), plain, wiringOhm);
    within(peakA, 1330 * Math.sqrt((3000 * 6000) / (9000 * 40)));
    expect(inrushBackToBack(13_800, 60, step('capacitor', 3000), [], wiringOhm)).toBeNull();
  });

  it('is held by the reactor that is asked for', () => {
    const bank = step('capacitor', 3000);
    const reactorOhm = limitingReactorOhm(13_800, bank, 5000);
    within(inrushAlone(13_800, 60, { ...bank, reactorOhm }, 1e-9).peakA, 5000);
  });
});

it('discharges as the standard asks, and a switched low-voltage step to a tenth in a minute', () => {
  const left = (standard, bank, seconds) => {
    const { timeConstantS } = dischargeOf(designRulesSchema.parse({ capacitorStandard: standard }), {
      switched: false,
      ...bank,
    });
    return Math.SQRT2 * bank.ratedVoltageV * Math.exp(-seconds / timeConstantS);
  };
  const [low, medium] = [
    { busVoltageV: 400, ratedVoltageV: 480 },
    { busVoltageV: 13_800, ratedVoltageV: 15_000 },
  ];
  within(left('iec60831', low, 180), 75);
  within(left('iec60831', medium, 600), 75);
  within(left('ieee18', low, 60), 50);
  within(left('ieee18', medium, 300), 50);
  within(left('iec60831', { ...low, switched: true }, 60), 48);
});

it('sets a controller and cools a panel as the handbooks do', () => {
  expect([790, 1300, 3].map(transformerPrimaryA)).toEqual([1000, 2000, 10]);
  within(responseCurrentA(50, 400, 1000), 0.2345);
  // The makers' rule of 3.1 to 3.3 m³·K/(W·h).
  within(coolingAirM3PerH(1000), 320, 0.03);
});

it('gives a reactor a spectrum that adds up to its rated current, and is nowhere under the usual one', () => {
  for (const usual of [[100, 40, 10], [100, 0], [100]]) {
    const rated = ratedSpectrum(usual, 140, 1.15);
    within(Math.hypot(...rated), 140);
    expect(rated.every((amps, at) => amps >= usual[at])).toBe(true);
  }
});
