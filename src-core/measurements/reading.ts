import type { Message } from '../messages/phrase';
import type { Spectrum } from '../project/project';
import type { DroppedRows } from '../project/measurement-schema';
import type { Answers, Question } from './inquiry';
import type { ColumnMapping, ColumnMeaning } from './log/column-meaning';

export interface ImportSettings {
  answers?: Answers;
  /** By `layout`: the answers given for earlier files. */
  remembered?: Readonly<Record<string, Answers>>;
  mapping?: ColumnMapping;
  /** The project's mains frequency, for a spectrum that is given in hertz. */
  frequencyHz?: number;
  /** Between phases, of the buses where a log may have been taken. */
  busVoltagesV?: number[];
}

export interface Explained {
  /** Each with the answer in force. */
  questions: Question[];
  notes: Message[];
  /** Of a log or a spectrum: alike for files with the same headers. */
  layout?: string;
}

export interface Summary {
  valid: number;
  first: number;
  min: number;
  mean: number;
  p95: number;
  p99: number;
  max: number;
}

export interface LogColumn {
  /** The header and its unit, without case, accents or spacing: the key of a `ColumnMapping`. */
  key: string;
  header: string;
  sheet?: string;
  /** Null where it was not recognised, or was left out by hand. */
  meaning: ColumnMeaning | null;
  /** Set by the mapping, not by the vocabulary. */
  byHand: boolean;
  /** Its first value as written, to help in mapping it. */
  example: string;
  /** One for each row, in `meaning.unit`; NaN where there is none. Empty where there is no meaning. */
  values: Float32Array;
  /** Of every valid value, flagged rows included. */
  summary: Summary | null;
}

export interface LogReading extends Explained {
  kind: 'log';
  /** Distinct times, in order. */
  rows: number;
  /** The analyser's clock, counted as if it were UTC: format with `timeZone: 'UTC'`. */
  timesMs: Float64Array;
  intervalS: number;
  columns: LogColumn[];
  /** For each row: 0, or 1 + the index in `DROP_REASONS` of why nothing is made from it. */
  dropCodes: Uint8Array;
  rowsUsed: number;
  /** Those rows, and the lines that never became a row. */
  dropped: DroppedRows[];
}

export interface SpectrumComponent {
  order: number;
  /** Rms, in the reading's `unit`. */
  magnitude: number;
  angleDeg?: number;
}

export interface SpectrumReading extends Explained {
  kind: 'spectrum';
  unit: 'A' | 'V' | '%';
  /** Where the table says. */
  signal?: 'current' | 'voltage';
  /** One, or a, b and c, with the angles corrected. */
  phases: { components: SpectrumComponent[]; thdPercent: number }[];
  /** With one phase: as a `nonlinear` load takes it. */
  spectrum?: Spectrum;
}

/** The reading stopped at its last question, which has no `answer`. Read again with one. */
export interface QuestionReading extends Explained {
  kind: 'question';
}
