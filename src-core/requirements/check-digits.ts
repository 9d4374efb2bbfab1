import { decimalsOf, type Quantity } from '../messages/quantity';
import type { Check } from './check';

function quantityOf({ unit, limit }: Check): Quantity {
  if (unit === '%') return (limit ?? 0) < 100 ? 'distortion' : 'percent';
  return unit === '' ? 'powerFactor' : 'measure';
}

/** For a check's value and limit alike. One that fails shows enough to see why. */
export function checkDecimals(check: Check): number {
  const { value, limit, passes } = check;
  return decimalsOf(value ?? 0, quantityOf(check), passes || limit === null ? undefined : limit);
}
