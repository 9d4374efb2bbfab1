import { say } from '../../messages/phrase';
import type { Inquiry } from '../inquiry';
import type { SpectrumComponent } from '../reading';
import { degreesPerUnit, isSineReference, percentFactor, rmsPerUnit, type Conventions } from './conventions';
import { delayed, fundamentalDeg, leadingDeg, turned, wrapDeg, type PhaseSet } from './phasors';
import { referToVoltage } from './refer';
import { correctWiring } from './wiring';

/** Magnitudes and angles as the table has them: `angleDeg` may yet prove to be in radians. */
export interface WrittenSpectrum extends Conventions {
  unit: 'A' | 'V' | '%';
  /** One, or three. */
  phases: PhaseSet;
  /** Beside currents: that of the first phase, or all three. Only their fundamentals' angles are used. */
  voltages?: PhaseSet;
}

const scaled = (components: SpectrumComponent[], factor: number): SpectrumComponent[] =>
  components.map((component) => ({ ...component, magnitude: component.magnitude * factor }));

const hasFundamentalAngle = (components: SpectrumComponent[]): boolean =>
  components.some(({ order, angleDeg }) => order === 1 && angleDeg !== undefined);

/** Many analysers give each phase's angles against that phase's own voltage. */
function eachOnItsOwn(phases: PhaseSet): boolean {
  const [a, b, c] = phases.map(fundamentalDeg);
  return [a - b, b - c, c - a].every((gap) => Math.abs(wrapDeg(gap)) < 45);
}

/**
 * Rms or percent of the fundamental, in degrees, with a cosine reference and in ABC order. Angles are referred to
 * the voltage where there is one, or where three currents make a `measured` load; otherwise to the fundamental.
 */
export function correctSpectrum(written: WrittenSpectrum, inquiry: Inquiry): PhaseSet {
  const sized = written.phases.map((phase) =>
    scaled(
      phase,
      written.unit === '%' ? percentFactor(phase, written, inquiry) : rmsPerUnit(written, inquiry),
    ),
  );
  if (!sized.flat().some(({ angleDeg }) => angleDeg !== undefined)) return sized;
  const writtenVoltages = written.voltages?.every(hasFundamentalAngle) ? written.voltages : [];

  const toDegrees = degreesPerUnit([...sized, ...writtenVoltages], written, inquiry);
  // sin(hωt + θ) = cos(hωt + θ − 90°); a quarter cycle earlier, the fundamental is back at its written angle.
  const quarter = isSineReference(sized, written, inquiry) ? 90 : 0;
  const inCosineDegrees = (phase: SpectrumComponent[]): SpectrumComponent[] =>
    turned(
      phase.map((part) =>
        part.angleDeg === undefined ? part : { ...part, angleDeg: part.angleDeg * toDegrees },
      ),
      (order) => (order - 1) * quarter,
    );
  let currents = sized.map(inCosineDegrees);
  let voltages = writtenVoltages.map(inCosineDegrees);

  if (currents.length === 3 && eachOnItsOwn(voltages.length === 3 ? voltages : currents)) {
    inquiry.note(say('angles.ownReference'));
    currents = currents.map((phase, index) => delayed(phase, 120 * index));
    voltages = voltages.map((phase, index) => delayed(phase, 120 * index));
  }
  if (!currents.every(hasFundamentalAngle)) return currents;

  if (written.unit === 'V') currents = correctWiring({ currents: [], voltages: currents }, inquiry).voltages;
  else {
    const wired = correctWiring({ currents, voltages }, inquiry);
    if (voltages.length > 0 || currents.length === 3) return referToVoltage(wired, inquiry, true).currents;
  }
  const angle = leadingDeg(currents);
  if (Math.abs(angle) > 0.05) inquiry.note(say('angles.referredToFundamental', { angle }));
  return currents.map((phase) => delayed(phase, angle));
}
