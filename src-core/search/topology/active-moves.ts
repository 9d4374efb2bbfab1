import type { ActivePlan, Plan } from '../plan';
import { servedOrders } from '../orderable';
import { FIRST_CANCEL_PERCENT, guessActive } from './guesses';
import { LIKELY, nearby, POSSIBLE, type Move } from './move';
import type { SearchSpace } from './search-space';

/** An active filter with other orders or wires, or on another bus; or one more. */
export function activeMoves(space: SearchSpace, plan: Plan, complies: boolean): Move[] {
  const changes = plan.actives.flatMap((active, index): Move[] => {
    const place = space.at(active.bus);
    const as = (handicap: number, change: Partial<ActivePlan>): Move => ({
      handicap,
      plan: { ...plan, actives: plan.actives.with(index, { ...active, ...change }) },
    });
    const free = nearby(space, active.bus).filter((other) =>
      plan.actives.every(({ bus }) => bus !== other.bus),
    );
    const served = servedOrders(space.problem.project, plan, active.bus);
    const toggled = (order: number): number[] =>
      served.filter((other) => active.skips.includes(other) !== (other === order));
    return [
      ...served.map((order) => as(LIKELY, { skips: toggled(order) })),
      as(LIKELY, { skips: served, cancelPercent: FIRST_CANCEL_PERCENT }),
      as(POSSIBLE, { skips: [] }),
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
