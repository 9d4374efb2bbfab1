export const LANGUAGES = ['en', 'pt-BR', 'pt-PT'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One text in every language, so that a missing translation fails the type check. */
export type Phrase = Readonly<Record<Language, string>>;

/** A sentence as data: tests and scripts key on `code`, people read `text`. */
export interface Message {
  code: string;
  params: Params;
  text: Phrase;
}

export type Param = string | number | Phrase | Message;
export type Params = Readonly<Record<string, Param>>;

const formats = new Map<string, Intl.NumberFormat>();

/** With `decimals`, exactly that many; without, up to six significant digits. */
export function formatNumber(value: number, language: Language, decimals?: number): string {
  // Orders are written alike in every language, and the first format takes long to load.
  if (decimals === undefined && Number.isInteger(value) && value >= 0 && value < 1000) return String(value);
  const key = `${language} ${decimals}`;
  let format = formats.get(key);
  if (!format) {
    format = new Intl.NumberFormat(language, {
      signDisplay: 'negative',
      ...(decimals === undefined
        ? { maximumSignificantDigits: 6 }
        : { minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
    });
    formats.set(key, format);
  }
  return format.format(value);
}

const ORDINAL_FORMS = ['one', 'two', 'few', 'other'];

/**
 * Fills `{name}`; `{name:2}` for a number with two decimals; `{count:row|rows}` for a plural; and
 * `{order:st|nd|rd|th}` for an ordinal's ending. What is filled in is never read again.
 */
export function translate(phrase: Phrase, language: Language, params: Params = {}): string {
  return phrase[language].replace(/\{(\w+)(?::([^}]+))?\}/g, (slot, name: string, style?: string) => {
    const value: Param | undefined = params[name];
    if (value === undefined) return slot;
    if (typeof value === 'string') return value;
    if (typeof value === 'number' && style?.includes('|')) {
      const forms = style.split('|');
      const form = new Intl.PluralRules(language, { type: forms.length > 2 ? 'ordinal' : 'cardinal' }).select(
        value,
      );
      return forms[ORDINAL_FORMS.indexOf(form)] ?? forms[forms.length - 1];
    }
    if (typeof value === 'number') return formatNumber(value, language, style ? +style : undefined);
    return 'text' in value ? value.text[language] : value[language];
  });
}

export function inEveryLanguage(write: (language: Language) => string): Phrase {
  return { en: write('en'), 'pt-BR': write('pt-BR'), 'pt-PT': write('pt-PT') };
}

/** The phrase with its slots filled. */
export const fill = (phrase: Phrase, params: Params): Phrase =>
  inEveryLanguage((language) => translate(phrase, language, params));

/** A user's own text reads the same in every language. */
export const asPhrase = (words: string | Phrase): Phrase =>
  typeof words === 'string' ? inEveryLanguage(() => words) : words;

type SlotName<Slot extends string> = Slot extends `${infer Name}:${string}` ? Name : Slot;
type Slots<Text extends string> = Text extends `${string}{${infer Slot}}${infer Rest}`
  ? SlotName<Slot> | Slots<Rest>
  : never;
export type SlotArguments<Text extends string> = [Slots<Text>] extends [never]
  ? [params?: Params]
  : [params: Record<Slots<Text>, Param>];

/** Makes messages from a table of phrases by code. A slot left unfilled fails the type check. */
export function phrasebook<const Book extends Record<string, Phrase>>(
  book: Book,
): <Code extends keyof Book & string>(code: Code, ...rest: SlotArguments<Book[Code]['en']>) => Message {
  return (code, ...rest) => {
    const params: Params = rest[0] ?? {};
    return { code, params, text: inEveryLanguage((language) => translate(book[code], language, params)) };
  };
}
