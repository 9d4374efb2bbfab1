import type { Measure } from '../../solver/measure';
import { modelOption, type OptionModel } from '../../worst-case/option-model';
import { LADDER_SIZE, SERIES, XC } from '../../devices/ladder';
import { passiveKind, type PassiveKind } from '../../devices/passive-kinds';
import { ReactingSolver } from '../../solver/reaction/reacting-solver';
import type { Site } from '../../solver/site';
import type { Conditions, OperatingState } from '../../operation/state';
import { scratch, scratchCopy } from '../../numerics/scratch';
import { busVoltageV, type Option } from '../../project/project';
import { planOption, type Plan } from '../plan';
import { FULL_SHARE_PERCENT } from '../orderable';
import { sharesStation, type Variable } from './variables';
import { type Unit, isUnit, type Winding, type ActiveFilter, isActive } from '../../devices/filter';
import { resize, writeWinding } from '../../devices/units';

/** A new active filter is sized by what it is asked for, so in the search it never saturates. */
const UNLIMITED_A = 1e9;

/** Collects measures, and tells each where its value will be. */
export class MeasureList {
  readonly measures: Measure[] = [];
  private readonly indices = new Map<string, number>();

  add(measure: Measure): number {
    if (!('filter' in measure)) return this.measures.push(measure) - 1;
    const key = Object.values(measure).join();
    if (!this.indices.has(key)) this.indices.set(key, this.measures.push(measure) - 1);
    return this.indices.get(key) as number;
  }
}

/** A plan on its reduced network. `write` carries the plan's present numbers into the devices. */
export class PlanModel {
  readonly model: OptionModel;
  /** By branch. */
  readonly netKvar: Float64Array;
  /** Devices before these indices are already on site. */
  readonly firstBranch: number;
  /** The option's own, which `write` keeps at the plan's sizes: the plan's units, then its active filters. */
  private readonly units: Unit[];
  /** By unit: its index among the windings, or −1. */
  private readonly windings: number[];
  private readonly firstActive: number;
  private readonly kinds: PassiveKind[];
  private readonly squareKv: Float64Array;
  /** Laid out as `cancel`: above 0 where the order is treated. */
  private readonly treated: Float64Array;
  private readonly shared: boolean[];
  private readonly sizeIsNet: boolean;
  /** By scenario of the reduction: the two of the project's that it lies between. */
  private readonly mixes: { from: number; to: number; fraction: number }[];

  constructor(
    private readonly site: Site,
    private readonly plan: Plan,
    option: Option,
    measures: readonly Measure[],
    states: readonly OperatingState[],
    /** With nominal angles it gives losses, so its active filters run as they are set on site. */
    private readonly angles: 'worst' | 'nominal',
  ) {
    const { project } = site;
    this.model = modelOption(site, option, measures, { states, angles, forSearch: true });
    const { passives, windings, actives } = this.model.filters;
    this.firstBranch = passives.length - plan.branches.length;
    this.units = option.filters.filter(isUnit);
    this.windings = this.units.map((unit) => windings.indexOf(unit as Winding));
    this.firstActive = actives.length - plan.actives.length;
    this.netKvar = scratch(plan.branches.length);
    this.kinds = plan.branches.map(({ kind }) => passiveKind(kind));
    this.squareKv = scratchCopy(plan.branches.map(({ bus }) => busVoltageV(project, bus) ** 2 / 1000));
    this.treated = scratchCopy(this.model.devices.cancel);
    this.shared = plan.actives.map((active) => sharesStation(project, plan, active));
    this.mixes = this.model.reduction.spec.scenarios.map((scenario: Conditions) => {
      const { from, to, fraction } = scenario.between ?? { from: scenario, to: scenario, fraction: 0 };
      return { from: project.scenarios.indexOf(from), to: project.scenarios.indexOf(to), fraction };
    });
    this.sizeIsNet = project.search.kvarStep !== undefined;
  }

  write(): void {
    const { branches, units, actives } = this.plan;
    const { ladders } = this.model.devices;
    for (let index = 0; index < branches.length; index++) {
      const branch = branches[index];
      const at = (this.firstBranch + index) * LADDER_SIZE;
      this.kinds[index].write(ladders, at, 1, branch);
      this.netKvar[index] = this.sizeIsNet ? branch.sizeKvar : branch.sizeKvar * ladders[at + SERIES + XC];
      const netOhm = this.squareKv[index] / this.netKvar[index];
      for (let slot = at; slot < at + LADDER_SIZE; slot++) ladders[slot] *= netOhm;
    }
    if (units.length > 0) this.writeUnits();
    if (actives.length > 0) this.writeActives();
  }

  /** A capacitor's class does not, nor the rating of an active filter that never saturates. */
  movesRectifiers({ field }: Variable): boolean {
    return field !== 'ratedVoltageV' && (field !== 'ratingA' || this.shared.includes(true));
  }

  /** After `write`: solves the rectifiers in full with the plan as it stands, or takes them from `leader`, and draws their lines. */
  settleRectifiers(leader?: PlanModel): void {
    const { steady, meter, states, devices, driftIds } = this.model;
    if (!steady || !(meter.solver instanceof ReactingSolver)) return;
    if (leader) steady.follow(leader.model.steady!);
    else {
      const option = planOption(this.site.project, this.plan);
      option.filters
        .filter(isActive)
        .forEach((unit, index) => (unit.ratingA = devices.ratingA[this.firstActive + index]));
      steady.moveTo(option);
    }
    meter.solver.drawLines(states, 2 * driftIds.length);
  }

  private writeUnits(): void {
    const { project } = this.site;
    const { units } = this.plan;
    for (let index = 0; index < units.length; index++) {
      const unit = this.units[index];
      resize(unit, units[index].size, project.designRules);
      if (this.windings[index] < 0) continue;
      const voltageV = busVoltageV(project, units[index].place);
      writeWinding(unit as Winding, voltageV, this.model.devices.windingOhm, 3 * this.windings[index]);
    }
  }

  private writeActives(): void {
    const { ratingA, cancel, activeKvar } = this.model.devices;
    const { mixes } = this;
    const orderCount = this.model.reduction.orders.length;
    for (let index = 0; index < this.plan.actives.length; index++) {
      const active = this.plan.actives[index];
      const unit = this.firstActive + index;
      (this.units[this.plan.units.length + index] as ActiveFilter).ratingA = active.ratingA;
      const isAsSet = this.angles === 'nominal';
      const share = (isAsSet ? FULL_SHARE_PERCENT : active.cancelPercent) / 100;
      ratingA[unit] = isAsSet || this.shared[index] ? active.ratingA : UNLIMITED_A;
      for (let at = unit * orderCount; at < (unit + 1) * orderCount; at++)
        cancel[at] = this.treated[at] > 0 ? share : 0;
      for (let scenario = 0; scenario < mixes.length; scenario++) {
        const { from, to, fraction } = mixes[scenario];
        activeKvar[unit * mixes.length + scenario] =
          active.kvar[from] + fraction * (active.kvar[to] - active.kvar[from]);
      }
    }
  }
}
