import type { Phrase } from '../../messages/phrase';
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

const named = (en: string, brazil: string, portugal = brazil): Phrase => ({
  en,
  'pt-BR': brazil,
  'pt-PT': portugal,
});

/** What a column can hold, and the units that it can be in, the plain one first. */
export const QUANTITIES = {
  voltage: { name: named('Voltage', 'Tensão'), units: ['V', 'kV'] },
  current: { name: named('Current', 'Corrente'), units: ['A', 'kA', 'mA'] },
  voltageHarmonic: {
    name: named('Harmonic voltage', 'Tensão harmônica', 'Tensão harmónica'),
    units: ['V', 'kV', '%', '%r'],
  },
  currentHarmonic: {
    name: named('Harmonic current', 'Corrente harmônica', 'Corrente harmónica'),
    units: ['A', 'kA', 'mA', '%', '%r'],
  },
  voltageThd: { name: named('Voltage THD', 'THD de tensão'), units: ['%', '%r', 'V'] },
  currentThd: { name: named('Current THD', 'THD de corrente'), units: ['%', '%r', 'A'] },
  activePower: { name: named('Active power', 'Potência ativa'), units: ['W', 'kW', 'MW'] },
  reactivePower: { name: named('Reactive power', 'Potência reativa'), units: ['var', 'kvar', 'Mvar'] },
  inductivePower: {
    name: named('Inductive reactive power', 'Potência reativa indutiva'),
    units: ['var', 'kvar', 'Mvar'],
  },
  capacitivePower: {
    name: named('Capacitive reactive power', 'Potência reativa capacitiva'),
    units: ['var', 'kvar', 'Mvar'],
  },
  apparentPower: { name: named('Apparent power', 'Potência aparente'), units: ['VA', 'kVA', 'MVA'] },
  bankReactivePower: {
    name: named(
      'Reactive power of the capacitor bank',
      'Potência reativa do banco de capacitores',
      'Potência reativa da bateria de condensadores',
    ),
    units: ['var', 'kvar', 'Mvar'],
  },
  bankSteps: {
    name: named('Steps of the bank switched in', 'Estágios do banco ligados', 'Escalões da bateria ligados'),
    units: ['1'],
  },
  powerFactor: { name: named('Power factor', 'Fator de potência'), units: ['1', '%'] },
  displacementPowerFactor: { name: named('cos φ', 'cos φ'), units: ['1', '%'] },
  frequency: { name: named('Frequency', 'Frequência'), units: ['Hz'] },
} as const satisfies Record<string, { name: Phrase; units: Unit[] }>;
export type Quantity = keyof typeof QUANTITIES;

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
