import { LEVEL_NAMES } from '../../diagnosis/naming';
import { sum } from '../../numerics/lists';
import { nameOf, quotedNames } from '../../project/names';
import { phrase, say, type Language, type Message, type Phrase } from '../../messages/phrase';
import { triple } from '../../numerics/sequence';
import type { KeptLog } from '../../project/measurement-schema';
import type { Load, ProjectFile } from '../../project/project';
import { resolveProject } from '../../project/resolve';
import { tidy } from '../log/statistics';
import { withLoggedControl } from './bank-control';
import { freeElementId, withLog } from './file-edits';
import { heldState, lessHeld } from './held-loads';
import { levelStates, loadInState, nearestLevels, sizeKva, type LoadState } from './load-levels';
import { likelyWires, replacedLoads, withChoices } from './log-choices';
import {
  hoursLeftForLog,
  levelsIn,
  scenarioIdOf,
  scenarioOfLevel,
  withLogScenarios,
  withoutLoads,
} from './log-scenarios';
import { toAmperes } from './logged-fundamental';
import { loggedLoad, type LoggedLoad } from './logged-load';
import { LEVELS, type Level, type LevelSummary, type MadeFromLog, type MakeSettings } from './made';
import { heldLoadIds, logsOf, logsWithin, rivalsOf } from './nested-logs';
import { openLog } from './open-log';
import { withReaction } from './reacting';

/** The standards allow the 99th percentile more than the limit, so a design is not held to it unless asked. */
const DEFAULT_LEVELS: Level[] = ['light', 'typical', 'p95', 'peak'];
/** What meters of the usual class may differ by. */
const METER_ERROR = 0.03;

/** The levels that get a load each, and what the loads of the log draw at each level. */
interface Levels {
  load: LoggedLoad;
  states: Record<Level, LoadState>;
  chosen: Level[];
}

const measuredName = (part: Phrase, language: Language): string =>
  say('make.measuredName', { part }).text[language];

function summariseLevels({ load, states, chosen }: Levels, hours: number): LevelSummary[] {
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
      kw: sum(kw) * voltagePu,
      kvar: sum(kvar) * voltagePu,
      currentA: Math.max(...currentsA),
      thdIPercent: Math.max(0, ...thdPercent.filter(Number.isFinite)),
    };
  });
}

const mainLevel = (chosen: Level[]): Level => (chosen.includes('p95') ? 'p95' : chosen[chosen.length - 1]);

/** One load for each level, on in its own scenario. That of the highest percentile also serves the user's scenarios. */
function withLoads(
  file: ProjectFile,
  log: KeptLog,
  { load, states, chosen }: Levels,
  language: Language,
): ProjectFile {
  const { loads = [], scenarios } = file;

  const main = mainLevel(chosen);
  const source = log.name ?? log.id;
  const made: Load[] = chosen.map((level) => {
    const others = chosen.filter((other) => other !== level).map(scenarioIdOf);
    const offIn =
      level === main
        ? others
        : (scenarios ?? []).map(({ id }) => id).filter((id) => id !== scenarioIdOf(level));
    return {
      ...loadInState(load, states[level], freeElementId(file, `${log.id}-${level}`)),
      name: measuredName(LEVEL_NAMES[level], language),
      offIn,
      source,
    };
  });
  const linear = load.linear && {
    ...load.linear,
    id: freeElementId(file, load.linear.id),
    name: measuredName(phrase('logLoads:linearPart'), language),
    source,
  };
  const mainScale = states[main].linearScale || Math.max(...chosen.map((level) => states[level].linearScale));
  if (linear && mainScale > 0)
    made.push({ ...linear, kw: tidy(linear.kw * mainScale, 5), kvar: tidy(linear.kvar * mainScale, 5) });
  const scaled = scenarios?.map((scenario) => {
    const at = chosen.findIndex((level) => scenarioIdOf(level) === scenario.id);
    if (at < 0) return scenario;
    const damping = linear &&
      mainScale > 0 && { [linear.id]: tidy(states[chosen[at]].linearScale / mainScale, 5) };
    return { ...scenario, loadScales: { ...scenario.loadScales, [made[at].id]: 1, ...damping } };
  });
  return withLog(
    { ...file, loads: [...loads, ...made], ...(scaled && { scenarios: scaled }) },
    { ...log, loads: made.map(({ id }) => id) },
  );
}

/** The levels less what other loads of the project stand for. */
function ownStates(
  file: ProjectFile,
  log: KeptLog,
  { load, states, chosen }: Levels,
  notes: Message[],
): Record<Level, LoadState> {
  const project = resolveProject(file);
  const ids = heldLoadIds(project, log);
  if (ids.length === 0) return states;
  const own = { ...states };
  for (const level of chosen)
    own[level] = lessHeld(
      load,
      states[level],
      heldState(project, log, load, scenarioOfLevel(project, level)),
    );
  const main = mainLevel(chosen);
  const [whole, left] = [states[main], own[main]].map(({ kw, voltagePu }) => sum(kw) * voltagePu);
  const held = [
    ...logsWithin(project, log),
    ...project.loads.filter(({ id }) => log.subtracts?.includes(id)),
  ];
  const params = { log: nameOf(log), held: quotedNames(held), whole, left };
  notes.push(
    say(whole > 0 && left < -METER_ERROR * whole ? 'make.heldExceeds' : 'make.heldSubtracted', params),
  );
  return own;
}

/** The log's loads and scenarios, in place of those that it, or a log of the same place, made before. */
export function makeLoads(
  file: ProjectFile,
  logId: string,
  settings: MakeSettings,
  notes: Message[],
): Omit<MadeFromLog, 'notes'> {
  const { language = 'en' } = settings;
  const project = resolveProject(file);
  const kept = openLog(project, logId);
  const replaced = replacedLoads(project, kept.log, settings);
  const log = withChoices(kept, replaced, settings);
  const open = { ...kept, log };
  const load = loggedLoad(open, settings.wires ?? likelyWires(open), notes);
  if (!load) {
    notes.push(say('make.noCurrent'));
    return { file, levels: [] };
  }
  if (load.harmonics.size === 0) notes.push(say('make.noHarmonics'));
  if (replaced.length > 0) notes.push(say('make.loadsReplaced', { loads: replaced.map(nameOf).join(', ') }));
  const rivals = rivalsOf(project, log);
  for (const rival of rivals) notes.push(say('make.logSuperseded', { log: nameOf(rival) }));
  const states = levelStates(load);
  const hasMade = logsOf(project).some(({ loads }) => loads.length > 0);
  const asked = settings.levels ?? (hasMade ? levelsIn(project) : DEFAULT_LEVELS);
  const wanted = LEVELS.filter((level) => asked.includes(level));
  const chosen: Level[] = wanted.length > 0 ? wanted : ['p95'];
  const levels = summariseLevels({ load, states, chosen }, hoursLeftForLog(file));
  const scenarios = levels
    .filter(({ level }) => wanted.includes(level))
    .map(({ level, hoursPerYear }) => ({
      level,
      name: measuredName(LEVEL_NAMES[level], language),
      hoursPerYear,
      loadScale: tidy(Math.min(1, sizeKva(states[level]) / sizeKva(states.p95) || 0), 3),
    }));
  const gone = [...[log, ...rivals].flatMap(({ loads }) => loads), ...replaced.map(({ id }) => id)];
  const cleared = withoutLoads(withLoggedControl(file, project, log, load, notes), gone, notes);
  const staged =
    scenarios.length > 0 ? withLogScenarios(cleared, project, scenarios, log.banksOn, notes) : cleared;
  const own = ownStates(staged, log, { load, states, chosen }, notes);
  const loaded = withLoads(staged, log, { load, states: own, chosen }, language);
  const ids = loaded.measurements?.logs?.find(({ id }) => id === logId)?.loads ?? [];
  return { file: withReaction(file, loaded, ids, settings.rectifier, notes), levels };
}
