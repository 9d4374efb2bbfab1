import { asPhrase, phrase } from '../messages/phrase';
import { orderLimits, totalLimit, type LimitCurve, type Standard } from './curve';
import { levelAt, type Levels } from './iec-levels';
import { weekly95 } from './statistics';

const EDITION = 'IEC TR 61000-3-6:2008';
const HIGHEST_ORDER = 50;
const HIGHEST_MEDIUM_VOLTAGE_V = 35e3;
/** No customer's share is set under this, in % of the voltage. */
const LEAST_SHARE_PERCENT = 0.1;

const MEDIUM: Levels = {
  listed: { 2: 1.8, 3: 4, 4: 1, 5: 5, 6: 0.5, 7: 4, 8: 0.5, 9: 1.2, 11: 3, 13: 2.5, 15: 0.3 },
  odd: (order) => (1.9 * 17) / order - 0.2,
  oddTriplen: 0.2,
  even: (order) => 2.5 / order + 0.22,
  thd: 6.5,
};
const HIGH: Levels = {
  listed: { 2: 1.4, 3: 2, 4: 0.8, 5: 2, 6: 0.4, 7: 2, 8: 0.4, 9: 1, 11: 1.5, 13: 1.5, 15: 0.3 },
  odd: (order) => (1.2 * 17) / order,
  oddTriplen: 0.2,
  even: (order) => 1.9 / order + 0.16,
  thd: 3,
};

const levelsAt = (voltageV: number): Levels => (voltageV > HIGHEST_MEDIUM_VOLTAGE_V ? HIGH : MEDIUM);
const unconfirmed = (): boolean => true;

/** Harmonics of many sources add as the α-th root of the sum of their α-th powers. */
const summationExponent = (order: number): number => (order < 5 ? 1 : order <= 10 ? 1.4 : 2);

export const IEC_61000_3_6: Standard = {
  name: asPhrase(EDITION),
  statistics: [weekly95('voltage'), weekly95('current')],
  scopeV: [1001, Infinity],
  voltage(voltageV): LimitCurve {
    const levels = levelsAt(voltageV);

    return {
      table: phrase(levels === HIGH ? 'iec6100036:planningHigh' : 'iec6100036:planningMedium', {
        edition: EDITION,
      }),
      orders: orderLimits(HIGHEST_ORDER, (order) => levelAt(levels, order), unconfirmed),
      totals: [totalLimit('thdV', levels.thd, HIGHEST_ORDER, true)],
    };
  },
  // G = (L^α − (T·L_upstream)^α)^(1/α), E = G·(Sᵢ/Sₜ)^(1/α), and the current is E over h times the fault impedance.
  current(voltageV, iscOverIl, share) {
    if (!share) return null;
    const levels = levelsAt(voltageV);
    const fraction = share.agreedKva / share.capacityKva;
    const percentAt = (order: number): number => {
      const alpha = summationExponent(order);
      const upstream = levels === HIGH ? 0 : share.transferFactor * levelAt(HIGH, order);
      const room = Math.max(0, levelAt(levels, order) ** alpha - upstream ** alpha);
      const voltagePercent = Math.max(LEAST_SHARE_PERCENT, (room * fraction) ** (1 / alpha));
      return (voltagePercent * iscOverIl) / order;
    };
    return {
      table: phrase('iec6100036:customerShare', { edition: EDITION, percent: 100 * fraction }),
      orders: orderLimits(HIGHEST_ORDER, percentAt, unconfirmed),
      totals: [],
    };
  },
};
