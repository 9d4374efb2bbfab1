import { say, type MessageKey } from '../../src-core/messages/phrase';
import type { Losses, Named } from '../../src-core/project/edits/references';
import { nameOf } from '../../src-core/project/names';
import type { ProjectFile } from '../../src-core/project/project';
import { t } from '../language/text';
import { optionName } from '../results/names';
import { doc, type EditLabel } from '../state/document.svelte';
import type { Path } from '../state/paths';
import { confirm } from '../state/question.svelte';

const MOST_NAMED = 12;

/** By the last key of the path to what is lost. `name` is that of the element, option or log that holds it. */
const LOSS_CODES = new Map<unknown, Extract<MessageKey, `lost.${string}`>>([
  ['supply', 'lost.generator'],
  ['spectrumSwaps', 'lost.retrofits'],
  ['generator', 'lost.generator'],
  ['retrofits', 'lost.retrofits'],
  ['filters', 'lost.filters'],
  ['vectorGroupSwaps', 'lost.vectorGroupSwaps'],
  ['remove', 'lost.remove'],
  ['pcc', 'lost.pcc'],
  ['alsoAt', 'lost.alsoAt'],
  ['meterAt', 'lost.meterAt'],
  ['buses', 'lost.buses'],
  ['at', 'lost.at'],
]);

export const someNames = (names: string[]): string =>
  names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? '…' : '');

const holderPath = (path: Path): Path => path.slice(0, path.findIndex((key) => typeof key === 'number') + 1);

function holderName(path: Path): string {
  const holder = doc.get(holderPath(path)) as Named;
  return path[0] === 'options' ? optionName(holder) : nameOf(holder);
}

/** A sentence for each kind of loss, read against the project before the edit. */
export function describeLosses(losses: Losses): string[] {
  const isWhole = (path: Path): boolean => holderPath(path).length === path.length;
  const names = someNames(losses.filter(isWhole).map(holderName));
  const parts = losses
    .filter((path) => !isWhole(path))
    .map((path) =>
      t(
        say(LOSS_CODES.get(path.findLast((key) => typeof key === 'string')) ?? 'lost.reference', {
          name: holderName(path),
        }),
      ),
    );
  return [...(names ? [t('carefulEdit:elements', { names })] : []), ...new Set(parts)];
}

/** Makes an edit, asking first if it takes away anything in `lost`. Gives whether it was made. */
export async function editCarefully(
  label: EditLabel,
  next: ProjectFile,
  lost: string[],
  question: { title: string; action: string },
): Promise<boolean> {
  const agreed =
    lost.length === 0 ||
    (await confirm({ title: question.title, text: t('carefulEdit:text'), points: lost }, question.action));
  if (agreed) doc.replace(label, next);
  return agreed;
}
