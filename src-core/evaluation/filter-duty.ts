import { filterLossKwhPerYear } from '../equipment/losses';
import { partDuty } from '../equipment/part-duty';
import { compensatingWaveform } from '../equipment/pq-theory';
import type { SizedFilter } from '../equipment/sizing';
import { isActive, unitKind, type ActiveFilter, type UnitDuty } from '../devices/filter';
import { activeKvarIn } from '../operation/state';
import type { Phasors, Solution } from '../solver/solution';
import { busesFedThrough } from '../solver/topology';
import { add, scale, ZERO } from '../numerics/complex';
import { triple } from '../numerics/sequence';
import { settingOf, SUPPLY, type Project, type Scenario } from '../project/project';
import type { ActiveDuty } from '../devices/active/active';
import type { FilterDuty } from './types';

/**
 * What everything fed through a bus draws, apart from the filters on it: what comes in, less theirs.
 * Null where the bus is dead, or is fed backwards through a transformer, whose primary current is not solved for.
 */
function currentBehind(
  project: Project,
  scenario: Scenario,
  solution: Solution,
  bus: string,
  onBus: string[],
): Phasors | null {
  const fed = busesFedThrough(project, scenario, bus);
  const feedsBack = (branch: { id: string; from: string; to: string }): boolean =>
    branch.from === bus && !fed.has(branch.to) && solution.branches.has(branch.id);
  if (!fed.has(bus) || project.transformers.some(feedsBack)) return null;
  const feeders = [...project.transformers, ...project.cables].filter(
    ({ from, to }) => to === bus && !fed.has(from),
  );
  const inflowing = [
    ...feeders.map(({ id }) => id),
    ...(solution.branches.get(SUPPLY)?.bus === bus ? [SUPPLY] : []),
  ];
  const terms = [
    ...inflowing.map((id) => ({ sign: 1, current: solution.branches.get(id)?.current })),
    ...project.cables
      .filter(feedsBack)
      .map(({ id }) => ({ sign: -1, current: solution.branches.get(id)?.current })),
    ...onBus.map((id) => ({ sign: -1, current: solution.filters.get(id) })),
  ];
  return solution.orders.map((_, at) =>
    triple((phase) =>
      terms.reduce((sum, { sign, current }) => add(sum, scale(current?.[at][phase] ?? ZERO, sign)), ZERO),
    ),
  );
}

function activeWaveform(
  project: Project,
  solutions: Solution[],
  all: SizedFilter[],
  filter: ActiveFilter,
  scenario: string,
): ActiveDuty['waveform'] {
  const at = solutions.findIndex(
    (solution) => solution.scenario === scenario && solution.filters.has(filter.id),
  );
  if (at < 0) return null;
  const solution = solutions[at];
  const onBus = all
    .filter((each) => 'bus' in each.filter && each.filter.bus === filter.bus)
    .map((each) => each.filter.id);
  const current = currentBehind(project, project.scenarios[at], solution, filter.bus, onBus);
  if (!current) return null;
  const kvar = activeKvarIn(filter, solution.state.scenario);
  const voltage = solution.buses.get(filter.bus)!;
  return {
    scenario,
    ...compensatingWaveform(solution.orders, voltage, current, { wires: filter.wires, kvar }),
  };
}

export function filterDuties(project: Project, solutions: Solution[], all: SizedFilter[]): FilterDuty[] {
  return all.map((sized): FilterDuty => {
    const { existing, phase, neutralA } = sized;
    const base = {
      id: sized.filter.id,
      kind: sized.filter.kind,
      existing,
      rmsCurrentA: phase.value,
      neutralCurrentA: neutralA,
      lossKwhPerYear: filterLossKwhPerYear(project, solutions, sized.filter),
    };
    if (sized.type === 'passive') {
      const parts = sized.parts.map((part) => partDuty(project, part, sized.filter.order));
      return { ...base, type: 'passive', bus: sized.filter.bus, parts };
    }
    const { filter, duty } = sized;
    return {
      ...base,
      ...unitKind(filter).duty(filter, settingOf(project, filter), duty.value),
      ...(isActive(filter) && {
        waveform: activeWaveform(project, solutions, all, filter, duty.state.scenario.id),
      }),
    } as UnitDuty;
  });
}
