import type { Diagnosis } from '../diagnosis/diagnosis-result';
import { analyseProject, withAnalysed } from '../evaluation/analyse';
import type { ProjectAnalysis } from '../evaluation/types';
import { largestBy } from '../numerics/lists';
import { createSite, type Site } from '../solver/site';
import type { OptimiseResult } from '../search/result';
import { EXISTING, type Option, type Project } from '../project/project';
import { proposalSchema, type ProposalDetails } from '../project/proposal-schema';
import { loggedWeekOf } from '../measurements/study/week';

export type Evaluated = ProjectAnalysis['options'][string];

/** An option with all that is known of it. */
export interface Case {
  option: Option;
  evaluation: Evaluated;
  diagnosis: Diagnosis;
}

/** What the document has to say, which its wording follows. */
export type Conclusion =
  'diagnosisOnly' | 'needsNothing' | 'recommended' | 'nothingComplies' | 'overBudget' | 'notAssessed';

export interface Study {
  project: Project;
  details: ProposalDetails;
  site: Site;
  analysis: ProjectAnalysis;
  conclusion: Conclusion;
  today: Case;
  /** The option that is set out in full: the recommended one or, where none can be, the closest. */
  featured: Case | null;
  /** Of the project's options, in their order. */
  options: Evaluated[];
  search: OptimiseResult | null;
}

function conclude({ recommendation, optionIds }: ProjectAnalysis): Conclusion {
  if (optionIds.length === 1) return 'diagnosisOnly';
  if (recommendation.option === EXISTING.id) return 'needsNothing';
  if (recommendation.option !== null) return 'recommended';
  if (recommendation.reason.code === 'noLimits') return 'notAssessed';
  return recommendation.reason.code === 'overBudget' ? 'overBudget' : 'nothingComplies';
}

/** The same option that the recommendation's reason names. */
function featuredOption(
  project: Project,
  { options, recommendation }: ProjectAnalysis,
  conclusion: Conclusion,
): Option | undefined {
  const ratioOf = ({ id }: Option): number =>
    Math.max(options[id].worstRatio, options[id].asBuilt.worstRatio);
  if (conclusion === 'nothingComplies') return largestBy(project.options, (option) => -ratioOf(option));
  if (conclusion === 'overBudget')
    return largestBy(
      project.options.filter((option) => ratioOf(option) <= 1),
      ({ id }) => -options[id].capitalCost,
    );
  return project.options.find(({ id }) => id === recommendation.option);
}

/** Solves the project as it is now. */
export function studyProject(given: Project, trips: 'now' | 'whenRead' = 'whenRead'): Study {
  const analysis = analyseProject(given, undefined, loggedWeekOf, trips);
  const project = withAnalysed(given, analysis.optionIds);
  const site = createSite(project);
  const caseOf = (option: Option): Case => ({
    option,
    evaluation: analysis.options[option.id],
    diagnosis: analysis.options[option.id].diagnosis,
  });
  const conclusion = conclude(analysis);
  const featured = featuredOption(project, analysis, conclusion);
  return {
    project,
    details: project.proposal ?? proposalSchema.parse({}),
    site,
    analysis,
    conclusion,
    today: caseOf(EXISTING),
    featured: featured ? caseOf(featured) : null,
    options: project.options.map(({ id }) => analysis.options[id]),
    search: null,
  };
}
