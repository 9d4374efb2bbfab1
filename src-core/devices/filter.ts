import { z } from 'zod';
import type { Phrase } from '../messages/phrase';
import { PASSIVE_KINDS, PASSIVE_KIND_NAMES, type PassiveKindName } from './passive-kinds';

export const idSchema = z.string().min(1).max(200);
export const wiresSchema = z.literal([3, 4]).default(3);
/** What every switchable element has. `name` is for people; `id` is what other elements refer to. */
export const elementFields = {
  id: idSchema,
  name: z.string().optional(),
  offIn: z.array(idSchema).default([]),
};

const positive = z.number().positive();

const passiveSchema = z.object({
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
  /** In place of `order`, or beside it as a label. */
  detuningPercent: z.number().gt(0).lt(100).optional(),
});

const zigzagSchema = z.object({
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

const blockerSchema = z.object({
  ...elementFields,
  kind: z.literal('blocker'),
  branch: idSchema,
  reactanceOhm: positive,
  xr: positive,
});

const activeSchema = z.object({
  ...elementFields,
  kind: z.literal('active'),
  bus: idSchema,
  ratingA: positive,
  wires: wiresSchema,
  cancelPercent: z.number().min(0).max(100).default(95),
  orders: z.array(z.number().int().min(2)).optional(),
  kvar: z.number().default(0),
  kvarIn: z.record(z.string(), z.number()).default({}),
});

export const filterSchema = z.discriminatedUnion('kind', [
  passiveSchema,
  zigzagSchema,
  blockerSchema,
  activeSchema,
]);

/** A filter as a project file holds it. */
export type FilterEntry = z.input<typeof filterSchema>;
export type ParsedFilter = z.output<typeof filterSchema>;

export type PassiveFilter = z.output<typeof passiveSchema> & { kvar: number };
export type ZigzagFilter = z.output<typeof zigzagSchema> & {
  resistancePercent: number;
  reactancePercent: number;
  magnetizingPercent: number;
};
export type Blocker = z.output<typeof blockerSchema>;
export type ActiveFilter = z.output<typeof activeSchema>;
/** A filter with its defaults filled in, and its nameplate or coil data converted. */
export type Filter = PassiveFilter | ZigzagFilter | Blocker | ActiveFilter;
export type FilterKindName = Filter['kind'];

export const FILTER_KIND_NAMES = [...PASSIVE_KIND_NAMES, 'zigzag', 'blocker', 'active'] as const;

export const isPassiveKind = (kind: string): kind is PassiveKindName => Object.hasOwn(PASSIVE_KINDS, kind);
export const isPassive = (filter: Filter): filter is PassiveFilter => isPassiveKind(filter.kind);

const OTHER_KIND_NAMES: Record<Exclude<FilterKindName, PassiveKindName>, Phrase> = {
  zigzag: { en: 'Zig-zag filter', 'pt-BR': 'Filtro zigue-zague', 'pt-PT': 'Filtro ziguezague' },
  blocker: {
    en: 'Zero-sequence blocker',
    'pt-BR': 'Bloqueador de sequência zero',
    'pt-PT': 'Bloqueador homopolar',
  },
  active: { en: 'Active filter', 'pt-BR': 'Filtro ativo', 'pt-PT': 'Filtro ativo' },
};

export const filterKindName = (kind: FilterKindName): Phrase =>
  isPassiveKind(kind) ? PASSIVE_KINDS[kind].name : OTHER_KIND_NAMES[kind];

export const FAMILIES = ['passive', 'hybrid', 'active'] as const;
export type Family = (typeof FAMILIES)[number];

export const FAMILY_NAMES: Record<Family, Phrase> = {
  passive: { en: 'Passive', 'pt-BR': 'Passivo', 'pt-PT': 'Passivo' },
  hybrid: { en: 'Hybrid', 'pt-BR': 'Híbrido', 'pt-PT': 'Híbrido' },
  active: { en: 'Active', 'pt-BR': 'Ativo', 'pt-PT': 'Ativo' },
};

/** The family of a set of new filters; none for an empty set. A blocker is a reactor, so passive. */
export function familyOf(filters: readonly { kind: FilterKindName }[]): Family | null {
  if (filters.length === 0) return null;
  if (filters.some((filter) => filter.kind === 'zigzag')) return 'hybrid';
  const activeCount = filters.filter((filter) => filter.kind === 'active').length;
  if (activeCount === 0) return 'passive';
  return activeCount === filters.length ? 'active' : 'hybrid';
}
