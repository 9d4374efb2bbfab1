import type { Candidate } from '../candidate/candidate';
import { audit } from './audit';
import { Merit } from './merit';
import { refine, type RefineSettings } from './refine';

export const ROUGH: RefineSettings = { iterations: 25, tolerance: 4e-4, radius: 0.4 };
export const FINE: RefineSettings = { iterations: 30, tolerance: 1e-4, radius: 0.15 };

/** The first price on a broken limit, and the one for a limit that the first does not hold. */
export const PRICE = 4;
const STERN_PRICE = 50;
/** While nothing complies, the goal counts for so little that only the limits steer. */
const REPAIR_WEIGHT = PRICE / STERN_PRICE;
/** A violation under this may be only an unfinished descent's. */
const TRIFLE = 2e-3;
const SLIPPED = 0.01;
const MAX_AUDITS = 6;
/** What failing adds to a score, so that no miss outranks a design that complies, however dear. */
const FAILED = 100;

/** A fourth wire that gains nothing is left off. */
const NEUTRAL = 0.002;

export const isMiss = (score: number): boolean => score > FAILED / 2;

/** A candidate's rank at its last evaluation: lower is better, and 0.01 is about 1 % of its goal. `vouchedFor`: by the verdict. */
export function scoreOf(candidate: Candidate, vouchedFor = false): number {
  const neutrals = NEUTRAL * candidate.plan.branches.filter(({ wires }) => wires === 4).length;
  if (candidate.goal.minimise === 'worstRatio') return neutrals + new Merit(candidate, PRICE).value();
  if (vouchedFor) return neutrals + new Merit(candidate, 0).value();
  const violation = candidate.violation();
  if (!(violation < TRIFLE)) return FAILED + neutrals + new Merit(candidate, PRICE, REPAIR_WEIGHT).value();
  return neutrals + new Merit(candidate, PRICE).value() + STERN_PRICE * violation;
}

/** Refines on the points known so far, and gives the score. */
export function descend(candidate: Candidate, settings: RefineSettings): number {
  let { toBeat = Infinity } = settings;
  if (isMiss(toBeat) && toBeat < Infinity) {
    const repair = { ...settings, tolerance: 5 * settings.tolerance, toBeat: toBeat - FAILED };
    refine(new Merit(candidate, PRICE, REPAIR_WEIGHT), repair);
    if (!(candidate.violation() < 5 * TRIFLE)) return scoreOf(candidate);
    toBeat = Infinity;
  }
  // At any price the merit is no more than that of a design that complies, so `toBeat` holds at both.
  const start = candidate.values();
  candidate.evaluate();
  const stern = new Merit(candidate, STERN_PRICE);
  const sternAtStart = stern.value();
  const merit = refine(new Merit(candidate, PRICE), { ...settings, toBeat });
  const violation = candidate.violation();
  if (violation > 0 && merit < toBeat && (candidate.goal.minimise !== 'worstRatio' || violation < 0.25)) {
    // Where a limit is worth more than the first price, a device shrinks until it does nothing, and no slope leads back.
    if (violation > SLIPPED && sternAtStart < stern.value()) candidate.restore(start);
    const tolerance = Math.min(0.01, STERN_PRICE * violation * 0.1);
    const isFar = violation > 0.1;
    refine(stern, {
      iterations: isFar ? settings.iterations : 8,
      radius: isFar ? settings.radius : 0.1,
      tolerance: isFar ? tolerance : Math.min(tolerance, settings.tolerance),
      toBeat: candidate.goal.minimise === 'worstRatio' ? Infinity : toBeat,
    });
  }
  return scoreOf(candidate);
}

/** Audits and refines in turn, until the whole box holds no surprise or the score passes `toBeat`. */
export function settle(candidate: Candidate, settings: RefineSettings, audits = MAX_AUDITS): number {
  let score = scoreOf(candidate);
  for (let round = 0; round < audits && score < (settings.toBeat ?? Infinity); round++) {
    if (!audit(candidate, settings.tolerance < ROUGH.tolerance)) return scoreOf(candidate);
    score = descend(candidate, { ...settings, radius: 0.1 });
  }
  return score;
}
