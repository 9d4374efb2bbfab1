import { asPhrase, inEveryLanguage, phrase, type Phrase } from '../messages/phrase';
import { ordersFrom, type Standard } from './curve';
import { weekly95 } from './statistics';

const HIGHEST_ORDER = 50;

const LEVELS: { holds(voltageV: number): boolean; row: Phrase }[] = [
  { holds: (voltageV) => voltageV <= 2300, row: phrase('prodist:row') },
  { holds: (voltageV) => voltageV < 69e3, row: phrase('prodist:23KvVn') },
  { holds: (voltageV) => voltageV < 230e3, row: asPhrase('69 kV ≤ Vn < 230 kV') },
];

/** Limits in % of the fundamental, one for each of `LEVELS`. */
const INDICATORS: { code: string; name: Phrase; sums(order: number): boolean; percent: number[] }[] = [
  { code: 'thdV', name: phrase('prodist:dttAllOrders'), sums: () => true, percent: [10, 8, 5] },
  {
    code: 'dttEven',
    name: phrase('prodist:dttpEvenOrders'),
    sums: (order) => order % 2 === 0 && order % 3 !== 0,
    percent: [2.5, 2, 1],
  },
  {
    code: 'dttOdd',
    name: phrase('prodist:dttiOddOrders'),
    sums: (order) => order % 2 === 1 && order % 3 !== 0,
    percent: [7.5, 6, 4],
  },
  {
    code: 'dttTriplen',
    name: phrase('prodist:dtt3MultiplesOf3'),
    sums: (order) => order % 3 === 0,
    percent: [6.5, 5, 3],
  },
];

export const PRODIST_8: Standard = {
  name: asPhrase('PRODIST Módulo 8 (2021)'),
  statistics: [weekly95('voltage')],
  voltage(voltageV) {
    const level = LEVELS.findIndex(({ holds }) => holds(voltageV));
    if (level < 0) return null;
    return {
      table: inEveryLanguage((language) => `PRODIST Módulo 8, REN 956/2021, ${LEVELS[level].row[language]}`),
      orders: [],
      totals: INDICATORS.map(({ code, name, sums, percent }) => ({
        code,
        name,
        orders: ordersFrom(2, HIGHEST_ORDER).filter(sums),
        percent: percent[level],
        unconfirmed: false,
      })),
    };
  },
};
