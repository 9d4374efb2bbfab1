import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { sumOf } from '../../numerics/lists';
import type { KeptLog } from '../../project/measurement-schema';
import { nameOf } from '../../project/names';
import type { Load, Project } from '../../project/project';
import { busesFedThrough } from '../../solver/topology';
import { phasesOf, valuesOf } from '../log/series';
import { median } from '../log/statistics';
import { hasCurrentHarmonics } from './logged-load';
import type { MakeSettings } from './made';
import { behindClamps, checkBus, meteredResponse, usualScenario } from './metered-site';
import { logsOf, logsWithin, rivalsOf } from './nested-logs';
import type { OpenLog } from './open-log';

const LINEAR_PERCENT_WITH_BANKS = 30;

/** The loads that no log has made. */
export function typedLoads(project: Project): Load[] {
  const made = new Set(logsOf(project).flatMap(({ loads, triplenLoad }) => [...loads, triplenLoad]));
  return project.loads.filter(({ id }) => !made.has(id));
}

/** Those made from a waveform or a spectrum. A library's spectrum names its source too, but is typical. */
export const recordedLoads = (project: Project): Load[] =>
  typedLoads(project).filter(
    (load) => load.kind === 'measured' || (load.kind === 'nonlinear' && load.source && !load.typical),
  );

/** Those that the log holds already. What was left beside it the first time stays when it is made again. */
export function replacedLoads(project: Project, log: KeptLog, settings: MakeSettings): Load[] {
  const { replaceLoads, subtractLoads = log.subtracts ?? [] } = settings;
  const stray = [...(replaceLoads ?? []), ...(settings.subtractLoads ?? [])].find(
    (id) => !project.loads.some((load) => load.id === id),
  );
  if (stray !== undefined) throw new InputError(say('make.noLoad', { load: stray }));
  const isBehind = behindClamps(project, log);
  const isFirst = log.loads.length === 0 && rivalsOf(project, log).length === 0;
  const below = logsWithin(project, log).flatMap(({ subtracts = [] }) => subtracts);
  return typedLoads(project).filter(
    (load) =>
      !subtractLoads.includes(load.id) &&
      (replaceLoads?.includes(load.id) ?? (isFirst && isBehind(load) && !below.includes(load.id))),
  );
}

function subtractedLoads(project: Project, log: KeptLog, ids: string[]): string[] {
  const loads = typedLoads(project).filter(({ id }) => ids.includes(id));
  const fed = busesFedThrough(project, usualScenario(project), log.bus);
  const stray = loads.find(({ bus }) => !fed.has(bus));
  if (stray) throw new InputError(say('make.notSubtractable', { load: nameOf(stray) }));
  return loads.map(({ id }) => id);
}

/** The log with the choices that say how it is turned into loads, which a replay must repeat. */
export function withChoices(
  { project, log, series }: OpenLog,
  replaced: Load[],
  settings: MakeSettings,
): KeptLog {
  const kwOf = (loads: Load[]): number => sumOf(loads, (load) => ('kw' in load ? Math.max(0, load.kw) : 0));
  const linearKw = kwOf(replaced.filter(({ kind }) => kind === 'linear'));
  const modelled =
    linearKw > 0 && linearKw < kwOf(replaced) ? Math.round((100 * linearKw) / kwOf(replaced)) : undefined;
  const [rival] = rivalsOf(project, log).filter(({ bus }) => bus === log.bus);
  const linearPercent =
    settings.linearPercent ??
    log.linearPercent ??
    modelled ??
    (rival?.linearPercent || undefined) ??
    (log.banksOn.length > 0 ? LINEAR_PERCENT_WITH_BANKS : 0);
  const buses = [...new Set(replaced.map(({ bus }) => bus))];
  const likelyBus =
    log.loadBus ?? rival?.loadBus ?? (buses.length === 1 && log.branch !== undefined ? buses[0] : log.bus);
  // All that stands behind another meter is in that meter's log.
  const isMetered = logsWithin(project, log).some(
    ({ bus, branch }) =>
      branch !== undefined && busesFedThrough(project, usualScenario(project), bus).has(likelyBus),
  );
  const loadBus = settings.loadBus ?? (isMetered ? log.bus : likelyBus);
  checkBus(project, loadBus);
  const assumedPowerFactor = settings.assumedPowerFactor ?? log.assumedPowerFactor;
  const subtracted = settings.subtractLoads ?? log.subtracts ?? rival?.subtracts;
  return {
    ...log,
    ...(subtracted && { subtracts: subtractedLoads(project, log, subtracted) }),
    loadBus,
    linearPercent: hasCurrentHarmonics(series) ? linearPercent : 0,
    ...(assumedPowerFactor && { assumedPowerFactor }),
  };
}

export function likelyWires({ project, log, series }: OpenLog): 3 | 4 {
  const made = project.loads.find(({ id }) => id === log.loads[0]);
  if (made?.kind === 'measured' && made.bus === log.loadBus) return made.wires;
  const response = meteredResponse(project, log);
  const flows = (values?: Float32Array): boolean => values !== undefined && median(values) > 0;
  const hasThird = (['harmonicCurrentA', 'harmonicCurrentPercent'] as const).some((kind) =>
    flows(phasesOf(series, kind, 3)?.[0]),
  );
  const hasNeutral = response.hasZeroSequence(log.bus) && response.hasZeroSequence(log.loadBus ?? log.bus);
  return hasNeutral && (hasThird || flows(valuesOf(series, 'currentA', 'n'))) ? 4 : 3;
}
