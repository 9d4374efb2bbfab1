import { isPassive, type Filter } from '../../devices/filter';
import { frequencyResponse } from '../../solver/frequency-response';
import { perSite } from '../../solver/per-site';
import { createSite, type Site } from '../../solver/site';
import type { FrequencyResponse, Solution } from '../../solver/solution';
import { solveScenario } from '../../solver/solve';
import type { Sequence } from '../../numerics/sequence';
import { installedFilters, type Option } from '../../project/project';

/** One option in one scenario, solved once for all the studies that look at it. */
export interface StudyCase {
  site: Site;
  option: Option;
  scenario: string;
  /** Those switched on. */
  filters: Filter[];
  solution: Solution;
  response: FrequencyResponse;
  /** The same network with no capacitance in it: the yardstick of amplification. */
  bare: FrequencyResponse;
}

const withoutCableCapacitance = perSite((site): Site => {
  const { project } = site;
  if (project.cables.every((cable) => cable.cNfPerKm === 0)) return site;
  return createSite({ ...project, cables: project.cables.map((cable) => ({ ...cable, cNfPerKm: 0 })) });
});

export function studyCase(site: Site, option: Option, scenario: string): StudyCase {
  const filters = installedFilters(site.project, option).filter((filter) => !filter.offIn.includes(scenario));
  const filtersOut = filters.filter(isPassive).map((filter) => filter.id);
  return {
    site,
    option,
    scenario,
    filters,
    solution: solveScenario(site, option, scenario),
    response: frequencyResponse(site, option, scenario),
    bare: frequencyResponse(withoutCableCapacitance(site), option, scenario, { filtersOut }),
  };
}

export const hasSequence = (response: FrequencyResponse, bus: string, sequence: Sequence): boolean =>
  response.isLive(bus) && (sequence !== 0 || response.hasZeroSequence(bus));
