import type { Content } from 'pdfmake/interfaces';
import type { Language, Message } from '../messages/phrase';
import type { Project } from '../project/project';
import { stockName } from '../project/stock-names';
import type { Optional, Words } from '../results/table';
import { joined, longDate } from '../results/wording';
import { plainDocument, runningHeads } from './page/paper';
import { renderPdf } from './page/pdf-engine';
import type { Printer } from './page/printer';

export interface DocumentSettings {
  /** Absent, the project's own choice, else English. */
  language?: Language;
  /** Of the program. */
  version: string;
  /** YYYY-MM-DD, for a document that has no date of its own. */
  today: string;
}

export interface Printed {
  pdf: Uint8Array;
  /** For the consultant, not printed: such as characters that the font lacks. */
  warnings: Message[];
}

/** What a document says of itself, in its margins and its properties. */
interface Imprint {
  title: Words;
  /** The document's name in a reader, where that is more than the title. */
  name?: Words;
  kind: Words;
  topRight: Optional[];
  /** Drawn behind the first page, which then has no header or footer. */
  cover?: Content;
}

export const titleOf = ({ name, proposal }: Project): Words =>
  proposal?.title || stockName(name) || name.slice(0, 1000);

/** Under the proposal's parties. */
export async function printDocument(
  { proposal }: Project,
  printer: Printer,
  content: Content[],
  { title, name = title, kind, topRight, cover }: Imprint,
  { version, today }: DocumentSettings,
): Promise<Printed> {
  const pdf = await renderPdf({
    ...plainDocument(printer.sheet, content),
    ...runningHeads(printer, {
      topLeft: joined([title, proposal?.client.name], ' · '),
      topRight: joined(topRight, ' · '),
      bottomLeft: joined([proposal?.consultant.name, longDate(today)], ' · '),
      firstPage: cover ? 2 : 1,
    }),
    background: (page) => (page === 1 && cover) || null,
    language: printer.language,
    displayTitle: true,
    info: {
      title: printer.text(name),
      subject: printer.text(kind),
      author: proposal?.consultant.name ?? '',
      creator: `Sintonia ${version}`,
      creationDate: new Date(today),
    },
  });
  return { pdf, warnings: printer.warnings };
}

/** Of a document with no cover, which goes by its kind. */
export const plainImprint = (project: Project, kind: Words): Imprint => ({
  title: titleOf(project),
  name: joined([kind, titleOf(project)], ' · '),
  kind,
  topRight: [kind, project.proposal?.reference],
});
