// Long functions say here how far they are, and a host listens. With nobody listening it all costs nothing.

/** Shares of the whole job: how much is done, and the stretch that the running function has been given. */
interface Job {
  done: number;
  from: number;
  to: number;
  told: number;
  listener(share: number): void;
}

/** Listeners draw, or post to another thread, so they hear of no smaller step. */
const LEAST_STEP = 0.005;

let job: Job | undefined;

function advance(own: Job, to: number): void {
  own.done = Math.max(own.done, to);
  if (own.done - own.told >= LEAST_STEP) own.listener((own.told = own.done));
}

/** Runs `after` once the work has ended in any way, which for a promise is when it settles. */
function followed<Result>(work: () => Result, after: () => void): Result {
  let result: Result | undefined;
  try {
    result = work();
    return result instanceof Promise ? (result.finally(after) as Result) : result;
  } finally {
    if (!(result instanceof Promise)) after();
  }
}

/** Tells the listener the share of the work that is done, rising from 0 to 1. A thread has one such job at a time. */
export function watched<Result>(listener: Job['listener'], work: () => Result): Result {
  const own = (job = { done: 0, from: 0, to: 1, told: 0, listener });
  return followed(work, () => {
    if (job === own) job = undefined;
  });
}

/** The running function has done this share of its work. */
export function reached(share: number): void {
  if (job) advance(job, job.from + Math.min(1, share) * (job.to - job.from));
}

/** Work that takes about this share of what the running function has left to do. */
export function part<Result>(share: number, work: () => Result): Result {
  const own = job;
  if (!own) return work();
  const { from, to } = own;
  const end = own.done + share * (to - own.done);
  Object.assign(own, { from: own.done, to: end });
  return followed(work, () => {
    Object.assign(own, { from, to });
    advance(own, end);
  });
}

/** As `map`, where the items take about as long as each other and are all that is left to do. */
export const inParts = <Item, Result>(
  items: readonly Item[],
  work: (item: Item, at: number) => Result,
): Result[] => items.map((item, at) => part(1 / (items.length - at), () => work(item, at)));

/** A part that keeps its own count, as a search on other threads does. What it calls on this thread is not heard. */
export function countedPart<Result>(share: number, work: (reach: typeof reached) => Result): Result {
  const own = job;
  if (!own) return work(() => {});
  return part(share, () => {
    const { from, to } = own;
    job = undefined;
    return followed(
      () => work((done) => advance(own, from + done * (to - from))),
      () => (job ??= own),
    );
  });
}
