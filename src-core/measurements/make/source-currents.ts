import { say, type Message } from '../../messages/phrase';
import { abs } from '../../numerics/complex';
import { naturalSequence, triple } from '../../numerics/sequence';
import type { KeptLog } from '../../project/measurement-schema';
import { busVoltageV, supplyIn, type LinearLoad, type Project } from '../../project/project';
import { phasesOf, sumOfPhases } from '../log/series';
import { median, percentileOf } from '../log/statistics';
import { withStepsIn } from './bank-steps';
import type { Harmonics, LoggedLoad } from './logged-load';
import { banksOnDuring, meteredResponse, sequenceOf, usualScenario } from './metered-site';
import type { OpenLog } from './open-log';

/** Where a bank takes nearly all of an order, what is left is noise, and is multiplied no further. */
export const LEAST_PASSED = 0.1;
const SENSITIVE_GAIN = 2.5;
/** Rows share one solution of the network for each step of linear load and of bank. */
const LINEAR_STEPS = 20;
const BANK_STEPS = 48;

/** The network at one order, as seen at the clamps. */
interface Transfer {
  /** The current there, referred to the loads' bus, and the voltage, for each ampere of the loads. */
  passed: number;
  ohm: number;
  /** What the supply's background alone gives there. */
  backgroundA: number;
  backgroundV: number;
}

/** The log's linear part at that scale, if it has one. */
export const linearAt = ({ linear }: LoggedLoad, scale: number): LinearLoad[] =>
  linear && scale > 0 ? [{ ...linear, kw: linear.kw * scale, kvar: linear.kvar * scale }] : [];

function transfersByRow(
  project: Project,
  log: KeptLog,
  branch: string,
  load: LoggedLoad,
): Map<number, Transfer>[] {
  const banks = banksOnDuring(project, log);
  const ratio = load.voltageV / busVoltageV(project, log.bus);
  const supply = supplyIn(project, usualScenario(project));
  const emfV = (supply.voltagePu * busVoltageV(project, supply.bus)) / Math.sqrt(3);
  const known = new Map<string, Map<number, Transfer>>();
  return Array.from(sumOfPhases(load.kw), (kw, row) => {
    const scale = load.linear
      ? Math.round((LINEAR_STEPS * Math.max(0, kw || 0)) / load.fullKw) / LINEAR_STEPS
      : 0;
    const share = Math.round(BANK_STEPS * (load.banks.share[row] || 0)) / BANK_STEPS;
    const key = `${scale} ${share}`;
    if (known.has(key)) return known.get(key)!;
    const response = meteredResponse(project, log, linearAt(load, scale), withStepsIn(banks, share));
    const transferAt = (order: number): Transfer => {
      const sequence = sequenceOf(order, load.wires === 4 && response.hasZeroSequence(log.bus));
      const answer = response.inject(order, sequence, load.bus);
      const own = { passed: abs(answer.branchCurrent(branch)) / ratio, ohm: abs(answer.busVoltage(log.bus)) };
      const volts = (emfV * (supply.background.find((part) => part.order === order)?.percent ?? 0)) / 100;
      if (volts === 0) return { ...own, backgroundA: 0, backgroundV: 0 };
      const drive = response.driveSupply(order, naturalSequence(order));
      return {
        ...own,
        backgroundA: volts * abs(drive.branchCurrent(branch)),
        backgroundV: volts * abs(drive.busVoltage(log.bus)),
      };
    };
    const transfers = new Map([...load.harmonics.keys()].map((order) => [order, transferAt(order)]));
    known.set(key, transfers);
    return transfers;
  });
}

/**
 * I(clamps) = D·I(loads) at each order, D being what the network passes with the banks and the linear load in
 * place. Dividing by |D| takes their resonance out, so that the model puts it back once and not twice.
 *
 * The background drives a current of its own into them, at an unknown angle. As much of that is taken out as makes the
 * model, in which the two add, give back the logged voltage.
 */
export function sourceCurrents(
  { project, log, series, nominalV }: OpenLog,
  load: LoggedLoad,
  notes: Message[],
): Harmonics {
  if (log.branch === undefined) return load.harmonics;

  const transfers = transfersByRow(project, log, log.branch, load);
  const totalA = Math.hypot(...[...load.harmonics.values()].map(([a]) => median(a) || 0));
  const sources: Harmonics = new Map();
  for (const [order, amps] of load.harmonics) {
    const byRow = transfers.map((byOrder) => byOrder.get(order)!);
    const gain = percentileOf(byRow, ({ passed }) => passed, 50);
    const matters = median(amps[0]) > 0.1 * totalA;
    if (matters && gain > SENSITIVE_GAIN) notes.push(say('make.amplified', { order, gain }));
    if (matters && gain < LEAST_PASSED) notes.push(say('make.absorbed', { order }));
    const percents = phasesOf(series, 'harmonicVoltagePercent', order);
    const ownA = (phase: number, meteredA: number, row: number): number => {
      const { passed, ohm, backgroundA, backgroundV } = byRow[row];
      const perAmp = nominalV / load.voltageV / Math.max(LEAST_PASSED, passed);
      const volts = ((percents?.[phase][row] ?? NaN) * load.voltagePu[row] * nominalV) / Math.sqrt(3) / 100;
      const byVoltage = (volts - backgroundV) / ohm;
      return byVoltage < perAmp * meteredA
        ? Math.max(0, byVoltage, perAmp * (meteredA - backgroundA))
        : perAmp * meteredA;
    };
    sources.set(
      order,
      triple((phase) => amps[phase].map((value, row) => ownA(phase, value, row))),
    );
  }
  return sources;
}
