import { LIBRARY_SPECTRA, successorOf } from './library';
import type { Load, Spectrum } from './project';

type WithSpectrum =
  | Pick<Extract<Load, { kind: 'nonlinear' }>, 'kind' | 'spectrum'>
  | Pick<Extract<Load, { kind: 'measured' }>, 'kind' | 'phases'>;

/** Drives that are under about a tenth of a feeder's load change a design little. */
const LEAST_PERCENT = 4;
/** Thyristor converters, active front ends and the like, which are good current sources. */
const STIFF_SPECTRA = LIBRARY_SPECTRA.filter((entry) => !successorOf(entry));

/** The rms of the three phases, against that of their fundamentals. */
function spectrumOf(load: WithSpectrum): Spectrum {
  if (load.kind === 'nonlinear') return load.spectrum;
  const squares = new Map<number, number>();
  for (const { order, amps } of Object.values(load.phases).flat())
    squares.set(order, (squares.get(order) ?? 0) + amps ** 2);
  return [...squares].map(([order, square]) => ({
    order,
    percent: 100 * Math.sqrt(square / (squares.get(1) ?? 0)),
  }));
}

/**
 * Whether a spectrum looks like that of a diode bridge with a DC capacitor. Such a bridge draws odd orders only, and
 * its lowest one towers over the 11th and 13th. A smooth DC current gives 1/h, so that the 5th is at most 2.2 times
 * the 11th and never much over 20 %.
 */
export function looksLikeRectifier(load: WithSpectrum | { kind: 'linear' | 'rectifier' }): boolean {
  if (load.kind !== 'nonlinear' && load.kind !== 'measured') return false;
  const spectrum = spectrumOf(load);
  const at = (order: number): number => spectrum.find((part) => part.order === order)?.percent ?? 0;
  if (STIFF_SPECTRA.some((entry) => entry.spectrum.every(({ order, percent }) => at(order) === percent)))
    return false;
  const lowest = Math.max(at(3), at(5));
  const evens = Math.hypot(at(2), at(4), at(6));
  if (!(lowest >= LEAST_PERCENT && lowest < 100) || evens > 0.25 * lowest || at(7) > lowest) return false;
  // Iron saturates with a 3rd and little else.
  if (at(3) > at(5)) return at(3) >= 2 * LEAST_PERCENT && at(5) > 0.15 * at(3);
  // Commutation overlap lowers the 11th and 13th of a smooth current too, but less than a capacitor does.
  if (at(5) <= 20 && at(7) > 0.55 * at(5) && at(13) > 0.2 * at(5)) return false;
  return at(7) > 0 && (at(5) > 24 || at(5) > 2.6 * Math.max(at(11), at(13)));
}
