import { phrase, say } from '../messages/phrase';
import { worstValues } from '../worst-case/worst-case';
import { isPassive } from '../devices/filter';
import { perSite } from '../solver/per-site';
import type { Site } from '../solver/site';
import { NOMINAL, type Deviation } from '../solver/solution';
import { solveScenario } from '../solver/solve';
import { abs } from '../numerics/complex';
import { mainsScenarios } from '../operation/sources';
import { EXISTING, installedFilters, type Option } from '../project/project';
import { onMains } from './generator-limits';
import { labelOf, upTo, type Requirement } from './requirement';

const BAND_PERCENT = 10;
/** A bus that is outside the band as it stands may move this much further: less than any meter shows. */
const SLACK_PERCENT = 0.1;
/** A search takes time as the square of its buses, so on a large site it gets only this many for each side. */
const WATCHED_BUSES = 16;

type Sign = 1 | -1;

/** The weakest network, with the most capacitance for a rise and the least for a drop. */
function weakCorner({ project }: Site, option: Option, sign: Sign): Deviation {
  const { shortCircuitPercent, transformerPercent, capacitancePercent } = project.tolerances;
  const drift = { capacitance: 1 + capacitancePercent[Number(sign > 0)] / 100, inductance: 1 };
  const passives = installedFilters(project, option).filter(isPassive);
  return {
    shortCircuit: 1 + shortCircuitPercent[0] / 100,
    transformer: 1 + transformerPercent[1] / 100,
    frequency: 1,
    filters: Object.fromEntries(passives.map(({ id }) => [id, drift])),
  };
}

/** For each bus, about how far it goes to that side, in %. */
function roughDeviations(site: Site, option: Option, sign: Sign): number[] {
  const { buses } = site.project;
  const largest = buses.map(() => -Infinity);
  for (const deviation of [NOMINAL, weakCorner(site, option, sign)]) {
    for (const scenario of mainsScenarios(site.project)) {
      const solution = solveScenario(site, option, scenario.id, { deviation, sources: 'supply' });
      buses.forEach(({ id, voltageV }, at) => {
        for (const volts of solution.buses.get(id)![0].map(abs))
          if (volts > 0)
            largest[at] = Math.max(largest[at], sign * 100 * ((Math.sqrt(3) * volts) / voltageV - 1));
      });
    }
  }
  return largest;
}

const asItStands = perSite((site) => [1, -1].map((sign) => roughDeviations(site, EXISTING, sign as Sign)));

/** Every bus; or, of a large site, those that the option brings nearest to their limit. */
function watchedBuses(site: Site, option: Option, sign: Sign): string[] {
  const ids = site.project.buses.map(({ id }) => id);
  if (ids.length <= WATCHED_BUSES) return ids;
  const before = asItStands(site)[Number(sign < 0)];
  const after = option === EXISTING ? before : roughDeviations(site, option, sign);
  return ids
    .map((id, at) => ({ id, excess: after[at] - Math.max(BAND_PERCENT, before[at]) }))
    .filter(({ excess }) => excess > -Infinity)
    .sort((a, b) => b.excess - a.excess)
    .slice(0, WATCHED_BUSES)
    .map(({ id }) => id);
}

function bandRequirements(site: Site, option: Option): Requirement[] {
  const measures = ([1, -1] as const).flatMap((sign) =>
    watchedBuses(site, option, sign).map((bus) => ({ kind: 'voltageDeviation' as const, bus, sign })),
  );
  const fed = measures.map((measure) => onMains(site.project, measure));
  return worstValues(site, EXISTING, fed).map((before, index) => {
    const { sign, bus } = measures[index];
    const name = say(sign > 0 ? 'requirements:overvoltage' : 'requirements:undervoltage');
    const label = labelOf(
      'practice',
      name,
      phrase('requirements:goodPractice'),
      { kind: 'bus', id: bus },
      '%',
    );
    const limit = before > BAND_PERCENT ? before + SLACK_PERCENT : BAND_PERCENT;
    return { measure: fed[index], ...upTo(limit, label), gateSlope: 1 / BAND_PERCENT };
  });
}

const standingBand = perSite((site) => bandRequirements(site, EXISTING));

/** No option may push a bus out of ±10 %, nor further out than the site as it stands has it. */
export const voltageBandRequirements = (site: Site, option: Option): Requirement[] =>
  option === EXISTING || site.project.buses.length <= WATCHED_BUSES
    ? standingBand(site)
    : bandRequirements(site, option);
