import { InputError } from '../../messages/input-error';
import type { Candidate } from '../candidate/candidate';
import type { CandidatePool } from '../candidate/pool';
import { subfamilyOf, withoutEachDevice, type Plan } from '../plan';
import { audit } from './audit';
import { buy } from './buy';
import { descend, ROUGH, scoreOf, settle } from './settle';

/** A device must gain this much score to count as needed. */
const NOTICEABLE = 2e-3;
/** The device that makes a design a hybrid is needed if it holds off a failure of this, as a sum of ln(ratio). */
const TELLING_VIOLATION = 0.01;

/** By how much more than the candidate the plan fails, with the same parts and its active filters set afresh. */
function excessAsItIs(smaller: Candidate, candidate: Candidate): number {
  const excess = (): number => smaller.violation() - candidate.violation();
  const settings = smaller.plan.actives.flatMap((active): object[] => [active, active.kvar]);
  for (const variable of smaller.variables)
    variable.frozen ||= variable.steps !== undefined || !settings.includes(variable.owner);
  if (excess() > 0 && settings.length > 0) descend(smaller, ROUGH);
  if (excess() < TELLING_VIOLATION) audit(smaller);
  return excess();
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
 * family the rest may be resized. Across families, where cost is the goal, only to mend a trifle: otherwise a site
 * that a passive bank can cure would never be shown a hybrid to compare it with.
 */
export function firstAsGood(pool: CandidatePool, candidate: Candidate, plans: Plan[]): Plan | undefined {
  const { goal } = candidate;
  return plans.find((plan) => {
    try {
      const evaluated = (): Candidate => {
        const smaller = pool.candidate(plan, goal);
        smaller.evaluate();
        return smaller;
      };
      if (goal.minimise === 'cost' && subfamilyOf(plan) !== subfamilyOf(candidate.plan)) {
        const excess = excessAsItIs(evaluated(), candidate);
        if (excess <= 0 || !(excess < TELLING_VIOLATION)) return excess <= 0;
      }
      return doesAsWell(evaluated(), candidate);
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
