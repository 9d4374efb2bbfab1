import { InputError } from '../../src-core/messages/input-error';
import { phrase, t } from '../language/text';
import { doc } from './document.svelte';
import { navigation } from './navigation.svelte';
import { TaskStopped } from '../tasks/task-thread.svelte';

interface Notice {
  text: string;
  tone: 'good' | 'bad';
}

const GOOD_NEWS_MS = 4000;

const FAULT = phrase(
  'Sintonia could not finish this. Save your work and try again. Technical detail: {detail}',
  'O Sintonia não conseguiu concluir. Salve o seu trabalho e tente de novo. Detalhe técnico: {detail}',
  'O Sintonia não conseguiu concluir. Guarde o seu trabalho e tente novamente. Pormenor técnico: {detail}',
);

let latest = $state.raw<Notice & { holds: () => boolean }>();
let timer: number | undefined;

export const notices = {
  get current(): Notice | undefined {
    return latest?.holds() ? latest : undefined;
  },
  dismiss: (): void => void (latest = undefined),
};

/**
 * Good news goes away by itself. Bad news stays until it is dismissed, until the user moves on to another
 * edit or step, or for as long as `cause` is true.
 */
export function notify(text: string, tone: Notice['tone'] = 'good', cause = (): boolean => true): void {
  clearTimeout(timer);
  const { revision } = doc;
  const { moves } = navigation;
  const isFresh = (): boolean => doc.revision === revision && navigation.moves === moves;
  latest = { text, tone, holds: () => tone === 'good' || (isFresh() && cause()) };
  if (tone === 'good') timer = window.setTimeout(notices.dismiss, GOOD_NEWS_MS);
}

/** What went wrong, one sentence for each problem. */
export function describeError(error: unknown): string[] {
  if (error instanceof InputError) return error.problems.map((problem) => t(problem.message));
  return [t(FAULT, { detail: error instanceof Error ? error.message : String(error) })];
}

export function notifyError(error: unknown): void {
  if (!(error instanceof TaskStopped)) notify(describeError(error).join('\n'), 'bad');
}
