import { InputError } from '../../../messages/input-error';
import { say, type Message } from '../../../messages/phrase';
import type { Inquiry } from '../../inquiry';
import { checkSize, type ComtradeSource } from '../recording';
import { readStartTime } from './start-time';

export interface AnalogDefinition {
  name: string;
  phase: string;
  unit: string;
  /** value = gain·raw + offset */
  gain: number;
  offset: number;
  skewS: number;
  /** The largest raw value declared. */
  maxRaw: number;
  /** From the values to primary ones. Undefined where the file does not say. */
  primaryRatio?: number;
}

export interface Configuration {
  source: ComtradeSource;
  analogs: AnalogDefinition[];
  nominalHz: number;
  /** A rate of 0 means that the timestamps must be used. */
  rates: { rateHz: number; lastSample: number }[];
  secondsPerTick: number;
}

interface Line {
  number: number;
  /** Trimmed, without the empty ones that a spreadsheet pads a line with. */
  fields: string[];
}

const DATA_TYPES = ['ASCII', 'BINARY', 'BINARY32', 'FLOAT32'] as const;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** NaN unless it is a plain finite decimal number. */
export function fieldNumber(field: string | undefined): number {
  const value = field !== undefined && field.length < 64 && NUMBER.test(field) ? Number(field) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

export function badLine(file: string, line: number, fields: string[], expected: Message): InputError {
  const text = fields
    .join(',')
    .slice(0, 80)
    .replace(/\p{Cc}/gu, '·');
  return new InputError(say('comtrade.badLine', { file, line: String(line), expected, text }));
}

export function withoutPadding(fields: string[]): string[] {
  return fields.slice(0, fields.findLastIndex((field) => field !== '') + 1);
}

function splitLines(text: string, firstLine: number): Line[] {
  return text.split(/\r\r\n|\r\n|\r|\n/).flatMap((written, at) => {
    const line = written.replace(/\p{Cc}/gu, ' ').trim();
    const fields = line.split(',').map((field) =>
      field
        .trim()
        .replace(/^"(.*)"$/, '$1')
        .trim(),
    );
    return line === '' ? [] : [{ number: firstLine + at, fields: withoutPadding(fields) }];
  });
}

function revisionOf(written: string, inquiry: Inquiry): ComtradeSource['revision'] {
  const year = Number(written);
  const revision = written === '' || year < 1997 ? 1991 : year >= 2013 ? 2013 : 1999;
  // IEC 60255-24:2001 is the revision of 1999 under another name.
  if (written !== '' && year !== revision && year !== 2001)
    inquiry.note(say('comtrade.oddRevision', { written, revision: String(revision) }));
  return revision;
}

/** Undefined unless every field is in its place: a stray comma would shift the gain. */
function readAnalog(fields: string[]): AnalogDefinition | undefined {
  const [, name, phase, , unit] = fields;
  const [gain, offset, skewUs, minRaw, maxRaw, primary, secondary] = Array.from({ length: 7 }, (_, at) =>
    fieldNumber(fields[5 + at]),
  );
  const side = fields[12]?.toUpperCase();
  const shaped =
    fields.length <= 10
      ? !(minRaw > maxRaw)
      : fields.length === 12
        ? minRaw < maxRaw && primary >= 0 && secondary >= 0
        : fields.length === 13 && /^[PS]/.test(side);
  if (!shaped || Number.isNaN(gain) || (Number.isNaN(offset) && fields[6])) return undefined;
  const ratio = primary > 0 && secondary > 0 ? primary / secondary : undefined;
  return {
    name: name || `#${fields[0]}`,
    phase,
    unit,
    gain,
    offset: offset || 0,
    skewS: (skewUs || 0) / 1e6,
    maxRaw,
    primaryRatio: side?.startsWith('P') ? 1 : side ? ratio : undefined,
  };
}

/** The lines between the channels and the dates. The line frequency may be blank, and a record with no rate may leave out its count. */
function readRates(lines: Line[]): Pick<Configuration, 'nominalHz' | 'rates'> | undefined {
  const numbers = lines.map(({ fields }) => fields.map(fieldNumber));
  const singles = numbers.filter((line) => line.length === 1).flat();
  const pairs = numbers.slice(singles.length);
  const rates = pairs.map(([rateHz, lastSample]) => ({ rateHz, lastSample }));
  const count = singles.at(-1);
  const valid =
    singles.length <= 2 &&
    numbers.flat().every((value) => value >= 0) &&
    pairs.every((pair) => pair.length === 2 && Number.isInteger(pair[1])) &&
    (count === 0 ? rates.length <= 1 : rates.length === count);
  return valid ? { nominalHz: singles.length === 2 ? singles[0] : 0, rates } : undefined;
}

/** The .cfg file, or that section of a .cff, which starts at `firstLine` of `file`. */
export function readConfiguration(
  text: string,
  file: string,
  firstLine: number,
  inquiry: Inquiry,
): Configuration {
  const [title, counts, ...body] = splitLines(text, firstLine);
  const fault = (line: Line | undefined, expected: Message): InputError =>
    line
      ? badLine(file, line.number, line.fields, expected)
      : new InputError(say('comtrade.cutShort', { file, expected }));

  const declared = /^\d+,(\d+) ?A(?:,(\d+) ?D)?$/i.exec(counts?.fields.join(',') ?? '');
  if (!declared) throw fault(counts, say('comtrade.counts'));
  const [analogCount, statusChannels] = [Number(declared[1]), Number(declared[2] ?? 0)];
  checkSize(0, analogCount);
  const analogs = Array.from({ length: analogCount }, (_, at) => {
    const analog = body[at] && readAnalog(body[at].fields);
    if (!analog) throw fault(body[at], say('comtrade.analogLine'));
    return analog;
  });

  const tail = body.slice(analogCount + statusChannels).filter(({ fields }) => fields.length > 0);
  const typeOf = ({ fields }: Line): ComtradeSource['dataType'] | undefined =>
    DATA_TYPES.find((type) => type === fields[0].toUpperCase());
  const typeAt = tail.findIndex(typeOf);
  const dataType = typeAt < 0 ? undefined : typeOf(tail[typeAt]);
  const isStamp = ({ fields }: Line): boolean => /[/:]/.test(fields.join());
  if (!dataType) throw fault(tail[tail.findLastIndex(isStamp) + 1 || tail.length], say('comtrade.typeLine'));
  const timing = readRates(tail.slice(0, typeAt).filter((line) => !isStamp(line)));
  if (!timing) throw fault(tail[0], say('comtrade.rateLine'));

  const [station = '', device = '', year = ''] = title.fields;
  const revision = revisionOf(title.fields.length > 3 ? (title.fields.at(-1) ?? '') : year, inquiry);
  const stamp = tail.find(isStamp)?.fields.join(',') ?? '';
  const { startedAt, nanoseconds } = readStartTime(stamp, revision === 1991, inquiry);
  const multiplier = fieldNumber(tail[typeAt + 1]?.fields[0]);
  return {
    source: { revision, dataType, station, device, statusChannels, ...(startedAt && { startedAt }) },
    analogs,
    ...timing,
    secondsPerTick: (multiplier > 0 ? multiplier : 1) * (nanoseconds ? 1e-9 : 1e-6),
  };
}
