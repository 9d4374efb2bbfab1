import { reachable } from '../numerics/graph';
import {
  busVoltageV,
  closedBranches,
  SUPPLY,
  supplyIn,
  type Project,
  type Scenario,
} from '../project/project';

export const liveBuses = (project: Project, scenario: Scenario): Set<string> =>
  reachable([supplyIn(project, scenario).bus], closedBranches(project, scenario));

/** The bus itself, and the live buses that the supply cannot reach without passing it. Empty if it is dead. */
export function busesFedThrough(project: Project, scenario: Scenario, busId: string): Set<string> {
  const supplyBus = supplyIn(project, scenario).bus;
  const others = closedBranches(project, scenario).filter(({ from, to }) => from !== busId && to !== busId);
  const bypassing = reachable(supplyBus === busId ? [] : [supplyBus], others);
  return new Set([...liveBuses(project, scenario)].filter((id) => !bypassing.has(id)));
}

/** The bus at a branch's `to` end; of the supply, the bus that it feeds in this scenario. */
export function branchToBus(project: Project, scenario: Scenario, branchId: string): string {
  if (branchId === SUPPLY) return supplyIn(project, scenario).bus;
  const isIt = (branch: { id: string }): boolean => branch.id === branchId;
  const branch = project.transformers.find(isIt) ?? project.cables.find(isIt);
  if (!branch) throw new Error(`No branch "${branchId}" in a checked project`);
  return branch.to;
}

/** What refers a branch's amperes to its usual voltage: 1, but for a supply that the scenario moves to another. */
export function referralOf(project: Project, scenario: Scenario, branchId: string): number {
  if (branchId !== SUPPLY) return 1;
  return busVoltageV(project, supplyIn(project, scenario).bus) / busVoltageV(project, project.supply.bus);
}

export function busAtEndOf(project: Project, branchId: string): string {
  if (branchId === SUPPLY) return project.supply.bus;
  return [...project.transformers, ...project.cables].find(({ id }) => id === branchId)!.to;
}
