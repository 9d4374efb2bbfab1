import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../src-core/messages/input-error';
import type { SearchWorker } from '../../src-core/search/optimise';
import type { SearchNews, SearchReply } from './search-worker';

const MOST_THREADS = 8;
/** Where the build puts it. */
const WORKER_URL = new URL('search-worker.mjs', import.meta.url);

function asSearchWorker(thread: Worker): SearchWorker {
  const waiting: {
    resolve(result: unknown): void;
    reject(error: unknown): void;
    onShare?(share: number): void;
  }[] = [];
  let failure: unknown;
  thread.on('message', (reply: SearchReply | SearchNews) => {
    if ('share' in reply) return waiting[0]?.onShare?.(reply.share);
    const caller = waiting.shift();
    if ('problems' in reply) caller?.reject(new InputError(reply.problems));
    else caller?.resolve(reply.result);
  });
  thread.on('error', (error) => {
    failure = error;
    for (const caller of waiting.splice(0)) caller.reject(error);
  });
  return (task, onShare) =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      thread.postMessage([task, onShare !== undefined]);
      waiting.push({ resolve, reject, onShare });
    });
}

/** A search lasts seconds, and left to itself V8 spends as long again compiling it in each thread. */
function compileLess(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
  // Node 20 has only the costly compiler. Later versions have a quick one as well, and lack these flags.
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--interrupt-budget=250000');
  setFlagsFromString('--no-turbo-loop-peeling');
}

/** Runs a job with a thread for each core, and ends them after it. Even one leaves this thread free for Ctrl+C. */
export async function withSearchWorkers<T>(
  job: (workers: SearchWorker[]) => Promise<T>,
  count = Math.min(availableParallelism(), MOST_THREADS),
): Promise<T> {
  compileLess();
  const resourceLimits = { maxYoungGenerationSizeMb: 48 };
  const threads = Array.from({ length: count }, () => new Worker(WORKER_URL, { resourceLimits }));
  try {
    return await job(threads.map(asSearchWorker));
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}
