import { z } from 'zod';
import type { Phrase } from '../messages/phrase';
import { active, type ActiveDuty } from './active/active';
import { ACTIVE_PRICES, activeRulesSchema, activeSchema, type ActiveFilter } from './active/fields';
import { blocker, blockerSchema, type Blocker, type BlockerDuty } from './blocker/blocker';
import type { DeviceKind, DutyBase, UnitKind } from './kind';
import { passiveDevice, passiveSchema, type PassiveFilter } from './passive';
import { PASSIVE_KIND_NAMES, PASSIVE_KINDS, passiveKind, type PassiveKindName } from './passive-kinds';
import {
  shuntReactor,
  shuntReactorSchema,
  type ShuntReactor,
  type ShuntReactorDuty,
} from './shunt-reactor/shunt-reactor';
import { ZIGZAG_PRICES, zigzagRulesSchema, zigzagSchema, type ZigzagFilter } from './zigzag/fields';
import { zigzag, type ZigzagDuty } from './zigzag/zigzag';

export type { ActiveFilter, PassiveFilter };

// The register of kinds. A new one is its own folder and these lines.
const UNIT_KINDS: Record<Unit['kind'], UnitKind> = { shuntReactor, zigzag, blocker, active };
export const filterSchema = z.discriminatedUnion('kind', [
  passiveSchema,
  shuntReactorSchema,
  zigzagSchema,
  blockerSchema,
  activeSchema,
]);
export const unitRulesFields = {
  zigzag: zigzagRulesSchema.prefault({}),
  active: activeRulesSchema.prefault({}),
};
export const UNIT_PRICES = { ...ZIGZAG_PRICES, ...ACTIVE_PRICES };
export type Unit = ShuntReactor | ZigzagFilter | Blocker | ActiveFilter;
export type UnitDuty = DutyBase & (ShuntReactorDuty | ZigzagDuty | BlockerDuty | ActiveDuty);

/** A filter as a project file holds it. */
export type FilterEntry = z.input<typeof filterSchema>;
export type ParsedFilter = z.output<typeof filterSchema>;
/** A filter with its defaults filled in, and the data of its parts converted. */
export type Filter = PassiveFilter | Unit;
export type FilterKindName = Filter['kind'];

export const UNIT_KIND_NAMES = Object.keys(UNIT_KINDS) as Unit['kind'][];
export const FILTER_KIND_NAMES = [...PASSIVE_KIND_NAMES, ...UNIT_KIND_NAMES] as const;

export const isPassiveKind = (kind: string): kind is PassiveKindName => Object.hasOwn(PASSIVE_KINDS, kind);
export const isPassiveEntry = (entry: FilterEntry): entry is z.input<typeof passiveSchema> =>
  isPassiveKind(entry.kind);
export const isActiveEntry = (entry: FilterEntry): entry is z.input<typeof activeSchema> =>
  entry.kind === activeSchema.shape.kind.value;
export const unitKind = ({ kind }: Pick<Unit, 'kind'>): UnitKind => UNIT_KINDS[kind];

/** Capacitors with nothing in series. */
export const isPlainBank = ({ kind }: { kind: string }): boolean =>
  isPassiveKind(kind) && passiveKind(kind).fields.length === 0;
export const isSingleTuned = ({ kind }: { kind: string }): boolean =>
  isPassiveKind(kind) && passiveKind(kind).singleTuned === true;

export const isDoubleTuned = ({ kind }: { kind: string }): boolean =>
  isPassiveKind(kind) && passiveKind(kind).fields.includes('secondOrder');

const KINDS = new Map<string, DeviceKind>(
  FILTER_KIND_NAMES.map((kind) => [kind, isPassiveKind(kind) ? passiveDevice(kind) : UNIT_KINDS[kind]]),
);
export const isKnownKind = (kind: unknown): kind is FilterKindName => KINDS.has(kind as string);
export const kindOf = ({ kind }: Pick<Filter, 'kind'>): DeviceKind => KINDS.get(kind) as DeviceKind;
export const filterKindName = (kind: FilterKindName): Phrase => kindOf({ kind }).name;

/** The fields that a kind's schema has. */
export const fieldsOf = (kind: FilterKindName): string[] =>
  Object.keys(filterSchema.options.find(({ shape }) => shape.kind.safeParse(kind).success)?.shape ?? {});

/** In the unit of its kind's `size`. A half-built entry has none yet. */
export function sizeOf(filter: Filter): number;
export function sizeOf(filter: FilterEntry): number | undefined;
export function sizeOf(filter: FilterEntry): number | undefined {
  return (filter as Record<string, unknown>)[kindOf(filter).size.key] as number | undefined;
}

// The solvers know four circuits, and no kinds.
/** In a branch's neutral. */
export type SeriesUnit = Extract<Unit, { branch: string }>;
/** Across a bus: R + jhX in each sequence, with no tolerance. */
export type Winding = Exclude<Unit, SeriesUnit | ActiveFilter>;

export const isPassive = (filter: Filter): filter is PassiveFilter => isPassiveKind(filter.kind);
export const isUnit = (filter: Filter): filter is Unit => !isPassive(filter);
export const isActive = (filter: Filter): filter is ActiveFilter =>
  isUnit(filter) && !unitKind(filter).impedanceOhm;
export const isInSeries = (filter: Filter): filter is SeriesUnit => 'branch' in filter;
export const isWinding = (filter: Filter): filter is Winding =>
  isUnit(filter) && !isActive(filter) && !isInSeries(filter);

export const FAMILIES = ['passive', 'hybrid', 'active'] as const;
export type Family = (typeof FAMILIES)[number];

/**
 * The family of a set of new filters and cures at the load; none for an empty set. An active front end is active.
 * Other cures are passive, but do not turn an active design into a hybrid.
 */
export function familyOf(
  filters: readonly Pick<Filter, 'kind'>[],
  retrofits: readonly { activeFrontEnd?: boolean }[] = [],
): Family | null {
  const families = new Set(filters.map((filter) => kindOf(filter).family));
  if (retrofits.some(({ activeFrontEnd }) => activeFrontEnd)) families.add('active');
  const [first = retrofits.length > 0 ? 'passive' : null, ...others] = families;
  return others.length > 0 ? 'hybrid' : first;
}
