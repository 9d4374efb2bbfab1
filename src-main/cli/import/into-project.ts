import type { Command } from 'commander';
import { makeFromLog, subtractFromLog } from '../../../src-core/measurements/make/from-log';
import { backgroundFromSpectrum, loadFromSpectrum } from '../../../src-core/measurements/make/from-spectrum';
import { keepLog } from '../../../src-core/measurements/make/keep-log';
import type { Level, Made, MadeFromLog } from '../../../src-core/measurements/make/made';
import { isSameRecording, logAbove, logsOf } from '../../../src-core/measurements/make/nested-logs';
import { withImpliedFaultLevel } from '../../../src-core/measurements/study/adopt-fault-level';
import { waveformToLoad } from '../../../src-core/measurements/waveform/to-load';
import type { Phase } from '../../../src-core/numerics/sequence';
import { SUPPLY, type Project, type ProjectFile } from '../../../src-core/project/project';
import { resolveProject } from '../../../src-core/project/resolve';
import { freeLogId } from '../../../src-core/tuning/option-edits';
import type { Understood } from './show-reading';

export interface ProjectOptions {
  id?: string;
  bus: string;
  branch?: string;
  banksOn?: string[];
  reversed?: Phase[];
  within?: string;
  after?: string;
  filter?: string;
  replace?: string[];
  subtract?: string[];
  triplenLoad?: boolean;
  impliedFaultLevel?: boolean;
  levels?: Level[];
  from?: number;
  to?: number;
  wires?: 3 | 4;
  linearPercent?: number;
  powerFactor?: number;
  kw?: number;
  kvar?: number;
  background?: boolean;
  rectifier?: boolean;
}

const USUAL_ID = 'measured';

/** The bus that the flags name. */
export function placeOf(command: Command, project: Project, flags: Partial<ProjectOptions>): string {
  const { bus, branch, after, filter, background } = flags;
  if (filter !== undefined) {
    if (after === undefined) command.error('error: --filter needs --after');
    const filters = [
      ...(project.options.find(({ id }) => id === after)?.filters ?? []),
      ...project.equipment,
    ];
    const found = filters.find(({ id }) => id === filter);
    return found && 'bus' in found ? found.bus : project.supply.bus;
  }
  const ends = [{ id: SUPPLY, to: project.supply.bus }, ...project.transformers, ...project.cables];
  return (
    bus ??
    ends.find(({ id }) => id === branch)?.to ??
    (branch === undefined && (project.buses.length === 1 || background) ? project.supply.bus : undefined) ??
    command.error(
      `error: say where it was measured, with --branch (${ends.map(({ id }) => id).join(', ')}) or --bus`,
    )
  );
}

function fromLog(
  file: ProjectFile,
  reading: Understood & { kind: 'log' },
  options: ProjectOptions,
): MadeFromLog & { logId: string } {
  const { bus, branch, banksOn, after, filter, reversed: reversedPhases, from: fromMs, to: toMs } = options;
  const within = options.within === 'none' ? false : options.within;
  const keep = (id: string): Made =>
    keepLog(file, reading, { id, bus, branch, banksOn, within, after, filter, reversedPhases, fromMs, toMs });
  // With no --id, a log replaces only itself.
  const earlier = logsOf(resolveProject(file));
  let logId = options.id ?? freeLogId(file, USUAL_ID);
  let kept = keep(logId);
  const added = logsOf(resolveProject(kept.file)).at(-1)!;
  const twin =
    options.id === undefined && earlier.find((log) => log.after === after && isSameRecording(log, added));
  if (twin) kept = keep((logId = twin.id));

  const made = makeFromLog(kept.file, logId, {
    ...options,
    replaceLoads: options.replace,
    subtractLoads: options.subtract,
    assumedPowerFactor: options.powerFactor,
  });
  if (!options.impliedFaultLevel) return { ...made, logId, notes: [...kept.notes, ...made.notes] };
  const fitted = withImpliedFaultLevel(made.file, logId);
  const once = made.notes.filter(({ code }) =>
    ['make.loadsReplaced', 'make.logSuperseded', 'make.hoursMoved'].includes(code),
  );
  return { ...fitted, logId, notes: [...kept.notes, ...once, ...fitted.notes] };
}

export function intoProject(
  file: ProjectFile,
  reading: Understood,
  options: ProjectOptions,
  source: string,
): (Made | MadeFromLog) & { logId?: string } {
  if (reading.kind === 'log') return fromLog(file, reading, options);
  const { id = USUAL_ID, bus, wires, background, within } = options;
  if (reading.kind === 'spectrum' && (background || reading.unit === 'V' || reading.signal === 'voltage'))
    return backgroundFromSpectrum(file, reading);
  const isWaveform = reading.kind === 'waveform';
  const made = isWaveform
    ? waveformToLoad(file, reading, { id, bus, wires, source, rectifier: options.rectifier })
    : loadFromSpectrum(file, reading, { ...options, id, source });
  // A waveform is of a load that runs, where a spectrum may be of one that is planned.
  const holder = within ?? (isWaveform ? logAbove(resolveProject(file), bus)?.id : undefined);
  if (holder === undefined || holder === 'none') return made;
  const held = subtractFromLog(made.file, isWaveform ? made.file.loads!.at(-1)!.id : id, holder);
  return { file: held.file, notes: [...made.notes, ...held.notes] };
}
