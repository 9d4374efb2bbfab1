import { isPassive } from '../devices/filter';
import type { Site } from '../solver/site';
import { NOMINAL } from '../solver/solution';
import { PHASES } from '../numerics/sequence';
import { installedFilters, type Option } from '../project/project';
import type { OperatingState } from '../operation/state';
import { countsIn, type Extreme, type Measure } from '../solver/measure';
import { BoxSearch, resonanceMeasures } from './box-search';
import { modelOption, type OptionModel } from './option-model';
import { ToleranceBox } from './tolerance-box';

/** A state is left alone for a measure that starts below this share of another state's. */
const CONTENDING = 0.6;

/** Takes into `extremes` what the meter has just read, where it is larger. */
function keepLarger(
  extremes: Extreme[],
  model: OptionModel,
  state: OperatingState,
  deviation: Extreme['deviation'],
): void {
  const { values, phaseOf } = model.meter;
  extremes.forEach((extreme, measure) => {
    if (!(values[measure] > extreme.value) || !countsIn(model.measures[measure], state.kind)) return;
    extremes[measure] = {
      value: values[measure],
      nominal: extreme.nominal,
      state,
      phase: PHASES[phaseOf[measure]] ?? null,
      deviation,
    };
  });
}

const unread = (measures: readonly Measure[], [{ state }]: OptionModel['states']): Extreme[] =>
  measures.map(() => ({ value: -Infinity, nominal: 0, state, phase: null, deviation: NOMINAL }));

/** The largest of each measure over phases and states, with exact parts, nominal angles and no residue. */
export function nominalCase(
  site: Site,
  option: Option,
  measures: readonly Measure[],
  states?: readonly OperatingState[],
): Extreme[] {
  const model = modelOption(site, option, measures, { states, angles: 'nominal' });
  const drift = new Float64Array(2 * model.filters.passives.length).fill(1);
  const extremes = unread(measures, model.states);
  model.states.forEach(({ state, scenario, on }) => {
    model.meter.read(model.reduction.at(scenario, 1, 1, 1), { drift, on }, true);
    keepLarger(extremes, model, state, NOMINAL);
  });
  for (const extreme of extremes) extreme.nominal = extreme.value;
  return extremes;
}

/** `measures`, then those that find the option's resonances, if anything drifts to move them. */
export function withResonanceMeasures(
  site: Site,
  option: Option,
  measures: readonly Measure[],
): readonly Measure[] {
  const { capacitancePercent, inductancePercent, shortCircuitPercent, transformerPercent, frequencyPercent } =
    site.project.tolerances;
  const ranges = [
    capacitancePercent,
    inductancePercent,
    shortCircuitPercent,
    transformerPercent,
    frequencyPercent,
  ];
  if (ranges.every(([low, high]) => low === high)) return measures;
  const buses = installedFilters(site.project, option)
    .filter(isPassive)
    .map(({ bus }) => bus);
  const sources = site.project.scenarios.flatMap((scenario) => site.harmonicSources(option, scenario));
  // Cables have capacitance too, so a site with no bank can still resonate.
  const charged = site.project.cables
    .filter(({ cNfPerKm }) => cNfPerKm > 0)
    .slice(0, 1)
    .map(({ to }) => to);
  return [
    ...measures,
    ...resonanceMeasures([...buses, ...charged], [...new Set(sources.map(({ order }) => order))]),
  ];
}

/** Climbs a measure in the searches where it may be largest. */
function climbContenders(searches: BoxSearch[], measure: number): void {
  const values = searches.map(({ climber }) => climber.bestValues[measure]);
  const top = Math.max(...values);
  searches.forEach((search, index) => {
    if (values[index] !== 0 && values[index] >= top - (1 - CONTENDING) * Math.abs(top)) search.climb(measure);
  });
}

const bestSearch = (searches: BoxSearch[], measure: number): BoxSearch =>
  searches.reduce((best, search) =>
    search.climber.bestValues[measure] > best.climber.bestValues[measure] ? search : best,
  );

/** Points are found with the linearised load flow; every value given is solved again with the true one. */
function searchBox(
  site: Site,
  option: Option,
  measures: readonly Measure[],
  states?: readonly OperatingState[],
): Extreme[] {
  const model = modelOption(site, option, withResonanceMeasures(site, option, measures), { states });
  const extremes = unread(measures, model.states);
  const box = new ToleranceBox(model);
  const searches = model.states.map((at) => new BoxSearch(model, box, at, measures.length));
  const counted = measures.map((measure) => searches.filter(({ at }) => countsIn(measure, at.state.kind)));
  counted.forEach(climbContenders);
  counted.forEach((among, measure) => bestSearch(among, measure).climber.polish(measure));
  for (const search of searches) {
    const won = [...measures.keys()].filter((measure) => bestSearch(counted[measure], measure) === search);
    for (const corner of new Set(won.map((measure) => search.climber.bestCorners[measure]))) {
      search.read(corner, true);
      keepLarger(extremes, model, search.at.state, box.deviation(corner));
    }
  }
  return extremes;
}

/** The largest of each measure over phases, states and the whole tolerance box, with unknown angles adding. */
export function worstCase(
  site: Site,
  option: Option,
  measures: readonly Measure[],
  states?: readonly OperatingState[],
): Extreme[] {
  const nominals = nominalCase(site, option, measures, states);
  const extremes = searchBox(site, option, measures, states);
  extremes.forEach((extreme, index) => (extreme.nominal = nominals[index].value));
  return extremes;
}

/** The values of `worstCase` alone. */
export const worstValues = (site: Site, option: Option, measures: readonly Measure[]): number[] =>
  searchBox(site, option, measures).map(({ value }) => value);
