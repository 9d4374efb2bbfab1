import type { ActivePlan, Plan } from '../plan';
import { FIRST_CANCEL_PERCENT, guessActive } from './guesses';
import { LIKELY, nearby, POSSIBLE, UNLIKELY, type Move } from './move';
import type { SearchSpace } from './search-space';

const TOGGLED_ORDERS = 9;
const IDLE_CANCEL_PERCENT = 11;

/** An active filter with other orders or wires, or on another bus; or one more. */
export function activeMoves(space: SearchSpace, plan: Plan, complies: boolean): Move[] {
  const changes = plan.actives.flatMap((active, index): Move[] => {
    const place = space.at(active.bus);
    const as = (handicap: number, change: Partial<ActivePlan>): Move => ({
      handicap,
      plan: { ...plan, actives: plan.actives.with(index, { ...active, ...change }) },
    });
    const bySize = [...place.harmonicsA].sort((a, b) => b[1] - a[1]).map(([order]) => order);
    const largest = bySize.slice(0, TOGGLED_ORDERS);
    const leaving = (orders: number[]): number[] =>
      [...new Set([...active.skips, ...orders])].sort((a, b) => a - b);
    const toggled = (order: number): number[] =>
      active.skips.includes(order) ? active.skips.filter((other) => other !== order) : leaving([order]);
    const free = nearby(space, active.bus).filter((other) =>
      plan.actives.every(({ bus }) => bus !== other.bus),
    );
    const twins = plan.actives.filter(
      (other) => other !== active && String(other.skips) !== String(active.skips),
    );
    // A filter that cancels next to nothing has only a little loss to save by treating fewer orders.
    const trim = active.cancelPercent < IDLE_CANCEL_PERCENT ? POSSIBLE : LIKELY;
    return [
      ...[1, 2, 4].map((kept) => as(trim, { skips: leaving(bySize.slice(kept)) })),
      // Spared the largest orders, a small module can work hard on the rest.
      ...[2, 4, 3].map((left) =>
        as(LIKELY, {
          skips: bySize.slice(0, left).sort((a, b) => a - b),
          cancelPercent: FIRST_CANCEL_PERCENT,
        }),
      ),
      ...largest.map((order, rank) => as(rank < 4 ? trim : UNLIKELY, { skips: toggled(order) })),
      as(POSSIBLE, { skips: [] }),
      ...twins.slice(0, 2).map(({ skips }) => as(-POSSIBLE, { skips })),
      ...space
        .activeWires(place)
        .filter((wires) => wires !== active.wires)
        .map((wires) => as(LIKELY, { wires })),
      ...free.flatMap((other) =>
        space
          .activeWires(other)
          .filter((wires) => wires <= active.wires)
          .slice(-1)
          .map((wires) => as(LIKELY, { bus: other.bus, wires })),
      ),
    ];
  });
  const additions = space.buses
    .filter((place, rank) => plan.actives.every(({ bus }) => bus !== place.bus) && (!complies || rank < 3))
    .flatMap((place) =>
      space.activeWires(place).map((wires): Move => ({
        handicap: complies ? POSSIBLE : LIKELY,
        plan: { ...plan, actives: [...plan.actives, guessActive(space, place, wires, [])] },
      })),
    );
  return [...changes, ...additions];
}
