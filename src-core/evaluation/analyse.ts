import { createSite } from '../solver/site';
import { allOptions, EXISTING, type Project } from '../project/project';
import { limitPoints } from '../requirements/limit-points';
import { optionResult } from './option-result';
import { diagnoseOption } from './diagnose-option';
import { costModelOf } from './evaluate';
import { recommend } from './recommend';
import { robustness } from './robustness';
import type { ProjectAnalysis } from './types';
import { projectWarnings } from './warnings';

/** Every option in every scenario, the site as it stands first. With `onlyId`, that option alone beside it. */
export function analyseProject(project: Project, onlyId?: string): ProjectAnalysis {
  const site = createSite(project);
  const { name, currency, indicative } = costModelOf(site).book;
  const wanted = allOptions(project).filter(({ id }) => !onlyId || id === onlyId || id === EXISTING.id);
  const options = wanted.map((option) => {
    const result = optionResult(site, option);
    return {
      ...result,
      robustness: robustness(site, option, result.ratedVoltagesV),
      diagnosis: diagnoseOption(site, option),
    };
  });
  return {
    name: project.name,
    currency,
    priceBook: { name, indicative },
    points: limitPoints(site),
    optionIds: options.map(({ id }) => id),
    options: Object.fromEntries(options.map((option) => [option.id, option])),
    recommendation: recommend(project, options),
    warnings: projectWarnings(site),
  };
}
