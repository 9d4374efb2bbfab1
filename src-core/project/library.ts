import cables from '../../resources/library/cables.json';
import rectifiers from '../../resources/library/rectifiers.json';
import spectra from '../../resources/library/spectra.json';
import transformers from '../../resources/library/transformers.json';
import { tangentOf } from '../devices/quantities';
import type { Phrase } from '../messages/phrase';
import { stated } from '../numerics/rounding';
import type { Cable, NonlinearLoad, Spectrum, Transformer } from './project';
import type { RectifierFields } from './rectifier';

interface LibraryEntry {
  id: string;
  name: Phrase;
  source: string;
}

export interface LibrarySpectrum extends LibraryEntry {
  /** 4 for single-phase equipment, whose triplens return by the neutral. */
  wires: 3 | 4;
  /** Displacement, lagging: our estimate for such equipment, not the source's. */
  powerFactor: number;
  /** Its kW are negative. */
  generates?: boolean;
  spectrum: Spectrum;
}

/** Equipment known by its nameplate, whose current is solved with the network. */
export interface LibraryRectifier extends Omit<LibrarySpectrum, 'spectrum'> {
  circuit: RectifierFields;
  /** The ids of the fixed spectra that stood for the same equipment. */
  replaces: string[];
}

export interface LibraryTransformer extends LibraryEntry {
  ratingKva: number;
  impedancePercent: number;
  loadLossW: number;
  vectorGroup: string;
}

/** With no ampacity: that depends on how the cable is laid, and a project treats it as a limit. */
export interface LibraryCable extends LibraryEntry {
  rOhmPerKm: number;
  xOhmPerKmAt50Hz: number;
  cNfPerKm: number;
}

export const LIBRARY_SPECTRA = spectra as readonly LibrarySpectrum[];
export const LIBRARY_RECTIFIERS = rectifiers as readonly LibraryRectifier[];
export const LIBRARY_TRANSFORMERS: readonly LibraryTransformer[] = transformers;
export const LIBRARY_CABLES: readonly LibraryCable[] = cables;

/** The rectifier that has taken the place of a fixed spectrum of the library. */
export const successorOf = ({ id }: LibraryEntry): LibraryRectifier | undefined =>
  LIBRARY_RECTIFIERS.find(({ replaces }) => replaces.includes(id));

// Each function below gives fields to copy into a project, which then owes nothing to the library.

export function nonlinearLoadFields(
  entry: LibrarySpectrum,
  kw: number,
): Pick<NonlinearLoad, 'kind' | 'kw' | 'kvar' | 'wires' | 'spectrum' | 'typical' | 'source'> {
  return {
    kind: 'nonlinear',
    kw,
    kvar: stated(Math.abs(kw) * tangentOf(entry.powerFactor)),
    wires: entry.wires,
    spectrum: entry.spectrum.map((component) => ({ ...component })),
    typical: true,
    source: entry.source,
  };
}

export function transformerFields(
  entry: LibraryTransformer,
): Pick<Transformer, 'ratingKva' | 'impedancePercent' | 'xr' | 'vectorGroup' | 'source'> {
  const { ratingKva, impedancePercent, vectorGroup, source } = entry;
  const resistancePercent = entry.loadLossW / ratingKva / 10;
  const xr = stated(Math.sqrt((impedancePercent / resistancePercent) ** 2 - 1));
  return { ratingKva, impedancePercent, xr, vectorGroup, source };
}

export function cableFields(
  entry: LibraryCable,
  frequencyHz: number,
): Pick<Cable, 'rOhmPerKm' | 'xOhmPerKm' | 'cNfPerKm' | 'source'> {
  const { rOhmPerKm, cNfPerKm, source } = entry;
  return { rOhmPerKm, xOhmPerKm: stated((entry.xOhmPerKmAt50Hz * frequencyHz) / 50), cNfPerKm, source };
}
