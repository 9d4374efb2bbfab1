import { InputError } from '../messages/input-error';
import { phrasebook } from '../messages/phrase';
import { BUILT_IN_CURRENCY, type Prices } from '../project/commercial-schema';

const say = phrasebook({
  noExchangeRate: {
    en: 'The price book is in {currency} but gives no "{field}", and the built-in prices are in reais. Give it, or set prices.exchangeRate to the {currency} that one real is worth.',
    'pt-BR':
      'A tabela de preços está em {currency} mas não traz "{field}", e os preços embutidos estão em reais. Informe-o, ou defina prices.exchangeRate como o valor de um real em {currency}.',
    'pt-PT':
      'A tabela de preços está em {currency} mas não indica "{field}", e os preços incorporados estão em reais. Indique-o, ou defina prices.exchangeRate como o valor de um real em {currency}.',
  },
});

/** What turns a built-in price into the project's currency, for a `field` that the project leaves out. */
export function builtInRate(prices: Prices | undefined, field: string): number {
  if (!prices || prices.currency === BUILT_IN_CURRENCY) return 1;
  if (prices.exchangeRate !== undefined) return prices.exchangeRate;
  const message = say('noExchangeRate', { currency: prices.currency, field });
  throw new InputError([{ message, path: ['prices', 'exchangeRate'] }]);
}

export { converted } from '../project/edits/currency';
