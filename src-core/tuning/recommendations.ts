import { FAMILIES, type Family } from '../devices/filter';
import { say, type Message } from '../messages/phrase';
import type { ProjectFile } from '../project/project';
import {
  freeOptionId,
  isAsFound,
  keepDesign,
  optionFromDesign,
  optionHolding,
  withOption,
  type DesignParts,
} from './option-edits';

/**
 * Each recommendation becomes the option named after its family. It replaces only what an earlier search
 * found and nobody has edited, and a cancelled search replaces nothing.
 */
export function withRecommendations(
  file: ProjectFile,
  { recommended, cancelled }: { recommended: Record<Family, DesignParts | null>; cancelled?: boolean },
  warn?: (warning: Message) => void,
): ProjectFile {
  for (const id of FAMILIES) {
    const design = recommended[id];
    const old = file.options?.find((option) => option.id === id);
    if (!design || (old && optionHolding({ ...file, options: [old] }, design))) continue;
    if (cancelled) {
      const kept = keepDesign(file, { ...design, family: id });
      if (old) warn?.(say('recommendations:unfinishedKeptAs', { id, keptAs: kept.optionId }));
      file = kept.file;
      continue;
    }
    if (old && !isAsFound(old)) {
      const keptAs = freeOptionId(file, id);
      warn?.(say('recommendations:optionKeptAs', { id, keptAs }));
      file = withOption(file, { ...old, id: keptAs });
      if (file.chosenOption === id) file = { ...file, chosenOption: keptAs };
    }
    file = withOption(file, optionFromDesign(id, design));
  }
  return file;
}
