import type { KeptLog } from '../../project/measurement-schema';
import type { ProjectFile } from '../../project/project';
import { freeId } from '../../tuning/option-edits';

type LogEntry = NonNullable<NonNullable<ProjectFile['measurements']>['logs']>[number];

/** Without the fields that are undefined, as a file holds it. */
export const definedOnly = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;

/** In the place of the one of its id, or else at the end. */
export const withEntry = <Entry extends { id: string }>(entries: Entry[], entry: Entry): Entry[] =>
  entries.some(({ id }) => id === entry.id)
    ? entries.map((old) => (old.id === entry.id ? entry : old))
    : [...entries, entry];

const withLogs = (file: ProjectFile, change: (logs: LogEntry[]) => LogEntry[]): ProjectFile => ({
  ...file,
  measurements: { ...file.measurements, logs: change(file.measurements?.logs ?? []) },
});

export const withLog = (file: ProjectFile, log: KeptLog): ProjectFile =>
  withLogs(file, (logs) => withEntry(logs, log));

export const withEachLog = (file: ProjectFile, change: (log: LogEntry) => LogEntry): ProjectFile =>
  file.measurements?.logs ? withLogs(file, (logs) => logs.map(change)) : file;

/** What was made from the log stays. */
export const forgetLog = (file: ProjectFile, logId: string): ProjectFile =>
  withLogs(file, (logs) => logs.filter(({ id }) => id !== logId));

/** An id like `wanted` that no element has. */
export function freeElementId(file: ProjectFile, wanted: string): string {
  const { buses, loads = [], equipment = [], transformers = [], cables = [], options = [] } = file;
  const filters = options.flatMap((option) => option.filters ?? []);
  const taken = [buses, loads, equipment, transformers, cables, filters].flat().map(({ id }) => id);
  return freeId(wanted, taken);
}
