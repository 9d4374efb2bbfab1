// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- every program that imports the core needs these types
/// <reference path="./saxen.d.ts" />
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { Parser } from 'saxen';
import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { decodeInChunks, detectEncoding } from '../../text/legacy-text';

export const damaged = (): InputError => new InputError(say('import.damagedWorkbook'));

export function unzip(archive: Uint8Array, wanted: (part: UnzipFileInfo) => boolean): Uint8Array[] {
  try {
    return Object.values(unzipSync(archive, { filter: wanted }));
  } catch {
    throw damaged();
  }
}

export interface XmlHandlers {
  open?(tag: string, attributes: () => Record<string, string>, decode: (text: string) => string): void;
  text?(text: string): void;
  close?(tag: string): void;
}

const withoutPrefix = (tag: string): string => tag.slice(tag.indexOf(':') + 1);

/** Parses one part of the archive, pausing after each piece. A part that is missing is empty. */
export function* parsePart(
  archive: Uint8Array,
  path: string,
  handlers: XmlHandlers,
  onRead?: (share: number) => void,
): Generator<void> {
  const [bytes] = unzip(archive, ({ name }) => name.toLowerCase() === path.toLowerCase());
  if (!bytes?.length) return;
  const parser = new Parser()
    .on('openTag', (tag, attributes, decode) => handlers.open?.(withoutPrefix(tag), attributes, decode))
    .on('text', (text, decode) => handlers.text?.(text.includes('&') ? decode(text) : text))
    .on('closeTag', (tag) => handlers.close?.(withoutPrefix(tag)))
    .on('error', () => {
      throw damaged();
    });
  for (const chunk of decodeInChunks(bytes, detectEncoding(bytes), onRead)) {
    parser.write(chunk);
    yield;
  }
  parser.end();
}

function readPart(archive: Uint8Array, path: string, handlers: XmlHandlers): void {
  Array.from(parsePart(archive, path, handlers));
}

export interface SheetList {
  sheets: { name: string; path: string }[];
  /** Excel for Mac once counted days from 1904. */
  from1904: boolean;
}

export function readSheetList(archive: Uint8Array): SheetList {
  const paths = new Map<string, string>();
  readPart(archive, 'xl/_rels/workbook.xml.rels', {
    open(tag, attributes) {
      const { Id, Target } = attributes();
      if (tag === 'Relationship' && Target)
        paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
    },
  });
  const list: SheetList = { sheets: [], from1904: false };
  readPart(archive, 'xl/workbook.xml', {
    open(tag, attributes, decode) {
      const values = attributes();
      if (tag === 'workbookPr') list.from1904 = /^(1|true)$/.test(values.date1904 ?? '');
      if (tag !== 'sheet') return;
      const path = paths.get(values[Object.keys(values).find((key) => key.endsWith(':id')) ?? '']);
      if (path && !list.sheets.some((sheet) => sheet.path === path))
        list.sheets.push({ name: decode(values.name ?? ''), path });
    },
  });
  return list;
}

/** A workbook writes control characters as `_x000D_`. */
export const unescapeText = (text: string): string =>
  text.replace(/_x([0-9A-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export function readSharedStrings(archive: Uint8Array): string[] {
  const strings: string[] = [];
  let text = '';
  let inText = false;
  let phonetic = false;
  readPart(archive, 'xl/sharedStrings.xml', {
    open(tag) {
      if (tag === 'si') text = '';
      if (tag === 'rPh') phonetic = true;
      inText = tag === 't' && !phonetic;
    },
    text(piece) {
      if (inText) text += piece;
    },
    close(tag) {
      inText = false;
      if (tag === 'rPh') phonetic = false;
      if (tag === 'si') strings.push(unescapeText(text));
    },
  });
  return strings;
}

export type NumberStyle = 'plain' | 'percent' | 'date' | 'time';

export function styleOf(formatId: number, code: string | undefined): NumberStyle {
  if (code === undefined) {
    if (formatId === 9 || formatId === 10) return 'percent';
    if ((formatId >= 18 && formatId <= 21) || (formatId >= 45 && formatId <= 47)) return 'time';
    return (formatId >= 14 && formatId <= 22) || (formatId >= 27 && formatId <= 36) ? 'date' : 'plain';
  }
  const symbols = code.slice(0, 255).replace(/"[^"]*"|\\.|\[[^\]]*\]|general/gi, '');
  if (symbols.includes('%')) return 'percent';
  if (/[dy]/i.test(symbols)) return 'date';
  return /[hs]/i.test(symbols) ? 'time' : 'plain';
}

/** By a cell's style index: what its number stands for. */
export function readNumberStyles(archive: Uint8Array): NumberStyle[] {
  const codes = new Map<number, string>();
  const styles: NumberStyle[] = [];
  let inCellFormats = false;
  readPart(archive, 'xl/styles.xml', {
    open(tag, attributes, decode) {
      const { numFmtId, formatCode } = attributes();
      if (tag === 'numFmt' && styles.length === 0) codes.set(+numFmtId, decode(formatCode ?? ''));
      if (tag === 'cellXfs') inCellFormats = true;
      if (tag === 'xf' && inCellFormats) styles.push(styleOf(+numFmtId, codes.get(+numFmtId)));
    },
    close(tag) {
      if (tag === 'cellXfs') inCellFormats = false;
    },
  });
  return styles;
}
