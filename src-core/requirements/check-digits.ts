import { decimalsOf, type Quantity } from '../messages/quantity';
import type { Check } from './check';

function quantityOf({ unit, limit }: Check): Quantity {
  if (unit === '%') return (limit ?? 0) < 100 ? 'distortion' : 'percent';
  return unit === '' ? 'powerFactor' : 'measure';
}

/** Of one of a check's figures. Where it fails by a hair, all get enough to see why. */
export function checkDecimals(check: Check, figure: number): number {
  const { value, limit, passes } = check;
  const quantity = quantityOf(check);
  const telling = value === null || limit === null || passes ? 0 : decimalsOf(value, quantity, limit);
  return telling > decimalsOf(value ?? 0, quantity) ? telling : decimalsOf(figure, quantity);
}
