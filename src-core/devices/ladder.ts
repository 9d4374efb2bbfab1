import { complexAt, type Complex } from '../numerics/complex';
import { scratch } from '../numerics/scratch';

/**
 * Every passive filter is one ladder per phase of its equivalent star: a series arm, then two arms in
 * parallel with each other. Each arm is R, L and C in series, held as ohms at the fundamental; 0 means
 * that the part is absent. Impedance, stresses, parts and schematics all follow from these nine numbers.
 *
 *   bus ──[ series arm ]──┬──[ arm A ]──┬── star point
 *                         └──[ arm B ]──┘
 */
export const LADDER_SIZE = 9;
export const SERIES = 0;
export const ARM_A = 3;
export const ARM_B = 6;
export const R = 0;
export const XL = 1;
export const XC = 2;

export type PartType = 'resistor' | 'reactor' | 'capacitor';

export interface LadderPart {
  /** Index into the ladder: an arm plus R, XL or XC. */
  slot: number;
  type: PartType;
  /** R1, L1, C1, C2… */
  label: string;
  /** Resistance, or reactance at the fundamental. */
  ohm: number;
  /** Of a reactor: the resistance in its arm, which is its own winding's and no separate part. */
  windingOhm: number;
}

export const hasParallelArms = (ladder: Float64Array, at = 0): boolean =>
  ladder[at + ARM_A + R] + ladder[at + ARM_A + XL] + ladder[at + ARM_A + XC] > 0;

export function ladderParts(ladder: Float64Array): LadderPart[] {
  const parts: LadderPart[] = [];
  const push = (slot: number, type: PartType, letter: string, windingOhm = 0): void => {
    if (ladder[slot] === 0) return;
    const count = parts.filter((part) => part.type === type).length;
    parts.push({ slot, type, label: `${letter}${count + 1}`, ohm: ladder[slot], windingOhm });
  };
  for (const arm of [SERIES, ARM_A, ARM_B]) {
    push(arm + XC, 'capacitor', 'C');
    push(arm + XL, 'reactor', 'L', ladder[arm + R]);
    if (ladder[arm + XL] === 0) push(arm + R, 'resistor', 'R');
  }
  return parts;
}

/** What `ladderResponse` writes: G and B in siemens, then arm A's and arm B's share of the current. */
export const RESPONSE_SIZE = 4;

/**
 * The ladder at order h, with every inductance and capacitance multiplied by its factor.
 * A plain capacitor, which has no resistance of its own, gets `plainLoss` times its reactance at the harmonics.
 */
export function ladderResponse(
  ladder: Float64Array,
  at: number,
  inductiveOrder: number,
  capacitiveOrder: number,
  out: Float64Array,
  outAt: number,
  plainLoss = 0,
): void {
  const inverseOrder = 1 / capacitiveOrder;
  let r = ladder[at + R];
  let x = ladder[at + XL] * inductiveOrder - ladder[at + XC] * inverseOrder;
  if (hasParallelArms(ladder, at)) {
    const ra = ladder[at + ARM_A + R];
    const xa = ladder[at + ARM_A + XL] * inductiveOrder - ladder[at + ARM_A + XC] * inverseOrder;
    const rb = ladder[at + ARM_B + R];
    const xb = ladder[at + ARM_B + XL] * inductiveOrder - ladder[at + ARM_B + XC] * inverseOrder;
    const sumR = ra + rb;
    const sumX = xa + xb;
    const inverseSum = 1 / (sumR * sumR + sumX * sumX);
    const productRe = ra * rb - xa * xb;
    const productIm = ra * xb + rb * xa;
    r += (productRe * sumR + productIm * sumX) * inverseSum;
    x += (productIm * sumR - productRe * sumX) * inverseSum;
    out[outAt + 2] = Math.sqrt((rb * rb + xb * xb) * inverseSum);
    out[outAt + 3] = Math.sqrt((ra * ra + xa * xa) * inverseSum);
  } else if (r === 0 && capacitiveOrder > 1.5) r = plainLoss * ladder[at + XC];
  const inverseNorm = 1 / (r * r + x * x);
  out[outAt] = r * inverseNorm;
  out[outAt + 1] = -x * inverseNorm;
}

/** The ladder's admittance at one order, and the share of its current in the arm of any part. For all but the solvers. */
export function ladderAt(
  ladder: Float64Array,
  order: number,
  capacitance = 1,
): { siemens: Complex; shareIn(slot: number): number } {
  const response = scratch(RESPONSE_SIZE);
  ladderResponse(ladder, 0, order, order * capacitance, response, 0);
  return {
    siemens: complexAt(response, 0),
    shareIn: (slot) => (slot < ARM_A ? 1 : response[slot < ARM_B ? 2 : 3]),
  };
}
