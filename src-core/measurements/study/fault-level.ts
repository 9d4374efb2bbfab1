import { isPassive } from '../../devices/filter';
import { bisect } from '../../numerics/bisect';
import { abs, add, inverse, scale, sub } from '../../numerics/complex';
import { mean, sumOf } from '../../numerics/lists';
import { busVoltageV, type Project } from '../../project/project';
import { busFaultCurrentA } from '../../solver/fault-current';
import { ordersOf, phasesOf, sumOfPhases } from '../log/series';
import { percentileOf, tidy } from '../log/statistics';
import { withStepsIn, type BankTotal } from '../make/bank-steps';
import { loggedLoad } from '../make/logged-load';
import { banksOnDuring, meteredResponse, sequenceOf, usualScenario } from '../make/metered-site';
import type { OpenLog } from '../make/open-log';
import { linearAt } from '../make/source-currents';
import type { FaultLevel } from './studied';

/** The usual tolerances on a short-circuit level and a transformer explain this much. */
const AGREEMENT = 1.25;
/** The level is sought within this factor of the model's, in steps of half a percent. */
const REACH = 4;
const TRIALS = 555;
/** The share of the steps' effect that a level must explain, and how much worse every other must be. */
const LEAST_EXPLAINED = 0.85;
const LEAST_LEAD = 2;
const LEAST_ROWS = 3;

export const differs = (ratio: number): boolean => ratio > AGREEMENT || ratio < 1 / AGREEMENT;

export const busMva = (project: Project, bus: string): number =>
  (Math.sqrt(3) * busVoltageV(project, bus) * busFaultCurrentA(project, usualScenario(project), bus)) / 1e6;

/** The supply's level that gives the bus this one. Null where the branches between them allow no such level. */
function supplyMvaFor(project: Project, bus: string, mva: number): number | null {
  if (usualScenario(project).supply?.shortCircuitMva !== undefined) return null;
  const gives = (shortCircuitMva: number): number =>
    busMva({ ...project, supply: { ...project.supply, shortCircuitMva } }, bus);
  // Past fifty times the bus's level, the supply is too small a part for the log to tell.
  const range: [number, number] = [mva / 2, 50 * mva];
  if (gives(range[1]) < mva) return null;
  const [, high] = bisect(
    range,
    20,
    (trial) => gives(trial) >= mva,
    (a, b) => Math.sqrt(a * b),
  );
  return tidy(high, 3);
}

export const faultLevel = (project: Project, bus: string, implied: number | null): FaultLevel => ({
  modelled: busMva(project, bus),
  implied,
  supply: implied === null ? null : supplyMvaFor(project, bus, implied),
});

/**
 * The level at the log's bus that best explains how each step changes the distortion. The loads are taken to draw
 * harmonics in proportion to their power, so that V/P follows |Z|, and I/P the share of it that the supply takes.
 */
export function mvaFromSteps(open: OpenLog): number | null {
  const { project, log, series } = open;
  const load = loggedLoad(open, 3, []);
  const banks = banksOnDuring(project, log).filter(isPassive);
  const totals = load?.banks.totals.filter(({ rows }) => rows.length >= LEAST_ROWS) ?? [];
  if (!load || totals.length < 3 || banks.length === 0) return null;
  const kw = sumOfPhases(load.kw);
  const medianIn = ({ rows }: BankTotal, value: (row: number) => number): number =>
    percentileOf(rows, value, 50);
  const bare = meteredResponse(project, log);
  const responses = totals.map((total) => {
    const share = medianIn(total, (row) => kw[row]) / load.fullKw;

    return meteredResponse(project, log, linearAt(load, share), withStepsIn(banks, total.share));
  });
  const kind =
    ordersOf(series, 'harmonicCurrentA').length > 1 ? 'harmonicCurrentA' : 'harmonicVoltagePercent';
  const curves = ordersOf(series, kind)
    .filter((order) => order % 6 === 1 || order % 6 === 5)
    .filter((order) => order > 1 && order <= project.maxOrder)
    .map((order) => {
      const values = sumOfPhases(phasesOf(series, kind, order)!);
      const siemens = (response: typeof bare) =>
        inverse(response.inject(order, sequenceOf(order, false), log.bus).busVoltage(log.bus));
      const supply = siemens(bare);
      return {
        supply,
        rest: responses.map((response) => sub(siemens(response), supply)),
        seen: totals.map((total) => Math.log(medianIn(total, (row) => values[row] / kw[row]))),
        weight: Math.max(...totals.map((total) => medianIn(total, (row) => values[row]))),
      };
    })
    .filter(({ seen }) => seen.every(Number.isFinite));
  const spread = (values: number[]): number => {
    const middle = mean(values);
    return sumOf(values, (value) => (value - middle) ** 2);
  };
  const misfit = (factor: number): number =>
    sumOf(
      curves,
      ({ supply, rest, seen, weight }) =>
        weight * spread(seen.map((value, at) => value + Math.log(abs(add(scale(supply, factor), rest[at]))))),
    );
  const trials = Array.from({ length: TRIALS }, (_, at) => REACH ** ((2 * at) / (TRIALS - 1) - 1))
    .map((factor) => ({ factor, misfit: misfit(factor) }))
    .sort((a, b) => a.misfit - b.misfit);
  const [best] = trials;
  const rival = trials.find(({ factor }) => differs(factor / best.factor))!;
  const unexplained = sumOf(curves, ({ seen, weight }) => weight * spread(seen));
  return best.misfit < (1 - LEAST_EXPLAINED) * unexplained && rival.misfit > LEAST_LEAD * best.misfit
    ? best.factor * busMva(project, log.bus)
    : null;
}
