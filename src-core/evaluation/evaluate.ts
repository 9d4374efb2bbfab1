import { cureLossKwhPerYear } from '../equipment/cures';
import { withPulseAllowance } from '../requirements/pulse-allowance';
import { cureChecks } from './cure-checks';
import { createCostModel } from '../economics/cost-model';
import { costsOf, optionItems } from '../economics/option-items';
import { netCostOf, savingsOf, yearOfScenarios, type Year } from '../economics/savings';
import { pricesSavings } from '../economics/tariff';
import { dutyChecks } from '../equipment/duty-checks';
import { filterLossKwhPerYear } from '../equipment/losses';
import { MeasureBatch } from '../equipment/measure-batch';
import { sizeFilters, type SizedFilter } from '../equipment/sizing';
import { familyOf } from '../devices/filter';
import { perSite } from '../solver/per-site';
import type { Site } from '../solver/site';
import type { Solution } from '../solver/solution';
import { solveState } from '../solver/solve';
import { MOST_THD_PERCENT } from '../diagnosis/plausibility';
import type { Tariff } from '../project/tariff-schema';
import { worstThdPercent } from '../solver/spectrum';
import { statesOf } from '../solver/states';
import { EXISTING, type Option } from '../project/project';
import { practiceChecks } from '../requirements/good-practice';
import { reactiveCurrentChecks } from '../requirements/reactive-current';
import { rippleChecks } from '../requirements/ripple-control';
import { extremesOf } from './extremes';
import { namedPlaces } from './place-names';
import type { Evaluation, LoggedWeek } from './types';
import { askLimits, askVoltageBand, verdictOf } from './verdict';
import type { PricedItem } from '../economics/order-book';
import { part } from '../messages/progress';

export interface EvaluationSettings {
  /** Leaves the tolerances out, to answer while a slider moves. It is no verdict to buy on. */
  exactParts?: boolean;
  /** The option must then pass in the project's log too, and its savings are those of the log's rows. */
  week?: LoggedWeek;
}

/** What an evaluation's verdict and costs rest on. */
export interface Basis {
  /** With exact parts, one for each scenario. */
  solutions: Solution[];
  sized: SizedFilter[];
  items: PricedItem[];
  lossKwhPerYear: number;
  /** What savings are counted from: the site as it stands, and with the option. */
  years(): [standing: Year, changed: Year];
}

export const costModelOf = perSite(({ project }) => createCostModel(project));

export const solveScenarios = (site: Site, option: Option): Solution[] =>
  statesOf(site, option).scenarios.map((state) => solveState(site, option, state));

export const standingSolutions = perSite((site) => solveScenarios(site, EXISTING));

/** No plant runs at such distortion, so the losses that the model gives it are no measure of what a design saves. */
export const startsBeyondModel = perSite((site) =>
  standingSolutions(site).some(
    ({ buses }, at) =>
      site.project.scenarios[at].hoursPerYear > 0 &&
      [...buses.values()].some((voltage) => worstThdPercent(voltage) > MOST_THD_PERCENT),
  ),
);

/** The tariff by which savings are counted. Reactive charges rest on the fundamental alone, and always count. */
export const savingsTariff = perSite((site): Tariff => {
  const { tariff } = costModelOf(site).book;
  return tariff.energyPerKwh && startsBeyondModel(site) ? { ...tariff, energyPerKwh: 0 } : tariff;
});

const yearOf = (site: Site, option: Option, solutions: Solution[]): Year =>
  yearOfScenarios(site.project, costModelOf(site).book.tariff, option, solutions);

const standingYear = perSite((site) => yearOf(site, EXISTING, standingSolutions(site)));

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
  const sized = part(settings.week ? 0.5 : 0.95, () =>
    sizeFilters(project, option, batch, stages, extremesOf(site, option, settings.exactParts)),
  );

  const { limits, ...figures } = readLimits();
  const inScenarios = namedPlaces(site, option, [
    ...withPulseAllowance(project, option, limits),
    ...part(0.1, () => rippleChecks(site, option, settings.exactParts)),
    ...sized.flatMap((each) => dutyChecks(project, each)),
    ...reactiveCurrentChecks(project, option, solutions),
    ...cureChecks(site, option, solutions, settings.exactParts),
    ...readBand(),
    ...practiceChecks(project, option),
  ]);

  const model = costModelOf(site);
  const items = optionItems(site, model, option, sized);
  const lossKwhPerYear = option.filters.reduce(
    (sum, filter) => sum + filterLossKwhPerYear(project, solutions, filter),
    cureLossKwhPerYear(site, option),
  );
  const classes = sized.flatMap((each) =>
    each.type === 'passive' && !each.existing ? [[each.filter.id, each.main.ratedVoltageV] as const] : [],
  );
  const costs = costsOf(model, items, lossKwhPerYear);
  const ratedVoltagesV = Object.fromEntries(classes);
  const { week } = settings;
  const replayed = week && part(0.6, () => week.replay(option, ratedVoltagesV));
  const checks = [...inScenarios, ...(replayed?.verdict.checks.filter(({ passes }) => !passes) ?? [])];
  const years: Basis['years'] = () => {
    const [standing, changed] = [standingYear(site), yearOf(site, option, solutions)];
    if (!week || !replayed) return [standing, changed];
    return [
      week.replay(EXISTING, {}).year(standing, standingSolutions(site)),
      replayed.year(changed, solutions),
    ];
  };
  const tariff = savingsTariff(site);
  const evaluation = {
    id: option.id,
    ...(option.name !== undefined && { name: option.name }),
    family: familyOf(option.filters, option.retrofits),
    ...figures,
    ...verdictOf(site, checks),
    ...costs,
    netCost: pricesSavings(tariff)
      ? netCostOf(model, costs.lifetimeCost, savingsOf(tariff, ...years(), false))
      : costs.lifetimeCost,
    checks,
    ratedVoltagesV,
    ...(replayed && { week: replayed.verdict }),
  };
  return { evaluation, basis: { solutions, sized, items, lossKwhPerYear, years } };
}

export const evaluate = (site: Site, option: Option, settings: EvaluationSettings = {}): Evaluation =>
  evaluateWithBasis(site, option, settings).evaluation;
