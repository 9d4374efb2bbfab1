import { FAMILIES } from '../devices/filter';
import type { Design } from './result';
import type { DesignProblem } from './problem';

export const minimisesCost = ({ project }: DesignProblem): boolean =>
  project.search.objective.endsWith('Cost');

export const objectiveOf = (problem: DesignProblem, design: Design): number =>
  minimisesCost(problem) ? design[problem.axes.cost] : design.worstCase[problem.axes.distortion];

/** The best that complies; failing that, the nearest miss. */
export function bestDesign(problem: DesignProblem, designs: Design[]): Design | null {
  const complying = designs.filter(({ compliant }) => compliant);
  const rank = (design: Design): number =>
    design.compliant ? objectiveOf(problem, design) : design.worstRatio;
  return (
    (complying.length > 0 ? complying : designs).toSorted(
      (a, b) => rank(a) - rank(b) || a[problem.axes.cost] - b[problem.axes.cost],
    )[0] ?? null
  );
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
