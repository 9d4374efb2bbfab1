import type { DesignRules } from '../project/commercial-schema';
import { isMediumVoltage } from './bank-layout';

export interface Discharge {
  /** The standard's: down to this voltage within this time. */
  residualV: number;
  withinS: number;
  /** The longest wait before a step, down to a tenth of its rated voltage, may be closed again. */
  reconnectS: number;
  /** The longest R·C that does both. */
  timeConstantS: number;
}

/** An automatic low-voltage step must be free again by then. */
const LOW_VOLTAGE_RECONNECT_S = 60;
const CREST_OVER_A_TENTH = Math.log(10 * Math.SQRT2);

/** v = √2·Uₙ·e^(−t/RC). */
export function dischargeOf(
  { capacitorStandard }: DesignRules,
  bank: { busVoltageV: number; ratedVoltageV: number; switched: boolean },
): Discharge {
  const medium = isMediumVoltage(bank.busVoltageV);
  const [residualV, withinS] =
    capacitorStandard === 'ieee18' ? [50, bank.ratedVoltageV > 600 ? 300 : 60] : [75, medium ? 600 : 180];
  const timeConstantS = Math.min(
    withinS / Math.max(1, Math.log((Math.SQRT2 * bank.ratedVoltageV) / residualV)),
    bank.switched && !medium ? LOW_VOLTAGE_RECONNECT_S / CREST_OVER_A_TENTH : Infinity,
  );
  const toATenthS = 10 * Math.ceil((timeConstantS * CREST_OVER_A_TENTH) / 10 - 1e-9);
  return {
    residualV,
    withinS,
    // Above 1 kV the custom is to wait the standard's whole time.
    reconnectS: medium ? Math.max(withinS, toATenthS) : toATenthS,
    timeConstantS,
  };
}
