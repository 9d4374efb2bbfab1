import { isSwitched, type CostModel } from '../../economics/cost-model';
import {
  capacitorLimits,
  madeToOrderVoltageV,
  ratedKvar,
  type CapacitorLimits,
} from '../../equipment/capacitor-duty';
import { catalogueOf, nearestBank } from '../../equipment/catalogue';
import { firstAtLeast } from '../../equipment/combinations';
import { isUnit, unitKind, type ActiveFilter, type Unit } from '../../devices/filter';
import { LADDER_SIZE, ladderParts, SERIES, XC } from '../../devices/ladder';
import { passiveLadder } from '../../devices/passive-kinds';
import { grouped } from '../../numerics/grouped';
import { sumOf } from '../../numerics/lists';
import { scratchCopy } from '../../numerics/scratch';
import { busVoltageV, settingOf, type Option, type Project } from '../../project/project';
import { branchesOf, type Plan } from '../plan';
import type { DesignProblem } from '../problem';
import { CapacitorMeasures } from './capacitor-measures';
import type { MeasureList, PlanModel } from './plan-model';
import type { Purchase, UnitKind, Setting } from '../../devices/kind';
import type { CostClass } from '../../economics/bill';
import { buySwitchgear, partPrice, buyPanel } from '../../economics/branch-purchase';
import { orderOtherWork } from '../../economics/option-items';
import { OrderBook } from '../../economics/order-book';
import { type PartOrder } from '../../equipment/branch-order';
import { dutyMeasure } from '../../equipment/sizing';

function interpolate(xs: Float64Array, ys: Float64Array, x: number): number {
  const above = Math.min(firstAtLeast(xs, x), xs.length - 1);
  if (above === 0) return ys[0];
  return ys[above - 1] + ((ys[above] - ys[above - 1]) * (x - xs[above - 1])) / (xs[above] - xs[above - 1]);
}

/** A part that is made to suit its duty. */
interface PartPricing {
  order: PartOrder;
  slot: number;
  /** A reactor's current or a resistor's power. */
  at: number;
  stresses: CapacitorMeasures | null;
}

interface BranchPricing {
  voltageV: number;
  /** Of its switchgear and its panel, for each net kvar. */
  housingPerKvar: number;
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
export class Pricing implements Purchase {
  readonly costs: CostModel;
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
  /** `at` is the measure of the duty of one that is made to it, or −1. */
  private readonly units: { filter: Unit; kind: UnitKind; setting: Setting; at: number }[];
  /** Of what no size changes. */
  private readonly fixedCapital: number;
  private readonly fixedLifetime: number;
  private readonly normal: CapacitorLimits;

  constructor(
    private readonly problem: DesignProblem,
    private readonly plan: Plan,
    option: Option,
    list: MeasureList,
  ) {
    const { project, costs } = problem;
    const catalogue = catalogueOf(project);
    this.costs = costs;
    this.normal = capacitorLimits(project.designRules).normal;
    this.bought = plan.branches.map(() => false);
    this.branches = branchesOf(option).map((filter) => {
      const voltageV = busVoltageV(project, filter.bus);
      const parts = ladderParts(passiveLadder(filter, voltageV))
        .filter(({ slot }) => slot !== SERIES + XC)
        .map(({ type, slot, label }): PartPricing => {
          const stresses = type === 'capacitor' ? new CapacitorMeasures(list, filter.id, slot) : null;
          const at = list.add({
            kind: 'partStress',
            filter: filter.id,
            slot,
            stress: type === 'reactor' ? 'rmsCurrentA' : 'powerVa',
          });
          this.measures.push(...(stresses?.measures ?? [at]));
          return { order: { type, label, ohm: 0, duty: 0, peakA: 0, windingOhm: 0 }, slot, at, stresses };
        });
      const classesV = catalogue.classesV(voltageV);
      return {
        voltageV,
        housingPerKvar: 0,
        parts,
        classesV: scratchCopy(classesV),
        perKvar: scratchCopy(classesV.map((classV) => bestPerKvar(project, costs, voltageV, classV))),
      };
    });
    this.units = option.filters.filter(isUnit).map((filter) => {
      const kind = unitKind(filter);
      const at = kind.capacityA ? -1 : list.add(dutyMeasure(filter));
      if (at >= 0) this.measures.push(at);
      return { filter, kind, setting: settingOf(project, filter), at };
    });
    const book = new OrderBook(project, costs);
    orderOtherWork(problem.site, book, option);
    this.priceHousing();
    for (const { price, costClass } of book.items) this.add(price, null, costClass);
    this.fixedCapital = this.capitalCost + sumOf(plan.banks, ({ capitalCost }) => capitalCost);
    this.fixedLifetime = this.lifetimeCost + sumOf(plan.banks, ({ lifetimeCost }) => lifetimeCost);
  }

  /** `worst` holds the largest value of each of `measures`. */
  update(planModel: PlanModel, worst: Float64Array): void {
    const { netKvar, firstBranch } = planModel;
    const { ladders } = planModel.model.devices;
    const { costs, branches, units } = this;
    let capacitors = 0;
    let others = 0;
    for (let index = 0; index < branches.length; index++) {
      const { voltageV, housingPerKvar, parts } = branches[index];
      const first = (firstBranch + index) * LADDER_SIZE;
      capacitors += this.bankPrice(index, ladders[first + SERIES + XC]);
      others += housingPerKvar * netKvar[index];
      for (let part = 0; part < parts.length; part++) {
        const { order, slot, at, stresses } = parts[part];
        order.ohm = ladders[first + slot];
        order.duty = stresses
          ? madeToOrderVoltageV(costs.partMargin, stresses.leastVoltageV(this.normal, order.ohm, worst))
          : worst[at];
        const price = partPrice(costs, voltageV, order);
        if (stresses) capacitors += price;
        else others += price;
      }
    }
    const { capitalFactor, lifetimeFactor } = costs;
    this.capitalCost =
      this.fixedCapital + capacitors * capitalFactor.capacitor + others * capitalFactor.other;
    this.lifetimeCost =
      this.fixedLifetime + capacitors * lifetimeFactor.capacitor + others * lifetimeFactor.other;
    for (let index = 0; index < units.length; index++) {
      const { filter, kind, setting, at } = units[index];
      kind.buy(filter, setting, at < 0 ? 0 : worst[at], this);
    }
  }

  /** Switchgear and panels are priced on a straight line in the kvar. Sets each branch's slope, and buys the rest. */
  private priceHousing(): void {
    const { plan, branches, costs } = this;
    let fixed = 0;
    for (const members of grouped([...branches.keys()], (at) => plan.branches[at].bus).values()) {
      const { voltageV } = branches[members[0]];
      const switched = isSwitched(
        members.length,
        members.some((at) => plan.branches[at].offIn.length > 0 || plan.branches[at].interlocked),
      );
      const [atOne, atTwo] = [1, 2].map((kvar) => {
        this.capitalCost = 0;
        members.forEach(() => buySwitchgear(this, voltageV, kvar, switched, 0));
        buyPanel(this, voltageV, members.length * kvar, switched ? members.length : 0);
        return this.capitalCost / costs.capitalFactor.other;
      });
      for (const at of members) branches[at].housingPerKvar = (atTwo - atOne) / members.length;
      fixed += 2 * atOne - atTwo;
    }
    this.capitalCost = this.lifetimeCost = 0;
    this.add(fixed, null);
  }

  add(price: number, _describe: unknown, costClass: CostClass = 'other'): void {
    this.capitalCost += price * this.costs.capitalFactor[costClass];
    this.lifetimeCost += price * this.costs.lifetimeFactor[costClass];
  }

  switchgear(price: number): void {
    this.add(price, null);
  }

  modules({ ratingA, wires }: ActiveFilter, voltageV: number): { ratingA: number; needsCoupling: boolean } {
    const { sizes, prices, turnsRatio } = catalogueOf(this.problem.project).activeRange(voltageV, wires);
    this.add(interpolate(sizes, prices, ratingA), null, 'active');
    return { ratingA, needsCoupling: turnsRatio < 1 };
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
