import type { WeekVerdict } from '../../evaluation/types';
import type { Message, Phrase } from '../../messages/phrase';
import type { LogPhase } from '../../project/measurement-schema';
import type { StandardId } from '../../project/project';
import type { Series } from '../log/series';
import type { Summary } from '../reading';

export type Trend = Omit<Series, 'dailyP99'> & { summary: Summary };

export interface Trends {
  timesMs: Float64Array;
  trends: Trend[];
}

export interface LogCheck {
  standard: StandardId;
  name: Message | Phrase;
  /** Which statistic, over which period. */
  rule: Message;
  phase: LogPhase;
  /** In percent. */
  value: number;
  limit: number;
  ratio: number;
}

export interface StandardVerdict {
  standard: StandardId;
  /** Null where the log holds nothing that the standard limits. */
  compliant: boolean | null;
  /** The log is shorter than the standard asks, or lacks some of what it limits: the notes say which. */
  indicative: boolean;
  /** The worst first. */
  checks: LogCheck[];
  notes: Message[];
}

export interface FaultLevel {
  /** At the log's bus. `implied` is null where the log cannot tell. */
  modelled: number;
  implied: number | null;
  /** The supply's level that gives the implied one; null where none does. */
  supply: number | null;
}

export interface LoggedStep {
  name: Message;
  steps: number | null;
  kvar: number;
  /** Of the rows. */
  share: number;
  /** The median estimate, at the model's short-circuit level and at the implied one. */
  order: number | null;
  impliedOrder: number | null;
  /** 95th percentiles: of the voltage's distortion, or of the current's in a log with no voltage harmonics. */
  thdPercent: number | null;
  largestOrder: number | null;
}

export interface ModelledFigure {
  name: Message;
  kind: 'power' | 'current' | 'voltage' | 'step';
  order?: number;
  unit: 'kW' | 'A' | '%';
  measured: number;
  modelled: number;
  agrees: boolean;
}

export interface ModelCheck {
  /** The bus's name. */
  place: string;
  figures: ModelledFigure[];
  gaps: Message[];
  method: Message;
}

export interface ResonanceTrend {
  timesMs: Float64Array;
  bankKvar: Float32Array;
  /** NaN in a row with no bank on. */
  order: Float32Array;
  /** For each order that the resonance comes within 10 % of, the share of the rows in which it does. */
  near: { order: number; share: number }[];
  /** Each total of the bank that the log shows. */
  steps: LoggedStep[];
  /** The index among them of the one with the most distortion. Null where the log cannot tell. */
  worstStep: number | null;
  shortCircuitMva: FaultLevel;
  findings: Message[];
  notes: Message[];
}

export interface Replay {
  option: string;
  /** By each standard's own statistic. */
  week: WeekVerdict;
  timesMs: Float64Array;
  /** For each row, with exact parts. NaN where the row could not be solved. */
  worstRatio: Float32Array;
  thdVPercent: Float32Array;
  tddPercent: Float32Array;
  /** At the PCC; below zero where the site leads. */
  kvar: Float32Array;
  /** Of the rows, from 0 to 1. `complies` is null in a project with no limits. */
  shares: { complies: number | null; leads: number; overloads: number };
  /** The checks that fail in some row, the most frequent first. */
  failures: { name: Message | Phrase; share: number }[];
  notes: Message[];
}

export interface DistortionComparison {
  /** 95th percentiles, in percent of the fundamental. The model is the logged current times the upstream impedance. */
  orders: { order: number; measuredPercent: number; modelledPercent: number }[];
  timesMs: Float64Array;
  measuredThdPercent: Float32Array;
  modelledThdPercent: Float32Array;
  shortCircuitMva: FaultLevel;
  findings: Message[];
}
