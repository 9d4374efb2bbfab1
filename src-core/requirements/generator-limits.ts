import { amperes } from '../devices/quantities';
import { say } from '../messages/phrase';
import { grouped } from '../numerics/grouped';
import { generatorScenarioIds, isOnGenerator, mainsScenarios } from '../operation/sources';
import { busVoltageV, SUPPLY, supplyIn, type Project, type Scenario } from '../project/project';
import type { Measure } from '../solver/measure';
import { referralOf } from '../solver/topology';
import { ordersFrom } from '../standards/curve';
import type { Requirement } from './requirement';

/** −Q/S that is only rounding. */
const LEAST_LEADING = 1e-6;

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
    ({
      code,
      group: 'generator',
      name: say(`generatorLimits:${code}`).text,
      table: say('generatorLimits:generatorLimits').text,
      place: { kind: 'bus', id: bus },
      unit,
      unconfirmed: false,
    }) as const;
  const distortion: Requirement = {
    measure: {
      kind: 'voltageDistortion',
      at: { bus },
      orders: ordersFrom(2, project.maxOrder),
      residue: true,
      onlyIn,
    },
    limit: maxThdVPercent,
    gateSlope: 0,
    label: label('generatorThdV', '%'),
    show: (percent) => percent,
  };
  if (!scenario.generator) return [distortion];
  const { ratingKva } = scenario.generator;
  const referral = referralOf(project, scenario, SUPPLY);
  return [
    distortion,
    {
      measure: { kind: 'leading', branch: SUPPLY, ofKva: ratingKva, onlyIn },
      limit: Math.max(LEAST_LEADING, maxLeadingPercent / 100),
      gateSlope: maxLeadingPercent > 0 ? 0 : 1,
      steepness: 2,
      label: label('generatorLeading', '%'),
      show: (share) => (share > LEAST_LEADING ? 100 * share : 0),
    },
    {
      measure: { kind: 'branchCurrent', branch: SUPPLY, orders: ordersFrom(1, project.maxOrder), onlyIn },
      limit: referral * amperes(ratingKva, busVoltageV(project, bus)),
      gateSlope: 0,
      label: label('generatorCurrent', 'A'),
      show: (referredA) => referredA / referral,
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
