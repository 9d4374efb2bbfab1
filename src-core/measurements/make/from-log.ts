import { say, type Message } from '../../messages/phrase';
import type { KeptLog } from '../../project/measurement-schema';
import type { ProjectFile } from '../../project/project';
import { resolveProject } from '../../project/resolve';
import { tidy } from '../log/statistics';
import { hasCurrentsAtClamps, withBackground } from './background';
import { loggedDemandA } from './demand-current';
import { withLog } from './file-edits';
import { makeLoads } from './log-loads';
import { levelsIn } from './log-scenarios';
import type { Made, MadeFromLog, MakeSettings } from './made';
import { findLog } from './metered-site';
import { isWithin, logsOf, logsWithin } from './nested-logs';
import { openLog, type OpenLog } from './open-log';

function withDemandCurrent(file: ProjectFile, open: OpenLog, notes: Message[]): ProjectFile {
  const { project, log } = open;
  const amps = tidy(loggedDemandA(open), 4);
  if (!(amps > 0)) return file;
  const atPcc = log.branch === project.limits.pcc;
  notes.push(say(atPcc ? 'make.demandSet' : 'make.demandElsewhere', { amps, pcc: project.limits.pcc }));
  return atPcc ? { ...file, limits: { ...file.limits, demandCurrentA: amps } } : file;
}

/** Makes these logs' loads again, each after those below it. Only what was subtracted is worth saying twice. */
function remade(
  file: ProjectFile,
  logs: KeptLog[],
  { language }: MakeSettings,
  notes: Message[],
): ProjectFile {
  const project = resolveProject(file);
  const depth = (log: KeptLog): number => logsWithin(project, log).length;
  return logs
    .filter(({ loads }) => loads.length > 0)
    .sort((a, b) => depth(a) - depth(b))
    .reduce((before, { id }) => {
      const said: Message[] = [];
      const after = makeLoads(before, id, { language }, said).file;
      notes.push(...said.filter(({ code }) => code.startsWith('make.held')));
      return after;
    }, file);
}

/** The log's loads, and those of the logs that hold it. All logs share the scenarios, so new levels remake them all. */
function makeNestedLoads(
  original: ProjectFile,
  logId: string,
  settings: MakeSettings,
  notes: Message[],
): Omit<MadeFromLog, 'notes'> {
  const { file, levels } = makeLoads(original, logId, settings, notes);
  if (levels.length === 0) return { file, levels };
  const project = resolveProject(file);
  const log = findLog(project, logId);
  const others = logsOf(project).filter(({ id, loads }) => id !== logId && loads.length > 0);
  const newLevels =
    others.length > 0 && String(levelsIn(project)) !== String(levelsIn(resolveProject(original)));
  const affected = newLevels ? logsOf(project) : others.filter((other) => isWithin(project, log, other));
  return { file: remade(file, affected, settings, notes), levels };
}

/** Takes a load of the project out of a log that holds it too. */
export function subtractFromLog(
  file: ProjectFile,
  loadId: string,
  logId: string,
  settings: MakeSettings = {},
): Made {
  const { subtracts = [] } = findLog(resolveProject(file), logId);
  const notes: Message[] = [];
  const made = makeNestedLoads(file, logId, { ...settings, subtractLoads: [...subtracts, loadId] }, notes);
  return { file: made.file, notes: notes.filter(({ code }) => code.startsWith('make.held')) };
}

/** Loads, scenarios, demand current and background from a kept log. Doing it again replaces what it made before. */
export function makeFromLog(original: ProjectFile, logId: string, settings: MakeSettings = {}): MadeFromLog {
  const open = openLog(resolveProject(original), logId);
  const { log, series } = open;
  const notes: Message[] = [say('make.rowsUsed', { used: log.rowsUsed, read: log.rowsRead })];
  if (log.after !== undefined) return { file: original, notes, levels: [] };
  const setsDemand = settings.demandCurrent ?? log.setsDemand;
  const chosen = setsDemand === undefined ? original : withLog(original, { ...log, setsDemand });
  // Whichever of the two rests on the other comes second.
  const backgroundFirst = hasCurrentsAtClamps(open);
  const supplied = backgroundFirst ? withBackground(chosen, logId, series, settings, notes) : chosen;
  const { file: loaded, levels } =
    settings.load === false
      ? { file: supplied, levels: [] }
      : makeNestedLoads(supplied, logId, settings, notes);
  const file = setsDemand === false ? loaded : withDemandCurrent(loaded, open, notes);
  return {
    file: backgroundFirst ? file : withBackground(file, logId, series, settings, notes),
    notes,
    levels,
  };
}
