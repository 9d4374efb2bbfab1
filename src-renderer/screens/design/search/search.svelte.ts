import type { Design, OptimiseProgress, OptimiseResult } from '../../../../src-core/search/result';
import type { ProjectFile } from '../../../../src-core/project/project';
import { doc } from '../../../state/document.svelte';
import { currentBasis, onOtherProject, siteFile } from '../../../results/site-file.svelte';
import { TaskThread, TaskStopped } from '../../../tasks/task-thread.svelte';

const thread = new TaskThread<typeof import('./search.tasks')>('search');

/** The one search of the open project. It runs on, and keeps its result, whichever step is shown. */
class Search {
  #searched = $state.raw<{ site: ProjectFile; basis?: string }>();
  #failure = $state.raw<{ error: unknown; basis?: string }>();
  /** There while it runs. The axes come with its first report. */
  progress = $state.raw<Omit<OptimiseProgress, 'axes'> & Partial<OptimiseProgress>>();
  result = $state.raw<OptimiseResult>();
  cancelling = $state(false);
  /** How many times as long as usual to search. It is not saved with the project. */
  effort = $state(1);
  /** The point of the front that the user picked. */
  inspected = $state.raw<Design>();

  readonly stale = $derived(!!this.#searched && this.#searched.basis !== currentBasis());

  /** What was searched, under today's names for as long as it is still the project's site. */
  get site(): ProjectFile | undefined {
    return this.#searched && (this.stale ? this.#searched.site : siteFile());
  }

  /** Why the search failed, until the site is changed. */
  get error(): unknown {
    return this.#failure?.basis === currentBasis() ? this.#failure?.error : undefined;
  }

  get running(): boolean {
    return !!this.progress;
  }

  async start(): Promise<void> {
    const site = siteFile();
    if (!site || this.running) return;
    this.forget();
    const basis = currentBasis();
    this.#searched = { site, basis };
    this.progress = { fraction: 0, evaluations: 0, front: [] };
    try {
      // Progress comes by another channel than the result, so it may come after it.
      this.result = await thread.run(
        'search',
        { ...site, measurements: doc.file.measurements },
        this.effort,
        (progress) => this.progress && (this.progress = progress),
      );
    } catch (error) {
      if (error instanceof TaskStopped) return;
      this.#failure = { error, basis };
      this.#searched = undefined;
    }
    this.progress = undefined;
    this.cancelling = false;
  }

  /** The search ends by itself with the best that it has. With nothing yet, or when asked twice, it is dropped at once. */
  cancel(): void {
    if (this.cancelling || !this.progress?.front.length) return this.forget();
    this.cancelling = true;
    // Whatever ends the thread is reported by `start`.
    thread.run('cancel').catch(() => undefined);
  }

  forget(): void {
    if (this.running) thread.stop();
    this.#searched = this.progress = this.result = this.#failure = this.inspected = undefined;
    this.cancelling = false;
  }
}

export const search = new Search();
onOtherProject(() => {
  search.forget();
  search.effort = 1;
});
