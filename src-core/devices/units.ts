import type { Complex } from '../numerics/complex';
import { stated } from '../numerics/rounding';
import type { Sequence } from '../numerics/sequence';
import type { DesignRules } from '../project/commercial-schema';
import { fieldsOf, unitKind, type SeriesUnit, type Unit, type Winding } from './filter';

export const impedanceOhm = (unit: Winding | SeriesUnit, voltageV: number, sequence: Sequence): Complex =>
  unitKind(unit).impedanceOhm!(unit, voltageV, sequence);

/** R, X₀ and X₊, as the reduced solver holds a winding. */
export function writeWinding(winding: Winding, voltageV: number, ohms: Float64Array, at: number): void {
  const zero = impedanceOhm(winding, voltageV, 0);
  ohms[at] = zero.re;
  ohms[at + 1] = zero.im;
  ohms[at + 2] = impedanceOhm(winding, voltageV, 1).im;
}

/** Sets its size, and the figures that follow from that. */
export function resize(unit: Unit, size: number, rules: DesignRules): void {
  const kind = unitKind(unit);
  (unit as Record<string, unknown>)[kind.size.key] = size;
  kind.follow?.(unit, rules);
}

export const placeKeyOf = (kind: Unit['kind']): 'bus' | 'branch' =>
  fieldsOf(kind).includes('bus') ? 'bus' : 'branch';

/** A new unit's own fields, as they are written in a project. */
export function unitFields(kind: Unit['kind'], size: number, rules: DesignRules): Record<string, number> {
  const unit = { kind, ...unitKind({ kind }).blank } as Unit;
  resize(unit, size, rules);
  const figures = Object.entries(unit).flatMap(([key, value]) =>
    typeof value === 'number' ? [[key, stated(value)] as const] : [],
  );
  return { ...Object.fromEntries(figures), [unitKind(unit).size.key]: size };
}
