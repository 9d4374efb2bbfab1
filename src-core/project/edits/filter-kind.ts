import { filterSchema, type FilterEntry, type FilterKindName } from '../../devices/filter';
import { passiveFromNameplate } from '../../devices/nameplate';
import { passiveKind } from '../../devices/passive-kinds';
import { zigzagFromCoils } from '../../devices/zigzag';
import { SUPPLY, type ProjectFile } from '../project';

const KNOWN_KEYS = new Set(filterSchema.options.flatMap((schema) => Object.keys(schema.shape)));

function startingValues(kind: FilterKindName, bus: string): Record<string, unknown> {
  if (kind === 'zigzag')
    return { bus, kva: 45, resistancePercent: 1, reactancePercent: 0.3, magnetizingPercent: 3.5 };
  if (kind === 'blocker') return { branch: SUPPLY, reactanceOhm: 0.03, xr: 20 };
  if (kind === 'active') return { bus, ratingA: 100, wires: undefined };
  const { fields, defaultQ } = passiveKind(kind);
  const tuning = { order: 4.7, q: defaultQ, secondOrder: 6.6, firstSharePercent: 60 };
  return {
    bus,
    kvar: 100,
    ...Object.fromEntries(fields.map((field) => [field, tuning[field]])),
    wires: undefined,
    ratedVoltageV: undefined,
    stepsKvar: undefined,
    control: undefined,
  };
}

/** The same filter as another kind, with what the two share. `q` means something else in each kind. */
export function filterAsKind(filter: FilterEntry, kind: FilterKindName, fallbackBus: string): FilterEntry {
  const old: Record<string, unknown> = { ...filter, q: undefined };
  if (filter.kind === 'active') delete old.kvar;
  const values = Object.entries(startingValues(kind, fallbackBus)).map(([key, value]) => [
    key,
    old[key] ?? value,
  ]);
  const kept = Object.entries(filter).filter(
    ([key]) => !KNOWN_KEYS.has(key) || /^(id|name|offIn)$/.test(key),
  );
  return Object.fromEntries([...kept, ['kind', kind], ...values].filter(([, value]) => value !== undefined));
}

const SIZE_KEYS = ['kvar', 'order', 'q', 'resistancePercent', 'reactancePercent', 'magnetizingPercent'];

/**
 * Moves between a filter's size and tuning, and the data of its parts (nameplate or coils). Parts start
 * empty, as they are to be copied from a plate; going back keeps what they amount to.
 */
export function withPartsEntry(filter: FilterEntry, byParts: boolean, file: ProjectFile): object {
  if (filter.kind === 'active' || filter.kind === 'blocker') return filter;
  const partsKey = filter.kind === 'zigzag' ? 'coils' : 'nameplate';
  const rest = Object.entries(filter).filter(([key]) => key !== partsKey && !SIZE_KEYS.includes(key));
  if (byParts) return { ...Object.fromEntries(rest), [partsKey]: {} };
  const voltageV = file.buses.find(({ id }) => id === filter.bus)?.voltageV ?? NaN;
  const size =
    filter.kind === 'zigzag'
      ? filter.coils && zigzagFromCoils(filter.coils, filter.kva, voltageV, file.frequencyHz)
      : filter.nameplate &&
        passiveFromNameplate(
          filter.kind,
          { connection: 'star', ...filter.nameplate },
          voltageV,
          file.frequencyHz,
        );
  const known = Object.entries(size ?? {}).filter(([, value]) => Number.isFinite(value) && value > 0);
  return Object.fromEntries([...rest, ...known]);
}
