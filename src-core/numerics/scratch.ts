/**
 * Zeroed typed arrays cut from shared blocks: one with a buffer of its own takes over ten times as long to make.
 * Each keeps its whole block alive, so these are not for anything that is cached or sent to another thread.
 */
const BLOCK_BYTES = 65_536;

let block = new ArrayBuffer(BLOCK_BYTES);
let usedBytes = 0;

/** Where that many bytes start in `block`. */
function reserve(bytes: number): number {
  if (usedBytes + bytes > block.byteLength) {
    block = new ArrayBuffer(Math.max(bytes, BLOCK_BYTES));
    usedBytes = 0;
  }
  const start = usedBytes;
  usedBytes += 8 * Math.ceil(bytes / 8);
  return start;
}

export function scratch(length: number): Float64Array {
  const start = reserve(8 * length);
  return new Float64Array(block, start, length);
}

export function scratchBytes(length: number): Int8Array {
  const start = reserve(length);
  return new Int8Array(block, start, length);
}

export function scratchCopy(values: ArrayLike<number>): Float64Array {
  const copy = scratch(values.length);
  copy.set(values);
  return copy;
}
