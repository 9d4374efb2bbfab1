import { phrase, type Phrase } from '../../messages/phrase';
import {
  conductorFigures,
  conductorFor,
  CORE_COEFFICIENT,
  coreAreaCm2,
  type Conductor,
} from '../construction';
import type { Figure } from '../kind';
import type { ZigzagRules } from './fields';

/** A first design for the winder, by Ravagnani's method (§4.3): three limbs, two equal coils on each. */
export interface ZigzagSheet extends Conductor {
  kva: number;
  voltageV: number;
  /** The method's design figure; and what the limbs really see, as a coil holds 1/√3 of the phase voltage. */
  fluxDensityT: number;
  workingFluxDensityT: number;
  /** Of one limb: as calculated, and rounded up to a whole cm². */
  coreAreaCm2: number;
  builtCoreAreaCm2: number;
  /** Of one winding that stands for both coils of a limb. */
  equivalentTurns: number;
  turnsPerCoil: number;
  /** What the built core can carry. */
  vaPerPhase: number;
  ratedCurrentA: number;
  neutralCurrentA: number;
}

/** N = 33.5·V/A at 1.13 T and 60 Hz, with A in cm²: Faraday's law as the method rounds it, 1 % up. */
const TURNS_COEFFICIENT = 33.5 * 1.13 * 60;

export function zigzagSheet(
  rules: ZigzagRules,
  kva: number,
  voltageV: number,
  frequencyHz: number,
): ZigzagSheet {
  const phaseVoltageV = voltageV / Math.sqrt(3);
  const areaCm2 = coreAreaCm2((kva * 1000) / 3, frequencyHz);
  const builtCoreAreaCm2 = Math.ceil(areaCm2);
  const limbVoltageV = (Math.sqrt(3) / 2) * phaseVoltageV;
  const equivalentTurns = Math.ceil(
    (TURNS_COEFFICIENT * limbVoltageV) / (rules.fluxDensityT * frequencyHz * builtCoreAreaCm2),
  );
  const turnsPerCoil = Math.ceil((2 / Math.sqrt(3)) * equivalentTurns);
  const coilVoltsPerTesla = Math.SQRT2 * Math.PI * frequencyHz * turnsPerCoil * builtCoreAreaCm2 * 1e-4;
  const vaPerPhase = (builtCoreAreaCm2 / CORE_COEFFICIENT) ** 2 * frequencyHz;
  const ratedCurrentA = vaPerPhase / phaseVoltageV;
  return {
    kva,
    voltageV,
    fluxDensityT: rules.fluxDensityT,
    workingFluxDensityT: phaseVoltageV / Math.sqrt(3) / coilVoltsPerTesla,
    coreAreaCm2: areaCm2,
    builtCoreAreaCm2,
    equivalentTurns,
    turnsPerCoil,
    vaPerPhase,
    ratedCurrentA,
    neutralCurrentA: 3 * ratedCurrentA,
    ...conductorFor(ratedCurrentA, rules.currentDensityAPerMm2),
  };
}

export const constructionFigures = (sheet: ZigzagSheet): { figures: Figure[]; note: Phrase } => ({
  figures: [
    { label: phrase('common:ratedPower'), value: sheet.kva, unit: 'kVA', quantity: 'rating' },
    { label: phrase('common:lineVoltage'), value: sheet.voltageV, unit: 'V', quantity: 'rating' },
    { label: phrase('sheet:fluxDensity'), value: sheet.fluxDensityT, unit: 'T', quantity: 'rating' },
    {
      label: phrase('construction:coreAreaOfEach'),
      value: sheet.builtCoreAreaCm2,
      unit: 'cm²',
      quantity: 'whole',
    },
    { label: phrase('construction:turnsOfEach'), value: sheet.turnsPerCoil, unit: '', quantity: 'whole' },
    { label: phrase('construction:windingCurrent'), value: sheet.ratedCurrentA, unit: 'A' },
    { label: phrase('construction:neutralCurrent'), value: sheet.neutralCurrentA, unit: 'A' },
    { label: phrase('construction:copper'), value: sheet.conductorMm2, unit: 'mm²' },
    ...conductorFigures(sheet),
  ],
  note: phrase('construction:constructionNote'),
});
