import type { LoggedWeek } from '../../evaluation/types';
import { yearMeter } from '../../evaluation/year-meter';
import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { largestBy } from '../../numerics/lists';
import type { Option, Project } from '../../project/project';
import { mainsRequirements } from '../../requirements/limits';
import type { Measure } from '../../solver/measure';
import { perSite } from '../../solver/per-site';
import type { Site } from '../../solver/site';
import { isWithin, siteLogs } from '../make/nested-logs';
import { loggedRows, type LoggedRows } from './logged-rows';
import { dutyReader, withClasses } from './row-checks';
import { solveRows, type SolvedRows } from './solve-rows';
import { weekVerdict } from './week-verdict';
import { yearOfRows } from './week-year';

type Replayed = ReturnType<LoggedWeek['replay']>;

interface Week extends LoggedWeek {
  logged: LoggedRows;
  /** For a caller that solves the rows itself, with measures of its own besides these. */
  asking(option: Option): { measures: Measure[]; read(solved: SolvedRows): Replayed };
}

/** Judges options on every row of this log. */
export function weekOfLog(study: Site, logged: LoggedRows): Week {
  const { project } = study;
  const meter = yearMeter(study);

  function asking(option: Option): ReturnType<Week['asking']> {
    const lists = [
      mainsRequirements(study).map(({ measure }) => measure),
      dutyReader(project, option).measures,
      meter.measures,
    ];
    const read = ({ values, states }: SolvedRows): Replayed => {
      const rows = [...states.keys()].filter((row) => states[row]);
      if (rows.length === 0) throw new InputError(say('replay.unsolved', { count: logged.log.rows }));
      const left = [...values];
      const [limited, stresses, billed] = lists.map(({ length }) => left.splice(0, length));
      return {
        verdict: weekVerdict(study, logged, option, rows, { states, limited, stresses }),
        year: yearOfRows(study, meter, logged.series.timesMs, rows, billed),
      };
    };
    return { measures: lists.flat(), read };
  }

  const known = new Map<string, Replayed>();
  return {
    logged,
    asking,
    replay(typed, ratedVoltagesV) {
      const option = withClasses(typed, ratedVoltagesV);
      const key = JSON.stringify({ ...option, id: '', name: '' });
      if (!known.has(key)) {
        const { measures, read } = asking(option);
        known.set(key, read(solveRows(study, logged, option, measures)));
      }
      return known.get(key)!;
    },
  };
}

/** The log that a project is designed for: of those that have made loads, the longest that no other holds. */
function mainLogId(project: Project): string | undefined {
  const made = siteLogs(project).filter(({ loads }) => project.loads.some(({ id }) => loads.includes(id)));
  const outermost = made.filter((log) => !made.some((other) => isWithin(project, log, other)));
  return largestBy(outermost, ({ rows }) => rows)?.id;
}

/** None where the project has no log to replay, or the site has been changed so that the log no longer fits it. */
export const loggedWeekOf = perSite((site): Week | undefined => {
  const id = mainLogId(site.project);
  try {
    return id === undefined ? undefined : weekOfLog(site, loggedRows(site.project, id));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
});
