import type { Design, OptimiseProgress, OptimiseResult } from '../../../../src-core/search/result';
import type { ProjectFile } from '../../../../src-core/project/project';
import { isCurrentSite, onOtherProject, siteFile } from '../../../results/site-file.svelte';
import { Lane, TaskStopped } from '../../../tasks/lane.svelte';

const lane = new Lane<typeof import('./search.tasks')>('search');

/** The one search of the open project. It runs on, and keeps its result, whichever step is shown. */
class Search {
  /** What was searched. */
  site = $state.raw<ProjectFile>();
  /** There while it runs. The axes come with its first report. */
  progress = $state.raw<Omit<OptimiseProgress, 'axes'> & Partial<OptimiseProgress>>();
  result = $state.raw<OptimiseResult>();
  error = $state.raw<unknown>();
  cancelling = $state(false);
  /** How many times as long as usual to search. It is not saved with the project. */
  effort = $state(1);
  /** The point of the front that the user picked. */
  inspected = $state.raw<Design>();

  readonly stale = $derived(!!this.site && !isCurrentSite(this.site));

  get running(): boolean {
    return !!this.progress;
  }

  async start(): Promise<void> {
    const site = siteFile();
    if (!site || this.running) return;
    this.forget();
    this.site = site;
    this.progress = { fraction: 0, evaluations: 0, front: [] };
    try {
      // Progress comes by another channel than the result, so it may come after it.
      this.result = await lane.run(
        'search',
        site,
        this.effort,
        (progress) => this.progress && (this.progress = progress),
      );
    } catch (error) {
      if (error instanceof TaskStopped) return;
      this.error = error;
      this.site = undefined;
    }
    this.progress = undefined;
    this.cancelling = false;
  }

  /** The search ends by itself soon after, with the best that it has. */
  cancel(): void {
    this.cancelling = true;
    // Whatever ends the thread is reported by `start`.
    lane.run('cancel').catch(() => undefined);
  }

  forget(): void {
    if (this.running) lane.stop();
    this.site = this.progress = this.result = this.error = this.inspected = undefined;
    this.cancelling = false;
  }
}

export const search = new Search();
onOtherProject(() => {
  search.forget();
  search.effort = 1;
});
