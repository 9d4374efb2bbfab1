import { abs, complexAt } from '../numerics/complex';
import { allIn } from '../operation/state';
import { EXISTING, type Project, type Scenario } from '../project/project';
import { buildCircuit, createGrid } from './circuit';
import { SequenceNetwork } from './sequence-network';
import { NOMINAL } from './solution';
import { branchToBus, referralOf } from './topology';

/** The three-phase fault current at nominal voltage, from the supply and the branches alone. 0 if dead. */
export function busFaultCurrentA(
  project: Project,
  scenario: Scenario,
  busId: string,
  deviation = NOMINAL,
): number {
  const grid = createGrid({ ...project, loads: [], equipment: [] });
  const network = new SequenceNetwork(buildCircuit(grid, EXISTING, allIn(scenario)), deviation).atOrder(1, 1);
  const bus = grid.busIndex(busId);
  if (!network.circuit.live[bus]) return 0;
  const voltages = network.newVector();
  voltages[2 * bus] = 1;
  return project.buses[bus].voltageV / Math.sqrt(3) / abs(complexAt(network.solve(voltages), bus));
}

/** The same, at a branch's `to` end, referred to its usual voltage. */
export const faultCurrentA = (project: Project, scenario: Scenario, branchId: string): number =>
  referralOf(project, scenario, branchId) *
  busFaultCurrentA(project, scenario, branchToBus(project, scenario, branchId));
