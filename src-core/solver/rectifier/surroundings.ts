import { addAt, complexAt, div } from '../../numerics/complex';
import { toPhases, triple, type Sequence } from '../../numerics/sequence';
import { stationFundamental } from '../active-currents';
import { activeStations, cancelShare, type Station } from '../active-stations';
import type { Circuit } from '../circuit';
import type { HarmonicSource } from '../harmonic-sources';
import { activeTaps, loadFlow, unbalanceVoltages, type FlowTap } from '../load-flow';
import { SequenceNetwork } from '../sequence-network';
import type { Deviation } from '../solution';
import type { Band } from './channels';

interface Compensator {
  station: Station;
  bus: number;
  /** By channel, Z[i,j]/Z[i,i] for each bus j that it senses. */
  sensing: Float64Array[];
  /** By unit and channel. */
  cancels: number[][];
  norton: Float64Array;
}

/** By sequence: what turns it into phases a, b and c. */
const TURNS = triple((sequence) => toPhases(triple((other) => ({ re: Number(other === sequence), im: 0 }))));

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
    const units = circuit.actives.map(({ filter }) => filter);
    this.compensators = activeStations(circuit.grid.project, circuit.scenario, units).map((station) =>
      this.compensator(station),
    );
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
    for (const compensator of this.compensators) this.compensate(compensator);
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

  private compensator(station: Station): Compensator {
    const { grid, neutral } = this.circuit;
    const bus = grid.busIndex(station.busId);
    const sensing = this.networks.map((network) => {
      const weights = network.newVector();
      if (network.sequence === 0 && !neutral[bus]) return weights;
      const row = network.newVector();
      row[2 * bus] = 1;
      network.solve(row, true);
      for (const fed of [...station.fed].map(grid.busIndex))
        addAt(weights, fed, div(complexAt(row, fed), complexAt(row, bus)));
      return weights;
    });
    const cancels = station.units.map((unit) =>
      this.band.channels.map(({ order, sequence }) =>
        order === 1 || order > grid.project.maxOrder ? 0 : cancelShare(station, unit, order, sequence),
      ),
    );
    return { station, bus, sensing, cancels, norton: new Float64Array(2 * sensing.length) };
  }

  /** Adds what a station of active filters draws, as `activeCurrents` gives it. */
  private compensate({ station, bus, sensing, cancels, norton }: Compensator): void {
    const { vectors } = this;
    for (let channel = 1; channel < vectors.length; channel++) {
      const weights = sensing[channel];
      const drawn = vectors[channel];
      let re = 0;
      let im = 0;
      for (let at = 0; at < drawn.length; at += 2) {
        re += weights[at] * drawn[at] - weights[at + 1] * drawn[at + 1];
        im += weights[at] * drawn[at + 1] + weights[at + 1] * drawn[at];
      }
      norton[2 * channel] = re;
      norton[2 * channel + 1] = im;
    }
    const { spare } = stationFundamental(station, this.circuit.scenario, complexAt(this.flow, bus));
    const share = station.units.reduce((least, { ratingA }, unit) => {
      const demandA = this.largestPhaseRms(norton, cancels[unit]);
      return demandA > 0 ? Math.min(least, (spare * ratingA) / demandA) : least;
    }, 1);
    for (const cancel of cancels)
      for (let channel = 1; channel < vectors.length; channel++) {
        vectors[channel][2 * bus] -= share * cancel[channel] * norton[2 * channel];
        vectors[channel][2 * bus + 1] -= share * cancel[channel] * norton[2 * channel + 1];
      }
  }

  private largestPhaseRms(currents: Float64Array, factors: number[]): number {
    const { channels, symmetry } = this.band;
    let largest = 0;
    for (let phase = 0; phase < (symmetry === 6 ? 1 : 3); phase++) {
      let square = 0;
      let re = 0;
      let im = 0;
      for (let channel = 0; channel < channels.length; channel++) {
        const turn = TURNS[channels[channel].sequence][phase];
        re += factors[channel] * (turn.re * currents[2 * channel] - turn.im * currents[2 * channel + 1]);
        im += factors[channel] * (turn.re * currents[2 * channel + 1] + turn.im * currents[2 * channel]);
        if (channel + 1 < channels.length && channels[channel + 1].order === channels[channel].order)
          continue;
        square += re * re + im * im;
        re = im = 0;
      }
      largest = Math.max(largest, square);
    }
    return Math.sqrt(largest);
  }
}
