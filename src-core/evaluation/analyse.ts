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
import type { LoggedWeek, ProjectAnalysis, Robustness } from './types';
import { projectWarnings } from './warnings';
import { inParts, part } from '../messages/progress';

/** Without the options that an analysis gave no figures for. */
export const withAnalysed = (project: Project, optionIds: string[]): Project => ({
  ...project,
  options: project.options.filter(({ id }) => optionIds.includes(id)),
});

/**
 * Every option in every scenario, the site as it stands first. With `onlyId`, that option alone beside it.
 * Trips and spread take longer than all the rest, so they can wait until they are read.
 */
export function analyseProject(
  project: Project,
  onlyId?: string,
  weekOf?: (site: Site) => LoggedWeek | undefined,
  trips: 'now' | 'whenRead' = 'now',
): ProjectAnalysis {
  const site = createSite(project);
  const week = weekOf?.(site);
  const { name, currency, indicative } = costModelOf(site).book;
  const wanted = allOptions(project).filter(({ id }) => !onlyId || id === onlyId || id === EXISTING.id);
  const unsettled: Message[] = [];
  const options = inParts(wanted, (option) => {
    try {
      const result = part(trips === 'now' ? 0.4 : 0.9, () => optionResult(site, option, { week }));
      const test = (share: number): Robustness =>
        part(share, () => robustness(site, option, result.ratedVoltagesV));
      let tested = trips === 'now' ? test(0.8) : undefined;
      return {
        ...result,
        get robustness() {
          return (tested ??= test(0.1));
        },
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
