import { tariffClock, type MeteredLoad } from '../../economics/tariff';
import { branchLossW, yearlyKwh } from '../../equipment/losses';
import { savingsTariff } from '../../evaluation/evaluate';
import { namedPlaces } from '../../evaluation/place-names';
import type { LoggedWeek, WeekCheck, WeekVerdict } from '../../evaluation/types';
import { describeCheck } from '../../evaluation/wording';
import { yearMeter } from '../../evaluation/year-meter';
import { InputError } from '../../messages/input-error';
import { phrase, say, type Message } from '../../messages/phrase';
import { grouped } from '../../numerics/grouped';
import { largestBy, mean, nearest, sumOf } from '../../numerics/lists';
import { nameOf } from '../../project/names';
import { HOURS_PER_YEAR, installedFilters, type Option, type Project } from '../../project/project';
import type { Check } from '../../requirements/check';
import { hasLimits, mainsRequirements } from '../../requirements/limits';
import { checkOf, extremeOf, ratioOf, type Requirement } from '../../requirements/requirement';
import type { Measure } from '../../solver/measure';
import { perSite } from '../../solver/per-site';
import type { Site } from '../../solver/site';
import { STANDARDS } from '../../standards/limit-curves';
import { periodsOf, worstPercentile } from '../log/series';
import { levelsIn, scenarioIdOf } from '../make/log-scenarios';
import { isWithin, siteLogs } from '../make/nested-logs';
import { loggedRows, type LoggedRows } from './logged-rows';
import { dutyReader, withClasses } from './row-checks';
import { solveRows, type SolvedRows } from './solve-rows';
import { countSwitchings } from './switching-count';
import { STANDARD_INTERVAL_S, shortOfAWeek } from './verdict';

/** In %: an order that only rounding puts there. */
const ABSENT = 1e-9;
/** What a capacitor contactor is usually good for in a year. */
const USUAL_CLOSINGS = 5000;
/** Where no standard says: a rating holds in every row, and a site may lead only in the odd one, as in a shutdown. */
const OWN_PERCENTILES: Record<string, number> = {
  leading: 99,
  neutralCurrent: 100,
  ampacity: 100,
  neutralAmpacity: 100,
};

/** The percentiles of 10-minute values that a requirement is held to, each with its factor on the limit. */
function statisticsOf({ measure, label }: Requirement): { percentile: number; factor: number }[] {
  const quantity = measure.kind === 'voltageDistortion' ? 'voltage' : 'current';
  const rules = (label.standard ? STANDARDS[label.standard].statistics : []).filter(
    (rule) => rule.quantity === quantity && rule.intervalSeconds === STANDARD_INTERVAL_S,
  );
  return rules.length > 0 ? rules : [{ percentile: OWN_PERCENTILES[label.code] ?? 95, factor: 1 }];
}

function inWeek({ order: _, ...check }: Check, percentile: number, row: number): WeekCheck {
  const name = phrase(percentile === 100 ? 'week.everyRow' : 'week.percentile', {
    name: check.name,
    percentile,
  });
  return {
    ...check,
    code: 'week',
    name,
    percentile,
    row,
    nominal: check.value,
    scenario: null,
    deviation: null,
  };
}

/** Those that fail, and of each standard's or kind's others the one that comes nearest. */
function worthShowing(checks: WeekCheck[]): WeekCheck[] {
  const ranked = checks.toSorted((a, b) => b.ratio - a.ratio);
  const alike = grouped(
    ranked,
    ({ standard, group, percentile, unit }) =>
      `${standard} ${group} ${percentile} ${group !== 'duty' && unit}`,
  );
  const firsts = [...alike.values()].map(([first]) => first);
  return ranked.filter((check) => !check.passes || firsts.includes(check));
}

function summaryOf(study: Site, name: string, rows: number, checks: WeekCheck[]): Message {
  const [worst] = checks;
  if (worst && !worst.passes) return say('week.fails', { name, rows, check: describeCheck(worst) });
  const closest = checks.find(({ group, ratio }) => group !== 'duty' && ratio > 0);
  return hasLimits(study) && closest
    ? say('week.passes', { name, rows, check: describeCheck(closest) })
    : say('week.noLimits', { name, rows });
}

interface Week extends LoggedWeek {
  logged: LoggedRows;
  /** For a caller that solves the rows itself, with measures of its own besides these. */
  asking(option: Option): { measures: Measure[]; read(solved: SolvedRows): ReturnType<LoggedWeek['replay']> };
}

/** Judges options on every row of this log, by each standard's own statistic in the worst week. */
export function weekOfLog(study: Site, logged: LoggedRows): Week {
  const { project } = study;
  const { log, series } = logged;
  const requirements = mainsRequirements(study);
  const weeks = periodsOf(series.timesMs, series.intervalS, 7);
  const meter = yearMeter(study);
  const tariff = savingsTariff(study);
  const levels = levelsIn(project).map(scenarioIdOf);
  // The rows stand for the hours of the scenarios that were made of them, or else of those on the normal supply.
  const isLogged = project.scenarios.map(({ id, supply }) =>
    levels.length > 0 ? levels.includes(id) : supply?.bus === undefined,
  );
  const hours = sumOf(project.scenarios, ({ hoursPerYear }, at) => (isLogged[at] ? hoursPerYear : 0));

  function asking(option: Option): ReturnType<Week['asking']> {
    const duty = dutyReader(project, option);
    const lists = [requirements.map(({ measure }) => measure), duty.measures, meter.measures];
    const read = ({ values, states }: SolvedRows): ReturnType<LoggedWeek['replay']> => {
      const rows = [...states.keys()].filter((row) => states[row]);
      if (rows.length === 0) throw new InputError(say('replay.unsolved', { count: log.rows }));
      const left = [...values];
      const [limited, stresses, billed] = lists.map(({ length }) => left.splice(0, length));
      const limits = requirements.flatMap((requirement, at) =>
        statisticsOf(requirement).flatMap(({ percentile, factor }) => {
          const value = worstPercentile(limited[at], weeks, percentile);
          if (requirement.label.order && value < ABSENT) return [];
          const row = nearest(
            rows.filter((each) => !Number.isNaN(limited[at][each])),
            value,
            (each) => limited[at][each],
          );
          const check = checkOf(
            { ...requirement, limit: factor * requirement.limit },
            extremeOf(value, states[row]!),
          );
          return inWeek(check, percentile, row);
        }),
      );
      const worstRows = stresses.map((each) => largestBy(rows, (row) => each[row])!);
      // A check keeps the state of the stress that decides it, and so tells its row.
      const duties = duty
        .read((at) =>
          extremeOf(stresses[at][worstRows[at]], {
            ...states[worstRows[at]]!,
            scenario: { ...project.scenarios[0], id: String(worstRows[at]) },
          }),
        )
        .checks.filter(({ value }) => value !== null)
        .map((check) => inWeek(check, 100, Number(check.scenario)));
      const checks = namedPlaces(study, option, worthShowing([...limits, ...duties]));
      const switchings = countSwitchings(
        installedFilters(project, option),
        states,
        (3600 * HOURS_PER_YEAR) / series.intervalS,
      );
      const busiest = Math.max(0, ...switchings.map(({ busiestStepPerYear }) => busiestStepPerYear));
      const within = rows.filter((row) =>
        requirements.every((requirement, at) => ratioOf(requirement, limited[at][row]) <= 1),
      );
      const verdict: WeekVerdict = {
        log: log.id,
        rows: rows.length,
        complies: checks.every(({ passes }) => passes),
        summary: summaryOf(study, nameOf(log), rows.length, checks),
        sharePercent: (100 * within.length) / rows.length,
        checks,
        switchings,
        notes: [
          ...shortOfAWeek(series),
          ...(rows.length < log.rows ? [say('replay.unsolved', { count: log.rows - rows.length })] : []),
          ...(busiest > USUAL_CLOSINGS
            ? [say('week.busyContactor', { count: busiest, usual: USUAL_CLOSINGS })]
            : []),
        ],
      };
      const clock = tariffClock(tariff);
      const metered = rows.map((row): MeteredLoad => ({
        kw: billed[0][row],
        kvar: billed[1][row],
        hours: hours / rows.length,
        ...clock(series.timesMs[row]),
      }));
      const inRow = (row: number): number[] => billed.map((values) => values[row]);
      const meanW = mean(rows.map((row) => meter.branchLossW(inRow(row), 0)));
      return {
        verdict,
        year(ofScenarios, solutions) {
          const inScenarios = yearlyKwh(project, solutions, (solution, at) =>
            isLogged[at] ? branchLossW(solution) : 0,
          );
          return {
            metered: [...metered, ...ofScenarios.metered.filter((_, at) => !isLogged[at])],
            networkLossKwh:
              ofScenarios.networkLossKwh + (tariff.energyPerKwh ? (meanW * hours) / 1000 - inScenarios : 0),
          };
        },
      };
    };
    return { measures: lists.flat(), read };
  }

  const known = new Map<string, ReturnType<LoggedWeek['replay']>>();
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
