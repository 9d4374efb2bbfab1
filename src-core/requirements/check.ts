import type { Phrase } from '../messages/phrase';
import type { Deviation } from '../solver/solution';
import type { Phase } from '../numerics/sequence';
import type { StandardId } from '../project/project';

export interface Place {
  kind: 'bus' | 'branch' | 'filter' | 'load';
  id: string;
  /** What people know it by, where that is not its id. */
  name?: string | Phrase;
  /** Of a passive filter: C1, L1… */
  part?: string;
}

/** What is checked, where, and on whose authority. */
export interface CheckLabel {
  /** Such as `currentOrder`, `tdd`, `voltageOrder`, `thdV`, `powerFactor`, `capacitorPeakVoltage`. */
  code: string;
  /** A standard's limit, the user's own, a generator's, equipment duty, or a rule of good practice. */
  group: 'standard' | 'user' | 'generator' | 'duty' | 'practice';
  name: Phrase;
  /** The edition and table, or whose rule it is. */
  table: Phrase;
  standard?: StandardId;
  /** Of a limit on one order. */
  order?: number;
  place: Place;
  /** Empty for a power factor and for a rule that has no figure. */
  unit: '%' | 'A' | 'V' | 'kvar' | '';
  /** The limit was found in no source that could be opened. */
  unconfirmed: boolean;
}

export interface Check extends CheckLabel {
  /** In the worst case. Null, like `nominal` and `limit`, for a rule that is only kept or broken. */
  value: number | null;
  /** With exact parts. */
  nominal: number | null;
  limit: number | null;
  /** Above 1 fails. A check with no natural ratio has 0 when it is met. */
  ratio: number;
  /** 100·(1 − ratio); null where there is no natural ratio. */
  marginPercent: number | null;
  passes: boolean;
  /** A distortion limit: the design margin applies to it. */
  distortion?: true;
  phase: Phase | null;
  scenario: string | null;
  /** Where in the tolerance box the worst case lies. */
  deviation: Deviation | null;
  /** Of a switching stage: the branches that are out. */
  filtersOut?: string[];
  /** By stepped bank that is not all in, or is automatic: the kvar that is. */
  kvarOn?: Record<string, number>;
  /** Where the load lies on the way between two scenarios. `scenario` is then the heavier. */
  between?: { from: string; to: string; fraction: number };
}
