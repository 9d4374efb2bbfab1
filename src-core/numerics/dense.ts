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
      takeRow(a, i * n + k + 1, k * n + k + 1, n - k - 1, factor);
      takeRow(b, i * width, k * width, width, factor);
    }
  }
  for (let k = n - 1; k >= 0; k--) {
    for (let i = k + 1; i < n; i++)
      if (a[k * n + i] !== 0) takeRow(b, k * width, i * width, width, a[k * n + i]);
    for (let j = 0; j < width; j++) b[k * width + j] /= a[k * n + k];
  }
  return b;
}

function takeRow(matrix: Float64Array, to: number, from: number, length: number, factor: number): void {
  for (const end = to + length; to < end; to++, from++) matrix[to] -= factor * matrix[from];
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
