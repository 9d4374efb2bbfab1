import { remembered } from '../../numerics/remembered';

const WIDTHS_EM: [RegExp, number][] = [
  [/[\sijlI.,:;'|!í·]/, 0.29],
  [/[frt()/\-[\]]/, 0.4],
  [/[mwMW%@æœ]/, 0.93],
  [/\p{Lu}|[&#]/u, 0.72],
  [/[\p{Script=Latin}\d]/u, 0.6],
  [/[^\u2012-\uffff]/, 0.72],
];

const emOf = remembered(
  (character: string) => WIDTHS_EM.find(([pattern]) => pattern.test(character))?.[1] ?? 1,
);

/** A little more than the width in any common sans-serif, so that a layout needs no font. */
export function textWidth(text: string, fontSize: number): number {
  let em = 0;
  for (const character of text) em += emOf(character);
  return em * fontSize;
}

function headThatFits(text: string, fontSize: number, width: number): string {
  let head = '';
  for (const character of text) {
    width -= textWidth(character, fontSize);
    if (width < 0 && head) break;
    head += character;
  }
  return head;
}

/** Breaks at spaces, or inside a word that is too long. What passes `maxLines` ends in an ellipsis. */
export function wrapText(text: string, fontSize: number, width: number, maxLines: number): string[] {
  const lines: string[] = [];
  let rest = text.replace(/[^\S\u00a0]+/g, ' ').trim();
  while (rest) {
    let head = headThatFits(rest, fontSize, width);
    if (head !== rest) {
      if (lines.length === maxLines - 1)
        return [...lines, `${headThatFits(rest, fontSize, width - fontSize).trimEnd()}…`];
      const gap = Math.max(rest.lastIndexOf(' ', head.length), head.lastIndexOf('-') + 1);
      if (gap > 0) head = rest.slice(0, gap);
    }
    lines.push(head);
    rest = rest.slice(head.length).trimStart();
  }
  return lines;
}
