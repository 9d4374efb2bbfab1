import type { OptimiseSettings, SearchWorker } from './optimise';
import type { Answers, Job } from './jobs';
import { runJob, type JobReply, type SearchReply, type SearchTask } from './search-task';
import type { DesignProblem } from './problem';

/** A worker gets its next task before it has answered the last, so that it never waits for the post. */
const TASKS_IN_HAND = 2;

/** Jobs go out in batches of a fixed size, so that the order of the search is the same on any number of cores. */
export const BATCH = 8;

let searches = 0;

/** Hands jobs to whichever worker is free. No answer depends on which one that is. */
export class Dispatcher {
  evaluations = 0;
  private readonly key = `${searches++} ${Math.random()}`;
  private readonly free: SearchWorker[];
  private readonly waiting: ((worker: SearchWorker) => void)[] = [];
  private readonly briefed = new Set<SearchWorker>();

  constructor(
    private readonly problem: DesignProblem,
    private readonly settings: OptimiseSettings,
  ) {
    this.free = Array.from({ length: TASKS_IN_HAND }, () => settings.workers ?? []).flat();
  }

  get cancelled(): boolean {
    return this.settings.signal?.aborted ?? false;
  }

  /** Once cancelled, only jobs that are `vital` still run. */
  async run<Kind extends Job['kind']>(
    job: Job & { kind: Kind },
    vital = false,
    onShare?: (share: number) => void,
  ): Promise<{ answer: Answers[Kind] | null; work: number }> {
    const hasWorkers = (this.settings.workers?.length ?? 0) > 0;
    const worker = await (hasWorkers ? this.takeWorker() : null);
    try {
      if (this.cancelled && !vital) return { answer: null, work: 0 };
      const reply = worker ? await this.ask(worker, job, onShare) : runJob(this.problem, job);
      this.evaluations += reply.evaluations;
      return { answer: reply.answer as Answers[Kind] | null, work: reply.work };
    } finally {
      if (worker) (this.waiting.shift() ?? ((idle) => this.free.push(idle)))(worker);
    }
  }

  /** For a job that may take long: it tells how far it is, and a cancel does not wait for it. */
  watch<Kind extends Job['kind']>(
    job: Job & { kind: Kind },
    onShare: (share: number) => void,
    vital = false,
  ): Promise<Answers[Kind] | null> {
    return new Promise((resolve, reject) => {
      const heard = (share: number): void => (this.cancelled ? resolve(null) : onShare(share));
      this.run<Kind>(job, vital, heard).then(({ answer }) => resolve(answer), reject);
    });
  }

  private takeWorker(): SearchWorker | Promise<SearchWorker> {
    return this.free.shift() ?? new Promise((resolve) => this.waiting.push(resolve));
  }

  private async ask(worker: SearchWorker, job: Job, onShare?: (share: number) => void): Promise<JobReply> {
    const { project, findings } = this.problem;
    const task: SearchTask = {
      key: this.key,
      job,
      ...(!this.briefed.has(worker) && { brief: { project, findings } }),
    };
    this.briefed.add(worker);
    const reply = (await worker(task, onShare)) as SearchReply;
    if (reply !== 'unknownProject') return reply;
    this.briefed.delete(worker);
    return this.ask(worker, job, onShare);
  }
}
