import { isPassive, type Filter, type PassiveFilter } from '../devices/filter';
import { hasReactor } from '../devices/passive-kinds';
import { grouped } from '../numerics/grouped';

/** The tuned branches of one bus: in from the first step, out from the last. */
export interface SwitchingOrder {
  bus: string;
  /** Ascending. Branches tuned alike are one step, which is off where all of them are. */
  steps: { order: number; filters: string[]; offIn: string[] }[];
}

/** A detuned branch's parallel resonance is below every order, so it needs no sequence. */
const isTunedBranch = (filter: Filter): filter is PassiveFilter & { order: number } =>
  isPassive(filter) && hasReactor(filter) && !isDetuned(filter);

/** A branch serves an order that lies no further than this above its tuning. */
export const SERVING_REACH = 1.12;

const isCharacteristic = (order: number, wires: 3 | 4): boolean =>
  order % 2 === 1 && (order % 3 !== 0 || wires === 4);

/** The characteristic order that a branch is tuned just under. None for a plain or a detuned bank. */
export function servedOrder({ order, wires }: Pick<PassiveFilter, 'order' | 'wires'>): number | null {
  if (order === undefined) return null;
  for (let above = Math.ceil(order); above <= SERVING_REACH * order; above++)
    if (isCharacteristic(above, wires)) return above;
  return null;
}

/** Tuned below the 5th, and to no order. */
export const isDetuned = (bank: Pick<PassiveFilter, 'order' | 'wires'>): boolean =>
  bank.order !== undefined && bank.order < 5 && servedOrder(bank) === null;

/** For each bus that has a tuned branch. */
export function switchingOrders(installed: Filter[]): SwitchingOrder[] {
  const tuned = installed.filter(isTunedBranch).sort((a, b) => a.order - b.order);
  return [...grouped(tuned, ({ bus }) => bus)].map(([bus, onBus]) => {
    const steps = [...grouped(onBus, ({ order }) => order)].map(([order, alike]) => {
      const offIn = alike[0].offIn.filter((id) => alike.every((filter) => filter.offIn.includes(id)));
      return { order, filters: alike.map(({ id }) => id), offIn };
    });
    return { bus, steps };
  });
}

/** What is out in each state between a bus's first step alone and all its steps. */
export function switchingStages(installed: Filter[]): string[][] {
  return switchingOrders(installed).flatMap(({ steps }) =>
    steps.slice(1).map((_, index) => steps.slice(index + 1).flatMap(({ filters }) => filters)),
  );
}

/** A filter that trips, and the higher tuned branches that it takes with it if no twin of it stays in. */
export function outAfterTrip(installed: Filter[], filterId: string): string[] {
  for (const { steps } of switchingOrders(installed)) {
    const index = steps.findIndex(({ filters }) => filters.length === 1 && filters[0] === filterId);
    if (index >= 0) return steps.slice(index).flatMap(({ filters }) => filters);
  }
  return [filterId];
}
