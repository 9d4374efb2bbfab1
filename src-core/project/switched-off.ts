import { loadScaleIn, SUPPLY, supplyIn, type Project } from './project';

/** The ids of the branches, loads and equipment that are out in a scenario; the supply's where it is replaced. */
export function switchedOffIn(project: Project, scenarioId: string): Set<string> {
  const scenario = project.scenarios.find(({ id }) => id === scenarioId);
  if (!scenario) return new Set();
  const { transformers, cables, equipment, loads } = project;
  const off = [
    ...[...transformers, ...cables, ...equipment].filter(({ offIn }) => offIn.includes(scenarioId)),
    ...loads.filter((load) => loadScaleIn(scenario, load) === 0),
  ];
  const isOnMains = !('generator' in scenario) && supplyIn(project, scenario).bus === project.supply.bus;
  return new Set([...off.map(({ id }) => id), ...(isOnMains ? [] : [SUPPLY])]);
}
