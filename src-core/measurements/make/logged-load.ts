import { InputError } from '../../messages/input-error';
import { say, type Message } from '../../messages/phrase';
import { clamp } from '../../numerics/lists';
import { triple, type Triple } from '../../numerics/sequence';
import { isOnFormerDefaults } from '../../project/former-defaults';
import { LIBRARY_SPECTRA } from '../../project/library';
import type { KeptLog } from '../../project/measurement-schema';
import { quotedNames } from '../../project/names';
import { busVoltageV, type LinearLoad, type Project } from '../../project/project';
import { ordersOf, phasesOf, sumOfPhases, type TimeSeries } from '../log/series';
import { median, percentile } from '../log/statistics';
import { bankRowsOf, ratedKvar, type BankRows } from './bank-steps';
import {
  amperesOf,
  meteredFundamental,
  meteredShare,
  withoutBanks,
  type Fundamental,
} from './logged-fundamental';
import { banksOnDuring } from './metered-site';
import type { OpenLog } from './open-log';
import { sourceCurrents } from './source-currents';

export type Harmonics = Map<number, Triple<Float32Array>>;

/** What the loads themselves drew in each row, whatever the banks made of it. */
export interface LoggedLoad extends Fundamental {
  bus: string;
  voltageV: number;
  wires: 3 | 4;
  harmonicModel: LinearLoad['harmonicModel'];
  voltagePu: Float32Array;
  banks: BankRows;
  /** In amperes, by order from 2. */
  harmonics: Harmonics;
  /** At the 95th percentile of active power; it follows that power. None where no share is linear. */
  linear?: LinearLoad;
  /** The active power, all phases, at which `linear` is at full scale. */
  fullKw: number;
}

/** Through the clamps. With a THD but no orders, a drive's spectrum is scaled to it. */
export function meteredHarmonics(
  series: TimeSeries,
  maxOrder: number,
  notes: Message[],
  fundamental?: Triple<Float32Array>,
): Harmonics {
  const harmonics: Harmonics = new Map();
  const times = (
    parts: Triple<Float32Array>,
    factor: (phase: number, row: number) => number,
  ): Triple<Float32Array> => triple((phase) => parts[phase].map((value, row) => value * factor(phase, row)));
  const inAmperes = (percent?: Triple<Float32Array>): Triple<Float32Array> | undefined =>
    percent && fundamental && times(percent, (phase, row) => fundamental[phase][row] / 100);
  for (let order = 2; order <= maxOrder; order++) {
    const amps =
      phasesOf(series, 'harmonicCurrentA', order) ??
      inAmperes(phasesOf(series, 'harmonicCurrentPercent', order));
    if (amps) harmonics.set(order, amps);
  }
  const total =
    fundamental && (phasesOf(series, 'distortionCurrentA') ?? inAmperes(phasesOf(series, 'thdIPercent')));
  if (harmonics.size > 0 || !total) return harmonics;
  const [{ name, spectrum }] = LIBRARY_SPECTRA;
  const shape = spectrum.filter(({ order }) => order > 1 && order <= maxOrder);
  const thdPercent = Math.hypot(...shape.map(({ percent }) => percent));
  for (const { order, percent } of shape)
    harmonics.set(
      order,
      times(total, () => percent / thdPercent),
    );
  notes.push(say('make.shapeAssumed', { spectrum: name }));
  return harmonics;
}

/** That of the linear part as it was made or edited; else the project's own kind of damping. */
function dampingOf(project: Project, log: KeptLog): LinearLoad['harmonicModel'] {
  const made = project.loads.find(({ id, kind }) => kind === 'linear' && log.loads.includes(id));
  if (made?.kind === 'linear' && made.harmonicModel !== 'machine') return made.harmonicModel;
  return isOnFormerDefaults(project) ? 'series' : 'mixed';
}

function linearPart(
  harmonicModel: LinearLoad['harmonicModel'],
  log: KeptLog,
  bus: string,
  load: Fundamental,
  voltagePu: Float32Array,
): Pick<LoggedLoad, 'linear' | 'fullKw'> {
  const [kw, kvar] = [sumOfPhases(load.kw), sumOfPhases(load.kvar)];
  const fullKw = percentile(kw, 95);
  const linearKw = (fullKw * median(voltagePu) * (log.linearPercent ?? 0)) / 100;
  if (!(linearKw > 0)) return { fullKw };
  const tangent = clamp(median(kvar.map((value, row) => (kw[row] > 0 ? value / kw[row] : NaN))), 0, 2);
  const place = { id: `${log.id}-linear`, bus, offIn: [], wires: 3 as const };
  const power = { kw: linearKw, kvar: linearKw * tangent };
  return { fullKw, linear: { ...place, ...power, kind: 'linear', voltageModel: 'power', harmonicModel } };
}

function bankNotes(project: Project, log: KeptLog): Message[] {
  const banks = banksOnDuring(project, log);
  const notes = log.banksOn
    .filter((id) => !banks.some((bank) => bank.id === id))
    .map((bank) => say('make.bankGone', { bank }));
  if (banks.length > 0)
    notes.push(say('make.banksRemoved', { banks: quotedNames(banks), percent: log.linearPercent ?? 0 }));
  return notes;
}

/** None where the log has neither current nor power. */
export function loggedLoad(open: OpenLog, wires: 3 | 4, notes: Message[]): LoggedLoad | undefined {
  const { project, log, series, nominalV, voltagePu } = open;
  const metered = meteredFundamental(open, notes);
  if (!metered) return undefined;
  const bus = log.loadBus ?? log.bus;
  const share = meteredShare(project, log, bus);
  if (share < 0.05) throw new InputError(say('make.loadNotBehind', { bus }));
  if (share < 1) notes.push(say('make.parallelPaths', { percent: 100 * share }));

  const hasBanks = ratedKvar(banksOnDuring(project, log)) > 0;
  const banks = bankRowsOf(open, notes);
  // A bank that the project does not have stays part of the load.
  const bankKvar = hasBanks ? banks.kvar : voltagePu.map(() => 0);
  if (!hasBanks && series.series.some(({ kind }) => kind === 'bankKvar' || kind === 'bankSteps'))
    notes.push(say('make.bankNotInProject'));
  const own = withoutBanks(metered, share, bankKvar, voltagePu);
  if (Number.isNaN(median(sumOfPhases(own.kvar)))) throw new InputError(say('make.noWholeRow'));

  const harmonicModel = dampingOf(project, log);
  const load: LoggedLoad = {
    harmonicModel,
    ...own,
    ...linearPart(harmonicModel, log, bus, own, voltagePu),
    bus,
    voltageV: busVoltageV(project, bus),
    wires,
    voltagePu,
    banks,
    harmonics: meteredHarmonics(series, project.maxOrder, notes, amperesOf(metered, nominalV)),
  };
  notes.push(...bankNotes(project, log));
  return { ...load, harmonics: sourceCurrents(open, load, notes) };
}

export const hasCurrentHarmonics = (series: TimeSeries): boolean =>
  ordersOf(series, 'harmonicCurrentA').some((order) => order > 1) ||
  series.series.some(({ kind }) => kind === 'harmonicCurrentPercent' || kind === 'thdIPercent');
