import {
  formatNumber,
  translate,
  type Message,
  type Params,
  type Phrase,
} from '../../src-core/messages/phrase';
import { preferences } from '../state/preferences.svelte';

export { phrase } from './phrase';

/** What stands for a figure that there is none of. */
const NO_FIGURE = '–';

/** In the user's language. Like the formats below, it follows a change of language by itself. */
export function t(text: Phrase | Message | string, params?: Params): string {
  if (typeof text === 'string') return text;
  const { language } = preferences;
  return 'text' in text ? text.text[language] : translate(text, language, params);
}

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
