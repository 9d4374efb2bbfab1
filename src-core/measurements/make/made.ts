import type { Language, Message } from '../../messages/phrase';
import type { Phase } from '../../numerics/sequence';
import type { ProjectFile } from '../../project/project';

/** A new document, and what the user should know about how it was made. */
export interface Made {
  file: ProjectFile;
  notes: Message[];
}

/** Where the analyser stood. */
export interface KeepSettings {
  /** A log of this id is replaced. */
  id: string;
  name?: string;
  bus: string;
  /** The branch into `bus` that the clamps were on (`supply` too). None: a feeder that the project does not draw. */
  branch?: string;
  /** For commissioning: the option that had been built, and the filter of it that the clamps were on, if any. */
  after?: string;
  filter?: string;
  /** The log that holds this one's current too, or `false` for none. By default, as the diagram shows. */
  within?: string | false;
  /** By default, every passive filter and bank that is fed through `branch`. */
  banksOn?: string[];
  /** Phases whose clamp faced the wrong way. By default, one that exports all the time while the others import. */
  reversedPhases?: Phase[];
  /** Rows outside are dropped. On the analyser's clock, as `LogReading.timesMs`. */
  fromMs?: number;
  toMs?: number;
}

export const LEVELS = ['light', 'typical', 'p95', 'p99', 'peak'] as const;
export type Level = (typeof LEVELS)[number];

/** Each part is made by default, as far as the log holds what it needs. What was chosen before is kept. */
export interface MakeSettings {
  /** Of the names given to the new loads and scenarios. By default English. */
  language?: Language;
  load?: boolean;
  /** By default, only where it replaces no background but that of this log, or of one taken below it. */
  background?: boolean;
  /** Makes a single-phase load of the triplen voltage that neither the supply nor the logged currents explain. */
  triplenLoad?: boolean;
  demandCurrent?: boolean;
  /** Has a rectifier fitted to the loads. By default, where they look like one. */
  rectifier?: boolean;
  /** A scenario for each. By default those that the project has, or all but `p99`; with none, one load at the 95th percentile. */
  levels?: Level[];
  /** By default 4 where the bus has a neutral and the log shows triplen or neutral current. */
  wires?: 3 | 4;
  /** By default the share of the loads replaced; with none, 30 where a bank was on and 0 otherwise. */
  linearPercent?: number;
  /** By default, every load that is fed through the log's `branch`: the log holds them already. */
  replaceLoads?: string[];
  /** Loads that the log holds, but that stay in the project and are taken out of the log's load. */
  subtractLoads?: string[];
  /** Where the load stands. By default the bus of the loads replaced, if they share one; else the log's. */
  loadBus?: string;
  /** Lagging, for a log with neither power nor power factor. By default 0.9. */
  assumedPowerFactor?: number;
}

/** The load at one level, free of the banks that were on. */
export interface LevelSummary {
  level: Level;
  /** The rows whose load is nearest to it, and the same share of a year. Zero for a level that was not chosen. */
  rows: number;
  hoursPerYear: number;
  kw: number;
  kvar: number;
  /** Fundamental, of the largest phase. */
  currentA: number;
  thdIPercent: number;
}

export interface MadeFromLog extends Made {
  levels: LevelSummary[];
}
