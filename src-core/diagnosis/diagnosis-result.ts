import type { StepTotal } from '../devices/steps';
import type { Message } from '../messages/phrase';
import type { Sequence } from '../numerics/sequence';
import type { Place, Resonance, ScanTarget } from './study/study-result';

/** Each figure is that of the worst phase, with exact parts. */
export interface BusIndices {
  bus: string;
  /** The fundamental furthest from nominal, phase to neutral. */
  voltagePu: number;
  thdPercent: number;
  /** Negative over positive sequence, at the fundamental. */
  unbalancePercent: number;
  crestFactor: number;
  /** Telephone influence factor. */
  tif: number;
}

/** At the `to` end. Current figures are those of the worst phase. */
export interface BranchIndices {
  branch: string;
  bus: string;
  rmsA: number;
  thdPercent: number;
  tddPercent: number;
  neutralA: number;
  unbalancePercent: number;
  crestFactor: number;
  kFactor: number;
  tif: number;
  /** Fundamental. */
  kw: number;
  kvar: number;
  displacementPowerFactor: number;
  leading: boolean;
  /** All the active power over the phases' Vrms·Irms, summed. */
  truePowerFactor: number;
  lossesKw: number;
  harmonicLossesKw: number;
  transformer?: TransformerIndices;
}

export interface TransformerIndices {
  /** Rms current over rated current, in the phase that runs hottest. */
  loadingPercent: number;
  /** F_HL of IEEE C57.110. */
  harmonicLossFactor: number;
  /** The rms current that it may carry with this spectrum, in % of rated. */
  capacityPercent: number;
  eddyLossPercent: number;
  /** The project gives no `eddyLossPercent`, so a typical one stands in. */
  eddyLossAssumed: boolean;
}

/** Dead buses and branches that are off are left out. */
export interface ScenarioIndices {
  scenario: string;
  buses: BusIndices[];
  branches: BranchIndices[];
  /** In the transformers and cables. */
  lossesKw: number;
  harmonicLossesKw: number;
}

export type Severity = 'danger' | 'caution' | 'info';

export interface Finding {
  severity: Severity;
  message: Message;
  /** Where to look for it. */
  scenario?: string;
  bus?: string;
  branch?: string;
  /** Of a resonance. */
  sequence?: Sequence;
}

/** One amount of a stepped bank switched in, in one scenario. */
export interface StepState extends StepTotal {
  /** The bank's parallel resonance; null with no step in, or with none up to `maxOrder`. */
  resonance: Resonance | null;
  /** The driven order that is amplified most. */
  amplified: { order: number; amplification: number } | null;
  /** At the bank's bus. */
  thdVPercent: number;
  /** At the PCC. */
  thdIPercent: number;
  displacementPowerFactor: number;
  leading: boolean;
  /** The bank's rms current, in % of its capacitors' rated current. */
  bankCurrentPercent: number;
  severity: Severity;
  /** Why it is flagged; none for `info`. */
  reasons: Message[];
}

export interface BankSteps {
  filter: string;
  bus: string;
  stepsKvar: number[];
  /** 0, unless the steps make over 256 different totals: then those this close are solved as one. */
  groupedKvar: number;
  /** Those in which the bank is on. States ascend from 0 kvar. */
  scenarios: { scenario: string; states: StepState[] }[];
}

export interface Diagnosis {
  option: string;
  /** The most serious first. */
  findings: Finding[];
  /** Reasons to doubt the input or the model. */
  warnings: Message[];
  indices: ScenarioIndices[];
  /** At the buses with banks or filters, and at the most distorted one. */
  resonances: (Resonance & ScanTarget)[];
  bankSteps: BankSteps[];
  /** The place that best shows the trouble: what to pass to `studyPlace` first. */
  focus: Place;
}
