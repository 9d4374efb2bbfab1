import { z } from 'zod';
import { idSchema, nonNegative, percent, positive, wiresSchema } from '../devices/fields';
import { unitRulesFields } from '../devices/filter';
import { PRICE_ITEMS, type PriceItem } from './price-items';
import { moneySchema as money } from './money-schema';
import { tariffSchema } from './tariff-schema';

const years = (fallback: number) => z.number().int().min(1).max(60).default(fallback);

export const BUILT_IN_CURRENCY = 'BRL';
export const MAX_CATALOGUE_ROWS = 2000;

export const designRulesSchema = z.object({
  /** The search keeps each distortion limit's ratio this far under 1. The verdict is still taken at the limit. */
  marginPercent: z.number().min(0).max(90).default(10),
  /** A tuned branch is detuned, or stays under the order that it serves. */
  tuneBelowOrder: z.boolean().default(true),
  /** The search gives a reactor no higher a q than one of its size has. Otherwise only `search.qRange` limits it. */
  qBySize: z.boolean().default(true),
  capacitorStandard: z.enum(['ieee18', 'iec60831']).default('ieee18'),
  /** `arithmetic` keeps a new bank's Σ|V_h| within its rating; `silva` spends the contingency margins. */
  capacitorRule: z.enum(['arithmetic', 'silva']).default('arithmetic'),
  /** Raises every capacitor's duty, on top of the scenarios' own `voltagePu`. */
  supplyOvervoltagePercent: percent(0),
  capacitorLossWPerKvar: nonNegative.default(0.5),
  /** X/R, at the tuned order, of a high-pass or C-type filter's reactor. It counts in the losses only. */
  dampedReactorQ: positive.default(60),
  /** What reactors, resistors and secondary capacitors are rated above their worst duty. */
  partMarginPercent: percent(10),
  ...unitRulesFields,
});

/** Three-phase, at the project's frequency; the voltage is line to line. */
export const capacitorUnitSchema = z.object({
  id: idSchema,
  ratedVoltageV: positive,
  kvar: z.number().min(0.01).max(1e5),
  price: money,
});

export const activeModuleSchema = z.object({
  id: idSchema,
  maxVoltageV: positive,
  ratingA: z.number().min(0.01).max(1e5),
  wires: wiresSchema,
  price: money,
});

const levelPricesSchema = z
  .object(Object.fromEntries(PRICE_ITEMS.map((item) => [item, money])) as Record<PriceItem, typeof money>)
  .partial();

export const financeSchema = z.object({
  years: years(15),
  discountPercent: percent(10),
  installationPercent: z.number().min(0).max(500).default(15),
  /** A year, of the equipment's price. */
  maintenancePercent: percent(2),
  activeMaintenancePercent: percent(3),
  capacitorLifeYears: years(10),
  activeLifeYears: years(12),
  otherLifeYears: years(25),
});

/** Whatever is left out comes from the built-in book, which is in reais, times `exchangeRate`. */
export const pricesSchema = z.object({
  name: z.string().optional(),
  currency: z
    .string()
    .regex(/^[A-Z]{3}$/)
    .default(BUILT_IN_CURRENCY),
  /** Units of `currency` for one real. */
  exchangeRate: positive.optional(),
  /** Whether the prices are estimates. Where not said, they are if any comes from the built-in book. */
  indicative: z.boolean().optional(),
  /** Up to 1 kV, and above. */
  lowVoltage: levelPricesSchema.optional(),
  mediumVoltage: levelPricesSchema.optional(),
  /** What the new equipment's losses cost where the tariff has no `energyPerKwh`. */
  lossesPerKwh: money.optional(),
  capacitorUnits: z.array(capacitorUnitSchema).max(MAX_CATALOGUE_ROWS).optional(),
  activeModules: z.array(activeModuleSchema).min(1).max(MAX_CATALOGUE_ROWS).optional(),
  finance: financeSchema.prefault({}),
  tariff: tariffSchema.prefault({}),
});

export type DesignRules = z.output<typeof designRulesSchema>;
export type CapacitorUnit = z.output<typeof capacitorUnitSchema>;
export type ActiveModule = z.output<typeof activeModuleSchema>;
export type Finance = z.output<typeof financeSchema>;
export type Prices = z.output<typeof pricesSchema>;
/** `prices` as a project file holds it. */
export type PricesEntry = z.input<typeof pricesSchema>;
