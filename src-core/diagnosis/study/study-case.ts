import { isPassive, type Filter } from '../../devices/filter';
import { frequencyResponse } from '../../solver/frequency-response';
import { perSite } from '../../solver/per-site';
import { createSite, type Site } from '../../solver/site';
import type { FrequencyResponse, Solution } from '../../solver/solution';
import { solveState } from '../../solver/solve';
import { scenarioState } from '../../solver/states';
import { filtersOn, without, type OperatingState } from '../../operation/state';
import type { Sequence } from '../../numerics/sequence';
import { installedFilters, type Option } from '../../project/project';

/** One option in one state, solved once for all the studies that look at it. */
export interface StudyCase {
  site: Site;
  option: Option;
  state: OperatingState;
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

/** `at` is a state, or the id of a scenario. */
export function studyCase(site: Site, option: Option, at: OperatingState | string): StudyCase {
  const state = typeof at === 'string' ? scenarioState(site, option, at) : at;
  const filters = filtersOn(state, installedFilters(site.project, option));
  const banks = filters.filter(isPassive).map(({ id }) => id);
  return {
    site,
    option,
    state,
    scenario: state.scenario.id,
    filters,
    solution: solveState(site, option, state),
    response: frequencyResponse(site, option, state),
    bare: frequencyResponse(withoutCableCapacitance(site), option, without(state, banks)),
  };
}

export const hasSequence = (response: FrequencyResponse, bus: string, sequence: Sequence): boolean =>
  response.isLive(bus) && (sequence !== 0 || response.hasZeroSequence(bus));
