import { phrase, type Phrase } from '../../messages/phrase';
import { conductorFigures, conductorFor, coreAreaCm2, type Conductor } from '../construction';
import type { Figure, Setting } from '../kind';

/** A first design for the winder: one coil on a gapped core. */
export interface BlockerSheet extends Conductor {
  inductanceMh: number;
  ratedCurrentA: number;
  coreAreaCm2: number;
  turns: number;
  /** All the gaps in the flux's path together, with fringing left out. */
  airGapMm: number;
  /** At the peak of the rated current; and the peak current at which the core saturates. */
  fluxDensityT: number;
  saturationPeakA: number;
}

const MU_0 = 4e-7 * Math.PI;
/** Of grain-oriented steel. */
const SATURATION_T = 1.7;

/** L·Î = N·B·A gives the turns, and L = μ₀·N²·A/g the gap. Its core is that of a transformer of half its var. */
export function blockerSheet(inductanceMh: number, ratedCurrentA: number, setting: Setting): BlockerSheet {
  const { frequencyHz, rules } = setting;
  const { fluxDensityT, currentDensityAPerMm2 } = rules.zigzag;
  const henries = inductanceMh / 1000;
  const areaCm2 = Math.max(
    1,
    Math.ceil(coreAreaCm2(Math.PI * frequencyHz * henries * ratedCurrentA ** 2, frequencyHz)),
  );
  const areaM2 = areaCm2 / 1e4;
  const peakWebers = henries * Math.SQRT2 * ratedCurrentA;
  const turns = Math.max(1, Math.ceil(peakWebers / (fluxDensityT * areaM2)));
  return {
    inductanceMh,
    ratedCurrentA,
    coreAreaCm2: areaCm2,
    turns,
    airGapMm: (1000 * MU_0 * turns * turns * areaM2) / henries,
    fluxDensityT: peakWebers / (turns * areaM2),
    saturationPeakA: (SATURATION_T * turns * areaM2) / henries,
    ...conductorFor(ratedCurrentA, currentDensityAPerMm2),
  };
}

export const constructionFigures = (sheet: BlockerSheet): { figures: Figure[]; note: Phrase } => ({
  figures: [
    { label: phrase('common:inductance'), value: sheet.inductanceMh, unit: 'mH', quantity: 'rating' },
    { label: phrase('common:ratedCurrent'), value: sheet.ratedCurrentA, unit: 'A' },
    { label: phrase('construction:coreArea'), value: sheet.coreAreaCm2, unit: 'cm²', quantity: 'whole' },
    { label: phrase('construction:airGap'), value: sheet.airGapMm, unit: 'mm' },
    { label: phrase('construction:turns'), value: sheet.turns, unit: '', quantity: 'whole' },
    { label: phrase('sheet:fluxDensity'), value: sheet.fluxDensityT, unit: 'T' },
    { label: phrase('construction:saturation'), value: sheet.saturationPeakA, unit: 'A' },
    ...conductorFigures(sheet),
  ],
  note: phrase('construction:sheetNote'),
});
