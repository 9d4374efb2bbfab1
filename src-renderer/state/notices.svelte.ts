import { InputError } from '../../src-core/messages/input-error';
import { t } from '../language/text';
import { doc } from './document.svelte';
import { navigation } from './navigation.svelte';
import { TaskStopped } from '../tasks/task-thread.svelte';

interface Notice {
  text: string;
  tone: 'pass' | 'fail';
}

const GOOD_NEWS_MS = 4000;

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
export function notify(text: string, tone: Notice['tone'] = 'pass', cause = (): boolean => true): void {
  clearTimeout(timer);
  const { revision } = doc;
  const { moves } = navigation;
  const isFresh = (): boolean => doc.revision === revision && navigation.moves === moves;
  latest = { text, tone, holds: () => tone === 'pass' || (isFresh() && cause()) };
  if (tone === 'pass') timer = window.setTimeout(notices.dismiss, GOOD_NEWS_MS);
}

/** What went wrong, one sentence for each problem. */
export function describeError(error: unknown): string[] {
  if (error instanceof InputError) return error.problems.map((problem) => t(problem.message));
  return [t('notices:fault', { detail: error instanceof Error ? error.message : String(error) })];
}

export function notifyError(error: unknown): void {
  if (!(error instanceof TaskStopped)) notify(describeError(error).join('\n'), 'fail');
}
