import { evaluate } from '../../evaluation/evaluate';
import { isPassive } from '../../devices/filter';
import { InputError } from '../../messages/input-error';
import type { Message } from '../../messages/phrase';
import { createSite, type Site } from '../../solver/site';
import type { Option, Project } from '../../project/project';
import { hasLimits } from '../../requirements/limits';
import { loggedRows } from './logged-rows';
import type { Replay } from './studied';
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
  const { log, series, assumptions, projectIn } = loggedRows(project, logId);
  const study = createSite(project);
  const built = asBuilt(study, option);
  const outcomes = Array.from(series.timesMs, (_, row) => {
    onProgress?.(row / log.rows);
    return solveRow(study, projectIn(row), built);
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
