import type { ContentText, Style } from 'pdfmake/interfaces';
import { say, type Language, type Message } from '../../messages/phrase';
import type { Project } from '../../project/project';
import { cellText, isFigure, wordsIn, type Cell, type Words } from '../../results/table';
import { sheetOf, type Sheet } from './paper';
import { loadTypeface, type Typeface } from './pdf-engine';

const STAND_INS: Record<string, string> = { '→': '›', '←': '‹', '∠': '<', '\t': ' ', '\u202f': '\u00a0' };

/** A zero-width space. The layout takes minutes to break a very long run that has none. */
const MAY_BREAK = '\u200b';

/** Turns words into text that the embedded font can show, and measures it. */
export class Printer {
  /** Characters that were printed as a question mark. */
  private readonly missing = new Set<string>();

  constructor(
    readonly language: Language,
    private readonly typeface: Typeface,
    readonly sheet: Sheet,
  ) {}

  /** In the language asked for, else the proposal's, and on the proposal's paper. */
  static async open({ proposal }: Project, language = proposal?.language ?? 'en'): Promise<Printer> {
    return new Printer(language, await loadTypeface(), sheetOf(proposal?.paper ?? 'A4'));
  }

  /** For the consultant, once the document is written. */
  get warnings(): Message[] {
    const characters = [...this.missing].slice(0, 20).join(' ');
    return characters ? [say('writeProposal:missingCharacters', { characters })] : [];
  }

  /** Words as a block of the page. */
  block(words: Words, style: Style = {}): ContentText {
    return { text: this.text(words), ...style };
  }

  text(words: Words): string {
    return wordsIn(words, this.language)
      .normalize('NFC')
      .replace(/\r\n?|[\u2028\u2029]/g, '\n')
      .replace(/(\d) (?=%|(?:[kM]?VA|kvar|k?[VW]h?|A|Hz|m?Ω|mH|µF)(?![\p{L}\d]))/gu, '$1\u00a0')
      .replace(/[^\n -~]/gu, (character) => this.glyphFor(character))
      .replace(/\S{100,}/g, (run) => run.replace(/.{5}/gu, `$&${MAY_BREAK}`));
  }

  private glyphFor(character: string): string {
    if (Object.hasOwn(STAND_INS, character)) return STAND_INS[character];
    if (/[\p{Cc}\p{Cf}\p{Variation_Selector}]/u.test(character)) return '';
    const printable = [character, character.normalize('NFKC')].find((text) =>
      [...text].every(this.typeface.has),
    );
    if (printable === undefined) this.missing.add(character);
    return printable ?? '?';
  }

  cell(cell: Cell): string {
    const text = cellText(cell, this.language);
    return this.text(isFigure(cell) ? text.replace('-', '−') : text);
  }

  width(text: string, size: number, bold = false): number {
    return this.typeface.width(text, size, bold);
  }

  /** One line, ending in an ellipsis where it would be too wide. */
  clipped(words: Words, size: number, width: number): string {
    const characters = [...this.text(words).replace(/\n/g, ' ')];
    if (this.width(characters.join(''), size) <= width) return characters.join('');
    characters.splice(Math.ceil((4 * width) / size));
    while (characters.length > 0 && this.width(`${characters.join('')}…`, size) > width) characters.pop();
    return `${characters.join('').trimEnd()}…`;
  }
}
