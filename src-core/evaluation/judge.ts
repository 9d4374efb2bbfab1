import { createCostModel } from '../economics/cost-model';
import { costsOf, optionItems } from '../economics/option-items';
import type { PricedItem } from '../economics/priced-item';
import { filterLossKwhPerYear } from '../equipment/losses';
import type { SizedFilter } from '../equipment/sizing';
import { familyOf } from '../devices/filter';
import { perSite } from '../solver/per-site';
import type { Site } from '../solver/site';
import type { Solution } from '../solver/solution';
import { solveScenario } from '../solver/solve';
import type { Option } from '../project/project';
import { checkOption, type AssessSettings } from './outcome';
import type { Judgement } from './types';

/** A judgement with its working. */
export interface Worked {
  judgement: Judgement;
  /** With exact parts, one for each scenario. */
  solutions: Solution[];
  sized: SizedFilter[];
  items: PricedItem[];
  lossKwhPerYear: number;
}

export const costModelOf = perSite(({ project }) => createCostModel(project));

export const solveScenarios = (site: Site, option: Option): Solution[] =>
  site.project.scenarios.map(({ id }) => solveScenario(site, option, id));

export function workOut(site: Site, option: Option, settings: AssessSettings): Worked {
  const { project } = site;
  const model = costModelOf(site);
  const solutions = solveScenarios(site, option);
  const { outcome, checks, sized } = checkOption(site, option, settings);
  const items = optionItems(project, model, option, sized);
  const lossKwhPerYear = option.filters.reduce(
    (sum, filter) => sum + filterLossKwhPerYear(project, solutions, filter),
    0,
  );
  const classes = sized.flatMap((each) =>
    each.type === 'passive' && !each.existing ? [[each.filter.id, each.main.ratedVoltageV] as const] : [],
  );
  const judgement = {
    id: option.id,
    ...(option.name !== undefined && { name: option.name }),
    family: familyOf(option.filters),
    ...outcome,
    ...costsOf(model, items, lossKwhPerYear),
    checks,
    ratedVoltagesV: Object.fromEntries(classes),
  };
  return { judgement, solutions, sized, items, lossKwhPerYear };
}

/** The verdict and the costs of an option as typed, over every scenario and the whole tolerance box. */
export const judgeOption = (site: Site, option: Option, settings: AssessSettings = {}): Judgement =>
  workOut(site, option, settings).judgement;
