import { freeId } from '../../tuning/option-edits';
import { InputError } from '../../messages/input-error';
import type { Language, Message, Phrase } from '../../messages/phrase';
import { triple } from '../../numerics/sequence';
import { displayName } from '../../project/edits/references';
import type { KeptLog } from '../../project/measurement-schema';
import { busVoltageV, type Load, type Project, type ProjectFile } from '../../project/project';
import { resolveProject } from '../../project/resolve';
import { unpackLog } from '../log/packing';
import { phasesOf, type TimeSeries } from '../log/series';
import { median, tidy } from '../log/statistics';
import { backgroundOf } from './background';
import { loggedDemandA } from './demand-current';
import { withLog } from './keep-log';
import {
  levelStates,
  linearScale,
  loadInState,
  nearestLevels,
  sizeKva,
  toAmperes,
  total,
  type LoadState,
} from './load-levels';
import { hoursLeftForLog, scenarioIdOf, withLogScenarios, withoutLoads } from './log-scenarios';
import { hasNeutralCurrent, meteredFundamental } from './logged-fundamental';
import { hasCurrentHarmonics, loggedLoad, type LoggedLoad } from './logged-load';
import {
  LEVEL_NAMES,
  LEVELS,
  type Level,
  type LevelSummary,
  type MadeFromLog,
  type MakeSettings,
} from './made';
import { behindClamps, checkBus, findLog, meteredResponse } from './metered-site';
import { say } from './phrases';

/** The standards allow the 99th percentile more than the limit, so a design is not held to it unless asked. */
const DEFAULT_LEVELS: Level[] = ['light', 'typical', 'p95', 'peak'];
const LINEAR_PERCENT_WITH_BANKS = 30;
const LINEAR_PART: Phrase = { en: 'Linear part', 'pt-BR': 'Parcela linear', 'pt-PT': 'Parcela linear' };

const measuredName = (part: Phrase, language: Language): string =>
  say('make.measuredName', { part }).text[language];

function replacedLoads(project: Project, log: KeptLog, settings: MakeSettings): Load[] {
  const stray = settings.replaceLoads?.find((id) => !project.loads.some((load) => load.id === id));
  if (stray !== undefined) throw new InputError(say('make.noLoad', { load: stray }));
  const isBehind = behindClamps(project, log);
  return project.loads.filter(
    (load) => !log.loads.includes(load.id) && (settings.replaceLoads?.includes(load.id) ?? isBehind(load)),
  );
}

/** The log with the choices that say how it is turned into loads, which a replay must repeat. */
function withChoices(
  project: Project,
  log: KeptLog,
  series: TimeSeries,
  replaced: Load[],
  settings: MakeSettings,
): KeptLog {
  const kwOf = (loads: Load[]): number =>
    loads.reduce((sum, load) => sum + ('kw' in load ? Math.max(0, load.kw) : 0), 0);
  const linearKw = kwOf(replaced.filter(({ kind }) => kind === 'linear'));
  const modelled =
    linearKw > 0 && linearKw < kwOf(replaced) ? Math.round((100 * linearKw) / kwOf(replaced)) : undefined;
  const linearPercent =
    settings.linearPercent ??
    log.linearPercent ??
    modelled ??
    (log.banksOn.length > 0 ? LINEAR_PERCENT_WITH_BANKS : 0);
  const buses = [...new Set(replaced.map(({ bus }) => bus))];
  const loadBus =
    settings.loadBus ?? log.loadBus ?? (buses.length === 1 && log.branch !== undefined ? buses[0] : log.bus);
  checkBus(project, loadBus);
  const assumedPowerFactor = settings.assumedPowerFactor ?? log.assumedPowerFactor;
  return {
    ...log,
    loadBus,
    linearPercent: hasCurrentHarmonics(series) ? linearPercent : 0,
    ...(assumedPowerFactor && { assumedPowerFactor }),
  };
}

function likelyWires(project: Project, log: KeptLog, series: TimeSeries): 3 | 4 {
  const response = meteredResponse(project, log);
  const hasThird = (['harmonicCurrentA', 'harmonicCurrentPercent'] as const).some(
    (kind) => median(phasesOf(series, kind, 3)?.[0] ?? new Float32Array()) > 0,
  );
  const hasNeutral = response.hasZeroSequence(log.bus) && response.hasZeroSequence(log.loadBus ?? log.bus);
  return hasNeutral && (hasThird || hasNeutralCurrent(series)) ? 4 : 3;
}

function summariseLevels(
  load: LoggedLoad,
  states: Record<Level, LoadState>,
  chosen: Level[],
  hours: number,
): LevelSummary[] {
  const nearest = nearestLevels(load, states, chosen).filter(Boolean);
  return LEVELS.map((level) => {
    const { kw, kvar, voltagePu, harmonics } = states[level];
    const rows = nearest.filter((found) => found === level).length;
    const currentsA = triple((phase) => toAmperes(Math.hypot(kw[phase], kvar[phase]), load.voltageV));
    const thdPercent = triple(
      (phase) => (100 * Math.hypot(...harmonics.map(({ amps }) => amps[phase] || 0))) / currentsA[phase],
    );
    return {
      level,
      rows,
      hoursPerYear: Math.floor((10 * hours * rows) / nearest.length) / 10,
      kw: total(kw) * voltagePu,
      kvar: total(kvar) * voltagePu,
      currentA: Math.max(...currentsA),
      thdIPercent: Math.max(0, ...thdPercent.filter(Number.isFinite)),
    };
  });
}

/** One load for each level, on in its own scenario. That of the highest percentile also serves the user's scenarios. */
function withLoads(
  file: ProjectFile,
  log: KeptLog,
  load: LoggedLoad,
  states: Record<Level, LoadState>,
  chosen: Level[],
  language: Language,
): ProjectFile {
  const { loads = [], equipment = [], transformers = [], cables = [], options = [], scenarios } = file;
  const taken = [
    ...file.buses,
    ...loads,
    ...equipment,
    ...transformers,
    ...cables,
    ...options.flatMap(({ filters = [] }) => filters),
  ].map(({ id }) => id);
  const main = chosen.includes('p95') ? 'p95' : chosen[chosen.length - 1];
  const source = log.name ?? log.id;
  const made: Load[] = chosen.map((level) => {
    const others = chosen.filter((other) => other !== level).map(scenarioIdOf);
    const offIn =
      level === main
        ? others
        : (scenarios ?? []).map(({ id }) => id).filter((id) => id !== scenarioIdOf(level));
    return {
      ...loadInState(load, states[level], freeId(`${log.id}-${level}`, taken)),
      name: measuredName(LEVEL_NAMES[level], language),
      offIn,
      source,
    };
  });
  const linear = load.linear && {
    ...load.linear,
    id: freeId(load.linear.id, taken),
    name: measuredName(LINEAR_PART, language),
    source,
  };
  const mainScale = linearScale(load, states[main]);
  if (linear && mainScale > 0)
    made.push({ ...linear, kw: tidy(linear.kw * mainScale, 5), kvar: tidy(linear.kvar * mainScale, 5) });
  const scaled = scenarios?.map((scenario) => {
    const at = chosen.findIndex((level) => scenarioIdOf(level) === scenario.id);
    if (at < 0) return scenario;
    const damping = linear &&
      mainScale > 0 && { [linear.id]: tidy(linearScale(load, states[chosen[at]]) / mainScale, 5) };
    return { ...scenario, loadScales: { ...scenario.loadScales, [made[at].id]: 1, ...damping } };
  });
  return withLog(
    { ...file, loads: [...loads, ...made], ...(scaled && { scenarios: scaled }) },
    { ...log, loads: made.map(({ id }) => id) },
  );
}

function makeLoads(
  file: ProjectFile,
  project: Project,
  kept: KeptLog,
  series: TimeSeries,
  settings: MakeSettings,
  notes: Message[],
): Omit<MadeFromLog, 'notes'> {
  const { language = 'en' } = settings;
  const replaced = replacedLoads(project, kept, settings);
  const log = withChoices(project, kept, series, replaced, settings);
  const load = loggedLoad(project, log, series, settings.wires ?? likelyWires(project, log, series), notes);
  if (!load) {
    notes.push(say('make.noCurrent'));
    return { file, levels: [] };
  }
  if (load.harmonics.size === 0) notes.push(say('make.noHarmonics'));
  if (replaced.length > 0)
    notes.push(say('make.loadsReplaced', { loads: replaced.map(displayName).join(', ') }));
  const states = levelStates(load);
  const wanted = LEVELS.filter((level) => (settings.levels ?? DEFAULT_LEVELS).includes(level));
  const chosen: Level[] = wanted.length > 0 ? wanted : ['p95'];
  const levels = summariseLevels(load, states, chosen, hoursLeftForLog(file));
  const scenarios = levels
    .filter(({ level }) => wanted.includes(level))
    .map(({ level, hoursPerYear }) => ({
      level,
      name: measuredName(LEVEL_NAMES[level], language),
      hoursPerYear,
      loadScale: tidy(Math.min(1, sizeKva(states[level]) / sizeKva(states.p95) || 0), 3),
    }));
  const cleared = withoutLoads(file, [...log.loads, ...replaced.map(({ id }) => id)], notes);
  const staged =
    scenarios.length > 0 ? withLogScenarios(cleared, project, scenarios, log.banksOn, notes) : cleared;
  return { file: withLoads(staged, log, load, states, chosen, language), levels };
}

function withDemandCurrent(
  file: ProjectFile,
  project: Project,
  log: KeptLog,
  series: TimeSeries,
  notes: Message[],
): ProjectFile {
  const voltageV = busVoltageV(project, log.bus);
  const metered = meteredFundamental(series, log, voltageV, []);
  const amps = metered ? tidy(loggedDemandA(series, metered, voltageV), 4) : 0;
  if (!(amps > 0)) return file;
  const atPcc = log.branch === project.limits.pcc;
  notes.push(say(atPcc ? 'make.demandSet' : 'make.demandElsewhere', { amps, pcc: project.limits.pcc }));
  return atPcc ? { ...file, limits: { ...file.limits, demandCurrentA: amps } } : file;
}

/** Loads, scenarios, demand current and background from a kept log. Doing it again replaces what it made before. */
export function makeFromLog(original: ProjectFile, logId: string, settings: MakeSettings = {}): MadeFromLog {
  const project = resolveProject(original);
  const log = findLog(project, logId);
  const series = unpackLog(log);
  const notes: Message[] = [say('make.rowsUsed', { used: log.rowsUsed, read: log.rowsRead })];
  const { file: loaded, levels } =
    settings.load === false
      ? { file: original, levels: [] }
      : makeLoads(original, project, log, series, settings, notes);
  let file =
    settings.demandCurrent === false ? loaded : withDemandCurrent(loaded, project, log, series, notes);
  const made = resolveProject(file);
  const background =
    settings.background === false ? undefined : backgroundOf(made, findLog(made, logId), series, notes);
  if (background) file = { ...file, supply: { ...file.supply, background } };
  return { file, notes, levels };
}
