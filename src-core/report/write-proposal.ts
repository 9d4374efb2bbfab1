import type { OptionResult } from '../evaluation/types';
import { InputError } from '../messages/input-error';
import { say, type Language, type Message } from '../messages/phrase';
import { money } from '../messages/quantity';
import type { OptimiseSettings } from '../search/optimise';
import type { OptimiseResult } from '../search/result';
import type { Project } from '../project/project';

import { defineDocument, sectionsOf } from './document';
import { logoToPrint } from './logo';
import { loadTypeface, renderPdf } from './page/pdf-engine';
import { Printer } from './page/printer';
import { searchWinner } from './sections/conclusion';
import { studyProject, type Study } from '../results/study';
import { optionName } from '../results/wording';
import { countedPart, part } from '../messages/progress';

export interface ProposalSettings {
  /** Absent, the project's own choice, else English. */
  language?: Language;
  /** Of the program. */
  version: string;
  /** YYYY-MM-DD, for a proposal that has no date of its own. */
  today: string;
  /** For the Pareto front: a search of this same project, or `skip`. Absent, it is run afresh. */
  search?: OptimiseResult | 'skip';
  /** Workers and progress for a search that is run afresh. */
  searchSettings?: OptimiseSettings;
}

export interface Proposal {
  pdf: Uint8Array;
  /** For the consultant, not printed: such as characters that the font lacks. */
  warnings: Message[];
}

async function searchAfresh(project: Project, settings?: OptimiseSettings): Promise<OptimiseResult> {
  const { designSite } = await import('../week/design-for-week');
  return countedPart(0.6, (reach) =>
    designSite(project, {
      ...settings,
      onProgress: (progress) => {
        reach(progress.fraction);
        settings?.onProgress?.(progress);
      },
    }),
  );
}

/** What the consultant should know before a client sees it. */
function searchWarnings(study: Study): Message[] {
  const { featured, search, conclusion } = study;
  const winner = searchWinner(study);
  if (!winner || !featured || !search) return [];
  if (conclusion === 'nothingComplies') return [say('writeProposal:searchComplies')];
  const { cost } = search.axes;
  const isAsCheap = (option: OptionResult): boolean =>
    option[cost] - winner[cost] <= 0.01 * winner.lifetimeCost;
  // Nobody is told to keep a design that the project has already.
  const complying = Object.values(study.analysis.options).filter(({ compliant }) => compliant);
  if ([featured.evaluation, ...complying].some(isAsCheap)) return [];
  const saving = featured.evaluation[cost] - winner[cost];
  return [
    say('writeProposal:searchIsCheaper', {
      name: optionName(featured.option),
      saving: money(saving, study.analysis.currency),
    }),
  ];
}

export function fontWarnings({ missing }: Printer): Message[] {
  const characters = [...missing].slice(0, 20).join(' ');
  return characters ? [say('writeProposal:missingCharacters', { characters })] : [];
}

/** Computes everything from the project as it is. A bad logo is an `InputError`. */
export async function writeProposal(project: Project, settings: ProposalSettings): Promise<Proposal> {
  const { proposal } = project;
  const logo = proposal?.logo && proposal.sections.includes('cover') ? logoToPrint(proposal.logo) : undefined;
  const language = settings.language ?? proposal?.language ?? 'en';
  const study = part(settings.search ? 0.3 : 0.15, () => studyProject(project));
  const sections = sectionsOf(study);
  if (sections.length === 0)
    throw new InputError([{ message: say('writeProposal:noSections'), path: ['proposal', 'sections'] }]);
  if (sections.includes('options') && settings.search !== 'skip')
    study.search = settings.search ?? (await searchAfresh(project, settings.searchSettings));

  const printer = new Printer(language, await loadTypeface());
  const edition = { version: settings.version, date: proposal?.date ?? settings.today, logo };
  const pdf = await renderPdf(await part(0.85, () => defineDocument(study, printer, edition)));
  return { pdf, warnings: [...searchWarnings(study), ...fontWarnings(printer)] };
}
