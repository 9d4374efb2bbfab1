import type { KeptLog } from '../../project/measurement-schema';
import type { Project } from '../../project/project';
import { busesFedThrough } from '../../solver/topology';
import { usualScenario } from './metered-site';

type Placed = Pick<KeptLog, 'id' | 'bus' | 'branch' | 'within'>;

export const logsOf = (project: Project): KeptLog[] => project.measurements?.logs ?? [];

/** Those of the site as it stands, and not of a design that was built on it. */
export const siteLogs = (project: Project): KeptLog[] =>
  logsOf(project).filter(({ after }) => after === undefined);

export const isSameRecording = (
  a: Pick<KeptLog, 'start' | 'times' | 'series'>,
  b: Pick<KeptLog, 'start' | 'times' | 'series'>,
): boolean =>
  a.start === b.start &&
  a.times === b.times &&
  a.series.length === b.series.length &&
  a.series.every(({ low, step, data }, at) => {
    const other = b.series[at];
    return low === other.low && step === other.step && data === other.data;
  });

/** The other logs that saw the same loads. A log on one of two parallel branches stands for both. */
export const rivalsOf = (project: Project, log: KeptLog): KeptLog[] =>
  logsOf(project).filter(
    (other) =>
      other.id !== log.id &&
      other.loads.length > 0 &&
      ((log.branch !== undefined && other.branch !== undefined && other.bus === log.bus) ||
        isSameRecording(log, other)),
  );

/** Whether the current that `inner` logged also passed the clamps of `outer`: by the diagram, or as the user said. */
export function isWithin(project: Project, inner: Placed, outer: Placed): boolean {
  const seen = new Set([outer.id]);
  for (let log: Placed | undefined = inner; log && !seen.has(log.id) && log.within !== false;) {
    const { id, bus, branch, within }: Placed = log;
    if (within === outer.id) return true;
    if (
      outer.branch !== undefined &&
      (branch === undefined || bus !== outer.bus) &&
      busesFedThrough(project, usualScenario(project), outer.bus).has(bus)
    )
      return true;
    seen.add(id);
    log = logsOf(project).find((other) => other.id === within);
  }
  return false;
}

/** Those from which loads were made. */
export const logsWithin = (project: Project, log: KeptLog): KeptLog[] =>
  logsOf(project).filter((other) => other.loads.length > 0 && isWithin(project, other, log));

/** The loads that are modelled by themselves, though the log holds them too. */
export function heldLoadIds(project: Project, log: KeptLog): string[] {
  const inner = logsWithin(project, log).flatMap(({ loads, subtracts = [] }) => [...loads, ...subtracts]);
  const ids = new Set([...(log.subtracts ?? []), ...inner]);
  return project.loads.map(({ id }) => id).filter((id) => ids.has(id));
}

/** The nearest log whose clamps saw whatever stands at this bus. */
export const logAbove = (project: Project, bus: string): KeptLog | undefined =>
  logsOf(project)
    .filter((log) => log.loads.length > 0 && isWithin(project, { id: '', bus }, log))
    .sort((a, b) => logsWithin(project, a).length - logsWithin(project, b).length)[0];
