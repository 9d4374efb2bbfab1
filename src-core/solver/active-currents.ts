import { abs, addAt, complexAt, ZERO, type Complex } from '../numerics/complex';
import { SEQUENCES, type Triple } from '../numerics/sequence';
import { compensatorsOf } from './compensator';
import type { HarmonicSource } from './harmonic-sources';
import { SequenceNetwork } from './sequence-network';

export interface ActiveCurrent {
  id: string;
  bus: number;
  /** Drawn from the bus, by sequence, for each order from 1. */
  currents: Triple<Complex>[];
  share: number;
}

/** What each active filter draws. `loadSources` holds the loads' sources for each of `orders`. */
export function activeCurrents(
  { circuit, deviation }: SequenceNetwork,
  flowVoltages: Float64Array,
  orders: number[],
  loadSources: HarmonicSource[][],
): ActiveCurrent[] {
  if (circuit.actives.length === 0) return [];
  const channels = orders.flatMap((order, k) =>
    SEQUENCES.filter(
      (sequence) => k > 0 && loadSources[k].some(({ phasors }) => abs(phasors[sequence]) > 0),
    ).map((sequence) => ({
      k,
      sequence,
      network: new SequenceNetwork(circuit, deviation).atOrder(order, sequence),
    })),
  );
  const drawn = channels.map(({ k, sequence, network }) => {
    const currents = network.newVector();
    for (const { bus, phasors } of loadSources[k]) addAt(currents, bus, phasors[sequence]);
    return currents;
  });
  return compensatorsOf(
    circuit,
    channels.map(({ network }) => network),
    3,
  ).flatMap((compensator) => {
    compensator.draw(drawn, flowVoltages);
    const { bus, share, station } = compensator;
    return station.units.map(({ id }, unit) => {
      const currents = orders.map((): Triple<Complex> => [ZERO, ZERO, ZERO]);
      currents[0][1] = compensator.fundamentalOf(unit, complexAt(flowVoltages, bus));
      channels.forEach(
        ({ k, sequence }, channel) => (currents[k][sequence] = compensator.harmonicOf(unit, channel)),
      );
      return { id, bus, currents, share };
    });
  });
}
