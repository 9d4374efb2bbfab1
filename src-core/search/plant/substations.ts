import { reachable } from '../../numerics/graph';
import type { Project } from '../../project/project';

/** A part of a plant that meets the rest only through its transformers. */
export interface Substation {
  buses: Set<string>;
  /** The transformers that feed it, and the bus of the plant's trunk that the first is on. */
  feeders: string[];
  trunkBus: string;
  /** Where filters may go. */
  candidates: string[];
}

/** By default, the buses with harmonic loads. */
export function candidateBuses({ loads, search }: Project): string[] {
  const distorting = loads.filter(({ kind }) => kind !== 'linear');
  return [...new Set(search.buses ?? (distorting.length > 0 ? distorting : loads).map(({ bus }) => bus))];
}

function partsBeyond(project: Project, trunk: Set<string>, candidates: string[]): Substation[] {
  const { buses, transformers, cables } = project;
  const beyond = [...transformers, ...cables].filter(({ from, to }) => !trunk.has(from) && !trunk.has(to));
  const parts: Substation[] = [];
  for (const { id } of buses) {
    if (trunk.has(id) || parts.some((part) => part.buses.has(id))) continue;
    const own = reachable([id], beyond);
    const feeders = transformers.filter(({ from, to }) => trunk.has(from) && own.has(to));
    parts.push({
      buses: own,
      feeders: feeders.map((feeder) => feeder.id),
      trunkBus: feeders[0]?.from,
      candidates: candidates.filter((bus) => own.has(bus)),
    });
  }
  return parts.filter((part) => part.candidates.length > 0);
}

/**
 * The substations where filters may go. The trunk is what the supply feeds through cables, and through a main
 * transformer. There are none where a filter may go on the trunk itself, or a substation is fed from two voltages.
 */
export function substationsOf(project: Project): Substation[] {
  const { transformers, cables, buses } = project;
  const candidates = candidateBuses(project);
  const voltageV = (bus: string): number | undefined => buses.find(({ id }) => id === bus)?.voltageV;
  for (let trunk = reachable([project.supply.bus], cables); !candidates.some((bus) => trunk.has(bus));) {
    const parts = partsBeyond(project, trunk, candidates);
    const isFedWell = ({ buses: own, feeders, trunkBus }: Substation): boolean =>
      feeders.length > 0 &&
      !transformers.some(({ from, to }) => own.has(from) && trunk.has(to)) &&
      transformers.every(({ id, from }) => !feeders.includes(id) || voltageV(from) === voltageV(trunkBus));
    if (!parts.every(isFedWell)) break;
    if (parts.length !== 1) return parts;
    const next = transformers.filter(({ id }) => parts[0].feeders.includes(id)).map(({ to }) => to);
    trunk = reachable([...trunk, ...next], cables);
  }
  return [];
}

/** The ids of its transformers and cables, those that feed it included. */
export const branchesOf = ({ transformers, cables }: Project, { buses }: Substation): string[] =>
  [...transformers, ...cables].filter(({ to }) => buses.has(to)).map(({ id }) => id);

export const hasOwnLimits = (project: Project, substation: Substation): boolean =>
  branchesOf(project, substation).some(
    (id) => id === project.limits.pcc || project.limits.alsoAt.includes(id),
  );
