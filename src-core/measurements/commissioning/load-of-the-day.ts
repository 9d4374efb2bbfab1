import { branchPower } from '../../equipment/power-factor';
import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { abs } from '../../numerics/complex';
import { clamp, nearest } from '../../numerics/lists';
import type { OperatingState } from '../../operation/state';
import type { KeptLog, SeriesKind } from '../../project/measurement-schema';
import { nameOf } from '../../project/names';
import type { Option, Project, Scenario } from '../../project/project';
import { createSite, type Site } from '../../solver/site';
import type { Deviation } from '../../solver/solution';
import { solveState } from '../../solver/solve';
import { statesOf } from '../../solver/states';
import { ordersOf, sumOfPhases, worstPhaseOf } from '../log/series';
import { percentileOf } from '../log/statistics';
import { meteredFundamental } from '../make/logged-fundamental';
import { usualScenario } from '../make/metered-site';
import type { OpenLog } from '../make/open-log';

/** The lightest, the middle and the heaviest tenth of the rows. */
const TENTHS = [0, 0.45, 0.9];

/** What a meter reads at one load. Harmonics are of the largest phase, by order. */
export interface Metered {
  kw: number;
  kvar: number;
  voltagePercent: Map<number, number>;
  currentA: Map<number, number>;
}

/** One load of the log, and the design with its loads scaled to it. */
export interface LoadOfTheDay {
  measured: Metered & { thdVPercent: number; harmonicA: number };
  site: Site;
  state: OperatingState;
}

export function predict(
  { site, state }: Pick<LoadOfTheDay, 'site' | 'state'>,
  option: Option,
  { bus, branch }: KeptLog,
  deviation?: Deviation,
): Metered {
  const solution = solveState(site, option, state, { deviation });
  const { orders, buses, branches } = solution;
  const [voltage, current] = [buses.get(bus)!, branches.get(branch!)?.current];

  const byOrder = (read: (at: number, phase: number) => number): Map<number, number> =>
    new Map(
      orders
        .slice(1)
        .map((order, at) => [order, Math.max(...[0, 1, 2].map((phase) => read(at + 1, phase) || 0))]),
    );
  return {
    ...branchPower(solution, branch!),
    voltagePercent: byOrder((at, phase) => (100 * abs(voltage[at][phase])) / abs(voltage[0][phase])),
    currentA: byOrder((at, phase) => (current ? abs(current[at][phase]) : 0)),
  };
}

function designAt(
  project: Project,
  option: Option,
  scenario: Scenario,
  scale: number,
): Omit<LoadOfTheDay, 'measured'> {
  const loadScales = Object.fromEntries(
    Object.entries(scenario.loadScales).map(([id, own]) => [id, scale * own]),
  );
  const site = createSite({
    ...project,
    scenarios: [{ ...scenario, loadScale: scale * scenario.loadScale, loadScales }],
  });
  return { site, state: statesOf(site, option).scenarios[0] };
}

function measuredLoads(open: OpenLog): LoadOfTheDay['measured'][] {
  const { project, log, series, voltagePu } = open;
  const metered = meteredFundamental(open);
  const [kw, kvar] = (['kw', 'kvar'] as const).map((part) =>
    metered ? sumOfPhases(metered[part]).map((value, row) => value * voltagePu[row]) : new Float32Array(),
  );
  const ranked = [...kw.keys()].filter((row) => Number.isFinite(kw[row])).sort((a, b) => kw[a] - kw[b]);
  if (ranked.length === 0) throw new InputError(say('accept.noLoad', { log: nameOf(log) }));
  const hasKvar = series.series.some(({ kind }) => kind === 'kvar');
  return TENTHS.map((from) => {
    const first = Math.floor(from * ranked.length);
    const rows = ranked.slice(first, Math.max(first + 1, Math.ceil((from + 0.1) * ranked.length)));
    const among = (values?: Float32Array): number => percentileOf(rows, (row) => values?.[row] ?? NaN, 50);
    const worst = (kind: SeriesKind, order?: number): number => among(worstPhaseOf(series, kind, order));
    const byOrder = (kind: SeriesKind): Map<number, number> =>
      new Map(
        ordersOf(series, kind)
          .filter((order) => order > 1 && order <= project.maxOrder)
          .map((order): [number, number] => [order, worst(kind, order)])
          .filter(([, value]) => value >= 0),
      );
    return {
      kw: among(kw),
      kvar: hasKvar ? among(kvar) : NaN,
      thdVPercent: worst('thdVPercent'),
      harmonicA: worst('distortionCurrentA'),
      voltagePercent: byOrder('harmonicVoltagePercent'),
      currentA: byOrder('harmonicCurrentA'),
    };
  });
}

/**
 * The log's light, middle and heavy load, each with the scenario nearest to it, scaled until it draws the same kW.
 * `designKw` is the most that any scenario draws there.
 */
export function loadsOfTheDay(open: OpenLog, option: Option): { loads: LoadOfTheDay[]; designKw: number } {
  const { project, log } = open;
  const usual = usualScenario(project);
  const switching = ({ id, supply }: Scenario): string =>
    JSON.stringify([
      supply?.bus,
      [...project.transformers, ...project.cables].map(({ offIn }) => offIn.includes(id)),
    ]);
  const kwIn = (scenario: Scenario, scale: number): number =>
    predict(designAt(project, option, scenario, scale), option, log).kw;
  const scenarios = project.scenarios
    .filter((scenario) => switching(scenario) === switching(usual))
    .map((scenario) => ({ scenario, kw: kwIn(scenario, 1) }))
    .filter(({ kw }) => Math.abs(kw) > 1e-3);
  if (scenarios.length === 0) throw new InputError(say('accept.nothingFed', { log: nameOf(log) }));
  const loads = measuredLoads(open).map((measured) => {
    const { scenario, kw } = nearest(scenarios, measured.kw, (each) => each.kw);
    let scale = Math.max(1e-3, measured.kw / kw);
    // Losses and the voltage keep the power from following the scale exactly.
    scale *= clamp(measured.kw / kwIn(scenario, scale) || 1, 0.5, 2);
    return { measured, ...designAt(project, option, scenario, scale) };
  });
  return { loads, designKw: Math.max(...scenarios.map(({ kw }) => kw)) };
}
