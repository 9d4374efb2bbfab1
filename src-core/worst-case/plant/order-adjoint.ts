import type { Sequence } from '../../numerics/sequence';
import type { Circuit } from '../../solver/circuit';
import { probeAnswers, type Probe } from '../../solver/reduced/signal';
import { SequenceNetwork } from '../../solver/sequence-network';
import { NOMINAL, type Deviation } from '../../solver/solution';
import { DRIVE_SIZE, SUPPLY_EMF, type HeldSources } from './held-sources';

/** One phase of one signal. `weights` are by sequence: what each adds to it. */
export interface PhaseSignal {
  probe: Probe;
  weights: Float64Array;
  residue: boolean;
}

/** One sequence network, with the signal's answer to 1 A at each bus, and the buses' voltages. */
interface Block {
  network: SequenceNetwork;
  answers: Float64Array;
  volts: Float64Array;
  /** By filter, then by rectifier. */
  buses: number[];
  siemens: Float64Array;
  /** By filter: Z_sp·V_p, then Z_pp. */
  terms: Float64Array;
}

/**
 * One order of one signal s, and what any one filter's change does to it. With Δy more at bus p, s falls by
 * Z_sp·V_p·Δy/(1 + Δy·Z_pp). One transposed solve gives every Z_sp, one plain solve every V_p, and Takahashi's
 * equations every Z_pp. Sources of unknown angle are first turned to where they add, and then held; but those
 * behind the filter's own transformer change by about 1/(1 + Δy·Z_pp), and go on adding.
 */
export class OrderAdjoint {
  magnitude = 0;
  /** The signal after the last `trial`, turned so that it is real before it. */
  re = 0;
  im = 0;
  private readonly blocks: Block[] = [];
  private sources!: HeldSources;
  private signal!: PhaseSignal;
  private turns = new Float64Array(0);
  /** By filter, at this order. */
  private readonly siemens: Float64Array;
  /** By island: what its sources of unknown angle add. */
  private readonly added: Float64Array;

  constructor(
    private readonly circuit: Circuit,
    readonly order: number,
    private readonly filters: { bus: number; fourWire: boolean }[],
    /** By bus. */
    private readonly islands: Int32Array,
  ) {
    this.added = new Float64Array(Math.max(...islands) + 1);
    this.siemens = new Float64Array(2 * filters.length);
  }

  follow(signal: PhaseSignal, sources: HeldSources): void {
    this.signal = signal;
    if (sources === this.sources) return;
    this.sources = sources;
    this.turns = new Float64Array(2 * sources.termEnds.length);
    for (const sequence of sources.sequences) {
      const block = (this.blocks[sequence] ??= this.newBlock(sequence));
      const shunts = sources.shunts.filter((each) => each.sequence === sequence);
      block.buses = [...this.filters, ...shunts].map(({ bus }) => bus);
      block.siemens = Float64Array.of(
        ...this.siemens,
        ...shunts.flatMap(({ siemens }) => [siemens.re, siemens.im]),
      );
    }
  }

  connect(filter: number, g: number, b: number): void {
    this.siemens[2 * filter] = g;
    this.siemens[2 * filter + 1] = b;
  }

  solve(deviation: Deviation): number {
    const { blocks, filters, turns } = this;
    const { sequences, drives, termEnds } = this.sources;
    const { probe, weights } = this.signal;
    for (const sequence of sequences) {
      const { network, buses, siemens, answers } = blocks[sequence];
      if (network.deviation !== deviation) {
        network.deviation = deviation;
        network.stamp(this.order, sequence);
      }
      for (let at = 0; at < 2 * filters.length; at++)
        siemens[at] = sequence > 0 || filters[at >> 1].fourWire ? this.siemens[at] : 0;
      network.factoriseWith(buses, siemens, 0, 2);
      probeAnswers(network, probe, answers);
    }
    const supplyBus = this.circuit.branches[0].to;
    let magnitude = 0;
    this.added.fill(0);
    for (let term = 0, at = 0, count = this.termCount(); term < count; term++) {
      const origin = term > 0 && at < termEnds[term] ? drives[at + 1] | 0 : SUPPLY_EMF;
      let sumRe = 0;
      let sumIm = 0;
      for (; at < termEnds[term]; at += DRIVE_SIZE) {
        const sequence = drives[at] | 0;
        const bus = drives[at + 1] | 0;
        const { answers, network } = blocks[sequence];
        let re = -answers[2 * Math.max(0, bus)];
        let im = -answers[2 * Math.max(0, bus) + 1];
        if (bus === SUPPLY_EMF) {
          // The supply's Norton current goes into its bus, and is also a part of the supply's own current.
          const whole = answers[2 * supplyBus] + (probe.branch === 0 ? 1 : 0);
          re = whole * network.coupling[0] - answers[2 * supplyBus + 1] * network.coupling[1];
          im = whole * network.coupling[1] + answers[2 * supplyBus + 1] * network.coupling[0];
        }
        const byRe = weights[2 * sequence] * drives[at + 2] - weights[2 * sequence + 1] * drives[at + 3];
        const byIm = weights[2 * sequence] * drives[at + 3] + weights[2 * sequence + 1] * drives[at + 2];
        sumRe += re * byRe - im * byIm;
        sumIm += re * byIm + im * byRe;
      }
      const size = Math.sqrt(sumRe * sumRe + sumIm * sumIm);
      turns[2 * term] = size > 0 ? sumRe / size : 0;
      turns[2 * term + 1] = size > 0 ? -sumIm / size : 0;
      magnitude += size;
      if (origin !== SUPPLY_EMF) this.added[this.islands[origin]] += size;
    }
    return (this.magnitude = magnitude);
  }

  /** After `solve`, and before any `trial`. */
  differentiate(): void {
    const { blocks, filters, turns } = this;
    const { sequences, drives, termEnds } = this.sources;
    const { weights } = this.signal;
    const supplyBus = this.circuit.branches[0].to;
    for (const sequence of sequences) blocks[sequence].volts.fill(0);
    for (let term = 0, at = 0, count = this.termCount(); term < count; term++) {
      for (; at < termEnds[term]; at += DRIVE_SIZE) {
        const { volts, network } = blocks[drives[at] | 0];
        const bus = drives[at + 1] | 0;
        const re = turns[2 * term] * drives[at + 2] - turns[2 * term + 1] * drives[at + 3];
        const im = turns[2 * term] * drives[at + 3] + turns[2 * term + 1] * drives[at + 2];
        if (bus === SUPPLY_EMF) {
          volts[2 * supplyBus] += re * network.coupling[0] - im * network.coupling[1];
          volts[2 * supplyBus + 1] += re * network.coupling[1] + im * network.coupling[0];
        } else {
          volts[2 * bus] -= re;
          volts[2 * bus + 1] -= im;
        }
      }
    }
    for (const sequence of sequences) {
      const { network, volts, answers, terms } = blocks[sequence];
      network.solve(volts);
      const ohm = network.drivingPointOhm();
      for (let filter = 0, to = 0; filter < filters.length; filter++, to += 4) {
        const bus = 2 * filters[filter].bus;
        const isIn = sequence > 0 || filters[filter].fourWire;
        const re = isIn ? answers[bus] * volts[bus] - answers[bus + 1] * volts[bus + 1] : 0;
        const im = isIn ? answers[bus] * volts[bus + 1] + answers[bus + 1] * volts[bus] : 0;
        terms[to] = re * weights[2 * sequence] - im * weights[2 * sequence + 1];
        terms[to + 1] = re * weights[2 * sequence + 1] + im * weights[2 * sequence];
        terms[to + 2] = isIn ? ohm[bus] : 0;
        terms[to + 3] = isIn ? ohm[bus + 1] : 0;
      }
    }
  }

  /** The magnitude with one filter's admittance at g + jb. */
  trial(filter: number, g: number, b: number): number {
    const { sequences } = this.sources;
    const dg = g - this.siemens[2 * filter];
    const db = b - this.siemens[2 * filter + 1];
    let re = this.magnitude;
    let im = 0;
    let ownRe = 0;
    let ownIm = 0;
    const own = this.added[this.islands[this.filters[filter].bus]];
    for (let next = 0, at = 4 * filter; next < sequences.length; next++) {
      const { terms } = this.blocks[sequences[next]];
      const belowRe = 1 + dg * terms[at + 2] - db * terms[at + 3];
      const belowIm = dg * terms[at + 3] + db * terms[at + 2];
      const aboveRe = dg * terms[at] - db * terms[at + 1];
      const aboveIm = dg * terms[at + 1] + db * terms[at];
      const norm = 1 / (belowRe * belowRe + belowIm * belowIm);
      re -= (aboveRe * belowRe + aboveIm * belowIm) * norm;
      im -= (aboveIm * belowRe - aboveRe * belowIm) * norm;
      if (next > 0 && sequences[next] !== this.order % 3) continue;
      ownRe = own * belowRe * norm;
      ownIm = -own * belowIm * norm;
    }
    this.re = re;
    this.im = im;
    if (own === 0) return Math.sqrt(re * re + im * im);
    return (
      Math.sqrt((re - ownRe) * (re - ownRe) + (im - ownIm) * (im - ownIm)) +
      Math.sqrt(ownRe * ownRe + ownIm * ownIm)
    );
  }

  private termCount(): number {
    return this.signal.residue ? this.sources.termEnds.length : this.sources.termsBeforeResidue;
  }

  private newBlock(sequence: Sequence): Block {
    const network = new SequenceNetwork(this.circuit, NOMINAL);
    network.stamp(this.order, sequence);
    const [answers, volts] = [network.newVector(), network.newVector()];
    return {
      network,
      answers,
      volts,
      buses: [],
      siemens: volts,
      terms: new Float64Array(4 * this.filters.length),
    };
  }
}
