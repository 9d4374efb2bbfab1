import type { Message } from '../../messages/phrase';
import { frequencyResponse } from '../../solver/frequency-response';
import { createSite } from '../../solver/site';
import type { FrequencyResponse } from '../../solver/solution';
import { solveScenario } from '../../solver/solve';
import { abs } from '../../numerics/complex';
import { naturalSequence } from '../../numerics/sequence';
import type { KeptLog } from '../../project/measurement-schema';
import { busVoltageV, EXISTING, type Project, type Spectrum } from '../../project/project';
import { ordersOf, phasesOf, type TimeSeries } from '../log/series';
import { percentile, tidy } from '../log/statistics';
import { voltagePuOf } from './logged-fundamental';
import { meteredHarmonics } from './logged-load';
import { meteredResponse, upstreamOhm, usualScenario } from './metered-site';
import { say } from './phrases';

const LEAST_PERCENT = 0.05;
/** A delta winding passes no triplens, so the supply cannot be what put them on the bus. */
const LEAST_TRANSFER = 0.05;

/** By order: the share of the bus's distortion, in percent, that the modelled loads cause. */
function modelledPercent(project: Project, bus: string): (order: number) => number {
  const solution = solveScenario(createSite(project), EXISTING, usualScenario(project).id, {
    sources: 'loads',
  });
  const voltages = solution.buses.get(bus) ?? [];
  return (order) => {
    const phases = voltages[solution.orders.indexOf(order)];
    return phases ? (100 * Math.max(...phases.map(abs))) / abs(voltages[0][0]) : 0;
  };
}

/**
 * V = T·E − Z·I at the clamps. With no angles, |E| is at least (|V| − |Z||I|)/|T|, and the worst case, which adds
 * the background in magnitude, then gives back the measured voltage. None where the log has no voltage orders.
 */
export function backgroundOf(
  project: Project,
  log: KeptLog,
  series: TimeSeries,
  notes: Message[],
): Spectrum | undefined {
  const orders = ordersOf(series, 'harmonicVoltagePercent').filter((order) => order <= project.maxOrder);
  if (orders.length === 0) return undefined;
  const nominalV = busVoltageV(project, log.bus);
  const voltagePu = voltagePuOf(series, nominalV);
  const currents = meteredHarmonics(series, project.maxOrder, []);
  const byRow = log.branch !== undefined && currents.size > 0;
  const response: FrequencyResponse = byRow
    ? meteredResponse(project, log)
    : frequencyResponse(createSite(project), EXISTING, usualScenario(project).id);
  const ownPercent = byRow ? () => 0 : modelledPercent(project, log.bus);
  notes.push(say(byRow ? 'make.backgroundByRow' : 'make.backgroundByModel'));
  return orders.flatMap((order) => {
    const drive = response.driveSupply(order, naturalSequence(order));
    const transfer = (abs(drive.busVoltage(log.bus)) * busVoltageV(project, project.supply.bus)) / nominalV;
    if (transfer < LEAST_TRANSFER) return [];
    const amps = byRow ? currents.get(order) : undefined;
    const percentPerAmp = amps ? (100 * Math.sqrt(3) * upstreamOhm(response, log, order)) / nominalV : 0;
    const left = (phasesOf(series, 'harmonicVoltagePercent', order) ?? []).map((measured, phase) =>
      percentile(
        measured.map(
          (percent, row) => percent - (percentPerAmp * (amps?.[phase][row] ?? 0)) / voltagePu[row],
        ),
        95,
      ),
    );
    const percent = (Math.max(...left.filter(Number.isFinite)) - ownPercent(order)) / transfer;
    return percent >= LEAST_PERCENT ? [{ order, percent: tidy(percent, 3) }] : [];
  });
}
