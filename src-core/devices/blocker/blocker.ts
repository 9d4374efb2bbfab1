import { z } from 'zod';
import { dashed, line, placeLines, rectangle } from '../../drawing/drawing';
import { amount, detail, name, WIDTH } from '../../drawing/schematic';
import { partPath, REACTOR } from '../../drawing/symbols';
import { phrasebook } from '../../messages/phrase';
import { rating } from '../../messages/quantity';
import { complex } from '../../numerics/complex';
import { atLeast, toFigures } from '../../numerics/rounding';
import { elementFields, idSchema, LABELS, positive } from '../fields';
import type { UnitKind } from '../kind';
import { inductanceMh, starOhm } from '../quantities';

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
}

const say = phrasebook({
  blockerKind: {
    en: 'Zero-sequence blocker',
    'pt-BR': 'Bloqueador de sequência zero',
    'pt-PT': 'Bloqueador homopolar',
  },
  blocker: { en: 'Neutral reactor', 'pt-BR': 'Reator de neutro', 'pt-PT': 'Reatância de neutro' },
  blockerRating: {
    en: '{millihenries} mH, {amps} A rms',
    'pt-BR': '{millihenries} mH; {amps} A eficazes',
    'pt-PT': '{millihenries} mH; {amps} A eficazes',
  },
  blockerRaisesLoopImpedance: {
    en: 'Blocker “{name}” raises the earth-fault loop impedance. Check that the protection downstream of “{branch}” still trips in time. It is rated with every filter in: bypass it if a zig-zag behind it trips.',
    'pt-BR':
      'O bloqueador “{name}” aumenta a impedância do laço de falta à terra. Verifique se a proteção a jusante de “{branch}” ainda atua a tempo. Ele é dimensionado com todos os filtros ligados: curto-circuite-o se um zigue-zague a jusante desligar.',
    'pt-PT':
      'O bloqueador «{name}» aumenta a impedância da malha de defeito à terra. Verifique se a proteção a jusante de «{branch}» ainda atua a tempo. É dimensionado com todos os filtros ligados: curto-circuite-o se um ziguezague a jusante disparar.',
  },
});

/** The sizes that the search tries, in multiples of the branch's own zero-sequence reactance. */
const TRIAL_SIZES = [0.5, 1, 2, 4, 8];

/** The reactor in the neutral carries 3I₀, so it has a third of the zero-sequence reactance. */
const neutralOhm = ({ reactanceOhm }: Blocker): number => reactanceOhm / 3;

/** A reactor in a branch's neutral, which turns zero-sequence current into a zig-zag behind it. */
export const blocker: UnitKind<Blocker, BlockerDuty> = {
  name: say('blockerKind').text,
  family: 'passive',
  size: { key: 'reactanceOhm', label: LABELS.reactance, unit: 'Ω' },
  blank: { reactanceOhm: 0.03, xr: 20 },
  form: [
    { key: 'reactanceOhm', label: LABELS.reactance, unit: 'Ω' },
    { key: 'xr', label: LABELS.xr },
  ],
  implausibleOhms: ({ reactanceOhm: value }, voltageV) =>
    voltageV <= 1000 && value > 20 && { field: 'reactanceOhm', value },
  firstSize: ({ loadKva, voltageV }) => toFigures(0.1 * starOhm(loadKva, voltageV), 2),

  usesNeutral: () => true,
  impedanceOhm: ({ reactanceOhm, xr }) => complex(reactanceOhm / xr, reactanceOhm),

  ratedBy: 'neutral',
  lossW: (filter, _setting, neutralA) => (neutralA * neutralA * neutralOhm(filter)) / filter.xr,
  buy(filter, { voltageV, frequencyHz }, neutralA, purchase) {
    const amps = purchase.costs.partMargin * neutralA;
    const ohm = neutralOhm(filter);
    purchase.add(purchase.costs.wound(voltageV, (ohm * amps * amps) / 1000), () => [
      say('blocker'),
      say('blockerRating', { millihenries: rating(inductanceMh(ohm, frequencyHz), ''), amps: atLeast(amps) }),
    ]);
  },

  duty: (filter, { frequencyHz }) => ({
    type: 'blocker',
    branch: filter.branch,
    inductanceMh: inductanceMh(neutralOhm(filter), frequencyHz),
  }),
  ratings: (duty) => [{ label: LABELS.inductance, value: duty.inductanceMh, unit: 'mH', quantity: 'rating' }],
  warnings: (_duty, name, branch) => [say('blockerRaisesLoopImpedance', { name, branch })],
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
