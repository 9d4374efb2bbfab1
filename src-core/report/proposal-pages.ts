import type { Content } from 'pdfmake/interfaces';
import { say } from '../messages/phrase';
import { PROPOSAL_SECTIONS, type ProposalSection } from '../project/proposal-schema';
import type { Study } from '../results/study';
import { titleOf } from './document';
import { pccWaveforms } from './figures/harmonic-figures';
import { Composer } from './page/composer';
import { coverContent, type Cover } from './page/cover';
import { contentsPage, plainDocument, sectionBreak, type Sheet } from './page/paper';
import { countPages } from './page/pdf-engine';
import { Printer } from './page/printer';
import { SECTION_NAMES } from './section-names';
import { writeCompliance } from './sections/compliance';
import { writeCosts } from './sections/costs';
import { writeDesign } from './sections/design';
import { writeDiagnosis } from './sections/diagnosis';
import { writeMethod } from './sections/method';
import { writeOptions } from './sections/options';
import { writeSite } from './sections/site';
import { SUMMARY_LENGTHS, writeSummary } from './sections/summary';

/** Those that the consultant chose and that the results give something to say. */
export function sectionsOf({ details, featured, options }: Study): ProposalSection[] {
  const has: Partial<Record<ProposalSection, boolean>> = {
    design: !!featured,
    costs: !!featured,
    options: options.length > 0,
  };
  return PROPOSAL_SECTIONS.filter((section) => details.sections.includes(section) && (has[section] ?? true));
}

/** The fullest that fits on one page, or else the shortest. */
async function fittingSummary(study: Study, sheet: Sheet, open: () => Composer): Promise<Content[]> {
  // Laying content out alters it, so what is printed is written afresh.
  const write = (length: (typeof SUMMARY_LENGTHS)[number]): Content[] => {
    const page = open();
    writeSummary(page, study, length);
    return page.content;
  };

  for (const length of SUMMARY_LENGTHS.slice(0, -1))
    if ((await countPages(plainDocument(sheet, write(length)))) === 1) return write(length);
  return write(SUMMARY_LENGTHS[SUMMARY_LENGTHS.length - 1]);
}

function closingSection({ details }: Study, printer: Printer, number: number): Content[] {
  const parts = (['notes', 'terms'] as const).filter((part) => details[part]?.trim());
  const page = new Composer(
    printer,
    number,
    say(parts.length > 1 ? 'document:both' : `document:${parts[0]}`),
  );
  for (const part of parts) {
    if (parts.length > 1) page.topic(say(`document:${part}`));
    page.freeText(details[part] ?? '');
  }
  return page.content;
}

export function coverOf(study: Study, date: string, logo?: string): Cover {
  const { conclusion, details, today, featured } = study;
  const [before, after] = [today, (conclusion === 'recommended' && featured) || today].map(
    (side) => pccWaveforms(study, side)?.current.phases[0],
  );
  const kind =
    conclusion === 'recommended' ? 'proposal' : conclusion === 'diagnosisOnly' ? 'report' : 'study';
  const title = titleOf(study.project) || say('document:untitled');
  return {
    kind: say(`document:${kind}`),
    title,
    details,
    date,
    logo,
    cycles: before && after ? [before, after] : null,
  };
}

export async function proposalPages(
  study: Study,
  printer: Printer,
  cover: Cover,
  version: string,
): Promise<Content[]> {
  const { details, featured } = study;
  const body = sectionsOf(study).filter((section) => section !== 'cover');
  const writers = {
    site: writeSite,
    diagnosis: writeDiagnosis,
    options: writeOptions,
    design: (page: Composer) => featured && writeDesign(page, study, featured),
    compliance: writeCompliance,
    costs: (page: Composer) => featured && writeCosts(page, study, featured),
    method: (page: Composer) => writeMethod(page, study, version),
  };

  // Each part starts a page. The summary has one to itself; the other sections run on.
  const parts: Content[][] = [];
  if (details.sections.includes('cover')) parts.push(coverContent(cover, printer));
  if (body.length > 1) parts.push(contentsPage(printer));
  const place = (blocks: Content[], at: number): void => {
    if (at === 0 || body[at - 1] === 'summary') parts.push(blocks);
    else parts[parts.length - 1].push(sectionBreak(printer.sheet), ...blocks);
  };
  for (const [at, section] of body.entries()) {
    const isClosest = section === 'design' && study.conclusion !== 'recommended';
    const open = () =>
      new Composer(printer, at + 1, isClosest ? say('document:closest') : SECTION_NAMES[section]);
    const page = open();
    if (section !== 'summary') writers[section](page, study);
    place(section === 'summary' ? await fittingSummary(study, printer.sheet, open) : page.content, at);
  }
  // The consultant's own words close the document, whichever sections are chosen.
  if (details.notes?.trim() || details.terms?.trim())
    place(closingSection(study, printer, body.length + 1), body.length);
  return parts.map((stack, at) => ({ stack, pageBreak: at > 0 ? 'before' : undefined }));
}
