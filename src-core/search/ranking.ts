import { FAMILIES } from '../devices/filter';
import { billsReactive } from '../economics/tariff';
import type { Design } from './result';
import type { DesignProblem } from './problem';

export const minimisesCost = ({ project }: DesignProblem): boolean =>
  project.search.objective.endsWith('Cost');

/** Whether a site that complies may still gain by a bank. */
export const mayPay = ({ axes, costs }: DesignProblem): boolean =>
  axes.cost === 'netCost' && billsReactive(costs.book.tariff);

export const objectiveOf = (problem: DesignProblem, design: Design): number =>
  minimisesCost(problem) ? design[problem.axes.cost] : design.worstCase[problem.axes.distortion];

/** The best that keeps the margin; failing that, the one that complies nearest to it; failing that, the nearest miss. */
export function bestDesign(problem: DesignProblem, designs: Design[]): Design | null {
  const tier = ({ marginMet, compliant }: Design): number => 2 - Number(marginMet) - Number(compliant);
  const rank = (design: Design): number =>
    [objectiveOf(problem, design), design.distortionRatio, design.worstRatio][tier(design)];
  const { cost } = problem.axes;
  return designs.toSorted((a, b) => tier(a) - tier(b) || rank(a) - rank(b) || a[cost] - b[cost])[0] ?? null;
}

/** Within each family, the complying designs that no other beats on both axes. */
export function paretoFront({ axes }: DesignProblem, designs: Design[]): Design[] {
  const distortion = (design: Design): number => design.worstCase[axes.distortion];
  const sorted = designs
    .filter(({ compliant }) => compliant)
    .sort((a, b) => a[axes.cost] - b[axes.cost] || distortion(a) - distortion(b));
  const least = new Map(FAMILIES.map((family) => [family, Infinity]));
  return sorted.filter((design) => {
    const isLower = distortion(design) < (least.get(design.family) as number);
    if (isLower) least.set(design.family, distortion(design));
    return isLower;
  });
}

export const onlyRemoves = ({ filters, retrofits }: Design): boolean =>
  filters.length + retrofits.length === 0;
