import { abs, add, div, mul, ONE, scale, sub, ZERO, type Complex } from '../../numerics/complex';
import { largestBy, leastBy } from '../../numerics/lists';

const BETWEEN = [-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1];

/** (a + bt)/(1 + ct): the exact form of an impedance as one element drifts, a peak and a notch included. */
interface Bilinear {
  a: Complex;
  b: Complex;
  c: Complex;
}

function bilinearThrough([low, middle, high]: Complex[]): Bilinear {
  const span = sub(high, low);
  if (abs(span) <= 1e-12 * abs(middle)) return { a: middle, b: ZERO, c: ZERO };
  const c = div(sub(scale(middle, 2), add(high, low)), span);
  return { a: middle, b: scale(add(span, mul(c, add(high, low))), 0.5), c };
}

const valueAt = ({ a, b, c }: Bilinear, t: number): Complex =>
  div(add(a, scale(b, t)), add(ONE, scale(c, t)));

/** Both ends, and wherever the magnitude turns between them: |Z|² is a ratio of two quadratics. */
function turningPoints({ a, b, c }: Bilinear): number[] {
  const [n0, n1, n2] = [abs(a) ** 2, 2 * (a.re * b.re + a.im * b.im), abs(b) ** 2];
  const [d1, d2] = [2 * c.re, abs(c) ** 2];
  const [p0, p1, p2] = [n1 - n0 * d1, 2 * (n2 - n0 * d2), n2 * d1 - n1 * d2];
  const q = -(p1 + (p1 < 0 ? -1 : 1) * Math.sqrt(Math.max(0, p1 * p1 - 4 * p2 * p0))) / 2;
  return [-1, 1, q / p2, p0 / q].filter((t) => Math.abs(t) <= 1);
}

interface FitPoint {
  row: number;
  column: number;
  ohm: number;
}

interface DriftFit {
  at(row: number, column: number): Complex;
  /** Where |Z| should be least, and where greatest. */
  extremes: FitPoint[];
}

/** An impedance over two drifts, from its values at rows and columns −1, 0 and 1. */
export function driftFit(samples: Complex[][]): DriftFit {
  const rows = samples.map(bilinearThrough);
  const down = (column: number): Bilinear => bilinearThrough(rows.map((row) => valueAt(row, column)));
  const points = [...BETWEEN, ...rows.flatMap((row) => turningPoints(row).slice(2))].flatMap((column) => {
    const curve = down(column);
    return turningPoints(curve).map((row) => ({ row, column, ohm: abs(valueAt(curve, row)) }));
  });
  return {
    at: (row, column) => valueAt(down(column), row),
    extremes: [leastBy(points, ({ ohm }) => ohm)!, largestBy(points, ({ ohm }) => ohm)!],
  };
}
