import { z } from 'zod';
import { phrase } from '../messages/phrase';
import { elementFields, idSchema, positive, wiresSchema } from './fields';
import type { DeviceKind } from './kind';
import { ladderGlyph, passiveSchematic } from './ladder-drawing';
import { passiveFromNameplate } from './nameplate';
import { PASSIVE_KIND_NAMES, passiveKind, passiveLadder, type PassiveKindName } from './passive-kinds';

export const passiveSchema = z.object({
  ...elementFields,
  kind: z.enum(PASSIVE_KIND_NAMES),
  bus: idSchema,
  kvar: positive.optional(),
  order: z.number().gt(1).optional(),
  q: positive.optional(),
  secondOrder: z.number().gt(1).optional(),
  firstSharePercent: z.number().gt(0).lt(100).optional(),
  wires: wiresSchema,
  /** Line to line, of the main capacitors. */
  ratedVoltageV: positive.optional(),
  /** In place of `kvar`, `order` and `q`. Values are per element, as connected. */
  nameplate: z
    .object({
      capacitanceUf: positive,
      inductanceMh: positive.optional(),
      resistanceOhm: positive.optional(),
      connection: z.enum(['star', 'delta', 'deltaCapacitors']).default('star'),
    })
    .optional(),
  /** A stepped bank: each step's kvar. They add up to `kvar`. */
  stepsKvar: z.array(positive).min(1).max(16).optional(),
  /** An automatic bank. `at` is the branch that its controller measures; by default, what feeds its bus. */
  control: z
    .object({ targetPowerFactor: z.number().min(0.5).max(1).default(0.97), at: idSchema.optional() })
    .optional(),
  /** The old bank that this one re-equips: its capacitors and switchgear are not bought again. */
  reuses: idSchema.optional(),
  /** In place of `order`, or beside it as a label. */
  detuningPercent: z.number().gt(0).lt(100).optional(),
});

export type PassiveFilter = z.output<typeof passiveSchema> & { kvar: number };

/** A kind of passive filter as a device. All but its ladder is the same for each. */
export function passiveDevice(kind: PassiveKindName): DeviceKind<PassiveFilter> {
  const { name, fields, defaultQ, singleTuned } = passiveKind(kind);
  const tuning = { order: 4.7, q: defaultQ, secondOrder: 6.6, firstSharePercent: 60 };
  return {
    name,
    family: 'passive',
    size: { key: 'kvar', label: phrase('common:reactivePower'), unit: 'kvar' },
    blank: {
      kvar: 100,
      ...Object.fromEntries(fields.map((field) => [field, tuning[field]])),
      wires: undefined,
      ratedVoltageV: undefined,
      stepsKvar: undefined,
      control: undefined,
    },
    parts: {
      key: 'nameplate',
      label: phrase('passive:byNameplate'),
      fix: ['kvar', 'order', 'q', 'detuningPercent'],
      figures({ nameplate, q }: PassiveFilter, voltageV, frequencyHz) {
        const figures = nameplate && passiveFromNameplate(kind, nameplate, voltageV, frequencyHz);
        // A nameplate without a resistance says nothing of q.
        return figures && q && !nameplate.resistanceOhm ? { ...figures, q } : figures;
      },
    },
    // A tuned branch's resistance is its reactor's winding, which leaves a quality factor of tens.
    implausibleOhms: ({ q = Infinity, nameplate }) =>
      singleTuned &&
      q < 1 &&
      !!nameplate?.resistanceOhm && { field: 'resistanceOhm', value: nameplate.resistanceOhm },
    usesNeutral: ({ wires }: PassiveFilter) => wires === 4,
    // Only the circuit's shape matters here, so any values will do.
    glyph: ({ wires }: PassiveFilter) =>
      ladderGlyph(passiveLadder({ ...tuning, kind, kvar: 1 }, 400), wires, 21, 10),
    schematic: passiveSchematic,
  };
}
