import { isActive } from '../devices/filter';
import { phrase, say } from '../messages/phrase';
import { abs } from '../numerics/complex';
import { installedFilters, type Option, type Project } from '../project/project';
import type { Solution } from '../solver/solution';
import type { Check } from './check';
import { checkOf, extremeOf, labelOf, upTo } from './requirement';

/** A rating that is typed to match its kvar must not fail by rounding. */
const ROUNDING = 1 + 1e-9;

/** An active filter's kvar has first call on its rating. Only one that needs more than all of it has a check. */
export function reactiveCurrentChecks(project: Project, option: Option, solutions: Solution[]): Check[] {
  return installedFilters(project, option).flatMap((filter) => {
    if (!isActive(filter)) return [];
    const neededA = solutions.map(({ filters }) =>
      Math.max(0, ...(filters.get(filter.id)?.[0].map(abs) ?? [])),
    );
    const value = Math.max(...neededA);
    if (value <= ROUNDING * filter.ratingA) return [];
    const name = say('requirements:activeReactiveCurrent');
    const label = labelOf(
      'duty',
      name,
      phrase('common:ratedCurrent'),
      { kind: 'filter', id: filter.id },
      'A',
    );
    return checkOf(upTo(filter.ratingA, label), extremeOf(value, solutions[neededA.indexOf(value)].state));
  });
}
