import { reachable } from '../numerics/graph';
import { closedBranches, SUPPLY, supplyIn, type Project, type Scenario } from './project';

/** A branch that power passes on its way to a bus. `sign` is −1 where it runs from the `to` end. */
export interface Feeder {
  branch: string;
  sign: 1 | -1;
}

type Link = { from: string; to: string };

/** Whether a path joins two buses without passing a third. */
function joins(links: Link[], start: string, end: string, avoided?: string): boolean {
  const others = links.filter(({ from, to }) => from !== avoided && to !== avoided);
  return start !== avoided && reachable([start], others).has(end);
}

/** The branch as a feeder of that bus. None where the bus's power does not pass it. */
export function asFeeder(project: Project, scenario: Scenario, branch: string, bus: string): Feeder[] {
  const links = closedBranches(project, scenario);
  const source = supplyIn(project, scenario).bus;
  if (branch === SUPPLY) return joins(links, source, bus) ? [{ branch, sign: 1 }] : [];
  const link = links.find(({ id }) => id === branch);
  const feeds = (near: string, far: string): boolean =>
    joins(links, source, near, far) && joins(links, far, bus, near);
  if (link && feeds(link.from, link.to)) return [{ branch, sign: 1 }];
  return link && feeds(link.to, link.from) ? [{ branch, sign: -1 }] : [];
}

/** The branches that bring a bus its power: several, where transformers run in parallel. */
export function feedersOf(project: Project, scenario: Scenario, bus: string): Feeder[] {
  if (supplyIn(project, scenario).bus === bus) return [{ branch: SUPPLY, sign: 1 }];
  return closedBranches(project, scenario)
    .filter(({ from, to }) => from === bus || to === bus)
    .flatMap(({ id }) => asFeeder(project, scenario, id, bus));
}
