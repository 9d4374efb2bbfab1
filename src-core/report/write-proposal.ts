import type { OptionResult } from '../evaluation/types';
import { InputError } from '../messages/input-error';
import { say, type Message } from '../messages/phrase';
import { countedPart, part } from '../messages/progress';
import { money } from '../messages/quantity';
import type { Project } from '../project/project';
import { studyProject, type Study } from '../results/study';
import { joined, optionName } from '../results/wording';
import type { OptimiseSettings } from '../search/optimise';
import type { OptimiseResult } from '../search/result';
import { printDocument, type DocumentSettings, type Printed } from './document';
import { logoToPrint } from './logo';
import { coverBackground } from './page/cover';
import { Printer } from './page/printer';
import { coverOf, proposalPages, sectionsOf } from './proposal-pages';
import { searchWinner } from './sections/conclusion';

interface ProposalSettings extends DocumentSettings {
  /** For the Pareto front: a search of this same project, or `skip`. Absent, it is run afresh. */
  search?: OptimiseResult | 'skip';
  /** Workers and progress for a search that is run afresh. */
  searchSettings?: OptimiseSettings;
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

/** Computes everything from the project as it is. A bad logo is an `InputError`. */
export async function writeProposal(project: Project, settings: ProposalSettings): Promise<Printed> {
  const { proposal } = project;
  const logo = proposal?.logo && proposal.sections.includes('cover') ? logoToPrint(proposal.logo) : undefined;

  const study = part(settings.search ? 0.3 : 0.15, () => studyProject(project));
  const sections = sectionsOf(study);
  if (sections.length === 0)
    throw new InputError([{ message: say('writeProposal:noSections'), path: ['proposal', 'sections'] }]);
  if (sections.includes('options') && settings.search !== 'skip')
    study.search = settings.search ?? (await searchAfresh(project, settings.searchSettings));

  const printer = await Printer.open(project, settings.language);
  const today = proposal?.date ?? settings.today;
  const cover = coverOf(study, today, logo);
  const content = await part(0.85, () => proposalPages(study, printer, cover, settings.version));
  const imprint = {
    ...cover,
    topRight: [
      proposal?.reference,
      proposal?.revision && joined([say('common:revision'), proposal.revision], ' '),
    ],
    cover: sections.includes('cover') ? coverBackground(cover, printer.sheet) : undefined,
  };
  const { pdf, warnings } = await printDocument(project, printer, content, imprint, { ...settings, today });
  return { pdf, warnings: [...searchWarnings(study), ...warnings] };
}
