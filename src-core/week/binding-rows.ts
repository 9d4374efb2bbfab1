import { isPassiveEntry, type FilterEntry } from '../devices/filter';
import { sumOfPhases } from '../measurements/log/series';
import { withSwitching } from '../measurements/make/log-scenarios';
import { percentile } from '../measurements/log/statistics';
import type { LoggedRows } from '../measurements/study/logged-rows';
import { largestBy } from '../numerics/lists';
import type { Project } from '../project/project';

/** No id of a user's starts with a blank. */
const scenarioOfRow = (row: number): string => ` row ${row}`;
const isOfRow = (id: string): boolean => id.startsWith(' row ');

/** The log's light load stands for rows that draw this much of its kvar, or more. */
const NEAR_LIGHT = 0.95;
/** Controllers that a bank switched by load level may be given, the usual first. */
const TARGETS = [0.97, 0.99, 1];

/** The project with these rows as scenarios of no hours, each switched as the one that it is nearest to. */
export function withRows(project: Project, logged: LoggedRows, rows: number[]): Project {
  const added = rows.flatMap((row) => logged.loadsIn(row) ?? []);
  const ids = [...project.scenarios.map(({ id }) => id), ...added.map(({ row }) => scenarioOfRow(row))];
  const allOff = Object.fromEntries(logged.log.loads.map((id) => [id, 0]));
  const scenarios = added.map(({ row, scenario }) => ({
    ...scenario,
    id: scenarioOfRow(row),
    name: undefined,
    hoursPerYear: 0,
    loadScales: { ...scenario.loadScales, ...allOff, ...logged.linearScaleIn(scenario) },
  }));
  const models = added.map(({ row, nearest }): [string, string] => [scenarioOfRow(row), nearest.id]);
  const switched = withSwitching(
    { ...project, scenarios: [...project.scenarios, ...scenarios] },
    models,
    [],
  ) as Project;
  const [rectifier] = project.loads.flatMap(
    (load) => (load.kind === 'measured' && logged.log.loads.includes(load.id) && load.rectifier) || [],
  );
  const loads = added.map(({ row, load }) => ({
    ...load,
    ...(load.kind === 'measured' && rectifier && { rectifier }),
    offIn: ids.filter((id) => id !== scenarioOfRow(row)),
  }));
  return { ...switched, loads: [...switched.loads, ...loads] };
}

/** The row at which all but a hundredth draw more kvar, where that is well under the lightest scenario's. */
export function lightestRows({ limits }: Project, { load }: LoggedRows): number[] {
  const kvar = sumOfPhases(load.kvar);
  const [least, light] = [percentile(kvar, 1), percentile(kvar, 5)];
  if (limits.allowLeading || light - least <= (1 - NEAR_LIGHT) * Math.abs(light)) return [];
  const lowest = [...kvar.keys()].filter((row) => kvar[row] <= least);
  return [largestBy(lowest, (row) => kvar[row])!];
}

/** A design's filters, without what they say of the added rows. */
export const withoutRows = (filters: FilterEntry[]): FilterEntry[] =>
  filters.map((filter) => ({
    ...filter,
    ...(filter.offIn && { offIn: filter.offIn.filter((id) => !isOfRow(id)) }),
    ...('kvarIn' in filter && {
      kvarIn: Object.fromEntries(Object.entries(filter.kvarIn ?? {}).filter(([id]) => !isOfRow(id))),
    }),
  }));

/**
 * The ways to build a design that was found with rows added. Nobody switches a branch by a level of a log, so where the
 * search has, the branch is first tried under a controller.
 */
export function waysToBuild(project: Project, filters: FilterEntry[]): FilterEntry[][] {
  const normal = new Set(
    project.scenarios.filter(({ supply }) => supply?.bus === undefined).map(({ id }) => id),
  );
  const isByLoad = (id: string): boolean => isOfRow(id) || normal.has(id);
  const passives: FilterEntry[] = filters.filter(isPassiveEntry);
  const isSwitched = (filter: FilterEntry): boolean =>
    passives.includes(filter) && (filter.offIn?.some(isByLoad) ?? false);
  if (!filters.some(isSwitched)) return [withoutRows(filters)];
  const [shared] = passives.flatMap((filter) => ('control' in filter && filter.control) || []);
  const controlled = (shared ? [shared] : TARGETS.map((targetPowerFactor) => ({ targetPowerFactor }))).map(
    (control) =>
      filters.map((filter) =>
        isSwitched(filter) && 'kvar' in filter
          ? ({
              ...filter,
              stepsKvar: [filter.kvar],
              control,
              offIn: filter.offIn?.filter((id) => !isByLoad(id)),
            } as FilterEntry)
          : filter,
      ),
  );
  return [...controlled, filters].map(withoutRows);
}
