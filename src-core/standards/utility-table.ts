import { asPhrase, phrase } from '../messages/phrase';
import type { Limits } from '../project/project';
import type { LimitCurve } from './curve';

/** A utility's own limits by order. Currents come out in % of the demand current, as a standard's do. */
export function utilityCurves(
  { utility }: Limits,
  demandA: number,
): Record<'voltage' | 'current', LimitCurve> {
  const table = utility?.name ? asPhrase(utility.name) : phrase('utilityTable:unnamed');
  const curve = (rows: { order: number; percent?: number; amps?: number }[] = []): LimitCurve => ({
    table,
    orders: rows.map(({ order, percent = Infinity, amps = Infinity }) => ({
      order,
      percent: Math.min(percent, (100 * amps) / demandA),
      unconfirmed: false,
    })),
    totals: [],
  });
  return { voltage: curve(utility?.voltage), current: curve(utility?.current) };
}
