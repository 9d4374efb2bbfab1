import { expose } from 'comlink';
import { InputError, type Problem } from '../../src-core/messages/input-error';
import { watched } from '../../src-core/messages/progress';

type Task = (...args: unknown[]) => unknown;
export type TaskAnswer = { value: unknown } | { problems: Problem[] };
export type TaskProgress = { task: string; share: number };

const taskFiles = import.meta.glob<Record<string, Task>>('../**/*.tasks.ts');

async function answer(file: string, name: string, ...args: unknown[]): Promise<TaskAnswer> {
  const path = Object.keys(taskFiles).find((candidate) => candidate.endsWith(`/${file}.tasks.ts`));
  if (!path) throw new Error(`No task file "${file}.tasks.ts"`);
  const tasks = await taskFiles[path]();
  // A turn of its own, or a quick task's answer would wait for the slow one that was asked with it.
  await new Promise((resolve) => setTimeout(resolve));
  try {
    return {
      value: await watched(
        (share) => postMessage({ task: name, share } satisfies TaskProgress),
        () => tasks[name](...args),
      ),
    };
  } catch (error) {
    // An error's own fields do not cross a thread.
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}

export type AnswerTask = typeof answer;

expose(answer);
