import type { Evaluation } from '../evaluation/types';
import { describeCheck } from '../evaluation/wording';
import { isActive, isPassive, type Filter, type FilterEntry } from '../devices/filter';
import { priceBookOf } from '../economics/price-book';
import { say, type Message } from '../messages/phrase';
import { money } from '../messages/quantity';
import { activeKvarIn } from '../operation/state';
import type { Option, Project, Scenario } from '../project/project';
import type { Design } from './result';

/** A ceiling counts as reached from this share of it. */
const REACHED = 0.99;

/** New passive branches together, plus the most that the active filters give in one scenario. */
function netKvarOf({ scenarios }: Project, { filters }: Option): number {
  const given = (filter: Filter, scenario: Scenario): number =>
    isPassive(filter) ? filter.kvar : isActive(filter) ? Math.max(0, activeKvarIn(filter, scenario)) : 0;
  return Math.max(
    ...scenarios.map((scenario) => filters.reduce((sum, filter) => sum + given(filter, scenario), 0)),
  );
}

export function withinSearchLimits(project: Project, option: Option, { capitalCost }: Evaluation): boolean {
  const { budget = Infinity, maxKvar = Infinity } = project.search;
  return capitalCost <= budget && netKvarOf(project, option) <= maxKvar * (1 + 1e-9);
}

function bindingOf(project: Project, option: Option, evaluation: Evaluation): Message | null {
  if (!evaluation.compliant) return evaluation.binding && describeCheck(evaluation.binding);
  // A new part is bought to suit its duty, so that ratio is always near 1 and explains nothing.
  const [tightest] = evaluation.checks
    .filter(
      ({ place, ratio }) =>
        ratio > 0 &&
        place.kind !== 'load' &&
        !(place.kind === 'filter' && option.filters.some(({ id }) => id === place.id)),
    )
    .sort((a, b) => b.ratio - a.ratio);
  const { budget, maxKvar } = project.search;
  if (!tightest || tightest.ratio < REACHED) {
    if (maxKvar !== undefined && netKvarOf(project, option) >= REACHED * maxKvar)
      return say('binding.maxKvar', { maxKvar });
    if (budget !== undefined && evaluation.capitalCost >= REACHED * budget)
      return say('binding.budget', { budget: money(budget, priceBookOf(project).currency) });
  }
  return tightest ? describeCheck(tightest) : null;
}

/** Without the empty lists that a person would not write. */
function entryOf(filter: Filter): FilterEntry {
  const isEmpty = (value: unknown): boolean =>
    typeof value === 'object' && Object.keys(value as object).length === 0;
  return Object.fromEntries(Object.entries(filter).filter(([, value]) => !isEmpty(value))) as FilterEntry;
}

export function designOf(project: Project, option: Option, evaluation: Evaluation): Design {
  const { family, nominal, worstCase, worstRatio, compliant, verdict, capitalCost, lifetimeCost } =
    evaluation;
  return {
    // Taking a bank out and adding nothing is the simplest passive cure.
    family: family ?? 'passive',
    filters: option.filters.map(entryOf),
    remove: option.remove,
    retrofits: option.retrofits,
    nominal,
    worstCase,
    worstRatio,
    compliant,
    distortionRatio: evaluation.distortionRatio,
    marginMet: evaluation.marginMet,
    verdict,
    capitalCost,
    lifetimeCost,
    netCost: evaluation.netCost,
    ...(evaluation.week && { week: evaluation.week }),
    ...(evaluation.generator && { generator: evaluation.generator }),
    binding: bindingOf(project, option, evaluation),
  };
}
