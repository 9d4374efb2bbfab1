import { z } from 'zod';
import { idSchema, positive } from '../devices/fields';

/** A reactance or resistance at the fundamental, on the base V²/`ratedKw`. */
const percent = z.number().min(0).max(100);

const inputFilterSchema = z.object({
  reactorPercent: percent.min(0.1),
  kvarPercent: z.number().min(1).max(200),
  order: z.number().gt(1).max(50),
  q: z.number().min(1).max(1000),
  /** A contactor takes the tuned branch out while the rectifier draws less than this share of its rating. */
  dropBelowPercent: percent.optional(),
  /** Of a new filter's capacitors. Left out, one is chosen. */
  ratedVoltageV: positive.optional(),
});

/** What a cure at the load can change. */
const curableFields = {
  /** The total, wiring included. Nothing else limits a bridge's pulses on a stiff bus, so it is never 0. */
  acReactorPercent: percent.min(0.01),
  dcChokePercent: percent,
  pulses: z.literal([6, 12, 18]),
  inputFilter: inputFilterSchema,
};

/** A rectifier's circuit. What is left out is a default in a rectifier, and is fitted in a measured load. */
export const rectifierSchema = z
  .object({
    ...curableFields,
    kw: positive,
    ratedKw: positive,
    count: z.number().int().min(1),
    phaseCount: z.literal([1, 3]),
    acResistancePercent: percent,
    dcLinkMs: z.number().min(0.01).max(1000),
  })
  .partial();

export const RECTIFIER_DEFAULTS = {
  count: 1,
  phaseCount: 3,
  pulses: 6,
  acReactorPercent: 0.5,
  acResistancePercent: 0.3,
  dcChokePercent: 0,
  dcLinkMs: 10,
} as const;

export const retrofitSchema = z
  .object({ ...curableFields, activeFrontEnd: z.boolean() })
  .partial()
  .extend({ load: idSchema });

/** What the search may do at a rectifier. The last three are for drives that are not yet bought. */
export const CURE_KINDS = ['reactor', 'inputFilter', 'choke', 'multiPulse', 'activeFrontEnd'] as const;
export type CureKind = (typeof CURE_KINDS)[number];
