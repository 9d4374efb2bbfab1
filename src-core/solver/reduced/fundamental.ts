import { InputError } from '../../messages/input-error';
import { abs, addAt, complex, scale, ZERO, type Complex } from '../../numerics/complex';
import type { Sequence } from '../../numerics/sequence';
import type { Circuit } from '../circuit';
import { loadFlow, supplyEmf, unbalanceVoltages, type FlowTap } from '../load-flow';
import { SequenceNetwork } from '../sequence-network';
import type { Deviation } from '../solution';
import { busesFedThrough } from '../topology';
import type { TableShape } from './port-table';
import { readProbe, type Probe } from './signal';

/** The blocks of the fundamental's table. The positive sequence is no block: the load flow gives it. */
const UNBALANCE_SEQUENCES: readonly Sequence[] = [0, 2];

/** Each row holds the shunt ports' cases, then the zero, negative and positive sequence. */
export function fundamentalShape(rows: number, shuntPorts: number, balanced: boolean): TableShape {
  const solvedCases = 2 * shuntPorts + 2;
  const blockOfCase = Int32Array.from({ length: solvedCases }, (_, c) => c % 2);
  return { rows: balanced ? 0 : rows, cases: solvedCases + 1, blocks: 2, blockOfCase };
}

export const isBalanced = ({ supply, loads }: Circuit): boolean =>
  !supply.unbalance?.percent &&
  loads.every(
    ({ nominalCurrentsA: [zero, positive, negative] }) => abs(zero) + abs(negative) <= 1e-12 * abs(positive),
  );

/** The load flow as a straight line in the currents drawn at the flow ports. */
export interface LinearFlow {
  /** The susceptance at each port with which `base` was solved. */
  referenceS: Float64Array;
  /** Every signal's positive sequence, then, if unbalanced, the zero and the negative with the ports open. */
  base: Float64Array;
  /** The change of `base` for 1 A, then for j1 A, at each port: one after another. */
  slopes: Float64Array;
}

/** The fundamental of one scenario at one point of the network's tolerances. */
export class Fundamental {
  private readonly network: SequenceNetwork;
  private line?: LinearFlow;
  private lastVoltages?: Float64Array;

  constructor(
    private readonly circuit: Circuit,
    deviation: Deviation,
    private readonly probes: Probe[],
    private readonly flowBuses: number[],
    /** By flow port, as `portReactiveVar` gives it. */
    private readonly referenceVar: number[],
    private readonly balanced: boolean,
  ) {
    this.network = new SequenceNetwork(circuit, deviation);
  }

  /** The table with only the shunt ports' cases filled in. */
  portTable(shuntBuses: number[], shape: TableShape): Float64Array {
    const table = new Float64Array(2 * shape.rows * shape.cases);
    if (this.balanced) return table;
    UNBALANCE_SEQUENCES.forEach((sequence, block) => {
      const network = this.network.atOrder(1, sequence);
      shuntBuses.forEach((bus, port) => {
        const voltages = network.newVector();
        voltages[2 * bus] = 1;
        network.solve(voltages);
        this.probes.forEach((probe, row) =>
          addAt(table, row * shape.cases + 2 * port + block, readProbe(network, probe, voltages, ZERO)),
        );
      });
    });
    return table;
  }

  /** The true load flow, laid out as `LinearFlow.base`. `siemens` is by flow port. */
  exact(siemens: Complex[], taps: FlowTap[], start?: Float64Array): Float64Array {
    const { network, probes, circuit } = this;
    const shunts = this.flowBuses.map((bus, port) => ({ bus, siemens: siemens[port] }));
    const flow = loadFlow(
      network,
      taps.filter(({ bus }) => circuit.live[bus]),
      shunts,
      start,
    );
    this.lastVoltages = flow;
    const sequences: Sequence[] = this.balanced ? [1] : [1, ...UNBALANCE_SEQUENCES];
    const signals = new Float64Array(2 * sequences.length * probes.length);
    const emf = supplyEmf(circuit);
    sequences.forEach((sequence, part) => {
      const voltages = sequence === 1 ? flow : unbalanceVoltages(network.atOrder(1, sequence), flow);
      probes.forEach((probe, row) =>
        addAt(signals, part * probes.length + row, readProbe(network, probe, voltages, emf[sequence])),
      );
    });
    return signals;
  }

  /** Drawn about a partly corrected site, which lies near every design; the error is of second order. */
  linear(): LinearFlow {
    return (this.line ??= this.drawLine());
  }

  private drawLine(): LinearFlow {
    try {
      return this.linearise(0.6);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A weak site may hold up only when it is fully corrected.
      return this.linearise(1.3);
    }
  }

  private linearise(share: number): LinearFlow {
    const { buses } = this.circuit.grid.project;
    const referenceS = Float64Array.from(
      this.flowBuses,
      (bus, port) => (share * this.referenceVar[port]) / buses[bus].voltageV ** 2,
    );
    const siemens = Array.from(referenceS, (b) => complex(0, b));
    const base = this.exact(siemens, []);
    const start = this.lastVoltages;
    const slopes = new Float64Array(2 * this.flowBuses.length * base.length);
    this.flowBuses.forEach((bus, port) =>
      [complex(1), complex(0, 1)].forEach((direction, part) => {
        // Small beside the supply's short-circuit power, large beside the load flow's tolerance.
        const stepA = (1e-7 * this.circuit.supply.shortCircuitMva * 1e6) / buses[bus].voltageV;
        const moved = this.exact(siemens, [{ bus, currentA: scale(direction, stepA), kvar: 0 }], start);
        slopes.set(
          moved.map((value, at) => (value - base[at]) / stepA),
          (2 * port + part) * base.length,
        );
      }),
    );
    return { referenceS, base, slopes };
  }
}

/** The lagging power of the loads, each given to the nearest port that feeds it. */
export function portReactiveVar({ grid, scenario, loads }: Circuit, flowBuses: number[]): number[] {
  const { project } = grid;
  const nearestFirst = flowBuses
    .map((bus, port) => ({ port, fed: busesFedThrough(project, scenario, project.buses[bus].id) }))
    .sort((a, b) => a.fed.size - b.fed.size);
  const totals = flowBuses.map(() => 0);
  for (const { load, nominalCurrentsA, phaseVoltageV } of loads) {
    const nearest = nearestFirst.find(({ fed }) => fed.has(load.bus));
    if (nearest) totals[nearest.port] -= 3 * phaseVoltageV * nominalCurrentsA[1].im;
  }
  return totals.map((total) => Math.max(0, total));
}
