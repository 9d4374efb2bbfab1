import { onDestroy, untrack } from 'svelte';
import { TaskStopped, type TaskThread, type TaskArguments, type TaskResult } from './task-thread.svelte';

export interface Running {
  readonly running: boolean;
  /** Of the run that is under way, from 0 to 1. */
  readonly share: number;
  /** It stays so until `restart`, or until what it is computed from changes. */
  readonly cancelled: boolean;
  cancel(): void;
  restart(): void;
}

export interface Live<Value> extends Running {
  /** The last answer, kept while the next is computed. */
  readonly value: Value | undefined;
  /** `value` is not the answer for the project as it is now. */
  readonly stale: boolean;
  /** Why the latest run failed: an `InputError` where the user can mend it. */
  readonly error: unknown;
}

interface Answer {
  args: unknown[];
  value: unknown;
}

/** The last answer of each task, so that coming back to a screen computes nothing again. */
const remembered = new WeakMap<object, Record<string, Answer>>();

const same = (a?: unknown[], b?: unknown[]): boolean =>
  !!a && !!b && a.length === b.length && a.every((value, index) => Object.is(value, b[index]));

/**
 * Keeps a task's answer up to date with whatever `getArguments` reads; while that gives nothing, the
 * last answer stays, stale. Changes made during a run are merged into one next run. With `interrupt`,
 * a change, or leaving, stops the thread instead. Call it while a component is being set up.
 */
export function live<Tasks, Name extends keyof Tasks & string>(
  thread: TaskThread<Tasks>,
  name: Name,
  getArguments: () => [...TaskArguments<Tasks[Name]>] | undefined | null | false,
  { delayMs = 0, interrupt = false } = {},
): Live<TaskResult<Tasks[Name]>> {
  const wanted = $derived(getArguments() || undefined);
  const last = remembered.get(thread)?.[name];
  let answer = $state.raw(untrack(() => (same(last?.args, wanted) ? last : undefined)));
  let failure = $state.raw<{ args: unknown[]; error: unknown }>();
  let inFlight = $state.raw<unknown[]>();
  let declined = $state.raw<unknown[]>();
  const settled = $derived([answer?.args, failure?.args, declined].some((args) => same(args, wanted)));

  async function run(args: TaskArguments<Tasks[Name]>): Promise<void> {
    inFlight = args;
    try {
      answer = { args, value: await thread.run(name, ...args) };
      remembered.set(thread, { ...remembered.get(thread), [name]: answer });
    } catch (error) {
      if (!(error instanceof TaskStopped)) failure = { args, error };
    }
    inFlight = undefined;
  }

  $effect(() => {
    const args = wanted;
    if (!args || settled) return;
    if (inFlight) {
      if (interrupt && !same(inFlight, args)) thread.stop();
      return;
    }
    const timer = setTimeout(() => void run(args), untrack(() => answer) ? delayMs : 0);
    return () => clearTimeout(timer);
  });

  if (interrupt) onDestroy(() => inFlight && thread.stop());

  return {
    get value() {
      return answer?.value as TaskResult<Tasks[Name]> | undefined;
    },
    get stale() {
      return !same(answer?.args, wanted);
    },
    get running() {
      return !!wanted && !settled;
    },
    get error() {
      return same(failure?.args, wanted) ? failure?.error : undefined;
    },
    get share() {
      return inFlight ? thread.shareOf(name) : 0;
    },
    get cancelled() {
      return same(declined, wanted) && !same(answer?.args, wanted);
    },
    cancel() {
      declined = wanted;
      if (inFlight) thread.stop();
    },
    restart() {
      declined = undefined;
    },
  };
}
