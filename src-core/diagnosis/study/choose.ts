import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';

const MOST_LISTED = 20;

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
    say('choose:unknownChoice', {
      field,
      id,
      ids: ids.join(', ') + (elements.length > ids.length ? ', …' : ''),
    }),
  );
}
