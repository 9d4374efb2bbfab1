import { RESPONSE_SIZE, SERIES, XC, XL } from '../devices/ladder';
import { scratch, scratchBytes, scratchCopy } from '../numerics/scratch';
import type { PartStress } from '../solver/measure';
import type { DeviceState } from '../solver/reduced/devices';

/** What `armSums` writes. Those of a capacitor or a reactor are per ohm of it. */
export const ARM_SUMS = 10;
const RMS = 0;
const SUM = 1;
const SQUARE = 2;
const CAPACITOR = 3;
const REACTOR = 6;
/** The one sum that is the mean of the phases. */
const MEAN_SQUARE = 9;

/** A stress is one of the sums, times `factor`, times the part's ohms if `perOhm`. */
export function stressRecipe(
  slot: number,
  stress: PartStress | 'lossW',
): { sum: number; factor: number; perOhm: boolean } {
  if (stress === 'rmsCurrentA') return { sum: RMS, factor: 1, perOhm: false };
  if (stress === 'sumCurrentA') return { sum: SUM, factor: 1, perOhm: false };
  if (stress === 'lossW') return { sum: MEAN_SQUARE, factor: 3, perOhm: true };
  const first = slot % 3 === XC ? CAPACITOR : slot % 3 === XL ? REACTOR : 0;
  if (stress === 'powerVa') return { sum: first + SQUARE, factor: 3, perOhm: true };
  return { sum: first + (stress === 'rmsVoltageV' ? RMS : SUM), factor: Math.sqrt(3), perOhm: true };
}

/** One arm of one passive filter, and where its bus voltage's magnitudes are. */
export interface WatchedArm {
  device: number;
  arm: number;
  voltageAt: number;
  /** A reactor's voltage or power is asked for. */
  reactor: boolean;
}

/** Sums over the orders of the currents in filter arms, each the largest of the phases. */
export class ArmSums {
  readonly sums: Float64Array;
  readonly phaseOf: Int8Array;
  private readonly orders: Float64Array;
  private readonly inverseOrders: Float64Array;
  private readonly siemens: Float64Array;

  constructor(
    private readonly arms: WatchedArm[],
    orders: number[],
    private readonly phases: number,
  ) {
    this.sums = scratch(ARM_SUMS * arms.length);
    this.phaseOf = scratchBytes(this.sums.length);
    this.orders = scratchCopy(orders);
    this.inverseOrders = scratchCopy(orders.map((order) => 1 / order));
    this.siemens = scratch(orders.length);
  }

  update(
    wanted: number[],
    responses: Float64Array,
    magnitudes: Float64Array,
    frequency: number,
    { drift, on }: DeviceState,
  ): void {
    const { siemens, inverseOrders } = this;
    const count = siemens.length;
    for (let next = 0; next < wanted.length; next++) {
      const index = wanted[next];
      const { device, arm, voltageAt, reactor } = this.arms[index];
      const toWholeBank = on[device] > 0 ? 1 / on[device] : 0;
      for (let k = 0, at = device * count * RESPONSE_SIZE; k < count; k++, at += RESPONSE_SIZE) {
        const whole =
          toWholeBank * Math.sqrt(responses[at] * responses[at] + responses[at + 1] * responses[at + 1]);
        siemens[k] = arm === SERIES ? whole : whole * responses[at + 1 + arm / 3];
      }
      const first = ARM_SUMS * index;
      const perCapacitance = 1 / (frequency * drift[2 * device]);
      this.sums[first + MEAN_SQUARE] = 0;
      for (let phase = 0; phase < this.phases; phase++) {
        const from = voltageAt + phase * count;
        let sum = 0;
        let square = 0;
        let voltageSum = 0;
        let voltageSquare = 0;
        let power = 0;
        for (let k = 0; k < count; k++) {
          const current = siemens[k] * magnitudes[from + k];
          const voltage = current * inverseOrders[k];
          sum += current;
          square += current * current;
          voltageSum += voltage;
          voltageSquare += voltage * voltage;
          power += voltage * current;
        }
        this.sums[first + MEAN_SQUARE] += square / this.phases;
        this.keep(first, phase, square, sum, square, 1);
        this.keep(first + CAPACITOR, phase, voltageSquare, voltageSum, power, perCapacitance);
        if (reactor)
          this.reactorSums(first + REACTOR, phase, magnitudes, from, frequency * drift[2 * device + 1]);
      }
    }
  }

  private reactorSums(
    at: number,
    phase: number,
    magnitudes: Float64Array,
    from: number,
    factor: number,
  ): void {
    let sum = 0;
    let square = 0;
    let power = 0;
    for (let k = 0; k < this.orders.length; k++) {
      const current = this.siemens[k] * magnitudes[from + k];
      const voltage = current * this.orders[k];
      sum += voltage;
      square += voltage * voltage;
      power += voltage * current;
    }
    this.keep(at, phase, square, sum, power, factor);
  }

  private keep(at: number, phase: number, square: number, sum: number, power: number, factor: number): void {
    const { sums, phaseOf } = this;
    const rms = Math.sqrt(square) * factor;
    if (phase === 0 || rms > sums[at + RMS]) {
      sums[at + RMS] = rms;
      phaseOf[at + RMS] = phase;
    }
    if (phase === 0 || sum * factor > sums[at + SUM]) {
      sums[at + SUM] = sum * factor;
      phaseOf[at + SUM] = phase;
    }
    if (phase === 0 || power * factor > sums[at + SQUARE]) {
      sums[at + SQUARE] = power * factor;
      phaseOf[at + SQUARE] = phase;
    }
  }
}
