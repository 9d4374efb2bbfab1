import { phrase } from '../../../src-core/messages/phrase';
import { onOtherProject } from '../../results/site-file.svelte';
import { doc } from '../../state/document.svelte';
import { navigation } from '../../state/navigation.svelte';
import { TaskThread } from '../../tasks/task-thread.svelte';

type CompareTasks = typeof import('./compare.tasks');
export const compareThread = new TaskThread<CompareTasks>('compare');
export const headroomThread = new TaskThread<CompareTasks>('compare');
export const robustnessThread = new TaskThread<CompareTasks>('compare');

export type CompareTab = 'overview' | 'checks' | 'equipment' | 'rectifiers' | 'robustness' | 'bill' | 'cash';

interface CompareView {
  tab: CompareTab;
  /** The options side by side. Absent, the most promising. */
  shown?: string[];
  /** Options that the user came here to see, whatever their promise. */
  wanted: string[];
  /** The option that the other tabs set out. */
  detailed?: string;
}

export const compare = $state<{ view: CompareView }>({ view: { tab: 'overview', wanted: [] } });
onOtherProject(() => (compare.view = { tab: 'overview', wanted: [] }));

export function showInCompare(optionIds: string[]): void {
  compare.view = {
    tab: 'overview',
    wanted: optionIds,
    detailed: optionIds.length === 1 ? optionIds[0] : undefined,
  };
  navigation.go('compare');
}

/** With none, the proposal follows the program's recommendation. */
export function choose(optionId: string | undefined): void {
  doc.set(['chosenOption'], optionId, phrase('compareState:choose'));
  compare.view.detailed = undefined;
}
