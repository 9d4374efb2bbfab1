import type { Devices, DeviceState } from './devices';
import type { NetworkPoint, Reduction } from './reduction';

/** Rows of complex values, one row for each signal, then for each winding's and each active unit's current. */
export interface Rows {
  readonly values: Float64Array;
  /** Doubles from one row to the next. */
  readonly stride: number;
}

/** Stands for an order index where every order is wanted. */
export const EVERY_ORDER = -1;

/** What a meter reads: the reduced solver, or the sparse one that checks it. */
export interface PointSolver {
  readonly reduction: Reduction;
  readonly devices: Devices;
  /** By passive filter and order index, as `ladderResponse` writes it, for the share that is in. */
  readonly responses: Float64Array;
  /** Each row ends with the zero, negative and positive sequence. */
  readonly fundamental: Rows;
  /** By active unit: the phase rms that it would give if nothing limited it. */
  readonly demandA: Float64Array;
  /**
   * While this is a row, the sparse solver lets active filters draw what they last did, and only the rectifiers behind
   * that signal's transformer react.
   */
  heldAround: number | null;
  /** The load flow is linearised unless it is asked for exactly. */
  solve(point: NetworkPoint, state: DeviceState, exactFlow: boolean, withHarmonics: boolean): void;
  /** The table in which that row holds the cases of the last solve, at least for that order. */
  harmonics(row: number, orderIndex: number): Rows;
}

/** A solver of the linear network, which rectifiers can be laid over. */
export interface NetworkSolver extends PointSolver {
  /** By active unit, in the last solve. */
  readonly fundamentalA: Float64Array;
  /** By active unit: the share that it gives of what it is asked for. Without this, its rating decides. */
  shares: Float64Array | null;
  /** By flow port: what the loads draw beyond their first guess. */
  loadSiemens: Float64Array | null;
  /** The last solve's harmonics again, for other shares. */
  solveHarmonics(point: NetworkPoint, state: DeviceState): void;
}
