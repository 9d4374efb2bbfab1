import {
  activeLossW,
  blockerLossW,
  hasIdealReactor,
  idealReactorLossW,
  passiveLossW,
  zigzagLossW,
} from '../../equipment/losses';
import { isPassive } from '../../devices/filter';
import { ARM_A, ARM_B, LADDER_SIZE, R, SERIES, XL } from '../../devices/ladder';
import { passiveLadder } from '../../devices/passive-kinds';
import type { DeviceState } from '../../solver/reduced/devices';
import type { NetworkPoint } from '../../solver/reduced/reduction';
import { statesOf } from '../../solver/states';
import { scratch } from '../../numerics/scratch';
import { busVoltageV, type Option } from '../../project/project';
import { BLOCKER_XR, type Plan } from '../plan';
import type { DesignProblem } from '../problem';
import { MeasureList, PlanModel } from './plan-model';

/** The energy that a plan's own equipment loses, with exact parts. Each phase counts as the busiest one. */
export class YearlyLosses {
  private readonly planModel: PlanModel;
  private readonly resistances: number[];
  /** By branch: the current in a reactor that the circuit takes as ideal, or −1. */
  private readonly idealReactors: number[];
  /** The current of each zig-zag, active unit and blocker, in that order. */
  private readonly currents: number[];
  private readonly activesV: number[];
  private readonly cases: { point: NetworkPoint; state: DeviceState }[];

  constructor(
    private readonly problem: DesignProblem,
    private readonly plan: Plan,
    option: Option,
  ) {
    const { project, site } = problem;
    const list = new MeasureList();
    this.resistances = option.filters.filter(isPassive).flatMap((filter) => {
      const ladder = passiveLadder(filter, 1);
      const slots = [SERIES + R, ARM_A + R, ARM_B + R].filter((slot) => ladder[slot] > 0);
      return slots.map((slot) =>
        list.add({ kind: 'partStress', filter: filter.id, slot, stress: 'powerVa' }),
      );
    });
    this.idealReactors = option.filters
      .filter(isPassive)
      .map((filter) =>
        hasIdealReactor(passiveLadder(filter, 1))
          ? list.add({ kind: 'partStress', filter: filter.id, slot: ARM_A + XL, stress: 'rmsCurrentA' })
          : -1,
      );
    this.currents = option.filters
      .filter((filter) => !isPassive(filter))
      .map(({ id, kind }) =>
        list.add({ kind: 'filterCurrent', filter: id, conductor: kind === 'blocker' ? 'neutral' : 'phase' }),
      );
    this.activesV = plan.actives.map(({ bus }) => busVoltageV(project, bus));
    this.planModel = new PlanModel(
      site,
      plan,
      option,
      list.measures,
      statesOf(site, option).scenarios,
      'nominal',
    );
    const { devices, reduction, states } = this.planModel.model;
    const drift = scratch(2 * devices.passiveRows.length).fill(1);
    this.cases = states.map(({ on, scenario }) => ({
      point: reduction.at(scenario, 1, 1, 1),
      state: { drift, on },
    }));
  }

  write(): void {
    this.planModel.write();
  }

  kwhIn(scenario: number): number {
    const { designRules, scenarios } = this.problem.project;
    const { branches, zigzags, actives, blockers } = this.plan;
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
    let next = 0;
    for (let index = 0; index < zigzags.length; index++) {
      const ohm = model.devices.zigzagOhm[model.devices.zigzagOhm.length - 3 * (zigzags.length - index)];
      watts += zigzagLossW(designRules, zigzags[index].kva, 3 * ohm * values[this.currents[next++]] ** 2);
    }
    for (let index = 0; index < actives.length; index++)
      watts += activeLossW(
        designRules,
        this.activesV[index],
        actives[index].ratingA,
        values[this.currents[next++]],
      );
    for (let index = 0; index < blockers.length; index++)
      watts += blockerLossW(blockers[index].reactanceOhm, BLOCKER_XR, values[this.currents[next++]]);
    return (watts * scenarios[scenario].hoursPerYear) / 1000;
  }
}
