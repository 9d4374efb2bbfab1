import type { Winding } from '../../devices/filter';
import { ARM_A, ARM_B, hasParallelArms, R, SERIES, XC, XL } from '../../devices/ladder';
import { impedanceOhm } from '../../devices/units';
import type { Triple } from '../../numerics/sequence';
import type { LoadModel } from '../../solver/load';
import { FLOATING_OHM } from './branches';
import { GROUND, type Deck } from './deck';

function starPoint(deck: Deck, wires: 3 | 4): string {
  if (wires === 4) return GROUND;
  const star = deck.node();
  deck.part('R', star, GROUND, FLOATING_OHM);
  return star;
}

interface LadderSettings {
  wires?: 3 | 4;
  drift?: { inductance: number; capacitance: number };
  /** A plain capacitor's resistance over its reactance. */
  plainLoss?: number;
}

/** A passive filter as its equivalent star. */
export function writeLadder(
  deck: Deck,
  inlets: Triple<string>,
  ladder: Float64Array,
  { wires = 3, drift = { inductance: 1, capacitance: 1 }, plainLoss = 0 }: LadderSettings,
): void {
  const star = starPoint(deck, wires);
  const arm = (at: number) => ({
    r: ladder[at + R],
    xl: ladder[at + XL] * drift.inductance,
    xc: ladder[at + XC] / drift.capacitance,
  });
  for (const inlet of inlets) {
    if (!hasParallelArms(ladder)) {
      deck.series(inlet, { ...arm(SERIES), r: ladder[R] || plainLoss * ladder[XC] }, star);
      continue;
    }
    const fork = deck.series(inlet, arm(SERIES));
    for (const at of [ARM_A, ARM_B]) deck.series(fork, arm(at), star);
  }
}

/** Three coupled coils that have the winding's reactance in each sequence. */
export function writeWinding(
  deck: Deck,
  inlets: Triple<string>,
  winding: Winding,
  voltageV: number,
  wires: 3 | 4,
): void {
  const { re: r, im: positive } = impedanceOhm(winding, voltageV, 1);
  const zero = wires === 4 ? impedanceOhm(winding, voltageV, 0).im : positive;
  const own = (zero + 2 * positive) / 3;
  const star = starPoint(deck, wires);
  const coils = inlets.map((inlet) => deck.coil(deck.series(inlet, { r }), star, own));
  // In every digit, as the zero sequence is a small difference of large reactances.
  const coupling = String((zero - positive) / 3 / own);
  if (zero !== positive)
    coils.forEach((coil, phase) => deck.part('K', coil, coils[(phase + 1) % 3], coupling));
}

/** What a linear load is to the harmonics. */
export function writeDamping(
  deck: Deck,
  inlets: Triple<string>,
  { load, dampingOhm, dampingS }: LoadModel,
): void {
  if (load.kind !== 'linear') return;
  const star = starPoint(deck, load.wires);
  // Motors have no neutral.
  const coilStar = load.harmonicModel === 'mixed' && load.wires === 4 ? starPoint(deck, 3) : star;
  for (const inlet of inlets) {
    if (dampingOhm.re > 0) deck.series(inlet, { r: dampingOhm.re, xl: dampingOhm.im }, star);
    if (dampingS.re > 0) deck.part('R', inlet, star, 1 / dampingS.re);
    if (dampingS.im > 0) deck.coil(inlet, coilStar, 1 / dampingS.im);
  }
}
