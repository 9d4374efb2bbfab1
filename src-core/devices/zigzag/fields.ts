import { z } from 'zod';
import { phrasebook, type Phrase } from '../../messages/phrase';
import {
  elementFields,
  idSchema,
  LABELS,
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
  reactancePercent: z.number().nonnegative().optional(),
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

const WORDS = {
  help: {
    en: 'A winding that gives neutral current a short way back, with no capacitors and so no resonance.',
    'pt-BR':
      'Um enrolamento que dá à corrente de neutro um retorno curto, sem capacitores e, portanto, sem ressonância.',
    'pt-PT':
      'Um enrolamento que dá à corrente de neutro um retorno curto, sem condensadores e, portanto, sem ressonância.',
  },
  magnetizing: { en: 'Magnetising current', 'pt-BR': 'Corrente de excitação', 'pt-PT': 'Corrente em vazio' },
  coilInductance: {
    en: 'Inductance of a coil',
    'pt-BR': 'Indutância da bobina',
    'pt-PT': 'Indutância da bobina',
  },
  phaseResistance: {
    en: 'Resistance of a phase',
    'pt-BR': 'Resistência por fase',
    'pt-PT': 'Resistência por fase',
  },
  innerCoupling: {
    en: 'Coupling in a limb',
    'pt-BR': 'Acoplamento na coluna',
    'pt-PT': 'Acoplamento na coluna',
  },
  outerCoupling: { en: 'Between limbs', 'pt-BR': 'Entre colunas', 'pt-PT': 'Entre colunas' },
  rules: { en: 'Zig-zag filters', 'pt-BR': 'Filtros zigue-zague', 'pt-PT': 'Filtros ziguezague' },
  sizes: { en: 'Sizes that are made', 'pt-BR': 'Potências fabricadas', 'pt-PT': 'Potências fabricadas' },
  law: {
    en: 'A new zig-zag’s percentage is its value at 1 kVA times its kVA to this power.',
    'pt-BR':
      'A porcentagem de um zigue-zague novo é o valor a 1 kVA vezes os seus kVA elevados a este expoente.',
    'pt-PT':
      'A percentagem de um ziguezague novo é o valor a 1 kVA vezes os seus kVA elevados a este expoente.',
  },
  coreLosses: { en: 'Core losses', 'pt-BR': 'Perdas no núcleo', 'pt-PT': 'Perdas no ferro' },
  fluxDensity: { en: 'Flux density', 'pt-BR': 'Densidade de fluxo', 'pt-PT': 'Indução magnética' },
  currentDensity: {
    en: 'Current density',
    'pt-BR': 'Densidade de corrente',
    'pt-PT': 'Densidade de corrente',
  },
} satisfies Record<string, Phrase>;

const say = phrasebook({
  at1Kva: { en: '{quantity} at 1 kVA', 'pt-BR': '{quantity} a 1 kVA', 'pt-PT': '{quantity} a 1 kVA' },
  exponent: { en: '{quantity} exponent', 'pt-BR': '{quantity}: expoente', 'pt-PT': '{quantity}: expoente' },
});

export const FORM: FormField[] = [
  { key: 'kva', label: LABELS.ratedPower, unit: 'kVA', help: WORDS.help },
  { key: 'resistancePercent', label: LABELS.resistance, unit: '%' },
  { key: 'reactancePercent', label: LABELS.reactance, unit: '%' },
  { key: 'magnetizingPercent', label: WORDS.magnetizing, unit: '%' },
  { key: 'coils.inductanceH', label: WORDS.coilInductance, unit: 'H' },
  { key: 'coils.resistanceOhm', label: WORDS.phaseResistance, unit: 'Ω' },
  { key: 'coils.innerCoupling', label: WORDS.innerCoupling },
  { key: 'coils.outerCoupling', label: WORDS.outerCoupling },
];

const lawFields = (key: string, quantity: Phrase): FormField[] => [
  { key: `zigzag.${key}.percentAt1Kva`, label: say('at1Kva', { quantity }).text, unit: '%' },
  { key: `zigzag.${key}.exponent`, label: say('exponent', { quantity }).text, help: WORDS.law },
];

export const rulesForm = (): { title: Phrase; fields: FormField[] } => ({
  title: WORDS.rules,
  fields: [
    { key: 'zigzag.sizesKva', label: WORDS.sizes, unit: 'kVA', isList: true },
    ...lawFields('resistance', LABELS.resistance),
    ...lawFields('reactance', LABELS.reactance),
    ...lawFields('magnetizing', WORDS.magnetizing),
    { key: 'zigzag.coreLossPercent', label: WORDS.coreLosses, unit: '%' },
    { key: 'zigzag.fluxDensityT', label: WORDS.fluxDensity, unit: 'T' },
    { key: 'zigzag.currentDensityAPerMm2', label: WORDS.currentDensity, unit: 'A/mm²' },
  ],
});

export const ZIGZAG_PRICES = {
  zigzagFixed: {
    builtIn: [4000, 45_000],
    name: { en: 'Zig-zag, each', 'pt-BR': 'Zigue-zague, cada', 'pt-PT': 'Ziguezague, cada' },
  },
  zigzagAt1Kva: {
    builtIn: [1100, 1300],
    name: {
      en: 'Zig-zag, per kVA^0.75',
      'pt-BR': 'Zigue-zague, por kVA^0,75',
      'pt-PT': 'Ziguezague, por kVA^0,75',
    },
  },
} satisfies Record<string, BookPrice>;
