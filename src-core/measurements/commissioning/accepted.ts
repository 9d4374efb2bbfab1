import type { Message } from '../../messages/phrase';
import type { StandardVerdict } from '../study/studied';

/** `doubtful`: nothing measured breaks a limit, but something departs from the design and should be looked into. */
export type AcceptanceVerdict = 'accepted' | 'doubtful' | 'rejected';

export interface ComparedFigure {
  name: Message;
  unit: 'kW' | 'kvar' | 'A' | '%';
  /** Of a single harmonic. */
  order?: number;
  measured: number;
  /** With exact parts, and the most that the tolerances allow. */
  predicted: number;
  atMost: number | null;
  exceeds: boolean;
}

export interface BranchFound {
  filter: string;
  designedKvar: number;
  /** The most that the log saw it give, at nominal voltage. */
  kvar: number;
  designedOrder: number | null;
  /** Null where it has no tuning, or the log no harmonics. */
  order: number | null;
  /** Against the design. Null for a branch that drew nothing. */
  capacitancePercent: number | null;
  inductancePercent: number | null;
  /** Of its kvar, the most that was in. */
  shareIn: number;
  sound: boolean;
  finding: Message;
}

export interface Acceptance {
  option: string;
  log: string;
  verdict: AcceptanceVerdict;
  summary: Message;
  /** At the heavy load of the log. */
  figures: ComparedFigure[];
  standards: StandardVerdict[];
  branches: BranchFound[];
  /** What each miss most likely means, the gravest first. */
  findings: Message[];
  notes: Message[];
}
