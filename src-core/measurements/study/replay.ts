import { evaluate } from '../../evaluation/evaluate';
import { isPassive } from '../../devices/filter';
import { InputError } from '../../messages/input-error';
import type { Message } from '../../messages/phrase';
import { createSite, type Site } from '../../solver/site';
import type { KeptLog } from '../../project/measurement-schema';
import type { Option, Project, Scenario } from '../../project/project';
import { hasLimits } from '../../requirements/limits';
import { unpackLog } from '../log/packing';
import {
  levelStates,
  linearScale,
  loadInState,
  nearestLevels,
  sizeKva,
  stateInRow,
} from '../make/load-levels';
import { levelsIn, scenarioIdOf } from '../make/log-scenarios';
import { loggedLoad, type LoggedLoad } from '../make/logged-load';
import type { Replay } from './studied';
import { findLog, usualScenario, withStepsIn } from '../make/metered-site';
import { judgeRow, type Failure, type RowOutcome } from './replay-row';
import { say } from './phrases';

/** In kvar: what rounding leaves of no reactive power. */
const LEADING_NOISE = 1e-3;

/** The option as it would be bought: its capacitors keep the class that the whole study gave them. */
function asBuilt(site: Site, option: Option): Option {
  const { ratedVoltagesV } = evaluate(site, option);
  return {
    ...option,
    filters: option.filters.map((filter) =>
      isPassive(filter) ? { ...filter, ratedVoltageV: ratedVoltagesV[filter.id] } : filter,
    ),
  };
}

/** The project with this row's load in place of the log's, and the old banks' steps as they were. None where values are missing. */
function projectInRow(
  project: Project,
  log: KeptLog,
  load: LoggedLoad,
  row: number,
  scenario: Scenario,
): Project | undefined {
  const state = stateInRow(load, row);
  const noHarmonics =
    state.harmonics.length > 0 && state.harmonics.every(({ amps }) => amps.some(Number.isNaN));
  if (Number.isNaN(sizeKva(state)) || noHarmonics) return undefined;
  const [id, ...others] = log.loads;
  const linear = load.linear ? [{ ...load.linear, id: others.at(-1) ?? load.linear.id }] : [];
  const loadScales = {
    ...scenario.loadScales,
    [id]: 1,
    ...Object.fromEntries(linear.map((part) => [part.id, linearScale(load, state)])),
  };
  return {
    ...project,
    scenarios: [{ ...scenario, loadScales }],
    loads: [
      ...project.loads.filter((other) => !log.loads.includes(other.id)),
      loadInState(load, state, id),
      ...linear,
    ],
    equipment: project.equipment.flatMap((filter) =>
      log.banksOn.includes(filter.id) ? withStepsIn([filter], load.bankShare[row]) : [filter],
    ),
  };
}

function solveRow(study: Site, row: Project | undefined, option: Option): RowOutcome | undefined {
  try {
    return row && judgeRow(study, row, option);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function countFailures(outcomes: RowOutcome[]): Replay['failures'] {
  const counts = new Map<string, Failure & { rows: number }>();
  for (const { failures } of outcomes)
    for (const [key, failure] of new Map(failures.map((each) => [each.key, each])))
      counts.set(key, { ...failure, rows: (counts.get(key)?.rows ?? 0) + 1 });
  return [...counts.values()]
    .sort((a, b) => b.rows - a.rows)
    .map(({ name, place, rows }) => ({
      name: say('replay.failure', { name, place }).text,
      share: rows / outcomes.length,
    }));
}

/**
 * Solves the option in every logged row, as Moraes proposes. A row is switched as in the scenario whose load is
 * nearest to it. `onProgress` is told the share done.
 */
export function replayOption(
  project: Project,
  option: Option,
  logId: string,
  onProgress?: (share: number) => void,
): Replay {
  const log = findLog(project, logId);
  const made = project.loads.find(({ id }) => log.loads.includes(id));
  const series = unpackLog(log);
  const assumptions: Message[] = [];
  const load = made && loggedLoad(project, log, series, made.wires, assumptions);
  if (!load) throw new InputError(say('replay.noLoad', { log: log.name ?? log.id }));
  const study = createSite(project);
  const built = asBuilt(study, option);
  const usual = usualScenario(project);
  const outcomes = nearestLevels(load, levelStates(load), levelsIn(project)).map((level, row) => {
    onProgress?.(row / log.rows);
    const scenario = project.scenarios.find(({ id }) => level && id === scenarioIdOf(level)) ?? usual;
    return solveRow(study, projectInRow(project, log, load, row, scenario), built);
  });
  const solved = outcomes.filter((outcome) => outcome !== undefined);
  const notes: Message[] = [say('replay.method')];
  if (solved.length < log.rows) notes.push(say('replay.unsolved', { count: log.rows - solved.length }));
  if (solved.length === 0) throw new InputError(notes[1]);
  notes.push(...assumptions.filter(({ code }) => code === 'make.bankGone'));
  const shareOf = (holds: (outcome: RowOutcome) => boolean): number =>
    solved.filter(holds).length / solved.length;
  const byRow = (field: Exclude<keyof RowOutcome, 'failures'>): Float32Array =>
    Float32Array.from(outcomes, (outcome) => outcome?.[field] ?? NaN);
  return {
    option: option.id,
    timesMs: series.timesMs,
    worstRatio: byRow('worstRatio'),
    thdVPercent: byRow('thdVPercent'),
    tddPercent: byRow('tddPercent'),
    kvar: byRow('kvar'),
    shares: {
      complies: hasLimits(study) ? shareOf(({ worstRatio }) => worstRatio <= 1) : null,
      leads: shareOf(({ kvar }) => kvar < -LEADING_NOISE),
      overloads: shareOf(({ failures }) => failures.some(({ overloads }) => overloads)),
    },
    failures: countFailures(solved),
    notes,
  };
}
