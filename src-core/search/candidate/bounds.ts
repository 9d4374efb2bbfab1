import { isDoubleTuned } from '../../devices/filter';
import { hasReactor, passiveKind } from '../../devices/passive-kinds';
import { kilovoltAmperes } from '../../devices/quantities';
import { sumOf } from '../../numerics/lists';
import { busVoltageV, type Project } from '../../project/project';
import { subfamilyOf, type Plan } from '../plan';
import { reactorQ } from '../orderable';
import type { Variable } from './variables';
import type { PlanModel } from './plan-model';
import type { Pricing } from './pricing';

/** A condition on the plan's own numbers: a logarithm that must not be above 0. */
export type Bound = () => number;

/** Keeps two branches' written orders apart, and a double-tuned filter from becoming a single one. */
const BRANCH_GAP = 1.001;
const DOUBLE_TUNED_GAP = 1.1;
/** Under the tuning rule. A damped or detuned branch would otherwise sit almost on its neighbour's tuning. */
const RULED_GAP = 1.1;
/** Of its active filters' kVA, a hybrid's least kvar. Less is an active design with a token beside it. */
const LEAST_PASSIVE_SHARE = 0.1;

export function planBounds(
  project: Project,
  plan: Plan,
  { netKvar }: PlanModel,
  pricing: Pricing,
  variables: Variable[],
): Bound[] {
  const { search, designRules } = project;
  const bounds: Bound[] = [];
  plan.branches.filter(hasReactor).forEach((branch, index, staged) => {
    const lower = staged[index - 1];
    if (lower?.bus === branch.bus) {
      const isDamped = [lower, branch].some(({ kind }) => passiveKind(kind).searchQ);
      const isStep = designRules.tuneBelowOrder && !isDamped && lower.order === branch.order;
      const gap = designRules.tuneBelowOrder ? RULED_GAP : BRANCH_GAP;
      if (!isStep) bounds.push(() => Math.log((gap * lower.order) / branch.order));
    }
    // Once its q is chosen, the bank may still change a little.
    const q = variables.find(({ owner, field }) => owner === (branch as object) && field === 'q');
    if (designRules.qBySize && q && !q.frozen && !passiveKind(branch.kind).searchQ)
      bounds.push(() =>
        q.frozen ? -1 : Math.log(branch.q / Math.max(reactorQ({ designRules }, branch), search.qRange[0])),
      );
    if (isDoubleTuned(branch))
      bounds.push(() => Math.log((DOUBLE_TUNED_GAP * branch.order) / branch.secondOrder));
  });
  if (subfamilyOf(plan) === 'activeHybrid' && plan.units.length === 0) {
    const banksKvar = sumOf(
      plan.banks.flatMap(({ filters }) => filters),
      ({ kvar }) => kvar,
    );
    const kvaPerA = plan.actives.map(({ bus }) => kilovoltAmperes(1, busVoltageV(project, bus)));
    bounds.push(() => {
      let kva = 0;
      let kvar = banksKvar;
      for (let index = 0; index < kvaPerA.length; index++)
        kva += kvaPerA[index] * plan.actives[index].ratingA;
      for (let index = 0; index < netKvar.length; index++) kvar += netKvar[index];
      return Math.log((LEAST_PASSIVE_SHARE * kva) / kvar);
    });
  }
  const { maxKvar, budget } = search;
  if (maxKvar !== undefined) {
    for (let scenario = 0; scenario < (plan.actives[0]?.kvar.length ?? 1); scenario++) {
      bounds.push(() => {
        let kvar = 0;
        for (let index = 0; index < netKvar.length; index++) kvar += netKvar[index];
        for (let index = 0; index < plan.actives.length; index++)
          kvar += Math.max(0, plan.actives[index].kvar[scenario]);
        return Math.log((kvar + 1e-3) / (maxKvar + 1e-3));
      });
    }
  }
  if (budget !== undefined)
    bounds.push(() => Math.log((pricing.budgetRoom * pricing.capitalCost + 1e-9) / budget));
  return bounds;
}
