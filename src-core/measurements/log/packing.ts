import { deflateSync, inflateSync } from 'fflate';
import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import type { KeptLog, KeptSeries } from '../../project/measurement-schema';
import { isoTime } from '../tables/timestamp';
import type { Series, TimeSeries } from './series';

declare const btoa: (binary: string) => string;
declare const atob: (base64: string) => string;

const MISSING = 0xffff;
const VALUE_BYTES = 2;
const STEP_BYTES = 6;
export const MAX_KEPT_VALUES = 4_000_000;

/** Whole numbers of `width` bytes: all the lowest bytes first, and so on, which deflates well; then Base64. */
function pack(numbers: ArrayLike<number>, width: number): string {
  const bytes = Uint8Array.from(
    { length: numbers.length * width },
    (_, at) => Math.floor(numbers[at % numbers.length] / 256 ** Math.floor(at / numbers.length)) % 256,
  );
  return btoa(Array.from(deflateSync(bytes), (byte) => String.fromCharCode(byte)).join(''));
}

function unpack(text: string, count: number, width: number): Float64Array | undefined {
  let bytes: Uint8Array;
  try {
    bytes = inflateSync(
      Uint8Array.from(atob(text), (character) => character.charCodeAt(0)),
      { out: new Uint8Array(count * width + 1) },
    );
  } catch {
    return undefined;
  }
  if (bytes.length !== count * width) return undefined;
  const numbers = new Float64Array(count);
  for (let plane = width - 1; plane >= 0; plane--)
    for (let at = 0; at < count; at++) numbers[at] = numbers[at] * 256 + bytes[plane * count + at];
  return numbers;
}

function packSeries({ values, ...identity }: Series): KeptSeries {
  const valid = values.filter((value) => !Number.isNaN(value));
  const low = Number(valid.reduce((a, b) => Math.min(a, b), valid[0] ?? 0).toPrecision(8));
  const step = Number(
    (Math.max(0, valid.reduce((a, b) => Math.max(a, b), low) - low) / (MISSING - 1)).toPrecision(8),
  );
  const steps = values.map((value) =>
    Number.isNaN(value) ? MISSING : Math.min(MISSING - 1, Math.max(0, Math.round((value - low) / step) || 0)),
  );
  return { ...identity, low, step, data: pack(steps, VALUE_BYTES) };
}

export function packLog({
  timesMs,
  intervalS,
  series,
}: TimeSeries): Pick<KeptLog, 'start' | 'intervalS' | 'rows' | 'times' | 'series'> {
  return {
    start: isoTime(timesMs[0]),
    intervalS,
    rows: timesMs.length,
    times: pack(
      timesMs.map((ms, row) => (row === 0 ? 0 : ms - timesMs[row - 1])),
      STEP_BYTES,
    ),
    series: series.map(packSeries),
  };
}

export function unpackLog(
  log: Pick<KeptLog, 'id' | 'start' | 'intervalS' | 'rows' | 'times' | 'series'>,
): TimeSeries {
  const read = (text: string, width: number): Float64Array => {
    const numbers =
      log.rows * log.series.length <= MAX_KEPT_VALUES ? unpack(text, log.rows, width) : undefined;
    if (!numbers) throw new InputError(say('log.damaged', { log: log.id }));
    return numbers;
  };
  let ms = Date.parse(`${log.start.replace(/Z$/, '')}Z`);
  return {
    timesMs: read(log.times, STEP_BYTES).map((stepMs) => (ms += stepMs)),
    intervalS: log.intervalS,
    series: log.series.map(({ low, step, data, ...identity }) => ({
      ...identity,
      values: Float32Array.from(read(data, VALUE_BYTES), (steps) =>
        steps === MISSING ? NaN : low + step * steps,
      ),
    })),
  };
}
