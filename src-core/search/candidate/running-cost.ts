import { billedHours, reactiveChargePerYear } from '../../economics/tariff';
import { filterLossKwhPerYear } from '../../equipment/losses';
import { costModelOf, savingsTariff, standingSolutions } from '../../evaluation/evaluate';
import { yearMeter } from '../../evaluation/year-meter';
import { perSite } from '../../solver/per-site';

/** What is read of a plan in each scenario: its own losses and the network's, in kWh a year, and the meter's power. */
export const [OWN_KWH, NETWORK_KWH, KW, KVAR, RUNNING_SIZE] = [0, 1, 2, 3, 4];

const WATCHED_BRANCHES = 6;
/** Active current alone loses more than this share of what a network loses, so no design goes below it. */
const LEAST_LOSSES = 0.3;

/**
 * What the site pays for reactive power and network losses with a plan in it, over the study. With the lifetime cost,
 * that is the net cost plus a constant, which keeps it above zero.
 */
export const siteBill = perSite((site) => {
  const { project } = site;
  const { presentValuePerYearly } = costModelOf(site);
  const tariff = savingsTariff(site);
  const meter = yearMeter(site, WATCHED_BRANCHES);
  const loads = project.scenarios.map((scenario) => ({
    kw: 0,
    kvar: 0,
    ...billedHours(project, tariff, scenario),
  }));
  const leastKwh = project.scenarios.reduce(
    (sum, { hoursPerYear }, at) => sum + (LEAST_LOSSES * meter.standingW[at] * hoursPerYear) / 1000,
    0,
  );
  const oldKwh = project.equipment.map((filter) =>
    filterLossKwhPerYear(project, standingSolutions(site), filter),
  );
  return {
    meter,
    cost(running: Float64Array, remove: string[]): number {
      let kwh = -leastKwh;
      for (let at = 0; at < oldKwh.length; at++)
        if (!remove.includes(project.equipment[at].id)) kwh += oldKwh[at];
      for (let at = 0; at < loads.length; at++) {
        kwh += running[at * RUNNING_SIZE + NETWORK_KWH];
        loads[at].kw = running[at * RUNNING_SIZE + KW];
        loads[at].kvar = running[at * RUNNING_SIZE + KVAR];
      }
      const yearly =
        (tariff.energyPerKwh ?? 0) * Math.max(0, kwh) + (reactiveChargePerYear(tariff, loads) ?? 0);
      return presentValuePerYearly * yearly;
    },
  };
});
