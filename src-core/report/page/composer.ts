import type { Content, ContentText } from 'pdfmake/interfaces';
import { say, type Message } from '../../messages/phrase';
import { given, type Optional, type Table, type Tone, type Words } from '../../results/table';
import { MARKS, rule } from './paper';
import type { Printer } from './printer';
import { layOutTable } from './table-layout';
import { COLOURS, SIZES } from './theme';

/** A table whose rows take less than this many points is never split between pages. */
const SHORT_TABLE = 170;
/** Nor is a list of up to this many characters. */
const SHORT_LIST = 500;

/** Under a table or a figure. */
const GAP = 12;

export interface Picture {
  svg: string;
  width: number;
}

export interface Tile {
  label: Words;
  value: Words;
  note?: Words;
  tone?: Tone;
}

/** Writes one numbered section. A heading waits for the next block, and stays on its page. */
export class Composer {
  readonly content: Content[] = [];
  /** Of the text, in points. */
  readonly width: number;
  /** The section's own heading, until its first block takes it. */
  private opening: Content[];
  private waiting: Content[] = [];
  /** Owed under the last block. The next one takes it, as a margin that ends a page would open a blank one. */
  private gap = 0;
  private readonly counts = { topic: 0, table: 0, figure: 0 };

  constructor(
    readonly printer: Printer,

    /** None for a document of one section. */
    private readonly number: number | null,
    title: Words,
  ) {
    this.width = printer.sheet.textWidth;
    this.opening = [
      this.heading(`${number ?? ''}`, title, 19, 0),
      { ...rule(36, 2.5, COLOURS.accent), marginBottom: 12 },
    ];
  }

  private heading(number: string, title: Words, fontSize: number, level: 0 | 1): Content {
    return {
      text: `${number && `${number}\u2002`}${this.printer.text(title)}`,
      fontSize,
      bold: true,
      color: COLOURS.brand,
      margin: [0, level * 10, 0, 4],
      tocItem: true,
      tocStyle: {
        fontSize: level ? SIZES.body : 10.5,
        bold: !level,
        color: level ? COLOURS.ink : COLOURS.brand,
      },
      tocNumberStyle: { fontSize: SIZES.body, bold: !level },
      tocMargin: [level * 14, level ? -1.5 : 5, 0, 0],
      outline: true,
      ...(level ? { outlineParentId: `section-${this.number}` } : { id: `section-${this.number}` }),
    } as Content;
  }

  private numbered(count: number): string {
    return this.number === null ? `${count}` : `${this.number}.${count}`;
  }

  private caption(kind: 'table' | 'figure', title: Words): ContentText {
    const label: Message = say(`composer:${kind}`, { number: this.numbered(++this.counts[kind]) });
    return {
      text: [{ text: `${this.printer.text(label)}\u2002`, color: COLOURS.accent }, this.printer.text(title)],
      bold: true,
      fontSize: 8.5,
    };
  }

  private notes(notes: Optional[] = []): Content[] {
    const style = { fontSize: SIZES.note, color: COLOURS.muted, lineHeight: 1.15, marginTop: 3 };
    return given(notes).map((note) => this.printer.block(note, style));
  }

  /** Whole, on the page of any heading and lead that wait for it. */
  private add(block: Content, gap = 0): void {
    this.append([{ stack: [...this.opening, ...this.waiting, block], unbreakable: true }], gap);
  }

  private append(stack: Content[], gap: number): void {
    this.content.push({ stack, marginTop: this.gap });
    this.opening = [];
    this.waiting = [];
    this.gap = gap;
  }

  /** May run over pages. The mark lets the page frame move a heading that it would leave behind. */
  private flow(block: Content, gap: number): void {
    const stack = [...this.opening, ...this.waiting];
    const heading = { stack, unbreakable: true, headlineLevel: MARKS.heading };
    this.append(stack.length > 0 ? [heading, block] : [block], gap);
  }

  /** A numbered heading, and the sentences that open the topic. If no block follows, none of it is printed. */
  topic(title: Words, ...lead: Optional[]): void {
    if (this.waiting.length === 0) this.counts.topic++;
    this.waiting = [this.heading(this.numbered(this.counts.topic), title, 12, 1)];
    if (lead.length > 0) this.waiting.push(this.prose(lead));
  }

  subheading(title: Words): void {
    this.waiting.push(
      this.printer.block(title, { bold: true, fontSize: 10.5, color: COLOURS.brand, margin: [0, 6, 0, 3] }),
    );
  }

  private prose(sentences: Optional[]): ContentText {
    return {
      text: given(sentences)
        .map((words) => this.printer.text(words))
        .join(' '),
      marginBottom: 6,
    };
  }

  paragraph(...sentences: Optional[]): void {
    this.add(this.prose(sentences));
  }

  /** A user's own text, of any length, in the paragraphs that they typed. */
  freeText(text: string): void {
    for (const paragraph of text.trim().split(/(?:\r?\n\s*){2,}/))
      if (paragraph) this.flow({ text: this.printer.text(paragraph), headlineLevel: MARKS.body }, GAP / 2);
  }

  /** With a `tag`, an item has that word in the margin in place of a bullet. */
  list(items: { words: Words; tag?: { words: Words; tone?: Tone } }[]): void {
    const tagWidth = Math.max(
      5,
      ...items.map(({ tag }) =>
        tag ? this.printer.width(this.printer.text(tag.words), SIZES.table, true) + 3 : 0,
      ),
    );
    const entries = items.map(({ words, tag }, at): Content => {
      const marker = tag
        ? { text: this.printer.text(tag.words), fontSize: SIZES.table, marginTop: 1.3, bold: true }
        : { text: '•' };
      return {
        columns: [
          { ...marker, width: tagWidth, color: COLOURS[tag?.tone ?? 'accent'] },
          { text: this.printer.text(words), width: this.width - tagWidth - 6 },
        ],
        columnGap: 6,
        marginBottom: at === items.length - 1 ? 7 : 3,
      };
    });
    const { length } = items.map(({ words }) => this.printer.text(words)).join('');
    if (length > 0 && length <= SHORT_LIST) this.add({ stack: entries });
    else for (const entry of entries) this.add(entry);
  }

  bullets(items: Optional[]): void {
    this.list(given(items).map((words) => ({ words })));
  }

  /** A tinted box for the sentence that matters most. */
  callout(title: Words, sentences: Optional[], tone?: Tone): void {
    const colour = COLOURS[tone ?? 'accent'];
    const heading = this.printer.block(title, { bold: true, fontSize: 11.5, color: colour, marginBottom: 3 });
    this.add({
      table: {
        widths: [this.width - 11],
        body: [[{ stack: [heading, { ...this.prose(sentences), marginBottom: 0 }], margin: [7, 6, 7, 5] }]],
      },
      layout: {
        hLineWidth: () => 0,
        vLineWidth: (at) => (at === 0 ? 3 : 0),
        vLineColor: () => colour,
        fillColor: () => COLOURS.tint,
      },
      marginBottom: 10,
    });
  }

  /** A row of headline figures. */
  tiles(tiles: Tile[]): void {
    const width = (this.width - 10 * (tiles.length - 1)) / tiles.length;
    const columns = tiles.map(({ label, value, note, tone }) => {
      const text = this.printer.text(value);
      const fontSize = Math.min(16, (16 * (width - 1)) / this.printer.width(text, 16, true));
      const stack: Content[] = [
        rule(width, 0.8, COLOURS.brand),
        { text, fontSize, bold: true, color: COLOURS[tone ?? 'brand'], marginTop: 5 + (16 - fontSize) },
        { text: this.printer.text(label), fontSize: SIZES.table, bold: true },
        { text: this.printer.text(note ?? ''), fontSize: SIZES.note, color: COLOURS.muted },
      ];
      return { width, stack, lineHeight: 1.1 };
    });
    this.add({ columns, columnGap: 10, margin: [0, 2, 0, 10] });
  }

  /** One with no rows is left out. */
  table(table: Table, captioned = true): void {
    if (table.rows.length === 0) return;
    const caption = captioned ? this.caption('table', table.title) : null;
    const { content, height } = layOutTable(table, caption, this.printer, this.width);
    const block: Content = { stack: [content, ...this.notes(table.notes)], marginTop: 2 };
    if (height <= SHORT_TABLE || !captioned) this.add(block, GAP);
    else this.flow(block, GAP);
  }

  tables(...tables: Table[]): void {
    for (const table of tables) this.table(table);
  }

  /** Pictures side by side under one caption. */
  figure(title: Words, pictures: Picture[], notes?: Optional[]): void {
    const gap = (this.width - pictures.reduce((total, { width }) => total + width, 0)) / 2;
    const drawing: Content =
      pictures.length === 1 ? { ...pictures[0], marginLeft: gap } : { columns: pictures, columnGap: 2 * gap };
    this.add(
      {
        stack: [{ ...this.caption('figure', title), marginBottom: 5 }, drawing, ...this.notes(notes)],
        marginTop: 4,
      },
      GAP,
    );
  }

  /** A drawing with its table to the right. */
  beside(picture: Picture, table: Table): void {
    const width = this.width - picture.width - 12;
    const stack = [layOutTable(table, null, this.printer, width).content, ...this.notes(table.notes)];
    this.add({ columns: [picture, { width, stack }], columnGap: 12, marginTop: 2 }, GAP);
  }
}
