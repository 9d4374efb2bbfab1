import type { Option } from '../project/project';
import type { PassiveFilter } from '../devices/filter';
import type { Check } from '../requirements/check';
import type { Goal } from './candidate/goal';
import type { Plan } from './plan';
import type { Findings } from './problem';
import type { Design } from './result';

export interface Scored {
  plan: Plan;
  score: number;
  /** Σ ln(ratio) of what fails; 0 if it complies. */
  violation: number;
}

/** A seed after a few steps. Its score is a guess at what it would reach. */
export interface Scouted extends Scored {
  /** Its score if what still fails proves cheap to mend. */
  hopedScore: number;
}

/** A topology with its numbers refined. */
export interface Explored extends Scored {
  /** Before modules are chosen. */
  relaxedScore: number;
  distortionPercent: number;
  /** It is a hybrid only by a device that it could do without. */
  isToken: boolean;
}

export interface Built {
  design: Design;
  plan: Plan;
  score: number;
}

/** Refines a plan. One that cannot come under `toBeat` is dropped early, and is not audited. */
export interface ExploreJob {
  kind: 'scout' | 'explore';
  plan: Plan;
  goal: Goal;
  toBeat: number;
  /** The subfamily's best. A seed or a miss is audited only if it would take the lead. */
  toLead: number;
  /** What the plan was made from. */
  parent?: Plan;
}

/** Makes the best of these plans from catalogue parts, and has the full solver judge it. */
export interface BuildJob {
  kind: 'build';
  plans: readonly Plan[];
  goal: Goal;
  toBeat: number;
  /** Whether the last half percent is worth several times the work. */
  thorough: boolean;
  /** For the front: a design with more is not worth building. */
  mostDistortionPercent?: number;
}

/** Offers the standard automatic banks of one detuning; with 0, of plain capacitors. */
export interface BanksJob {
  kind: 'banks';
  detuningPercent: number;
  remove: string[];
  /** None gets a verdict. */
  exactParts?: boolean;
}

export interface OfferedBanks {
  design: Design;
  banks: PassiveFilter[];
  /** They keep the power factor, but the site needs something more. */
  lacksFilter: boolean;
  /** Otherwise they fail with exact parts, and the design has only those figures. */
  isVerdict: boolean;
}

/** Has the full solver judge a whole option. */
export interface JudgeJob {
  kind: 'judge';
  option: Option;
}

/** What the search needs of a check that fails, or comes near to it. */
export type Shortfall = Pick<Check, 'code' | 'order' | 'place' | 'ratio' | 'distortion' | 'value' | 'limit'>;

export interface Judged {
  design: Design;
  /** Within the budget and the ceiling on kvar. */
  fits: boolean;
  shortfalls: Shortfall[];
}

/** Looks at the worst case of the site as it stands. */
export interface SurveyJob {
  kind: 'survey';
}

export type Job = SurveyJob | JudgeJob | ExploreJob | BuildJob | BanksJob;

export interface Answers {
  survey: Findings;
  judge: Judged;
  scout: Scouted;
  explore: Explored;
  build: Built;
  banks: OfferedBanks[];
}
