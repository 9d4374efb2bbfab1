import { isSwitched, type CostModel } from '../../economics/cost-model';
import {
  capacitorLimits,
  madeToOrderVoltageV,
  ratedKvar,
  type CapacitorLimits,
} from '../../equipment/capacitor-duty';
import { catalogueOf, nearestBank, type ActiveRange } from '../../equipment/catalogue';
import { firstAtLeast } from '../../equipment/combinations';
import { isPassive } from '../../devices/filter';
import { LADDER_SIZE, ladderParts, SERIES, XC, type PartType } from '../../devices/ladder';
import { passiveLadder } from '../../devices/passive-kinds';
import { busAtEndOf } from '../../solver/topology';
import { scratchCopy } from '../../numerics/scratch';
import { busVoltageV, type Option, type Project } from '../../project/project';
import type { Plan } from '../plan';
import type { DesignProblem } from '../problem';
import { CapacitorGauge } from './capacitor-gauge';
import type { MeasureList, PlanModel } from './plan-model';

function interpolate(xs: Float64Array, ys: Float64Array, x: number): number {
  const above = Math.min(firstAtLeast(xs, x), xs.length - 1);
  if (above === 0) return ys[0];
  return ys[above - 1] + ((ys[above] - ys[above - 1]) * (x - xs[above - 1])) / (xs[above] - xs[above - 1]);
}

/** A part that is made to suit its duty. */
interface PartPricing {
  type: PartType;
  slot: number;
  /** A reactor's current or a resistor's power. */
  at: number;
  gauge: CapacitorGauge | null;
}

interface BranchPricing {
  voltageV: number;
  switched: boolean;
  parts: PartPricing[];
  classesV: Float64Array;
  /** By class: the best price of a rated kvar. */
  perKvar: Float64Array;
}

function bestPerKvar(project: Project, costs: CostModel, voltageV: number, classV: number): number {
  const units =
    project.search.kvarStep === undefined
      ? catalogueOf(project).capacitorUnits.filter(({ ratedVoltageV }) => ratedVoltageV === classV)
      : [];
  return units.length > 0
    ? Math.min(...units.map(({ price, kvar }) => price / kvar))
    : costs.capacitor(voltageV, 1);
}

/**
 * What a plan's equipment costs, by the bill of materials' own prices. Until a bank or a module is chosen,
 * its price is a smooth one that is no higher.
 */
export class Pricing {
  capitalCost = 0;
  /** Without the losses. */
  lifetimeCost = 0;
  /** A factor on the capital cost against the budget: prices are a little low where a worst point is not sampled. */
  budgetRoom = 1.002;
  /** Measures whose worst value sets a price. */
  readonly measures: number[] = [];
  /** By branch: its bank is one of the catalogue's. */
  readonly bought: boolean[];
  private readonly branches: BranchPricing[];
  private readonly panels: { voltageV: number; members: number[] }[];
  private readonly zigzagsV: number[];
  private readonly actives: { voltageV: number; range: ActiveRange }[];
  private readonly blockers: { voltageV: number; at: number }[];
  private readonly removals: number;
  private readonly normal: CapacitorLimits;

  constructor(
    private readonly problem: DesignProblem,
    private readonly plan: Plan,
    option: Option,
    list: MeasureList,
  ) {
    const { project, costs } = problem;
    const catalogue = catalogueOf(project);
    this.normal = capacitorLimits(project.designRules).normal;
    this.bought = plan.branches.map(() => false);
    this.branches = option.filters.filter(isPassive).map((filter) => {
      const voltageV = busVoltageV(project, filter.bus);
      const onBus = plan.branches.filter(({ bus }) => bus === filter.bus);
      const parts = ladderParts(passiveLadder(filter, voltageV))
        .filter(({ slot }) => slot !== SERIES + XC)
        .map(({ type, slot }): PartPricing => {
          const gauge = type === 'capacitor' ? new CapacitorGauge(list, filter.id, slot) : null;
          const at = list.add({
            kind: 'partStress',
            filter: filter.id,
            slot,
            stress: type === 'reactor' ? 'rmsCurrentA' : 'powerVa',
          });
          this.measures.push(...(gauge?.measures ?? [at]));
          return { type, slot, at, gauge };
        });
      const classesV = catalogue.classesV(voltageV);
      const switched = isSwitched(
        onBus.length,
        onBus.some(({ offIn }) => offIn.length > 0),
      );
      return {
        voltageV,
        switched,
        parts,
        classesV: scratchCopy(classesV),
        perKvar: scratchCopy(classesV.map((classV) => bestPerKvar(project, costs, voltageV, classV))),
      };
    });
    this.panels = [...new Set(plan.branches.map(({ bus }) => bus))].map((bus) => ({
      voltageV: busVoltageV(project, bus),
      members: plan.branches.flatMap((branch, index) => (branch.bus === bus ? [index] : [])),
    }));
    this.zigzagsV = plan.zigzags.map(({ bus }) => busVoltageV(project, bus));
    this.actives = plan.actives.map(({ bus, wires }) => {
      const voltageV = busVoltageV(project, bus);
      return { voltageV, range: catalogue.activeRange(voltageV, wires) };
    });
    this.blockers = option.filters
      .filter((filter) => filter.kind === 'blocker')
      .map(({ id, branch }) => ({
        voltageV: busVoltageV(project, busAtEndOf(project, branch)),
        at: list.add({ kind: 'filterCurrent', filter: id, conductor: 'neutral' }),
      }));
    this.measures.push(...this.blockers.map(({ at }) => at));
    this.removals = project.equipment
      .filter(({ id }) => plan.remove.includes(id))
      .reduce(
        (sum, filter) =>
          sum +
          costs.removal(
            busVoltageV(project, filter.kind === 'blocker' ? busAtEndOf(project, filter.branch) : filter.bus),
          ),
        0,
      );
  }

  /** `worst` holds the largest value of each of `measures`. */
  update(planModel: PlanModel, worst: Float64Array): void {
    const { costs } = this.problem;
    const { netKvar, firstBranch } = planModel;
    const { ladders } = planModel.model.devices;
    const margin = costs.partMargin;
    let capacitors = 0;
    let modules = 0;
    let other = 0;
    for (let index = 0; index < this.branches.length; index++) {
      const { voltageV, switched, parts } = this.branches[index];
      const first = (firstBranch + index) * LADDER_SIZE;
      capacitors += this.bankPrice(index, ladders[first + SERIES + XC]);
      other +=
        costs.branch(voltageV, netKvar[index]) + (switched ? costs.stage(voltageV, netKvar[index]) : 0);
      for (let part = 0; part < parts.length; part++) {
        const { type, slot, at, gauge } = parts[part];
        const ohm = ladders[first + slot];
        if (gauge)
          capacitors += costs.capacitor(
            voltageV,
            ratedKvar(ohm, madeToOrderVoltageV(margin, gauge.leastVoltageV(this.normal, ohm, worst))),
          );
        else
          other +=
            type === 'reactor'
              ? costs.reactor(voltageV, ohm, margin * worst[at])
              : costs.resistor(voltageV, margin * worst[at]);
      }
    }
    for (let index = 0; index < this.panels.length; index++) {
      const { voltageV, members } = this.panels[index];
      let kvar = 0;
      for (let member = 0; member < members.length; member++) kvar += netKvar[members[member]];
      other +=
        costs.panel(voltageV, kvar) + (this.branches[members[0]].switched ? costs.controller(voltageV) : 0);
    }
    for (let index = 0; index < this.zigzagsV.length; index++) {
      const { kva } = this.plan.zigzags[index];
      other += costs.zigzag(this.zigzagsV[index], kva) + costs.branch(this.zigzagsV[index], kva);
    }
    for (let index = 0; index < this.actives.length; index++) {
      const { voltageV, range } = this.actives[index];
      const { ratingA } = this.plan.actives[index];
      modules += interpolate(range.sizes, range.prices, ratingA);
      other += costs.active(voltageV) + (range.turnsRatio < 1 ? costs.coupling(voltageV, ratingA) : 0);
    }
    for (let index = 0; index < this.blockers.length; index++)
      other += costs.blocker(
        this.blockers[index].voltageV,
        this.plan.blockers[index].reactanceOhm,
        margin * worst[this.blockers[index].at],
      );

    const { capitalFactor: now, lifetimeFactor: life } = costs;
    this.capitalCost =
      capacitors * now.capacitor + modules * now.active + other * now.other + this.removals * now.given;
    this.lifetimeCost =
      capacitors * life.capacitor + modules * life.active + other * life.other + this.removals * life.given;
  }

  private bankPrice(index: number, xcOhm: number): number {
    const { ratedVoltageV } = this.plan.branches[index];
    const kvar = ratedKvar(xcOhm, ratedVoltageV);
    if (this.bought[index]) {
      const banks = catalogueOf(this.problem.project).banks(ratedVoltageV);
      const bank = nearestBank(banks, kvar);
      if (bank >= 0) return banks.prices[bank];
    }
    return kvar * interpolate(this.branches[index].classesV, this.branches[index].perKvar, ratedVoltageV);
  }
}
