import { complexAt, mul, ONE, ZERO, type Complex } from '../numerics/complex';
import type { Sequence } from '../numerics/sequence';
import type { OperatingState } from '../operation/state';
import type { Option } from '../project/project';
import { buildCircuit } from './circuit';
import { SequenceNetwork } from './sequence-network';
import type { Site } from './site';
import { NOMINAL, type FrequencyResponse, type Response, type SolveSettings } from './solution';
import { scenarioState } from './states';

/** `at` is a state, or the id of a scenario. */
export function frequencyResponse(
  site: Site,
  option: Option,
  at: OperatingState | string,
  settings: SolveSettings = {},
): FrequencyResponse {
  const circuit = buildCircuit(site, option, typeof at === 'string' ? scenarioState(site, option, at) : at);
  const network = new SequenceNetwork(circuit, settings.deviation ?? NOMINAL).atOrder(1, 1);
  // Responses share the one matrix, so each puts it back at its own order before reading from it.
  const tuned = (order: number, sequence: Sequence): SequenceNetwork =>
    network.order === order && network.sequence === sequence ? network : network.atOrder(order, sequence);

  function respond(order: number, sequence: Sequence, emf: Complex, injectedBus?: string): Response {
    const voltages = network.newVector();
    if (injectedBus !== undefined) voltages[2 * site.busIndex(injectedBus)] = 1;
    tuned(order, sequence).injectEmf(voltages, emf);
    network.solve(voltages);
    return {
      busVoltage: (busId) => complexAt(voltages, site.busIndex(busId)),
      branchCurrent(branchId) {
        const index = circuit.branchIndex.get(branchId);
        return index === undefined ? ZERO : tuned(order, sequence).branchCurrent(index, voltages, emf);
      },
      filterCurrent(filterId) {
        const passive = circuit.passives.find(({ filter }) => filter.id === filterId);
        if (passive)
          return mul(tuned(order, sequence).passiveAdmittance(passive), complexAt(voltages, passive.bus));
        const winding = circuit.windings.find(({ filter }) => filter.id === filterId);
        return winding
          ? mul(tuned(order, sequence).windingAdmittance(winding), complexAt(voltages, winding.bus))
          : ZERO;
      },
    };
  }

  return {
    isLive: (busId) => circuit.live[site.busIndex(busId)] === 1,
    hasZeroSequence: (busId) => circuit.neutral[site.busIndex(busId)] === 1,
    inject: (order, sequence, busId) => respond(order, sequence, ZERO, busId),
    driveSupply: (order, sequence) => respond(order, sequence, ONE),
  };
}
