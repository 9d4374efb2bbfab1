import { abs } from '../../numerics/complex';
import { naturalSequence, SEQUENCES, type Sequence } from '../../numerics/sequence';
import type { Circuit } from '../circuit';
import type { HarmonicSource } from '../harmonic-sources';
import { supplyEmf } from '../load-flow';

/** One order in one sequence. Vectors over channels have re and im interleaved. */
export interface Channel {
  order: number;
  sequence: Sequence;
}

/** The orders and sequences that the rectifiers and the network exchange. */
export interface Band {
  /** How often the waves repeat in a cycle: 6 on a balanced site, 2 with odd orders only, else 1. */
  symmetry: 1 | 2 | 6;
  highestOrder: number;
  /** Ascending by order; the first is the positive-sequence fundamental. */
  channels: Channel[];
  indexOf(order: number, sequence: Sequence): number;
}

/** A study of fewer orders still needs these, to shape the pulses. */
const LEAST_BAND = 50;
/** Sources under these shares of their fundamental break no symmetry: meters round, and no load is quite balanced. */
const NEGLIGIBLE_CURRENT = 2e-3;
const NEGLIGIBLE_VOLTAGE = 1e-5;

function symmetryOf(circuit: Circuit, sources: readonly HarmonicSource[]): Band['symmetry'] {
  const emf = supplyEmf(circuit);
  const floors = new Map<string | null, number>([[null, NEGLIGIBLE_VOLTAGE * abs(emf[1])]]);
  for (const { load, nominalCurrentsA } of circuit.loads)
    floors.set(load.id, NEGLIGIBLE_CURRENT * abs(nominalCurrentsA[1]));
  const fundamentals = circuit.loads.map(({ load, nominalCurrentsA }) => ({
    order: 1,
    load: load.id,
    phasors: nominalCurrentsA,
  }));
  let symmetry: Band['symmetry'] = 6;
  for (const { order, load, phasors } of [
    { order: 1, load: null, phasors: emf },
    ...fundamentals,
    ...sources,
  ])
    for (const sequence of SEQUENCES) {
      if (abs(phasors[sequence]) <= (floors.get(load) ?? 0)) continue;
      if (order % 2 === 0) return 1;
      if (sequence !== naturalSequence(order)) symmetry = 2;
    }
  return symmetry;
}

const bands = new Map<string, Band>();

/** Equal bands are the same object. */
function bandWith(circuit: Circuit, symmetry: Band['symmetry'], withZeroSequence: boolean): Band {
  const highestOrder = Math.max(LEAST_BAND, circuit.grid.project.maxOrder);
  const key = `${symmetry} ${highestOrder} ${withZeroSequence}`;
  if (!bands.has(key)) {
    const channels: Channel[] = [];
    const indices = new Int32Array(3 * highestOrder + 3).fill(-1);
    for (let order = 1; order <= highestOrder; order += symmetry === 1 ? 1 : 2)
      for (const sequence of symmetry === 6 ? [naturalSequence(order)] : ([1, 2, 0] as const))
        if (sequence !== 0 || withZeroSequence)
          indices[3 * order + sequence] = channels.push({ order, sequence }) - 1;
    bands.set(key, {
      symmetry,
      highestOrder,
      channels,
      indexOf: (order, sequence) => indices[3 * order + sequence] ?? -1,
    });
  }
  return bands.get(key)!;
}

/** The fewest channels that hold all that these sources can stir. */
export function bandOf(circuit: Circuit, sources: readonly HarmonicSource[], hasSinglePhase: boolean): Band {
  const withZeroSequence = hasSinglePhase || circuit.actives.some(({ filter }) => filter.wires === 4);
  return bandWith(circuit, symmetryOf(circuit, sources), withZeroSequence);
}

/** Leaves out whatever is unbalanced or of even order. */
export const balancedBand = (circuit: Circuit): Band =>
  bandWith(
    circuit,
    6,
    circuit.loads.some(({ load }) => load.wires === 4),
  );
