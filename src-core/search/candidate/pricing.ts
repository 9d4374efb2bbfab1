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
import { scratchCopy } from '../../numerics/scratch';
import { busVoltageV, settingOf, type Option, type Project } from '../../project/project';
import { branchesOf, type Plan } from '../plan';
import type { DesignProblem } from '../problem';
import { CapacitorMeasures } from './capacitor-measures';
import type { MeasureList, PlanModel } from './plan-model';
import type { Purchase, UnitKind, Setting } from '../../devices/kind';
import type { CostClass } from '../../economics/bill';
import { buySwitchgear, buyPart, buyPanel } from '../../economics/branch-purchase';
import { orderOtherWork } from '../../economics/option-items';
import { type PricedItem, OrderBook } from '../../economics/order-book';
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
  private readonly panels: { voltageV: number; members: number[] }[];
  /** `at` is the measure of the duty of one that is made to it, or −1. */
  private readonly units: { filter: Unit; kind: UnitKind; setting: Setting; at: number }[];
  private readonly otherWork: PricedItem[];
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
      const onBus = plan.branches.filter(({ bus }) => bus === filter.bus);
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
      const switched = isSwitched(
        onBus.length,
        onBus.some(({ offIn, interlocked }) => offIn.length > 0 || interlocked),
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
    this.units = option.filters.filter(isUnit).map((filter) => {
      const kind = unitKind(filter);
      const at = kind.capacityA ? -1 : list.add(dutyMeasure(filter));
      if (at >= 0) this.measures.push(at);
      return { filter, kind, setting: settingOf(project, filter), at };
    });
    const book = new OrderBook(project, costs);
    orderOtherWork(problem.site, book, option);
    this.otherWork = book.items;
  }

  /** `worst` holds the largest value of each of `measures`. */
  update(planModel: PlanModel, worst: Float64Array): void {
    const { netKvar, firstBranch } = planModel;
    const { ladders } = planModel.model.devices;
    const { frequencyHz } = this.problem.project;
    this.capitalCost = this.lifetimeCost = 0;
    for (let index = 0; index < this.branches.length; index++) {
      const { voltageV, switched, parts } = this.branches[index];
      const first = (firstBranch + index) * LADDER_SIZE;
      this.add(this.bankPrice(index, ladders[first + SERIES + XC]), null, 'capacitor');
      buySwitchgear(this, voltageV, netKvar[index], switched, 0);
      for (let part = 0; part < parts.length; part++) {
        const { order, slot, at, stresses } = parts[part];
        order.ohm = ladders[first + slot];
        order.duty = stresses
          ? madeToOrderVoltageV(this.costs.partMargin, stresses.leastVoltageV(this.normal, order.ohm, worst))
          : worst[at];
        buyPart(this, voltageV, frequencyHz, order);
      }
    }
    for (let index = 0; index < this.panels.length; index++) {
      const { voltageV, members } = this.panels[index];
      let kvar = 0;
      for (let member = 0; member < members.length; member++) kvar += netKvar[members[member]];
      buyPanel(this, voltageV, kvar, this.branches[members[0]].switched ? members.length : 0);
    }
    for (let index = 0; index < this.units.length; index++) {
      const { filter, kind, setting, at } = this.units[index];
      kind.buy(filter, setting, at < 0 ? 0 : worst[at], this);
    }
    for (let index = 0; index < this.plan.banks.length; index++) {
      this.capitalCost += this.plan.banks[index].capitalCost;
      this.lifetimeCost += this.plan.banks[index].lifetimeCost;
    }
    for (let index = 0; index < this.otherWork.length; index++)
      this.add(this.otherWork[index].price, null, this.otherWork[index].costClass);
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
