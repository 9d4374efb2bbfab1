import { amperes } from '../devices/quantities';
import { phrase, say } from '../messages/phrase';
import { grouped } from '../numerics/grouped';
import { generatorScenarioIds, isOnGenerator, mainsScenarios } from '../operation/sources';
import { busVoltageV, SUPPLY, supplyIn, type Project, type Scenario } from '../project/project';
import type { Measure } from '../solver/measure';
import { referralOf } from '../solver/topology';
import { ordersFrom } from '../standards/curve';
import { labelOf, leadingUpTo, upTo, type Requirement } from './requirement';

/** The measure, in the scenarios that the utility feeds. */
export function onMains(project: Project, measure: Measure): Measure {
  const fed = new Set(mainsScenarios(project).map(({ id }) => id));
  const notIn = generatorScenarioIds(project).filter((id) => !fed.has(id));
  return notIn.length > 0 ? { ...measure, notIn } : measure;
}

function requirementsOf(project: Project, scenarios: Scenario[]): Requirement[] {
  const [scenario] = scenarios;
  const { bus } = supplyIn(project, scenario);
  const { maxThdVPercent, maxLeadingPercent } = project.limits.generator;
  const onlyIn = scenarios.map(({ id }) => id);
  const label = (code: 'generatorThdV' | 'generatorLeading' | 'generatorCurrent', unit: '%' | 'A') =>
    labelOf(
      'generator',
      say(`generatorLimits:${code}`),
      phrase('generatorLimits:generatorLimits'),
      { kind: 'bus', id: bus },
      unit,
    );
  const orders = ordersFrom(2, project.maxOrder);
  const distortion: Requirement = {
    measure: { kind: 'voltageDistortion', at: { bus }, orders, residue: true, onlyIn },
    ...upTo(maxThdVPercent, label('generatorThdV', '%')),
  };
  if (!scenario.generator) return [distortion];
  const { ratingKva } = scenario.generator;
  const ratedA = amperes(ratingKva, busVoltageV(project, bus));
  const referral = referralOf(project, scenario, SUPPLY);
  return [
    distortion,
    {
      measure: { kind: 'leading', branch: SUPPLY, ofKva: ratingKva, onlyIn },
      ...leadingUpTo(maxLeadingPercent / 100, label('generatorLeading', '%')),
    },
    {
      measure: { kind: 'branchCurrent', branch: SUPPLY, orders: ordersFrom(1, project.maxOrder), onlyIn },
      ...upTo(referral * ratedA, label('generatorCurrent', 'A'), (referredA) => referredA / referral),
    },
  ];
}

/** Each generator's own limits. One with no nameplate is judged on voltage THD alone. */
export function generatorRequirements(project: Project): Requirement[] {
  const fed = project.scenarios.filter((scenario) => isOnGenerator(project, scenario));
  const keyOf = (scenario: Scenario): string =>
    JSON.stringify([supplyIn(project, scenario).bus, scenario.generator?.ratingKva]);
  return [...grouped(fed, keyOf).values()].flatMap((scenarios) => requirementsOf(project, scenarios));
}
