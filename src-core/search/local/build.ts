import { evaluate } from '../../evaluation/evaluate';
import type { Evaluation } from '../../evaluation/types';
import { isAutomatic } from '../../operation/controller';
import { installedFilters } from '../../project/project';
import type { Candidate } from '../candidate/candidate';
import { valueOf } from '../candidate/variables';
import type { CandidatePool } from '../candidate/pool';
import { designOf, withinSearchLimits } from '../design';
import type { BuildJob, Built } from '../jobs';
import { doesSomething, heldTo, subfamilyOf, planOption, withoutEachDevice, type Plan } from '../plan';
import { placeKey } from '../problem';
import { allowedFor } from '../candidate/goal';
import { asSet } from '../orderable';
import { adjust } from './adjust';
import { buy } from './buy';
import { firstAsGood } from './needed';
import { repair } from './repair';
import { descend, FINE, isMiss, ROUGH, scoreOf, settle } from './settle';

/** `retries` are of branch and bound, after its first way down. */
const THOROUGH = { settings: FINE, retries: 16, attempts: 4 };
const HASTY = { settings: ROUGH, retries: 0, attempts: 2 };
/** Of several plans, a later one must gain this much score on an earlier. */
const WORTHWHILE = 5e-3;
/** Of an active filter's kVA: less kvar than this may be only what the search left over. */
const TRACE = 0.1;
const [TRACE_KVAR, TRACE_COST] = [1e-3, 1e-3];

/** What is chosen last has nothing left to make up for its rounding, so a second attempt leaves another kind to the last. */
const CHOOSING_ORDERS = [
  ['module', 'class', 'bank', 'tuning'],
  ['module', 'class', 'tuning', 'bank'],
] as const;

function bestOf(pool: CandidatePool, { plans, goal, toBeat }: BuildJob): Candidate | undefined {
  let best: { candidate?: Candidate; score: number } = { score: Infinity };
  for (const plan of plans) {
    const candidate = pool.candidate(plan, goal);
    const score = descend(candidate, { ...ROUGH, toBeat: Math.min(toBeat, best.score) });
    if (score < best.score - WORTHWHILE) best = { candidate, score };
  }
  return best.candidate;
}

/** Cuts each trace of reactive power to the least that breaks no limit. It costs too little for a descent to settle it. */
function trimTraces(candidate: Candidate): void {
  const violation = candidate.violation();
  // Under a tariff, it may earn its keep.
  const mostCost = candidate.cost() * (1 + TRACE_COST);
  for (const variable of candidate.variables) {
    let enough = valueOf(variable);
    if (!Array.isArray(variable.owner) || Math.abs(variable.toCoordinate(enough)) > TRACE) continue;
    for (
      let tooLittle = 0, tried = 0;
      Math.abs(enough - tooLittle) > TRACE_KVAR;
      tried = (enough + tooLittle) / 2
    ) {
      variable.owner[variable.field] = tried;
      candidate.evaluate();
      if (candidate.violation() > violation || candidate.cost() > mostCost) tooLittle = tried;
      else enough = tried;
    }
    variable.owner[variable.field] = Math.abs(enough) > TRACE_KVAR ? enough : 0;
  }
  candidate.evaluate();
}

function unwatchedFailures({ checks }: Evaluation, { problem, goal }: Candidate): string[] {
  const allowed = allowedFor(problem.project, goal);
  const failing = checks.filter(
    ({ passes, distortion, ratio, place }) =>
      (!passes || (distortion && ratio > allowed)) && (place.kind === 'bus' || place.kind === 'branch'),
  );
  return [...new Set(failing.map(placeKey))].filter(
    (place) => !problem.findings.watchedPlaces.includes(place) && !goal.alsoWatched?.includes(place),
  );
}

function rebuilt(pool: CandidatePool, job: BuildJob, smaller: Plan, plan: Plan): Built | null {
  const isDesign = subfamilyOf(smaller) === subfamilyOf(plan) && doesSomething(smaller);
  return isDesign ? buildPlan(pool, { ...job, plans: [smaller] }) : null;
}

/** None where the plan cannot beat `toBeat` or keep within the budget, or is of its family only by an idle device. */
function buildPlan(pool: CandidatePool, job: BuildJob): Built | null {
  const { project, site } = pool.problem;
  const { toBeat } = job;
  const keepsMargin = allowedFor(project, job.goal) < 1;
  const { settings, retries, attempts } = job.thorough ? THOROUGH : HASTY;
  let candidate = bestOf(pool, job);
  if (candidate && candidate.distortionPercent() > (job.mostDistortionPercent ?? Infinity)) return null;
  for (let attempt = 1; candidate; attempt++) {
    if (settle(candidate, { ...settings, toBeat }) >= toBeat) return null;
    const open = candidate.variables.filter(({ frozen }) => !frozen);
    const isFinal = attempt === attempts || candidate.violation() > 0;
    const score = buy(candidate, CHOOSING_ORDERS[(attempt - 1) % 2], settings, retries);
    if (!isMiss(score) && score >= toBeat) return null;
    settle(candidate, settings);
    for (let tries = 0; !isFinal && tries < 2 && candidate.violation() > 0; tries++) {
      adjust(candidate);
      settle(candidate, settings);
    }
    if (isMiss(score) && scoreOf(candidate) >= toBeat) return null;
    trimTraces(candidate);
    if (isFinal || candidate.violation() === 0) {
      const { plan, goal } = candidate;
      const smaller = firstAsGood(pool, candidate, withoutEachDevice(plan));
      if (smaller) return rebuilt(pool, { ...job, goal }, smaller, plan);
      const option = asSet(project, planOption(project, plan));
      const evaluation = evaluate(site, option);
      const fits = withinSearchLimits(project, option, evaluation);
      const places = attempt < attempts ? unwatchedFailures(evaluation, candidate) : [];
      if (
        fits &&
        places.length === 0 &&
        (isFinal || (keepsMargin ? evaluation.marginMet : evaluation.compliant))
      )
        return {
          design: designOf(project, option, evaluation),
          plan,
          score: scoreOf(candidate, evaluation.marginMet),
        };
      if (isFinal && places.length === 0) return null;
      // A controller chose its steps for the sizes that the candidate began with.
      if (places.length === 0 && attempt === 1 && installedFilters(project, option).some(isAutomatic))
        candidate = pool.candidate(plan, goal);
      else if (places.length === 0) repair(candidate, option, evaluation);
      else
        candidate = pool.candidate(plan, {
          ...goal,
          alsoWatched: [...(goal.alsoWatched ?? []), ...places],
        });
    }
    // What the audit or the full solver found cannot be met with these parts: choose them again.
    for (const variable of open) variable.frozen = false;
    candidate.pricing.bought.fill(false);
    descend(candidate, settings);
  }
  return null;
}

/** Active filters can trade amperes at almost no smooth price, so the modules that exploring found are tried first. */
export function build(pool: CandidatePool, job: BuildJob): Built | null {
  const [plan] = job.plans;
  if (!job.thorough || plan.actives.length < 2) return buildPlan(pool, job);
  const held = buildPlan(pool, { ...job, plans: [heldTo(plan, ({ ratingA }) => ratingA)] });
  return held?.design.marginMet ? held : buildPlan(pool, job);
}
