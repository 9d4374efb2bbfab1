import type { Content } from 'pdfmake/interfaces';
import { say } from '../../messages/phrase';
import type { ProposalDetails } from '../../project/proposal-schema';
import type { Optional, Words } from '../../results/table';
import { longDate } from '../../results/wording';
import { wrapText } from '../diagram/text-fit';
import { rule, type Sheet } from './paper';
import type { Printer } from './printer';
import { svgDocument, tag } from './svg';
import { COLOURS } from './theme';

export interface Cover {
  /** What kind of document it is. */
  kind: Words;
  title: Words;
  details: ProposalDetails;
  date: string;
  logo?: string;
  /** One cycle of the site's current, before and after, for the artwork. */
  cycles: [before: number[], after: number[]] | null;
}

const BAND_TOP = 150;
const BAND_HEIGHT = 370;
const WAVE = { cycles: 5, top: BAND_TOP + 245, height: 90 };
const PALE = '#9fd6de';

/** The site's own current runs across the band, turning from today's into the design's. */
function wave([before, after]: [number[], number[]], width: number): string {
  const peak = Math.max(1e-9, ...[...before, ...after].map(Math.abs));
  const period = before.length - 1;
  const count = WAVE.cycles * period;
  const points: string[] = [];
  for (let at = 0; at <= count; at += 3) {
    const share = Math.min(1, Math.max(0, (at / count - 0.35) / 0.3));
    const value = before[at % period] * (1 - share) + after[at % period] * share;
    points.push(
      `${((width * at) / count).toFixed(2)} ${(WAVE.top + (WAVE.height / 2) * (1 - value / peak)).toFixed(2)}`,
    );
  }
  return tag('path', {
    d: `M${points.join('L')}`,
    fill: 'none',
    stroke: PALE,
    'stroke-width': 1.4,
    'stroke-linejoin': 'round',
  });
}

export function coverBackground({ cycles }: Cover, { width, height }: Sheet): Content {
  const layers = [
    tag('rect', { x: 0, y: BAND_TOP, width, height: BAND_HEIGHT, fill: COLOURS.brand }),
    tag('rect', { x: 0, y: BAND_TOP + BAND_HEIGHT, width, height: 5, fill: COLOURS.accent }),
    cycles ? wave(cycles, width) : '',
  ];
  return { svg: svgDocument(width, height - 2, layers), width };
}

/** The largest factor on the sizes, at most 1, at which the texts fit the box. */
function fittingScale(texts: { text: string; fontSize: number }[], width: number, height: number): number {
  const heightAt = (scale: number): number =>
    texts
      .flatMap(({ text, fontSize }) => text.split('\n').map((line) => ({ line, size: fontSize * scale })))
      .reduce(
        (sum, { line, size }) => sum + Math.max(1, wrapText(line, size, width, Infinity).length) * size * 1.4,
        0,
      );
  let scale = 1;
  while (scale > 0.1 && heightAt(scale) > height) scale -= 0.05;
  return scale;
}

export function coverContent(cover: Cover, printer: Printer): Content[] {
  const { details } = cover;
  const { sheet } = printer;
  const { margin, textWidth } = sheet;
  const place = (x: number, y: number, width: number, stack: Content[]): Content => ({
    columns: [{ width, stack }],
    absolutePosition: { x, y },
    lineHeight: 1.15,
  });
  const fitted = (lines: [Optional, number][], width: number, height: number, color: string): Content[] => {
    const texts = lines.flatMap(([words, fontSize]) =>
      words ? { text: printer.text(words), fontSize } : [],
    );
    const scale = fittingScale(texts, width, height);
    return texts.map(({ text, fontSize }) => ({
      text,
      fontSize: fontSize * scale,
      bold: fontSize > 10,
      color,
    }));
  };
  const label = (words: Words): Content =>
    printer.block(words, { fontSize: 8, bold: true, color: COLOURS.accent, marginBottom: 3 });

  const content: Content[] = [
    place(margin, BAND_TOP + 48, textWidth, [
      { text: printer.text(cover.kind), fontSize: 13, color: PALE, marginBottom: 12 },
      ...fitted([[cover.title, 31]], textWidth, 150, COLOURS.white),
    ]),
  ];
  const firm = details.consultant.name;
  if (cover.logo) content.push({ image: cover.logo, fit: [200, 64], absolutePosition: { x: margin, y: 48 } });
  else if (firm)
    content.push(place(margin, 66, textWidth, fitted([[firm, 17]], textWidth, 70, COLOURS.brand)));

  const partiesTop = BAND_TOP + BAND_HEIGHT + 36;
  const factsTop = sheet.height - 96;
  const half = textWidth / 2;
  const parties = (['client', 'consultant'] as const).filter((role) =>
    Object.values(details[role]).some(Boolean),
  );
  parties.forEach((role, at) => {
    const party: ProposalDetails['consultant'] = details[role];
    const rest = [party.contact, party.registration, party.address, party.phone, party.email, party.website];
    const lines = rest.map((text): [string | undefined, number] => [text, 9]);
    const texts = fitted([[party.name, 12], ...lines], half - 16, factsTop - partiesTop - 26, COLOURS.ink);
    content.push(place(margin + at * half, partiesTop, half - 16, [label(say(`cover:${role}`)), ...texts]));
  });

  const allFacts: [Words, Optional][] = [
    [say('common:reference'), details.reference],
    [say('common:revision'), details.revision],
    [say('common:date'), longDate(cover.date)],
    [say('cover:validUntil'), details.validityDays ? longDate(cover.date, details.validityDays) : null],
  ];
  const facts = allFacts.filter(([, value]) => value);
  content.push({ ...rule(textWidth, 0.6, COLOURS.rule), absolutePosition: { x: margin, y: factsTop - 10 } });
  facts.forEach(([name, value], at) => {
    const width = half / 2 - 8;
    content.push(
      place(margin + (at * half) / 2, factsTop, width, [
        label(name),
        ...fitted([[value, 9]], width, 22, COLOURS.ink),
      ]),
    );
  });
  return content;
}
