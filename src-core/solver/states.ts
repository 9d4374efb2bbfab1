import { controlledState, listStates, type DesignStates } from '../operation/design-states';
import type { OperatingState } from '../operation/state';
import { EXISTING, type Option, type Scenario } from '../project/project';
import { perSite } from './per-site';
import { powerMeter } from './power-meter';
import type { Site } from './site';

function listedOnce(parts?: number): (site: Site, option: Option) => DesignStates {
  const knownStates = perSite(() => new WeakMap<Option, DesignStates>());
  return (site, option) => {
    const known = knownStates(site);
    if (!known.has(option))
      known.set(option, listStates(site.project, option, powerMeter(site, option), parts));
    return known.get(option)!;
  };
}

/** The states of a design on this site. */
export const statesOf = listedOnce();

/** The same, with the loads between scenarios rounded to sixteenths of the way, which a search's designs share. */
export const roundedStatesOf = listedOnce(16);

export function scenarioState(site: Site, option: Option, scenarioId: string): OperatingState {
  const state = statesOf(site, option).scenarios.find(({ scenario }) => scenario.id === scenarioId);
  if (!state) throw new Error(`No scenario "${scenarioId}" in a checked project`);
  return state;
}

/** The site as it stands under these loads. */
export const standingState = (site: Site, scenario: Scenario): OperatingState =>
  controlledState(site.project, EXISTING, powerMeter(site, EXISTING), scenario);
