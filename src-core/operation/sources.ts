import { busVoltageV, supplyIn, type Project, type Scenario } from '../project/project';

/** It has a generator, or its supply moves to a bus of lower voltage, which only a generator does. */
export const isOnGenerator = (project: Project, scenario: Scenario): boolean =>
  scenario.generator !== undefined ||
  busVoltageV(project, supplyIn(project, scenario).bus) < busVoltageV(project, project.supply.bus);

/** Those that the utility feeds. Of a site that it never feeds, all. */
export function mainsScenarios(project: Project): Scenario[] {
  const fed = project.scenarios.filter((scenario) => !isOnGenerator(project, scenario));
  return fed.length > 0 ? fed : project.scenarios;
}

export const generatorScenarioIds = (project: Project): string[] =>
  project.scenarios.filter((scenario) => isOnGenerator(project, scenario)).map(({ id }) => id);
