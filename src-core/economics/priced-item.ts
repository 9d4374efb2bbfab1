import type { Message, Phrase } from '../messages/phrase';
import type { BillLine, CostClass } from './bill';
import { ITEM_NAMES } from './bill-phrases';

/** Something bought. Its lines are worded only when a bill is wanted; they add up to `price`. */
export interface PricedItem {
  price: number;
  costClass: CostClass;
  lines(): BillLine[];
}

export type Owner = Pick<BillLine, 'filter' | 'bus'>;
type ItemCode = keyof typeof ITEM_NAMES;

export function billLine(
  owner: Owner,
  code: ItemCode,
  costClass: CostClass,
  rating: Message | Phrase,
  unitPrice: number,
  quantity = 1,
): BillLine {
  const words = 'text' in rating ? rating.text : rating;
  return {
    code,
    ...owner,
    item: ITEM_NAMES[code],
    rating: words,
    quantity,
    unitPrice,
    price: quantity * unitPrice,
    costClass,
  };
}

export function pricedItem(
  owner: Owner,
  code: ItemCode,
  price: number,
  describe: () => Message | Phrase,
  costClass: CostClass = 'other',
): PricedItem {
  return { price, costClass, lines: () => [billLine(owner, code, costClass, describe(), price)] };
}

/** A value that tunes a filter, to four figures. */
export const stated = (value: number): number => Number(value.toPrecision(4));

/** A rating, rounded up to three figures. */
export function atLeast(value: number): number {
  if (value <= 0) return 0;
  const unit = 10 ** (Math.floor(Math.log10(value)) - 2);
  return stated(Math.ceil(value / unit - 1e-9) * unit);
}
