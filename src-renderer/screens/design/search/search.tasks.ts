import { proxy, wrap } from 'comlink';
import type { SearchWorker } from '../../../../src-core/search/optimise';
import { designSite } from '../../../../src-core/week/design-for-week';
import type { OptimiseProgress, OptimiseResult } from '../../../../src-core/search/result';
import type { ProjectFile } from '../../../../src-core/project/project';
import { resolveProject } from '../../../../src-core/project/resolve';

/** Each thread holds its own copy of the reduced network; past this many they cost more than they give. */
const MOST_THREADS = 16;
/** The window redraws no faster than this while the search runs. */
const PROGRESS_MS = 150;

let running: AbortController | undefined;

/** A thread that fails to load never answers, so its error has to end the wait. */
const failureOf = (thread: Worker): Promise<never> =>
  new Promise((_, reject) => thread.addEventListener('error', (event) => reject(new Error(event.message))));

/** Leads the search from this thread, with one more thread for each core. */
export async function search(
  site: ProjectFile,
  effort: number,
  report: (progress: OptimiseProgress) => void,
): Promise<OptimiseResult> {
  running = new AbortController();
  const threads = Array.from(
    { length: Math.min(navigator.hardwareConcurrency || 2, MOST_THREADS) },
    () => new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' }),
  );
  // By the clock and not by a timer, which would not fire while this thread computes.
  let reportAt = 0;
  const onProgress = (progress: OptimiseProgress): void => {
    if (performance.now() < reportAt) return;
    reportAt = performance.now() + PROGRESS_MS;
    report(progress);
  };
  try {
    const searching = designSite(resolveProject(site), {
      effort,
      workers: threads.map((thread) => {
        const run = wrap<SearchWorker>(thread);
        return (task, onShare) => run(task, onShare && proxy(onShare));
      }),
      onProgress,
      signal: running.signal,
    });
    return await Promise.race([searching, ...threads.map(failureOf)]);
  } finally {
    for (const thread of threads) thread.terminate();
  }
}

export function cancel(): void {
  running?.abort();
}
