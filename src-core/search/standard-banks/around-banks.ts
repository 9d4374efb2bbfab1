import { isPlainBank } from '../../devices/filter';
import { orderOtherWork, costsOf } from '../../economics/option-items';
import { OrderBook } from '../../economics/order-book';
import { makeOption } from '../../project/project';
import type { OfferedBanks } from '../jobs';
import type { Plan } from '../plan';
import { spendingOf } from '../problem';
import type { SearchSpace } from '../topology/search-space';
import { activeSeeds, passiveSeeds } from '../topology/seeds';

/** Seeds that add filters, passive or active, to the cheapest automatic banks that keep the power factor. */
export function seedsAroundBanks(
  space: SearchSpace,
  offered: OfferedBanks[],
): { cost: number; passive: Plan[]; active: Plan[] } | null {
  const { project, costs } = space.problem;
  const spending = spendingOf(space.problem);
  // Plain capacitors resonate with a tuned branch, and may not stand behind an active filter.
  const [best] = offered
    .filter(({ lacksFilter, banks }) => lacksFilter && banks.every(({ order }) => order))
    .sort((a, b) => a.design[spending] * a.design.worstRatio - b.design[spending] * b.design.worstRatio);
  if (!best) return null;
  const { design, banks: filters } = best;
  const book = new OrderBook(project, costs);
  orderOtherWork(space.problem.site, book, makeOption('', filters, design.remove));
  const removal = costsOf(costs, book.items, 0);
  const banks = [
    {
      filters,
      capitalCost: design.capitalCost - removal.capitalCost,
      lifetimeCost: design.lifetimeCost - removal.lifetimeCost,
    },
  ];
  const around = (plans: Plan[]): Plan[] =>
    plans
      .filter(
        ({ remove, branches }) =>
          remove.length === design.remove.length && branches.every((each) => !isPlainBank(each)),
      )
      .map((plan) => ({ ...plan, banks }));
  return {
    cost: design[spending],
    passive: around(passiveSeeds(space)),
    active: around(activeSeeds(space)),
  };
}
