import { abs, add, complex, div, scale, sub, ZERO, type Complex } from '../../numerics/complex';

/** The orders at which a resistor and its parallel coil have equal ohms. */
export const CORNER_ORDERS = [3, 12, 60];
const FITTED_ORDERS = [1, 3, 5, 7, 11, 13, 17, 23, 35, 49];
const SWEEPS = 300;

/** R and X, then the ohms of a resistor with a coil across it for each of `CORNER_ORDERS`: all in series. */
export type Chain = number[];

const shapesAt = (order: number): Complex[] => [
  complex(1),
  complex(0, order),
  ...CORNER_ORDERS.map((corner) => div(complex(0, order), complex(corner, order))),
];

export const plainChain = ({ re, im }: Complex): Chain => [re, im, ...CORNER_ORDERS.map(() => 0)];

/**
 * The chain nearest to R·hᵉ + jhX, by least squares with no negative part, and its largest relative miss. No circuit
 * gives that exactly: a resistance that rises with frequency always brings some reactance.
 */
export function fitChain(ohm: Complex, exponent: number): { chain: Chain; miss: number } {
  const chain = plainChain(ohm);
  if (exponent === 0) return { chain, miss: 0 };
  const rows = FITTED_ORDERS.map((order) => {
    const wanted = complex(ohm.re * order ** exponent, ohm.im * order);
    return {
      wanted: scale(wanted, 1 / abs(wanted)),
      shapes: shapesAt(order).map((shape) => scale(shape, 1 / abs(wanted))),
    };
  });
  const missOf = ({ wanted, shapes }: (typeof rows)[number]): Complex =>
    sub(
      wanted,
      shapes.reduce((sum, shape, at) => add(sum, scale(shape, chain[at])), ZERO),
    );
  const dot = (a: Complex, b: Complex): number => a.re * b.re + a.im * b.im;
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    chain.forEach((size, at) => {
      const pull = rows.reduce((sum, row) => sum + dot(missOf(row), row.shapes[at]), 0);
      const stiffness = rows.reduce((sum, { shapes }) => sum + abs(shapes[at]) ** 2, 0);
      chain[at] = Math.max(0, size + pull / stiffness);
    });
  return { chain, miss: Math.max(...rows.map((row) => abs(missOf(row)))) };
}
