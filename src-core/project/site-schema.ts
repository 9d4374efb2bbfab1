import { z } from 'zod';
import { elementFields, idSchema, nonNegative, positive, wiresSchema } from '../devices/fields';
import { rectifierSchema } from './rectifier-schema';

const count = z.number().int().min(1).default(1);
const resistanceExponent = z.number().min(0).max(2);
/** Where a value copied from the library, or made from a measurement, came from. */
const source = z.string().optional();

export const spectrumSchema = z.array(
  z.object({ order: z.number().int().min(1), percent: nonNegative, angleDeg: z.number().optional() }),
);
const currentsSchema = z.array(
  z.object({ order: z.number().int().min(1), amps: nonNegative, angleDeg: z.number().optional() }),
);

export const busSchema = z.object({ id: idSchema, name: z.string().optional(), voltageV: positive });

const supplyFields = {
  bus: idSchema,
  shortCircuitMva: positive,
  xr: positive,
  voltagePu: positive,
  zeroSequenceRatio: positive,
  resistanceExponent,
  unbalance: z.object({ percent: nonNegative, angleDeg: z.number().default(0) }).optional(),
  background: spectrumSchema,
};

export const supplySchema = z.object({
  ...supplyFields,
  voltagePu: positive.default(1),
  zeroSequenceRatio: positive.default(1),
  resistanceExponent: resistanceExponent.default(0.5),
  background: spectrumSchema.default([]),
});

export const transformerSchema = z.object({
  ...elementFields,
  from: idSchema,
  to: idSchema,
  ratingKva: positive,
  impedancePercent: positive,
  xr: positive,
  vectorGroup: z.string(),
  count,
  tapPercent: z.number().gt(-50).lt(50).default(0),
  extraShiftDeg: z.number().default(0),
  zeroSequenceRatio: positive.optional(),
  resistanceExponent: resistanceExponent.default(0.5),
  /** Winding eddy loss over I²R loss at rated load, for harmonic derating. */
  eddyLossPercent: nonNegative.optional(),
  source,
});

export const cableSchema = z.object({
  ...elementFields,
  from: idSchema,
  to: idSchema,
  lengthM: positive,
  rOhmPerKm: nonNegative,
  xOhmPerKm: nonNegative,
  r0OhmPerKm: nonNegative.optional(),
  x0OhmPerKm: nonNegative.optional(),
  cNfPerKm: nonNegative.default(0),
  count,
  resistanceExponent: resistanceExponent.default(0.3),
  ampacityA: positive.optional(),
  neutralAmpacityA: positive.optional(),
  source,
});

export const USUAL_MOTOR_PERCENT = 60;

const loadFields = { ...elementFields, bus: idSchema, wires: wiresSchema, source };
const powerFields = {
  kw: z.number(),
  kvar: z.number().default(0),
  phaseShares: z.tuple([nonNegative, nonNegative, nonNegative]).optional(),
  voltageModel: z.enum(['power', 'impedance']).default('power'),
};

export const loadSchema = z.discriminatedUnion('kind', [
  z.object({
    ...loadFields,
    ...powerFields,
    kind: z.literal('linear'),
    harmonicModel: z.enum(['mixed', 'series', 'parallel', 'machine', 'none']).default('mixed'),
    /** Of a `mixed` load's kW. The rest is resistive. */
    motorPercent: z.number().min(0).max(100).optional(),
    machine: z.object({ ratingKva: positive, reactancePercent: positive, xr: positive }).optional(),
  }),
  z.object({
    ...loadFields,
    ...powerFields,
    kind: z.literal('nonlinear'),
    spectrum: spectrumSchema,
    /** The spectrum is a typical one from the library, not this load's own. */
    typical: z.boolean().optional(),
    rectifier: rectifierSchema.optional(),
  }),
  z.object({
    ...loadFields,
    kind: z.literal('measured'),
    phases: z.object({ a: currentsSchema, b: currentsSchema, c: currentsSchema }),
    rectifier: rectifierSchema.optional(),
  }),
  z.object({ ...loadFields, ...rectifierSchema.shape, kind: z.literal('rectifier'), kw: positive }),
]);

export const scenarioSchema = z.object({
  id: idSchema,
  name: z.string().optional(),
  hoursPerYear: nonNegative.max(8784).optional(),
  loadScale: nonNegative.default(1),
  loadScales: z.record(z.string(), nonNegative).default({}),
  supply: z.object(supplyFields).partial().optional(),
  /** It takes the supply's place. The reactance is the subtransient one. */
  generator: z
    .object({
      bus: idSchema,
      ratingKva: positive,
      reactancePercent: positive.max(100).default(15),
      xr: positive.default(20),
    })
    .optional(),
});
