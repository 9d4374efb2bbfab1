import { TaskThread, type TaskArguments, type TaskResult } from './task-thread.svelte';

/** What the user has pressed a button for and is waiting on. The frame shows their progress. */
export const awaited = $state<{ jobs: { share(): number; cancel(): void }[] }>({ jobs: [] });

/** Runs a task once. If the user cancels it, it rejects with `TaskStopped`. */
export async function runAwaited<Tasks, Name extends keyof Tasks & string>(
  thread: TaskThread<Tasks>,
  name: Name,
  ...args: TaskArguments<Tasks[Name]>
): Promise<TaskResult<Tasks[Name]>> {
  const cancel = (): void => thread.stop();
  awaited.jobs.push({ share: () => thread.shareOf(name), cancel });
  try {
    return await thread.run(name, ...args);
  } finally {
    awaited.jobs = awaited.jobs.filter((job) => job.cancel !== cancel);
  }
}
