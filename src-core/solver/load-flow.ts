import { InputError } from '../messages/input-error';
import { say } from '../messages/phrase';
import { addAt, complex, complexAt, mul, polarDeg, ZERO, type Complex } from '../numerics/complex';
import type { Triple } from '../numerics/sequence';
import { activeKvarIn } from '../operation/state';
import { nameOf } from '../project/names';
import type { Circuit } from './circuit';
import { fundamentalCurrents } from './load';
import type { SequenceNetwork } from './sequence-network';

const MAX_ITERATIONS = 2000;
const TOLERANCE_PU = 1e-11;

/** What else draws from a bus in a load flow: a constant current, and a source of constant kvar. */
export interface FlowTap {
  bus: number;
  currentA: Complex;
  kvar: number;
}

/** The supply's fundamental EMF by sequence. */
export function supplyEmf({ supply, grid, branches }: Circuit): Triple<Complex> {
  const volts = (supply.voltagePu * grid.project.buses[branches[0].to].voltageV) / Math.sqrt(3);
  const { unbalance } = supply;
  return [
    ZERO,
    complex(volts),
    unbalance ? polarDeg((volts * unbalance.percent) / 100, unbalance.angleDeg) : ZERO,
  ];
}

/** What a source of `kvar` draws: it leads the voltage by 90°. */
export function reactiveCurrent(kvar: number, voltage: Complex): Complex {
  if (kvar === 0) return ZERO;
  return mul(voltage, complex(0, (kvar * 1000) / 3 / (voltage.re ** 2 + voltage.im ** 2)));
}

export const activeTaps = ({ actives, live, scenario }: Circuit): FlowTap[] =>
  actives
    .filter(({ bus }) => live[bus])
    .map(({ filter, bus }) => ({ bus, currentA: ZERO, kvar: activeKvarIn(filter, scenario) }));

function collapse({ circuit, deviation }: SequenceNetwork): InputError {
  const scenario = nameOf(circuit.scenario);
  const [shortCircuit, transformer] = [100 * deviation.shortCircuit, 100 * deviation.transformer];
  const cause =
    shortCircuit === 100 && transformer === 100
      ? say('loadFlow.collapses', { scenario })
      : say('loadFlow.collapsesInTolerance', { scenario, shortCircuit, transformer });
  const { filters, remove } = circuit.option;
  const option = nameOf(circuit.option);
  return new InputError(
    filters.length + remove.length > 0 ? say('loadFlow.inOption', { option, cause }) : cause,
  );
}

/**
 * Positive-sequence voltages by the Z-bus fixed point, V ← Y⁻¹·I(V). From the no-load voltages it reaches
 * the upper, stable solution, and it needs only the one factorisation.
 */
export function loadFlow(
  network: SequenceNetwork,
  taps: readonly FlowTap[],
  shunts: readonly { bus: number; siemens: Complex }[] = [],
  start?: Float64Array,
): Float64Array {
  const { circuit } = network;
  const { buses } = circuit.grid.project;
  const impedanceLoads = circuit.loads.filter((model) => model.voltageExponent === 1);
  const currentLoads = circuit.loads.filter((model) => model.voltageExponent !== 1);
  network.stampLoadFlow([
    ...shunts,
    ...impedanceLoads.map((model) => ({
      bus: model.bus,
      siemens: fundamentalCurrents(model, complex(1))[1],
    })),
  ]);
  const fixed = network.newVector();
  network.injectEmf(fixed, supplyEmf(circuit)[1]);
  for (const { bus, currentA } of taps) addAt(fixed, bus, currentA, -1);

  let voltages: Float64Array = start?.slice() ?? network.solve(fixed.slice());
  let next = network.newVector();
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    next.set(fixed);
    for (const { bus, nominalCurrentsA, voltageExponent, phaseVoltageV } of currentLoads) {
      const re = voltages[2 * bus];
      const im = voltages[2 * bus + 1];
      const factor =
        voltageExponent === 0 ? 1 / Math.sqrt(re * re + im * im) : phaseVoltageV / (re * re + im * im);
      const current = nominalCurrentsA[1];
      next[2 * bus] -= factor * (current.re * re - current.im * im);
      next[2 * bus + 1] -= factor * (current.re * im + current.im * re);
    }
    for (const { bus, kvar } of taps) addAt(next, bus, reactiveCurrent(kvar, complexAt(voltages, bus)), -1);
    network.solve(next);
    let change = 0;
    for (let at = 0; at < next.length; at++)
      change = Math.max(change, Math.abs(next[at] - voltages[at]) / buses[at >> 1].voltageV);
    [voltages, next] = [next, voltages];
    if (change < TOLERANCE_PU) return voltages;
    if (!Number.isFinite(change)) break;
  }
  throw collapse(network);
}

/** The negative- or zero-sequence fundamental that the unbalance of the loads and of the supply drives. */
export function unbalanceVoltages(network: SequenceNetwork, positiveVoltages: Float64Array): Float64Array {
  const { circuit, sequence } = network;
  const vector = network.newVector();
  network.injectEmf(vector, supplyEmf(circuit)[sequence]);
  for (const model of circuit.loads) {
    if (model.nominalCurrentsA[sequence] === ZERO) continue;
    addAt(
      vector,
      model.bus,
      fundamentalCurrents(model, complexAt(positiveVoltages, model.bus))[sequence],
      -1,
    );
  }
  return network.solve(vector);
}
