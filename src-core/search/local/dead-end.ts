import { topologyKey, tidied } from '../topology/guesses';
import type { BranchPlan, Plan } from '../plan';

/** A branch that has shrunk to this share of the largest leads nowhere but to the plan without it. */
const IDLE_SHARE = 0.015;
/** Descents that end this near each other, as shares of a size and of an order, are in one valley. */
const SAME = { size: 0.25, order: 0.02 };

export function workingBranches({ branches }: Plan): BranchPlan[] {
  const largestKvar = Math.max(...branches.map(({ sizeKvar }) => sizeKvar));
  return branches.filter(({ sizeKvar }) => sizeKvar > IDLE_SHARE * largestKvar);
}

const isNear = (a: number, b: number, share: number): boolean => Math.abs(Math.log(a / b)) < share;

function isSameValley(one: Plan, other: Plan): boolean {
  return (
    topologyKey(one) === topologyKey(other) &&
    one.branches.every(
      ({ sizeKvar, order }, at) =>
        isNear(sizeKvar, other.branches[at].sizeKvar, SAME.size) &&
        isNear(order, other.branches[at].order, SAME.order),
    )
  );
}

/** Whether a descent has ended where an audit would teach nothing: with an idle branch, or back at its parent. */
export const isDeadEnd = (plan: Plan, parent?: Plan): boolean =>
  workingBranches(plan).length < plan.branches.length ||
  (parent !== undefined && isSameValley(tidied(plan), tidied(parent)));
