import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { say } from '../../messages/phrase';
import type { Paper } from '../../project/proposal-schema';
import type { Words } from '../../results/table';
import type { Printer } from './printer';
import { COLOURS, SIZES } from './theme';

import type { ContentCanvas } from 'pdfmake/interfaces';
/** In points. */
export interface Sheet {
  width: number;
  height: number;
  margin: number;
  textWidth: number;
  textHeight: number;
}

const PAPER_SIZES: Record<Paper, [number, number]> = { A4: [595.28, 841.89], Letter: [612, 792] };
const [MARGIN, TOP, BOTTOM] = [54, 66, 56];

/** Marks, as pdfmake's `headlineLevel`: a heading moves on a page unless some of its body follows it. */
export const MARKS = { heading: 1, body: 2 };

export function sheetOf(paper: Paper): Sheet {
  const [width, height] = PAPER_SIZES[paper];
  return { width, height, margin: MARGIN, textWidth: width - 2 * MARGIN, textHeight: height - TOP - BOTTOM };
}

/** The page and the type, with no header or footer. */
export function plainDocument(sheet: Sheet, content: Content[]): TDocumentDefinitions {
  return {
    content,
    pageSize: { width: sheet.width, height: sheet.height },
    pageMargins: [MARGIN, TOP, MARGIN, BOTTOM],
    defaultStyle: { font: 'Roboto', fontSize: SIZES.body, color: COLOURS.ink, lineHeight: 1.2 },
    pageBreakBefore: ({ headlineLevel }, { getFollowingNodesOnPage }) =>
      headlineLevel === MARKS.heading &&
      !getFollowingNodesOnPage().some((node) => node.headlineLevel === MARKS.body),
  };
}

export const rule = (w: number, h: number, color: string): ContentCanvas => ({
  canvas: [{ type: 'rect', x: 0, y: 0, w, h, color }],
});

/** A section starts on the page where the last one ended, if this share of it is still free. */
const ROOM_FOR_SECTION = 1 / 3;

/** Before a section: an empty shape that moves to the next page unless it fits, and gives its height back. */
export function sectionBreak({ textHeight }: Sheet): Content {
  const room = ROOM_FOR_SECTION * textHeight;
  return { ...rule(0, room, COLOURS.white), margin: [0, 30, 0, -room] };
}

export const contentsPage = (printer: Printer): Content[] => [
  printer.block(say('paper:contents'), { fontSize: 19, bold: true, color: COLOURS.brand, marginBottom: 6 }),
  { toc: {}, lineHeight: 1 },
];

export interface Margins {
  topLeft: Words;
  topRight: Words;
  bottomLeft: Words;
  /** Pages before this one, the cover, have neither header nor footer. */
  firstPage: number;
}

export function runningHeads(
  printer: Printer,
  margins: Margins,
): Pick<TDocumentDefinitions, 'header' | 'footer'> {
  const { textWidth } = printer.sheet;
  const strip = (left: Words, right: Words): Content => ({
    columns: [
      { text: printer.clipped(left, SIZES.note, 0.6 * textWidth), width: 0.62 * textWidth },
      { text: printer.clipped(right, SIZES.note, 0.36 * textWidth), alignment: 'right' },
    ],
    fontSize: SIZES.note,
    color: COLOURS.muted,
  });
  const line = (): Content => ({ ...rule(textWidth, 0.5, COLOURS.rule), margin: [0, 3, 0, 5] });
  return {
    header: (page) =>
      page < margins.firstPage
        ? null
        : { stack: [strip(margins.topLeft, margins.topRight), line()], margin: [MARGIN, 30, MARGIN, 0] },
    footer: (page, count) =>
      page < margins.firstPage
        ? null
        : {
            stack: [line(), strip(margins.bottomLeft, say('paper:page', { page, count }))],
            margin: [MARGIN, 12, MARGIN, 0],
          },
  };
}
