// An active filter's modules come in large steps. A bank that costs more than the amperes that it saves may still
// save a whole module, and no descent on smooth prices leads there.
import { catalogueOf } from '../../equipment/catalogue';
import { largestBy } from '../../numerics/lists';
import { busVoltageV, type Project } from '../../project/project';
import type { Plan } from '../plan';

/** The seeds with the largest active filter of `best` held to the next smaller size. None if there is no such size. */
export function withSmallerModule(project: Project, best: Plan, seedLists: Plan[][]): Plan[][] {
  const largest = largestBy(best.actives, ({ ratingA }) => ratingA);
  if (!largest) return [];
  const { bus, wires } = largest;
  const { sizes } = catalogueOf(project).activeRange(busVoltageV(project, bus), wires);
  const mostA = sizes.findLast((size) => size < largest.ratingA * (1 - 1e-6));
  if (!mostA) return [];
  const held = (plan: Plan): Plan => ({
    ...plan,
    actives: plan.actives.map((active) =>
      active.bus === bus ? { ...active, ratingA: mostA, mostA } : active,
    ),
  });
  const isAlike = ({ actives }: Plan): boolean =>
    actives.length === best.actives.length &&
    actives.some((each) => each.bus === bus && each.wires === wires);
  return seedLists.map((seeds) => seeds.filter(isAlike).map(held));
}
