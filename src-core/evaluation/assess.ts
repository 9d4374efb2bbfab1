import { plausibilityWarnings } from '../diagnosis/plausibility';
import { economicsOf, type Economics } from '../economics/cash-flow';
import { billOf } from '../economics/option-items';
import { networkLossKwhPerYear, savingsOf } from '../economics/savings';
import { asBought, withClass } from '../equipment/purchase';
import type { Filter } from '../devices/filter';
import { perSite } from '../solver/per-site';
import type { Site } from '../solver/site';
import { EXISTING, installedFilters, type Option } from '../project/project';
import { switchingOrders } from '../operation/switching';
import { filterDuties } from './filter-duty';
import { costModelOf, solveScenarios, workOut, type Worked } from './judge';
import { changesSite, checkOption, type AssessSettings } from './outcome';
import { powerFactorRow, scenarioResult } from './scenario-result';
import { verdictSummary } from './summary';
import type { AsBuilt, Assessment } from './types';
import { optionWarnings } from './warnings';

const asItStands = perSite((site) => solveScenarios(site, EXISTING));

const sizeOf = (filter: Filter): number =>
  'ratingA' in filter ? filter.ratingA : 'kvar' in filter ? filter.kvar : 0;

function buildAndCheck(site: Site, option: Option, worked: Worked, settings: AssessSettings): AsBuilt {
  const added = worked.sized.filter(({ existing }) => !existing);
  const filters = added.map((sized) => asBought(site.project, sized));
  const differs = filters.some((filter, at) => sizeOf(filter) !== sizeOf(added[at].filter));
  const { nominal, worstCase, worstRatio, compliant, verdict, restsOnUnconfirmed, binding } = differs
    ? checkOption(site, { ...option, filters }, settings).outcome
    : worked.judgement;
  return {
    filters,
    differs,
    nominal,
    worstCase,
    worstRatio,
    compliant,
    verdict,
    restsOnUnconfirmed,
    binding,
  };
}

function appraise(
  site: Site,
  option: Option,
  { judgement, solutions, items, lossKwhPerYear }: Worked,
): Economics {
  const { project } = site;
  const model = costModelOf(site);
  const before = asItStands(site);
  const networkKwhSaved =
    networkLossKwhPerYear(project, EXISTING, before) - networkLossKwhPerYear(project, option, solutions);
  const avoidsDowntime = changesSite(option) && judgement.compliant;
  const savings = savingsOf(project, model.book.tariff, {
    before,
    after: solutions,
    networkKwhSaved,
    avoidsDowntime,
  });
  return economicsOf(model, items, { lossKwhPerYear, networkKwhSavedPerYear: networkKwhSaved, savings });
}

/** Everything about one option: its verdict as typed and as built, duty, parts and money. */
export function assessOption(site: Site, option: Option, settings: AssessSettings = {}): Assessment {
  const { project } = site;
  const worked = workOut(site, option, settings);
  const { judgement, solutions, sized, items } = worked;
  const duty = filterDuties(project, solutions, sized);
  const asBuilt = buildAndCheck(site, option, worked, settings);
  return {
    ...judgement,
    summary: verdictSummary(judgement),
    filters: sized.filter(({ existing }) => !existing).map(withClass),
    remove: option.remove,
    scenarios: Object.fromEntries(solutions.map((solution) => [solution.scenario, scenarioResult(solution)])),
    powerFactor: solutions.map((solution) => powerFactorRow(project.limits, solution)),
    duty,
    switching: switchingOrders(installedFilters(project, option)).filter(({ steps }) => steps.length > 1),
    asBuilt,
    bill: billOf(costModelOf(site), items),
    economics: appraise(site, option, worked),
    warnings: [
      ...optionWarnings(project, option, judgement, duty, asBuilt),
      ...plausibilityWarnings(site, option, solutions),
    ],
  };
}
