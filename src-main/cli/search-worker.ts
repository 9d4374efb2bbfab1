import { parentPort } from 'node:worker_threads';
import { InputError, type Problem } from '../../src-core/messages/input-error';
import { runSearchTask } from '../../src-core/search/search-task';

export type SearchReply = { result: unknown } | { problems: Problem[] };
/** How far a watched task is. */
export type SearchNews = { share: number };

const tell = (share: number): void => parentPort?.postMessage({ share } satisfies SearchNews);

async function answer(task: unknown, isWatched: boolean): Promise<SearchReply> {
  try {
    return { result: await runSearchTask(task, isWatched ? tell : undefined) };
  } catch (error) {
    // Anything else ends the thread, and reaches the pool as its `error` event.
    if (!(error instanceof InputError)) throw error;
    return { problems: error.problems };
  }
}

let queue = Promise.resolve();
parentPort?.on('message', ([task, isWatched]: [unknown, boolean]) => {
  queue = queue.then(async () => parentPort?.postMessage(await answer(task, isWatched)));
});
