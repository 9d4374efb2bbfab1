import { parseLocaleNumber, type DecimalMark } from '../../src-core/text/locale-number';
import type { Language } from '../../src-core/messages/phrase';

export type TypedNumber =
  | { kind: 'number'; value: number }
  | { kind: 'empty' }
  | { kind: 'invalid' }
  /** Such as "1.500" in Portuguese: a thousand times apart, so the user must say which. */
  | { kind: 'ambiguous'; whole: number; fraction: number };

export const decimalMark = (language: Language): DecimalMark =>
  (0.5).toLocaleString(language).includes(',') ? ',' : '.';

/** Takes a decimal comma or point in any language, and digit groups where they cannot be mistaken. */
export function readTypedNumber(text: string, language: Language): TypedNumber {
  if (text.trim() === '') return { kind: 'empty' };
  const mark = decimalMark(language);
  const local = parseLocaleNumber(text, mark);
  const foreign = parseLocaleNumber(text, mark === '.' ? ',' : '.');
  if (Math.abs(local) > Math.abs(foreign)) return { kind: 'ambiguous', whole: local, fraction: foreign };
  const value = Number.isNaN(local) ? foreign : local;
  return Number.isNaN(value) ? { kind: 'invalid' } : { kind: 'number', value };
}

const PREFIXES: Record<string, number> = { '': 1, k: 1e3, K: 1e3, M: 1e6 };
const ELECTRICAL_UNIT = /^([kKM]?)([vV][aA][rR]?|[vVwWaA])$/;

const FOOT_M = 0.3048;
/** By the unit wanted. Horsepower is taken at its face value. */
const OTHER_UNITS = new Map<string, ReadonlyMap<string, number>>(
  Object.entries({
    kW: { hp: 0.7457, cv: 0.7355 },
    m: { km: 1000, ft: FOOT_M },
    'Ω/km': { 'ω/kft': 1 / FOOT_M, 'ω/1000 ft': 1 / FOOT_M, 'ω/m': 1000 },
  }).map(([unit, others]) => [unit, new Map(Object.entries(others))]),
);

/** What one `typed` is in `unit`, where both measure the same thing. */
export function unitRatio(typed: string, unit: string): number | undefined {
  if (typed === unit) return 1;
  const other = OTHER_UNITS.get(unit)?.get(typed.toLowerCase());
  if (other) return other;
  const [from, to] = [typed, unit].map((text) => ELECTRICAL_UNIT.exec(text));
  if (!from || !to || from[2].toLowerCase() !== to[2].toLowerCase()) return undefined;
  return PREFIXES[from[1]] / PREFIXES[to[1]];
}

/** A number in `unit`. It may be followed by that unit or a multiple of it, as in "13.8 kV" for volts. */
export function readTypedQuantity(text: string, unit: string, language: Language): TypedNumber {
  const [, figure = text, typedUnit = unit] = /^(.*\d)\s*([^\d\s.,]+)$/.exec(text.trim()) ?? [];
  const ratio = unitRatio(typedUnit, unit);
  if (ratio === undefined) return { kind: 'invalid' };
  const inUnit = (value: number): number => +(value * ratio).toPrecision(15);
  const typed = readTypedNumber(figure, language);
  if (typed.kind === 'ambiguous')
    return { ...typed, whole: inUnit(typed.whole), fraction: inUnit(typed.fraction) };
  return typed.kind === 'number' ? { ...typed, value: inUnit(typed.value) } : typed;
}

/** As it would be typed: the local decimal mark and no digit groups. */
export function writeTypedNumber(value: number, language: Language, digits = 8): string {
  const rounded = Number.isInteger(value) ? value : +value.toPrecision(digits);
  return String(rounded).replace('.', decimalMark(language));
}
