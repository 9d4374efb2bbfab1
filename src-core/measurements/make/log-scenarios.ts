import { say, type Message } from '../../messages/phrase';
import { sumOf } from '../../numerics/lists';
import { nameOf } from '../../project/names';
import { HOURS_PER_YEAR, type Project, type ProjectFile, type Scenario } from '../../project/project';
import { definedOnly, withEachLog } from './file-edits';
import { LEVELS, type Level } from './made';
import { everydayScenarios, usualScenario } from './metered-site';

type ScenarioEntry = NonNullable<ProjectFile['scenarios']>[number];

export const scenarioIdOf = (level: Level): string => `log-${level}`;
export const levelsIn = (project: Project): Level[] =>
  LEVELS.filter((level) => project.scenarios.some(({ id }) => id === scenarioIdOf(level)));

/** Where the project has none for the level, the usual scenario with every load at its full size. */
export const scenarioOfLevel = (project: Project, level?: Level): Scenario =>
  project.scenarios.find(({ id }) => level && id === scenarioIdOf(level)) ?? {
    ...usualScenario(project),
    loadScale: 1,
  };

const isOwn = ({ id }: ScenarioEntry): boolean => !LEVELS.some((level) => scenarioIdOf(level) === id);

const keepKeys = (record: Record<string, number>, keep: (key: string) => boolean): Record<string, number> =>
  Object.fromEntries(Object.entries(record).filter(([key]) => keep(key)));

/** The loads gone, and every mention of them. */
export function withoutLoads(file: ProjectFile, ids: string[], notes: Message[]): ProjectFile {
  const stays = (id: string): boolean => !ids.includes(id);
  const options = file.options?.map((option) => {
    const { spectrumSwaps, retrofits } = option;
    if ([...(spectrumSwaps ?? []), ...(retrofits ?? [])].every(({ load }) => stays(load))) return option;
    notes.push(say('make.swapRemoved', { option: nameOf(option) }));
    return {
      ...option,
      ...(spectrumSwaps && { spectrumSwaps: spectrumSwaps.filter(({ load }) => stays(load)) }),
      ...(retrofits && { retrofits: retrofits.filter(({ load }) => stays(load)) }),
    };
  });
  const scenarios = file.scenarios?.map((scenario) =>
    scenario.loadScales ? { ...scenario, loadScales: keepKeys(scenario.loadScales, stays) } : scenario,
  );
  const logged = withEachLog(file, (log) => ({
    ...log,
    loads: log.loads?.filter(stays) ?? [],
    ...(log.subtracts && { subtracts: log.subtracts.filter(stays) }),
    ...(log.triplenLoad !== undefined && !stays(log.triplenLoad) && { triplenLoad: undefined }),
  }));
  return {
    ...logged,
    loads: (file.loads ?? []).filter(({ id }) => stays(id)),
    ...definedOnly({ options, scenarios }),
  };
}

/** The user's own scenarios keep their hours if those leave most of the year, as a standby generator's do. */
export function hoursLeftForLog(file: ProjectFile): number {
  const ownHours = sumOf((file.scenarios ?? []).filter(isOwn), ({ hoursPerYear = Infinity }) => hoursPerYear);
  return HOURS_PER_YEAR - (ownHours < HOURS_PER_YEAR / 2 ? ownHours : 0);
}

/**
 * `models` gives each new scenario an old one, as in which everything is switched, but the banks that the log found on
 * stay on. What names a scenario that is gone forgets it.
 */
export function withSwitching(
  file: ProjectFile,
  models: [added: string, model: string][],
  banksOn: string[],
): ProjectFile {
  const exists = (id: string): boolean => file.scenarios?.some((scenario) => scenario.id === id) ?? false;
  const update = <Element extends { id: string; offIn?: string[]; kvarIn?: Record<string, number> }>(
    element: Element,
  ): Element => {
    const { id, offIn, kvarIn } = element;
    const alsoOff = banksOn.includes(id) ? [] : models.filter(([, model]) => offIn?.includes(model));
    const alsoKvar = models.flatMap(([added, model]) =>
      kvarIn && Object.hasOwn(kvarIn, model) ? [[added, kvarIn[model]]] : [],
    );
    return {
      ...element,
      ...(offIn && { offIn: [...offIn.filter(exists), ...alsoOff.map(([added]) => added)] }),
      ...(kvarIn && { kvarIn: { ...keepKeys(kvarIn, exists), ...Object.fromEntries(alsoKvar) } }),
    };
  };
  return definedOnly({
    ...file,
    transformers: file.transformers?.map(update),
    cables: file.cables?.map(update),
    loads: file.loads?.map(update),
    equipment: file.equipment?.map(update),
    options: file.options?.map((option) => ({ ...option, filters: option.filters?.map(update) ?? [] })),
  });
}

/** Scenarios for these levels, in place of those that a log made before. `loadScale` is for the loads that the log did not see. */
export function withLogScenarios(
  file: ProjectFile,
  project: Project,
  levels: { level: Level; name: string; hoursPerYear: number; loadScale: number }[],
  banksOn: string[],
  notes: Message[],
): ProjectFile {
  const before = file.scenarios ?? [];
  const everyday = everydayScenarios(project);
  const modelOf = (level: Level): Scenario => everyday[level === 'light' ? everyday.length - 1 : 0];
  const own = before.filter(isOwn);
  const displaced =
    hoursLeftForLog(file) === HOURS_PER_YEAR ? own.filter(({ hoursPerYear }) => hoursPerYear !== 0) : [];
  if (displaced.length > 0)
    notes.push(say('make.hoursMoved', { scenarios: displaced.map(nameOf).join(', ') }));
  const made = levels.map(({ level, name, ...fields }): ScenarioEntry => {
    const id = scenarioIdOf(level);
    const { supply } = modelOf(level);
    return {
      ...(before.find((scenario) => scenario.id === id) ?? { id, name, ...(supply && { supply }) }),
      ...fields,
    };
  });
  const scenarios = [
    ...made,
    ...own.map((scenario) => (displaced.includes(scenario) ? { ...scenario, hoursPerYear: 0 } : scenario)),
  ];
  const models = levels
    .map(({ level }): [string, string] => [scenarioIdOf(level), modelOf(level).id])
    .filter(([id]) => !before.some((scenario) => scenario.id === id));
  return withSwitching({ ...file, scenarios }, models, banksOn);
}
