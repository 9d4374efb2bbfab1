// How long a subfamily is searched. Work goes where the answer is decided: to the one that may win, and to a near miss.
import type { Scored } from '../jobs';
import { isMiss, PRICE } from '../local/settle';

/** Of the usual work, what scouting the seeds may take. */
const SEED_SHARE = 0.3;
/** A subfamily has settled once this share of the usual work has brought no real gain. */
const QUIET_SHARE = 0.45;
/** However it gains, it ends at this many times the usual work. */
const MOST_WORK = 12;
/** A miss gains when it comes this share of its way nearer to the limits. */
const NEARER = 0.1;
/** A design that complies often lies a few topologies from one that fails by this little, and may be the winner. */
const NEAR_MISS = { violation: 0.06, spell: 4 };
/** Within this score of its rival a subfamily may win. It then gets these factors on its window, and on a simple site's spell. */
const LEADING = { score: 0.05, spell: 7, window: 2.5 };
/** One that is this much score behind its rival is unlikely to be used. */
const OUTCLASSED = { score: 0.2, seeds: 0.4, spell: 0.15 };

export interface Standing {
  /** Work, in network solves, which unlike seconds are the same on every machine. */
  usualWork: number;
  /** How many times a solve or a topology is dearer here than on a site with one feeder and fixed spectra. */
  burden: number;
  /** Plans this much worse than the best, in score, are still refined to the end. */
  window: number;
  /** The best score of the subfamilies that were explored before it. */
  rivalScore?: number;
  /** Only the best of all the subfamilies is likely to be used. */
  bestOnly?: boolean;
}

const isNearMiss = (best?: Scored): boolean =>
  best !== undefined && isMiss(best.score) && best.violation < NEAR_MISS.violation;

export const mayWin = (best: Scored | undefined, rivalScore = Infinity): boolean =>
  best !== undefined && !isMiss(best.score) && best.score < rivalScore + LEADING.score;

export class Patience {
  private spentAtGain?: number;
  private lastGain?: Scored;
  private workAfterNearMiss = 0;

  constructor(private readonly standing: Standing) {}

  /** What scouting may take in all, given its best so far. */
  forSeeds(best?: Scored): number {
    return SEED_SHARE * this.standing.usualWork * (this.isOutclassed(best) ? OUTCLASSED.seeds : 1);
  }

  window(best?: Scored): number {
    return this.standing.window * (mayWin(best, this.standing.rivalScore) ? LEADING.window : 1);
  }

  /** Takes note of a batch. Gives the work at which the search ends, unless it gains again. */
  endAfter(best: Scored | undefined, spent: number): number {
    const { usualWork } = this.standing;
    this.spentAtGain ??= spent;
    if (best && (!this.lastGain || this.isRealGain(this.lastGain, best)))
      [this.lastGain, this.spentAtGain] = [best, spent];
    // A design that was long in coming gets as long again to be improved.
    if (isNearMiss(best)) this.workAfterNearMiss = Math.min(2 * spent, NEAR_MISS.spell * usualWork);
    const quiet = QUIET_SHARE * Math.max(usualWork * this.spell(best), this.workAfterNearMiss);
    const cut = this.isOutclassed(best) ? OUTCLASSED.spell : 1;
    return Math.min(this.spentAtGain + cut * quiet, MOST_WORK * usualWork);
  }

  private spell(best?: Scored): number {
    if (mayWin(best, this.standing.rivalScore)) return Math.max(1, LEADING.spell / this.standing.burden);
    if (isNearMiss(best)) return NEAR_MISS.spell;
    return best && isMiss(best.score) ? Math.max(0.5, 1.3 - 1.5 * best.violation) : 1;
  }

  private isOutclassed(best?: Scored): boolean {
    const { bestOnly = false, rivalScore = Infinity } = this.standing;
    return bestOnly && best !== undefined && best.score > rivalScore + OUTCLASSED.score;
  }

  private isRealGain(before: Scored, after: Scored): boolean {
    const isFarMiss = isMiss(after.score) && !isNearMiss(after);
    const least = Math.max(this.standing.window / 10, isFarMiss ? NEARER * PRICE * before.violation : 0);
    return after.score < before.score - least;
  }
}
