import { InputError } from '../messages/input-error';
import { add, complexAt, conj, mul, scale, ZERO } from '../numerics/complex';
import type { PowerMeter } from '../operation/controller';
import type { Option } from '../project/project';
import { buildCircuit, type Grid } from './circuit';
import { supplyEmf } from './load-flow';
import { flowWithRectifiers } from './rectifier/settle';
import { SequenceNetwork } from './sequence-network';
import { NOMINAL } from './solution';

/** What a power-factor controller reads: the positive-sequence power of the option's load flow. */
export function powerMeter(grid: Grid, option: Option): PowerMeter {
  return (state, feeders) => {
    const circuit = buildCircuit(grid, option, state);
    const network = new SequenceNetwork(circuit, NOMINAL);
    let voltages: Float64Array;
    try {
      voltages = flowWithRectifiers(network);
    } catch (error) {
      // A weak site may hold up only with more steps in.
      if (error instanceof InputError) return { kw: 0, kvar: Infinity };
      throw error;
    }
    const kva = feeders.reduce((sum, { branch, sign }) => {
      const index = circuit.branchIndex.get(branch)!;
      const current = network.branchCurrent(index, voltages, supplyEmf(circuit)[1]);
      return add(
        sum,
        scale(mul(complexAt(voltages, circuit.branches[index].to), conj(current)), (3 * sign) / 1000),
      );
    }, ZERO);
    return { kw: kva.re, kvar: kva.im };
  };
}
