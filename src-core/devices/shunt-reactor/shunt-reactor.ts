import { z } from 'zod';
import { line, placeLines } from '../../drawing/drawing';
import { amount, BAR, BAR_Y, detail, dot, MIDDLE, name, WIDTH } from '../../drawing/schematic';
import { partPath, type Glyph } from '../../drawing/symbols';
import { phrase, say, translate } from '../../messages/phrase';
import { complex } from '../../numerics/complex';
import { atLeast, stated } from '../../numerics/rounding';
import { elementFields, idSchema, positive } from '../fields';
import type { UnitKind } from '../kind';
import { amperes, inductanceMh, starOhm } from '../quantities';

/** Iron-core shunt reactors lose about 10 W for each kvar. */
const USUAL_XR = 100;

export const shuntReactorSchema = z.object({
  ...elementFields,
  kind: z.literal('shuntReactor'),
  bus: idSchema,
  /** What it takes at the bus's nominal voltage. */
  kvar: positive,
  xr: positive.default(USUAL_XR),
});
export type ShuntReactor = z.output<typeof shuntReactorSchema>;

export interface ShuntReactorDuty {
  type: 'shuntReactor';
  bus: string;
  kvar: number;
  /** Per phase of its star. */
  inductanceMh: number;
}

const IN_A_DECADE = [10, 12.5, 15, 20, 25, 30, 40, 50, 60, 75];
const SIZES_KVAR = [
  2.5,
  5,
  7.5,
  ...[1, 10, 100].flatMap((decade) => IN_A_DECADE.map((kvar) => decade * kvar)),
];
const coveringKvar = (kvar: number): number => SIZES_KVAR.find((size) => size >= kvar) ?? stated(kvar);

/** Its star point is not earthed. The solvers take this for an open circuit. */
const OPEN_OHM = 1e12;

const glyph = (height: number): Glyph => ({
  height: height + 11,
  draw: (x, y) => [line(`${partPath('reactor', x, y, height)}v6l-6 5m6 -5l6 5`)],
});

/** Takes the reactive power of a site that leads. Each step of a stepped one is a reactor of its own. */
export const shuntReactor: UnitKind<ShuntReactor, ShuntReactorDuty> = {
  name: say('shuntReactor:shuntReactor').text,
  family: 'passive',
  size: { key: 'kvar', label: phrase('common:reactivePower'), unit: 'kvar' },
  blank: { kvar: 25, xr: USUAL_XR },
  form: [
    { key: 'kvar', label: phrase('common:reactivePower'), unit: 'kvar' },
    { key: 'xr', label: phrase('common:xR') },
  ],
  firstSize: ({ leadingKvar, loadKva }) => coveringKvar(leadingKvar || loadKva / 25),

  usesNeutral: () => false,
  impedanceOhm({ kvar, xr }, voltageV, sequence) {
    const ohm = starOhm(kvar, voltageV);
    return complex(ohm / xr, sequence === 0 ? OPEN_OHM : ohm);
  },

  ratedBy: 'phase',
  lossW: (_filter, _setting, _currentA, circuitW) => circuitW,
  buy({ kvar, offIn }, { voltageV: volts, frequencyHz }, dutyA, purchase) {
    const { costs } = purchase;
    const ohm = starOhm(kvar, volts);
    const amps = costs.partMargin * Math.max(dutyA, amperes(kvar, volts));
    purchase.add(costs.reactor(volts, ohm, amps), () => [
      say('shuntReactor:shuntReactor'),
      say('shuntReactor:shuntReactorRating', {
        kvar,
        volts,
        millihenries: stated(inductanceMh(ohm, frequencyHz)),
        amps: atLeast(amps),
      }),
    ]);
    purchase.switchgear(costs.branch(volts, kvar), volts, amps);
    if (offIn.length > 0)
      purchase.switchgear(costs.stage(volts, kvar), volts, amps, () => say('shuntReactor:reactorContactor'));
  },

  duty: ({ bus, kvar }, { voltageV, frequencyHz }) => ({
    type: 'shuntReactor',
    bus,
    kvar,
    inductanceMh: inductanceMh(starOhm(kvar, voltageV), frequencyHz),
  }),
  ratings: (duty) => [
    { label: phrase('common:reactivePower'), value: duty.kvar, unit: 'kvar', quantity: 'rating' },
    { label: phrase('common:inductance'), value: duty.inductanceMh, unit: 'mH', quantity: 'rating' },
  ],
  glyph: () => glyph(28),
  schematic({ kvar }, { voltageV, frequencyHz }, language) {
    const inductance = amount(inductanceMh(starOhm(kvar, voltageV), frequencyHz), 'mH', language);
    return {
      width: WIDTH,
      height: BAR_Y + 90,
      strokes: [BAR, dot(MIDDLE, BAR_Y), ...glyph(56).draw(MIDDLE, BAR_Y)],
      labels: [
        ...placeLines([name('L'), detail(inductance)], MIDDLE + 17, BAR_Y + 15, 'start'),
        ...placeLines([detail(translate('devicesFields:starPoint', language))], MIDDLE, BAR_Y + 69, 'middle'),
      ],
    };
  },

  search: {
    sizes: () => SIZES_KVAR,
    trials: ({ leadingKvar }) => (leadingKvar > 0 ? [1.05 * leadingKvar] : []),
    switched: true,
  },
};
