import { z } from 'zod';
import { dashed, line, placeLines, rectangle } from '../../drawing/drawing';
import { amount, detail, name, WIDTH } from '../../drawing/schematic';
import { partPath, REACTOR } from '../../drawing/symbols';
import { phrase, say } from '../../messages/phrase';
import { complex } from '../../numerics/complex';
import { atLeast, stated, toFigures } from '../../numerics/rounding';
import { elementFields, idSchema, positive } from '../fields';
import type { UnitKind } from '../kind';
import { partMargin } from '../margins';
import { inductanceMh, starOhm } from '../quantities';
import { blockerSheet, constructionFigures, type BlockerSheet } from './construction';

export const blockerSchema = z.object({
  ...elementFields,
  kind: z.literal('blocker'),
  branch: idSchema,
  reactanceOhm: positive,
  xr: positive,
});
export type Blocker = z.output<typeof blockerSchema>;

export interface BlockerDuty {
  type: 'blocker';
  branch: string;
  /** Of the reactor in the neutral. */
  inductanceMh: number;
  /** The contactor that shorts it whenever a zig-zag behind it is out. */
  bypassA: number;
  sheet: BlockerSheet;
}

/** The sizes that the search tries, in multiples of the branch's own zero-sequence reactance. */
const TRIAL_SIZES = [0.5, 1, 2, 4, 8];

/** The reactor in the neutral carries 3I₀, so it has a third of the zero-sequence reactance. */
const neutralOhm = ({ reactanceOhm }: Blocker): number => reactanceOhm / 3;

/** A reactor in a branch's neutral, which turns zero-sequence current into a zig-zag behind it. */
export const blocker: UnitKind<Blocker, BlockerDuty> = {
  name: say('blocker:blockerKind').text,
  family: 'passive',
  size: { key: 'reactanceOhm', label: phrase('common:reactance'), unit: 'Ω' },
  blank: { reactanceOhm: 0.03, xr: 20 },
  form: [
    { key: 'reactanceOhm', label: phrase('common:reactance'), unit: 'Ω' },
    { key: 'xr', label: phrase('common:xR') },
  ],
  implausibleOhms: ({ reactanceOhm: value }, voltageV) =>
    voltageV <= 1000 && value > 20 && { field: 'reactanceOhm', value },
  firstSize: ({ loadKva, voltageV }) => toFigures(0.1 * starOhm(loadKva, voltageV), 2),

  usesNeutral: () => true,
  impedanceOhm: ({ reactanceOhm, xr }) => complex(reactanceOhm / xr, reactanceOhm),

  ratedBy: 'neutral',
  lossW: (filter, _setting, neutralA) => (neutralA * neutralA * neutralOhm(filter)) / filter.xr,
  buy(filter, { voltageV: volts, frequencyHz, neutralRatingA }, neutralA, purchase) {
    const { costs } = purchase;
    const amps = costs.partMargin * neutralA;
    const ohm = neutralOhm(filter);
    purchase.add(costs.wound(volts, (ohm * amps * amps) / 1000), () => [
      say('blocker:blocker'),
      say('blocker:blockerRating', {
        millihenries: stated(inductanceMh(ohm, frequencyHz)),
        amps: atLeast(amps),
      }),
    ]);
    const { stageFixed, stagePerA } = costs.pricesAt(volts);
    const bypassA = Math.max(neutralRatingA, amps);
    // A stage's price is for three poles.
    purchase.add(stageFixed + (stagePerA * bypassA) / 3, () => [
      say('blocker:bypass'),
      say('blocker:bypassRating', { volts, amps: atLeast(bypassA) }),
    ]);
    purchase.add(stageFixed, () => [
      say('blocker:interlock'),
      say('blocker:interlockRating', { amps: atLeast(amps) }),
    ]);
  },

  duty(filter, setting, neutralA) {
    const millihenries = inductanceMh(neutralOhm(filter), setting.frequencyHz);
    const ratedA = atLeast(partMargin(setting.rules) * neutralA);
    return {
      type: 'blocker',
      branch: filter.branch,
      inductanceMh: millihenries,
      bypassA: Math.max(setting.neutralRatingA, ratedA),
      sheet: blockerSheet(millihenries, ratedA, setting),
    };
  },
  ratings: (duty) => [
    { label: phrase('common:inductance'), value: duty.inductanceMh, unit: 'mH', quantity: 'rating' },
    { label: say('blocker:bypass').text, value: atLeast(duty.bypassA), unit: 'A', quantity: 'rating' },
  ],
  construction: ({ sheet }) => constructionFigures(sheet),
  warnings: (_duty, name, branch) => [say('blocker:blockerRaisesLoopImpedance', { name, branch })],
  glyph: () => REACTOR,
  schematic(filter, { frequencyHz }, language) {
    const inductance = amount(inductanceMh(neutralOhm(filter), frequencyHz), 'mH', language);
    return {
      width: WIDTH,
      height: 110,
      strokes: [
        line(`M50 34v70m18 0v-70m18 0v70${partPath('reactor', 116, 34, 70)}`),
        dashed(rectangle(104, 48, 26, 42)),
      ],
      labels: [
        ...[50, 68, 86, 116].flatMap((x, index) => placeLines([name('ABCN'[index])], x, 19, 'middle')),
        ...placeLines([name('L'), detail(inductance)], 138, 56, 'start'),
      ],
    };
  },

  search: {
    trials: (_need, feederOhm) =>
      feederOhm
        ? TRIAL_SIZES.map((size) => toFigures(size * Math.max(feederOhm.im, feederOhm.re / 3), 2))
        : [],
  },
};
