import { reachable } from '../numerics/graph';
import { isOnGenerator } from '../operation/sources';
import { closedBranches, loadScaleIn, supplyIn, type Project, type Scenario } from '../project/project';
import { busesFedThrough } from '../solver/topology';

/**
 * The buses on the utility's side that a generator reaches only because the project leaves the incomer closed. They feed
 * no load, and on site the transfer switch leaves them dead, so no finding should point at them.
 */
export function backFedBuses(project: Project, scenario: Scenario): Set<string> {
  if (!isOnGenerator(project, scenario)) return new Set();
  const running = project.loads.filter((load) => loadScaleIn(scenario, load) > 0);
  const used = new Set([supplyIn(project, scenario), ...running].map(({ bus }) => bus));
  const idle = closedBranches(project, scenario).filter(({ from, to }) => !used.has(from) && !used.has(to));
  const feedsNothing = (bus: string): boolean =>
    ![...busesFedThrough(project, scenario, bus)].some((fed) => used.has(fed));
  return new Set([...reachable([project.supply.bus], idle)].filter(feedsNothing));
}
