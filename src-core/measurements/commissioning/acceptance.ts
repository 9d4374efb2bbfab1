import { isPassive } from '../../devices/filter';
import { amperes } from '../../devices/quantities';
import { ordinal } from '../../diagnosis/naming';
import { InputError } from '../../messages/input-error';
import { asPhrase, say, type Message } from '../../messages/phrase';
import { filterName } from '../../diagnosis/filter-names';
import { joined } from '../../evaluation/wording';
import { shareOn } from '../../operation/state';
import type { KeptLog } from '../../project/measurement-schema';
import { nameOf } from '../../project/names';
import { busVoltageV, installedFilters, type Option, type Project } from '../../project/project';
import { limitPoints } from '../../requirements/limit-points';
import type { Measure } from '../../solver/measure';
import { createSite } from '../../solver/site';
import { rootSumSquare } from '../../solver/spectrum';
import { ordersFrom } from '../../standards/curve';
import { STANDARDS } from '../../standards/limit-curves';
import { worstValues } from '../../worst-case/worst-case';
import { unpackLog } from '../log/packing';
import { highestP95, type TimeSeries } from '../log/series';
import { findLog } from '../make/metered-site';
import { logsOf } from '../make/nested-logs';
import { openLog, type OpenLog } from '../make/open-log';
import { judgeLog } from '../study/verdict';
import type { Acceptance, BranchFound, ComparedFigure } from './accepted';
import { branchAsFound } from './branch-found';
import { likelyCause } from './likely-cause';
import { loadsOfTheDay, predict, type LoadOfTheDay } from './load-of-the-day';

/** What a meter and the loads' own variety may add to the worst case: a share of it, and percent of the fundamental. */
const ALLOWANCE = 1.1;
const ALLOWANCE_PERCENT = 0.2;
const ORDERS_SHOWN = 6;
const MORE_LOAD = 1.05;
/** Under this share of the design's load, a log says little of it. */
const LITTLE_LOAD = 0.5;

function comparedFigures(load: LoadOfTheDay, option: Option, log: KeptLog): ComparedFigure[] {
  const { measured, site } = load;
  const predicted = predict(load, option, log);
  const all = ordersFrom(2, site.project.maxOrder);
  const sides = [
    {
      unit: '%' as const,
      key: 'voltagePercent' as const,
      whole: { name: say('check.thdV'), measured: measured.thdVPercent },
      orderName: (order: number) => say('check.orderV', { harmonic: ordinal(order) }),
      measure: (orders: number[]): Measure => ({
        kind: 'voltageDistortion',
        at: { bus: log.bus },
        orders,
        residue: true,
      }),
    },
    {
      unit: 'A' as const,
      key: 'currentA' as const,
      whole: { name: say('check.harmonicCurrent'), measured: measured.harmonicA },
      orderName: (order: number) => say('accept.orderI', { harmonic: ordinal(order) }),
      measure: (orders: number[]): Measure => ({ kind: 'branchCurrent', branch: log.branch!, orders }),
    },
  ];
  const asked = sides
    .flatMap(({ unit, key, whole, orderName, measure }) => [
      { ...whole, unit, predicted: rootSumSquare([...predicted[key].values()]), measure: measure(all) },
      ...[...measured[key]]
        .map(([order, value]) => ({
          name: orderName(order),
          unit,
          order,
          measured: value,
          predicted: predicted[key].get(order) ?? 0,
          measure: measure([order]),
        }))
        .sort((a, b) => Math.max(b.measured, b.predicted) - Math.max(a.measured, a.predicted))
        .slice(0, ORDERS_SHOWN)
        .sort((a, b) => a.order - b.order),
    ])
    .filter((figure) => Number.isFinite(figure.measured));
  const measures = asked.map(({ measure }) => measure);
  const most = measures.length > 0 ? worstValues(site, option, measures) : [];
  const fundamentalA = amperes(Math.hypot(predicted.kw, predicted.kvar), busVoltageV(site.project, log.bus));
  const powers = [
    { name: say('check.power'), unit: 'kW' as const, measured: measured.kw, predicted: predicted.kw },
    { name: say('accept.kvar'), unit: 'kvar' as const, measured: measured.kvar, predicted: predicted.kvar },
  ];
  return [
    ...powers
      .filter((power) => Number.isFinite(power.measured))
      .map((power) => ({ ...power, atMost: null, exceeds: false })),
    ...asked.map((figure, at) => {
      const { name, unit, measured, predicted } = figure;
      const slack = unit === '%' ? ALLOWANCE_PERCENT : (5 * ALLOWANCE_PERCENT * fundamentalA) / 100;
      const order = 'order' in figure && { order: figure.order };
      const exceeds = measured > ALLOWANCE * most[at] + slack;
      return { name, unit, ...order, measured, predicted, atMost: most[at], exceeds };
    }),
  ];
}

/** A branch's log with no voltages takes those of the main log, row by row, where both are of one bus. */
function withVoltages(own: TimeSeries, main: TimeSeries): TimeSeries {
  const rowAt = new Map(Array.from(main.timesMs, (ms, row) => [Math.round(ms / 1000 / main.intervalS), row]));
  const rows = Array.from(own.timesMs, (ms) => rowAt.get(Math.round(ms / 1000 / main.intervalS)) ?? -1);
  const lent = main.series
    .filter(({ kind }) => ['fundamentalV', 'harmonicVoltagePercent'].includes(kind))
    .filter(({ kind }) => own.series.every((series) => series.kind !== kind))
    .map((series) => ({ ...series, values: Float32Array.from(rows, (row) => series.values[row] ?? NaN) }));
  return { ...own, series: [...own.series, ...lent] };
}

function branchesFound({ project, log, series }: OpenLog, option: Option): BranchFound[] {
  return installedFilters(project, option)
    .filter(isPassive)
    .flatMap((filter) => {
      const own = logsOf(project).findLast(
        ({ after, filter: id }) => after === option.id && id === filter.id,
      );
      if (!own) return [];
      const logged = unpackLog(own);
      const withBus = filter.bus === log.bus ? withVoltages(logged, series) : logged;
      return branchAsFound(project, option, filter, withBus);
    });
}

/** Where the project's own limits on distortion are passed by the log's 95th percentile. */
function ownLimitMisses({ project: { limits }, log, series }: OpenLog): Message[] {
  if (log.branch !== limits.pcc) return [];
  const tdd = (100 * highestP95(series, 'distortionCurrentA')) / (limits.demandCurrentA ?? NaN);
  return [
    { name: say('check.thdV'), value: highestP95(series, 'thdVPercent'), limit: limits.maxThdVPercent },
    { name: 'TDD', value: tdd, limit: limits.maxTddPercent },
  ].flatMap(({ name, value, limit = Infinity }) =>
    value > limit ? [say('accept.ownLimit', { name, value, limit })] : [],
  );
}

/** For a miss that no fault of a branch explains. */
function otherCause(figures: ComparedFigure[]): Message[] {
  const [worst] = figures
    .filter(({ exceeds }) => exceeds)
    .sort((a, b) => Number(a.unit === '%') - Number(b.unit === '%'));
  if (!worst) return [];
  const hasCurrents = figures.some(({ unit }) => unit === 'A');
  const code = worst.unit === 'A' ? 'cause.moreHarmonics' : hasCurrents ? 'cause.supply' : 'cause.untold';
  return [say(code, { name: worst.name })];
}

/** The logs that were taken once this option was built, other than those of single branches. */
export const logsAfter = (project: Project, optionId?: string): KeptLog[] =>
  logsOf(project).filter(
    ({ after, filter }) => after !== undefined && filter === undefined && (optionId ?? after) === after,
  );

/** A log taken once an option was built, against that design at the load of the day. */
export function acceptance(whole: Project, logId: string): Acceptance {
  const asked = findLog(whole, logId);
  const option = whole.options.find(({ id }) => id === asked.after);
  if (!option)
    throw new InputError(say('accept.noOption', { log: nameOf(asked), option: asked.after ?? '' }));
  const log = asked.filter === undefined ? asked : logsAfter(whole, option.id).at(-1);
  if (log?.branch === undefined) throw new InputError(say('accept.noMainLog', { option: nameOf(option) }));
  // The limits are those that the design was held to, whatever the load of the day.
  const [{ demandCurrentA }] = limitPoints(createSite(whole));
  const project = { ...whole, limits: { ...whole.limits, demandCurrentA: demandCurrentA || undefined } };
  const open = openLog(project, log.id);
  const { loads, designKw } = loadsOfTheDay(open, option);
  const heavy = loads[loads.length - 1];
  const figures = comparedFigures(heavy, option, log);
  const standards = project.limits.standards.length > 0 ? judgeLog(project, log.id) : [];
  const branches = branchesFound(open, option);

  const passives = installedFilters(project, option).filter(isPassive);
  const unlogged = passives.filter(({ id }) => branches.every(({ filter }) => filter !== id));
  const drifts = branches.map(({ filter, capacitancePercent, inductancePercent }) => [
    filter,
    { capacitance: 1 + (capacitancePercent ?? -99) / 100, inductance: 1 + (inductancePercent ?? 0) / 100 },
  ]);
  const faults = branches.filter(({ sound }) => !sound).map(({ finding }) => finding);
  const stepsOut = branches.flatMap(({ filter: id, sound, shareIn, kvar }) => {
    const bank = passives.find((filter) => filter.id === id)!;
    const share = shareOn(heavy.state, bank);
    if (!sound || !(shareIn < share - 1e-3)) return [];
    return say('cause.stepsShort', {
      name: filterName(project, option, id),
      kvar,
      expected: share * bank.kvar,
    });
  });
  const inferred =
    unlogged.length > 0 ? likelyCause(loads, option, log, unlogged, Object.fromEntries(drifts)) : undefined;
  const causes = [...stepsOut, ...(inferred ? [inferred] : [])];
  const broken = [
    ...standards
      .filter(({ compliant }) => compliant === false)
      .map(({ standard, checks: [{ name, value, limit }] }) =>
        say('accept.standard', { standard: STANDARDS[standard].name, name, value, limit }),
      ),
    ...ownLimitMisses(open),
  ];
  const load = { kw: heavy.measured.kw, designKw };
  const doubts = [
    ...causes,
    ...(faults.length + causes.length === 0 ? otherCause(figures) : []),
    ...(load.kw > MORE_LOAD * designKw ? [say('cause.moreLoad', load)] : []),
  ];
  const verdict =
    broken.length + faults.length > 0 ? 'rejected' : doubts.length > 0 ? 'doubtful' : 'accepted';
  const judged = standards.filter(({ compliant }) => compliant !== null);
  const unloggedNames = unlogged.map(({ id }) => asPhrase(filterName(project, option, id)));
  return {
    option: option.id,
    log: log.id,
    verdict,
    summary: say(`accept.${verdict}`),
    figures,
    standards,
    branches,
    findings: [
      ...faults,
      ...broken,
      ...doubts,
      ...(broken.length > 0 && faults.length + doubts.length === 0 ? [say('cause.asDesigned')] : []),
    ],
    notes: [
      ...(judged.length === 0
        ? [say('accept.noStandard')]
        : judged.some(({ indicative }) => indicative)
          ? [say('accept.indicative')]
          : []),
      ...(load.kw < LITTLE_LOAD * designKw ? [say('accept.littleLoad', load)] : []),
      ...(unlogged.length > 0 ? [say('accept.unlogged', { names: joined(unloggedNames, '”, “') })] : []),
    ],
  };
}
