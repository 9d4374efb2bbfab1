import type { Phrase } from '../../messages/phrase';
import { conductorFor, coreAreaCm2, SHEET_WORDS, type Conductor } from '../construction';
import { LABELS } from '../fields';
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

const WORDS = {
  coreArea: { en: 'Core area', 'pt-BR': 'Seção do núcleo', 'pt-PT': 'Secção do núcleo' },
  airGap: { en: 'Air gap, in all', 'pt-BR': 'Entreferro total', 'pt-PT': 'Entreferro total' },
  turns: { en: 'Turns', 'pt-BR': 'Espiras', 'pt-PT': 'Espiras' },
  saturation: { en: 'Linear up to, peak', 'pt-BR': 'Linear até, de pico', 'pt-PT': 'Linear até, de pico' },
  sheetNote: {
    en: 'A first design, to be confirmed by the manufacturer, who sets the gap for the inductance. The neutral must never open: the bypass closes before the reactor is taken out.',
    'pt-BR':
      'Projeto preliminar, a ser confirmado pelo fabricante, que ajusta o entreferro para a indutância. O neutro nunca pode abrir: o desvio fecha antes de o reator ser retirado.',
    'pt-PT':
      'Projeto preliminar, a confirmar pelo fabricante, que ajusta o entreferro para a indutância. O neutro nunca pode abrir: o bypass fecha antes de a reatância ser retirada.',
  },
} satisfies Record<string, Phrase>;

export const constructionFigures = (sheet: BlockerSheet): { figures: Figure[]; note: Phrase } => ({
  figures: [
    { label: LABELS.inductance, value: sheet.inductanceMh, unit: 'mH', quantity: 'rating' },
    { label: LABELS.ratedCurrent, value: sheet.ratedCurrentA, unit: 'A' },
    { label: WORDS.coreArea, value: sheet.coreAreaCm2, unit: 'cm²', quantity: 'whole' },
    { label: WORDS.airGap, value: sheet.airGapMm, unit: 'mm' },
    { label: WORDS.turns, value: sheet.turns, unit: '', quantity: 'whole' },
    { label: SHEET_WORDS.fluxDensity, value: sheet.fluxDensityT, unit: 'T' },
    { label: WORDS.saturation, value: sheet.saturationPeakA, unit: 'A' },
    { label: SHEET_WORDS.conductor, value: sheet.standardConductorMm2, unit: 'mm²', quantity: 'rating' },
    { label: SHEET_WORDS.conductors, value: sheet.conductorsInParallel, unit: '', quantity: 'whole' },
  ],
  note: WORDS.sheetNote,
});
