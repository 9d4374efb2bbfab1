import { isActive, isPassive } from '../devices/filter';
import { grouped } from '../numerics/grouped';
import { scratch } from '../numerics/scratch';
import { PHASES } from '../numerics/sequence';
import type { OperatingState } from '../operation/state';
import { installedFilters, type Option } from '../project/project';
import { statedRectifier } from '../project/rectifier';
import { countsIn, type Extreme, type Measure } from '../solver/measure';
import type { Site } from '../solver/site';
import { NOMINAL } from '../solver/solution';
import { statesOf } from '../solver/states';
import { searchBox, withResonanceMeasures } from './box-search';
import { confirm, confirmReacting } from './confirm';
import { modelOption, sparseMeter, type ModelState, type OptionModel } from './option-model';
import { PlantSearch, type Contest } from './plant/plant-search';
import { NETWORK_COORDINATES, ToleranceBox } from './tolerance-box';
import { inParts, part } from '../messages/progress';

type States = readonly OperatingState[];

/** Up to these, every point of a search is read for all its measures. That takes time as their square. */
const FEW_FILTERS = 4;
const FEW_MEASURES = 400;

/** Of the rectifiers' steady states in one worst case, on a site of a few of them; and the fewest on any site. */
const MOST_SOLVES = 80;
const FEW_RECTIFIERS = 6;
const FEWEST_SOLVES = { inAll: 8, inTrip: 3 };
const FEW_TRIPS = 6;

/** What the figures are wanted for, so that the work goes where it counts. */
export interface Purpose {
  contests?: readonly Contest[];
  limits?: ReadonlyMap<Measure, number>;
  /** About how many steady states of the rectifiers they are worth. */
  solves?: number;
}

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
        if (value > extremes[at].value && countsIn(measures[at], state))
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

/** The lists of states may differ in passive and active filters only. */
function searchLists(
  site: Site,
  option: Option,
  measures: readonly Measure[],
  lists: readonly States[],
  { contests = [], limits = new Map(), solves = MOST_SOLVES }: Purpose,
): Extreme[][] {
  const isSmall =
    installedFilters(site.project, option).filter(isPassive).length <= FEW_FILTERS &&
    measures.length <= FEW_MEASURES;
  const read = isSmall ? withResonanceMeasures(site, option, measures) : measures;
  const model = modelOption(site, option, read, { states: lists.flat() });
  const box = new ToleranceBox(model);
  const meter = sparseMeter(model);
  const plant = isSmall ? null : part(0.3, () => new PlantSearch(model, meter, box));
  const rectifiers = site.project.loads.filter(statedRectifier).length;
  const share = Math.sqrt(Math.min(1, FEW_RECTIFIERS / rectifiers)) / lists.length;
  const settings = {
    locator: plant ? meter : model.meter,
    plant: plant?.climber,
    limits,
    budget: Math.max(lists.length > FEW_TRIPS ? FEWEST_SOLVES.inTrip : FEWEST_SOLVES.inAll, share * solves),
  };
  return inParts(byList(model, lists), (states) => {
    const points = part(
      model.steady ? 0.3 : 0.8,
      () => plant?.find(states, contests) ?? searchBox(model, box, states, measures.length),
    );
    return model.steady
      ? confirmReacting(model, meter, box, states, points, settings)
      : confirm(meter, box, points);
  });
}

/** Nominal figures are those of the scenarios, not of other totals of the steps. */
const ownStates = (states: States): States => states.filter(({ kind }) => kind === states[0].kind);

/** The worst case in each list of states, such as those after each trip. Work is shared between the lists. */
export function worstCases(
  site: Site,
  option: Option,
  measures: readonly Measure[],
  lists: readonly States[],
  purpose: Purpose = {},
): Extreme[][] {
  const inside = installedFilters(site.project, option).filter(
    (filter) => !isPassive(filter) && !isActive(filter),
  );
  const networkOf = ([{ out }]: States): string => inside.map(({ id }) => Number(out.includes(id))).join();
  const found = new Map<States, Extreme[]>();
  inParts([...grouped(lists, networkOf).values()], (alike) => {
    const nominals = nominalCases(site, option, measures, alike.map(ownStates));
    searchLists(site, option, measures, alike, purpose).forEach((extremes, list) => {
      extremes.forEach((extreme, at) => (extreme.nominal = nominals[list][at].value));
      found.set(alike[list], extremes);
    });
  });
  return lists.map((states) => found.get(states)!);
}

/** The largest of each measure over phases, states and the whole tolerance box, with unknown angles adding. */
export const worstCase = (
  site: Site,
  option: Option,
  measures: readonly Measure[],
  states: States = statesOf(site, option).service,
  limits?: Purpose['limits'],
): Extreme[] => worstCases(site, option, measures, [states], { limits })[0];

/** The values of `worstCase` alone, with few full solves of the rectifiers. */
export const worstValues = (site: Site, option: Option, measures: readonly Measure[]): number[] =>
  searchLists(site, option, measures, [statesOf(site, option).service], { solves: 0 })[0].map(
    ({ value }) => value,
  );
