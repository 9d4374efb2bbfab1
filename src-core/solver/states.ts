import { controlledState, listStates, type DesignStates } from '../operation/design-states';
import type { OperatingState } from '../operation/state';
import { EXISTING, type Option, type Scenario } from '../project/project';
import { perSite } from './per-site';
import { powerMeter } from './power-meter';
import type { Site } from './site';

const knownStates = perSite(() => new WeakMap<Option, DesignStates>());

/** The states of a design on this site, listed once. */
export function statesOf(site: Site, option: Option): DesignStates {
  const known = knownStates(site);
  if (!known.has(option)) known.set(option, listStates(site.project, option, powerMeter(site, option)));
  return known.get(option)!;
}

export function scenarioState(site: Site, option: Option, scenarioId: string): OperatingState {
  const state = statesOf(site, option).scenarios.find(({ scenario }) => scenario.id === scenarioId);
  if (!state) throw new Error(`No scenario "${scenarioId}" in a checked project`);
  return state;
}

/** The site as it stands under these loads. */
export const standingState = (site: Site, scenario: Scenario): OperatingState =>
  controlledState(site.project, EXISTING, powerMeter(site, EXISTING), scenario);
