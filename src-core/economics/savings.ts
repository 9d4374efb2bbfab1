import { branchLossW, filterLossKwhPerYear, yearlyKwh } from '../equipment/losses';
import { branchPower } from '../equipment/power-factor';
import { sumOf } from '../numerics/lists';
import type { Solution } from '../solver/solution';
import type { Tariff } from '../project/tariff-schema';
import { installedFilters, SUPPLY, type Option, type Project } from '../project/project';
import { isInSeries } from '../devices/filter';
import type { CostModel } from './cost-model';
import { billedHours, meterBranch, reactiveChargePerYear, type MeteredLoad } from './tariff';

/** A year, against the site as it stands. Null where the user gave no figure to count it from. */
export interface Savings {
  networkLosses: number | null;
  reactiveCharges: number | null;
  downtime: number | null;
  total: number;
}

/** In transformers, cables and the equipment that was there already. The new equipment's own is a cost. */
function networkLossKwhPerYear(project: Project, option: Option, solutions: Solution[]): number {
  const inFilters = sumOf(installedFilters(project, option), (filter) => {
    // A branch's loss holds that of a unit in series with it.
    const isInBranch = isInSeries(filter) && filter.branch !== SUPPLY;
    const times = Number(project.equipment.includes(filter)) - Number(isInBranch);
    return times === 0 ? 0 : times * filterLossKwhPerYear(project, solutions, filter);
  });
  return yearlyKwh(project, solutions, branchLossW) + inFilters;
}

/** What a year of one option comes to, before any price is put on it. */
export interface Year {
  metered: MeteredLoad[];
  networkLossKwh: number;
}

export function yearOfScenarios(
  project: Project,
  tariff: Tariff,
  option: Option,
  solutions: Solution[],
): Year {
  return {
    metered: project.scenarios.map((scenario, at) => ({
      ...branchPower(solutions[at], meterBranch(project, tariff)),
      ...billedHours(project, tariff, scenario),
    })),
    networkLossKwh: networkLossKwhPerYear(project, option, solutions),
  };
}

/** Downtime is avoided only by an option that does something, and fails nothing. */
export function savingsOf(tariff: Tariff, standing: Year, changed: Year, avoidsDowntime: boolean): Savings {
  const { energyPerKwh, downtimeCostPerHour, downtimeHoursAvoidedPerYear } = tariff;
  const [before, after] = [standing, changed].map(({ metered }) => reactiveChargePerYear(tariff, metered));
  const networkLosses =
    energyPerKwh === undefined ? null : energyPerKwh * (standing.networkLossKwh - changed.networkLossKwh);
  const reactiveCharges = before === null || after === null ? null : before - after;
  const downtime =
    downtimeCostPerHour === undefined || downtimeHoursAvoidedPerYear === undefined
      ? null
      : Number(avoidsDowntime) * downtimeCostPerHour * downtimeHoursAvoidedPerYear;
  const total = (networkLosses ?? 0) + (reactiveCharges ?? 0) + (downtime ?? 0);
  return { networkLosses, reactiveCharges, downtime, total };
}

/** Lifetime cost less the present value of the savings. Downtime is left out: it is a guess, and the same for every cure. */
export const netCostOf = (
  model: CostModel,
  lifetimeCost: number,
  { networkLosses, reactiveCharges }: Savings,
): number => lifetimeCost - model.presentValuePerYearly * ((networkLosses ?? 0) + (reactiveCharges ?? 0));
