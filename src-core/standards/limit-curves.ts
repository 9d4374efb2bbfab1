import type { Limits, StandardId } from '../project/project';
import type { LimitCurve, Standard } from './curve';
import { EN_50160 } from './en50160';
import { IEC_61000_3_6 } from './iec61000-3-6';
import { IEC_61000_2_2, IEC_CLASS_1, IEC_CLASS_2, IEC_CLASS_3 } from './iec61000-2-4';
import { IEEE_519_2014, IEEE_519_2022 } from './ieee519';
import { PRODIST_8 } from './prodist';

export const STANDARDS: Record<StandardId, Standard> = {
  'ieee519-2014': IEEE_519_2014,
  'ieee519-2022': IEEE_519_2022,
  prodist8: PRODIST_8,
  en50160: EN_50160,
  'iec61000-2-4-class1': IEC_CLASS_1,
  'iec61000-2-4-class2': IEC_CLASS_2,
  'iec61000-2-4-class3': IEC_CLASS_3,
  'iec61000-2-2': IEC_61000_2_2,
  'iec61000-3-6': IEC_61000_3_6,
};

/** In % of the fundamental, at a bus of that line voltage. Null where the standard does not cover it. */
export const voltageLimits = (standard: StandardId, voltageV: number): LimitCurve | null =>
  STANDARDS[standard].voltage(voltageV);

/** In % of the demand current. Null for a standard that limits no current. */
export const currentLimits = (
  standard: StandardId,
  voltageV: number,
  iscOverIl: number,
  share?: Limits['emissionShare'],
): LimitCurve | null => STANDARDS[standard].current?.(voltageV, iscOverIl, share) ?? null;
