import { asPhrase, phrase, type Phrase } from '../messages/phrase';
import { orderLimits, totalLimit, type Standard } from './curve';
import { levelAt, type Levels } from './iec-levels';
import { weekly95 } from './statistics';

const HIGHEST_ORDER = 50;

interface ClassTable extends Levels {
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

function compatibilityLevels(name: Phrase, table: ClassTable): Standard {
  const curve = {
    table: name,
    orders: orderLimits(HIGHEST_ORDER, (order) => levelAt(table, order), table.isUnconfirmed),
    totals: [totalLimit('thdV', table.thd, HIGHEST_ORDER, table.thdUnconfirmed)],
  };
  // Compatibility levels are not to be passed at all, so the largest 10-minute value is held to them.
  const statistics = [{ ...weekly95('voltage'), percentile: 100, unconfirmed: true }];
  return { name, statistics, voltage: () => curve };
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
