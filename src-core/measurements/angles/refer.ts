import { formatNumber, inEveryLanguage, say } from '../../messages/phrase';
import { choicesOf, type Inquiry } from '../inquiry';
import { choices } from './choices';
import { delayed, leadingDeg, wrapDeg } from './phasors';
import type { Phasors } from './wiring';

const POWER_FACTORS = [1, 0.98, 0.95, 0.92, 0.9, 0.85, 0.8, 0.75, 0.7, 0.6, 0.5];

/** How far the current lags a voltage that was not recorded. `writtenDeg` is what the file's own angle would say. */
function askLagDeg(inquiry: Inquiry, writtenDeg?: number): number {
  const plausible = writtenDeg !== undefined && writtenDeg > -30 && writtenDeg < 60;
  const answer = inquiry.ask<string>({
    id: 'angles.displacement',
    message: say('angles.displacement'),
    choices: [
      ...(writtenDeg === undefined ? [] : choices('asWritten')),
      ...choicesOf(POWER_FACTORS.map(String), (factor) =>
        inEveryLanguage((language) => `cos φ = ${formatNumber(+factor, language, 2)}`),
      ),
    ],
    answer: plausible ? 'asWritten' : '0.95',
  });
  return answer === 'asWritten' ? (writtenDeg ?? 0) : (Math.acos(Number(answer)) * 180) / Math.PI;
}

/**
 * Moves time's zero to the crest of the positive-sequence fundamental voltage, as a `measured` load has it.
 * `zeroMayBeVoltage`: a table's 0° may be the voltage that it does not list; a waveform's never is.
 */
export function referToVoltage(phasors: Phasors, inquiry: Inquiry, zeroMayBeVoltage: boolean): Phasors {
  const { currents, voltages } = phasors;
  const currentDeg = leadingDeg(currents);
  let voltageDeg: number;
  if (voltages.length > 0) {
    voltageDeg = leadingDeg(voltages.slice(0, currents.length));
    const angle = Math.abs(wrapDeg(voltageDeg - currentDeg));
    if (angle > 65 && angle < 150) inquiry.note(say('angles.oddDisplacement', { angle }));
  } else voltageDeg = currentDeg + askLagDeg(inquiry, zeroMayBeVoltage ? -currentDeg : undefined);
  return {
    currents: currents.map((phase) => delayed(phase, voltageDeg)),
    voltages: voltages.map((phase) => delayed(phase, voltageDeg)),
  };
}
