import { InputError } from '../../messages/input-error';
import { phrasebook } from '../../messages/phrase';

const MOST_LISTED = 20;

const say = phrasebook({
  unknownChoice: {
    en: '{field}: the project has no “{id}”. Choose one of: {ids}.',
    'pt-BR': '{field}: o projeto não tem “{id}”. Escolha entre: {ids}.',
    'pt-PT': '{field}: o projeto não tem «{id}». Escolha entre: {ids}.',
  },
});

/** The element that the user named in `field`, or an error that lists those there are. */
export function choose<Element extends { id: string }>(
  field: string,
  id: string,
  elements: Element[],
): Element {
  const found = elements.find((element) => element.id === id);
  if (found) return found;
  const ids = elements.slice(0, MOST_LISTED).map((element) => element.id);
  throw new InputError(
    say('unknownChoice', { field, id, ids: ids.join(', ') + (elements.length > ids.length ? ', …' : '') }),
  );
}
