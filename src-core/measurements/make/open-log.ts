import type { KeptLog } from '../../project/measurement-schema';
import { busVoltageV, type Project } from '../../project/project';
import { unpackLog } from '../log/packing';
import { phasesOf, type TimeSeries } from '../log/series';
import { median } from '../log/statistics';
import { isNearNominal } from '../nominal-voltage';
import { findLog } from './metered-site';

/** A kept log, unpacked, at its place in a project. */
export interface OpenLog {
  project: Project;
  log: KeptLog;
  series: TimeSeries;
  /** Of its bus. */
  nominalV: number;
  voltagePu: Float32Array;
}

/** Over nominal. It is 1 where it was not logged, or was logged on a transformer's secondary. */
export function voltagePuOf(series: TimeSeries, nominalV: number): Float32Array {
  const ones = new Float32Array(series.timesMs.length).fill(1);
  const phases = phasesOf(series, 'fundamentalV');
  if (!phases) return ones;
  const volts = ones.map((_, row) => (phases[0][row] + phases[1][row] + phases[2][row]) / 3);
  const base = [nominalV, nominalV / Math.sqrt(3)].find((nominal) => isNearNominal(median(volts), nominal));
  return base ? volts.map((value) => value / base || 1) : ones;
}

export function openLog(project: Project, logId: string, known?: TimeSeries): OpenLog {
  const log = findLog(project, logId);
  const series = known ?? unpackLog(log);
  const nominalV = busVoltageV(project, log.bus);
  return { project, log, series, nominalV, voltagePu: voltagePuOf(series, nominalV) };
}
