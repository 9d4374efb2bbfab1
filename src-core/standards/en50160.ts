import { asPhrase, phrase } from '../messages/phrase';
import { orderLimits, totalLimit, type Standard } from './curve';
import { weekly95 } from './statistics';

/** In % of the fundamental. Every other order up to the 25th has 0.5; higher ones have no limit. */
const LISTED: Partial<Record<number, number>> = {
  ...{ 2: 2, 4: 1, 3: 5, 9: 1.5 },
  ...{ 5: 6, 7: 5, 11: 3.5, 13: 3, 17: 2, 19: 1.5, 23: 1.5, 25: 1.5 },
};
const HIGHEST_VOLTAGE_V = 36e3;

export const EN_50160: Standard = {
  name: asPhrase('EN 50160:2010'),
  statistics: [weekly95('voltage')],
  voltage(voltageV) {
    if (voltageV > HIGHEST_VOLTAGE_V) return null;
    return {
      table: phrase('en50160:table'),
      orders: orderLimits(25, (order) => LISTED[order] ?? 0.5),
      totals: [totalLimit('thdV', 8, 40)],
    };
  },
};
