import { z } from 'zod';
import { idSchema, nonNegative, positive } from '../devices/fields';
import { moneySchema as money } from './money-schema';

const powerFactor = positive.max(1);
const hour = z.number().min(0).max(24);

const TARIFF_DAYS = ['all', 'weekdays', 'saturday', 'sunday'] as const;

/** No price here has a default: a saving is counted only from what the user gives. */
export const tariffSchema = z.object({
  name: z.string().optional(),
  /** When its rules and prices were in force. */
  date: z.iso.date().optional(),
  energyPerKwh: money.optional(),
  /** The branch where the meter is. */
  meterAt: idSchema.optional(),
  /** On the clock. One that ends before it starts holds both ends of those days. */
  offPeak: z
    .array(z.object({ days: z.enum(TARIFF_DAYS).default('all'), fromHour: hour, toHour: hour }))
    .max(20)
    .optional(),
  /** By scenario id: how much of it is off-peak. Where not given, as much as of the week. */
  nightSharePercent: z.record(z.string(), z.number().min(0).max(100)).default({}),
  /** Brazil's excess reactive energy (VR_ERE) and demand (VR_DRE, monthly) rates. */
  excessReactivePerKwh: money.optional(),
  excessDemandPerKw: money.optional(),
  referencePowerFactor: powerFactor.default(0.92),
  /** A plain tariff on the inductive kvarh above `freeKvarhPerKwh`. */
  perKvarh: money.optional(),
  freeKvarhPerKwh: nonNegative.default(0),
  /** Inductive kvarh outside the off-peak hours, by tan φ. The last has no end. */
  tiers: z
    .array(z.object({ fromTangent: nonNegative, toTangent: nonNegative.optional(), perKvarh: money }))
    .max(20)
    .optional(),
  /** `slices`: each tier prices the kvarh that lie in it. `excess`: the tier reached prices all above the first one's start. */
  tiersPrice: z.enum(['slices', 'excess']).default('slices'),
  /** What the tiers' tan φ is taken over. */
  tiersOver: z.enum(['hour', 'day', 'month']).default('month'),
  /** Capacitive kvarh in the off-peak hours, above an allowance. */
  capacitivePerKvarh: money.optional(),
  freeCapacitiveKvarhPerKwh: nonNegative.default(0),
  /** Monthly, of the largest demand. That in kW is multiplied by `demandPowerFactor` over any lower power factor. */
  demandPerKva: money.optional(),
  demandPerKw: money.optional(),
  demandPowerFactor: powerFactor.default(0.9),
  downtimeCostPerHour: money.optional(),
  downtimeHoursAvoidedPerYear: nonNegative.max(8784).optional(),
});

export type Tariff = z.output<typeof tariffSchema>;
export type TariffEntry = z.input<typeof tariffSchema>;
export type OffPeak = NonNullable<Tariff['offPeak']>[number];

const DAYS: Record<OffPeak['days'], number[]> = {
  all: [0, 1, 2, 3, 4, 5, 6],
  weekdays: [0, 1, 2, 3, 4],
  saturday: [5],
  sunday: [6],
};

/** In hours from Monday's midnight. */
export function weekHours({ days, fromHour, toHour }: OffPeak): [from: number, to: number][] {
  const parts =
    fromHour <= toHour
      ? [[fromHour, toHour]]
      : [
          [0, toHour],
          [fromHour, 24],
        ];
  return DAYS[days].flatMap((day) =>
    parts.map(([from, to]): [number, number] => [24 * day + from, 24 * day + to]),
  );
}
