import { proxy, wrap, type Remote } from 'comlink';
import { untrack } from 'svelte';
import { InputError } from '../../src-core/messages/input-error';
import type { AnswerTask, TaskProgress } from './task.worker';

export type TaskArguments<Task> = Task extends (...args: infer Arguments) => unknown ? Arguments : never;
export type TaskResult<Task> = Task extends (...args: never[]) => infer Result ? Awaited<Result> : never;

/** What `run` rejects with when its thread is stopped. */
export class TaskStopped extends Error {}

/** Without Svelte's proxies, which cannot cross a thread. `$state.snapshot` would lose an id `__proto__`. */
function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

const sendable = (argument: unknown): unknown =>
  typeof argument === 'function' ? proxy(argument) : plain(argument);

/**
 * One thread that runs the functions exported by `<file>.tasks.ts`, anywhere in the renderer.
 * A slow job gets a thread of its own, so that quick ones do not wait for it.
 */
export class TaskThread<Tasks> {
  #thread?: { worker: Worker; answer: Remote<AnswerTask> };
  #waiting: ((error: Error) => void)[] = [];
  #shares = $state<Record<string, number>>({});

  constructor(private readonly file: string) {}

  /** How much of this task's latest run is done, from 0 to 1. */
  shareOf(name: keyof Tasks & string): number {
    return this.#shares[name] ?? 0;
  }

  /** Arguments and results are plain data; an argument may also be a callback. */
  run<Name extends keyof Tasks & string>(
    name: Name,
    ...args: TaskArguments<Tasks[Name]>
  ): Promise<TaskResult<Tasks[Name]>> {
    return new Promise((resolve, reject) => {
      this.#waiting.push(reject);
      untrack(() => (this.#shares[name] = 0));
      this.#start()(this.file, name, ...args.map(sendable))
        .then((answer) => {
          if ('problems' in answer) throw new InputError(answer.problems);
          resolve(answer.value as TaskResult<Tasks[Name]>);
        })
        .catch(reject)
        .finally(() => (this.#waiting = this.#waiting.filter((other) => other !== reject)));
    });
  }

  /** Ends whatever is running, at once. The next `run` starts a new thread. */
  stop(reason: Error = new TaskStopped()): void {
    this.#thread?.worker.terminate();
    this.#thread = undefined;
    for (const reject of this.#waiting.splice(0)) reject(reason);
  }

  #start(): Remote<AnswerTask> {
    if (!this.#thread) {
      const worker = new Worker(new URL('./task.worker.ts', import.meta.url), { type: 'module' });
      worker.addEventListener('error', (event) => this.stop(new Error(event.message)));
      worker.addEventListener('message', ({ data }: MessageEvent<Partial<TaskProgress>>) => {
        if (data.task && data.share) this.#shares[data.task] = data.share;
      });
      this.#thread = { worker, answer: wrap<AnswerTask>(worker) };
    }
    return this.#thread.answer;
  }
}
