import { FAMILIES } from '../devices/filter';
import type { Design } from './result';
import type { Survey } from './survey';

export const minimisesCost = ({ project }: Survey): boolean => project.search.objective.endsWith('Cost');

export const objectiveOf = (survey: Survey, design: Design): number =>
  minimisesCost(survey) ? design[survey.axes.cost] : design.worstCase[survey.axes.distortion];

/** The best that complies; failing that, the nearest miss. */
export function bestDesign(survey: Survey, designs: Design[]): Design | null {
  const complying = designs.filter(({ compliant }) => compliant);
  const rank = (design: Design): number =>
    design.compliant ? objectiveOf(survey, design) : design.worstRatio;
  return (
    (complying.length > 0 ? complying : designs).toSorted(
      (a, b) => rank(a) - rank(b) || a[survey.axes.cost] - b[survey.axes.cost],
    )[0] ?? null
  );
}

/** Within each family, the complying designs that no other beats on both axes. */
export function paretoFront({ axes }: Survey, designs: Design[]): Design[] {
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
