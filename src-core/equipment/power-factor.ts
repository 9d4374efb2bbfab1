import { tangentOf } from '../devices/quantities';
import type { Solution } from '../solver/solution';
import { ZERO } from '../numerics/complex';
import { threePhasePower } from '../numerics/sequence';

/** The fundamental at a branch's `to` end; nothing where it is off. */
export function branchPower(solution: Solution, branchId: string): { kw: number; kvar: number } {
  const branch = solution.branches.get(branchId);
  const va = branch ? threePhasePower(solution.buses.get(branch.bus)![0], branch.current[0]) : ZERO;
  return { kw: va.re / 1000, kvar: va.im / 1000 };
}

/** Displacement; 1 where nothing flows. */
export function powerFactor(kw: number, kvar: number): number {
  const kva = Math.hypot(kw, kvar);
  return kva < 1e-9 ? 1 : Math.abs(kw) / kva;
}

/** The capacitive kvar that brings a lagging load to the target: P·(tan φ₁ − tan φ₂). */
export const correctionKvar = (kw: number, kvar: number, target: number): number =>
  Math.max(0, kvar - Math.abs(kw) * tangentOf(target));
