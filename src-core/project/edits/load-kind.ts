import {
  LIBRARY_RECTIFIERS,
  LIBRARY_SPECTRA,
  nonlinearLoadFields,
  type LibraryRectifier,
  type LibrarySpectrum,
} from '../library';
import type { LoadEntry } from '../project';
import { RECTIFIER_DEFAULTS } from '../rectifier-schema';
import { loadSchema } from '../site-schema';
import { rounded } from './load-power';

export type LoadType = LibraryRectifier | LibrarySpectrum;
type Entry = Record<string, unknown>;

export const LOAD_TYPES: readonly LoadType[] = [...LIBRARY_RECTIFIERS, ...LIBRARY_SPECTRA];

const KNOWN_KEYS = new Set(loadSchema.options.flatMap(({ shape }) => Object.keys(shape)));
const POWER_KEYS = ['kw', 'kvar', 'phaseShares', 'voltageModel'];
const CIRCUIT_KEYS = [...Object.keys(RECTIFIER_DEFAULTS).filter((key) => key !== 'count'), 'inputFilter'];

/** What every kind has, the user's own keys, and those of `keys` that it gives. */
const keeping = (load: Entry, keys: string[]): Entry =>
  Object.fromEntries(
    Object.entries(load).filter(
      ([key]) => !KNOWN_KEYS.has(key) || ['id', 'name', 'bus', 'offIn', 'wires', ...keys].includes(key),
    ),
  );

/** The same load as equipment of the library. Its place and power stay, but a generator's is negative. */
export function loadAsType(old: Entry, type: LoadType): Entry {
  const turns =
    Number(old.kw) > 0
      ? type.generates
      : !type.generates && ('circuit' in type || typeOfLoad(old)?.generates);
  const load = turns && old.kw ? { ...old, kw: -Number(old.kw) } : old;
  const { wires, source } = type;
  if ('circuit' in type)
    return {
      ...keeping(load, ['kw', 'ratedKw', 'count']),
      kind: 'rectifier',
      wires,
      source,
      ...JSON.parse(JSON.stringify(type.circuit)),
    };
  const { kw, kvar, ...typical } = nonlinearLoadFields(type, Number(load.kw ?? 0));
  const own = keeping(load, POWER_KEYS);
  return {
    ...own,
    ...typical,
    ...(kw !== 0 && { kvar: own.kvar ?? kvar }),
    ...(!!own.phaseShares && { wires: 4 }),
  };
}

/** The equipment of the library whose figures the load has. */
export function typeOfLoad(load: Entry): LoadType | undefined {
  const circuitOf = (fields: Entry): string =>
    JSON.stringify(CIRCUIT_KEYS.map((key) => fields[key] ?? (RECTIFIER_DEFAULTS as Entry)[key]));
  if (load.kind === 'rectifier')
    return LIBRARY_RECTIFIERS.find(({ circuit }) => circuitOf(circuit) === circuitOf(load));
  const spectrum = load.kind === 'nonlinear' && JSON.stringify(load.spectrum);
  return spectrum ? LIBRARY_SPECTRA.find((type) => JSON.stringify(type.spectrum) === spectrum) : undefined;
}

/** Whether its harmonics were typed, measured or fitted, and so cannot be had from the library again. */
export const hasOwnHarmonics = (load: Entry): boolean =>
  load.kind === 'measured' ||
  !!load.rectifier ||
  ((load.kind === 'rectifier' || !!load.spectrum) && !typeOfLoad(load));

/** The same load as another kind: what both kinds have is kept. */
export function loadAsKind(load: Entry, kind: LoadEntry['kind']): Entry {
  const sized = { ...load, kw: load.kw ?? 100 };
  if (kind === 'nonlinear') return loadAsType(sized, LIBRARY_SPECTRA[0]);
  if (kind === 'rectifier') return loadAsType(sized, LIBRARY_RECTIFIERS[0]);
  if (kind === 'linear')
    return {
      ...keeping(sized, POWER_KEYS),
      kind,
      kvar: load.kvar ?? rounded(0.6 * Math.abs(Number(sized.kw))),
    };
  const [a, b, c] = [0, -120, 120].map((angleDeg) => [{ order: 1, amps: 100, angleDeg }]);
  return { ...keeping(load, []), kind, phases: { a, b, c } };
}
