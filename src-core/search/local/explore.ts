import { isSingleTuned } from '../../devices/filter';
import { breaksPractice } from '../../requirements/good-practice';
import type { Candidate } from '../candidate/candidate';
import type { CandidatePool } from '../candidate/pool';
import type { Explored, ExploreJob, Scouted } from '../jobs';
import { planOption } from '../plan';
import { audit } from './audit';
import { buy } from './buy';
import { isDeadEnd } from './dead-end';
import { Merit } from './merit';
import { isTokenHybrid } from './needed';
import { refine } from './refine';
import { descend, isMiss, PRICE, ROUGH, settle } from './settle';

/** Added to the score of a plan that could never be recommended as it is: any other that complies outranks it. */
const DISQUALIFIED = 10;
/** A plan that was not worth an audit ranks at least this far behind the best. */
const DEAD_END = 0.01;

/** Cost counts for enough to tell seeds apart, and for too little to make a cheap failure look good. */
const SCOUTING_WEIGHT = 0.3;
const SCOUTING = { iterations: 7, tolerance: 2e-3, radius: 0.4 };

export function scout(pool: CandidatePool, { plan, goal, toBeat, toLead }: ExploreJob): Scouted {
  const candidate = pool.candidate(plan, goal);
  // A tuned branch nearly always wants its sharpest tuning, which it starts with.
  for (const variable of candidate.variables)
    variable.frozen ||= variable.field === 'q' && isSingleTuned({ kind: String(variable.owner.kind) });
  const merit = new Merit(candidate, PRICE, SCOUTING_WEIGHT);
  const step = (): number =>
    refine(merit, { ...SCOUTING, toBeat: SCOUTING_WEIGHT * toBeat }) / SCOUTING_WEIGHT;
  const score = step();
  const mayMislead = score < toLead && candidate.plan.branches.length > 1;
  const audited = mayMislead && audit(candidate) ? step() : score;
  const hopedScore = new Merit(candidate, PRICE).value();
  return { plan: candidate.plan, score: audited, hopedScore, violation: candidate.violation() };
}

/**
 * A plan that holds only between two tunings that can be ordered must not end the search for one that can be built.
 * Gives its score as a miss; or −∞, and leaves it as it was.
 */
function missOnceRounded(candidate: Candidate): number {
  const unrounded = candidate.values();
  const score = buy(candidate, ['tuning'], ROUGH, 0);
  if (isMiss(score)) return score;
  candidate.restore(unrounded);
  candidate.evaluate();
  return -Infinity;
}

export function explore(pool: CandidatePool, job: ExploreJob): Explored {
  const { project } = pool.problem;
  const { toBeat, toLead } = job;
  const candidate = pool.candidate(job.plan, job.goal);
  const { plan } = candidate;
  let score = descend(candidate, { ...ROUGH, toBeat });
  const answer = (relaxedScore: number, isToken = false): Explored => ({
    plan,
    score,
    relaxedScore,
    violation: candidate.violation(),
    distortionPercent: candidate.distortionPercent(),
    isToken,
  });

  // The first plans of a subfamily, and its first that complies, are always finished.
  const hasPeer = toLead < Infinity && isMiss(score) === isMiss(toLead);
  if (score < toBeat && hasPeer && isDeadEnd(plan, job.parent)) {
    score = Math.max(score, toLead + DEAD_END);
    return answer(Infinity);
  }
  if (score < (isMiss(score) ? Math.min(toBeat, toLead) : toBeat))
    score = settle(candidate, { ...ROUGH, toBeat }, 2);
  const relaxedScore = score;
  // Modules come in such large steps that a plan cannot be ranked until they are chosen.
  if (score < toBeat) score = buy(candidate, ['module'], ROUGH, 4);
  if (!(score < toBeat)) return answer(relaxedScore);
  // Dropping a device is a move within the subfamily, except for the one that makes the plan a hybrid.
  const isToken = isTokenHybrid(pool, candidate);
  if (isToken || breaksPractice(project, planOption(project, plan))) score += DISQUALIFIED;
  else if (score < toLead && !isMiss(score)) score = Math.max(score, missOnceRounded(candidate));
  return answer(relaxedScore, isToken);
}
