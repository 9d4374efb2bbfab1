import type { ElementPath } from '../../../src-core/project/edits/new-elements';
import { elementsOf, removeElement, type ElementList } from '../../../src-core/project/edits/references';
import { nameOf } from '../../../src-core/project/names';
import type { ProjectFile } from '../../../src-core/project/project';
import { describeLosses, editCarefully } from '../../editors/careful-edit';
import { t } from '../../language/text';
import { doc } from '../../state/document.svelte';
import { notify } from '../../state/notices.svelte';

/** One step to undo. Gives where the new element is. */
export function add(what: string, make: (draft: ProjectFile) => ElementPath): ElementPath {
  const draft = structuredClone(doc.file);
  const path = make(draft);
  doc.replace(`${t('common:add')}: ${what}`, draft);
  return path;
}

/** Asks first where other things go with it. Gives whether it was removed. */
export async function remove(list: ElementList, index: number): Promise<boolean> {
  const element = elementsOf(doc.file, list)[index];
  const supplied = doc.file.buses.find(({ id }) => id === doc.file.supply?.bus);
  if (element === supplied) {
    notify(t('elementActions:supplied'), 'fail');
    return false;
  }
  const name = nameOf(element);
  const draft = structuredClone(doc.file);
  const lost = describeLosses(removeElement(draft, list, index));
  const action = t('common:remove');
  return editCarefully(`${action}: ${name}`, draft, lost, {
    title: t('elementActions:title', { name }),
    action,
  });
}
