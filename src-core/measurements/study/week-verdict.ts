import { namedPlaces } from '../../evaluation/place-names';
import type { WeekCheck, WeekVerdict } from '../../evaluation/types';
import { describeCheck } from '../../evaluation/wording';
import { phrase, say, type Message } from '../../messages/phrase';
import { grouped } from '../../numerics/grouped';
import { largestBy, nearest } from '../../numerics/lists';
import { nameOf } from '../../project/names';
import { HOURS_PER_YEAR, installedFilters, type Option } from '../../project/project';
import type { Check } from '../../requirements/check';
import { hasLimits, mainsRequirements } from '../../requirements/limits';
import { checkOf, extremeOf, ratioOf, type Requirement } from '../../requirements/requirement';
import type { Site } from '../../solver/site';
import { STANDARDS } from '../../standards/limit-curves';
import { periodsOf, worstPercentile } from '../log/series';
import type { LoggedRows } from './logged-rows';
import { dutyReader } from './row-checks';
import type { SolvedRows } from './solve-rows';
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

/** By measure and then by row: what the site's limits, and the equipment's duty, are checked on. */
interface RowValues extends Pick<SolvedRows, 'states'> {
  limited: Float32Array[];
  stresses: Float32Array[];
}

/** By each standard's own statistic in the worst week. `rows` are those that could be solved. */
export function weekVerdict(
  study: Site,
  { log, series }: LoggedRows,
  option: Option,
  rows: number[],
  { states, limited, stresses }: RowValues,
): WeekVerdict {
  const { project } = study;
  const requirements = mainsRequirements(study);
  const weeks = periodsOf(series.timesMs, series.intervalS, 7);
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
  const duties = dutyReader(project, option)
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
  return {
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
}
