import { mul, polarDeg, scale, type Complex } from '../../numerics/complex';
import { triple, type Triple } from '../../numerics/sequence';
import type { PlacedBranch } from '../../solver/circuit';
import { GROUND, phaseNodes, type Deck } from './deck';
import { CORNER_ORDERS, fitChain, plainChain, type Chain } from './skin-effect';

/** Holds a node that nothing else ties to the neutral. */
export const FLOATING_OHM = 1e5;

export const busNodes = (bus: number): Triple<string> => phaseNodes(`b${bus + 1}`);
const voltages = (nodes: string[]): string[] => nodes.map((node) => `v(${node})`);
const thrice = (weight: number): number[] => [weight, weight, weight];

function writeChain(deck: Deck, from: string, [r, xl, ...sections]: Chain, end?: string): string {
  sections.forEach((ohm, at) => {
    if (ohm === 0) return;
    const to = deck.node();
    deck.part('R', from, to, ohm);
    deck.coil(from, to, ohm / CORNER_ORDERS[at]);
    from = to;
  });
  return deck.series(from, { r, xl }, end);
}

/**
 * An ideal transformer from `primary` to new nodes, whose star point is `star`. It multiplies the positive sequence by
 * `ratio` and the negative by its conjugate; the zero sequence passes by `zeroRatio`.
 */
export function idealTransformer(
  deck: Deck,
  primary: Triple<string>,
  star: string,
  ratio: Complex,
  zeroRatio = 0,
): Triple<string> {
  const gain = (to: number, from: number): number =>
    (2 / 3) * mul(ratio, polarDeg(1, 120 * (from - to))).re + zeroRatio / 3;
  const [inner, outer] = [0, 1].map(() => triple(() => deck.node()));
  const currents = triple((phase) => `i(${deck.part('V', inner[phase], outer[phase], 0)})`);
  primary.forEach((node, phase) => {
    deck.controlled(
      'V',
      inner[phase],
      star,
      triple((from) => gain(phase, from)),
      voltages(primary),
    );
    deck.controlled(
      'I',
      node,
      GROUND,
      triple((to) => gain(to, phase)),
      currents,
    );
  });
  return outer;
}

interface BranchSettings {
  /** Of its ammeters. */
  name: string;
  /** On its impedance. */
  drift: number;
  /** Whether the zero sequence flows at all. */
  hasNeutral: boolean;
  /** The supply's, from a star point to new nodes. */
  writeEmf(star: string): Triple<string>;
}

/** Every neutral is node 0, and each branch carries its own neutral's drop: (Z₀ − Z₊)/3 times the sum of its currents. */
export function writeBranch(deck: Deck, branch: PlacedBranch, settings: BranchSettings): { miss: number } {
  const { name, drift, hasNeutral } = settings;
  const { zeroPath, zeroRatio, endSusceptanceS } = branch;
  const [from, to] = [busNodes(branch.from), busNodes(branch.to)];
  const [line, zero] = [branch.ohm, branch.zeroOhm].map((ohm) =>
    fitChain(scale(ohm, drift), branch.resistanceExponent),
  );
  const blocker = plainChain(branch.neutralOhm);
  const neutral = zero.chain.map((ohm, at) => (ohm + blocker[at] - line.chain[at]) / 3);
  const ends = phaseNodes(name);
  let starts = from;

  if (branch.kind !== 'cable') {
    const star = deck.node();
    const passes = zeroPath === 'through';
    if (!passes && zeroPath !== 'to') deck.part('R', star, GROUND, FLOATING_OHM);
    else writeChain(deck, star, hasNeutral ? neutral : [], GROUND);
    starts =
      branch.kind === 'supply'
        ? settings.writeEmf(star)
        : idealTransformer(deck, from, star, branch.ratio, passes ? zeroRatio : 0);
  } else if (hasNeutral) {
    const drop = deck.node();
    starts = triple(() => deck.node());
    const currents = triple((phase) => `i(${deck.part('E', from[phase], starts[phase], drop, GROUND, 1)})`);
    deck.controlled('I', GROUND, drop, thrice(1), currents);
    writeChain(deck, drop, neutral, GROUND);
  }
  starts.forEach((start, phase) => writeChain(deck, start, line.chain, ends[phase]));
  if (endSusceptanceS > 0)
    for (const node of [...from, ...ends]) deck.capacitor(node, GROUND, 1 / endSusceptanceS);
  deck.ammeters(name, ends, to);

  if (zeroPath === 'from' && hasNeutral) {
    // The delta short-circuits the zero sequence of the earthed star.
    const [emf, loop] = [deck.node(), deck.node()];
    deck.controlled('V', emf, GROUND, thrice(zeroRatio / 3), voltages(from));
    const current = `i(${deck.part('V', emf, loop, 0)})`;
    writeChain(deck, loop, zero.chain, GROUND);
    for (const node of from) deck.controlled('I', node, GROUND, [zeroRatio], [current]);
  }
  return line;
}
