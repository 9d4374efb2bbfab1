import type { PassiveFilter } from '../devices/filter';
import { mainCapacitorOhm } from '../devices/passive-kinds';
import type { Phasors } from '../solver/solution';
import { busVoltageV, type Project } from '../project/project';
import { totalsOf } from '../solver/spectrum';
import { NEAR_SHARE, shareApart } from './study/resonance';
import type { ExcitedOrder, Resonance } from './study/study-result';
import type { Severity, TransformerIndices } from './diagnosis-result';

// Rules of thumb that rank what to look at first. Verdicts come from the standards, never from here.

const SEVERITIES: readonly Severity[] = ['danger', 'caution', 'info'];

export const bySeverity = (a: { severity: Severity }, b: { severity: Severity }): number =>
  SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);

export const gradeAbove = (value: number, cautionAbove: number, dangerAbove: number): Severity =>
  value > dangerAbove ? 'danger' : value > cautionAbove ? 'caution' : 'info';

export const voltageThdSeverity = (thdPercent: number, nominalV: number): Severity =>
  nominalV <= 1000 ? gradeAbove(thdPercent, 5, 8) : gradeAbove(thdPercent, 3, 5);

export const shareOfCapacity = ({ loadingPercent, capacityPercent }: TransformerIndices): number =>
  loadingPercent / capacityPercent;

/** IEC 60831 lets a capacitor carry 1.3 times its rated current. */
export const bankCurrentSeverity = (percent: number): Severity => gradeAbove(percent, 115, 130);

/** The rms current of the worst phase, in % of what the main capacitors draw at their rated voltage. */
export function bankCurrentPercent(project: Project, bank: PassiveFilter, current: Phasors): number {
  const nominalV = busVoltageV(project, bank.bus);
  const ratedA = (bank.ratedVoltageV ?? nominalV) / Math.sqrt(3) / mainCapacitorOhm(bank, nominalV);
  return (100 * Math.max(...totalsOf(current).rms)) / ratedA;
}

export interface ResonanceRisk {
  severity: Severity;
  /** `amplifies` a driven order now, or would if it drifted onto one that is `near`. */
  reason: 'amplifies' | 'near';
  excited: ExcitedOrder;
}

/** The worst that a parallel resonance does to a driven order; undefined where it does nothing that matters. */
export function resonanceRisk(resonance: Resonance): ResonanceRisk | undefined {
  const risks = resonance.excited.flatMap((excited): ResonanceRisk[] => {
    const { order, amplification, voltagePercent } = excited;
    if (amplification >= 3 && voltagePercent >= 1)
      return [{ severity: 'danger', reason: 'amplifies', excited }];
    if (amplification >= 1.5 && voltagePercent >= 0.5)
      return [{ severity: 'caution', reason: 'amplifies', excited }];
    // An order that is absorbed has a notch on guard, and the peak drifts only with that filter's own parts.
    const reach = amplification < 1 ? NEAR_SHARE / 2 : NEAR_SHARE;
    const onPeakPercent = (voltagePercent * resonance.amplification) / amplification;
    if (shareApart(order, resonance.order) <= reach && resonance.amplification >= 2 && onPeakPercent >= 1)
      return [{ severity: 'caution', reason: 'near', excited }];
    return [];
  });
  return risks.sort((a, b) => bySeverity(a, b) || b.excited.amplification - a.excited.amplification)[0];
}
