import { InputError } from '../../messages/input-error';
import type { Candidate } from '../candidate/candidate';
import type { CandidatePool } from '../candidate/pool';
import { subfamilyOf, withoutEachDevice, type Plan } from '../plan';
import { audit } from './audit';
import { buy } from './buy';
import { descend, ROUGH, scoreOf, settle } from './settle';

/** A device must gain this much score to count as needed. */
const NOTICEABLE = 2e-3;
/** The device that makes a design a hybrid must hold off a failure of at least this, as a sum of ln(ratio). */
const TELLING_VIOLATION = 0.01;

/** Whether the plan, with the same parts and its active filters set afresh, fails by no more than a trifle beyond what the candidate does. */
function holdsAsItIs(smaller: Candidate, candidate: Candidate): boolean {
  const holds = (): boolean => smaller.violation() < candidate.violation() + TELLING_VIOLATION;
  const settings = smaller.plan.actives.flatMap((active): object[] => [active, active.kvar]);
  for (const variable of smaller.variables)
    variable.frozen ||= variable.steps !== undefined || !settings.includes(variable.owner);
  if (!holds() && settings.length > 0) descend(smaller, ROUGH);
  if (!holds()) return false;
  audit(smaller);
  return holds();
}

/** Whether the plan, as it is or sized afresh, does as well as the candidate. */
function doesAsWell(smaller: Candidate, candidate: Candidate): boolean {
  const toBeat = scoreOf(candidate) + NOTICEABLE;
  const complies = candidate.violation() === 0;
  const isAsGood = (score: number): boolean => score < toBeat && (!complies || smaller.violation() === 0);
  const settings = { ...ROUGH, toBeat };
  if (isAsGood(scoreOf(smaller)) && !audit(smaller) && isAsGood(scoreOf(smaller))) return true;
  // Each step can only raise the score, so most plans are out after the first.
  return (
    isAsGood(descend(smaller, settings)) &&
    isAsGood(settle(smaller, settings, 3)) &&
    isAsGood(buy(smaller, ['module', 'class', 'bank'], ROUGH, 0))
  );
}

/**
 * Of plans that each lack one of an evaluated candidate's devices, the first that is no worse for it. Within the
 * family the rest may be resized. Across families they may not, where cost is the goal: otherwise a site that a
 * passive bank can cure would never be shown a hybrid to compare it with.
 */
export function firstAsGood(pool: CandidatePool, candidate: Candidate, plans: Plan[]): Plan | undefined {
  const { goal } = candidate;
  return plans.find((plan) => {
    try {
      const smaller = pool.candidate(plan, goal);
      smaller.evaluate();
      const asItIs = goal.minimise === 'cost' && subfamilyOf(plan) !== subfamilyOf(candidate.plan);
      return (asItIs ? holdsAsItIs : doesAsWell)(smaller, candidate);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

/** Whether an evaluated candidate is a hybrid only by a device that it could do without. */
export function isTokenHybrid(pool: CandidatePool, candidate: Candidate): boolean {
  const subfamily = subfamilyOf(candidate.plan);
  const elsewhere = withoutEachDevice(candidate.plan).filter((plan) => subfamilyOf(plan) !== subfamily);
  return subfamily.endsWith('Hybrid') && firstAsGood(pool, candidate, elsewhere) !== undefined;
}
