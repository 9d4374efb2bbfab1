import type { Retrofit } from '../project/rectifier';
import type { DistortionFigures, Outcome, Verdict, WeekVerdict } from '../evaluation/types';
import type { Family, FilterEntry } from '../devices/filter';
import type { Message } from '../messages/phrase';

/** An option as built from catalogue parts, with the full solver's verdict on it. */
export interface Design {
  family: Family;
  filters: FilterEntry[];
  remove: string[];
  /** The drives to treat. The others are left as they are. */
  retrofits: Retrofit[];
  nominal: DistortionFigures;
  worstCase: DistortionFigures;
  worstRatio: number;
  compliant: boolean;
  distortionRatio: number;
  /** False for a nearest miss, and where no design was found that keeps the design margin. */
  marginMet: boolean;
  /** For people: a project with no limits is not assessed. */
  verdict: Verdict;
  capitalCost: number;
  lifetimeCost: number;
  netCost: number;
  /** Of a design that was replayed in the project's log. */
  week?: WeekVerdict;
  generator?: Outcome['generator'];
  /** The limit that binds the design, or that blocks a nearest miss. */
  binding: Message | null;
}

export interface OptimiseResult {
  recommended: Record<Family, Design | null>;
  /** Within each family, the designs that no other beats on both cost and distortion, cheapest first. */
  front: Design[];
  /** The front's axes. Distortion is the `worstCase` figure. */
  axes: { cost: 'capitalCost' | 'lifetimeCost' | 'netCost'; distortion: keyof DistortionFigures };
  evaluations: number;
  /** None when the site needs nothing, or when no family complies. */
  winner: Family | null;
  /** Why the winner wins, or that the site needs nothing, or only a capacitor bank, or that nothing complies. */
  summary: Message;
  /** For each family: why it has no design, what blocks it, or what binds it. */
  familyNotes: Record<Family, Message>;
  /** On the front's cost axis: the winner less the cheapest that only complies. Null where no margin was kept. */
  marginCost: number | null;
  /** Further findings, such as what a zig-zag saves or costs. */
  notes: Message[];
  /** The site as it stands, where the search had to judge that. */
  standing?: Design;
  cancelled: boolean;
}

export interface OptimiseProgress {
  /** From 0 to 1. */
  fraction: number;
  evaluations: number;
  /** What the full solver has judged so far. */
  front: Design[];
  axes: OptimiseResult['axes'];
}
