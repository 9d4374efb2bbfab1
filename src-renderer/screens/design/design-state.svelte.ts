import { phrase } from '../../../src-core/messages/phrase';
import { freeOptionId, keepDesign, withOption } from '../../../src-core/tuning/option-edits';
import { kindOf, type FilterEntry } from '../../../src-core/devices/filter';
import type { Sequence } from '../../../src-core/numerics/sequence';
import type { Design } from '../../../src-core/search/result';
import { t } from '../../language/text';
import { onOtherProject } from '../../results/site-file.svelte';
import { doc } from '../../state/document.svelte';
import { TaskThread } from '../../tasks/task-thread.svelte';

type DesignTasks = typeof import('./design.tasks');
export const quickThread = new TaskThread<DesignTasks>('design');
export const bandThread = new TaskThread<DesignTasks>('design');
export const worstCaseThread = new TaskThread<DesignTasks>('design');

export const curesThread = new TaskThread<DesignTasks>('design');

interface DesignView {
  tab: 'search' | 'cures' | 'bench';
  /** On the bench, and where its scan is taken. Absent, a sensible one. */
  optionId?: string;
  bus?: string;
  scenario?: string;
  sequence?: Sequence;
  /** The device that was last added or tuned. */
  filterId?: string;
}

export const design = $state<{ view: DesignView }>({ view: { tab: 'search' } });
onOtherProject(() => (design.view = { tab: 'search' }));

export function putOnBench(optionId: string): void {
  design.view = { tab: 'bench', optionId };
}

/** One step to undo. Gives the options' ids. */
export function keepDesigns(designs: readonly Design[]): string[] {
  let { file } = doc;
  const ids = designs.map((one) => {
    const kept = keepDesign(file, one);
    file = kept.file;
    return kept.optionId;
  });
  doc.replace(phrase('designState:keep'), file);
  return ids;
}

export function startOption(): void {
  const number = (doc.file.options?.length ?? 0) + 1;
  const id = freeOptionId(doc.file, `option-${number}`);
  doc.replace(
    phrase('designState:newOption'),
    withOption(doc.file, { id, name: `${t('terms:option')} ${number}`, filters: [] }),
  );
  putOnBench(id);
}

/** Turns the scan to where a device acts, when the user comes to it from another. */
export function scanFor(filter: FilterEntry): void {
  const { view } = design;
  if (view.filterId === filter.id) return;
  view.filterId = filter.id;
  if ('bus' in filter) view.bus = filter.bus;
  view.sequence = kindOf(filter).usesNeutral(filter) && kindOf(filter).family !== 'active' ? 0 : 1;
  const onIn = doc.project?.scenarios.map(({ id }) => id).filter((id) => !filter.offIn?.includes(id)) ?? [];
  view.scenario = onIn.find((id) => id === view.scenario) ?? onIn.at(0);
}
