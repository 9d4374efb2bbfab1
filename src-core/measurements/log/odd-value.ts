import type { DecimalMark } from '../../text/locale-number';
import { cellNumber, splitUnit } from '../tables/decimal-mark';
import { unitOf } from '../tables/header-text';
import { cellText, type Cell } from '../tables/table';
import { UNIT_FACTORS, type Unit } from './column-meaning';
import type { HeaderMeaning } from './read-header';

const OVERRANGE = /^[-+]?(over\w*|ovr|ovf|ol|o\.l\.?|inf|infinity|∞|>.*|\*+)$/i;
const NO_VALUE = /^([-–—\s.?]*|n\/?[ad]|nan|null|none|#.*)$/i;
const QUADRANT = /^(.*\d) ?(?:(l|i|ind|lag)|c|cap|lead)\.?$/i;
const PREFIXES: Record<string, number> = { k: 1e3, K: 1e3, M: 1e6, m: 1e-3 };

/** What an instrument or a spreadsheet writes where it has no number. */
export const isPlaceholder = (text: string): boolean => NO_VALUE.test(text) || OVERRANGE.test(text);

const plainUnit = (unit: Unit): string => unit.replace(/^[kmM]/, '');

/** A number with a unit, a prefix or a quadrant beside it, a code, or NaN. Undefined where it is none of these. */
export function oddValue(
  cell: Cell | undefined,
  meaning: HeaderMeaning,
  mark: DecimalMark,
): number | undefined {
  const text = cellText(cell);
  if (text.length < 40 && NO_VALUE.test(text)) return NaN;
  if (OVERRANGE.test(text)) return Infinity;
  const known = (value: number): number | undefined => (Number.isNaN(value) ? undefined : value);

  const quadrant = text.length < 40 && /Factor|reactive/.test(meaning.quantity) && QUADRANT.exec(text);
  if (quadrant) {
    const leads = meaning.quantity === 'reactivePower' && !quadrant[2];
    return known((leads ? -1 : 1) * Math.abs(cellNumber(quadrant[1], mark)));
  }
  const prefix = PREFIXES[text.slice(-1)];
  // Under a header in kilowatts, a k may or may not be the same one.
  if (prefix && (!meaning.unit || plainUnit(meaning.unit) === meaning.unit))
    return known(prefix * cellNumber(text.slice(0, -1), mark));

  const { number, unit: unitText } = splitUnit(text);
  const value = cellNumber(number, mark);
  const unit = unitOf(unitText);
  if (Number.isNaN(value) || !unit) return undefined;
  const wanted = (meaning.unit ??= unit);
  return plainUnit(unit) === plainUnit(wanted)
    ? (value * UNIT_FACTORS[unit]) / UNIT_FACTORS[wanted]
    : undefined;
}
