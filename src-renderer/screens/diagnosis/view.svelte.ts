import { familyOf } from '../../../src-core/devices/filter';
import type { Diagnosis } from '../../../src-core/diagnosis/diagnosis-result';
import type { Place } from '../../../src-core/diagnosis/study/study-result';
import { phrase } from '../../../src-core/messages/phrase';
import { EXISTING, SUPPLY, type Option, type Project } from '../../../src-core/project/project';
import { optionName } from '../../results/names';
import type { Series } from '../../results/series';
import { perProject } from '../../results/site-file.svelte';
import { doc } from '../../state/document.svelte';
import { TaskThread } from '../../tasks/task-thread.svelte';
import type { PlaceQuestion } from './diagnosis.tasks';
import type * as tasks from './diagnosis.tasks';

/** The worst case is slow, and must not hold up the findings or a plot. */
export const quickThread = new TaskThread<typeof tasks>('diagnosis');
export const slowThread = new TaskThread<typeof tasks>('diagnosis');

export const TABS = {
  findings: phrase('diagnosisScreen:findings'),
  spectra: phrase('common:spectra'),
  impedance: phrase('common:impedance'),
  transmittances: phrase('diagnosisScreen:transmittances'),
  contributions: phrase('diagnosisScreen:contributions'),
  waveforms: phrase('common:waveforms'),
  steps: phrase('diagnosisScreen:steps'),
  indices: phrase('diagnosisScreen:indices'),
  compliance: phrase('common:compliance'),
};
export type TabId = keyof typeof TABS;

/** What there is to choose from, for each part of a place. */
export const placeIds = ({
  scenarios,
  buses,
  transformers,
  cables,
}: Project): Record<keyof Place, string[]> => ({
  scenario: scenarios.map(({ id }) => id),
  bus: buses.map(({ id }) => id),
  branch: [SUPPLY, ...[...transformers, ...cables].map(({ id }) => id)],
});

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
    const ids = placeIds(project);
    const pick = (key: keyof Place): string =>
      [chosen[key], focus[key]].find((id) => id !== undefined && ids[key].includes(id)) ?? ids[key][0];
    return { scenario: pick('scenario'), bus: pick('bus'), branch: pick('branch') };
  }

  choose(place: Partial<Place>): void {
    const given = Object.entries(place).filter(([, id]) => id !== undefined);
    this.chosen = { ...this.chosen, ...Object.fromEntries(given) };
  }

  /** The arguments of a task that studies a place. A result that is stale can name what the project no longer has. */
  at(place = this.place): PlaceQuestion | undefined {
    const { project } = doc;
    if (!project || !place) return undefined;
    const { scenario, bus } = placeIds(project);
    const exists = scenario.includes(place.scenario) && bus.includes(place.bus);
    return exists ? [project, this.option, place.scenario, place.bus, place.branch] : undefined;
  }
}

export const isClean = ({ findings }: Diagnosis): boolean =>
  findings.some(({ message }) => message.code === 'noHarmonics');

export const currentView = perProject(() => new View());
