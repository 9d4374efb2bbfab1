import { fixedSourceWarnings } from '../evaluation/rectifiers';
import { say } from '../messages/phrase';
import { EXISTING } from '../project/project';
import { cureNotes } from './cures/notes';
import { explain, explainMargin, tariffNotes, zigzagNotes } from './explain';
import type { DesignProblem } from './problem';
import { bestDesign, minimisesCost, onlyRemoves, paretoFront } from './ranking';
import type { Design, OptimiseResult } from './result';

/** What to recommend of the designs that were judged, and why. With no `standing`, the site is known to fail as it stands. */
export function conclude(
  problem: DesignProblem,
  tried: Design[],
  standing: Pick<Design, 'compliant' | 'verdict'> | undefined,
  {
    evaluations,
    cancelled,
    triedEarthing,
  }: { evaluations: number; cancelled: boolean; triedEarthing: boolean },
): OptimiseResult {
  const complies = minimisesCost(problem) && (standing?.compliant ?? false);
  // A site that complies is offered only what pays for itself.
  const found = complies ? tried.filter(({ compliant, netCost }) => compliant && netCost < 0) : tried;
  const needsNothing = complies && found.length === 0;
  // Where taking a bank out is enough, no device is needed, whatever it might do with the bank left in.
  const removals = found.filter((design) => design.marginMet && onlyRemoves(design));
  const isEnough =
    removals.length > 0 &&
    minimisesCost(problem) &&
    (problem.axes.cost !== 'netCost' || removals.includes(bestDesign(problem, found)!));
  const designs = isEnough ? removals : found;
  const { recommended, ...reasons } = explain(problem, designs, cancelled);
  const notNeeded = say('family.notNeeded');
  const front = paretoFront(problem, designs);
  const margin = explainMargin(problem, designs);
  return {
    recommended,
    front,
    evaluations,
    axes: problem.axes,
    ...reasons,
    ...(needsNothing && {
      summary: say(standing?.verdict === 'notAssessed' ? 'summary.noLimits' : 'summary.needsNothing'),
      familyNotes: { passive: notNeeded, hybrid: notNeeded, active: notNeeded },
    }),
    marginCost: margin.cost,
    notes: [
      ...(triedEarthing && !complies && !cancelled && designs === found ? zigzagNotes(problem, designs) : []),
      ...(needsNothing || designs.length === 0 ? [] : fixedSourceWarnings(problem.site, EXISTING)),
      ...cureNotes(problem, designs),
      ...tariffNotes(problem, designs, complies),
      ...margin.notes,
    ],
    cancelled,
  };
}
