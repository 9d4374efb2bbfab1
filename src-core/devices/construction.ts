import { phrase } from '../messages/phrase';
import type { Figure } from './kind';

/** Of one limb, in cm²: 7.5·√(VA/f), the rule for small transformers. */
export const CORE_COEFFICIENT = 7.5;
export const coreAreaCm2 = (va: number, frequencyHz: number): number =>
  CORE_COEFFICIENT * Math.sqrt(va / frequencyHz);

const CONDUCTORS_MM2 = [0.5, 0.75, 1, 1.5, 2.5, 4, 6, 10, 16, 25, 35, 50, 70, 95, 120, 150, 185, 240];

export interface Conductor {
  /** The copper that the current density calls for, and the metric size that covers it. */
  conductorMm2: number;
  standardConductorMm2: number;
  conductorsInParallel: number;
}

export function conductorFor(currentA: number, densityAPerMm2: number): Conductor {
  const conductorMm2 = currentA / densityAPerMm2;
  const conductorsInParallel = Math.max(1, Math.ceil(conductorMm2 / Math.max(...CONDUCTORS_MM2)));
  const standardConductorMm2 = CONDUCTORS_MM2.find((size) => size >= conductorMm2 / conductorsInParallel)!;
  return { conductorMm2, standardConductorMm2, conductorsInParallel };
}

export const conductorFigures = (sheet: Conductor): Figure[] => [
  { label: phrase('sheet:conductor'), value: sheet.standardConductorMm2, unit: 'mm²', quantity: 'rating' },
  { label: phrase('sheet:conductors'), value: sheet.conductorsInParallel, unit: '', quantity: 'whole' },
];
