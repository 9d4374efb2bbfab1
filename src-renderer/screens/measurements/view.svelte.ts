import { perProject } from '../../results/site-file.svelte';
import { TaskThread } from '../../tasks/task-thread.svelte';
import type * as tasks from './log/log.tasks';
import { importThread, type ImportJob } from './wizard/import-job.svelte';

export type TabId =
  'trends' | 'statistics' | 'verdict' | 'resonance' | 'comparison' | 'replay' | 'sources' | 'acceptance';

export const logThread = new TaskThread<typeof tasks>('log');
export const replayThread = new TaskThread<typeof tasks>('log');

/** What the screen shows, kept while the user is at another step. */
export class View {
  job = $state.raw<ImportJob>();
  logId = $state<string>();
  tab = $state<TabId>('trends');
  optionId = $state<string>();
  order = $state(5);
  /** The revision that the last import made: what to do next is offered until the project changes again. */
  importedAt = $state<number>();

  /** Also frees the thread, and with it the file's contents. */
  closeWizard(): void {
    importThread.stop();
    this.job = undefined;
  }
}

export const currentView = perProject(
  () => new View(),
  (view) => view.closeWizard(),
);
