/** Overwrites B with the X of A·X = B, and destroys A. Both are by rows; A is n × n. */
export function solveDense(a: Float64Array, b: Float64Array, n: number): Float64Array {
  const width = b.length / n;
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(a[i * n + k]) > Math.abs(a[pivot * n + k])) pivot = i;
    if (pivot !== k) {
      swapRows(a, n, k, pivot);
      swapRows(b, width, k, pivot);
    }
    for (let i = k + 1; i < n; i++) {
      const factor = a[i * n + k] / a[k * n + k];
      if (factor === 0) continue;
      for (let j = k + 1; j < n; j++) a[i * n + j] -= factor * a[k * n + j];
      for (let j = 0; j < width; j++) b[i * width + j] -= factor * b[k * width + j];
    }
  }
  for (let k = n - 1; k >= 0; k--) {
    for (let i = k + 1; i < n; i++) {
      const factor = a[k * n + i];
      for (let j = 0; j < width; j++) b[k * width + j] -= factor * b[i * width + j];
    }
    for (let j = 0; j < width; j++) b[k * width + j] /= a[k * n + k];
  }
  return b;
}

function swapRows(matrix: Float64Array, width: number, first: number, second: number): void {
  for (let j = 0; j < width; j++) {
    const kept = matrix[first * width + j];
    matrix[first * width + j] = matrix[second * width + j];
    matrix[second * width + j] = kept;
  }
}

export function norm(vector: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += vector[i] * vector[i];
  return Math.sqrt(sum);
}
