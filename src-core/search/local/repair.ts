import type { Evaluation } from '../../evaluation/types';
import { limitsOf } from '../../evaluation/extremes';
import type { Option } from '../../project/project';
import { statesOf } from '../../solver/states';
import { worstCase } from '../../worst-case/worst-case';
import { MARGIN, type Candidate } from '../candidate/candidate';
import { ratioOf } from '../candidate/constraints';
import { allowedFor } from '../candidate/goal';

/** In ln(ratio): aims this far inside a limit that the verdict found broken. */
const ROOM = 3e-3;

/**
 * Rectifiers draw otherwise under an active filter as it is set on site than under the search's even share, so a
 * constraint that the candidate meets with room may fail. Each that does is shifted by its own gap. True if any did.
 */
function shiftFailing(candidate: Candidate, built: Option): boolean {
  const { problem, planModel, constraints, firstResonance } = candidate;
  const { measures, devices, steady } = planModel.model;
  if (!steady) return false;
  const option = steady.withOwnIds(built);
  const { site } = problem;
  const extremes = worstCase(
    site,
    option,
    measures.slice(0, firstResonance),
    statesOf(site, option).service,
    limitsOf(site),
  );
  const values = Float64Array.from(extremes, ({ value }) => value);
  const ratings: object[] = candidate.plan.actives;
  const gaps = constraints.map((constraint, index) => {
    const { role, rating } = constraint;
    const exact = ratioOf(constraint, values, devices.ladders, 'scenario');
    // As set, an active filter is asked for more than its rating, and gives what it can.
    if (role === 'distortion' || (rating && ratings.includes(rating.owner)) || !(exact > 1)) return 0;
    return Math.max(0, Math.log(exact / candidate.ratios[index]) - candidate.allowances[index]) + ROOM;
  });
  gaps.forEach((gap, index) => candidate.tighten(index, gap));
  return gaps.some((gap) => gap > 0);
}

/** Makes room in an evaluated candidate for what the verdict on `built` found higher: a ratio, or the capital cost. */
export function repair(candidate: Candidate, built: Option, evaluation: Evaluation): void {
  const { pricing, constraints, problem, goal } = candidate;
  const { worstRatio, distortionRatio, capitalCost } = evaluation;
  const shortfall = Math.log(Math.max(1, worstRatio, distortionRatio / allowedFor(problem.project, goal)));
  if (shortfall === 0 || !shiftFailing(candidate, built))
    for (let index = 0; index < constraints.length - 1; index++)
      candidate.tighten(index, Math.min(shortfall, 0.03) + MARGIN);
  pricing.budgetRoom = Math.max(pricing.budgetRoom, (1.001 * capitalCost) / pricing.capitalCost || 0);
}
