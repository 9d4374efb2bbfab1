import { InputError } from '../../src-core/messages/input-error';
import { phrase, t } from '../language/text';

interface Notice {
  text: string;
  tone: 'good' | 'bad';
}

const GOOD_NEWS_MS = 4000;

const FAULT = phrase(
  'Sintonia could not finish this: {detail}',
  'O Sintonia não conseguiu concluir: {detail}',
  'O Sintonia não conseguiu concluir: {detail}',
);

export const notices = $state<{ current?: Notice }>({});
let timer: number | undefined;

/** Good news goes away by itself; bad news stays until it is dismissed. */
export function notify(text: string, tone: Notice['tone'] = 'good'): void {
  clearTimeout(timer);
  notices.current = { text, tone };
  if (tone === 'good') timer = window.setTimeout(() => (notices.current = undefined), GOOD_NEWS_MS);
}

/** What went wrong, one sentence for each problem. */
export function describeError(error: unknown): string[] {
  if (error instanceof InputError) return error.problems.map((problem) => t(problem.message));
  return [t(FAULT, { detail: error instanceof Error ? error.message : String(error) })];
}

export function notifyError(error: unknown): void {
  notify(describeError(error).join('\n'), 'bad');
}
