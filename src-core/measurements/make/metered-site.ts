import type { Filter } from '../../devices/filter';
import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { frequencyResponse } from '../../solver/frequency-response';
import { createSite } from '../../solver/site';
import type { FrequencyResponse } from '../../solver/solution';
import { branchToBus, busesFedThrough } from '../../solver/topology';
import { abs } from '../../numerics/complex';
import { naturalSequence, type Sequence } from '../../numerics/sequence';
import type { KeptLog } from '../../project/measurement-schema';
import {
  closedBranches,
  EXISTING,
  SUPPLY,
  type Load,
  type Project,
  type Scenario,
} from '../../project/project';

type Place = Pick<KeptLog, 'bus' | 'branch'>;

/** A scenario with less of the most common one's hours is a contingency. */
const EVERYDAY_SHARE = 0.2;

/** The scenarios of everyday running on the normal supply, the heaviest first. */
export function everydayScenarios({ scenarios }: Project): Scenario[] {
  const normal = scenarios.filter(({ supply }) => supply?.bus === undefined);
  const candidates = normal.length > 0 ? normal : scenarios;
  const mostHours = Math.max(...candidates.map(({ hoursPerYear }) => hoursPerYear));
  return candidates
    .filter(({ hoursPerYear }) => hoursPerYear >= EVERYDAY_SHARE * mostHours)
    .sort((a, b) => b.loadScale - a.loadScale || b.hoursPerYear - a.hoursPerYear);
}

/** The state that the site is taken to have been in while it was logged. */
export const usualScenario = (project: Project): Scenario => everydayScenarios(project)[0];

export function checkBus(project: Pick<Project, 'buses'>, bus: string): void {
  const buses = project.buses.map(({ id }) => id);
  if (!buses.includes(bus))
    throw new InputError(say('make.noBus', { bus, buses: buses.slice(0, 20).join(', ') }));
}

export function checkPlace(project: Project, { bus, branch }: Place): void {
  checkBus(project, bus);
  const scenario = usualScenario(project);
  if (busesFedThrough(project, scenario, bus).size === 0)
    throw new InputError(say('make.deadBus', { bus, scenario: scenario.id }));
  if (branch === undefined) return;

  const feeders = [SUPPLY, ...closedBranches(project, scenario).map(({ id }) => id)].filter(
    (id) => branchToBus(project, scenario, id) === bus,
  );
  if (!feeders.includes(branch))
    throw new InputError(say('make.noBranch', { branch, bus, branches: feeders.join(', ') }));
}

export function findLog(project: Project, logId: string): KeptLog {
  const log = project.measurements?.logs.find(({ id }) => id === logId);
  if (!log) throw new InputError(say('make.noLog', { log: logId }));
  checkPlace(project, log);
  if (log.loadBus !== undefined) checkBus(project, log.loadBus);
  return log;
}

/** Tells the loads and filters whose current passed through the clamps. */
export function behindClamps(project: Project, { bus, branch }: Place): (element: Load | Filter) => boolean {
  const buses = branch === undefined ? new Set() : busesFedThrough(project, usualScenario(project), bus);
  return (element) => 'bus' in element && buses.has(element.bus);
}

export const banksOnDuring = (project: Project, log: KeptLog): Filter[] =>
  project.equipment.filter(({ id }) => log.banksOn.includes(id));

export const usualResponse = (project: Project): FrequencyResponse =>
  frequencyResponse(createSite(project), EXISTING, usualScenario(project).id);

/** The network in its usual state, with nothing behind the clamps but what is given. */
export function meteredResponse(
  project: Project,
  log: KeptLog,
  loads: Load[] = [],
  banks: Filter[] = [],
): FrequencyResponse {
  const scenario = usualScenario(project);
  const isBehind = behindClamps(project, log);
  const loadScales = { ...scenario.loadScales, ...Object.fromEntries(loads.map(({ id }) => [id, 1])) };
  return usualResponse({
    ...project,
    scenarios: [{ ...scenario, loadScales }],
    loads: [...project.loads.filter((load) => !isBehind(load) && !log.loads.includes(load.id)), ...loads],
    equipment: [
      ...project.equipment.filter((filter) => !isBehind(filter)),
      ...banks.map((bank) => ({ ...bank, offIn: [] })),
    ],
  });
}

/** Triplens return by the neutral where there is one, and are taken as positive sequence where there is none. */
export const sequenceOf = (order: number, hasNeutral: boolean): Sequence =>
  naturalSequence(order) || (hasNeutral ? 0 : 1);

/** The voltage at the log's bus, in percent of nominal, for each ampere through the clamps, looking towards the supply. */
export function percentPerAmp(
  response: FrequencyResponse,
  { bus, branch }: Place,
  order: number,
  nominalV: number,
): number {
  const answer = response.inject(order, sequenceOf(order, response.hasZeroSequence(bus)), bus);
  const ohm = abs(answer.busVoltage(bus)) / (branch === undefined ? 1 : abs(answer.branchCurrent(branch)));
  return (100 * Math.sqrt(3) * ohm) / nominalV;
}
