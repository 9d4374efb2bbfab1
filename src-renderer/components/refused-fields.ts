import { getContext, onDestroy, setContext } from 'svelte';
import { t } from '../language/text';
import { notify } from '../state/notices.svelte';

interface Refused {
  field: string;
  text: string;
  reason: string;
}
const IN_DIALOG = Symbol();
const fields = new Set<() => Refused | undefined>();

/** A dialog answers for its own fields. */
export const markInsideDialog = (): void => void setContext(IN_DIALOG, true);

/** For a field as it is set up: what it holds but has refused is never passed over in silence. */
export function watchRefusal(refused: () => Refused | undefined): void {
  if (getContext(IN_DIALOG)) return;
  fields.add(refused);
  onDestroy(() => {
    fields.delete(refused);
    const dropped = refused();
    // After the change of screen, which would clear the notice.
    if (dropped) queueMicrotask(() => notify(t('refusedFields:dropped', { ...dropped }), 'fail'));
  });
}

/** Says so if a field shows what the project does not hold. */
export function refusalStopsSave(): boolean {
  const refused = [...fields].find((field) => field());
  if (!refused) return false;
  notify(t('refusedFields:notSaved', { ...refused()! }), 'fail', () => !!refused());
  document.querySelector<HTMLElement>('[data-draft=true][aria-invalid=true]')?.focus();
  return true;
}
