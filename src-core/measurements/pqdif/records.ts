import { Unzlib } from 'fflate';
import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { decodeText } from '../../text/legacy-text';
import { viewOf } from '../tables/bytes';
import { serialToMs } from '../tables/timestamp';
import { RECORD, TAG } from './identifiers';

const MAX_UNPACKED_MB = 1000;
const MAX_RECORD_MB = 200;
/** The standard goes five deep. */
const MAX_NESTING = 16;
const HEADER_BYTES = 64;
const ELEMENT_BYTES = 28;
/** Deflate makes at most a thousand times this of it. */
const INFLATE_STEP = 4096;
const [COLLECTION, SCALAR, VECTOR] = [1, 2, 3];
const [WIDE_TEXT, TIMESTAMP] = [11, 50];

export const damaged = (): InputError => new InputError(say('pqdif.damaged'));

type Reader = [bytes: number, read: (view: DataView, at: number) => number];
const UINT8: Reader = [1, (view, at) => view.getUint8(at)];
const UINT16: Reader = [2, (view, at) => view.getUint16(at, true)];
const UINT32: Reader = [4, (view, at) => view.getUint32(at, true)];
/** By physical type. A timestamp gives milliseconds, and a GUID its first 32 bits. */
const READERS: Record<number, Reader | undefined> = {
  1: UINT8,
  2: UINT16,
  3: UINT32,
  10: UINT8,
  [WIDE_TEXT]: UINT16,
  20: [1, (view, at) => view.getInt8(at)],
  21: [2, (view, at) => view.getInt16(at, true)],
  22: [4, (view, at) => view.getInt32(at, true)],
  30: UINT8,
  31: UINT16,
  32: UINT32,
  40: [4, (view, at) => view.getFloat32(at, true)],
  41: [8, (view, at) => view.getFloat64(at, true)],
  [TIMESTAMP]: [
    12,
    (view, at) => serialToMs(view.getUint32(at, true)) + 1000 * view.getFloat64(at + 4, true),
  ],
  60: [16, UINT32[1]],
};

/** A scalar or a vector, read only when it is asked for. */
export interface Numbers {
  length: number;
  isTime: boolean;
  at(index: number): number;
}

export class Collection {
  readonly children: Collection[] = [];
  readonly collections = new Map<number, Collection>();
  readonly values = new Map<number, Numbers>();

  number(tag: number): number | undefined {
    const found = this.values.get(tag);
    return found?.length ? found.at(0) : undefined;
  }

  text(tag: number): string {
    const found = this.values.get(tag);
    const codes = Array.from({ length: Math.min(200, found?.length ?? 0) }, (_, at) => found?.at(at) ?? 0);
    const own = codes.slice(0, [...codes, 0].indexOf(0));
    const text = own.some((code) => code > 255)
      ? String.fromCharCode(...own)
      : decodeText(Uint8Array.from(own));
    return text.replace(/\p{Cc}/gu, ' ').trim();
  }

  list(tag: number): Collection[] {
    return this.collections.get(tag)?.children ?? [];
  }
}

function parseBody(body: Uint8Array): Collection {
  const view = viewOf(body);
  const within = (at: number, bytes: number): number => {
    if (at + bytes > body.length) throw damaged();
    return at;
  };
  // Each element has bytes of its own, so links that lead to more elements than this go over the same ones again.
  let elementsLeft = body.length / ELEMENT_BYTES;
  const parse = (start: number, depth: number): Collection => {
    if (depth > MAX_NESTING) throw new InputError(say('pqdif.tooDeep', { limit: MAX_NESTING }));
    const count = view.getUint32(within(start, 4), true);
    if ((elementsLeft -= count) < 0) throw damaged();
    const collection = new Collection();
    for (let index = 0; index < count; index++) {
      const at = within(start + 4 + index * ELEMENT_BYTES, ELEMENT_BYTES);
      const [tag, kind, physical] = [view.getUint32(at, true), body[at + 16], body[at + 17]];
      if (tag === TAG.blank || tag === 0) continue;
      const place = body[at + 18] && kind === SCALAR ? at + 20 : view.getUint32(at + 20, true);
      const reader = READERS[physical];
      if (kind === COLLECTION) {
        const child = parse(place, depth + 1);
        collection.children.push(child);
        collection.collections.set(tag, child);
      } else if (kind !== SCALAR && kind !== VECTOR) throw damaged();
      else if (reader) {
        const [bytes, read] = reader;
        const length = kind === VECTOR ? view.getUint32(within(place, 4), true) : 1;
        const first = within(kind === VECTOR ? place + 4 : place, length * bytes);
        collection.values.set(tag, {
          length,
          isTime: physical === TIMESTAMP,
          at: (n) => read(view, first + n * bytes),
        });
      }
    }
    return collection;
  };
  return parse(0, 1);
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]) % 65_521;
    high = (high + low) % 65_521;
  }
  return high * 65_536 + low;
}

/** Piece by piece, so that a body that swells past `room` is refused before it fills the memory. */
function inflate(packed: Uint8Array, room: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((piece) => (size += pieces[pieces.push(piece) - 1].length));
  for (let at = 0; at < packed.length; at += INFLATE_STEP) {
    try {
      stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
    } catch {
      throw damaged();
    }
    if (size > room)
      throw new InputError(
        say('pqdif.tooLarge', { megabytes: MAX_UNPACKED_MB, recordMegabytes: MAX_RECORD_MB }),
      );
  }
  const body = new Uint8Array(size);
  pieces.reduce((at, piece) => (body.set(piece, at), at + piece.length), 0);
  // The library leaves the checksum unchecked. Some writers pad the record after it.
  const sum = adler32(body);
  const view = viewOf(packed);
  for (let at = packed.length - 4; at >= 0; at--) if (view.getUint32(at) === sum) return body;
  throw damaged();
}

export const isPqdif = (bytes: Uint8Array): boolean =>
  bytes.length >= 4 && viewOf(bytes).getUint32(0, true) === RECORD.signature;

/** The records after the container, one at a time. */
export function* readRecords(file: Uint8Array): Generator<{ type: number; body: Collection }> {
  const view = viewOf(file);
  const visited = new Set<number>();
  let isPacked = false;
  let room = MAX_UNPACKED_MB * 1e6;
  let at = 0;
  do {
    if (visited.has(at) || at + HEADER_BYTES > file.length || !isPqdif(file.subarray(at))) throw damaged();
    visited.add(at);
    const [type, headerBytes, bodyBytes, next] = [16, 32, 36, 40].map((field) =>
      view.getUint32(at + field, true),
    );
    const stored = file.subarray(at + headerBytes, at + headerBytes + bodyBytes);
    if (stored.length < bodyBytes || (type === RECORD.container) !== (at === 0)) throw damaged();
    const bytes: Uint8Array = isPacked ? inflate(stored, Math.min(room, MAX_RECORD_MB * 1e6)) : stored;
    if ((room -= bytes.length) < 0) throw damaged();
    const body = parseBody(bytes);
    if (at === 0) {
      const [style, algorithm] = [body.number(TAG.compressionStyle), body.number(TAG.compressionAlgorithm)];
      isPacked = Boolean(style) && algorithm !== 0;
      if (isPacked && (style !== 2 || (algorithm ?? 1) !== 1)) throw new InputError(say('pqdif.compression'));
    } else yield { type, body };
    at = next;
  } while (at !== 0 && at !== file.length);
}
