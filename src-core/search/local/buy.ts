import type { Candidate } from '../candidate/candidate';
import { valueOf, type Variable } from '../candidate/variables';
import type { RefineSettings } from './refine';
import { descend, scoreOf } from './settle';

type StepKind = NonNullable<Variable['steps']>['kind'];

/** A branch of the tree is dropped unless it could gain this much score. */
const WORTHWHILE = 1e-3;
/** More retries would gain less than the rectifiers' straight line misses. */
const REACTING_RETRIES = 2;

function freeze(candidate: Candidate, variable: Variable, frozen: boolean): void {
  variable.frozen = frozen;
  if (variable.steps?.kind !== 'bank') return;
  candidate.firstSteps.forEach((first, branch) => {
    if (candidate.plan.branches[first] === (variable.owner as object))
      candidate.pricing.bought[branch] = frozen;
  });
}

/** Brings each free rating down to what its duty needs, which a goal other than cost has no reason to do. */
function trimRatings(candidate: Candidate): void {
  candidate.constraints.forEach(({ rating }, index) => {
    const variable = candidate.variables.find(
      ({ owner, field }) => owner === rating?.owner && field === rating.field,
    );
    if (!variable || variable.frozen || variable.affects.length > 0) return;
    const needed = valueOf(variable) * candidate.ratios[index] * Math.exp(candidate.allowances[index]);
    variable.owner[variable.field] = Math.max(
      variable.toValue(variable.lower),
      Math.min(valueOf(variable), needed),
    );
  });
}

/**
 * Fixes the variables of these kinds at values that can be bought, by branch and bound: each in turn goes to
 * a neighbouring step, and the rest are refined again. After `retries` descents beyond the first way down, the
 * best so far stands. Leaves the candidate evaluated there, with those variables frozen, and gives its score.
 */
export function buy(
  candidate: Candidate,
  kinds: readonly StepKind[],
  settings: RefineSettings,
  retries: number,
): number {
  const { variables } = candidate;
  if (candidate.planModel.model.steady) retries = Math.min(retries, REACTING_RETRIES);
  const open = kinds.flatMap((kind) =>
    variables.filter(({ steps, frozen }) => steps?.kind === kind && !frozen),
  );
  let best = { score: Infinity, values: [] as number[] };

  function branch(depth: number, score: number): void {
    if (depth === open.length) {
      if (score < best.score || best.values.length === 0) best = { score, values: candidate.values() };
      return;
    }
    const variable = open[depth];
    const parent = candidate.values();
    const relaxed = valueOf(variable);
    freeze(candidate, variable, true);
    const children: { score: number; values: number[] }[] = [];
    for (const value of variable.steps?.near(relaxed) ?? []) {
      // The first step is the one above, which a rating can always take; if it costs nothing, no other can win.
      if (children.length > 0 && children[0].score < score + WORTHWHILE) break;
      if (best.values.length > 0) retries--;
      candidate.restore(parent);
      variable.owner[variable.field] = value;
      const toBeat = Math.min(best.score, ...children.map((child) => child.score + 0.01));
      children.push({
        score: descend(candidate, { ...settings, radius: 0.15, toBeat }),
        values: candidate.values(),
      });
    }
    for (const child of children.sort((a, b) => a.score - b.score)) {
      if (best.values.length > 0 && (retries <= 0 || child.score > best.score - WORTHWHILE)) break;
      candidate.restore(child.values);
      branch(depth + 1, child.score);
    }
    freeze(candidate, variable, false);
  }

  // A setting has one nearest value, so they are all set at once.
  for (const variable of variables.filter(({ steps, frozen }) => steps?.kind === 'setting' && !frozen)) {
    [variable.owner[variable.field]] = variable.steps!.near(valueOf(variable));
    variable.frozen = true;
  }
  candidate.evaluate();
  trimRatings(candidate);
  candidate.evaluate();
  branch(0, scoreOf(candidate));
  candidate.restore(best.values);
  for (const variable of open) freeze(candidate, variable, true);
  candidate.evaluate();
  return scoreOf(candidate);
}
