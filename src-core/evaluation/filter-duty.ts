import { activeNeededRatingA } from '../equipment/catalogue';
import { filterLossKwhPerYear } from '../equipment/losses';
import { inductanceMh, partDuty } from '../equipment/part-duty';
import { compensatingWaveform } from '../equipment/pq-theory';
import type { SizedFilter } from '../equipment/sizing';
import { zigzagNeededKva, zigzagRatedCurrentA, zigzagSizesKva } from '../equipment/zigzag';
import { zigzagSheet } from '../equipment/zigzag-sheet';
import type { ActiveFilter } from '../devices/filter';
import { activeKvarIn } from '../operation/state';
import type { Phasors, Solution } from '../solver/solution';
import { busesFedThrough } from '../solver/topology';
import { add, scale, ZERO } from '../numerics/complex';
import { triple } from '../numerics/sequence';
import { SUPPLY, type Project, type Scenario } from '../project/project';
import type { ActiveDuty, FilterDuty } from './types';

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
  const { designRules: rules, frequencyHz } = project;
  return all.map((sized): FilterDuty => {
    const { existing, phase, neutralA, busVoltageV } = sized;
    const base = {
      id: sized.filter.id,
      kind: sized.filter.kind,
      existing,
      rmsCurrentA: phase.value,
      neutralCurrentA: neutralA,
      lossKwhPerYear: filterLossKwhPerYear(project, solutions, sized.filter),
    };
    if (sized.type === 'blocker') {
      const { branch, reactanceOhm } = sized.filter;
      return { ...base, type: 'blocker', branch, inductanceMh: inductanceMh(reactanceOhm / 3, frequencyHz) };
    }
    const { bus } = sized.filter;
    if (sized.type === 'passive')
      return {
        ...base,
        type: 'passive',
        bus,
        parts: sized.parts.map((part) => partDuty(project, part, sized.filter.order)),
      };
    if (sized.type === 'zigzag') {
      const neededKva = zigzagNeededKva(phase.value, busVoltageV);
      return {
        ...base,
        type: 'zigzag',
        bus,
        ratedCurrentA: zigzagRatedCurrentA(sized.filter.kva, busVoltageV),
        neededKva,
        standardKva: zigzagSizesKva(rules.zigzag).find((kva) => kva >= neededKva) ?? null,
        sheet: zigzagSheet(rules.zigzag, sized.filter.kva, busVoltageV, frequencyHz),
      };
    }
    const { filter, demand } = sized;
    return {
      ...base,
      type: 'active',
      bus,
      ratingA: filter.ratingA,
      demandA: demand.value,
      neededRatingA: activeNeededRatingA(rules, demand.value),
      saturated: demand.value > filter.ratingA,
      neutralRatingA: filter.wires === 4 ? rules.active.neutralFactor * filter.ratingA : 0,
      waveform: activeWaveform(project, solutions, all, filter, demand.state.scenario.id),
    };
  });
}
