import type { Measure } from '../solver/measure';
import { perSite } from '../solver/per-site';
import type { Site } from '../solver/site';
import { EXISTING, type Project, type StandardId } from '../project/project';
import type { CheckLabel, Place } from './check';
import { ordersFrom, TDD, THD_V, type LimitCurve } from '../standards/curve';
import { currentLimits, STANDARDS, voltageLimits } from '../standards/limit-curves';
import { limitPoints, type LimitPoint } from './limit-points';
import { checkName, OWN_LIMITS } from './phrases';
import type { Rule } from './rule';
import { voltageBandRules } from './voltage-band';

/** −Q/S that is only rounding. */
const LEADING_NOISE = 1e-6;

const asMeasured = (value: number): number => value;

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

function curveRules(
  project: Project,
  quantity: Distortion,
  curve: LimitCurve | null,
  standard?: StandardId,
): Rule[] {
  if (!curve || quantity.onePercent === 0) return [];
  const { orderCode: code, place, onePercent } = quantity;
  const singles = curve.orders.map((limit) => ({
    ...limit,
    code,
    name: checkName(code, { order: limit.order }).text,
    orders: [limit.order],
  }));
  return [...curve.totals, ...singles].flatMap(({ orders, percent, ...names }): Rule[] => {
    const modelled = orders.filter((order) => order <= project.maxOrder);
    if (modelled.length === 0) return [];
    const source = standard ? ({ group: 'standard', standard } as const) : ({ group: 'user' } as const);
    return [
      {
        measure: quantity.measure(modelled),
        limit: percent * onePercent,
        gateSlope: 0,
        label: { ...names, ...source, table: curve.table, place, unit: '%' },
        show: (value) => value / onePercent,
      },
    ];
  });
}

function standardRules(project: Project, points: LimitPoint[], id: StandardId): Rule[] {
  if (STANDARDS[id].everyBus)
    return project.buses.flatMap((bus) =>
      curveRules(project, voltageAt({ bus: bus.id }, bus.id), voltageLimits(id, bus.voltageV), id),
    );
  return points.flatMap((point) => {
    const { branch, bus, voltageV, faultCurrentA, demandCurrentA } = point;
    return [
      ...curveRules(
        project,
        currentAt(point),
        currentLimits(id, voltageV, faultCurrentA / demandCurrentA),
        id,
      ),
      ...curveRules(project, voltageAt({ branch }, bus), voltageLimits(id, voltageV), id),
    ];
  });
}

type OwnCode = 'neutralCurrent' | 'powerFactor' | 'leading' | 'ampacity' | 'neutralAmpacity';

const ownLabel = (code: OwnCode, branch: string, unit: CheckLabel['unit']): CheckLabel => ({
  code,
  group: 'user',
  name: checkName(code).text,
  table: OWN_LIMITS,
  place: { kind: 'branch', id: branch },
  unit,
  unconfirmed: false,
});

function ampereRules(code: OwnCode, measure: Measure & { branch: string }, limit?: number): Rule[] {
  if (limit === undefined) return [];
  return [{ measure, limit, gateSlope: 0, label: ownLabel(code, measure.branch, 'A'), show: asMeasured }];
}

function ownRules(project: Project, point: LimitPoint): Rule[] {
  const { maxThdVPercent, maxTddPercent, maxNeutralA, minPowerFactor, allowLeading } = project.limits;
  const { branch, bus } = point;
  const orders = ordersFrom(2, project.maxOrder);
  const total = (code: string, name: CheckLabel['name'], percent?: number): LimitCurve | null =>
    percent === undefined
      ? null
      : { table: OWN_LIMITS, orders: [], totals: [{ code, name, orders, percent, unconfirmed: false }] };
  const rules = [
    ...curveRules(project, voltageAt({ branch }, bus), total('thdV', THD_V, maxThdVPercent)),
    ...curveRules(project, currentAt(point), total('tdd', TDD, maxTddPercent)),
    ...ampereRules('neutralCurrent', { kind: 'neutralCurrent', branch }, maxNeutralA),
  ];
  if (minPowerFactor !== undefined)
    rules.push({
      measure: { kind: 'inversePowerFactor', branch },
      limit: 1 / minPowerFactor,
      gateSlope: 0,
      label: ownLabel('powerFactor', branch, ''),
      show: (value) => 1 / Math.max(1, value),
    });
  if (!allowLeading)
    rules.push({
      measure: { kind: 'leading', branch },
      limit: LEADING_NOISE,
      gateSlope: 1,
      label: ownLabel('leading', branch, '%'),
      show: (value) => (value > LEADING_NOISE ? 100 * value : 0),
    });
  return rules;
}

function cableRules(project: Project): Rule[] {
  const orders = ordersFrom(1, project.maxOrder);
  return project.cables.flatMap(({ id: branch, ampacityA, neutralAmpacityA }) => [
    ...ampereRules('ampacity', { kind: 'branchCurrent', branch, orders }, ampacityA),
    ...ampereRules('neutralAmpacity', { kind: 'neutralCurrent', branch }, neutralAmpacityA),
  ]);
}

/** The limits that the project asks for: the standards' and the user's own. */
export const projectRules = perSite((site): Rule[] => {
  const { project } = site;
  const points = limitPoints(site);
  const rules = [
    ...[...new Set(project.limits.standards)].flatMap((id) => standardRules(project, points, id)),
    ...points.flatMap((point) => ownRules(project, point)),
    ...cableRules(project),
  ];
  // Parallel branches end at one bus, whose voltage is checked once.
  const byName = rules.map((rule): [string, Rule] => {
    const { code, standard, order, place } = rule.label;
    return [JSON.stringify([code, standard, order, place]), rule];
  });
  return [...new Map(byName).values()];
});

/** Every limit that does not depend on the option. A search steers by these; `judgeOption` has the last word. */
export const limitRules = perSite((site) => [...projectRules(site), ...voltageBandRules(site, EXISTING)]);

/** Whether the project asks for anything. No leading power factor is a default, so it does not count. */
export const hasLimits = (site: Site): boolean =>
  projectRules(site).some(({ label }) => label.code !== 'leading');
