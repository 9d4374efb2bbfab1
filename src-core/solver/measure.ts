import type { OperatingState, StateKind } from '../operation/state';
import type { Deviation } from './solution';
import type { Phase } from '../numerics/sequence';

export type PartStress =
  /** Phase rms, fundamental included. */
  | 'rmsCurrentA'
  /** Σ|I_h|: the peak over √2. */
  | 'sumCurrentA'
  /** Across the part in the equivalent star, times √3 to compare with a line-to-line rating. */
  | 'rmsVoltageV'
  /** Σ|V_h| likewise: the peak over √2. */
  | 'sumVoltageV'
  /** 3·Σ V_h·I_h of the worst phase, in var for a capacitor or reactor and in watts for a resistor. */
  | 'powerVa';

/**
 * A quantity whose largest value is wanted, over phases, operating states and tolerances. Standards and equipment
 * state their checks with these, so that the full solver and the search judge by the same definitions.
 * Where a `branch` stands for a voltage, it means the bus at its `to` end. What is off or dead gives 0.
 */
export type Measure = Quantity & {
  /** Ids of scenarios: the only ones in which it counts, or those in which it does not. */
  onlyIn?: readonly string[];
  notIn?: readonly string[];
};

type Quantity =
  /** Root sum of squares of those orders, in % of the fundamental voltage. */
  | {
      kind: 'voltageDistortion';
      at: { bus: string } | { branch: string };
      orders: number[];
      residue: boolean;
    }
  /** The fundamental phase voltage's distance above (+1) or below (−1) nominal, in %. May be negative. */
  | { kind: 'voltageDeviation'; bus: string; sign: 1 | -1 }
  /** Root sum of squares of those orders, in amperes. With order 1, an rms current. A moved supply's is referred. */
  | { kind: 'branchCurrent'; branch: string; orders: number[] }
  /** THD of the current, in %. */
  | { kind: 'currentDistortion'; branch: string }
  /** Rms of 3I₀ in amperes, order 1 included. */
  | { kind: 'neutralCurrent'; branch: string }
  /** S/|P| at the fundamental, phases summed: 1 over the displacement power factor. */
  | { kind: 'inversePowerFactor'; branch: string }
  /** −Q/S at the fundamental: above 0 where the power factor leads. With `ofKva`, over that in place of S. */
  | { kind: 'leading'; branch: string; ofKva?: number }
  /** The fundamental power, phases summed. May be negative. */
  | { kind: 'kw' | 'kvar'; branch: string }
  /** Of one part of a passive filter, by its `slot` in the ladder. Includes the residue. `lossW` is a resistance's, in its three phases. Of a stepped bank, as if all its steps worked as hard as those that are in. */
  | { kind: 'partStress'; filter: string; slot: number; stress: PartStress | 'lossW' }
  /** Phase or neutral (3I₀) rms of a filter, in amperes; of a series unit, what flows through it. Includes the residue, except in an active filter. */
  | { kind: 'filterCurrent'; filter: string; conductor: 'phase' | 'neutral' }
  /** The phase rms that an active filter would give if nothing limited it, in amperes. */
  | { kind: 'activeDemand'; filter: string };

const SERVICE: readonly StateKind[] = ['scenario', 'steps'];
const ALWAYS: readonly StateKind[] = [...SERVICE, 'filterSteps', 'stage'];

const COUNTED_IN: Record<Measure['kind'], readonly StateKind[]> = {
  voltageDeviation: ['scenario'],
  inversePowerFactor: ['scenario'],
  leading: ['scenario'],
  kw: ['scenario'],
  kvar: ['scenario'],
  voltageDistortion: SERVICE,
  branchCurrent: SERVICE,
  currentDistortion: SERVICE,
  neutralCurrent: SERVICE,
  activeDemand: SERVICE,
  partStress: ALWAYS,
  filterCurrent: ALWAYS,
};

/** Power factor is judged in the scenarios, distortion at every total in service, and duty wherever a part is in. */
export const countsIn = (measure: Measure, { kind, scenario: { id } }: OperatingState): boolean =>
  COUNTED_IN[measure.kind].includes(kind) &&
  (measure.onlyIn?.includes(id) ?? true) &&
  !measure.notIn?.includes(id);

/** The largest value of a measure, and where it lies. */
export interface Extreme {
  value: number;
  /** The largest over the states with exact parts, nominal angles and no residue. */
  nominal: number;
  state: OperatingState;
  /** None for a quantity of all three phases. */
  phase: Phase | null;
  deviation: Deviation;
}

/** Whether a limit on it is a distortion limit, which the design margin applies to. */
export const isDistortion = (measure: Measure): boolean =>
  measure.kind === 'voltageDistortion' ||
  measure.kind === 'currentDistortion' ||
  (measure.kind === 'branchCurrent' && !measure.orders.includes(1));
