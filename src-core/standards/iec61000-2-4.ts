import { asPhrase, phrase, type Phrase } from '../messages/phrase';
import { ordersFrom, thdLimit, type Standard } from './curve';

const HIGHEST_ORDER = 50;

/** Compatibility levels in % of the fundamental: the listed orders, then a rule for each family of the rest. */
interface ClassTable {
  listed: Partial<Record<number, number>>;
  odd(order: number): number;
  oddTriplen: number;
  even(order: number): number;
  thd: number;
  isUnconfirmed(order: number): boolean;
  thdUnconfirmed: boolean;
}

const CLASS_2: ClassTable = {
  listed: { 2: 2, 3: 5, 4: 1, 5: 6, 6: 0.5, 7: 5, 8: 0.5, 9: 1.5, 11: 3.5, 13: 3, 15: 0.4, 17: 2, 21: 0.3 },
  odd: (order) => (2.27 * 17) / order - 0.27,
  oddTriplen: 0.2,
  even: (order) => (0.25 * 10) / order + 0.25,
  thd: 8,
  // The two sources for class 2 give 0.3 and 0.2 here.
  isUnconfirmed: (order) => order === 21,
  thdUnconfirmed: false,
};

const CLASS_1: ClassTable = {
  ...CLASS_2,
  listed: { 2: 2, 3: 3, 4: 1, 5: 3, 6: 0.5, 7: 3, 8: 0.5, 9: 1.5, 11: 3, 13: 3, 15: 0.3, 17: 2, 21: 0.2 },
  thd: 5,
  isUnconfirmed: () => true,
  thdUnconfirmed: true,
};

const CLASS_3: ClassTable = {
  listed: { 2: 3, 3: 6, 4: 1.5, 5: 8, 7: 7, 9: 2.5, 11: 5, 13: 4.5, 15: 2, 17: 4, 21: 1.75 },
  odd: (order) => (4.5 * 17) / order - 0.5,
  oddTriplen: 1,
  even: () => 1,
  thd: 10,
  isUnconfirmed: () => true,
  thdUnconfirmed: false,
};

function levelAt(table: ClassTable, order: number): number {
  if (order % 2 === 0) return table.listed[order] ?? table.even(order);
  return table.listed[order] ?? (order % 3 === 0 ? table.oddTriplen : table.odd(order));
}

function compatibilityLevels(name: Phrase, table: ClassTable): Standard {
  const curve = {
    table: name,
    orders: ordersFrom(2, HIGHEST_ORDER).map((order) => ({
      order,
      percent: levelAt(table, order),
      unconfirmed: table.isUnconfirmed(order),
    })),
    totals: [thdLimit(table.thd, HIGHEST_ORDER, table.thdUnconfirmed)],
  };
  return { name, voltage: () => curve };
}

const iecClass = (number: number, table: ClassTable): Standard => ({
  ...compatibilityLevels(phrase('iec6100024:ofClass', { edition: 'IEC 61000-2-4:2002', number }), table),
  everyBus: true,
  scopeV: [0, 35e3],
});

/** Public low-voltage networks have the levels of class 2. */
export const IEC_61000_2_2: Standard = {
  ...compatibilityLevels(asPhrase('IEC 61000-2-2:2002'), CLASS_2),
  scopeV: [0, 690],
};
export const IEC_CLASS_1 = iecClass(1, CLASS_1);
export const IEC_CLASS_2 = iecClass(2, CLASS_2);
export const IEC_CLASS_3 = iecClass(3, CLASS_3);
