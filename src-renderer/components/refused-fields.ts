import { getContext, onDestroy, setContext } from 'svelte';
import { phrase, t } from '../language/text';
import { notify } from '../state/notices.svelte';

interface Refused {
  field: string;
  text: string;
  reason: string;
}

const WORDS = {
  dropped: phrase(
    '“{text}” was not taken for {field}, which keeps its earlier value. {reason}',
    '“{text}” não foi aceito em {field}, que mantém o valor anterior. {reason}',
    '«{text}» não foi aceite em {field}, que mantém o valor anterior. {reason}',
  ),
  notSaved: phrase(
    'Not saved, as “{text}” has not been taken for {field}. {reason} Or press Escape in the field to drop it.',
    'Não foi salvo, pois “{text}” não foi aceito em {field}. {reason} Ou tecle Esc no campo para descartá-lo.',
    'Não foi guardado, pois «{text}» não foi aceite em {field}. {reason} Ou prima Esc no campo para o descartar.',
  ),
};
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
    if (dropped) queueMicrotask(() => notify(t(WORDS.dropped, { ...dropped }), 'bad'));
  });
}

/** Says so if a field shows what the project does not hold. */
export function refusalStopsSave(): boolean {
  const refused = [...fields].find((field) => field());
  if (!refused) return false;
  notify(t(WORDS.notSaved, { ...refused() }), 'bad', () => !!refused());
  document.querySelector<HTMLElement>('[data-draft=true][aria-invalid=true]')?.focus();
  return true;
}
