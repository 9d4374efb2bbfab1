/** A short vector that is made often: a typed array costs several times as much to make. */
export type Vector = number[];

/** The half makes V8 hold these as doubles, so that vectors keep one layout whatever is put in them. */
const ZEROS: Vector = [0.5];
ZEROS[0] = 0;

export function zeros(length: number): Vector {
  while (ZEROS.length < length) ZEROS.push(0);
  return ZEROS.slice(0, length);
}

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Of a square matrix, by rows. */
export function times(matrix: Vector, vector: Vector): Vector {
  const n = vector.length;
  const product = zeros(n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) product[i] += matrix[i * n + j] * vector[j];
  return product;
}
