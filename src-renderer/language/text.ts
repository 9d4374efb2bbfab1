import {
  formatNumber,
  translate,
  type Message,
  type MessageKey,
  type ParamsOf,
  type PlainKey,
  type Phrase,
} from '../../src-core/messages/phrase';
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
export const asText = (text: Phrase | Message | string): string =>
  typeof text === 'string' ? text : t(text);

const isFigure = (value: number | null | undefined): value is number => Number.isFinite(value);

export function num(value: number | null | undefined, decimals?: number): string {
  return isFigure(value) ? formatNumber(value, preferences.language, decimals) : NO_FIGURE;
}

export function withUnit(value: number | null | undefined, unit: string, decimals?: number): string {
  return isFigure(value) ? `${num(value, decimals)}\u00a0${unit}` : NO_FIGURE;
}

export function money(value: number | null | undefined, currency: string, decimals = 0): string {
  if (!isFigure(value) || !/^[A-Za-z]{3}$/.test(currency)) return withUnit(value, currency, decimals);
  return value.toLocaleString(preferences.language, {
    style: 'currency',
    currency,
    signDisplay: 'negative',
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}

export function dateTime(time: Date | number): string {
  return new Date(time).toLocaleString(preferences.language, { dateStyle: 'medium', timeStyle: 'short' });
}
