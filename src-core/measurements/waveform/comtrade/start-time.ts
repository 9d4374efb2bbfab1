import { say } from '../../../messages/phrase';
import type { Inquiry } from '../../inquiry';

const STAMP = /^(\d{1,4})[/.-](\d{1,2})[/.-](\d{1,4}),(\d{1,2}):(\d{1,2}):(\d{1,2})(?:[.,](\d+))?/;
const two = (value: number | string): string => String(value).padStart(2, '0');

/** Month first in 1991 and day first since, unless only the other order makes a date. */
export function readStartTime(
  line: string,
  monthFirst: boolean,
  inquiry: Inquiry,
): { startedAt?: string; nanoseconds: boolean } {
  const match = STAMP.exec(line);
  if (!match) return { nanoseconds: false };
  const [, first, second, third, hour, minute, seconds, fraction = ''] = match;
  const nanoseconds = fraction.length > 6;
  const yearFirst = first.length === 4;
  const [yearText, ...rest] = yearFirst ? [first, second, third] : [third, first, second];
  let [month, day] = (yearFirst || monthFirst ? rest : rest.toReversed()).map(Number);
  const swapped = month > 12;
  if (swapped) [month, day] = [day, month];
  const year = Number(yearText) + (yearText.length > 2 ? 0 : Number(yearText) < 70 ? 2000 : 1900);
  if (month < 1 || month > 12 || day < 1 || day > 31 || Number(hour) > 23) return { nanoseconds };
  const date = `${year}-${two(month)}-${two(day)}`;
  if (swapped) inquiry.note(say('comtrade.dateSwapped', { written: line.split(',')[0], read: date }));
  const time = `${two(hour)}:${two(minute)}:${two(seconds)}${fraction && `.${fraction}`}`;
  return { startedAt: `${date}T${time}`, nanoseconds };
}
