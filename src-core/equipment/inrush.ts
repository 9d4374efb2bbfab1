import { ARM_A, ARM_B, hasParallelArms, R, SERIES, XC, XL } from '../devices/ladder';
import { largestBy, sumOf } from '../numerics/lists';

/** One step as its first microseconds see it: ohms at the fundamental, per phase of the equivalent star. */
export interface Surge {
  capacitorOhm: number;
  reactorOhm: number;
  /** Of a damping resistor that lets the first current past the reactor. */
  resistorOhm: number;
}

export interface Inrush {
  peakA: number;
  frequencyHz: number;
}

/** IEC 60831 and 60871 allow a peak of this many times the rated current. */
export const MOST_INRUSH_RATIO = 100;

export function surgeOf(ladder: Float64Array): Surge {
  const capacitorOhm = ladder[SERIES + XC];
  if (ladder[SERIES + XL] > 0)
    return { capacitorOhm, reactorOhm: ladder[SERIES + XL], resistorOhm: Infinity };
  if (hasParallelArms(ladder))
    return { capacitorOhm, reactorOhm: ladder[ARM_A + XL], resistorOhm: ladder[ARM_B + R] };
  return ladder[SERIES + R] > 0
    ? { capacitorOhm, reactorOhm: Infinity, resistorOhm: ladder[SERIES + R] }
    : { capacitorOhm, reactorOhm: 0, resistorOhm: Infinity };
}

/** Closed at the crest on a discharged step: V̂/√(X_L·X_C) at order √(X_C/X_L), and what a resistor adds. */
function inrushOf(
  voltageV: number,
  frequencyHz: number,
  step: Surge,
  source: Omit<Surge, 'resistorOhm'>,
): Inrush {
  const crestV = Math.sqrt(2 / 3) * voltageV;
  const xc = step.capacitorOhm + source.capacitorOhm;
  const ringing = (xl: number): number => crestV / Math.sqrt(xl * xc);
  const xl = source.reactorOhm + step.reactorOhm;
  return {
    peakA: Math.min(ringing(source.reactorOhm), ringing(xl) + crestV / step.resistorOhm),
    frequencyHz: frequencyHz * Math.sqrt(xc / (Number.isFinite(xl) ? xl : source.reactorOhm)),
  };
}

export const inrushAlone = (voltageV: number, frequencyHz: number, step: Surge, supplyOhm: number): Inrush =>
  inrushOf(voltageV, frequencyHz, step, { capacitorOhm: 0, reactorOhm: supplyOhm });

const inParallel = (ohms: number[]): number => 1 / sumOf(ohms, (ohm) => 1 / ohm);

/**
 * Against the steps that are in already, each behind `wiringOhm`. The worst is against all of them, or against
 * only those that no reactor stands before. None where it is alone on its bus.
 */
export function inrushBackToBack(
  voltageV: number,
  frequencyHz: number,
  step: Surge,
  others: Surge[],
  wiringOhm: number,
): Inrush | null {
  const inSeries = ({ reactorOhm, resistorOhm }: Surge): number => (resistorOhm < Infinity ? 0 : reactorOhm);
  const inrushes = [others, others.filter((other) => inSeries(other) === 0)]
    .filter((group) => group.length > 0)
    .map((group) =>
      inrushOf(voltageV, frequencyHz, step, {
        capacitorOhm: inParallel(group.map(({ capacitorOhm }) => capacitorOhm)),
        reactorOhm: wiringOhm + inParallel(group.map((other) => wiringOhm + inSeries(other))),
      }),
    );
  return largestBy(inrushes, ({ peakA }) => peakA) ?? null;
}

/** The reactance to put before a step, so that its peak falls to `mostA` however stiff the rest is. */
export const limitingReactorOhm = (voltageV: number, { capacitorOhm }: Surge, mostA: number): number =>
  ((2 / 3) * (voltageV / mostA) ** 2) / capacitorOhm;
