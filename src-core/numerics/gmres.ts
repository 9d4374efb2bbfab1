import { norm } from './dense';
import { scratch } from './scratch';

/**
 * The x that brings |A·x − b| under `tolerance`, or the best of `mostSteps`, by Saad and Schultz's GMRES.
 * `times` writes A·v into its second argument.
 */
export function gmres(
  times: (vector: Float64Array, product: Float64Array) => void,
  b: Float64Array,
  tolerance: number,
  mostSteps: number,
): Float64Array {
  const n = b.length;
  const residual = [norm(b)];
  const basis: Float64Array[] = [b.map((value) => value / residual[0])];
  const columns: number[][] = [];
  const cosines: number[] = [];
  const sines: number[] = [];
  for (let k = 0; k < Math.min(n, mostSteps) && Math.abs(residual[k]) > tolerance; k++) {
    const next = scratch(n);
    times(basis[k], next);
    const column: number[] = [];
    let along = 0;
    for (let i = 0, [first] = basis; i < n; i++) along += first[i] * next[i];
    // One pass takes a direction out and measures the following one; after the last, that is what is left.
    for (let j = 0; j <= k; j++) {
      const known = basis[j];
      const following = j < k ? basis[j + 1] : next;
      let sum = 0;
      for (let i = 0; i < n; i++) {
        next[i] -= along * known[i];
        sum += following[i] * next[i];
      }
      column.push(along);
      along = sum;
    }
    const length = Math.sqrt(along);
    for (let i = 0; i < n; i++) next[i] /= length;
    basis.push(next);
    for (let j = 0; j < k; j++) {
      const upper = column[j];
      column[j] = cosines[j] * upper + sines[j] * column[j + 1];
      column[j + 1] = cosines[j] * column[j + 1] - sines[j] * upper;
    }
    const diagonal = Math.sqrt(column[k] ** 2 + length ** 2);
    cosines.push(column[k] / diagonal);
    sines.push(length / diagonal);
    column[k] = diagonal;
    columns.push(column);
    residual.push(-sines[k] * residual[k]);
    residual[k] *= cosines[k];
  }
  const x = scratch(n);
  for (let k = columns.length - 1; k >= 0; k--) {
    const weight = residual[k] / columns[k][k];
    const direction = basis[k];
    for (let j = 0; j < k; j++) residual[j] -= weight * columns[k][j];
    for (let i = 0; i < n; i++) x[i] += weight * direction[i];
  }
  return x;
}
