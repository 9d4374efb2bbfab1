import type { Place } from '../../../src-core/diagnosis/study/study-result';
import { familyOf } from '../../../src-core/devices/filter';
import { EXISTING, SUPPLY, type Option, type Project } from '../../../src-core/project/project';
import { optionName } from '../../results/names';
import type { Series } from '../../results/series';
import { doc } from '../../state/document.svelte';
import { TaskThread } from '../../tasks/task-thread.svelte';
import type * as tasks from './diagnosis.tasks';

/** The worst case is slow, and must not hold up the findings or a plot. */
export const quickThread = new TaskThread<typeof tasks>('diagnosis');
export const slowThread = new TaskThread<typeof tasks>('diagnosis');

export type TabId =
  | 'findings'
  | 'spectra'
  | 'impedance'
  | 'transmittances'
  | 'contributions'
  | 'waveforms'
  | 'steps'
  | 'indices'
  | 'compliance';

export const branchIds = (project: Project): string[] => [
  SUPPLY,
  ...[...project.transformers, ...project.cables].map(({ id }) => id),
];

/** A result that is stale can name what the project no longer has. */
export const hasPlace = (project: Project, { scenario, bus }: Place): boolean =>
  project.scenarios.some(({ id }) => id === scenario) && project.buses.some(({ id }) => id === bus);

/** What the user is looking at. A choice that the project no longer has gives way to the diagnosis's own. */
export class View {
  tab = $state<TabId>('findings');
  optionId = $state(EXISTING.id);
  zeroSequence = $state(false);
  chosen = $state.raw<Partial<Place>>({});
  focus = $state.raw<Place>();

  get option(): Option {
    return doc.project?.options.find(({ id }) => id === this.optionId) ?? EXISTING;
  }

  get series(): Series {
    return { name: optionName(this.option), family: familyOf(this.option.filters, this.option.retrofits) };
  }

  get place(): Place | undefined {
    const { project } = doc;
    const { chosen, focus } = this;
    if (!project || !focus) return undefined;
    const pick = (key: keyof Place, ids: string[]): string =>
      [chosen[key], focus[key]].find((id) => id !== undefined && ids.includes(id)) ?? ids[0];
    return {
      scenario: pick(
        'scenario',
        project.scenarios.map(({ id }) => id),
      ),
      bus: pick(
        'bus',
        project.buses.map(({ id }) => id),
      ),
      branch: pick('branch', branchIds(project)),
    };
  }

  choose(place: Partial<Place>): void {
    const given = Object.entries(place).filter(([, id]) => id !== undefined);
    this.chosen = { ...this.chosen, ...Object.fromEntries(given) };
  }

  /** The arguments of a task that studies the place. */
  atPlace(): [Project, Option, string, string, string] | undefined {
    const { place } = this;
    return doc.project && place && [doc.project, this.option, place.scenario, place.bus, place.branch];
  }
}

let kept: { session: unknown; view: View } | undefined;

/** The same one until another project is opened. */
export function currentView(): View {
  if (kept?.session !== doc.session) kept = { session: doc.session, view: new View() };
  return kept.view;
}
