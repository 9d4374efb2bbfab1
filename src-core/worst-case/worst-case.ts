import { isActive, isPassive } from '../devices/filter';
import { grouped } from '../numerics/grouped';
import { scratch } from '../numerics/scratch';
import { PHASES } from '../numerics/sequence';
import type { OperatingState } from '../operation/state';
import { installedFilters, type Option } from '../project/project';
import { countsIn, type Extreme, type Measure } from '../solver/measure';
import type { Site } from '../solver/site';
import { NOMINAL } from '../solver/solution';
import { statesOf } from '../solver/states';
import { searchBox, withResonanceMeasures } from './box-search';
import type { Meter } from './meter';
import { modelOption, sparseMeter, type ModelState, type OptionModel } from './option-model';
import { PlantSearch, type Contest } from './plant-search';
import { NETWORK_COORDINATES, ToleranceBox, type WorstPoint } from './tolerance-box';

type States = readonly OperatingState[];

/** Up to these, every point of a search is read for all its measures. That takes time as their square. */
const FEW_FILTERS = 4;
const FEW_MEASURES = 400;

/** The model's states, list by list. */
function byList({ states }: OptionModel, lists: readonly States[]): ModelState[][] {
  let used = 0;
  return lists.map(({ length }) => states.slice(used, (used += length)));
}

function nominalCases(
  site: Site,
  option: Option,
  measures: readonly Measure[],
  lists: readonly States[],
): Extreme[][] {
  const model = modelOption(site, option, measures, { states: lists.flat(), angles: 'nominal' });
  const meter = sparseMeter(model);
  const drift = scratch(new ToleranceBox(model).size - NETWORK_COORDINATES).fill(1);
  return byList(model, lists).map((states) => {
    const extremes = measures.map((): Extreme => ({
      value: -Infinity,
      nominal: -Infinity,
      state: states[0].state,
      phase: null,
      deviation: NOMINAL,
    }));
    for (const { state, scenario, on } of states) {
      meter.read(model.reduction.at(scenario, 1, 1, 1), { drift, on }, true).forEach((value, at) => {
        if (value > extremes[at].value && countsIn(measures[at], state.kind))
          extremes[at] = {
            value,
            nominal: value,
            state,
            phase: PHASES[meter.phaseOf[at]] ?? null,
            deviation: NOMINAL,
          };
      });
    }
    return extremes;
  });
}

/** The largest of each measure over phases and states, with exact parts, nominal angles and no residue. */
export const nominalCase = (
  site: Site,
  option: Option,
  measures: readonly Measure[],
  states: States = statesOf(site, option).service,
): Extreme[] => nominalCases(site, option, measures, [states])[0];

/** Whichever solver found the points, each figure is the sparse one's there, with the true load flow. */
function confirm(meter: Meter, box: ToleranceBox, points: WorstPoint[]): Extreme[] {
  const extremes = new Array<Extreme>(points.length);
  const drift = scratch(box.size - NETWORK_COORDINATES);
  for (const [at, inState] of grouped(points.keys(), (measure) => points[measure].at)) {
    for (const [corner, measures] of grouped(inState, (measure) => points[measure].corner)) {
      const state = { drift, on: at.on };
      box.writeDrift(corner, state);
      const values = meter.read(box.networkPoint(at.scenario, corner), state, true, meter.select(measures));
      const deviation = box.deviation(corner);
      for (const measure of measures) {
        const phase = PHASES[meter.phaseOf[measure]] ?? null;
        extremes[measure] = { value: values[measure], nominal: 0, state: at.state, phase, deviation };
      }
    }
  }
  return extremes;
}

/** The lists of states may differ in passive and active filters only. */
function searchLists(
  site: Site,
  option: Option,
  measures: readonly Measure[],
  lists: readonly States[],
  contests: readonly Contest[],
): Extreme[][] {
  const isSmall =
    installedFilters(site.project, option).filter(isPassive).length <= FEW_FILTERS &&
    measures.length <= FEW_MEASURES;
  const read = isSmall ? withResonanceMeasures(site, option, measures) : measures;
  const model = modelOption(site, option, read, { states: lists.flat() });
  const box = new ToleranceBox(model);
  const meter = sparseMeter(model);
  const plant = isSmall ? null : new PlantSearch(model, meter, box);
  return byList(model, lists).map((states) =>
    confirm(meter, box, plant?.find(states, contests) ?? searchBox(model, box, states, measures.length)),
  );
}

/** Nominal figures are those of the scenarios, not of other totals of the steps. */
const ownStates = (states: States): States => states.filter(({ kind }) => kind === states[0].kind);

/** The worst case in each list of states, such as those after each trip. Work is shared between the lists. */
export function worstCases(
  site: Site,
  option: Option,
  measures: readonly Measure[],
  lists: readonly States[],
  contests: readonly Contest[] = [],
): Extreme[][] {
  const inside = installedFilters(site.project, option).filter(
    (filter) => !isPassive(filter) && !isActive(filter),
  );
  const networkOf = ([{ out }]: States): string => inside.map(({ id }) => Number(out.includes(id))).join();
  const found = new Map<States, Extreme[]>();
  for (const alike of grouped(lists, networkOf).values()) {
    const nominals = nominalCases(site, option, measures, alike.map(ownStates));
    searchLists(site, option, measures, alike, contests).forEach((extremes, list) => {
      extremes.forEach((extreme, at) => (extreme.nominal = nominals[list][at].value));
      found.set(alike[list], extremes);
    });
  }
  return lists.map((states) => found.get(states)!);
}

/** The largest of each measure over phases, states and the whole tolerance box, with unknown angles adding. */
export const worstCase = (
  site: Site,
  option: Option,
  measures: readonly Measure[],
  states: States = statesOf(site, option).service,
): Extreme[] => worstCases(site, option, measures, [states])[0];

/** The values of `worstCase` alone. */
export const worstValues = (site: Site, option: Option, measures: readonly Measure[]): number[] =>
  searchLists(site, option, measures, [statesOf(site, option).service], [])[0].map(({ value }) => value);
