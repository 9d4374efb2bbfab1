import type { HarmonicPlan, Term } from './harmonic-plan';

const HALF_ROOT_3 = Math.sqrt(3) / 2;

/** Which sequences of a signal count: all, those that three wires carry, or the zero sequence alone. */
export type Conductors = 'fourWire' | 'threeWire' | 'zero';

export const carries = (conductors: Conductors, sequence: number): boolean =>
  conductors === 'fourWire' || (sequence === 0) === (conductors === 'zero');

/** Terms as offsets into a row: (order, case) for those in one sequence, (order, zero, positive, negative) else. */
export interface TermLists {
  single: Int32Array;
  mixed: Int32Array;
  /** By order index, as `termsOfOrder` has needed them. */
  byOrder: TermLists[];
}

function listTerms(plan: HarmonicPlan, conductors: Conductors, residue: boolean): TermLists {
  const single: number[] = [];
  const mixed: number[] = [];
  for (const { orderIndex, cases } of plan.terms.filter((term: Term) => residue || term.role !== 'residue')) {
    const kept = cases.map((c, sequence) => (carries(conductors, sequence) ? c : plan.emptyCase));
    const present = kept.filter((c) => c !== plan.emptyCase);
    if (present.length === 1) single.push(orderIndex, 2 * present[0]);
    else if (present.length > 1) mixed.push(orderIndex, ...kept.map((c) => 2 * c));
  }
  return { single: Int32Array.from(single), mixed: Int32Array.from(mixed), byOrder: [] };
}

export function termsOfOrder({ single, mixed, byOrder }: TermLists, orderIndex: number): TermLists {
  if (byOrder[orderIndex]) return byOrder[orderIndex];
  const only = (list: Int32Array, size: number): Int32Array =>
    list.filter((_, at) => list[at - (at % size)] === orderIndex);
  return (byOrder[orderIndex] = { single: only(single, 2), mixed: only(mixed, 4), byOrder: [] });
}

const listsByPlan = new WeakMap<HarmonicPlan, Partial<Record<Conductors, TermLists[]>>>();

export function termLists(plan: HarmonicPlan, conductors: Conductors, residue: boolean): TermLists {
  const known = listsByPlan.get(plan) ?? {};
  listsByPlan.set(plan, known);
  return ((known[conductors] ??= [])[Number(residue)] ??= listTerms(plan, conductors, residue));
}

/** Adds the three phases' magnitudes to `out[at]`, `out[at + step]` and `out[at + 2·step]`. */
export function addPhaseMagnitudes(
  values: Float64Array,
  zero: number,
  positive: number,
  negative: number,
  out: Float64Array,
  at: number,
  step: number,
): void {
  const zeroRe = zero < 0 ? 0 : values[zero];
  const zeroIm = zero < 0 ? 0 : values[zero + 1];
  const sumRe = values[positive] + values[negative];
  const sumIm = values[positive + 1] + values[negative + 1];
  const turnRe = HALF_ROOT_3 * (values[positive + 1] - values[negative + 1]);
  const turnIm = HALF_ROOT_3 * (values[negative] - values[positive]);
  const restRe = zeroRe - 0.5 * sumRe;
  const restIm = zeroIm - 0.5 * sumIm;
  out[at] += Math.sqrt((zeroRe + sumRe) * (zeroRe + sumRe) + (zeroIm + sumIm) * (zeroIm + sumIm));
  out[at + step] += Math.sqrt((restRe + turnRe) * (restRe + turnRe) + (restIm + turnIm) * (restIm + turnIm));
  out[at + 2 * step] += Math.sqrt(
    (restRe - turnRe) * (restRe - turnRe) + (restIm - turnIm) * (restIm - turnIm),
  );
}

/** |known| + Σ|unknown| of one row, into `out` by phase and then order. Order index 0 is left at 0. */
export function harmonicMagnitudes(
  values: Float64Array,
  row: number,
  { single, mixed }: TermLists,
  out: Float64Array,
  at: number,
  orderCount: number,
  phases: number,
): void {
  for (let k = at; k < at + orderCount; k++) out[k] = 0;
  for (let term = 0; term < single.length; term += 2) {
    const re = values[row + single[term + 1]];
    const im = values[row + single[term + 1] + 1];
    out[at + single[term]] += Math.sqrt(re * re + im * im);
  }
  if (phases === 1) return;
  for (let k = at; k < at + orderCount; k++) out[k + orderCount] = out[k + 2 * orderCount] = out[k];
  for (let term = 0; term < mixed.length; term += 4)
    addPhaseMagnitudes(
      values,
      row + mixed[term + 1],
      row + mixed[term + 2],
      row + mixed[term + 3],
      out,
      at + mixed[term],
      orderCount,
    );
}

/** Of one row's harmonics. `room` holds the magnitudes by phase and order. */
export function largestPhaseRms(
  values: Float64Array,
  row: number,
  terms: TermLists,
  room: Float64Array,
  phases: number,
): number {
  const orderCount = room.length / phases;
  harmonicMagnitudes(values, row, terms, room, 0, orderCount, phases);
  let largest = 0;
  for (let phase = 0; phase < phases; phase++) {
    let sum = 0;
    for (let k = phase * orderCount; k < (phase + 1) * orderCount; k++) sum += room[k] * room[k];
    if (sum > largest) largest = sum;
  }
  return Math.sqrt(largest);
}
