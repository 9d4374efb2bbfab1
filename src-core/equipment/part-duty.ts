import type { PartType } from '../devices/ladder';
import { inductanceMh, capacitanceUf } from '../devices/quantities';
import type { Project } from '../project/project';
import { ratedKvar } from './capacitor-duty';
import { windingLossW, windingOhmOf } from './losses';
import type { SizedPart } from './sizing';

/** One part of a passive filter, per phase of the equivalent star, with its worst stresses. */
export interface PartDuty {
  /** C1, L1, R1, C2… */
  label: string;
  type: PartType;
  /** Resistance, or reactance at the fundamental. */
  ohm: number;
  capacitanceUf?: number;
  inductanceMh?: number;
  rmsCurrentA: number;
  peakCurrentA: number;
  /** Line to line. */
  rmsVoltageV: number;
  peakVoltageV: number;
  /** Of a capacitor or reactor, all orders and phases. */
  kvar?: number;
  /** Of a resistor or a reactor's winding, all phases. */
  lossW?: number;
  /** Of a capacitor: its class and its kvar there. */
  ratedVoltageV?: number;
  ratedKvar?: number;
}

export function partDuty({ frequencyHz, designRules }: Project, part: SizedPart, tunedOrder = 0): PartDuty {
  const { label, type, ohm, windingOhm, stresses, ratedVoltageV } = part;
  const rmsCurrentA = stresses.rmsCurrentA.value;
  const powerVa = stresses.powerVa.value;
  const common = {
    label,
    type,
    ohm,
    rmsCurrentA,
    peakCurrentA: Math.SQRT2 * stresses.sumCurrentA.value,
    rmsVoltageV: stresses.rmsVoltageV.value,
    peakVoltageV: Math.SQRT2 * stresses.sumVoltageV.value,
  };
  if (type === 'resistor') return { ...common, lossW: powerVa };
  const kvar = powerVa / 1000;
  if (type === 'reactor')
    return {
      ...common,
      kvar,
      inductanceMh: inductanceMh(ohm, frequencyHz),
      lossW: windingLossW(windingOhmOf(designRules, tunedOrder, ohm, windingOhm), rmsCurrentA),
    };
  return {
    ...common,
    kvar,
    capacitanceUf: capacitanceUf(ohm, frequencyHz),
    ...(ratedVoltageV !== undefined && { ratedVoltageV, ratedKvar: ratedKvar(ohm, ratedVoltageV) }),
  };
}
