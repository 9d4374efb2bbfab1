import type { Language, Message } from '../../../../src-core/messages/phrase';
import { makeFromLog, subtractFromLog } from '../../../../src-core/measurements/make/from-log';
import {
  backgroundFromSpectrum,
  loadFromSpectrum,
} from '../../../../src-core/measurements/make/from-spectrum';
import { keepLog } from '../../../../src-core/measurements/make/keep-log';
import { withoutLoads } from '../../../../src-core/measurements/make/log-scenarios';
import type {
  KeepSettings,
  Made,
  MadeFromLog,
  MakeSettings,
} from '../../../../src-core/measurements/make/made';
import {
  checkImportSize,
  readMeasurements,
  readPasted,
  type Reading,
} from '../../../../src-core/measurements/read-measurements';
import type { ImportSettings, LogColumn, LogReading } from '../../../../src-core/measurements/reading';
import { logAbove } from '../../../../src-core/measurements/make/nested-logs';
import { checkAgainstLog, checkAgainstWaveform } from '../../../../src-core/measurements/study/model-check';
import type { ModelCheck } from '../../../../src-core/measurements/study/studied';
import { waveformToLoad } from '../../../../src-core/measurements/waveform/to-load';
import type { ProjectFile } from '../../../../src-core/project/project';
import { resolveProject } from '../../../../src-core/project/resolve';

export type ColumnOutline = Omit<LogColumn, 'values'>;
/** A log without its values, which stay on this thread. */
export type LogOutline = Omit<LogReading, 'timesMs' | 'dropCodes' | 'columns'> & {
  columns: ColumnOutline[];
  firstMs: number;
  lastMs: number;
};
export type Outline = Exclude<Reading, LogReading> | LogOutline;

export interface LoadChoices {
  name: string;
  bus: string;
  /** A spectrum may be of the supply's voltage. */
  asBackground?: boolean;
  kw?: number;
  kvar?: number;
  wires?: 3 | 4;
  singlePhase?: boolean;
  rectifier?: boolean;
  banksOn?: string[];
  replaceLoads?: string[];
  /** It was running while the log above it was taken, and is taken out of that log's load. */
  wasLogged?: boolean;
}

/** With what the project then gives where the measurement was taken. */
export type Checked<Result extends Made> = Result & { check?: ModelCheck };

let lastRead: Reading | undefined;

/** Files, or pasted text. What is made next is made from this reading. */
export async function read(source: File[] | string, settings: ImportSettings): Promise<Outline> {
  lastRead = undefined;
  if (typeof source === 'string') lastRead = readPasted(source, settings);
  else {
    checkImportSize(source.reduce((sum, { size }) => sum + size, 0));
    const files = await Promise.all(
      source.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
    );
    lastRead = readMeasurements(files, settings);
  }
  if (lastRead.kind !== 'log') return lastRead;
  const { kind, rows, rowsUsed, intervalS, dropped, questions, notes, layout, timesMs } = lastRead;
  const columns = lastRead.columns.map((column) => ({ ...column, values: undefined }));
  return {
    kind,
    rows,
    rowsUsed,
    intervalS,
    dropped,
    questions,
    notes,
    layout,
    columns,
    firstMs: timesMs[0],
    lastMs: timesMs[rows - 1],
  };
}

/** The project with the log and what is made from it. With no `keep`, from the log that it holds already. */
export function fromLog(
  file: ProjectFile,
  logId: string,
  keep: KeepSettings | undefined,
  make: MakeSettings,
): Checked<MadeFromLog> {
  let kept: Made = { file, notes: [] };
  if (keep) {
    if (lastRead?.kind !== 'log') throw new Error('No log has been read');
    kept = keepLog(file, lastRead, keep);
  }
  const made = makeFromLog(kept.file, logId, make);
  const check = keep?.after === undefined ? checkAgainstLog(resolveProject(made.file), logId) : undefined;
  return { ...made, notes: [...kept.notes, ...made.notes], check };
}

/** The project with a load, or a background, from the spectrum or waveform. */
export function fromInstant(
  file: ProjectFile,
  id: string,
  choices: LoadChoices,
  language: Language,
): Checked<Made> {
  const reading = lastRead;
  if (reading?.kind !== 'spectrum' && reading?.kind !== 'waveform')
    throw new Error('No spectrum or waveform has been read');
  if (reading.kind === 'spectrum' && choices.asBackground) return backgroundFromSpectrum(file, reading);
  const notes: Message[] = [];
  const cleared = choices.replaceLoads?.length ? withoutLoads(file, choices.replaceLoads, notes) : file;
  const made =
    reading.kind === 'spectrum'
      ? loadFromSpectrum(cleared, reading, { ...choices, id, source: choices.name })
      : waveformToLoad(cleared, reading, { ...choices, id, source: choices.name });
  const above = choices.wasLogged ? logAbove(resolveProject(cleared), choices.bus) : undefined;
  const held = above
    ? subtractFromLog(made.file, id, above.id, { language })
    : { file: made.file, notes: [] };
  const voltages = reading.kind === 'waveform' ? reading.load?.voltages : undefined;
  return {
    file: held.file,
    notes: [...notes, ...made.notes, ...held.notes],
    check: voltages && checkAgainstWaveform(resolveProject(held.file), choices.bus, voltages),
  };
}
