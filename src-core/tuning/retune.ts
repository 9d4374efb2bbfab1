import { zigzagImpedance } from '../equipment/zigzag';
import type { FilterEntry } from '../devices/filter';
import { passiveKind, type Tuning } from '../devices/passive-kinds';
import type { DesignRules } from '../project/commercial-schema';

/** A figure of a filter that can be varied smoothly. */
export type Dial = keyof Tuning | 'kvar' | 'kva' | 'reactanceOhm' | 'ratingA';

/** None for a filter given by its nameplate: its parts fix all of them. */
export function dialsOf(filter: FilterEntry): Dial[] {
  if (filter.kind === 'zigzag') return ['kva'];
  if (filter.kind === 'blocker') return ['reactanceOhm'];
  if (filter.kind === 'active') return ['ratingA', 'kvar'];
  if (filter.nameplate) return [];
  const { fields } = passiveKind(filter.kind);
  return [...fields.filter((field) => field !== 'q'), 'kvar', ...fields.filter((field) => field === 'q')];
}

export const dialValue = (filter: FilterEntry, dial: Dial): number | undefined =>
  (filter as Partial<Record<Dial, number>>)[dial];

/** Sets one figure, and with it those that follow from it. */
export function retuned(filter: FilterEntry, dial: Dial, value: number, rules: DesignRules): FilterEntry {
  const changed = { ...filter, [dial]: value };
  if (filter.kind === 'zigzag') {
    // An impedance that the user typed is theirs to change.
    const byRule = Object.entries(zigzagImpedance(rules.zigzag, filter.kva));
    const followsRule = byRule.every(([field, percent]) => filter[field as keyof typeof filter] === percent);
    return followsRule ? { ...changed, ...zigzagImpedance(rules.zigzag, value) } : changed;
  }
  if (dial !== 'kvar' || !('stepsKvar' in filter) || !filter.stepsKvar) return changed;
  const totalKvar = filter.stepsKvar.reduce((sum, kvar) => sum + kvar, 0);
  const stepsKvar = filter.stepsKvar.map((kvar) => Number(((kvar * value) / totalKvar).toPrecision(10)));
  return { ...filter, kvar: value, stepsKvar };
}
