import { ordinal } from '../../diagnosis/naming';
import { branchPower } from '../../equipment/power-factor';
import { nameIn } from '../../project/names';
import { InputError } from '../../messages/input-error';
import { say, type Message } from '../../messages/phrase';
import { abs } from '../../numerics/complex';
import { busVoltageV, EXISTING, type Project } from '../../project/project';
import type { Measure } from '../../solver/measure';
import { createSite } from '../../solver/site';
import { solveScenario } from '../../solver/solve';
import { ordersFrom } from '../../standards/curve';
import { worstValues } from '../../worst-case/worst-case';
import { phasorAt, type PhaseSet } from '../angles/phasors';
import { highestP95, ordersOf, phasePowersOf, sumOfPhases, worstPhaseOf } from '../log/series';
import { percentile } from '../log/statistics';
import { bankRowsOf, hasUnloggedSteps, totalName } from '../make/bank-steps';
import { asMeasured } from '../make/held-loads';
import { scenarioOfLevel } from '../make/log-scenarios';
import { findLog } from '../make/metered-site';
import { openLog, type OpenLog } from '../make/open-log';
import { isNearNominal } from '../nominal-voltage';
import { loggedRows, withBanksAt } from './logged-rows';
import type { ModelCheck, ModelledFigure } from './studied';

/** Beyond these shares of the measured figure, a gap needs a reason. */
const POWER_GAP = 0.05;
const DISTORTION_GAP = 0.15;
/** In percent of the fundamental: a meter of class I reads no closer. */
const LEAST_GAP_PERCENT = 0.2;
const ORDERS_SHOWN = 5;
const MOST_TOTALS = 16;

type Asked = Pick<ModelledFigure, 'name' | 'unit' | 'measured' | 'kind'> & {
  measure: Measure;
  order?: number;
};

/** With exact parts, and harmonics of unknown angle adding in magnitude, as the background was found. */
const withExactParts = (project: Project): Project => ({
  ...project,
  tolerances: {
    ...project.tolerances,
    capacitancePercent: [0, 0],
    inductancePercent: [0, 0],
    shortCircuitPercent: [0, 0],
    transformerPercent: [0, 0],
    frequencyPercent: [0, 0],
    residuePercent: 0,
  },
});

function figureOf(asked: Omit<Asked, 'measure'>, modelled: number): ModelledFigure {
  const { name, unit, kind, measured, order } = asked;
  const allowed = Math.max(
    Math.abs(measured) * (kind === 'power' ? POWER_GAP : DISTORTION_GAP),
    unit === '%' ? LEAST_GAP_PERCENT : 0.5,
  );
  const agrees = Math.abs(modelled - measured) <= allowed;
  return { name, unit, kind, ...(order && { order }), measured, modelled, agrees };
}

function answered(project: Project, asked: Asked[]): ModelledFigure[] {
  const known = asked.filter(({ measured }) => Number.isFinite(measured));
  if (known.length === 0) return [];
  const measures = known.map(({ measure }) => measure);
  const values = worstValues(createSite(withExactParts(project)), EXISTING, measures);
  return known.map((each, at) => figureOf(each, values[at]));
}

function voltageQuestions(project: Project, bus: string, thd: number, orders: [number, number][]): Asked[] {
  const largest = orders
    .filter(([order, percent]) => order > 1 && order <= project.maxOrder && percent >= LEAST_GAP_PERCENT)
    .sort((a, b) => b[1] - a[1])
    .slice(0, ORDERS_SHOWN)
    .sort((a, b) => a[0] - b[0]);
  const asked = (name: Message, measured: number, summed: number[]): Asked => ({
    name,
    kind: 'voltage',
    unit: '%',
    measured,
    measure: { kind: 'voltageDistortion', at: { bus }, orders: summed, residue: false },
  });
  return [
    asked(say('check.thdV'), thd, ordersFrom(2, project.maxOrder)),
    ...largest.map(([order, measured]) => ({
      ...asked(say('check.orderV', { harmonic: ordinal(order) }), measured, [order]),
      order,
    })),
  ];
}

function gapsOf(figures: ModelledFigure[], voltageCause: (figure: ModelledFigure) => Message): Message[] {
  const open = figures.filter(({ agrees }) => !agrees);
  if (open.length === 0) return figures.length > 0 ? [say('gap.none')] : [];
  const widest = (kind: ModelledFigure['kind']): ModelledFigure[] => {
    const own = open.filter((figure) => figure.kind === kind);
    const orders = own.filter(({ order }) => order);
    const gap = ({ measured, modelled }: ModelledFigure): number => Math.abs(measured - modelled);
    return (orders.length > 0 ? orders : own).sort((a, b) => gap(b) - gap(a)).slice(0, 1);
  };
  const params = ({ name, measured, modelled }: ModelledFigure) => ({ name, measured, modelled });
  return [
    ...widest('power').map((figure) => say('gap.power', params(figure))),
    ...widest('current').map((figure) => say('gap.current', params(figure))),
    ...widest('voltage').map(voltageCause),
    ...widest('step').map((figure) =>
      figure.modelled > figure.measured ? voltageCause(figure) : say('gap.step', params(figure)),
    ),
  ];
}

/** The background was fitted to this log; a bank that it does not show may have switched. */
interface Known {
  fitted?: boolean;
  otherSteps?: boolean;
}

function voltageCause({ name, order, measured, modelled }: ModelledFigure, known: Known): Message {
  const params = { name, measured, modelled };
  if (modelled > measured) return say('gap.voltageLower', params);
  if (order !== undefined && order % 3 === 0) return say('gap.triplens', params);
  if (known.otherSteps) return say('gap.otherSteps', params);
  return say(order === undefined && known.fitted ? 'gap.ordersMissing' : 'gap.voltageHigher', params);
}

/** With each total of the bank, the row of middling distortion. */
function stepFigures({ project, log, series }: OpenLog): ModelledFigure[] {
  const thd = worstPhaseOf(series, 'thdVPercent');
  if (!thd) return [];
  const { load, projectIn } = loggedRows(project, log.id);
  const commonest = [...load.banks.totals]
    .sort((a, b) => b.rows.length - a.rows.length)
    .slice(0, MOST_TOTALS);
  return load.banks.totals
    .filter((total) => commonest.includes(total))
    .flatMap((total) => {
      const ranked = total.rows.filter((row) => thd[row] >= 0).sort((a, b) => thd[a] - thd[b]);
      const row = ranked.at(ranked.length / 2);
      const inRow = row === undefined ? undefined : projectIn(row);
      if (row === undefined || !inRow) return [];
      const [asked] = voltageQuestions(project, log.bus, thd[row], []);
      return answered(inRow, [
        { ...asked, kind: 'step', name: say('check.thdVWith', { total: totalName(total) }) },
      ]);
    });
}

function logFigures(open: OpenLog): ModelledFigure[] {
  const { project, log, series } = open;
  const { share, totals } = bankRowsOf(open, []);
  const scenario = scenarioOfLevel(project, 'p95');
  const atLevel = withBanksAt(
    { ...project, scenarios: [scenario], loads: project.loads.map(asMeasured) },
    log,
    percentile(share, 95),
  );

  const { branch } = log;
  const kw = phasePowersOf(series, 'kw');
  const figures: ModelledFigure[] = [];
  if (branch !== undefined && kw) {
    const solution = solveScenario(createSite(atLevel), EXISTING, scenario.id);
    const asked = {
      name: say('check.power'),
      kind: 'power',
      unit: 'kW',
      measured: percentile(sumOfPhases(kw), 95),
    } as const;
    if (solution.branches.has(branch)) figures.push(figureOf(asked, branchPower(solution, branch).kw));
  }
  // The 95th percentile of a stepped bank's distortion belongs to no one load level.
  if (totals.length > 1 && log.loads.length > 0) return [...figures, ...stepFigures(open)];
  const currents = (branch === undefined ? [] : [branch]).map((id): Asked => ({
    name: say('check.harmonicCurrent'),
    kind: 'current',
    unit: 'A',
    measured: highestP95(series, 'distortionCurrentA'),
    measure: { kind: 'branchCurrent', branch: id, orders: ordersFrom(2, project.maxOrder) },
  }));
  const orders = ordersOf(series, 'harmonicVoltagePercent').map((order): [number, number] => [
    order,
    highestP95(series, 'harmonicVoltagePercent', order),
  ]);
  return [
    ...figures,
    ...answered(atLevel, [
      ...currents,
      ...voltageQuestions(project, log.bus, highestP95(series, 'thdVPercent'), orders),
    ]),
  ];
}

function checked(
  project: Project,
  bus: string,
  method: Message,
  known: Known,
  find: () => ModelledFigure[],
): ModelCheck {
  const place = nameIn(project.buses, bus);
  try {
    const figures = find();
    return { place, figures, gaps: gapsOf(figures, (figure) => voltageCause(figure, known)), method };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { place, figures: [], gaps: [say('gap.unsolved', { reason: error.problems[0].message })], method };
  }
}

/** What the project now gives where the log was taken, against the log, with a reason for each gap. */
export function checkAgainstLog(project: Project, logId: string): ModelCheck {
  const log = findLog(project, logId);
  const known = { fitted: log.setsBackground, otherSteps: hasUnloggedSteps(project, log) };
  return checked(project, log.bus, say('check.logMethod'), known, () => logFigures(openLog(project, logId)));
}

/** The same for the voltages of a waveform. It has no figures where they are not those of the bus. */
export function checkAgainstWaveform(project: Project, bus: string, voltages: PhaseSet): ModelCheck {
  const phaseV = busVoltageV(project, bus) / Math.sqrt(3);
  const phases = voltages.filter((phase) => isNearNominal(abs(phasorAt(phase, 1)), phaseV));
  const percent = (phase: PhaseSet[number], order: number): number =>
    (100 * abs(phasorAt(phase, order))) / abs(phasorAt(phase, 1));
  const all = ordersFrom(2, project.maxOrder);
  const thd = Math.max(...phases.map((phase) => Math.hypot(...all.map((order) => percent(phase, order)))));
  const orders = all.map((order): [number, number] => [
    order,
    Math.max(...phases.map((phase) => percent(phase, order))),
  ]);
  return checked(project, bus, say('check.waveformMethod'), {}, () =>
    answered(
      { ...project, scenarios: [scenarioOfLevel(project, 'p95')] },
      voltageQuestions(project, bus, thd, orders),
    ),
  );
}
