import { isPlainBank } from '../../devices/filter';
import { PASSIVE_KIND_NAMES } from '../../devices/passive-kinds';
import { earths, type BranchPlan, type Plan } from '../plan';
import { DETUNED_ORDERS, guessBranch, wiresFor } from './guesses';
import { LIKELY, nearby, POSSIBLE, rehoused, UNLIKELY, type Move } from './move';
import type { SearchSpace } from './search-space';

/** A branch added to a bus, or a bus's whole bank moved or copied to another. */
export function bankMoves(space: SearchSpace, plan: Plan, complies: boolean): Move[] {
  const used = new Set([...plan.branches, ...plan.actives].map(({ bus }) => bus));
  return space.buses.flatMap((place, rank): Move[] => {
    const bank = plan.branches.filter(({ bus }) => bus === place.bus);
    const others = plan.branches.filter(({ bus }) => bus !== place.bus);
    const totalKvar =
      bank.reduce((sum, { sizeKvar }) => sum + sizeKvar, 0) || 0.5 * Math.max(...place.ownKvar, 1);
    const handicap = used.has(place.bus)
      ? complies
        ? POSSIBLE
        : LIKELY
      : complies
        ? UNLIKELY
        : POSSIBLE + 0.001 * rank;
    const sharp = PASSIVE_KIND_NAMES.filter((kind) => !isPlainBank({ kind })).find(space.allows);
    const added = (kind: BranchPlan['kind'] | undefined, order: number): Move[] => {
      if (
        !kind ||
        !space.allows(kind) ||
        bank.some((branch) => Math.abs(branch.order / order - 1) < 0.07 && branch.kind === kind)
      )
        return [];
      const branch = guessBranch(
        space,
        place,
        kind,
        order,
        0.25 * totalKvar,
        plan.units.some(earths) ? 3 : wiresFor(place, order),
      );
      const squeezed = [
        ...others,
        ...bank.map((each) => ({ ...each, sizeKvar: 0.85 * each.sizeKvar })),
        branch,
      ];
      // Off at light load, it need take no kvar from the others.
      return [
        { handicap, plan: { ...plan, branches: squeezed } },
        ...place.dropOuts.slice(1, 2).map((offIn) => ({
          handicap: handicap + POSSIBLE,
          plan: { ...plan, branches: [...plan.branches, { ...branch, offIn }] },
        })),
      ];
    };
    const orders = place.orders.slice(0, bank.length > 0 ? undefined : complies ? 1 : 2).map(space.tuningFor);
    const additions = [
      ...orders.flatMap((order) => added(sharp, order)),
      ...orders
        .slice(1)
        .filter((order) => bank.every((branch) => branch.order < order))
        .slice(0, 2)
        .flatMap((order) => added('highPass2', order)),
      ...(used.has(place.bus) ? [...added('capacitor', 5), ...added(sharp, DETUNED_ORDERS[1])] : []),
    ];
    if (bank.length === 0) return complies && rank >= 3 ? [] : additions;
    const copies = nearby(space, place.bus).flatMap((target): Move[] => {
      const housed = bank.map((branch) => rehoused(space, branch, target));
      const share = Math.max(...target.ownKvar, 1) / Math.max(...place.ownKvar, 1);
      const twin = [
        ...plan.branches.filter(({ bus }) => bus !== target.bus),
        ...housed.map((branch) => ({ ...branch, sizeKvar: share * branch.sizeKvar })),
      ];
      const twinActives = [
        ...plan.actives.filter(({ bus }) => bus !== target.bus),
        ...plan.actives
          .filter(({ bus, wires }) => bus === place.bus && space.activeWires(target).includes(wires))
          .map((active) => ({ ...active, bus: target.bus })),
      ];
      // Feeders that are alike want alike banks, so what one has learnt is tried on the other.
      const isApart = !target.fed.has(place.bus) && !place.fed.has(target.bus);
      return [
        { handicap: LIKELY, plan: { ...plan, branches: [...others, ...housed] } },
        ...(isApart
          ? [twinActives, plan.actives].map((actives) => ({
              handicap: -POSSIBLE,
              plan: { ...plan, branches: twin, actives },
            }))
          : []),
      ];
    });
    return [...additions, ...copies];
  });
}
