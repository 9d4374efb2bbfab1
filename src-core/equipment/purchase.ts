import { isActive, type ActiveFilter, type Filter } from '../devices/filter';
import { InputError } from '../messages/input-error';
import { say } from '../messages/phrase';
import { leastBy, sum } from '../numerics/lists';
import type { ActiveModule, CapacitorUnit } from '../project/commercial-schema';
import { busVoltageV, type Project } from '../project/project';
import { ratedKvar } from './capacitor-duty';
import { catalogueOf, coveringModules, nearestBank, WRITTEN_PRECISION } from './catalogue';
import { cheapestCounts } from './combinations';
import type { SizedFilter, SizedPassive } from './sizing';
import { stepsOf } from './steps';

/** Catalogue parts at their least price. They are picked only when asked for, as that takes far longer. */
interface Stocked<Part> {
  price: number;
  pick(): { part: Part; count: number }[];
}

export interface BoughtBank {
  ratedKvar: number;
  /** The capacitance bought over the capacitance asked for. */
  factor: number;
  /** Null where it is made to order. */
  stocked: Stocked<CapacitorUnit> | null;
}

export interface BoughtModules extends Stocked<ActiveModule> {
  /** At the bus. */
  ratingA: number;
  needsCoupling: boolean;
}

function pick<Part extends { price: number }>(
  parts: Part[],
  sizeOf: (part: Part) => number,
  total: number,
): { part: Part; count: number }[] {
  const stock = parts.map((part) => ({ size: sizeOf(part), price: part.price }));
  return cheapestCounts(stock, total)
    .map((count, index) => ({ part: parts[index], count }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => sizeOf(b.part) - sizeOf(a.part));
}

const isAsWritten = (bought: number, asked: number): boolean =>
  Math.abs(bought / asked - 1) <= WRITTEN_PRECISION;

export function buyBank(project: Project, { filter, main }: SizedPassive): BoughtBank {
  const catalogue = catalogueOf(project);
  const askedKvar = ratedKvar(main.ohm, main.ratedVoltageV);
  const table = catalogue.banks(main.ratedVoltageV);
  const index = nearestBank(table, askedKvar);
  if (index < 0 || filter.reuses) return { ratedKvar: askedKvar, factor: 1, stocked: null };
  const boughtKvar = table.sizes[index];
  const units = catalogue.capacitorUnits.filter((unit) => unit.ratedVoltageV === main.ratedVoltageV);
  return {
    ratedKvar: boughtKvar,
    factor: isAsWritten(boughtKvar, askedKvar) ? 1 : boughtKvar / askedKvar,
    stocked: { price: table.prices[index], pick: () => pick(units, (unit) => unit.kvar, boughtKvar) },
  };
}

export function buyModules(project: Project, filter: ActiveFilter): BoughtModules {
  const range = catalogueOf(project).activeRange(busVoltageV(project, filter.bus), filter.wires);
  const { modules, turnsRatio, sizes, prices } = range;
  if (modules.length === 0) {
    const message = say('purchase:noActiveModule', { id: filter.id, wires: filter.wires });
    throw new InputError([{ message, path: ['prices', 'activeModules'] }]);
  }
  const needsCoupling = turnsRatio < 1;
  const index = coveringModules(range, filter.ratingA);
  if (index >= 0) {
    const ratingA = isAsWritten(sizes[index], filter.ratingA) ? filter.ratingA : sizes[index];
    const choose = () => pick(modules, (module) => module.ratingA, sizes[index] / turnsRatio);
    return { ratingA, needsCoupling, price: prices[index], pick: choose };
  }
  // Past the table's end, a hundred modules or so, nothing but the cheapest ampere matters.
  const part = leastBy(modules, ({ price, ratingA }) => price / ratingA)!;
  const count = Math.ceil(filter.ratingA / (part.ratingA * turnsRatio));
  const ratingA = count * part.ratingA * turnsRatio;
  return { ratingA, needsCoupling, price: count * part.price, pick: () => [{ part, count }] };
}

/** The filter as typed, with its capacitors' class written in. */
export const withClass = (sized: SizedFilter): Filter =>
  sized.type === 'passive' ? { ...sized.filter, ratedVoltageV: sized.main.ratedVoltageV } : sized.filter;

/** The filter as bought. Its order and q stay, as the reactor is wound to suit the capacitance. */
export function asBought(project: Project, sized: SizedFilter): Filter {
  if (isActive(sized.filter)) return { ...sized.filter, ratingA: buyModules(project, sized.filter).ratingA };
  if (sized.type !== 'passive') return sized.filter;
  const steps = stepsOf(sized).map((step) => ({ kvar: step.filter.kvar, ...buyBank(project, step) }));
  const filter = { ...sized.filter, ratedVoltageV: sized.main.ratedVoltageV };
  if (steps.every(({ factor }) => factor === 1)) return filter;
  delete filter.nameplate;
  const stepsKvar = steps.map(({ kvar, factor }) => kvar * factor);
  return { ...filter, kvar: sum(stepsKvar), ...(filter.stepsKvar && { stepsKvar }) };
}
