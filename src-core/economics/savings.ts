import { filterLossKwhPerYear, yearlyKwh } from '../equipment/losses';
import { branchPower } from '../equipment/power-factor';
import type { Solution } from '../solver/solution';
import type { Tariff } from '../project/commercial-schema';
import { installedFilters, SUPPLY, supplyIn, type Option, type Project } from '../project/project';
import { isInSeries } from '../devices/filter';

/** A year, against the site as it stands. Null where the user gave no figure to count it from. */
export interface Savings {
  networkLosses: number | null;
  reactiveCharges: number | null;
  downtime: number | null;
  total: number;
}

/** What the meter sees in one scenario. */
export interface MeteredLoad {
  kw: number;
  kvar: number;
  hours: number;
  /** The share of those hours in the night window. */
  nightShare: number;
}

/** Six hours of the twenty-four. */
const NIGHT_SHARE_PERCENT = 25;

/** In transformers, cables and the equipment that was there already. The new equipment's own is a cost. */
export function networkLossKwhPerYear(project: Project, option: Option, solutions: Solution[]): number {
  const inBranches = yearlyKwh(project, solutions, ({ branches }) =>
    [...branches]
      .flatMap(([id, { lossesW }]) => (id === SUPPLY ? [] : lossesW))
      .reduce((sum, watts) => sum + watts, 0),
  );
  return installedFilters(project, option).reduce((sum, filter) => {
    // A branch's loss holds that of a unit in series with it.
    const isInBranch = isInSeries(filter) && filter.branch !== SUPPLY;
    const times = Number(project.equipment.includes(filter)) - Number(isInBranch);
    return times === 0 ? sum : sum + times * filterLossKwhPerYear(project, solutions, filter);
  }, inBranches);
}

/** Brazil's rule: lagging counts by day and leading by night, as P·(f_R/f − 1) = f_R·S − P. */
function excessReactiveCharge(tariff: Tariff, loads: MeteredLoad[]): number {
  const drawing = loads.filter(({ kw, hours }) => kw > 0 && hours > 0);
  const billed = drawing.map(({ kw, kvar, hours, nightShare }) => ({
    kw,
    correctedKw: Math.max(kw, tariff.referencePowerFactor * Math.hypot(kw, kvar)),
    hours: hours * (kvar < 0 ? nightShare : 1 - nightShare),
  }));
  const excessKwh = billed.reduce((sum, { kw, correctedKw, hours }) => sum + hours * (correctedKw - kw), 0);
  const demandKw = Math.max(0, ...billed.map(({ kw }) => kw));
  const excessKw =
    Math.max(demandKw, ...billed.filter(({ hours }) => hours > 0).map((each) => each.correctedKw)) - demandKw;
  return (tariff.excessReactivePerKwh ?? 0) * excessKwh + 12 * (tariff.excessDemandPerKw ?? 0) * excessKw;
}

/** Null where the tariff has no reactive charge. */
export function reactiveChargePerYear(tariff: Tariff, loads: MeteredLoad[]): number | null {
  const { excessReactivePerKwh, excessDemandPerKw, perKvarh, freeKvarhPerKwh } = tariff;
  if ((excessReactivePerKwh ?? excessDemandPerKw ?? perKvarh) === undefined) return null;
  const kvarh = loads.reduce(
    (sum, { kw, kvar, hours }) => sum + hours * Math.max(0, kvar - freeKvarhPerKwh * Math.max(0, kw)),
    0,
  );
  return excessReactiveCharge(tariff, loads) + (perKvarh ?? 0) * kvarh;
}

function meteredLoads(project: Project, tariff: Tariff, solutions: Solution[]): MeteredLoad[] {
  // With several branches held to the limits, none of them carries the whole site.
  const meter = tariff.meterAt ?? (project.limits.alsoAt.length > 0 ? SUPPLY : project.limits.pcc);
  const nightPercents = new Map(Object.entries(tariff.nightSharePercent));
  return project.scenarios.map((scenario, at) => ({
    ...branchPower(solutions[at], meter),
    // A supply that has moved is a generator, which sends no bill.
    hours: supplyIn(project, scenario).bus === project.supply.bus ? scenario.hoursPerYear : 0,
    nightShare: (nightPercents.get(scenario.id) ?? NIGHT_SHARE_PERCENT) / 100,
  }));
}

/** Downtime is avoided only by an option that does something, and fails nothing. */
export function savingsOf(
  project: Project,
  tariff: Tariff,
  change: { before: Solution[]; after: Solution[]; networkKwhSaved: number; avoidsDowntime: boolean },
): Savings {
  const { energyPerKwh, downtimeCostPerHour, downtimeHoursAvoidedPerYear } = tariff;
  const [before, after] = [change.before, change.after].map((solutions) =>
    reactiveChargePerYear(tariff, meteredLoads(project, tariff, solutions)),
  );
  const networkLosses = energyPerKwh === undefined ? null : energyPerKwh * change.networkKwhSaved;
  const reactiveCharges = before === null || after === null ? null : before - after;
  const downtime =
    downtimeCostPerHour === undefined || downtimeHoursAvoidedPerYear === undefined
      ? null
      : Number(change.avoidsDowntime) * downtimeCostPerHour * downtimeHoursAvoidedPerYear;
  const total = (networkLosses ?? 0) + (reactiveCharges ?? 0) + (downtime ?? 0);
  return { networkLosses, reactiveCharges, downtime, total };
}
