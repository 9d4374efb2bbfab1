import { createCostModel } from '../economics/cost-model';
import { costsOf, optionItems } from '../economics/option-items';
import { dutyChecks } from '../equipment/duty-checks';
import { filterLossKwhPerYear } from '../equipment/losses';
import { MeasureBatch } from '../equipment/measure-batch';
import { sizeFilters, type SizedFilter } from '../equipment/sizing';
import { familyOf } from '../devices/filter';
import { perSite } from '../solver/per-site';
import type { Site } from '../solver/site';
import type { Solution } from '../solver/solution';
import { solveState } from '../solver/solve';
import { statesOf } from '../solver/states';
import type { Option } from '../project/project';
import { practiceChecks } from '../requirements/good-practice';
import { reactiveCurrentChecks } from '../requirements/reactive-current';
import { rippleChecks } from '../requirements/ripple-control';
import { extremesOf } from './extremes';
import { namedPlaces } from './place-names';
import type { Evaluation } from './types';
import { askLimits, askVoltageBand, verdictOf } from './verdict';
import type { PricedItem } from '../economics/order-book';

export interface EvaluationSettings {
  /** Leaves the tolerances out, to answer while a slider moves. It is no verdict to buy on. */
  exactParts?: boolean;
}

/** What an evaluation's verdict and costs rest on. */
export interface Basis {
  /** With exact parts, one for each scenario. */
  solutions: Solution[];
  sized: SizedFilter[];
  items: PricedItem[];
  lossKwhPerYear: number;
}

export const costModelOf = perSite(({ project }) => createCostModel(project));

export const solveScenarios = (site: Site, option: Option): Solution[] =>
  statesOf(site, option).scenarios.map((state) => solveState(site, option, state));

/** An option as typed: its states, their worst case over the tolerance box, the checks, the parts and their cost. */
export function evaluateWithBasis(
  site: Site,
  option: Option,
  settings: EvaluationSettings,
): { evaluation: Evaluation; basis: Basis } {
  const { project } = site;
  const { service, stages } = statesOf(site, option);
  const solutions = solveScenarios(site, option);

  const batch = new MeasureBatch(service);
  const readLimits = askLimits(site, batch);
  const readBand = askVoltageBand(site, option, batch);
  const sized = sizeFilters(project, option, batch, stages, extremesOf(site, option, settings.exactParts));

  const { limits, ...figures } = readLimits();
  const checks = namedPlaces(site, option, [
    ...limits,
    ...rippleChecks(site, option, settings.exactParts),
    ...sized.flatMap((each) => dutyChecks(project, each)),
    ...reactiveCurrentChecks(project, option, solutions),
    ...readBand(),
    ...practiceChecks(project, option),
  ]);

  const model = costModelOf(site);
  const items = optionItems(project, model, option, sized);
  const lossKwhPerYear = option.filters.reduce(
    (sum, filter) => sum + filterLossKwhPerYear(project, solutions, filter),
    0,
  );
  const classes = sized.flatMap((each) =>
    each.type === 'passive' && !each.existing ? [[each.filter.id, each.main.ratedVoltageV] as const] : [],
  );
  const evaluation = {
    id: option.id,
    ...(option.name !== undefined && { name: option.name }),
    family: familyOf(option.filters),
    ...figures,
    ...verdictOf(site, checks),
    ...costsOf(model, items, lossKwhPerYear),
    checks,
    ratedVoltagesV: Object.fromEntries(classes),
  };
  return { evaluation, basis: { solutions, sized, items, lossKwhPerYear } };
}

export const evaluate = (site: Site, option: Option, settings: EvaluationSettings = {}): Evaluation =>
  evaluateWithBasis(site, option, settings).evaluation;
