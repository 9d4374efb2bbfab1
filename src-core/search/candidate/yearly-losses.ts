import { cureLossKwhPerYear } from '../../equipment/cures';
import { hasIdealReactor, idealReactorLossW, passiveLossW } from '../../equipment/losses';
import { isUnit, isWinding, unitKind, type Unit } from '../../devices/filter';
import { ARM_A, ARM_B, LADDER_SIZE, R, SERIES, XL } from '../../devices/ladder';
import { passiveLadder } from '../../devices/passive-kinds';
import type { DeviceState } from '../../solver/reduced/devices';
import type { NetworkPoint } from '../../solver/reduced/reduction';
import { roundedStatesOf } from '../../solver/states';
import { scratch } from '../../numerics/scratch';
import { settingOf, type Option } from '../../project/project';
import { branchesOf, type Plan } from '../plan';
import type { DesignProblem } from '../problem';
import { MeasureList, PlanModel } from './plan-model';
import { KVAR, KW, NETWORK_KWH, OWN_KWH, RUNNING_SIZE, siteBill } from './running-cost';
import type { Setting } from '../../devices/kind';
import { impedanceOhm } from '../../devices/units';
import { isOnIn } from '../../operation/state';

/** The energy that a plan's own equipment loses, with exact parts, and what the tariff bills with it. In a unit, each phase counts as the busiest one. */
export class YearlyLosses {
  readonly planModel: PlanModel;
  private readonly resistances: number[];
  /** By branch: the current in a reactor that the circuit takes as ideal, or −1. */
  private readonly idealReactors: number[];
  /** `at` is the measure of its current. */
  private readonly units: { filter: Unit; setting: Setting; at: number }[];
  private readonly bill: ReturnType<typeof siteBill> | null;
  private readonly billAt: number;
  private readonly curesKwh: number;
  private readonly cases: { point: NetworkPoint; state: DeviceState }[];

  constructor(
    private readonly problem: DesignProblem,
    private readonly plan: Plan,
    option: Option,
  ) {
    const { project, site } = problem;
    const list = new MeasureList();
    this.resistances = branchesOf(option).flatMap((filter) => {
      const ladder = passiveLadder(filter, 1);
      const slots = [SERIES + R, ARM_A + R, ARM_B + R].filter((slot) => ladder[slot] > 0);
      return slots.map((slot) => list.add({ kind: 'partStress', filter: filter.id, slot, stress: 'lossW' }));
    });
    this.idealReactors = branchesOf(option).map((filter) =>
      hasIdealReactor(passiveLadder(filter, 1))
        ? list.add({ kind: 'partStress', filter: filter.id, slot: ARM_A + XL, stress: 'rmsCurrentA' })
        : -1,
    );
    this.units = option.filters.filter(isUnit).map((filter) => {
      const conductor = unitKind(filter).ratedBy === 'neutral' ? 'neutral' : 'phase';
      const at = list.add({ kind: 'filterCurrent', filter: filter.id, conductor });
      return { filter, setting: settingOf(project, filter), at };
    });
    this.curesKwh = cureLossKwhPerYear(site, option);
    this.billAt = list.measures.length;
    this.bill = problem.axes.cost === 'netCost' ? siteBill(site) : null;
    for (const measure of this.bill?.meter.measures ?? []) list.add(measure);
    this.planModel = new PlanModel(
      site,
      plan,
      option,
      list.measures,
      roundedStatesOf(site, option).scenarios,
      'nominal',
    );
    const { driftIds, reduction, states } = this.planModel.model;
    const drift = scratch(2 * driftIds.length).fill(1);
    this.cases = states.map(({ on, scenario }) => ({
      point: reduction.at(scenario, 1, 1, 1),
      state: { drift, on },
    }));
  }

  write(): void {
    this.planModel.write();
  }

  /** Over the study, from what `read` wrote for every scenario. */
  cost(running: Float64Array): number {
    let kwh = this.curesKwh;
    for (let at = OWN_KWH; at < running.length; at += RUNNING_SIZE) kwh += running[at];
    return this.problem.costs.lifetimePerYearlyKwh * kwh + (this.bill?.cost(running, this.plan.remove) ?? 0);
  }

  read(scenario: number, running: Float64Array): void {
    const { designRules, scenarios } = this.problem.project;
    const { branches } = this.plan;
    const { model, netKvar, firstBranch } = this.planModel;
    const { point, state } = this.cases[scenario];
    const values = model.meter.read(point, state, false);
    let watts = 0;
    for (let index = 0; index < this.resistances.length; index++) watts += values[this.resistances[index]];
    for (let index = 0; index < branches.length; index++) {
      if (state.on[firstBranch + index]) watts += passiveLossW(designRules, netKvar[index], 0);
      const at = this.idealReactors[index];
      const xlOhm = model.devices.ladders[(firstBranch + index) * LADDER_SIZE + ARM_A + XL];
      if (at >= 0) watts += idealReactorLossW(designRules, branches[index].order, xlOhm, values[at]);
    }
    for (let index = 0; index < this.units.length; index++) {
      const { filter, setting, at } = this.units[index];
      const currentA = values[at];
      const ohm = isWinding(filter) ? impedanceOhm(filter, setting.voltageV, 1).re : 0;
      if (isOnIn(scenarios[scenario], filter))
        watts += unitKind(filter).lossW(filter, setting, currentA, 3 * ohm * currentA * currentA);
    }
    const [at, kwhPerWatt] = [scenario * RUNNING_SIZE, scenarios[scenario].hoursPerYear / 1000];
    running[at + OWN_KWH] = watts * kwhPerWatt;
    if (!this.bill) return;
    running[at + NETWORK_KWH] = this.bill.meter.branchLossW(values, this.billAt) * kwhPerWatt;
    running[at + KW] = values[this.billAt];
    running[at + KVAR] = values[this.billAt + 1];
  }
}
