import { orderOfDetuning } from '../devices/detuning';
import { fieldsOf, isPassiveEntry, isPassiveKind, kindOf, sizeOf, type FilterEntry } from '../devices/filter';
import { passiveKind } from '../devices/passive-kinds';
import { kilovoltAmperes } from '../devices/quantities';
import { unitFields } from '../devices/units';
import type { DesignRules } from '../project/commercial-schema';

/** A figure of a filter that can be varied smoothly. */
export type Dial = string;

/** None for a filter given by its nameplate: its parts fix all of them. */
export function dialsOf(filter: FilterEntry): Dial[] {
  const { size } = kindOf(filter);
  if (!isPassiveEntry(filter))
    return [...new Set([size.key, ...fieldsOf(filter.kind).filter((key) => key === 'kvar')])];
  if (filter.nameplate) return [];
  const { fields } = passiveKind(filter.kind);
  const tunings = filter.detuningPercent ? ['detuningPercent'] : fields.filter((field) => field !== 'q');
  return [...tunings, size.key, ...fields.filter((field) => field === 'q')];
}

export const dialValue = (filter: FilterEntry, dial: Dial): number | undefined =>
  (filter as Record<Dial, unknown>)[dial] as number | undefined;

/** Of an active unit's rating, what a slider may give to reactive power. */
const REACTIVE_SHARE = 0.85;

export const mostActiveKvar = (ratingA: number, busVoltageV: number): number =>
  Math.max(1, Math.floor(REACTIVE_SHARE * kilovoltAmperes(ratingA, busVoltageV))) || 1;

/** Sets one figure, and with it those that follow from it. */
export function retuned(filter: FilterEntry, dial: Dial, value: number, rules: DesignRules): FilterEntry {
  const changed = { ...filter, [dial]: value };
  if (dial === 'detuningPercent' && 'order' in changed)
    changed.order = Number(orderOfDetuning(value).toFixed(2));
  if (!isPassiveKind(filter.kind) && dial === kindOf(filter).size.key) {
    // An impedance that the user typed is theirs to change.
    const { kind } = filter;
    const byRule = Object.entries(unitFields(kind, sizeOf(filter) ?? 0, rules));
    if (byRule.every(([field, figure]) => dialValue(filter, field) === figure))
      Object.assign(changed, unitFields(kind, value, rules));
  }
  if (dial !== 'kvar' || !('stepsKvar' in filter) || !filter.stepsKvar) return changed;
  const totalKvar = filter.stepsKvar.reduce((sum, kvar) => sum + kvar, 0);
  const stepsKvar = filter.stepsKvar.map((kvar) => Number(((kvar * value) / totalKvar).toPrecision(10)));
  return { ...filter, kvar: value, stepsKvar };
}
