import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { say } from '../messages/phrase';
import { type Project } from '../project/project';
import type { ProposalSection } from '../project/proposal-schema';
import { PROPOSAL_SECTIONS } from '../project/proposal-schema';
import { stockName } from '../project/stock-names';
import { pccWaveforms } from './figures/harmonic-figures';
import { Composer } from './page/composer';
import { coverBackground, coverContent, type Cover } from './page/cover';
import { contentsPage, plainDocument, runningHeads, sectionBreak, sheetOf, type Sheet } from './page/paper';
import { renderPdf, countPages } from './page/pdf-engine';
import type { Printer } from './page/printer';
import { SECTION_NAMES } from './section-names';
import { writeCompliance } from './sections/compliance';
import { writeCosts } from './sections/costs';
import { writeDesign } from './sections/design';
import { writeDiagnosis } from './sections/diagnosis';
import { writeMethod } from './sections/method';
import { writeOptions } from './sections/options';
import { writeSite } from './sections/site';
import { SUMMARY_LENGTHS, writeSummary } from './sections/summary';
import type { Study } from '../results/study';
import type { Words } from '../results/table';
import { joined, longDate } from '../results/wording';

type BodySection = Exclude<ProposalSection, 'cover'>;

export interface Edition {
  version: string;
  date: string;
  logo?: string;
}

/** Those that the consultant chose and that the results give something to say. */
export function sectionsOf({ details, featured, options }: Study): ProposalSection[] {
  const empty: ProposalSection[] = [
    ...(featured ? [] : (['design', 'costs'] as const)),
    ...(options.length > 0 ? [] : (['options'] as const)),
  ];
  return PROPOSAL_SECTIONS.filter(
    (section) => details.sections.includes(section) && !empty.includes(section),
  );
}

async function fittingSummary(study: Study, sheet: Sheet, open: () => Composer): Promise<Content[]> {
  const write = (length: (typeof SUMMARY_LENGTHS)[number]): Content[] => {
    const page = open();
    writeSummary(page, study, length);
    return page.content;
  };
  for (const length of SUMMARY_LENGTHS.slice(0, -1))
    if ((await countPages(plainDocument(sheet, write(length)))) === 1) return write(length);
  return write(SUMMARY_LENGTHS[SUMMARY_LENGTHS.length - 1]);
}

async function bodySection(
  section: BodySection,
  number: number,
  study: Study,
  printer: Printer,
  version: string,
): Promise<Content[]> {
  const sheet = sheetOf(study.details.paper);
  const title =
    section === 'design' && study.conclusion !== 'recommended'
      ? say('document:closest')
      : SECTION_NAMES[section];
  const open = (): Composer => new Composer(printer, sheet.textWidth, sheet.textHeight, number, title);
  if (section === 'summary') return fittingSummary(study, sheet, open);
  const page = open();
  const { featured } = study;
  const writers = {
    site: () => writeSite(page, study),
    diagnosis: () => writeDiagnosis(page, study),
    options: () => writeOptions(page, study),
    design: () => featured && writeDesign(page, study, featured),
    compliance: () => writeCompliance(page, study),
    costs: () => featured && writeCosts(page, study, featured),
    method: () => writeMethod(page, study, version),
  };
  writers[section]();
  return page.content;
}

function closingSection({ details }: Study, printer: Printer, number: number): Content[] {
  const { textWidth, textHeight } = sheetOf(details.paper);
  const given = (['notes', 'terms'] as const).filter((part) => details[part]?.trim());
  const page = new Composer(
    printer,
    textWidth,
    textHeight,
    number,
    say(given.length > 1 ? 'document:both' : `document:${given[0]}`),
  );
  for (const part of given) {
    if (given.length > 1) page.topic(say(`document:${part}`));
    page.freeText(details[part] ?? '');
  }
  return page.content;
}

function coverOf(study: Study, { date, logo }: Edition): Cover {
  const { conclusion, details, today, featured } = study;
  const [before, after] = [today, (conclusion === 'recommended' && featured) || today].map(
    (side) => pccWaveforms(study, side)?.current.phases[0],
  );
  return {
    kind: say(
      conclusion === 'recommended'
        ? 'document:proposal'
        : conclusion === 'diagnosisOnly'
          ? 'document:report'
          : 'document:study',
    ),
    title:
      details.title ||
      stockName(study.project.name) ||
      study.project.name.slice(0, 1000) ||
      say('document:untitled'),
    details,
    date,
    logo,
    cycles: before && after ? [before, after] : null,
  };
}

const given = (...all: (Words | undefined)[]): Words =>
  joined(
    all.filter((words): words is Words => Boolean(words)),
    ' · ',
  );

/** A document with no cover, under the proposal's parties and on its paper. */
export function printDocument(
  { name, proposal }: Project,
  printer: Printer,
  kind: Words,
  content: Content[],
  { version, today }: { version: string; today: string },
): Promise<Uint8Array> {
  const sheet = sheetOf(proposal?.paper ?? 'A4');
  const title = proposal?.title || stockName(name) || name;
  return renderPdf({
    ...plainDocument(sheet, content),
    ...runningHeads(printer, sheet, {
      topLeft: given(title, proposal?.client.name),
      topRight: given(kind, proposal?.reference),
      bottomLeft: given(proposal?.consultant.name, longDate(today)),
      firstPage: 1,
    }),
    language: printer.language,
    displayTitle: true,
    info: {
      title: printer.text(given(kind, title)),
      author: proposal?.consultant.name ?? '',
      creator: `Sintonia ${version}`,
      creationDate: new Date(today),
    },
  });
}

export async function defineDocument(
  study: Study,
  printer: Printer,
  edition: Edition,
): Promise<TDocumentDefinitions> {
  const { details } = study;
  const sheet = sheetOf(details.paper);
  const cover = coverOf(study, edition);
  const sections = sectionsOf(study);
  const hasCover = sections.includes('cover');
  const body = sections.filter((section) => section !== 'cover');

  // Each part starts a page. The summary has one to itself; the other sections run on.
  const parts: Content[][] = [];
  if (hasCover) parts.push(coverContent(cover, printer, sheet));
  if (body.length > 1) parts.push(contentsPage(printer));
  const place = (blocks: Content[], at: number): void => {
    if (at === 0 || body[at - 1] === 'summary') parts.push(blocks);
    else parts[parts.length - 1].push(sectionBreak(sheet), ...blocks);
  };
  for (const [at, section] of body.entries())
    place(await bodySection(section, at + 1, study, printer, edition.version), at);
  // The consultant's own words close the document, whichever sections are chosen.
  if (details.notes?.trim() || details.terms?.trim())
    place(closingSection(study, printer, body.length + 1), body.length);
  const content = parts.map((stack, at): Content => ({ stack, pageBreak: at > 0 ? 'before' : undefined }));

  const revision = details.revision && joined([say('common:revision'), details.revision], ' ');
  return {
    ...plainDocument(sheet, content),
    ...runningHeads(printer, sheet, {
      topLeft: given(cover.title, details.client.name),
      topRight: given(details.reference, revision),
      bottomLeft: given(details.consultant.name, longDate(edition.date)),
      firstPage: hasCover ? 2 : 1,
    }),
    background: (page) => (hasCover && page === 1 ? coverBackground(cover, sheet) : null),
    language: printer.language,
    displayTitle: true,
    info: {
      title: printer.text(cover.title),
      subject: printer.text(cover.kind),
      author: details.consultant.name ?? '',
      creator: `Sintonia ${edition.version}`,
      creationDate: new Date(edition.date),
    },
  };
}
