import { FAMILY_NAMES, type Family } from '../devices/filter';
import { inEveryLanguage, type Phrase } from '../messages/phrase';

/** Its own name or id; a kept design (`passive`, `hybrid-2`…) that has no name goes by its family's. */
export function optionTitle({ id, name }: { id: string; name?: string }): Phrase {
  const [, family, copy] = /^(passive|hybrid|active)(?:-(\d+))?$/.exec(id) ?? [];
  return inEveryLanguage(
    (language) => name || (family ? `${FAMILY_NAMES[family as Family][language]} ${copy ?? ''}`.trim() : id),
  );
}
