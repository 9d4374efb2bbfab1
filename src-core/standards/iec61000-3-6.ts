import { asPhrase, phrase } from '../messages/phrase';
import { ordersFrom, thdLimit, type LimitCurve, type Standard } from './curve';

const EDITION = 'IEC TR 61000-3-6:2008';
const ORDERS = ordersFrom(2, 50);
const HIGHEST_MEDIUM_VOLTAGE_V = 35e3;
/** No customer's share is set under this, in % of the voltage. */
const LEAST_SHARE_PERCENT = 0.1;

interface Levels {
  listed: Partial<Record<number, number>>;
  odd(order: number): number;
  even(order: number): number;
  thd: number;
}

const MEDIUM: Levels = {
  listed: { 2: 1.8, 3: 4, 4: 1, 5: 5, 6: 0.5, 7: 4, 8: 0.5, 9: 1.2, 11: 3, 13: 2.5, 15: 0.3 },
  odd: (order) => (1.9 * 17) / order - 0.2,
  even: (order) => 2.5 / order + 0.22,
  thd: 6.5,
};
const HIGH: Levels = {
  listed: { 2: 1.4, 3: 2, 4: 0.8, 5: 2, 6: 0.4, 7: 2, 8: 0.4, 9: 1, 11: 1.5, 13: 1.5, 15: 0.3 },
  odd: (order) => (1.2 * 17) / order,
  even: (order) => 1.9 / order + 0.16,
  thd: 3,
};

const levelsAt = (voltageV: number): Levels => (voltageV > HIGHEST_MEDIUM_VOLTAGE_V ? HIGH : MEDIUM);
const levelOf = ({ listed, odd, even }: Levels, order: number): number =>
  listed[order] ?? (order % 2 === 0 ? even(order) : order % 3 === 0 ? 0.2 : odd(order));

/** Harmonics of many sources add as the α-th root of the sum of their α-th powers. */
const summationExponent = (order: number): number => (order < 5 ? 1 : order <= 10 ? 1.4 : 2);

export const IEC_61000_3_6: Standard = {
  name: asPhrase(EDITION),
  scopeV: [1001, Infinity],
  voltage(voltageV): LimitCurve {
    const levels = levelsAt(voltageV);
    const edition = EDITION;
    return {
      table:
        levels === HIGH
          ? phrase('iec6100036:planningHigh', { edition })
          : phrase('iec6100036:planningMedium', { edition }),
      orders: ORDERS.map((order) => ({ order, percent: levelOf(levels, order), unconfirmed: true })),
      totals: [thdLimit(levels.thd, 50, true)],
    };
  },
  // G = (L^α − (T·L_upstream)^α)^(1/α), E = G·(Sᵢ/Sₜ)^(1/α), and the current is E over h times the fault impedance.
  current(voltageV, iscOverIl, share) {
    if (!share) return null;
    const levels = levelsAt(voltageV);
    const fraction = share.agreedKva / share.capacityKva;
    const orders = ORDERS.map((order) => {
      const alpha = summationExponent(order);
      const upstream = levels === HIGH ? 0 : share.transferFactor * levelOf(HIGH, order);
      const room = Math.max(0, levelOf(levels, order) ** alpha - upstream ** alpha);
      const voltagePercent = Math.max(LEAST_SHARE_PERCENT, (room * fraction) ** (1 / alpha));
      return { order, percent: (voltagePercent * iscOverIl) / order, unconfirmed: true };
    });
    return {
      table: phrase('iec6100036:customerShare', { edition: EDITION, percent: 100 * fraction }),
      orders,
      totals: [],
    };
  },
};
