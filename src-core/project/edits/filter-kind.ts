import { fieldsOf, filterSchema, kindOf, type FilterEntry, type FilterKindName } from '../../devices/filter';
import { SUPPLY, type ProjectFile } from '../project';

const KNOWN_KEYS = new Set(filterSchema.options.flatMap((schema) => Object.keys(schema.shape)));

/** The same filter as another kind, with what the two share. `q` means something else in each kind. */
export function filterAsKind(filter: FilterEntry, kind: FilterKindName, fallbackBus: string): FilterEntry {
  const old: Record<string, unknown> = { ...filter, q: undefined };
  // One kind's kvar is its size, and another's a setting.
  if (kindOf(filter).size.key !== 'kvar') delete old.kvar;
  const place = fieldsOf(kind).includes('bus') ? { bus: fallbackBus } : { branch: SUPPLY };
  const values = Object.entries({ ...place, ...kindOf({ kind }).blank }).map(([key, value]) => [
    key,
    old[key] ?? value,
  ]);
  const kept = Object.entries(filter).filter(
    ([key]) => !KNOWN_KEYS.has(key) || /^(id|name|offIn)$/.test(key),
  );
  return Object.fromEntries([...kept, ['kind', kind], ...values].filter(([, value]) => value !== undefined));
}

/**
 * Moves between a filter's size and tuning, and the data of its parts (nameplate or coils). Parts start
 * empty, as they are to be copied from a plate; going back keeps what they amount to.
 */
export function withPartsEntry(filter: FilterEntry, byParts: boolean, file: ProjectFile): object {
  const { parts } = kindOf(filter);
  if (!parts || !('bus' in filter)) return filter;
  const rest = Object.entries(filter).filter(([key]) => key !== parts.key && !parts.fix.includes(key));
  if (byParts) return { ...Object.fromEntries(rest), [parts.key]: {} };
  const voltageV = file.buses.find(({ id }) => id === filter.bus)?.voltageV ?? NaN;
  const size = parts.figures(filter, voltageV, file.frequencyHz);
  const known = Object.entries(size ?? {}).filter(([, value]) => Number.isFinite(value) && value > 0);
  return Object.fromEntries([...rest, ...known]);
}
