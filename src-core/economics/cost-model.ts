import { partMargin } from '../devices/margins';
import { woundSize, amperes } from '../devices/quantities';
import { HIGHEST_LOW_VOLTAGE_V } from '../equipment/catalogue';
import { sumOf } from '../numerics/lists';
import type { Finance } from '../project/commercial-schema';
import type { Project } from '../project/project';
import type { CostClass } from './bill';
import { priceBookOf, type LevelPrices, type PriceBook } from './price-book';

/**
 * Prices of equipment before installation, and what turns them into costs. The bill of materials and the
 * search both price with these. The first argument is the bus's voltage; ratings are what is bought, margin
 * included. Nothing here allocates.
 */
export interface CostModel {
  book: PriceBook;
  pricesAt(busV: number): LevelPrices;
  /** Once for a bus that gets passive branches, from their net kvar together. */
  panel(busV: number, kvar: number): number;
  /** Once for a bus whose passive branches are switched. */
  controller(busV: number): number;
  /** Fuses or breaker, isolator and cabling of one passive branch (net kvar) or winding (kVA). */
  branch(busV: number, kvar: number): number;
  /** The contactor of one switched branch. */
  stage(busV: number, kvar: number): number;
  /** Made to order. */
  capacitor(busV: number, ratedKvar: number): number;
  /** Three-phase. */
  reactor(busV: number, reactanceOhm: number, ratedCurrentA: number): number;
  resistor(busV: number, ratedW: number): number;
  /** Any wound part, from the kvar in its winding. */
  wound(busV: number, kvar: number): number;
  removal(busV: number): number;
  /** A made-to-order part's rating over its worst duty. */
  partMargin: number;
  /** Capital cost, and lifetime cost, for each unit of price. */
  capitalFactor: Record<CostClass, number>;
  lifetimeFactor: Record<CostClass, number>;
  /** Lifetime cost of losing one kWh every year. */
  lifetimePerYearlyKwh: number;
  /** Of one unit of money in every year of the study. */
  presentValuePerYearly: number;
}

/** A bus's new passive branches are switched when there are several, or when one is off in some scenario. */
export const isSwitched = (branchCount: number, anyOffIn: boolean): boolean => branchCount > 1 || anyOffIn;

export const lossesPerKwh = (book: PriceBook): number => book.tariff.energyPerKwh ?? book.lossesPerKwh;

const installedFactor = (finance: Finance, costClass: CostClass): number =>
  costClass === 'given' ? 1 : 1 + finance.installationPercent / 100;

/** What one unit of price costs in a year from 1 on. Nothing is replaced in the study's last year. */
export function upkeep(
  finance: Finance,
  costClass: CostClass,
  year: number,
): { maintenance: number; replacement: number } {
  if (costClass === 'given') return { maintenance: 0, replacement: 0 };
  const lifeYears = finance[`${costClass}LifeYears`];
  return {
    maintenance:
      (costClass === 'active' ? finance.activeMaintenancePercent : finance.maintenancePercent) / 100,
    replacement: year % lifeYears === 0 && year < finance.years ? installedFactor(finance, costClass) : 0,
  };
}

/** Of a cost or saving in each year from 0 on. */
export const netPresentValue = (flows: number[], rate: number): number =>
  sumOf(flows, (flow, year) => flow / (1 + rate) ** year);

function presentValue({ years, discountPercent }: Finance, inYear: (year: number) => number): number {
  const flows = Array.from({ length: years + 1 }, (_, year) => (year > 0 ? inYear(year) : 0));
  return netPresentValue(flows, discountPercent / 100);
}

const byClass = (factor: (costClass: CostClass) => number): Record<CostClass, number> => ({
  capacitor: factor('capacitor'),
  active: factor('active'),
  other: factor('other'),
  given: factor('given'),
});

export function createCostModel(project: Project): CostModel {
  const book = priceBookOf(project);
  const { finance, lowVoltage, mediumVoltage } = book;
  const at = (busV: number): LevelPrices => (busV <= HIGHEST_LOW_VOLTAGE_V ? lowVoltage : mediumVoltage);
  const wound = (busV: number, kvar: number): number =>
    at(busV).reactorFixed + at(busV).reactorAt1Kvar * woundSize(kvar);
  return {
    book,
    pricesAt: at,
    panel: (busV, kvar) => at(busV).panelFixed + at(busV).panelPerKvar * kvar,
    controller: (busV) => at(busV).controller,
    branch: (busV, kvar) => at(busV).branchFixed + at(busV).branchPerA * amperes(kvar, busV),
    stage: (busV, kvar) => at(busV).stageFixed + at(busV).stagePerA * amperes(kvar, busV),
    capacitor: (busV, ratedKvar) => at(busV).capacitorPerKvar * ratedKvar,
    reactor: (busV, ohm, currentA) => wound(busV, (3 * ohm * currentA * currentA) / 1000),
    resistor: (busV, ratedW) => at(busV).resistorFixed + (at(busV).resistorPerKw * ratedW) / 1000,
    wound,
    removal: (busV) => at(busV).removal,
    partMargin: partMargin(project.designRules),
    capitalFactor: byClass((costClass) => installedFactor(finance, costClass)),
    lifetimeFactor: byClass(
      (costClass) =>
        installedFactor(finance, costClass) +
        presentValue(finance, (year) => {
          const { maintenance, replacement } = upkeep(finance, costClass, year);
          return maintenance + replacement;
        }),
    ),
    presentValuePerYearly: presentValue(finance, () => 1),
    lifetimePerYearlyKwh: presentValue(finance, () => lossesPerKwh(book)),
  };
}
