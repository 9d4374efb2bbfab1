import { say } from '../../messages/phrase';
import { abs, add, argDeg, conj, mul, polarDeg, scale, ZERO, type Complex } from '../../numerics/complex';
import { leastBy, sumOf } from '../../numerics/lists';
import { PHASES, toSequences, triple } from '../../numerics/sequence';
import type { Inquiry } from '../inquiry';
import { choices, phaseChoices } from './choices';
import { leadingDeg, phasorAt, reversed, wrapDeg, type PhaseSet } from './phasors';

export interface Phasors {
  currents: PhaseSet;
  /** Phase to neutral: none, that of the first current, or all three. */
  voltages: PhaseSet;
}

/** A set with one clamp reversed has two thirds of its size in one sequence, so the bar lies well above. */
const BALANCED_SHARE = 0.9;
/** Below this |cos φ|, the sign of the power says nothing. */
const SURE_POWER_FACTOR = 0.1;
const USUAL_LAG_DEG = 25;

const fundamentals = (phases: PhaseSet): Complex[] => phases.map((phase) => phasorAt(phase, 1));
const totalSize = (phasors: Complex[]): number => sumOf(phasors, abs);
const sequenceSizes = (phasors: Complex[]): number[] => toSequences(triple((p) => phasors[p])).map(abs);

function swapped<T>(phases: T[], pair: string): T[] {
  if (phases.length < 3 || pair === 'none') return phases;
  const [first, second] = [...pair].map((letter) => 'abc'.indexOf(letter));
  return phases.with(first, phases[second]).with(second, phases[first]);
}

/** The rotation, and the one reversal at most, that make three phasors a balanced set, if any do. */
function balancedPattern(currents: Complex[]): { acb: boolean; reversed: boolean[] } | undefined {
  if (currents.length < 3) return undefined;
  const total = totalSize(currents);
  if (currents.some((current) => !(abs(current) > 0.05 * total))) return undefined;
  for (const odd of [-1, 0, 1, 2]) {
    const [, positive, negative] = sequenceSizes(currents.map((i, p) => (p === odd ? scale(i, -1) : i)));
    if (3 * Math.max(positive, negative) > BALANCED_SHARE * total)
      return { acb: negative > positive, reversed: triple((phase) => phase === odd) };
  }
  return undefined;
}

/** cos φ over the phases given. */
function powerFactor(voltages: Complex[], currents: Complex[]): number {
  const powers = currents.map((current, phase) => mul(voltages[phase], conj(current)));
  return powers.reduce(add, ZERO).re / totalSize(powers);
}

/** Each phase that draws negative power. Currents that add up to zero are all reversed, or none is. */
function reversedClamps(voltages: Complex[], currents: Complex[], known?: boolean[]): boolean[] {
  const total = totalSize(currents);
  const closed = currents.length === 3 && abs(currents.reduce(add, ZERO)) < 0.05 * total;
  const relative = known ?? (closed ? currents.map(() => false) : undefined);
  if (voltages.length === 0) return relative ?? currents.map(() => false);
  if (!relative)
    return currents.map(
      (current, p) =>
        abs(current) > 0.02 * total && powerFactor([voltages[p]], [current]) < -SURE_POWER_FACTOR,
    );
  const mended = currents.map((current, phase) => (relative[phase] ? scale(current, -1) : current));
  const exports = powerFactor(voltages, mended) < -SURE_POWER_FACTOR;
  return relative.map((flag) => flag !== exports);
}

function uncrossed({ currents, voltages }: Phasors, inquiry: Inquiry): PhaseSet {
  const oddness = (pair: string): number =>
    Math.abs(wrapDeg(leadingDeg(voltages) - leadingDeg(swapped(currents, pair)) - USUAL_LAG_DEG));
  const pairs = ['ab', 'bc', 'ac'];
  const pair = inquiry.ask({
    id: 'angles.crossedClamps',
    message: say('angles.crossedClamps'),
    choices: phaseChoices(pairs),
    answer: leastBy(pairs, oddness),
  });
  return swapped(currents, pair);
}

/** No supply has phases 60° apart: one voltage input was wired the wrong way round. */
function uprightVoltages(voltages: PhaseSet, inquiry: Inquiry): PhaseSet {
  const odd = balancedPattern(fundamentals(voltages))?.reversed.indexOf(true) ?? -1;
  if (odd < 0) return voltages;
  inquiry.note(say('angles.reversedVoltage', { phase: PHASES[odd].toUpperCase() }));
  return voltages.with(odd, reversed(voltages[odd]));
}

/** Mends reversed clamps, phases in ACB order, and two clamps that changed places. Each is asked, with its answer. */
export function correctWiring(asFound: Phasors, inquiry: Inquiry): Phasors {
  const recorded = { ...asFound, voltages: uprightVoltages(asFound.voltages, inquiry) };
  const currents = fundamentals(recorded.currents);
  const voltages = fundamentals(recorded.voltages);
  const pattern = balancedPattern(currents);
  const voltageSizes = voltages.length === 3 ? sequenceSizes(voltages) : undefined;
  const acb = voltageSizes ? voltageSizes[2] > 1.5 * voltageSizes[1] : (pattern?.acb ?? false);
  const crossed = pattern !== undefined && pattern.acb !== acb;

  const ownVoltages =
    voltages.length === 1
      ? currents.map((_, phase) => polarDeg(1, argDeg(voltages[0]) + (acb ? 120 : -120) * phase))
      : voltages;
  const found = reversedClamps(crossed ? [] : ownVoltages, currents, pattern?.reversed);
  const clamps = !found.includes(true)
    ? 'none'
    : inquiry.ask({
        id: 'angles.reversedClamps',
        message: say('angles.reversedClamps'),
        choices: phaseChoices(currents.length === 3 ? ['a', 'b', 'c', 'ab', 'ac', 'bc', 'abc'] : ['a']),
        answer: PHASES.filter((_, phase) => found[phase]).join(''),
      });
  const upright = recorded.currents.map((phase, p) => (clamps.includes(PHASES[p]) ? reversed(phase) : phase));

  const order = !acb
    ? 'abc'
    : inquiry.ask({
        id: 'angles.phaseOrder',
        message: say('angles.phaseOrder'),
        choices: choices('acb', 'abc'),
        answer: 'acb',
      });
  const pair = order === 'acb' ? 'bc' : 'none';
  const ordered = { currents: swapped(upright, pair), voltages: swapped(recorded.voltages, pair) };

  if (voltageSizes) {
    const percent =
      (100 * Math.min(voltageSizes[1], voltageSizes[2])) / Math.max(voltageSizes[1], voltageSizes[2]);
    if (percent > 5) inquiry.note(say('angles.unbalancedVoltage', { percent }));
  }
  return crossed ? { ...ordered, currents: uncrossed(ordered, inquiry) } : ordered;
}
