import type { FilterEntry } from '../devices/filter';
import { grouped } from '../numerics/grouped';
import { sortedBy } from '../numerics/sorted-by';
import { conditionsKey } from '../operation/conditions';
import { loadScaleIn, type Load, type Project, type Scenario } from '../project/project';
import type { Design } from './result';

/** A project as the search takes it, so that names, order and repeats cannot change the answer. */
export interface CanonicalSite {
  project: Project;
  /** Sets a design for the scenarios as the user gave them. */
  restore(design: Design): Design;
}

const NAMING = new Set(['id', 'name', 'source', 'offIn']);

function loadKey({ scenarios }: Project, load: Load): string {
  const scales = [...new Set(scenarios.map((scenario) => loadScaleIn(scenario, load)))].sort();
  return JSON.stringify([load, scales], (key, value) => (NAMING.has(key) ? undefined : value));
}

/** Ranks scenarios: a load that is stated in amperes counts as 1 kW, and generation as less than none. */
export const roughKw = (loads: readonly Load[], scenario: Scenario): number =>
  loads.reduce((sum, load) => sum + loadScaleIn(scenario, load) * ('kw' in load ? load.kw : 1), 0);

/** Loads in the order of their figures; equal scenarios as one with all their hours, the heaviest first. */
export function canonicalSite(given: Project): CanonicalSite {
  const project = { ...given, loads: sortedBy(given.loads, (load) => loadKey(given, load)) };
  const nightShares = given.prices?.tariff.nightSharePercent ?? {};
  const keyOf = (scenario: Scenario): string =>
    conditionsKey(project, project.equipment, scenario) +
    (Object.hasOwn(nightShares, scenario.id) ? nightShares[scenario.id] : '');
  const groups = [...grouped(sortedBy(given.scenarios, keyOf), keyOf).values()].sort(
    ([a], [b]) => roughKw(project.loads, b) - roughKw(project.loads, a),
  );
  const scenarios = groups.map((alike) => ({
    ...alike[0],
    hoursPerYear: alike.reduce((sum, { hoursPerYear }) => sum + hoursPerYear, 0),
  }));
  const standIn = new Map(groups.flatMap((alike) => alike.map(({ id }) => [id, alike[0].id] as const)));
  const ids = given.scenarios.map(({ id }) => id);
  const restored = (filter: FilterEntry): FilterEntry => {
    const { offIn } = filter;
    const kvarIn = new Map('kvarIn' in filter ? Object.entries(filter.kvarIn ?? {}) : []);
    const set = ids.filter((id) => kvarIn.has(standIn.get(id)!));
    return {
      ...filter,
      ...(offIn && { offIn: ids.filter((id) => offIn.includes(standIn.get(id)!)) }),
      ...(set.length > 0 && {
        kvarIn: Object.fromEntries(set.map((id) => [id, kvarIn.get(standIn.get(id)!)!])),
      }),
    };
  };
  return {
    project: { ...project, scenarios },
    restore: (design) => ({ ...design, filters: design.filters.map(restored) }),
  };
}
