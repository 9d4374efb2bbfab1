import { say, type Message, type Phrase } from '../../messages/phrase';
import { busFaultCurrentA } from '../../solver/fault-current';
import { LOG_PHASES, type LogPhase, type SeriesKind } from '../../project/measurement-schema';
import type { Project, StandardId } from '../../project/project';
import { STANDARD_IDS } from '../../project/schema';
import type { LimitCurve } from '../../standards/curve';
import { currentLimits, STANDARDS, voltageLimits } from '../../standards/limit-curves';
import type { StatisticalRule } from '../../standards/statistics';
import type { Signal } from '../log/column-meaning';
import {
  aggregate,
  ordersOf,
  periodsOf,
  rootSumSquareByRow,
  worstPercentile,
  type Series,
  type TimeSeries,
} from '../log/series';
import { loggedDemandA } from '../make/demand-current';
import { openLog } from '../make/open-log';
import type { LogCheck, StandardVerdict } from './studied';

export const STANDARD_INTERVAL_S = 600;
const WEEK_OF_VALUES = 1008;
/** A week from which a few flagged values were dropped is still a week. */
const ENOUGH_OF_A_WEEK = 0.95;
/** With no order above this, a sum of the logged orders is well short of the one that is limited. */
const ENOUGH_ORDERS = 25;

const KINDS: Record<Signal, { order: SeriesKind; total: SeriesKind }> = {
  voltage: { order: 'harmonicVoltagePercent', total: 'thdVPercent' },
  current: { order: 'harmonicCurrentA', total: 'distortionCurrentA' },
};

interface Limited {
  name: Phrase;
  percent: number;
  orders: number[];
}

function limitedBy(curve: LimitCurve, quantity: Signal): Limited[] {
  const singles = curve.orders.map(({ order, percent }) => ({
    name: say(`requirements:${quantity}Order`, { order }).text,
    percent,
    orders: [order],
  }));
  return [...curve.totals, ...singles];
}

/** The analyser's own THD stands for the sum of all orders; any other sum is formed row by row. */
function seriesFor(
  log: TimeSeries,
  quantity: Signal,
  orders: number[],
  phase: LogPhase,
): Pick<Series, 'values' | 'dailyP99'> | undefined {
  const inPhase = log.series.filter((series) => series.phase === phase);
  if (orders.length > 1 && orders.every((order, at) => order === at + 2))
    return inPhase.find(({ kind }) => kind === KINDS[quantity].total);
  const parts = inPhase.filter(
    ({ kind, order }) => kind === KINDS[quantity].order && orders.includes(order ?? 0),
  );
  if (parts.length <= 1) return parts[0];
  return { values: rootSumSquareByRow(parts.map(({ values }) => values))! };
}

function checksOf(
  log: TimeSeries,
  standard: StandardId,
  rule: StatisticalRule,
  curve: LimitCurve,
  onePercent: number,
): LogCheck[] {
  const periods = periodsOf(log.timesMs, log.intervalS, rule.periodDays);
  const code =
    rule.intervalSeconds < STANDARD_INTERVAL_S
      ? 'verdict.dailyRule'
      : rule.percentile === 100
        ? 'verdict.largestRule'
        : 'verdict.weeklyRule';
  const wording = say(code, { percentile: rule.percentile });
  return limitedBy(curve, rule.quantity).flatMap(({ name, percent, orders }) => {
    const limit = percent * rule.factor;
    const phases = LOG_PHASES.flatMap((phase) => {
      const series = phase === 'n' ? undefined : seriesFor(log, rule.quantity, orders, phase);
      const found =
        code === 'verdict.dailyRule'
          ? series?.dailyP99
          : series && worstPercentile(series.values, periods, rule.percentile);
      const value = (found ?? NaN) / onePercent;
      return value >= 0 ? [{ standard, name, rule: wording, phase, value, limit, ratio: value / limit }] : [];
    });
    return phases.sort((a, b) => b.ratio - a.ratio).slice(0, 1);
  });
}

/** Where a log is not the week of 10-minute values that the standards judge. */
export function shortOfAWeek(series: TimeSeries): Message[] {
  const values = (series.timesMs.length * series.intervalS) / STANDARD_INTERVAL_S;
  const notes =
    values < ENOUGH_OF_A_WEEK * WEEK_OF_VALUES ? [say('verdict.short', { days: values / 144 })] : [];
  if (series.intervalS !== STANDARD_INTERVAL_S)
    notes.push(say('verdict.otherInterval', { minutes: series.intervalS / 60 }));
  return notes;
}

function shortfalls(series: TimeSeries, quantities: Signal[]): Message[] {
  const notes = shortOfAWeek(series);
  for (const quantity of quantities) {
    const highest = Math.max(1, ...ordersOf(series, KINDS[quantity].order));
    const phases = new Set(
      series.series
        .filter(({ kind, phase }) => kind === KINDS[quantity].total && phase !== 'n')
        .map(({ phase }) => phase),
    );
    if (highest === 1)
      notes.push(say(quantity === 'voltage' ? 'verdict.noVoltageOrders' : 'verdict.noCurrentOrders'));
    else if (highest < ENOUGH_ORDERS) notes.push(say('verdict.fewOrders', { order: highest }));
    else if (phases.size < 3) notes.push(say('verdict.fewPhases'));
  }
  return notes.filter((note, at) => notes.findIndex(({ code }) => code === note.code) === at);
}

/** The log itself against each of the project's standards, or against all where it names none. */
export function judgeLog(project: Project, logId: string): StandardVerdict[] {
  const open = openLog(project, logId);
  const { log, nominalV: voltageV } = open;
  const series = aggregate(open.series, STANDARD_INTERVAL_S);
  const { standards, pcc, demandCurrentA } = project.limits;
  const demandA = (log.branch === pcc && demandCurrentA) || loggedDemandA(open);
  const faultA = Math.min(
    ...project.scenarios.map((scenario) => busFaultCurrentA(project, scenario, log.bus) || Infinity),
  );

  return [...new Set(standards.length > 0 ? standards : STANDARD_IDS)].map((standard) => {
    const rules = STANDARDS[standard].statistics;
    const curves = {
      voltage: voltageLimits(standard, voltageV),
      current:
        demandA > 0
          ? currentLimits(standard, voltageV, faultA / demandA, project.limits.emissionShare)
          : null,
    };
    const checks = rules
      .flatMap((rule) => {
        const curve = curves[rule.quantity];
        return curve
          ? checksOf(series, standard, rule, curve, rule.quantity === 'current' ? demandA / 100 : 1)
          : [];
      })
      .sort((a, b) => b.ratio - a.ratio);
    const notes = shortfalls(series, [...new Set(rules.map(({ quantity }) => quantity))]);
    const indicative = notes.length > 0;
    if (curves.current) notes.push(say('verdict.demand', { amps: demandA, ratio: faultA / demandA }));
    if (
      rules.some(({ intervalSeconds }) => intervalSeconds < STANDARD_INTERVAL_S) &&
      series.series.every(({ dailyP99 }) => dailyP99 === undefined)
    )
      notes.push(say('verdict.noFastValues'));
    if (rules.some(({ unconfirmed }) => unconfirmed)) notes.push(say('verdict.unconfirmed'));
    const compliant = checks.length > 0 ? checks[0].ratio <= 1 : null;
    return { standard, compliant, indicative, checks, notes };
  });
}
