import { amperes } from '../../devices/quantities';
import { say, type Message } from '../../messages/phrase';
import { abs } from '../../numerics/complex';
import { triple, type Triple } from '../../numerics/sequence';
import type { KeptLog } from '../../project/measurement-schema';
import { busVoltageV, type Project } from '../../project/project';
import { phasePowersOf, phasesOf } from '../log/series';
import { median } from '../log/statistics';
import { meteredResponse } from './metered-site';
import type { OpenLog } from './open-log';

const ASSUMED_POWER_FACTOR = 0.9;
/** Unbalance and a swinging load part the mean power from the mean current by less than this. */
const AGREEMENT = 1.4;

/** Row by row and phase by phase. Powers are the current times the nominal voltage, so that they stand for amperes. */
export interface Fundamental {
  kw: Triple<Float32Array>;
  kvar: Triple<Float32Array>;
}

/** The fundamental through the clamps; none where the log has neither current nor power. */
export function meteredFundamental(
  { series, log, nominalV, voltagePu }: OpenLog,
  notes: Message[] = [],
): Fundamental | undefined {
  const amps = phasesOf(series, 'harmonicCurrentA', 1);
  const [kw, kvar] = [phasePowersOf(series, 'kw'), phasePowersOf(series, 'kvar')];
  if (!amps && !kw) return undefined;
  const factors = phasesOf(series, 'displacementPowerFactor');
  const assumed = log.assumedPowerFactor ?? ASSUMED_POWER_FACTOR;
  if (!(kw && kvar))
    notes.push(factors ? say('make.laggingAssumed') : say('make.powerFactorAssumed', { factor: assumed }));
  if (amps && (amps[0] === amps[1] || amps[1] === amps[2] || amps[0] === amps[2]))
    notes.push(say('make.phasesAlike'));

  if (amps && kw && kvar) {
    const ratio = median(
      voltagePu.map(
        (pu, row) => toAmperes(Math.hypot(kw[0][row], kvar[0][row]), pu * nominalV) / amps[0][row],
      ),
    );
    if (ratio < 1 / AGREEMENT || ratio > AGREEMENT) notes.push(say('make.powerDisagrees', { ratio }));
  }
  const phases = triple((phase) => {
    const lagRad = voltagePu.map((_, row) => {
      if (kw && kvar) return Math.atan2(kvar[phase][row], kw[phase][row]);
      const lag = Math.acos(factors ? Math.min(1, Math.abs(factors[phase][row])) : assumed);
      if (kw && kw[phase][row] < 0) return Math.PI - lag;
      return kvar && kvar[phase][row] < 0 ? -lag : lag;
    });
    const kva = voltagePu.map((pu, row) => {
      if (amps) return (amps[phase][row] * nominalV) / Math.sqrt(3) / 1000;
      const active = kw?.[phase][row] ?? NaN;
      return (
        (kvar
          ? Math.hypot(active, kvar[phase][row])
          : (active / Math.max(0.1, Math.abs(Math.cos(lagRad[row])))) * Math.sign(active)) / pu
      );
    });
    return {
      kw: kva.map((size, row) => size * Math.cos(lagRad[row])),
      kvar: kva.map((size, row) => size * Math.sin(lagRad[row])),
    };
  });
  return { kw: triple((phase) => phases[phase].kw), kvar: triple((phase) => phases[phase].kvar) };
}

/** Of one phase's kVA. */
export const toAmperes = (kva: number, voltageV: number): number => amperes(3 * kva, voltageV);

export const amperesOf = ({ kw, kvar }: Fundamental, voltageV: number): Triple<Float32Array> =>
  triple((phase) => kw[phase].map((value, row) => toAmperes(Math.hypot(value, kvar[phase][row]), voltageV)));

/** The share of a load's fundamental that passes the clamps: under 1 on one of two parallel transformers. */
export function meteredShare(project: Project, log: KeptLog, loadBus: string): number {
  if (log.branch === undefined) return 1;
  const amps = abs(meteredResponse(project, log).inject(1, 1, loadBus).branchCurrent(log.branch));
  const share = (amps * busVoltageV(project, log.bus)) / busVoltageV(project, loadBus);
  // Taps and the other loads' damping move it by a few percent, which is no sharing.
  return share > 0.9 ? 1 : share;
}

/** The loads' own fundamental: what was metered, with the banks' reactive current taken back out. */
export function withoutBanks(
  metered: Fundamental,
  share: number,
  bankKvar: Float32Array,
  voltagePu: Float32Array,
): Fundamental {
  return {
    kw: triple((phase) => metered.kw[phase].map((kw) => kw / share)),
    kvar: triple((phase) =>
      metered.kvar[phase].map((kvar, row) => kvar / share + (bankKvar[row] * voltagePu[row]) / 3),
    ),
  };
}
