import { addAt, complexAt, ZERO, type Complex } from '../../numerics/complex';
import type { Circuit } from '../circuit';
import type { SequenceNetwork } from '../sequence-network';

/** What is watched: a bus's voltage, a branch's current, or the voltage wherever the supply is connected. */
export type Signal = `bus ${string}` | `branch ${string}` | 'supplyBus';

export const busSignal = (id: string): Signal => `bus ${id}`;
export const branchSignal = (id: string): Signal => `branch ${id}`;

/** A signal in one circuit, by index. Both are −1 for a branch that is switched off. */
export interface Probe {
  bus: number;
  branch: number;
}

export function probeOf(circuit: Circuit, signal: Signal): Probe {
  if (signal === 'supplyBus') return { bus: circuit.branches[0].to, branch: -1 };
  const id = signal.slice(signal.indexOf(' ') + 1);
  if (signal.startsWith('bus')) return { bus: circuit.grid.busIndex(id), branch: -1 };
  return { bus: -1, branch: circuit.branchIndex.get(id) ?? -1 };
}

export function readProbe(
  network: SequenceNetwork,
  probe: Probe,
  voltages: Float64Array,
  emf: Complex,
): Complex {
  if (probe.bus >= 0) return complexAt(voltages, probe.bus);
  return probe.branch >= 0 ? network.branchCurrent(probe.branch, voltages, emf) : ZERO;
}

/** Fills `answers` with the signal's answer to 1 A into each bus: one transposed solve, however many sources. */
export function probeAnswers(network: SequenceNetwork, { bus, branch }: Probe, answers: Float64Array): void {
  answers.fill(0);
  if (bus >= 0) answers[2 * bus] = 1;
  else if (branch >= 0) {
    const { from, to } = network.circuit.branches[branch];
    if (branch > 0) addAt(answers, from, complexAt(network.coupling, 2 * branch));
    addAt(answers, to, complexAt(network.coupling, 2 * branch + 1));
  }
  network.solve(answers, true);
}
