import { z } from 'zod';
import { idSchema } from '../devices/fields';

export const LOG_PHASES = ['a', 'b', 'c', 'ab', 'bc', 'ca', 'n', 'total'] as const;
export const DROP_REASONS = [
  'noTime',
  'incomplete',
  'duplicate',
  'flagged',
  'overrange',
  'noValue',
  'interruption',
  'outsidePeriod',
] as const;

/** What a kept log holds, each in one unit. Distortion in percent is over the fundamental. */
const SERIES_KINDS = [
  'voltageV',
  'currentA',
  'fundamentalV',
  'harmonicVoltagePercent',
  'thdVPercent',
  /** Order 1 included. */
  'harmonicCurrentA',
  /** Only where the log has no current to turn it into amperes. */
  'harmonicCurrentPercent',
  'thdIPercent',
  /** Root sum of squares of the orders from 2 up. */
  'distortionCurrentA',
  'kw',
  'kvar',
  'displacementPowerFactor',
  /** Given by the capacitor bank, from a meter of its own. */
  'bankKvar',
  /** How many of the bank's steps were in. A fraction where they changed within the row. */
  'bankSteps',
] as const;

const seriesSchema = z.object({
  kind: z.enum(SERIES_KINDS),
  phase: z.enum(LOG_PHASES),
  order: z.number().int().min(1).max(100).optional(),
  /** Row i holds `low` + `step`·n, n being the i-th number packed in `data`. */
  low: z.number(),
  step: z.number().nonnegative(),
  data: z.string(),
  /** The worst day's 99th percentile of 3-second values, where the analyser logged that fast. */
  dailyP99: z.number().optional(),
});

const logSchema = z.object({
  id: idSchema,
  name: z.string().optional(),
  /** Where the voltage was measured. */
  bus: idSchema,
  /** The branch into `bus` that the clamps were on. None: a feeder that the project does not draw. */
  branch: idSchema.optional(),
  /** The option that had been built when it was taken. Such a log is for commissioning, and makes no loads. */
  after: idSchema.optional(),
  /** With `after`: the filter whose own current the clamps were on. */
  filter: idSchema.optional(),
  /** Filters and banks of `equipment` behind the clamps that were switched on. */
  banksOn: z.array(idSchema).default([]),
  /** The analyser's own clock, with no zone. */
  start: z.iso.datetime({ local: true }),
  intervalS: z.number().positive(),
  rows: z.number().int().min(1).max(200_000),
  /** Packed like a series: the milliseconds from each row's predecessor. */
  times: z.string(),
  series: z.array(seriesSchema).max(2000),
  rowsRead: z.number().int().nonnegative(),
  rowsUsed: z.number().int().nonnegative(),
  dropped: z
    .array(z.object({ reason: z.enum(DROP_REASONS), count: z.number().int(), examples: z.array(z.string()) }))
    .default([]),
  /** The loads made from this log, which a replay replaces row by row. */
  loads: z.array(idSchema).default([]),
  /** Loads of the project that the log holds too, and that are taken out of its own. */
  subtracts: z.array(idSchema).optional(),
  /** The log whose clamps this one's current also passed, where the diagram does not show it. `false`: none did. */
  within: z.union([idSchema, z.literal(false)]).optional(),
  /** Whether the supply's background, and the demand current, are taken from this log. */
  setsBackground: z.boolean().optional(),
  setsDemand: z.boolean().optional(),
  /** The load that stands for triplen voltage which the logged currents do not explain. */
  triplenLoad: idSchema.optional(),
  /** Where those loads stand, if not at `bus`. */
  loadBus: idSchema.optional(),
  /** Lagging, for a log with neither power nor power factor. */
  assumedPowerFactor: z.number().gt(0).max(1).optional(),
  /** The share of the logged power that was taken as linear load, which damps resonances. */
  linearPercent: z.number().min(0).max(100).optional(),
});

export const measurementsSchema = z.object({ logs: z.array(logSchema).default([]) });

export type KeptLog = z.output<typeof logSchema>;
export type KeptSeries = z.output<typeof seriesSchema>;
export type SeriesKind = KeptSeries['kind'];
export type LogPhase = (typeof LOG_PHASES)[number];
export type DropReason = (typeof DROP_REASONS)[number];
export type DroppedRows = KeptLog['dropped'][number];
