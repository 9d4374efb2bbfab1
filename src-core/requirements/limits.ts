import { phrase, say } from '../messages/phrase';
import type { Measure } from '../solver/measure';
import { perSite } from '../solver/per-site';
import type { Site } from '../solver/site';
import { EXISTING, SUPPLY, type Project, type StandardId } from '../project/project';
import type { CheckLabel, Place } from './check';
import { ordersFrom, totalLimit, type LimitCurve } from '../standards/curve';
import { currentLimits, STANDARDS, voltageLimits } from '../standards/limit-curves';
import { utilityCurves } from '../standards/utility-table';
import { generatorRequirements, onMains } from './generator-limits';
import { limitPoints, type LimitPoint } from './limit-points';
import { labelOf, leadingUpTo, upTo, type Requirement } from './requirement';
import { voltageBandRequirements } from './voltage-band';

/** A quantity that is limited in percent, for any set of orders. */
interface Distortion {
  orderCode: 'voltageOrder' | 'currentOrder';
  place: Place;
  measure(orders: number[]): Measure;
  /** 1 % in the measure's unit. */
  onePercent: number;
}

const voltageAt = (at: { bus: string } | { branch: string }, bus: string): Distortion => ({
  orderCode: 'voltageOrder',
  place: { kind: 'bus', id: bus },
  measure: (orders) => ({ kind: 'voltageDistortion', at, orders, residue: true }),
  onePercent: 1,
});

const currentAt = ({ branch, demandCurrentA }: LimitPoint): Distortion => ({
  orderCode: 'currentOrder',
  place: { kind: 'branch', id: branch },
  measure: (orders) => ({ kind: 'branchCurrent', branch, orders }),
  onePercent: demandCurrentA / 100,
});

function curveRequirements(
  project: Project,
  quantity: Distortion,
  curve: LimitCurve | null,
  standard?: StandardId,
): Requirement[] {
  if (!curve || quantity.onePercent === 0) return [];
  const { orderCode: code, place, onePercent } = quantity;
  const singles = curve.orders.map((limit) => ({
    ...limit,
    code,
    name: say(`requirements:${code}`, { order: limit.order }).text,
    orders: [limit.order],
  }));
  return [...curve.totals, ...singles].flatMap(({ orders, percent, ...names }): Requirement[] => {
    const modelled = orders.filter((order) => order <= project.maxOrder);
    if (modelled.length === 0) return [];
    const source = standard ? ({ group: 'standard', standard } as const) : ({ group: 'user' } as const);
    const label = { ...names, ...source, table: curve.table, place, unit: '%' } as const;
    return [
      {
        measure: quantity.measure(modelled),
        ...upTo(percent * onePercent, label, (value) => value / onePercent),
      },
    ];
  });
}

function standardRequirements(project: Project, points: LimitPoint[], id: StandardId): Requirement[] {
  if (STANDARDS[id].everyBus)
    return project.buses.flatMap((bus) =>
      curveRequirements(project, voltageAt({ bus: bus.id }, bus.id), voltageLimits(id, bus.voltageV), id),
    );
  return points.flatMap((point) => {
    const { branch, bus, voltageV, faultCurrentA, demandCurrentA } = point;
    const current = currentLimits(id, voltageV, faultCurrentA / demandCurrentA, project.limits.emissionShare);
    return [
      ...curveRequirements(project, currentAt(point), current, id),
      ...curveRequirements(project, voltageAt({ branch }, bus), voltageLimits(id, voltageV), id),
    ];
  });
}

type OwnCode = 'neutralCurrent' | 'powerFactor' | 'leading' | 'ampacity' | 'neutralAmpacity';

const ownLabel = (code: OwnCode, branch: string, unit: CheckLabel['unit']): CheckLabel =>
  labelOf(
    'user',
    say(`requirements:${code}`),
    phrase('requirements:ownLimits'),
    { kind: 'branch', id: branch },
    unit,
  );

function ampereRequirements(
  code: OwnCode,
  measure: Measure & { branch: string },
  limit?: number,
): Requirement[] {
  return limit === undefined ? [] : [{ measure, ...upTo(limit, ownLabel(code, measure.branch, 'A')) }];
}

const powerFactorRequirement = (branch: string, least: number): Requirement => ({
  measure: { kind: 'inversePowerFactor', branch },
  ...upTo(1 / least, ownLabel('powerFactor', branch, ''), (value) => 1 / Math.max(1, value)),
  // A power factor moves little for a kvar.
  steepness: 12 * least,
});

/** A substation's share of the trunk's limits. */
export function allowanceRequirements(project: Project, allowance = project.allowance): Requirement[] {
  if (!allowance) return [];
  const { currents, minPowerFactor } = allowance;
  const { maxOrder } = project;
  return [
    ...currents.map(({ order, amps }): Requirement => ({
      measure: { kind: 'branchCurrent', branch: SUPPLY, orders: order ? [order] : ordersFrom(2, maxOrder) },
      ...upTo(amps, { ...ownLabel('ampacity', SUPPLY, 'A'), ...(order > 0 && { order }) }),
    })),
    ...(minPowerFactor ? [powerFactorRequirement(SUPPLY, minPowerFactor)] : []),
  ].map((requirement) => ({ ...requirement, measure: onMains(project, requirement.measure) }));
}

function ownRequirements(project: Project, point: LimitPoint): Requirement[] {
  const { maxThdVPercent, maxTddPercent, maxNeutralA, minPowerFactor, allowLeading } = project.limits;
  const { branch, bus } = point;
  const [voltage, current] = [voltageAt({ branch }, bus), currentAt(point)];
  const total = (code: 'thdV' | 'tdd', percent?: number): LimitCurve | null =>
    percent === undefined
      ? null
      : {
          table: phrase('requirements:ownLimits'),
          orders: [],
          totals: [totalLimit(code, percent, project.maxOrder)],
        };
  const utility = utilityCurves(project.limits, point.demandCurrentA);
  const requirements = [
    ...curveRequirements(project, voltage, utility.voltage),
    ...curveRequirements(project, current, utility.current),
    ...curveRequirements(project, voltage, total('thdV', maxThdVPercent)),
    ...curveRequirements(project, current, total('tdd', maxTddPercent)),
    ...ampereRequirements('neutralCurrent', { kind: 'neutralCurrent', branch }, maxNeutralA),
  ];
  if (minPowerFactor !== undefined) requirements.push(powerFactorRequirement(branch, minPowerFactor));
  if (!allowLeading)
    requirements.push({
      measure: { kind: 'leading', branch },
      ...leadingUpTo(0, ownLabel('leading', branch, '%')),
    });
  return requirements;
}

function cableRequirements(project: Project): Requirement[] {
  const orders = ordersFrom(1, project.maxOrder);
  return project.cables.flatMap(({ id: branch, ampacityA, neutralAmpacityA }) => [
    ...ampereRequirements('ampacity', { kind: 'branchCurrent', branch, orders }, ampacityA),
    ...ampereRequirements('neutralAmpacity', { kind: 'neutralCurrent', branch }, neutralAmpacityA),
  ]);
}

/** The limits that the project asks for: the standards' and the user's own. */
export const projectRequirements = perSite((site): Requirement[] => {
  const { project } = site;
  const points = limitPoints(site);
  const requirements = [
    ...[...new Set(project.limits.standards)].flatMap((id) => standardRequirements(project, points, id)),
    ...points.flatMap((point) => ownRequirements(project, point)),
  ].map((requirement) => ({ ...requirement, measure: onMains(project, requirement.measure) }));
  // Parallel branches end at one bus, whose voltage is checked once.
  const byName = requirements.map((requirement): [string, Requirement] => {
    const { code, standard, order, place } = requirement.label;
    return [JSON.stringify([code, standard, order, place]), requirement];
  });
  return [
    ...new Map(byName).values(),
    ...allowanceRequirements(project),
    ...cableRequirements(project),
    ...generatorRequirements(project),
  ];
});

/** Every limit that does not depend on the option. A search steers by these; `evaluate` has the last word. */
export const siteRequirements = perSite((site) => [
  ...projectRequirements(site),
  ...voltageBandRequirements(site, EXISTING),
]);

/** Those that hold while the utility feeds the site. */
export const mainsRequirements = (site: Site): Requirement[] =>
  projectRequirements(site).filter(({ label }) => label.group !== 'generator');

/** Whether the project asks for anything. No leading power factor is a default, so it does not count. */
export const hasLimits = (site: Site): boolean =>
  site.project.limits.rippleControl !== undefined ||
  mainsRequirements(site).some(({ label }) => label.code !== 'leading');
