import { cureWarnings } from './cure-checks';
import { plausibilityWarnings } from '../diagnosis/plausibility';
import { economicsOf, type Economics } from '../economics/cash-flow';
import { billOf } from '../economics/option-items';
import { savingsOf } from '../economics/savings';
import { asBought, withClass } from '../equipment/purchase';
import { rectifierResults, rectifierWarnings } from './rectifiers';
import type { Filter } from '../devices/filter';
import type { Site } from '../solver/site';
import { installedFilters, type Option } from '../project/project';
import { switchingOrders } from '../operation/switching';
import { filterDuties } from './filter-duty';
import {
  costModelOf,
  savingsTariff,
  startsBeyondModel,
  evaluate,
  evaluateWithBasis,
  type Basis,
  type EvaluationSettings,
} from './evaluate';
import { verdictOf, changesSite } from './verdict';
import { powerFactorRow, scenarioResult } from './scenario-result';
import { verdictSummary } from './summary';
import type { AsBuilt, OptionResult, Evaluation } from './types';
import { earthFaults } from '../solver/earth-fault';
import { earthFaultWarnings, optionWarnings } from './warnings';
import { part } from '../messages/progress';

const sizeOf = (filter: Filter): number =>
  'ratingA' in filter ? filter.ratingA : 'kvar' in filter ? filter.kvar : 0;

/** The option with the parts that are bought, evaluated again where they differ. */
function asBuiltOf(
  site: Site,
  option: Option,
  typed: Evaluation,
  { sized }: Basis,
  settings: EvaluationSettings,
): AsBuilt {
  const added = sized.filter(({ existing }) => !existing);
  const filters = added.map((sized) => asBought(site.project, sized));
  const differs = filters.some((filter, at) => sizeOf(filter) !== sizeOf(added[at].filter));
  const { nominal, worstCase, checks } = differs ? evaluate(site, { ...option, filters }, settings) : typed;
  return { filters, differs, nominal, worstCase, ...verdictOf(site, checks) };
}

function moneyOf(
  site: Site,
  option: Option,
  evaluation: Evaluation,
  { items, lossKwhPerYear, years }: Basis,
): Economics {
  const model = costModelOf(site);
  const [standing, changed] = years();
  const savings = savingsOf(
    savingsTariff(site),
    standing,
    changed,
    changesSite(option) && evaluation.compliant,
  );
  const networkKwhSavedPerYear = startsBeyondModel(site)
    ? 0
    : standing.networkLossKwh - changed.networkLossKwh;
  return economicsOf(model, items, { lossKwhPerYear, networkKwhSavedPerYear, savings });
}

/** Everything about one option: its verdict as typed and as built, duty, parts and money. */
export function optionResult(site: Site, option: Option, settings: EvaluationSettings = {}): OptionResult {
  const { project } = site;
  const { evaluation, basis } = part(option.filters.length > 0 ? 0.6 : 0.95, () =>
    evaluateWithBasis(site, option, settings),
  );
  const { solutions, sized, items } = basis;
  const duty = filterDuties(project, solutions, sized);
  const asBuilt = asBuiltOf(site, option, evaluation, basis, settings);
  const faults = earthFaults(project, option);
  return {
    ...evaluation,
    summary: verdictSummary(evaluation),
    filters: sized.filter(({ existing }) => !existing).map(withClass),
    remove: option.remove,
    scenarios: Object.fromEntries(solutions.map((solution) => [solution.scenario, scenarioResult(solution)])),
    powerFactor: solutions.map((solution) => powerFactorRow(project.limits, solution)),
    rectifiers: rectifierResults(site, option),
    duty,
    switching: switchingOrders(installedFilters(project, option)).filter(({ steps }) => steps.length > 1),
    earthFaults: faults,
    asBuilt,
    bill: billOf(costModelOf(site), items),
    economics: moneyOf(site, option, evaluation, basis),
    warnings: [
      ...optionWarnings(project, option, evaluation, duty, asBuilt),
      ...earthFaultWarnings(project, option, faults),
      ...rectifierWarnings(site, option),
      ...cureWarnings(site, option, evaluation.checks),
      ...plausibilityWarnings(site, option, solutions),
    ],
  };
}
