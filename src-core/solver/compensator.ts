import { activeKvarIn } from '../operation/state';
import { abs, addAt, complexAt, div, scale, type Complex } from '../numerics/complex';
import { sumOf } from '../numerics/lists';
import { toPhases, triple } from '../numerics/sequence';
import { activeStations, affordedShare, cancelShare, type Station } from './active-stations';
import type { Circuit } from './circuit';
import { reactiveCurrent } from './load-flow';
import type { SequenceNetwork } from './sequence-network';

/** By sequence: what turns it into phases a, b and c. */
const TURNS = triple((sequence) => toPhases(triple((other) => ({ re: Number(other === sequence), im: 0 }))));

/** A station of active filters on the whole network. A channel is one order in one sequence. */
export class Compensator {
  readonly bus: number;
  /** By channel, Σⱼ Z[i,j]·Iⱼ / Z[i,i] over the buses j that it feeds, when it last drew. */
  private readonly norton: Float64Array;
  /** By channel and bus, Z[i,j]/Z[i,i]. */
  private readonly sensing: Float64Array[];
  /** By unit and channel. */
  private readonly cancels: number[][];
  /** Of what it is asked for, what it last gave. */
  share = 1;

  /** `networks` are by channel, ascending by order. With `phases` 1, each order has one sequence. */
  constructor(
    private readonly circuit: Circuit,
    readonly station: Station,
    private readonly networks: readonly SequenceNetwork[],
    private readonly phases: 1 | 3,
  ) {
    const { grid, neutral } = circuit;
    const bus = (this.bus = grid.busIndex(station.busId));
    this.norton = new Float64Array(2 * networks.length);
    this.sensing = networks.map((network) => {
      const weights = network.newVector();
      if (network.order === 1 || (network.sequence === 0 && !neutral[bus])) return weights;
      const row = network.newVector();
      row[2 * bus] = 1;
      network.solve(row, true);
      for (const fed of [...station.fed].map(grid.busIndex))
        addAt(weights, fed, div(complexAt(row, fed), complexAt(row, bus)));
      return weights;
    });
    this.cancels = station.units.map((unit) =>
      networks.map(({ order, sequence }) =>
        order > grid.project.maxOrder ? 0 : cancelShare(station, unit, order, sequence),
      ),
    );
  }

  /** A unit's part of the station's kvar, by its rating. */
  fundamentalOf(unit: number, voltage: Complex): Complex {
    const { units } = this.station;
    const kvar = sumOf(units, (each) => activeKvarIn(each, this.circuit.scenario));
    return reactiveCurrent((kvar * units[unit].ratingA) / sumOf(units, ({ ratingA }) => ratingA), voltage);
  }

  /** After `draw`. */
  harmonicOf(unit: number, channel: number): Complex {
    return scale(complexAt(this.norton, channel), -this.share * this.cancels[unit][channel]);
  }

  /** Adds its harmonics to the currents that are drawn, by channel and bus. `flow` holds the fundamental's voltages. */
  draw(drawn: Float64Array[], flow: Float64Array): void {
    const { sensing, norton, cancels, bus } = this;
    for (let channel = 0; channel < drawn.length; channel++) {
      const [weights, currents] = [sensing[channel], drawn[channel]];
      let re = 0;
      let im = 0;
      for (let at = 0; at < currents.length; at += 2) {
        re += weights[at] * currents[at] - weights[at + 1] * currents[at + 1];
        im += weights[at] * currents[at + 1] + weights[at + 1] * currents[at];
      }
      norton[2 * channel] = re;
      norton[2 * channel + 1] = im;
    }
    const share = (this.share = this.station.units.reduce((least, { ratingA }, unit) => {
      const fundamentalA = abs(this.fundamentalOf(unit, complexAt(flow, bus)));
      return Math.min(least, affordedShare(ratingA, fundamentalA, this.largestPhaseRms(cancels[unit])));
    }, 1));
    for (const cancel of cancels)
      for (let channel = 0; channel < drawn.length; channel++) {
        drawn[channel][2 * bus] -= share * cancel[channel] * norton[2 * channel];
        drawn[channel][2 * bus + 1] -= share * cancel[channel] * norton[2 * channel + 1];
      }
  }

  private largestPhaseRms(factors: number[]): number {
    const { networks, norton } = this;
    let largest = 0;
    for (let phase = 0; phase < this.phases; phase++) {
      let square = 0;
      let re = 0;
      let im = 0;
      for (let channel = 0; channel < networks.length; channel++) {
        const turn = TURNS[networks[channel].sequence][phase];
        re += factors[channel] * (turn.re * norton[2 * channel] - turn.im * norton[2 * channel + 1]);
        im += factors[channel] * (turn.re * norton[2 * channel + 1] + turn.im * norton[2 * channel]);
        if (channel + 1 < networks.length && networks[channel + 1].order === networks[channel].order)
          continue;
        square += re * re + im * im;
        re = im = 0;
      }
      largest = Math.max(largest, square);
    }
    return Math.sqrt(largest);
  }
}

/** In the order in which they must draw. */
export const compensatorsOf = (
  circuit: Circuit,
  networks: readonly SequenceNetwork[],
  phases: 1 | 3,
): Compensator[] =>
  activeStations(
    circuit.grid.project,
    circuit.scenario,
    circuit.actives.map(({ filter }) => filter),
  ).map((station) => new Compensator(circuit, station, networks, phases));
