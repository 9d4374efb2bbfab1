import { leastBy } from '../numerics/lists';
import type { ActiveModule, CapacitorUnit } from '../project/commercial-schema';
import { remembered } from '../numerics/remembered';
import { converted } from '../project/edits/currency';
import type { Project } from '../project/project';
import { BUILT_IN_ACTIVE_MODULES, BUILT_IN_CAPACITOR_UNITS } from './built-in-catalogue';
import { coveringTable, firstAtLeast, sizeTable, type SizeTable } from './combinations';
import { builtInRate } from './exchange-rate';

/** The active modules that suit a bus, and the ratings that they make there. */
export interface ActiveRange extends SizeTable {
  modules: ActiveModule[];
  /** Amperes at the bus for one at the modules: under 1 where they need a coupling transformer. */
  turnsRatio: number;
}

export interface Catalogue {
  capacitorUnits: CapacitorUnit[];
  activeModules: ActiveModule[];
  /** The rated voltages that suit a bus, ascending. */
  classesV(busVoltageV: number): number[];
  /** Every bank of one class, in rated kvar. Empty where capacitors are made to order. */
  banks(ratedVoltageV: number): SizeTable;
  activeRange(busVoltageV: number, wires: 3 | 4): ActiveRange;
}

/** Classes reach up to twice the bus's voltage, and a low-voltage bus may take any low-voltage one. */
const HIGHEST_CLASS = 2;
export const HIGHEST_LOW_VOLTAGE_V = 1000;
/** Classes made to order, times the bus's voltage: they go on from where the catalogue ends. */
const ORDERED_CLASSES = [1.05, 1.1, 1.15, 1.2, 1.3, 1.4, 1.5, 1.75, 2];
/** A bank this far from the kvar that was asked for is another design. */
const FURTHEST_BANK = 0.1;
/** Sizes are written to six significant digits. */
export const WRITTEN_PRECISION = 1e-5;

function builtIn<Part extends { price: number }>(parts: Part[], rate: number): Part[] {
  return parts.map((part) => ({ ...part, price: converted(part.price, rate) }));
}

function classesOf(units: CapacitorUnit[], busV: number): number[] {
  const highestV = Math.max(HIGHEST_CLASS * busV, HIGHEST_LOW_VOLTAGE_V);
  const allV = [...new Set(units.map((unit) => unit.ratedVoltageV))].sort((a, b) => a - b);
  const stocked = allV.filter((classV) => classV >= busV && classV <= highestV);
  const ordered = ORDERED_CLASSES.map((factor) => Number((factor * busV).toPrecision(3)));
  return [...stocked, ...ordered.filter((classV) => classV > (stocked.at(-1) ?? 0))];
}

function activeRangeOf(all: ActiveModule[], busVoltageV: number, wires: 3 | 4): ActiveRange {
  const wired = all.filter((module) => module.wires >= wires);
  const direct = wired.filter((module) => module.maxVoltageV >= busVoltageV);
  // Behind a transformer, the modules of the voltage that gives the cheapest kVA.
  const perKva = (module: ActiveModule): number => module.price / (module.ratingA * module.maxVoltageV);
  const coupledV = leastBy(wired, perKva)?.maxVoltageV ?? busVoltageV;
  const modules = direct.length > 0 ? direct : wired.filter((module) => module.maxVoltageV === coupledV);
  const turnsRatio = direct.length > 0 ? 1 : coupledV / busVoltageV;
  const { sizes, prices } = coveringTable(
    sizeTable(modules.map(({ ratingA, price }) => ({ size: ratingA, price }))),
  );
  return { modules, turnsRatio, sizes: sizes.map((ratingA) => ratingA * turnsRatio), prices };
}

const catalogues = new WeakMap<Project, Catalogue>();

export function catalogueOf(project: Project): Catalogue {
  const known = catalogues.get(project);
  if (known) return known;
  const { prices, search } = project;
  const capacitorUnits =
    prices?.capacitorUnits ?? builtIn(BUILT_IN_CAPACITOR_UNITS, builtInRate(prices, 'capacitorUnits'));
  const activeModules =
    prices?.activeModules ?? builtIn(BUILT_IN_ACTIVE_MODULES, builtInRate(prices, 'activeModules'));
  const ranges = remembered((busV: number) =>
    remembered((wires: 3 | 4) => activeRangeOf(activeModules, busV, wires)),
  );
  const catalogue: Catalogue = {
    capacitorUnits,
    activeModules,
    classesV: remembered((busV: number) => classesOf(capacitorUnits, busV)),
    banks: remembered((classV: number) => {
      const units =
        search.kvarStep === undefined ? capacitorUnits.filter((unit) => unit.ratedVoltageV === classV) : [];
      return sizeTable(units.map(({ kvar, price }) => ({ size: kvar, price })));
    }),
    activeRange: (busV, wires) => ranges(busV)(wires),
  };
  catalogues.set(project, catalogue);
  return catalogue;
}

/** The entry nearest to that rated kvar; −1 where none is near, and the bank is made to order. */
export function nearestBank({ sizes }: SizeTable, ratedKvar: number): number {
  const above = firstAtLeast(sizes, ratedKvar);
  const takesBelow =
    above === sizes.length || (above > 0 && ratedKvar - sizes[above - 1] <= sizes[above] - ratedKvar);
  const index = takesBelow ? above - 1 : above;
  return index >= 0 && Math.abs(sizes[index] - ratedKvar) <= FURTHEST_BANK * ratedKvar ? index : -1;
}

/** The cheapest entry that gives that rating; −1 where none does. */
export function coveringModules({ sizes }: ActiveRange, ratingA: number): number {
  const index = firstAtLeast(sizes, ratingA * (1 - WRITTEN_PRECISION));
  return index < sizes.length ? index : -1;
}
