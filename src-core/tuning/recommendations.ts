import { FAMILIES, type Family } from '../devices/filter';
import { phrasebook, type Message } from '../messages/phrase';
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

const say = phrasebook({
  optionKeptAs: {
    en: 'The option "{id}" was made or edited by hand, so it is kept as "{keptAs}". "{id}" is now the recommendation.',
    'pt-BR':
      'A opção "{id}" foi feita ou editada à mão, e por isso foi mantida como "{keptAs}". "{id}" agora é a recomendação.',
    'pt-PT':
      'A opção "{id}" foi feita ou editada à mão, pelo que foi mantida como "{keptAs}". "{id}" é agora a recomendação.',
  },
  unfinishedKeptAs: {
    en: 'The search was cancelled, so the option "{id}" stays as it was. The best design so far is "{keptAs}".',
    'pt-BR':
      'A busca foi cancelada, e por isso a opção "{id}" ficou como estava. A melhor solução até agora é "{keptAs}".',
    'pt-PT':
      'A pesquisa foi cancelada, pelo que a opção "{id}" ficou como estava. A melhor solução até agora é "{keptAs}".',
  },
});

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
      if (old) warn?.(say('unfinishedKeptAs', { id, keptAs: kept.optionId }));
      file = kept.file;
      continue;
    }
    if (old && !isAsFound(old)) {
      const keptAs = freeOptionId(file, id);
      warn?.(say('optionKeptAs', { id, keptAs }));
      file = withOption(file, { ...old, id: keptAs });
      if (file.chosenOption === id) file = { ...file, chosenOption: keptAs };
    }
    file = withOption(file, optionFromDesign(id, design));
  }
  return file;
}
