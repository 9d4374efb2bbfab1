import type { Year } from '../economics/savings';
import type { Option } from '../project/project';
import type { Solution } from '../solver/solution';
import type { Diagnosis } from '../diagnosis/diagnosis-result';
import type { Rectifier } from '../project/rectifier';
import type { RectifierFit } from '../solver/rectifier/fit';
import type { Spread } from '../worst-case/monte-carlo';
import type { EarthFault } from '../solver/earth-fault';
import type { Spectrum3 } from '../solver/spectrum';
import type { Family, Filter, UnitDuty } from '../devices/filter';
import type { Message, Phrase } from '../messages/phrase';
import type { Bill } from '../economics/bill';
import type { Economics } from '../economics/cash-flow';
import type { PartDuty } from '../equipment/part-duty';
import type { Check } from '../requirements/check';
import type { LimitPoint } from '../requirements/limit-points';
import type { SwitchingOrder } from '../operation/switching';
import type { DutyBase } from '../devices/kind';

export type { Check, PartDuty, Spread, SwitchingOrder };

/** At the PCC, in the worst phase and scenario. */
export interface DistortionFigures {
  thdVPercent: number;
  thdIPercent: number;
  tddPercent: number;
}

/** `notAssessed`: nothing fails, but the project sets no limits. People read this, never `compliant`. */
export type Verdict = 'compliant' | 'notCompliant' | 'notAssessed';

export interface Outcome {
  nominal: DistortionFigures;
  worstCase: DistortionFigures;
  worstRatio: number;
  /** worstRatio ≤ 1. */
  compliant: boolean;
  /** The largest ratio among the distortion limits. */
  distortionRatio: number;
  /** It complies, and keeps every distortion limit by `designRules.marginPercent`. */
  marginMet: boolean;
  verdict: Verdict;
  /** The verdict would change if an unconfirmed limit were wrong. */
  restsOnUnconfirmed: boolean;
  /** Of the checks on a generator alone, where the site has one. They count in the verdict above too. */
  generator?: { verdict: Verdict; compliant: boolean; worstRatio: number; thdVPercent: number };
  /** The check with the largest ratio. */
  binding: Check | null;
}

/** A limit held to a percentile of a log's rows. `row` is one that has that value. */
export type WeekCheck = Check & { percentile: number; row: number };

/** Closings of a bank's steps, from one logged row to the next. */
export interface Switchings {
  filter: string;
  perYear: number;
  busiestStepPerYear: number;
}

/** An option in every row of the project's log, by each standard's own statistic. */
export interface WeekVerdict {
  log: string;
  rows: number;
  complies: boolean;
  summary: Message;
  /** Of the rows: those that are within every limit. */
  sharePercent: number;
  /** Those that fail, and the nearest of each kind. The worst first. */
  checks: WeekCheck[];
  switchings: Switchings[];
  notes: Message[];
}

/** Replays options in the project's log. */
export interface LoggedWeek {
  replay(
    option: Option,
    ratedVoltagesV: Record<string, number>,
  ): {
    verdict: WeekVerdict;
    /** The year with the rows in the place of the scenarios that were made of them. */
    year(ofScenarios: Year, solutions: Solution[]): Year;
  };
}

/** What `evaluate` gives. */
export interface Evaluation extends Outcome {
  id: string;
  name?: string;
  family: Family | null;
  capitalCost: number;
  lifetimeCost: number;
  /** Lifetime cost less the present value of what the tariff saves. Below zero, it pays. */
  netCost: number;
  /** Where the project has a log. What fails in it is among the checks too. */
  week?: WeekVerdict;
  /** Standards, the user's limits, duty, good practice. An order that no source has is left out. */
  checks: Check[];
  /** By id of each new passive filter: its main capacitors' class, as typed or as chosen. */
  ratedVoltagesV: Record<string, number>;
}

export interface PassiveDuty extends DutyBase {
  type: 'passive';
  bus: string;
  parts: PartDuty[];
}

export type FilterDuty = PassiveDuty | UnitDuty;

/** The option solved again with the capacitors and modules that are really bought. */
export interface AsBuilt extends Outcome {
  /** With their real kvar, class and rating. */
  filters: Filter[];
  /** False where the option was typed exactly as it is built. */
  differs: boolean;
}

export interface ScenarioResult {
  buses: Record<string, { voltage: Spectrum3 }>;
  branches: Record<string, { current: Spectrum3; neutralA: number; kw: number; kvar: number }>;
  /** An automatic bank has `kvarOn`, and is here even with every step out. */
  filters: Record<string, { current: Spectrum3; kvarOn?: number }>;
  /** A diode rectifier has the mean voltage of its DC link. */
  loads: Record<string, { current: Spectrum3; neutralA: number; dcVoltageV?: number }>;
}

export interface RectifierResult {
  /** As stated or fitted, with the option's retrofit. None where no rectifier fits. */
  circuit: Rectifier | null;
  /** Of a measured or nonlinear load. */
  fit?: Omit<RectifierFit, 'rectifier'>;
}

/** At the PCC in one scenario, with exact parts. */
export interface PowerFactorRow {
  scenario: string;
  kw: number;
  kvar: number;
  /** Displacement. */
  powerFactor: number;
  leading: boolean;
  /** Still to be supplied to reach `limits.minPowerFactor`; null without that target. */
  kvarToTarget: number | null;
}

/** What `optionResult` gives. */
export interface OptionResult extends Evaluation {
  /** The new filters as typed, with their capacitors' class written in. */
  filters: Filter[];
  remove: string[];
  /** The verdict in a sentence, naming what fails or what binds. */
  summary: Message;
  scenarios: Record<string, ScenarioResult>;
  /** By load id: each that is a rectifier, or asks for one to be fitted. */
  rectifiers: Record<string, RectifierResult>;
  powerFactor: PowerFactorRow[];
  /** Of every installed filter, old and new. */
  duty: FilterDuty[];
  switching: SwitchingOrder[];
  earthFaults: EarthFault[];
  asBuilt: AsBuilt;
  bill: Bill;
  economics: Economics;
  warnings: Message[];
}

/** One filter trips, and takes the higher tuned branches of its bus with it. */
export interface Trip {
  filter: string;
  filtersOut: string[];
  worstCase: DistortionFigures;
  /** Of the limits, which need not hold until it is mended; and the check behind it. */
  limitRatio: number;
  binding: Check | null;
  /** The highest voltage THD anywhere on the site; null where no bus has a load. */
  worstBus: { bus: string; thdVPercent: number } | null;
  /** Of the capacitors that stay in, against their contingency limits. */
  dutyRatio: number;
}

export interface Robustness {
  seed: number;
  samples: number;
  spread: Record<keyof DistortionFigures, Spread>;
  trips: Trip[];
}

export interface Recommendation {
  /** An option's id, `existing` where the site needs nothing, or null where none can be recommended. */
  option: string | null;
  reason: Message;
}

/** The `analyze --json` document. */
export interface ProjectAnalysis {
  name: string;
  currency: string;
  priceBook: { name: Phrase; indicative: boolean };
  points: LimitPoint[];
  /** `existing`, then the project's options, but for any in which a rectifier does not settle: see `warnings`. */
  optionIds: string[];
  options: Record<string, OptionResult & { robustness: Robustness; diagnosis: Diagnosis }>;
  recommendation: Recommendation;
  warnings: Message[];
}
