import { amperes } from '../devices/quantities';

/** Usual primaries of a current transformer, in each decade. */
const PRIMARIES = [10, 12, 15, 20, 25, 30, 40, 50, 60, 75, 80, 100];
export const SECONDARY_A = 5;
const HEADROOM = 1.2;

/** The least usual primary that leaves headroom over this current. */
export function transformerPrimaryA(mostA: number): number {
  const needed = Math.max(PRIMARIES[0], HEADROOM * mostA);
  const decade = 10 ** (Math.floor(Math.log10(needed)) - 1);
  return decade * PRIMARIES.find((primary) => primary * decade >= needed)!;
}

/** C/k: the secondary reactive current at which a controller switches, 65 % of its smallest step's. */
export const responseCurrentA = (smallestKvar: number, measuredV: number, primaryA: number): number =>
  (0.65 * amperes(smallestKvar, measuredV)) / (primaryA / SECONDARY_A);

export const AIR_RISE_K = 10;
/** ρ·cₚ at 40 °C, in J/(m³·K). */
const AIR_HEAT_CAPACITY = 1130;

export const coolingAirM3PerH = (heatW: number): number => (3600 * heatW) / (AIR_HEAT_CAPACITY * AIR_RISE_K);

/** A reactor's usual currents, raised until they add up to its rated rms: first the fundamental by `room`, then the rest. */
export function ratedSpectrum(usualA: number[], ratedA: number, room: number): number[] {
  const [fundamental, ...harmonics] = usualA;
  const harmonicA = Math.hypot(...harmonics);
  const first = Math.max(
    fundamental,
    Math.min(room * fundamental, Math.sqrt(Math.max(0, ratedA ** 2 - harmonicA ** 2))),
  );
  if (harmonicA < 1e-3 * fundamental || harmonicA === 0) return [Math.max(first, ratedA), ...harmonics];
  const factor = Math.max(1, Math.sqrt(Math.max(0, ratedA ** 2 - first ** 2)) / harmonicA);
  return [first, ...harmonics.map((amps) => factor * amps)];
}
