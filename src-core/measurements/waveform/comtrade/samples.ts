import { say } from '../../../messages/phrase';
import { splitRows } from '../../../text/delimited-text';
import { InputError } from '../../../messages/input-error';
import { decodeInChunks, detectEncoding } from '../../../text/legacy-text';
import type { Inquiry } from '../../inquiry';
import { viewOf } from '../../tables/bytes';
import { ColumnStore } from '../column-store';
import { checkSize } from '../recording';
import {
  badLine,
  fieldNumber,
  withoutPadding,
  type AnalogDefinition,
  type Configuration,
} from './configuration';

/** The .dat file, or that section of a .cff, which starts at `firstLine` of `file`. */
export interface DataPart {
  file: string;
  bytes: Uint8Array;
  firstLine: number;
}

export interface Samples {
  numbers: Float64Array;
  /** NaN where there is no timestamp. */
  ticks: Float64Array;
  /** By analog channel, with gain and offset applied. NaN where missing. */
  values: Float32Array[];
}

const DOS_END_OF_FILE = 0x1a;
const NO_TIMESTAMP = 0xffffffff;
const HEADER_BYTES = 8;

/** Each type keeps its most negative value for a missing sample. */
const BINARY_TYPES = {
  BINARY: { bytes: 2, read: (view: DataView, at: number) => view.getInt16(at, true), missing: -(2 ** 15) },
  BINARY32: { bytes: 4, read: (view: DataView, at: number) => view.getInt32(at, true), missing: -(2 ** 31) },
  FLOAT32: { bytes: 4, read: (view: DataView, at: number) => view.getFloat32(at, true), missing: -3.4e38 },
};

const scaled = ({ gain, offset }: AnalogDefinition, raw: number): number =>
  Math.abs(gain * raw + offset) < 1e18 ? gain * raw + offset : NaN;

function readBinary(
  { file, bytes }: DataPart,
  { source, analogs, rates }: Configuration,
  type: keyof typeof BINARY_TYPES,
  inquiry: Inquiry,
): Samples {
  const format = BINARY_TYPES[type];
  const size = HEADER_BYTES + analogs.length * format.bytes + 2 * Math.ceil(source.statusChannels / 16);
  const view = viewOf(bytes);
  const numberOf = (sample: number): number => view.getUint32(sample * size, true);
  const follows = (sample: number): boolean => numberOf(sample) === numberOf(sample - 1) + 1;
  const declared = rates.at(-1)?.lastSample ?? 0;
  const end = bytes.findLastIndex((byte) => byte !== DOS_END_OF_FILE) + 1;
  let count = Math.min(Math.floor(bytes.length / size), Math.ceil(end / size));

  // Sample numbers that count up show that the size is right, and where the samples stop.
  const counting = (from: number, to: number): boolean =>
    Array.from({ length: to - from }, (_, at) => follows(from + at)).filter(Boolean).length >=
    0.8 * (to - from);
  const mismatch = new InputError(say('comtrade.mismatch', { file, type, bytes: size }));
  if (count > 1 && counting(1, Math.min(count, declared > 1 ? declared : count, 50))) {
    const sure = Math.max(1, Math.min(count, declared));
    // A transfer as text adds or drops bytes part-way.
    if (!counting(Math.max(1, sure - 50), sure) && numberOf(sure - 1) !== 0) throw mismatch;
    let whole = sure;
    while (whole < count && follows(whole)) whole++;
    count = whole;
  } else if (count !== declared && count > 0) throw mismatch;
  if (end > count * size) inquiry.note(say('comtrade.strayBytes', { count: end - count * size }));
  checkSize(count, analogs.length);

  const ticks = Float64Array.from({ length: count }, (_, sample) => view.getUint32(sample * size + 4, true));
  return {
    numbers: Float64Array.from({ length: count }, (_, sample) => numberOf(sample)),
    ticks: ticks.map((tick) => (tick === NO_TIMESTAMP ? NaN : tick)),
    values: analogs.map((analog, channel) => {
      const values = new Float32Array(count);
      for (let sample = 0; sample < count; sample++) {
        const raw = format.read(view, sample * size + HEADER_BYTES + channel * format.bytes);
        values[sample] = raw > format.missing ? scaled(analog, raw) : NaN;
      }
      return values;
    }),
  };
}

/** 999999 in 1991, 99999 in 1999 and an empty field in 2013, though writers mix them up. */
function isMissingCode(raw: number, { maxRaw }: AnalogDefinition, revision: number): boolean {
  if (raw === 999_999) return !(maxRaw >= raw) || revision === 1991;
  return raw === 99_999 && (revision === 1999 ? !(maxRaw > raw) : maxRaw < raw);
}

function readAscii(
  { file, bytes, firstLine }: DataPart,
  { source, analogs }: Configuration,
  inquiry: Inquiry,
): Samples {
  const least = 2 + analogs.length;
  const full = least + source.statusChannels;
  const store = new ColumnStore(2, analogs.length);
  // A faulty line is forgiven only as the last, where a recorder stopped in the middle of it.
  let faulty: { error: InputError; length: number } | undefined;
  for (const { line, cells } of splitRows(decodeInChunks(bytes, detectEncoding(bytes)), ',')) {
    const fields = cells.map((cell) => cell.replaceAll('\x1a', '').trim());
    const filled = withoutPadding(fields).length;
    if (filled === 0) continue;
    if (faulty) throw faulty.error;
    const row = fields.slice(0, least).map(fieldNumber);
    if (
      row.length < least ||
      filled > full ||
      row.some((value, at) => Number.isNaN(value) && fields[at] !== '')
    ) {
      const error = badLine(file, firstLine + line - 1, fields, say('comtrade.sampleLine', { count: full }));
      if (store.count === 0) throw error;
      faulty = { error, length: cells.join().length };
      continue;
    }
    analogs.forEach((analog, channel) => {
      const raw = row[2 + channel];
      row[2 + channel] = isMissingCode(raw, analog, source.revision) ? NaN : scaled(analog, raw);
    });
    store.push(row);
  }
  if (faulty) inquiry.note(say('comtrade.strayBytes', { count: faulty.length }));
  const { axes, values } = store.columns();
  return { numbers: axes[0], ticks: axes[1], values };
}

export function readSamples(data: DataPart, configuration: Configuration, inquiry: Inquiry): Samples {
  const { dataType } = configuration.source;
  const samples =
    dataType === 'ASCII'
      ? readAscii(data, configuration, inquiry)
      : readBinary(data, configuration, dataType, inquiry);
  const found = samples.numbers.length;
  const declared = configuration.rates.at(-1)?.lastSample;
  if (found === 0) throw new InputError(say('comtrade.noSamples', { file: data.file }));
  if (declared && found !== declared) inquiry.note(say('comtrade.sampleCount', { declared, found }));
  return samples;
}
