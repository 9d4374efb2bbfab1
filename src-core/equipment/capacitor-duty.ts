import { supplyOvervoltage } from '../devices/margins';
import type { DesignRules } from '../project/commercial-schema';
import { HIGHEST_LOW_VOLTAGE_V } from './catalogue';

/** The most that each stress may be, as a share of its rating. Infinity where nothing limits it. */
export interface CapacitorLimits {
  rmsVoltage: number;
  /** Σ|V_h| over the rated voltage, which is the peak over the rated peak. */
  peakVoltage: number;
  current: number;
  /** Σ V_h·I_h. */
  kvar: number;
  /** √3·V·I of the rms values, which Silva takes for the kvar. */
  apparentKvar: number;
  /** A factor on every voltage and current, for a supply that runs high. */
  overvoltage: number;
}

const CONTINGENCY = {
  ieee18: { rmsVoltage: 1.1, peakVoltage: 1.2, current: 1.35, kvar: 1.35, apparentKvar: Infinity },
  iec60831: { rmsVoltage: 1.1, peakVoltage: Infinity, current: 1.3, kvar: Infinity, apparentKvar: Infinity },
};
const SILVA = { rmsVoltage: 1.1, peakVoltage: 1.2, current: 1.8, kvar: Infinity, apparentKvar: 1.35 };

/** `normal` holds for a new bank with every branch in; `contingency` for its switching stages, and for an old bank. */
export function capacitorLimits(rules: DesignRules): Record<'normal' | 'contingency', CapacitorLimits> {
  const overvoltage = supplyOvervoltage(rules);
  // Not spread, so that the search sees one shape of object.
  const contingency = Object.assign({}, CONTINGENCY[rules.capacitorStandard], { overvoltage });
  const normal =
    rules.capacitorRule === 'silva'
      ? Object.assign({}, SILVA, { overvoltage })
      : Object.assign({}, contingency, { peakVoltage: 1 });
  return { normal, contingency };
}

/** IEC has one standard up to 1 kV and another above, with the same limits on voltage and current. */
export function capacitorStandardName({ capacitorStandard }: DesignRules, busVoltageV: number): string {
  if (capacitorStandard === 'ieee18') return 'IEEE 18-2002';
  return busVoltageV > HIGHEST_LOW_VOLTAGE_V ? 'IEC 60871-1' : 'IEC 60831-1';
}

const SQRT3 = Math.sqrt(3);

/** A capacitor's kvar at its rated voltage, from its star reactance at the fundamental. */
export const ratedKvar = (xcOhm: number, ratedVoltageV: number): number =>
  (ratedVoltageV * ratedVoltageV) / xcOhm / 1000;

/** The least rated voltage that keeps every stress within its limit. The stresses are `PartStress`es. */
export function leastRatedVoltageV(
  limits: CapacitorLimits,
  xcOhm: number,
  rmsVoltageV: number,
  sumVoltageV: number,
  rmsCurrentA: number,
  powerVa: number,
): number {
  const currentAsVolts = SQRT3 * xcOhm * rmsCurrentA;
  const squareVolts = Math.max(
    (powerVa * xcOhm) / limits.kvar,
    (rmsVoltageV * currentAsVolts) / limits.apparentKvar,
  );
  return (
    limits.overvoltage *
    Math.max(
      rmsVoltageV / limits.rmsVoltage,
      sumVoltageV / limits.peakVoltage,
      currentAsVolts / limits.current,
      Math.sqrt(squareVolts),
    )
  );
}

/** The largest stress over its limit, for a capacitor of that rated voltage. */
export function capacitorRatio(
  limits: CapacitorLimits,
  xcOhm: number,
  ratedVoltageV: number,
  rmsVoltageV: number,
  sumVoltageV: number,
  rmsCurrentA: number,
  powerVa: number,
): number {
  const perVolt = limits.overvoltage / ratedVoltageV;
  const voltage = rmsVoltageV * perVolt;
  const current = SQRT3 * xcOhm * rmsCurrentA * perVolt;
  return Math.max(
    voltage / limits.rmsVoltage,
    (sumVoltageV * perVolt) / limits.peakVoltage,
    current / limits.current,
    (powerVa * xcOhm * perVolt * perVolt) / limits.kvar,
    (voltage * current) / limits.apparentKvar,
  );
}

/** The lowest of the ascending classes that is enough; the highest where none is. */
export const lowestClassV = (classesV: readonly number[], leastV: number): number =>
  classesV.find((classV) => !(classV < leastV)) ?? classesV[classesV.length - 1];

/** Film has a least thickness, so no power capacitor is made for less than this. */
const LEAST_MADE_V = 230;

/** The rating of a filter's second capacitor, which is made to order. `margin` is a factor. */
export const madeToOrderVoltageV = (margin: number, leastV: number): number =>
  Math.max(LEAST_MADE_V, margin * leastV);
