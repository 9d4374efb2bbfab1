import { phrase, type Phrase } from '../../messages/phrase';
import type { LogPhase } from '../../project/measurement-schema';

/** `%` is of the fundamental and `%r` of the rms; `1` is a pure number. */
export const UNIT_FACTORS = {
  V: 1,
  kV: 1e3,
  A: 1,
  kA: 1e3,
  mA: 1e-3,
  W: 1,
  kW: 1e3,
  MW: 1e6,
  var: 1,
  kvar: 1e3,
  Mvar: 1e6,
  VA: 1,
  kVA: 1e3,
  MVA: 1e6,
  '%': 1,
  '%r': 1,
  Hz: 1,
  '1': 1,
} as const;
export type Unit = keyof typeof UNIT_FACTORS;

/** What a column can hold, and the units that it can be in, the plain one first. */
export const QUANTITIES = {
  voltage: { name: phrase('terms:voltage'), units: ['V', 'kV'] },
  current: { name: phrase('terms:current'), units: ['A', 'kA', 'mA'] },
  voltageHarmonic: { name: phrase('columnMeaning:harmonicVoltage'), units: ['V', 'kV', '%', '%r'] },
  currentHarmonic: { name: phrase('common:harmonicCurrent'), units: ['A', 'kA', 'mA', '%', '%r'] },
  voltageThd: { name: phrase('terms:thdV'), units: ['%', '%r', 'V'] },
  currentThd: { name: phrase('terms:thdI'), units: ['%', '%r', 'A'] },
  activePower: { name: phrase('common:activePower'), units: ['W', 'kW', 'MW'] },
  reactivePower: { name: phrase('common:reactivePower'), units: ['var', 'kvar', 'Mvar'] },
  inductivePower: { name: phrase('columnMeaning:inductiveReactivePower'), units: ['var', 'kvar', 'Mvar'] },
  capacitivePower: { name: phrase('columnMeaning:capacitiveReactivePower'), units: ['var', 'kvar', 'Mvar'] },
  apparentPower: { name: phrase('common:apparentPower'), units: ['VA', 'kVA', 'MVA'] },
  bankReactivePower: { name: phrase('columnMeaning:bankReactivePowerName'), units: ['var', 'kvar', 'Mvar'] },
  bankSteps: { name: phrase('columnMeaning:bankStepsName'), units: ['1'] },
  powerFactor: { name: phrase('terms:powerFactor'), units: ['1', '%'] },
  displacementPowerFactor: { name: phrase('columnMeaning:cos'), units: ['1', '%'] },
  frequency: { name: phrase('common:frequency'), units: ['Hz'] },
} as const satisfies Record<string, { name: Phrase; units: Unit[] }>;
export type Quantity = keyof typeof QUANTITIES;

export const SIGNALS = ['voltage', 'current'] as const;
export type Signal = (typeof SIGNALS)[number];

export const STATISTICS = ['avg', 'min', 'max'] as const;
export type Statistic = (typeof STATISTICS)[number];

export interface ColumnMeaning {
  quantity: Quantity;
  phase: LogPhase;
  /** Of a harmonic, from 1. */
  order?: number;
  statistic: Statistic;
  unit: Unit;
}

/**
 * By `LogColumn.key`: what the user says that a column holds, or null to leave it out. It is plain JSON, and
 * keys that a file lacks are ignored, so one mapping can be remembered for every file.
 */
export type ColumnMapping = Readonly<Record<string, ColumnMeaning | null>>;
