import { viewOf } from './bytes';
import { damaged } from './workbook-parts';

const HEADER_SLOTS = 109;
const ENTRY_BYTES = 128;
const MINI_SECTOR_BYTES = 64;
const LEAST_FULL_STREAM = 4096;

/** The sectors of one chain, joined. A chain longer than the store has gone round in a circle. */
function followChain(
  store: Uint8Array,
  size: number,
  first: number,
  next: (sector: number) => number,
): Uint8Array {
  const sectors: number[] = [];
  const count = Math.ceil(store.length / size);
  for (let sector = first; sector >= 0; sector = next(sector))
    if (sector >= count || sectors.push(sector) > count) throw damaged();
  const joined = new Uint8Array(sectors.length * size);
  sectors.forEach((sector, at) => joined.set(store.subarray(sector * size, (sector + 1) * size), at * size));
  return joined;
}

/**
 * The first stream with one of these names in a compound file ([MS-CFB]). The spreadsheet library can open the
 * container too, but follows a damaged chain for ever. Reading past the end throws a `RangeError`.
 */
export function compoundStream(file: Uint8Array, names: string[]): Uint8Array | undefined {
  const header = viewOf(file);
  const size = 2 ** header.getUint16(30, true);
  if (size !== 512 && size !== 4096) throw damaged();
  const store = file.subarray(size);
  const slots = size / 4;
  const slot = (sector: number, index: number): number =>
    header.getInt32((sector + 1) * size + 4 * index, true);

  const tableSectors = Array.from({ length: HEADER_SLOTS }, (_, at) => header.getInt32(76 + 4 * at, true));
  const needed = store.length / size / slots;
  for (
    let more = header.getInt32(68, true);
    more >= 0 && tableSectors.length < needed;
    more = slot(more, slots - 1)
  )
    for (let at = 0; at < slots - 1; at++) tableSectors.push(slot(more, at));
  const chain = (first: number): Uint8Array =>
    followChain(store, size, first, (sector) =>
      slot(tableSectors[Math.floor(sector / slots)], sector % slots),
    );

  const directory = viewOf(chain(header.getInt32(48, true)));
  for (let entry = 0; entry < directory.byteLength; entry += ENTRY_BYTES) {
    const letters = Array.from({ length: 32 }, (_, at) => directory.getUint16(entry + 2 * at, true));
    const [name] = String.fromCharCode(...letters).split('\0');
    if (!names.includes(name.toLowerCase())) continue;
    const [first, length] = [directory.getInt32(entry + 116, true), directory.getUint32(entry + 120, true)];
    const small = (): Uint8Array => {
      const table = viewOf(chain(header.getInt32(60, true)));
      const miniStore = chain(directory.getInt32(116, true));
      return followChain(miniStore, MINI_SECTOR_BYTES, first, (sector) => table.getInt32(4 * sector, true));
    };
    const stream = length < LEAST_FULL_STREAM ? small() : chain(first);
    if (stream.length < length) throw damaged();
    return stream.subarray(0, length);
  }
  return undefined;
}
