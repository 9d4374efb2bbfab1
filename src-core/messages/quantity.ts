import { formatNumber, inEveryLanguage, type Phrase } from './phrase';

const MOST_DECIMALS = 6;

const trimmed = (size: number, most: number): number => size.toFixed(most).replace(/^\d*\.?|0*$/g, '').length;

/**
 * Four significant digits with no trailing zeros. From 1 up never three decimals: “3.986” is read as
 * thousands wherever the decimal mark is the other one.
 */
function ratingDecimals(size: number): number {
  const most = size >= 1 ? (size >= 1000 ? 0 : size >= 100 ? 1 : 2) : 3 - Math.floor(Math.log10(size || 1));
  return trimmed(size, Math.min(9, most));
}

/** The decimals of each kind of quantity, wherever it is shown. */
const DECIMALS = {
  /** THD, TDD, one order or unbalance, in %. */
  distortion: () => 2,
  /** Any other percentage: loading, margin, share. */
  percent: () => 1,
  /** Amperes, volts, kW, kvar and the like, as solved or measured. */
  measure: (size) => (size >= 999.95 || size < 0.005 ? 0 : size >= 9.995 ? 1 : 2),
  /** What is typed, ordered or set: 12.5 kvar, 525 V, 0.75 kW. */
  rating: ratingDecimals,
  /** The henries, farads and ohms that tune a filter, which need all four digits. */
  part: (size) =>
    size >= 1 && size < 10 ? trimmed(size, 4) + Number(trimmed(size, 4) === 3) : ratingDecimals(size),
  /** Of a resonance or a tuning. */
  order: () => 2,
  powerFactor: () => 3,
  /** Amplification, crest factor, K-factor. */
  factor: () => 2,
  years: () => 1,
  /** Of a line of the bill. */
  price: () => 2,
  /** Other money, counts, hours, hertz and kWh. */
  whole: () => 0,
} satisfies Record<string, (size: number) => number>;

export type Quantity = keyof typeof DECIMALS;

/** With the `limit` that the value breaks, enough decimals to tell the two apart. */
export function decimalsOf(value: number, quantity: Quantity, limit?: number): number {
  let decimals: number = DECIMALS[quantity](Math.abs(value));
  if (limit === undefined || limit === value) return decimals;
  while (decimals < MOST_DECIMALS && +value.toFixed(decimals) === +limit.toFixed(decimals)) decimals++;
  return decimals;
}

export const withDecimals = (value: number, unit: string, decimals: number): Phrase =>
  inEveryLanguage((language) => `${formatNumber(value, language, decimals)}\u00a0${unit}`.trim());

/** A figure with its unit, for a sentence. */
export const amount = (value: number, unit: string, quantity: Quantity = 'measure'): Phrase =>
  withDecimals(value, unit, decimalsOf(value, quantity));

export const rating = (value: number, unit: string): Phrase => amount(value, unit, 'rating');

/** In whole units of the currency. */
export const money = (value: number, currency: string): Phrase =>
  inEveryLanguage((language) =>
    new Intl.NumberFormat(language, {
      style: 'currency',
      currency,
      maximumFractionDigits: 0,
      signDisplay: 'negative',
    })
      .format(value)
      .replace('-', '−'),
  );
