import { addAt, complexAt } from '../../numerics/complex';
import { type Sequence } from '../../numerics/sequence';
import type { Circuit } from '../circuit';
import { compensatorsOf, type Compensator } from '../compensator';
import type { HarmonicSource } from '../harmonic-sources';
import { activeTaps, loadFlow, unbalanceVoltages, type FlowTap } from '../load-flow';
import { SequenceNetwork } from '../sequence-network';
import type { Deviation } from '../solution';
import type { Band } from './channels';

/** All that the rectifiers are connected to: the voltages that it gives for the currents that they draw. */
export class Surroundings {
  /** By channel, over the buses: the currents drawn before `respond`, and the voltages after it. */
  readonly vectors: Float64Array[];
  private readonly networks: SequenceNetwork[];
  private readonly fixedDrawn: Float64Array[];
  private readonly supplied: Float64Array[];
  private readonly compensators: Compensator[];
  private readonly activeTaps: FlowTap[];
  private flow: Float64Array;

  /** `circuit` and `sources` hold what is fixed. `flow` is a first guess of the load flow. */
  constructor(
    private readonly circuit: Circuit,
    private readonly deviation: Deviation,
    private readonly band: Band,
    sources: readonly HarmonicSource[],
    private readonly buses: readonly number[],
    flow: Float64Array,
  ) {
    this.networks = band.channels.map(({ order, sequence }) =>
      new SequenceNetwork(circuit, deviation).atOrder(order, sequence),
    );
    const newVectors = (): Float64Array[] => this.networks.map((network) => network.newVector());
    [this.vectors, this.fixedDrawn, this.supplied] = [newVectors(), newVectors(), newVectors()];
    for (const { order, load, bus, phasors } of sources)
      phasors.forEach((phasor, sequence) => {
        const channel = band.indexOf(order, sequence as Sequence);
        if (channel < 0) return;
        if (load === null) this.networks[channel].injectEmf(this.supplied[channel], phasor);
        else addAt(this.fixedDrawn[channel], bus, phasor);
      });
    this.compensators = compensatorsOf(circuit, this.networks, band.symmetry === 6 ? 1 : 3);
    this.activeTaps = activeTaps(circuit);
    this.flow = flow;
  }

  /** Just above the band, per unit of order: the voltages that these currents make. Active filters do nothing there. */
  tailVoltages(sequence: Sequence, drawn: Float64Array): Float64Array {
    const order = 1.5 * this.band.highestOrder;
    const voltages = new SequenceNetwork(this.circuit, this.deviation)
      .atOrder(order, sequence)
      .solve(drawn.slice());
    return voltages.map((value) => value / order);
  }

  clear(): void {
    const { vectors, fixedDrawn } = this;
    for (let channel = 0; channel < vectors.length; channel++) {
      const vector = vectors[channel];
      const fixed = fixedDrawn[channel];
      for (let at = 0; at < vector.length; at++) vector[at] = fixed[at];
    }
  }

  /** Throws if the load flow collapses. */
  respond(): void {
    const { vectors, networks, supplied } = this;
    const taps = this.buses.map((bus) => ({ bus, currentA: complexAt(vectors[0], bus), kvar: 0 }));
    this.flow = loadFlow(networks[0], [...this.activeTaps, ...taps], [], this.flow);
    vectors[0].set(this.flow);
    for (const compensator of this.compensators) compensator.draw(vectors, this.flow);
    for (let channel = 1; channel < vectors.length; channel++) {
      const vector = vectors[channel];
      const network = networks[channel];
      const injected = supplied[channel];
      for (let at = 0; at < vector.length; at++) vector[at] = injected[at] - vector[at];
      network.solve(vector);
      if (network.order > 1) continue;
      const unbalance = unbalanceVoltages(network, this.flow);
      for (let at = 0; at < vector.length; at++) vector[at] += unbalance[at];
    }
  }
}
