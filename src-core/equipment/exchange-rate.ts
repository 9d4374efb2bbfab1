import { InputError } from '../messages/input-error';
import { say } from '../messages/phrase';
import { BUILT_IN_CURRENCY, type Prices } from '../project/commercial-schema';

/** What turns a built-in price into the project's currency, for a `field` that the project leaves out. */
export function builtInRate(prices: Prices | undefined, field: string): number {
  if (!prices || prices.currency === BUILT_IN_CURRENCY) return 1;
  if (prices.exchangeRate !== undefined) return prices.exchangeRate;
  const message = say('exchangeRate:noExchangeRate', { currency: prices.currency, field });
  throw new InputError([{ message, path: ['prices', 'exchangeRate'] }]);
}
