export const DAY_MS = 86_400_000;
export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;

/** A clock reading with no zone. A zone in the text is passed over: people think in the site's own time. */
export interface Stamp {
  /** Midnight of the date, read in each of `DATE_ORDERS`; NaN where that gives no date. */
  dayMs?: number[];
  timeMs?: number;
}

const SERIAL_OF_1970 = 25_569;
/** The first letters of each month in English, Portuguese, Spanish, French and German. */
const MONTHS = [
  'jan|ene',
  'feb|fev',
  'mar|mrz',
  'apr|abr|avr',
  'may|mai',
  'jun|juin',
  'jul|juil',
  'aug|ago|aou',
  'sep|set',
  'oct|out|okt',
  'nov',
  'dec|dez|dic',
].map((starts) => new RegExp(`^(${starts})`));
const TIME =
  /(?:^|[\st_,-]+)(\d{1,2})[:h](\d\d)(?::(\d\d)(?:[.,](\d{1,9})|:(\d{3}))?)?\s*(?:([ap])\.?\s?m\b\.?)?(?:\.(\d{1,9}))?\s*(?:z|(?:utc|gmt)?\s?[+-]\d\d?(?::?\d\d)?|utc|gmt|[a-z]{1,2}[sde]t|brt)?$/;
/** A word before a whole date. */
const WEEKDAY = /^[\p{L}-]+[., ]+(?=\d+[-/.]\d|\d+ \p{L}|\p{L}+\.? \d+,? \d)/u;
const NUMERIC_DATE = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;
const NAMED_DATE =
  /^(?:(\d\d?)[-/. ]+(?:de )?([a-z]{3,10})|([a-z]{3,10})[. ]+(\d\d?))[-/., ]+(?:de )?(\d{4}|\d\d)$/;

export const serialToMs = (days: number): number => Math.round((days - SERIAL_OF_1970) * DAY_MS);

function midnightMs(year: number, month: number, day: number): number {
  const fullYear = year < 100 ? year + (year < 70 ? 2000 : 1900) : year;
  const ms = Date.UTC(fullYear, month - 1, day);
  const real =
    fullYear >= 1970 && fullYear < 2200 && month >= 1 && month <= 12 && new Date(ms).getUTCDate() === day;
  return real ? ms : NaN;
}

const certain = (ms: number): number[] => [ms, ms, ms];

function readDate(text: string): number[] | undefined {
  const numeric = NUMERIC_DATE.exec(text);
  if (numeric) {
    const [first, second, third] = [+numeric[1], +numeric[3], +numeric[4]];
    if (numeric[1].length === 4) return certain(midnightMs(first, second, third));
    if (numeric[1].length > 2 || numeric[4].length % 2 === 1) return undefined;
    const yearFirst = numeric[4].length === 2 ? midnightMs(first, second, third) : NaN;
    return [midnightMs(third, second, first), midnightMs(third, first, second), yearFirst];
  }
  const named = NAMED_DATE.exec(text.normalize('NFD').replace(/\p{M}/gu, ''));
  if (!named) return undefined;
  const month = MONTHS.findIndex((pattern) => pattern.test(named[2] ?? named[3])) + 1;
  return certain(midnightMs(+named[5], month, +(named[1] ?? named[4])));
}

function readTime([, hours, minutes, seconds, fraction, millis, half, lateFraction]: string[]): number {
  if (+minutes > 59 || +seconds > 60 || +hours > (half ? 12 : 24)) return NaN;
  const hour = half ? (+hours % 12) + (half === 'p' ? 12 : 0) : +hours;
  const part = Number(`0.${fraction ?? millis ?? lateFraction ?? 0}`);
  return Math.round((hour * 3600 + +minutes * 60 + +(seconds ?? 0) + part) * 1000);
}

/** Other ways to write a date and a time, and how each becomes the date and then the time with colons. */
const RESPELLINGS: [RegExp, string][] = [
  [/\s/g, ' '],
  // Chinese, Japanese and Korean, which also put the half of the day first.
  [/^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]/, '$1-$2-$3 '],
  [/上午|午前|오전/, ' am '],
  [/下午|午後|오후/, ' pm '],
  [/(?<![a-z])([ap])\.? ?m\.? *(\d\d?:[\d:.,]+)$/, '$2 $1m'],
  [/^ +| +uhr$| +$/g, ''],
  [/^(\d{4})(\d\d)(\d\d)[t_ ](\d\d):?(\d\d):?(\d\d)/, '$1-$2-$3 $4:$5:$6'],
  [/(?<=\d{4} +)(\d\d?)\.(\d\d)\.(\d\d)$/, '$1:$2:$3'],
  [/^(\d\d?:[\d:.,]+(?: ?[ap]m)?) +(\d+[-/.]\d+[-/.]\d+)$/, '$2 $1'],
  [/ (\d\d?:\d\d:\d\d) (\d{4})$/, ' $2 $1'],
  [/ (à|às|as|at|a las?) /, ' '],
];

/** A date, a time of day, or both. */
export function parseStamp(text: string): Stamp | undefined {
  if (text.length < 4 || text.length > 64) return undefined;
  const plain = text.trim().toLowerCase().replace(/^'|'$/g, '');
  return (
    parsePlain(plain) ??
    parsePlain(RESPELLINGS.reduce((spelt, [spelling, usual]) => spelt.replace(spelling, usual), plain))
  );
}

function parsePlain(plain: string): Stamp | undefined {
  const time = TIME.exec(plain);
  const timeMs = time ? readTime(time) : undefined;
  if (Number.isNaN(timeMs)) return undefined;
  if (time?.index === 0) return { timeMs };
  const dayMs = readDate((time ? plain.slice(0, time.index) : plain).replace(WEEKDAY, ''));
  return dayMs?.some((ms) => !Number.isNaN(ms)) ? { dayMs, timeMs } : undefined;
}

/** A number under a date heading: a spreadsheet's count of days, yyyymmdd with or without hhmmss, or Unix seconds or milliseconds. */
export function numericStamp(value: number): Stamp | undefined {
  if (value > 1990e10 && value < 2100e10) return parseStamp(String(value).replace(/^\d{8}/, '$& '));
  let ms: number;
  if (value > 32_000 && value < 73_000) ms = Math.round(serialToMs(value) / 1000) * 1000;
  else if (value > 1990e4 && value < 2100e4)
    ms = midnightMs(Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100);
  else if (value > 6e8 && value < 4e9) ms = Math.round(value * 1000);
  else if (value > 6e11 && value < 4e12) ms = Math.round(value);
  else return undefined;
  const timeMs = ms % DAY_MS;
  return { dayMs: certain(ms - timeMs), timeMs: timeMs || undefined };
}

/** `2024-01-31T10:20:00`, with milliseconds only where there are some. */
export const isoTime = (ms: number): string => new Date(ms).toISOString().replace(/(\.000)?Z$/, '');
