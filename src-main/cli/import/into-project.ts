import {
  LEVEL_NAMES,
  type Level,
  type Made,
  type MadeFromLog,
} from '../../../src-core/measurements/make/made';
import { makeFromLog } from '../../../src-core/measurements/make/from-log';
import { backgroundFromSpectrum, loadFromSpectrum } from '../../../src-core/measurements/make/from-spectrum';
import { keepLog } from '../../../src-core/measurements/make/keep-log';
import { waveformToLoad } from '../../../src-core/measurements/waveform/to-load';
import type { Phase } from '../../../src-core/numerics/sequence';
import type { ProjectFile } from '../../../src-core/project/project';
import { formatTable } from '../table';
import type { Understood } from './show-reading';

export interface ProjectOptions {
  id: string;
  bus: string;
  branch?: string;
  banksOn?: string[];
  reversed?: Phase[];
  replace?: string[];
  levels?: Level[];
  from?: number;
  to?: number;
  wires?: 3 | 4;
  linearPercent?: number;
  powerFactor?: number;
  kw?: number;
  kvar?: number;
  background?: boolean;
}

export function intoProject(
  file: ProjectFile,
  reading: Understood,
  options: ProjectOptions,
): Made | MadeFromLog {
  const { id, bus, branch, banksOn, levels, wires, linearPercent, background } = options;
  if (reading.kind === 'waveform') return waveformToLoad(file, reading, { id, bus, wires });
  if (reading.kind === 'spectrum')
    return background || reading.unit === 'V' || reading.signal === 'voltage'
      ? backgroundFromSpectrum(file, reading)
      : loadFromSpectrum(file, reading, options);
  const kept = keepLog(file, reading, {
    id,
    bus,
    branch,
    banksOn,
    reversedPhases: options.reversed,
    fromMs: options.from,
    toMs: options.to,
  });
  const made = makeFromLog(kept.file, id, {
    levels,
    wires,
    linearPercent,
    background,
    replaceLoads: options.replace,
    assumedPowerFactor: options.powerFactor,
  });
  return { ...made, notes: [...kept.notes, ...made.notes] };
}

export function levelLines({ levels }: MadeFromLog): string[] {
  const columns = ['Rows', 'Hours a year', 'kW', 'kvar', 'Current A', 'THD %'].map((title, at) => ({
    title,
    decimals: at < 2 ? 0 : 1,
  }));
  const rows = levels.map(({ level, rows, hoursPerYear, kw, kvar, currentA, thdIPercent }) => [
    LEVEL_NAMES[level].en,
    rows,
    hoursPerYear,
    kw,
    kvar,
    currentA,
    thdIPercent,
  ]);
  return rows.length > 0 ? ['', ...formatTable(['Level', ...columns], rows)] : [];
}
