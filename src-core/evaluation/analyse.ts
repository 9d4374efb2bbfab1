import type { Message } from '../messages/phrase';
import { isUnsettledOption } from '../solver/rectifier/settle';
import { createSite, type Site } from '../solver/site';
import { allOptions, EXISTING, type Project } from '../project/project';
import { limitPoints } from '../requirements/limit-points';
import { optionResult } from './option-result';
import { diagnoseOption } from './diagnose-option';
import { costModelOf } from './evaluate';
import { recommend } from './recommend';
import { robustness } from './robustness';
import type { LoggedWeek, ProjectAnalysis } from './types';
import { projectWarnings } from './warnings';
import { inParts, part } from '../messages/progress';

/** Without the options that an analysis gave no figures for. */
export const withAnalysed = (project: Project, optionIds: string[]): Project => ({
  ...project,
  options: project.options.filter(({ id }) => optionIds.includes(id)),
});

/** Every option in every scenario, the site as it stands first. With `onlyId`, that option alone beside it. */
export function analyseProject(
  project: Project,
  onlyId?: string,
  weekOf?: (site: Site) => LoggedWeek | undefined,
): ProjectAnalysis {
  const site = createSite(project);
  const week = weekOf?.(site);
  const { name, currency, indicative } = costModelOf(site).book;
  const wanted = allOptions(project).filter(({ id }) => !onlyId || id === onlyId || id === EXISTING.id);
  const unsettled: Message[] = [];
  const options = inParts(wanted, (option) => {
    try {
      const result = part(0.4, () => optionResult(site, option, { week }));
      return {
        ...result,
        robustness: part(0.8, () => robustness(site, option, result.ratedVoltagesV)),
        diagnosis: diagnoseOption(site, option),
      };
    } catch (error) {
      // One option's failure need not cost the others their figures, unless it is the one that was asked for.
      if (!isUnsettledOption(error) || [onlyId, project.chosenOption].includes(option.id)) throw error;
      unsettled.push(error.problems[0].message);
      return [];
    }
  }).flat();
  return {
    name: project.name,
    currency,
    priceBook: { name, indicative },
    points: limitPoints(site),
    optionIds: options.map(({ id }) => id),
    options: Object.fromEntries(options.map((option) => [option.id, option])),
    recommendation: recommend(
      withAnalysed(
        project,
        options.map(({ id }) => id),
      ),
      options,
    ),
    warnings: [...unsettled, ...projectWarnings(site)],
  };
}
