import type { ElementPath } from '../../../src-core/project/edits/new-elements';
import {
  displayName,
  elementsOf,
  removeElement,
  type ElementList,
} from '../../../src-core/project/edits/references';
import type { ProjectFile } from '../../../src-core/project/project';
import { describeLosses, editCarefully } from '../../editors/careful-edit';
import { COMMON } from '../../language/common';
import { phrase, t } from '../../language/text';
import { doc } from '../../state/document.svelte';
import { notify } from '../../state/notices.svelte';

const WORDS = {
  title: phrase('Remove “{name}”?', 'Remover “{name}”?', 'Remover «{name}»?'),
  supplied: phrase(
    'The supply feeds this bus. Move the supply to another bus first.',
    'A rede alimenta esta barra. Passe antes a rede para outra barra.',
    'A rede alimenta este barramento. Passe primeiro a rede para outro barramento.',
  ),
};

/** One step to undo. Gives where the new element is. */
export function add(what: string, make: (draft: ProjectFile) => ElementPath): ElementPath {
  const draft = structuredClone(doc.file);
  const path = make(draft);
  doc.replace(`${t(COMMON.add)}: ${what}`, draft);
  return path;
}

/** Asks first where other things go with it. Gives whether it was removed. */
export async function remove(list: ElementList, index: number): Promise<boolean> {
  const element = elementsOf(doc.file, list)[index];
  const supplied = doc.file.buses.find(({ id }) => id === doc.file.supply?.bus);
  if (element === supplied) {
    notify(t(WORDS.supplied), 'bad');
    return false;
  }
  const name = displayName(element);
  const draft = structuredClone(doc.file);
  const lost = describeLosses(removeElement(draft, list, index));
  const action = t(COMMON.remove);
  return editCarefully(`${action}: ${name}`, draft, lost, { title: t(WORDS.title, { name }), action });
}
