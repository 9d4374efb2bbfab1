import { z } from 'zod';
import { phrase, say, type Phrase } from '../../messages/phrase';
import {
  elementFields,
  idSchema,
  nonNegative,
  percent,
  positive,
  type BookPrice,
  type FormField,
} from '../fields';

export const zigzagSchema = z.object({
  ...elementFields,
  kind: z.literal('zigzag'),
  bus: idSchema,
  kva: positive,
  resistancePercent: positive.optional(),
  reactancePercent: nonNegative.optional(),
  magnetizingPercent: positive.optional(),
  /** In place of the three percentages: one coil's L, kᵢ within a limb, kₑ between limbs, R of a phase. */
  coils: z
    .object({
      inductanceH: positive,
      innerCoupling: z.number().gt(0).max(1),
      outerCoupling: z.number().min(0).max(1),
      resistanceOhm: positive,
    })
    .optional(),
});

export const PERCENTS = ['resistancePercent', 'reactancePercent', 'magnetizingPercent'] as const;
export type ZigzagFilter = z.output<typeof zigzagSchema> & Record<(typeof PERCENTS)[number], number>;

/** percent·kVA^exponent. */
const powerLaw = (at1Kva: number, exponent: number) =>
  z
    .object({
      percentAt1Kva: positive.default(at1Kva),
      exponent: z.number().min(-1).max(1).default(exponent),
    })
    .prefault({});

export const zigzagRulesSchema = z.object({
  sizesKva: z
    .array(positive)
    .min(1)
    .max(100)
    .default([1, 2, 3, 5, 7.5, 10, 15, 20, 30, 45, 60, 75, 112.5, 150, 225, 300, 400, 500, 750, 1000]),
  resistance: powerLaw(2.5, -0.25),
  reactance: powerLaw(0.3, 0),
  magnetizing: powerLaw(9.3, -0.25),
  coreLossPercent: percent(0.4),
  fluxDensityT: positive.max(2).default(1.13),
  currentDensityAPerMm2: positive.max(10).default(2.5),
});
export type ZigzagRules = z.output<typeof zigzagRulesSchema>;

export const FORM: FormField[] = [
  { key: 'kva', label: phrase('common:ratedPower'), unit: 'kVA', help: phrase('zigzagFields:help') },
  { key: 'resistancePercent', label: phrase('common:resistance'), unit: '%' },
  { key: 'reactancePercent', label: phrase('common:reactance'), unit: '%' },
  { key: 'magnetizingPercent', label: phrase('zigzagFields:magnetizing'), unit: '%' },
  { key: 'coils.inductanceH', label: phrase('zigzagFields:coilInductance'), unit: 'H' },
  { key: 'coils.resistanceOhm', label: phrase('zigzagFields:phaseResistance'), unit: 'Ω' },
  { key: 'coils.innerCoupling', label: phrase('zigzagFields:innerCoupling') },
  { key: 'coils.outerCoupling', label: phrase('zigzagFields:outerCoupling') },
];

const lawFields = (key: string, quantity: Phrase): FormField[] => [
  { key: `zigzag.${key}.percentAt1Kva`, label: say('zigzagFields:at1Kva', { quantity }).text, unit: '%' },
  {
    key: `zigzag.${key}.exponent`,
    label: say('zigzagFields:exponent', { quantity }).text,
    help: phrase('zigzagFields:law'),
  },
];

export const rulesForm = (): { title: Phrase; fields: FormField[] } => ({
  title: phrase('zigzagFields:rules'),
  fields: [
    { key: 'zigzag.sizesKva', label: phrase('zigzagFields:sizes'), unit: 'kVA', isList: true },
    ...lawFields('resistance', phrase('common:resistance')),
    ...lawFields('reactance', phrase('common:reactance')),
    ...lawFields('magnetizing', phrase('zigzagFields:magnetizing')),
    { key: 'zigzag.coreLossPercent', label: phrase('zigzagFields:coreLosses'), unit: '%' },
    { key: 'zigzag.fluxDensityT', label: phrase('zigzagFields:fluxDensity'), unit: 'T' },
    { key: 'zigzag.currentDensityAPerMm2', label: phrase('zigzagFields:currentDensity'), unit: 'A/mm²' },
  ],
});

export const ZIGZAG_PRICES = {
  zigzagFixed: { builtIn: [4000, 45_000], name: phrase('zigzagFields:zigZagEach') },
  zigzagAt1Kva: { builtIn: [1100, 1300], name: phrase('zigzagFields:zigzagAt1KvaName') },
} satisfies Record<string, BookPrice>;
