import { say, type Message } from '../../messages/phrase';
import type { LoadEntry, ProjectFile } from '../../project/project';
import { looksLikeRectifier } from '../../project/rectifier-look';

type SpectrumEntry = Extract<LoadEntry, { kind: 'measured' | 'nonlinear' }>;

const withSpectra = (file: ProjectFile, ids: readonly string[]): SpectrumEntry[] =>
  (file.loads ?? []).flatMap((load) =>
    ids.includes(load.id) && (load.kind === 'measured' || load.kind === 'nonlinear') ? load : [],
  );

/** Whether any of these loads has a rectifier fitted to it. */
export const reacts = (file: ProjectFile | undefined, ids: readonly string[]): boolean =>
  file !== undefined && withSpectra(file, ids).some((load) => load.rectifier);

/**
 * Has a rectifier fitted to loads that were just made, which stand for the same equipment. Unless `wanted` says, that
 * is so where they look like one, or as it was for the loads of these ids in `before`, whose figures are kept.
 */
export function withReaction(
  before: ProjectFile,
  file: ProjectFile,
  ids: readonly string[],
  wanted: boolean | undefined,
  notes: Message[],
): ProjectFile {
  const [earlier, made] = [before, file].map((each) => withSpectra(each, ids));
  const wasDeclined = earlier.some(looksLikeRectifier);
  if (
    made.length === 0 ||
    !(wanted ?? (reacts(before, ids) || (!wasDeclined && made.some(looksLikeRectifier))))
  )
    return file;
  notes.push(say('make.reacts'));
  const loads = file.loads?.map((load) =>
    made.some(({ id }) => id === load.id)
      ? { ...load, rectifier: earlier.find(({ id }) => id === load.id)?.rectifier ?? {} }
      : load,
  );
  return { ...file, loads };
}
