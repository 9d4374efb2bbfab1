import type { Phrase } from '../../messages/phrase';
import { conductorFor, CORE_COEFFICIENT, coreAreaCm2, SHEET_WORDS, type Conductor } from '../construction';
import { LABELS } from '../fields';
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

const WORDS = {
  lineVoltage: { en: 'Line voltage', 'pt-BR': 'Tensão de linha', 'pt-PT': 'Tensão composta' },
  coreArea: {
    en: 'Core area of each limb',
    'pt-BR': 'Seção do núcleo por coluna',
    'pt-PT': 'Secção do núcleo por coluna',
  },
  turns: {
    en: 'Turns of each of the six coils',
    'pt-BR': 'Espiras de cada uma das seis bobinas',
    'pt-PT': 'Espiras de cada uma das seis bobinas',
  },
  windingCurrent: {
    en: 'Winding current',
    'pt-BR': 'Corrente do enrolamento',
    'pt-PT': 'Corrente do enrolamento',
  },
  copper: { en: 'Copper needed', 'pt-BR': 'Cobre necessário', 'pt-PT': 'Cobre necessário' },
  constructionNote: {
    en: 'A first design by the method of Ravagnani (2008, §4.3), to be confirmed by the manufacturer.',
    'pt-BR': 'Projeto preliminar pelo método de Ravagnani (2008, §4.3), a ser confirmado pelo fabricante.',
    'pt-PT': 'Projeto preliminar pelo método de Ravagnani (2008, §4.3), a confirmar pelo fabricante.',
  },
  neutralCurrent: { en: 'Neutral current', 'pt-BR': 'Corrente de neutro', 'pt-PT': 'Corrente de neutro' },
} satisfies Record<string, Phrase>;

export const constructionFigures = (sheet: ZigzagSheet): { figures: Figure[]; note: Phrase } => ({
  figures: [
    { label: LABELS.ratedPower, value: sheet.kva, unit: 'kVA', quantity: 'rating' },
    { label: WORDS.lineVoltage, value: sheet.voltageV, unit: 'V', quantity: 'rating' },
    { label: SHEET_WORDS.fluxDensity, value: sheet.fluxDensityT, unit: 'T', quantity: 'rating' },
    { label: WORDS.coreArea, value: sheet.builtCoreAreaCm2, unit: 'cm²', quantity: 'whole' },
    { label: WORDS.turns, value: sheet.turnsPerCoil, unit: '', quantity: 'whole' },
    { label: WORDS.windingCurrent, value: sheet.ratedCurrentA, unit: 'A' },
    { label: WORDS.neutralCurrent, value: sheet.neutralCurrentA, unit: 'A' },
    { label: WORDS.copper, value: sheet.conductorMm2, unit: 'mm²' },
    { label: SHEET_WORDS.conductor, value: sheet.standardConductorMm2, unit: 'mm²', quantity: 'rating' },
    { label: SHEET_WORDS.conductors, value: sheet.conductorsInParallel, unit: '', quantity: 'whole' },
  ],
  note: WORDS.constructionNote,
});
