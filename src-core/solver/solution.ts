import type { OperatingState } from '../operation/state';
import type { Energised, EnergiseSettings } from './rectifier/energise';
import type { Complex } from '../numerics/complex';
import type { Sequence, Triple } from '../numerics/sequence';

/** One point of the tolerance box. Every number is a factor on the nominal value. */
export interface Deviation {
  shortCircuit: number;
  transformer: number;
  frequency: number;
  /** By passive filter id; a filter that is not named is nominal. */
  filters: Record<string, { capacitance: number; inductance: number }>;
}

export const NOMINAL: Deviation = { shortCircuit: 1, transformer: 1, frequency: 1, filters: {} };

/** Rms phasors of phases a, b, c, one triple for each of the solution's `orders`. */
export type Phasors = Triple<Complex>[];

export interface BranchSolution {
  /** The bus at the `to` end, where `current` is taken, flowing into that bus. */
  bus: string;
  current: Phasors;
  /** In the series resistance, all phases and the neutral, for each order. */
  lossesW: number[];
}

/** One option in one state. Unknown angles are at their nominal values. */
export interface Solution {
  state: OperatingState;
  /** The id of the state's scenario. */
  scenario: string;
  /** Ascending from 1: every order that some source has. */
  orders: number[];
  /** Phase to neutral. A dead bus is here, with zeros. */
  buses: Map<string, Phasors>;
  deadBuses: string[];
  /** With `supply`. What is switched off is left out, here and below. */
  branches: Map<string, BranchSolution>;
  /** Drawn from the bus. No series units. */
  filters: Map<string, Phasors>;
  loads: Map<string, Phasors>;
  /** By active filter id: the share of the harmonic current asked of it that it gives; under 1 when saturated. */
  activeShare: Map<string, number>;
  /** The rectifiers as they settled. */
  energised: Energised;
}

export interface SolveSettings extends EnergiseSettings {
  /** Keeps only these harmonic sources (orders 2 and up). The two parts add up to the whole: rectifiers draw what they do under both. */
  sources?: 'loads' | 'supply';
}

/** One sequence network's answer to 1 A injected into a bus, or to 1 V of the supply's EMF. */
export interface Response {
  busVoltage(busId: string): Complex;
  /** At the `to` end, flowing into that bus; zero for a branch that is off. */
  branchCurrent(branchId: string): Complex;
  /** Drawn from the bus by a passive or winding filter. */
  filterCurrent(filterId: string): Complex;
}

/** The passive network at any real order: active filters are current sources, so they are open here. */
export interface FrequencyResponse {
  isLive(busId: string): boolean;
  /** False where the bus has no zero-sequence path: its V₀ is 0, and nothing can be injected. */
  hasZeroSequence(busId: string): boolean;
  inject(order: number, sequence: Sequence, busId: string): Response;
  driveSupply(order: number, sequence: Sequence): Response;
}
