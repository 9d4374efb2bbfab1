import { IntlMessageFormat, type Formatters } from 'intl-messageformat';
import { CATALOGUES, LANGUAGES, type Slots } from '../../locales/index';
import { remembered } from '../numerics/remembered';

export { LANGUAGES };
export type Language = (typeof LANGUAGES)[number];

/** One text in every language, so that a result can be shown in any. */
export type Phrase = Readonly<Record<Language, string>>;

/** A sentence as data: tests and scripts key on `code`, people read `text`. */
export interface Message {
  code: string;
  params: Params;
  text: Phrase;
}

export type Param = string | number | Phrase | Message;
type Params = Readonly<Record<string, Param>>;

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

export type MessageKey = keyof typeof CATALOGUES.en;
/** Of a message with no parameters. */
export type PlainKey = Exclude<MessageKey, keyof Slots>;

/** What follows `scope:` in the keys of that scope. */
export type NameIn<Scope extends string, Key = MessageKey> = Key extends `${Scope}:${infer Name}`
  ? Name
  : never;

type ParamsNamed<Slot extends string> = {
  [Name in Slot as Name extends `#${infer Bare}` ? Bare : Name]: Name extends `#${string}` ? number : Param;
};
/** A parameter that is left out fails the type check. */
export type ParamsOf<Key extends MessageKey> = [Key] extends [PlainKey]
  ? [params?: Params]
  : [params: ParamsNamed<Slots[Key & keyof Slots]>];

function textOf(value: Param, language: Language): string {
  if (typeof value === 'number') return formatNumber(value, language);
  if (typeof value !== 'object') return value;
  return 'text' in value ? value.text[language] : value[language];
}

/** So that a number in a sentence looks like one in a table. */
const formatters: Formatters = {
  getNumberFormat: (language, style) =>
    ({
      format: (value: number) => formatNumber(value, language as Language, style?.maximumFractionDigits),
    }) as Intl.NumberFormat,
  getPluralRules: (...settings) => new Intl.PluralRules(...settings),
  getDateTimeFormat: (...settings) => new Intl.DateTimeFormat(...settings),
};
const compiled = new Map<string, IntlMessageFormat>();

function format(key: MessageKey, language: Language, params: Params = {}): string {
  const text = CATALOGUES[language][key];
  if (!/\{|''/.test(text)) return text;
  const id = `${language} ${key}`;
  const message =
    compiled.get(id) ?? new IntlMessageFormat(text, language, undefined, { formatters, ignoreTag: true });
  compiled.set(id, message);
  const values: Record<string, string | number> = {};
  for (const name in params)
    values[name] = text.includes(`{${name},`) ? (params[name] as number) : textOf(params[name], language);
  return message.format(values) as string;
}

export function translate<Key extends MessageKey>(
  key: Key,
  language: Language,
  ...[params]: ParamsOf<Key>
): string {
  return format(key, language, params);
}

export function inEveryLanguage(write: (language: Language) => string): Phrase {
  const texts: Partial<Record<Language, string>> = {};
  for (const language of LANGUAGES) texts[language] = write(language);
  return texts as Phrase;
}

const plainPhrase = remembered((key: MessageKey) => inEveryLanguage((language) => format(key, language)));

/** Most are read in one language or in none, so each text waits until it is read or copied. */
export function phrase<Key extends MessageKey>(key: Key, ...[params]: ParamsOf<Key>): Phrase {
  if (!params) return plainPhrase(key);
  const texts = {} as Phrase;
  for (const language of LANGUAGES) {
    let text: string;
    Object.defineProperty(texts, language, {
      enumerable: true,
      get: () => (text ??= format(key, language, params)),
    });
  }
  return texts;
}

/** The code is the key without its `scope:`. */
export function say<Key extends MessageKey>(key: Key, ...rest: ParamsOf<Key>): Message {
  return { code: key.slice(key.indexOf(':') + 1), params: rest[0] ?? {}, text: phrase(key, ...rest) };
}

/** A user's own text reads the same in every language. */
export const asPhrase = (words: string | Phrase): Phrase =>
  typeof words === 'string' ? inEveryLanguage(() => words) : words;
