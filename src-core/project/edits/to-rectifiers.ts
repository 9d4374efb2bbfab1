import { successorOf } from '../library';
import type { LoadEntry, Project, ProjectFile } from '../project';
import { looksLikeRectifier } from '../rectifier-look';
import { loadAsType, typeOfLoad } from './load-kind';

/** The ids of the loads that stand for diode rectifiers, but are fixed sources. */
export const fixedRectifiers = ({ loads }: Project): string[] =>
  loads
    .filter((load) => {
      if (load.kind === 'linear' || load.kind === 'rectifier' || load.rectifier) return false;
      if (load.kind === 'nonlinear' && load.kw <= 0) return false;
      const type = typeOfLoad(load);
      return type ? !!successorOf(type) : looksLikeRectifier(load);
    })
    .map(({ id }) => id);

/**
 * Makes those loads react. A spectrum of the library gives way to the equipment that it stood for. Any other is
 * kept, and has a rectifier fitted to it; so has a load with unequal phases, or one that an option gives another spectrum.
 */
export function withRectifiers(file: ProjectFile, ids: readonly string[]): ProjectFile {
  const swapped = new Set(
    file.options?.flatMap(({ spectrumSwaps = [] }) => spectrumSwaps.map(({ load }) => load)),
  );
  const loads = file.loads?.map((load) => {
    if (!ids.includes(load.id)) return load;
    const type = typeOfLoad(load);
    const successor = type && !swapped.has(load.id) && !('phaseShares' in load) && successorOf(type);
    const isWiredAlike = successor && (successor.wires === 3 || load.wires === 4);
    return (isWiredAlike ? loadAsType(load, successor) : { ...load, rectifier: {} }) as LoadEntry;
  });
  return { ...file, loads };
}
