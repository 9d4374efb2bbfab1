import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { abs, add, argDeg, scale, sub, type Complex } from '../../numerics/complex';
import { delayed, fundamentalDeg, phasorAt, reversed, wrapDeg, type PhaseSet } from '../angles/phasors';
import { referToVoltage } from '../angles/refer';
import { correctWiring, type Phasors } from '../angles/wiring';
import type { Inquiry } from '../inquiry';
import type { SpectrumComponent } from '../reading';
import { roleName, type Role } from './roles';

type Wave = SpectrumComponent[];

export const componentOf = (order: number, phasor: Complex): Required<SpectrumComponent> => ({
  order,
  magnitude: abs(phasor),
  angleDeg: argDeg(phasor),
});

const combine = (x: Wave, y: Wave, operation: (x: Complex, y: Complex) => Complex): Wave =>
  x.map(({ order }) => componentOf(order, operation(phasorAt(x, order), phasorAt(y, order))));

/** Two of three waves that add up to zero give the third. */
function completed(waves: (Wave | undefined)[]): Wave[] | undefined {
  const known = waves.filter((wave) => wave !== undefined);
  if (known.length < 2) return undefined;
  return waves.map((wave) => wave ?? combine(known[0], known[1], (x, y) => scale(add(x, y), -1)));
}

/** Va = (Vab − Vca)/3, which leaves out the zero sequence that line voltages do not hold. */
const starVoltages = (lines: Wave[]): Wave[] =>
  lines.map((line, phase) => combine(line, lines[(phase + 2) % 3], (x, y) => scale(sub(x, y), 1 / 3)));

/** All three, or that of `phase` alone. What is missing is taken as balanced and in ABC order. */
function voltagesFor(waveOf: (role: Role) => Wave | undefined, phase: number, inquiry: Inquiry): PhaseSet {
  const stars = (['va', 'vb', 'vc'] as const).map(waveOf);
  const lines = (['vab', 'vbc', 'vca'] as const).map(waveOf);
  if (stars.every((wave) => wave !== undefined)) return stars;
  const allLines = completed(lines);
  if (allLines) return starVoltages(allLines);
  const own = stars[phase];
  if (own) return [own];
  for (const waves of [stars, lines]) {
    const at = waves.findIndex((wave) => wave !== undefined);
    const wave = waves[at];
    if (!wave) continue;
    inquiry.note(say('waveform.voltageFromOtherPhase'));
    const balanced = [0, 1, 2].map((other) => delayed(wave, 120 * (other - at)));
    return [(waves === lines ? starVoltages(balanced) : balanced)[phase]];
  }
  return [];
}

/** With two clamps on three wires, currents 60° apart and not 120° mean that one clamp is reversed. */
function fromTwoClamps(waves: (Wave | undefined)[], inquiry: Inquiry): Wave[] | undefined {
  const [first, second] = waves.filter((wave) => wave !== undefined);
  inquiry.note(say('waveform.thirdCurrent'));
  if (Math.abs(wrapDeg(fundamentalDeg(first) - fundamentalDeg(second))) > 80) return completed(waves);
  inquiry.note(say('waveform.twoClampsOpposed'));
  return completed(waves.map((wave) => (wave === second ? reversed(second) : wave)));
}

/** One current or three, as a load draws them, with their voltages. Null where no current was recorded. */
export function loadPhasors(channels: { role: Role; harmonics: Wave }[], inquiry: Inquiry): Phasors | null {
  const waveOf = (role: Role): Wave | undefined => {
    const [channel, twin] = channels.filter((candidate) => candidate.role === role);
    if (twin) throw new InputError(say('waveform.roleTwice', { role: roleName(role) }));
    return channel?.harmonics.length ? channel.harmonics : undefined;
  };
  const recorded = (['ia', 'ib', 'ic'] as const).map(waveOf);
  const present = recorded.filter((wave) => wave !== undefined);
  if (present.length === 0) return null;
  const currents = (present.length === 2 && fromTwoClamps(recorded, inquiry)) || present;
  const phase = currents.length === 1 ? recorded.indexOf(currents[0]) : 0;
  const voltages = voltagesFor(waveOf, phase, inquiry);
  const paired = currents.length === 1 && voltages.length === 3 ? [voltages[phase]] : voltages;
  return referToVoltage(correctWiring({ currents, voltages: paired }, inquiry), inquiry, false);
}
