import { z } from 'zod';
import { idSchema, nonNegative, percent, positive } from '../devices/fields';
import { fieldsOf, FILTER_KIND_NAMES, filterSchema } from '../devices/filter';
import { designRulesSchema, pricesSchema } from './commercial-schema';
import { measurementsSchema } from './measurement-schema';
import { moneySchema as price, positiveMoneySchema } from './money-schema';
import { proposalSchema } from './proposal-schema';
import { CURE_KINDS, retrofitSchema } from './rectifier-schema';
import {
  busSchema,
  cableSchema,
  loadSchema,
  scenarioSchema,
  spectrumSchema,
  supplySchema,
  transformerSchema,
} from './site-schema';

export const FORMAT = 'sintonia-project';
export const FORMAT_VERSION = 2;

export const STANDARD_IDS = [
  'ieee519-2014',
  'ieee519-2022',
  'prodist8',
  'en50160',
  'iec61000-2-4-class1',
  'iec61000-2-4-class2',
  'iec61000-2-4-class3',
  'iec61000-2-2',
  'iec61000-3-6',
] as const;
export const OBJECTIVES = ['netCost', 'lifetimeCost', 'capitalCost', 'thdV', 'thdI'] as const;

const percentRange = (low: number, high: number) =>
  z.tuple([z.number().gt(-100), z.number().max(1000)]).default([low, high]);

export const optionSchema = z.object({
  id: idSchema,
  name: z.string().optional(),
  /** Marks a design from the search, with its digest as it was found. */
  found: z.string().optional(),
  filters: z.array(filterSchema).default([]),
  remove: z.array(idSchema).default([]),
  /** A choke or a 12-pulse drive: a nonlinear load draws another spectrum. */
  spectrumSwaps: z
    .array(z.object({ load: idSchema, spectrum: spectrumSchema, price, name: z.string().optional() }))
    .default([]),
  retrofits: z.array(retrofitSchema).default([]),
  vectorGroupSwaps: z
    .array(z.object({ transformer: idSchema, vectorGroup: z.string(), price, name: z.string().optional() }))
    .default([]),
});

const limitedOrder = z.number().int().min(2).max(100);

const limitsSchema = z.object({
  standards: z.array(z.enum(STANDARD_IDS)).default([]),
  pcc: idSchema.default('supply'),
  alsoAt: z.array(idSchema).default([]),
  demandCurrentA: positive.optional(),
  /** A utility's own table. A current is in amperes, or in % of the demand current. */
  utility: z
    .object({
      name: z.string().optional(),
      voltage: z.array(z.object({ order: limitedOrder, percent: positive })).default([]),
      current: z
        .array(z.object({ order: limitedOrder, percent: positive.optional(), amps: positive.optional() }))
        .default([]),
    })
    .optional(),
  /** For IEC 61000-3-6: this customer's agreed power, the network's capacity, and what passes down from upstream. */
  emissionShare: z
    .object({
      agreedKva: positive,
      capacityKva: positive,
      transferFactor: z.number().min(0).max(3).default(1),
    })
    .optional(),
  maxThdVPercent: positive.optional(),
  maxTddPercent: positive.optional(),
  maxNeutralA: positive.optional(),
  minPowerFactor: positive.max(1).optional(),
  allowLeading: z.boolean().default(false),
  /** At the PCC, as the utility states it. It sets the row of IEEE 519. */
  shortCircuitA: positive.optional(),
  /** In place of all the above, where a generator feeds the site. Leading kvar is in % of its rating. */
  generator: z
    .object({
      maxThdVPercent: positive.default(10),
      maxLeadingPercent: percent(20),
    })
    .prefault({}),
  rippleControl: z
    .object({
      frequencyHz: z.number().min(75).max(5000),
      minImpedanceFactor: positive.default(0.4),
      maxGain: z.number().gt(1).default(1.5),
    })
    .optional(),
});

const tolerancesSchema = z.object({
  capacitancePercent: percentRange(-5, 5),
  /** Capacitance lost in service. A `Project` has it in the low end of `capacitancePercent`. */
  ageingPercent: z.number().min(0).max(50).default(3),
  inductancePercent: percentRange(-3, 3),
  shortCircuitPercent: percentRange(-20, 20),
  transformerPercent: percentRange(-10, 10),
  frequencyPercent: percentRange(0, 0),
  residuePercent: percent(0.5),
});

const searchSchema = z.object({
  buses: z.array(idSchema).optional(),
  kinds: z
    .array(z.enum(FILTER_KIND_NAMES))
    .default(FILTER_KIND_NAMES.filter((kind) => fieldsOf(kind).includes('bus'))),
  retrofits: z.array(z.enum(CURE_KINDS)).default(['reactor', 'inputFilter']),
  maxBranches: z.number().int().min(0).max(8).default(4),
  kvarStep: positive.optional(),
  maxKvar: nonNegative.optional(),
  qRange: z.tuple([positive, positive]).default([20, 60]),
  objective: z.enum(OBJECTIVES).default('netCost'),
  budget: positiveMoneySchema.optional(),
  mayRemove: z.array(idSchema).default([]),
  seed: z.number().int().default(1),
});

export const projectSchema = z.object({
  format: z.literal(FORMAT),
  version: z.literal(FORMAT_VERSION),
  name: z.string().default(''),
  frequencyHz: positive,
  maxOrder: z.number().int().min(2).max(100).default(50),
  buses: z.array(busSchema).min(1),
  supply: supplySchema,
  transformers: z.array(transformerSchema).default([]),
  cables: z.array(cableSchema).default([]),
  loads: z.array(loadSchema).default([]),
  equipment: z.array(filterSchema).default([]),
  scenarios: z.array(scenarioSchema).default([]),
  options: z.array(optionSchema).default([]),
  /** The option that the consultant proposes, where it is not the one that the program would. */
  chosenOption: idSchema.optional(),
  limits: limitsSchema.prefault({}),
  tolerances: tolerancesSchema.prefault({}),
  search: searchSchema.prefault({}),
  designRules: designRulesSchema.prefault({}),
  prices: pricesSchema.optional(),
  measurements: measurementsSchema.optional(),
  proposal: proposalSchema.optional(),
  /** Marks a result of `--out`, with its digest as it was written. */
  outputDigest: z.string().optional(),
});
