import type { SparsePattern } from './sparse-pattern';

// Complex numbers are interleaved (re, im). There is no pivoting: every admittance matrix here has losses
// on the way to its supply, so no pivot vanishes.

/** A = L·D·U in place: the diagonal becomes 1/D, the entries those of the unit triangles. */
export function factorise(pattern: SparsePattern, values: Float64Array): void {
  const { size, pivots, entryStart, updates } = pattern;
  let update = 0;
  for (let k = 0; k < size; k++) {
    const diagonal = 2 * pivots[k];
    const norm = 1 / (values[diagonal] ** 2 + values[diagonal + 1] ** 2);
    const inverseRe = (values[diagonal] *= norm);
    const inverseIm = (values[diagonal + 1] *= -norm);
    const first = 2 * size + 4 * entryStart[k];
    const end = 2 * size + 4 * entryStart[k + 1];
    for (let lower = first; lower < end; lower += 4) {
      const re = values[lower] * inverseRe - values[lower + 1] * inverseIm;
      const im = values[lower] * inverseIm + values[lower + 1] * inverseRe;
      values[lower] = re;
      values[lower + 1] = im;
      for (let upper = first + 2; upper < end; upper += 4) {
        const target = 2 * updates[update++];
        values[target] -= re * values[upper] - im * values[upper + 1];
        values[target + 1] -= re * values[upper + 1] + im * values[upper];
      }
    }
    for (let upper = first + 2; upper < end; upper += 4) {
      const re = values[upper] * inverseRe - values[upper + 1] * inverseIm;
      values[upper + 1] = values[upper] * inverseIm + values[upper + 1] * inverseRe;
      values[upper] = re;
    }
  }
}

/** Overwrites b with the x of A·x = b, or of Aᵀ·x = b. */
export function substitute(
  pattern: SparsePattern,
  values: Float64Array,
  b: Float64Array,
  transposed = false,
): void {
  const { size, pivots, entryStart, entryNode } = pattern;
  const forward = 2 * size + (transposed ? 2 : 0);
  const backward = 2 * size + (transposed ? 0 : 2);
  for (let k = 0; k < size; k++) {
    const pivot = 2 * pivots[k];
    const re = b[pivot];
    const im = b[pivot + 1];
    for (let entry = entryStart[k]; entry < entryStart[k + 1]; entry++) {
      const at = forward + 4 * entry;
      const node = 2 * entryNode[entry];
      b[node] -= values[at] * re - values[at + 1] * im;
      b[node + 1] -= values[at] * im + values[at + 1] * re;
    }
    b[pivot] = re * values[pivot] - im * values[pivot + 1];
    b[pivot + 1] = re * values[pivot + 1] + im * values[pivot];
  }
  for (let k = size - 1; k >= 0; k--) {
    const pivot = 2 * pivots[k];
    for (let entry = entryStart[k]; entry < entryStart[k + 1]; entry++) {
      const at = backward + 4 * entry;
      const node = 2 * entryNode[entry];
      b[pivot] -= values[at] * b[node] - values[at + 1] * b[node + 1];
      b[pivot + 1] -= values[at] * b[node + 1] + values[at + 1] * b[node];
    }
  }
}

/** Takahashi's equations: the entries of A⁻¹ that lie in the pattern, and so its diagonal, for the work of one factorisation. */
export function invertOnPattern(pattern: SparsePattern, values: Float64Array, inverse: Float64Array): void {
  const { size, pivots, entryStart, updates } = pattern;
  for (let k = size - 1, update = updates.length; k >= 0; k--) {
    const first = 2 * size + 4 * entryStart[k];
    const end = 2 * size + 4 * entryStart[k + 1];
    for (let at = first; at < end; at++) inverse[at] = 0;
    for (let row = end - 4; row >= first; row -= 4) {
      for (let column = end - 4; column >= first; column -= 4) {
        const from = 2 * updates[--update];
        const re = inverse[from];
        const im = inverse[from + 1];
        inverse[row] -= re * values[column] - im * values[column + 1];
        inverse[row + 1] -= re * values[column + 1] + im * values[column];
        inverse[column + 2] -= re * values[row + 2] - im * values[row + 3];
        inverse[column + 3] -= re * values[row + 3] + im * values[row + 2];
      }
    }
    const diagonal = 2 * pivots[k];
    inverse[diagonal] = values[diagonal];
    inverse[diagonal + 1] = values[diagonal + 1];
    for (let at = first; at < end; at += 4) {
      inverse[diagonal] -= values[at + 2] * inverse[at] - values[at + 3] * inverse[at + 1];
      inverse[diagonal + 1] -= values[at + 2] * inverse[at + 1] + values[at + 3] * inverse[at];
    }
  }
}
