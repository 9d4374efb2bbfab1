import { isBranch, valueAt } from '../../src-core/project/paths';

export { setValueAt, startsWith, valueAt, type Path } from '../../src-core/project/paths';

/** A plain copy of `next` that reuses each part of `previous` that has not changed, so history stays small. */
export function shareUnchanged<Value>(previous: unknown, next: Value): Value {
  if (!isBranch(next)) return next;
  const entries = Object.entries(next)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, shareUnchanged(valueAt(previous, [key]), value)] as const);
  const unchanged =
    isBranch(previous) &&
    Array.isArray(previous) === Array.isArray(next) &&
    Object.keys(previous).length === entries.length &&
    entries.every(([key, value]) => previous[key] === value);
  if (unchanged) return previous as Value;
  if (!Array.isArray(next)) return Object.fromEntries(entries) as Value;
  // A gap in a list is saved as null.
  const list = new Array<unknown>(next.length).fill(null);
  for (const [key, value] of entries) list[+key] = value;
  return list as Value;
}
