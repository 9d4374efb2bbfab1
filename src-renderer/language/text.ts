import {
  formatNumber,
  translate,
  type Message,
  type MessageKey,
  type ParamsOf,
  type Phrase,
  type PlainKey,
} from '../../src-core/messages/phrase';
import { amount, money as inCurrency, type Quantity } from '../../src-core/messages/quantity';
import { wordsIn, type Words } from '../../src-core/results/table';
import { preferences } from '../state/preferences.svelte';

/** What stands for a figure that there is none of. */
const NO_FIGURE = '–';

/** In the user's language. Like the formats below, it follows a change of language by itself. */
export function t(text: PlainKey | Phrase | Message): string;
export function t<Key extends MessageKey>(key: Key, ...params: ParamsOf<Key>): string;
export function t(text: MessageKey | Phrase | Message, ...params: ParamsOf<PlainKey>): string {
  const { language } = preferences;
  if (typeof text === 'string') return translate(text as PlainKey, language, ...params);
  return 'text' in text ? text.text[language] : text[language];
}

/** For what may also be a user's own text. */
export const asText = (words: Words): string => wordsIn(words, preferences.language);

const isFigure = (value: number | null | undefined): value is number => Number.isFinite(value);

export function num(value: number | null | undefined, decimals?: number): string {
  return isFigure(value) ? formatNumber(value, preferences.language, decimals) : NO_FIGURE;
}

export function withUnit(value: number | null | undefined, unit: string, decimals?: number): string {
  return isFigure(value) ? `${num(value, decimals)}\u00a0${unit}` : NO_FIGURE;
}

export const money = (value: number, currency: string): string => t(inCurrency(value, currency));

/** With the decimals that its kind of quantity has everywhere. */
export const quantity = (
  value: number | null | undefined,
  unit: string,
  kind: Quantity = 'measure',
): string => (isFigure(value) ? t(amount(value, unit, kind)) : NO_FIGURE);

export const dateTime = (ms: number, timeZone?: string): string =>
  new Date(ms).toLocaleString(preferences.language, { dateStyle: 'medium', timeStyle: 'short', timeZone });
