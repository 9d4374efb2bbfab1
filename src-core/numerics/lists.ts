import { grouped } from './grouped';

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const sumOf = <Item>(items: readonly Item[], term: (item: Item, at: number) => number): number =>
  items.reduce((total, item, at) => total + term(item, at), 0);

export const mean = (values: readonly number[]): number => sum(values) / values.length;

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

/** In the order in which they first come. */
export const distinct = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];

/** The first of the items with the highest score. */
export function largestBy<Item>(items: Iterable<Item>, score: (item: Item) => number): Item | undefined {
  let best: { item: Item; score: number } | undefined;
  for (const item of items) {
    const value = score(item);
    if (!best || value > best.score) best = { item, score: value };
  }
  return best?.item;
}

export const leastBy = <Item>(items: Iterable<Item>, score: (item: Item) => number): Item | undefined =>
  largestBy(items, (item) => -score(item));

/** Of at least one item, the first whose value lies nearest to `wanted`. */
export const nearest = <Item>(items: Iterable<Item>, wanted: number, valueOf: (item: Item) => number): Item =>
  leastBy(items, (item) => Math.abs(valueOf(item) - wanted))!;

/** In the order in which each key first comes. */
export const groupBy = <Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] => [
  ...grouped(items, keyOf).values(),
];
