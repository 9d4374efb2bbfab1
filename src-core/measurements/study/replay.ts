import { isActive } from '../../devices/filter';
import { amperes } from '../../devices/quantities';
import { evaluate } from '../../evaluation/evaluate';
import { figureMeasures, figuresOf } from '../../evaluation/figures';
import { namedPlaces } from '../../evaluation/place-names';
import { describePlace } from '../../evaluation/wording';
import { InputError } from '../../messages/input-error';
import { say, type Message } from '../../messages/phrase';
import { busVoltageV, type Option, type Project } from '../../project/project';
import type { Check, Place } from '../../requirements/check';
import { hasLimits, mainsRequirements } from '../../requirements/limits';
import { checkOf, extremeOf, ratioOf } from '../../requirements/requirement';
import type { Measure } from '../../solver/measure';
import { createSite } from '../../solver/site';
import { ordersFrom } from '../../standards/curve';
import { loggedRows } from './logged-rows';
import { dutyReader, withClasses } from './row-checks';
import { solveRows } from './solve-rows';
import type { Replay } from './studied';
import { weekOfLog } from './week';

/** In kvar: what rounding leaves of no reactive power. */
const LEADING_NOISE = 1e-3;

type Failure = Pick<Check, 'code' | 'name' | 'place' | 'group' | 'standard' | 'order'>;

const overload = (code: 'replay.transformer' | 'replay.active', place: Place): Failure => ({
  code,
  name: say(code).text,
  place,
  group: 'duty',
});

function countFailures(byRow: Failure[][]): { failure: Failure; rows: number }[] {
  const counts = new Map<string, { failure: Failure; rows: number }>();
  const keyOf = ({ code, standard, order, place }: Failure): string =>
    JSON.stringify([code, standard, order, place]);
  for (const failures of byRow)
    for (const [key, failure] of new Map(failures.map((each) => [keyOf(each), each])))
      counts.set(key, { failure, rows: (counts.get(key)?.rows ?? 0) + 1 });
  return [...counts.values()].sort((a, b) => b.rows - a.rows);
}

/** Solves the option in every logged row, as Moraes proposes, and holds each row to the limits. */
export function replayOption(project: Project, typed: Option, logId: string): Replay {
  const logged = loggedRows(project, logId);
  const { log, series, assumptions } = logged;
  const study = createSite(project);
  const option = withClasses(typed, evaluate(study, typed).ratedVoltagesV);
  const requirements = mainsRequirements(study);
  const duty = dutyReader(project, option);
  const week = weekOfLog(study, logged).asking(option);
  const lists: Measure[][] = [
    week.measures,
    requirements.map(({ measure }) => measure),
    duty.measures,
    project.transformers.map(({ id }) => ({
      kind: 'branchCurrent',
      branch: id,
      orders: ordersFrom(1, project.maxOrder),
    })),
    figureMeasures(study),
    [{ kind: 'kvar', branch: project.limits.pcc }],
  ];
  const { values, states } = solveRows(study, logged, option, lists.flat());
  const [weekly, limited, stresses, windingsA, distortions, [kvar]] = lists.map(({ length }) =>
    values.splice(0, length),
  );

  const outcomes = states.map((state, row) => {
    if (!state) return undefined;
    const ratios = requirements.map((requirement, at) => ratioOf(requirement, limited[at][row]));
    const { sized, checks } = duty.read((at) => extremeOf(stresses[at][row], state));
    const failures: Failure[] = [
      ...requirements.flatMap((requirement, at) =>
        ratios[at] > 1 ? [checkOf(requirement, extremeOf(limited[at][row], state))] : [],
      ),
      ...checks.filter(({ passes }) => !passes),
      ...project.transformers
        .filter(
          ({ to, ratingKva, count }, at) =>
            windingsA[at][row] > amperes(ratingKva * count, busVoltageV(project, to)),
        )
        .map(({ id }) => overload('replay.transformer', { kind: 'branch', id })),
      ...sized
        .filter(
          (each) => each.type === 'unit' && isActive(each.filter) && each.duty.value > each.filter.ratingA,
        )
        .map(({ filter }) => overload('replay.active', { kind: 'filter', id: filter.id })),
    ];
    const worstRatio = [...ratios, ...checks.map(({ ratio }) => ratio)].reduce((a, b) => Math.max(a, b), 0);
    return {
      worstRatio,
      failures,
      kvar: kvar[row],
      ...figuresOf(
        study,
        distortions.map((each) => each[row]),
      ),
    };
  });
  const solved = outcomes.filter((outcome) => outcome !== undefined);
  const notes: Message[] = [say('replay.method')];
  if (solved.length < log.rows) notes.push(say('replay.unsolved', { count: log.rows - solved.length }));
  if (solved.length === 0) throw new InputError(notes[1]);
  notes.push(...assumptions.filter(({ code }) => code === 'make.bankGone'));
  const shareOf = (holds: (outcome: (typeof solved)[number]) => boolean): number =>
    solved.filter(holds).length / solved.length;
  const byRow = (field: 'worstRatio' | 'thdVPercent' | 'tddPercent'): Float32Array =>
    Float32Array.from(outcomes, (outcome) => outcome?.[field] ?? NaN);
  const counted = countFailures(solved.map(({ failures }) => failures));
  const named = namedPlaces(
    study,
    option,
    counted.map(({ failure }) => failure),
  );
  return {
    option: option.id,
    week: week.read({ values: weekly, states }).verdict,
    timesMs: series.timesMs,
    worstRatio: byRow('worstRatio'),
    thdVPercent: byRow('thdVPercent'),
    tddPercent: byRow('tddPercent'),
    kvar,
    shares: {
      complies: hasLimits(study) ? shareOf(({ worstRatio }) => worstRatio <= 1) : null,
      leads: shareOf((outcome) => outcome.kvar < -LEADING_NOISE),
      overloads: shareOf(({ failures }) =>
        failures.some(({ group, code }) => group === 'duty' || /ampacity/i.test(code)),
      ),
    },
    failures: named.map(({ name, place }, at) => ({
      name: say('replay.failure', { name, place: describePlace(place) }).text,
      share: counted[at].rows / solved.length,
    })),
    notes,
  };
}
