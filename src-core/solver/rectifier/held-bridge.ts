import type { Complex } from '../../numerics/complex';
import { solveDense } from '../../numerics/dense';
import { AC_IM, AC_RE, spreadOf, STATE_SIZE, type BridgeCircuit } from './conduction';
import {
  complexArray,
  FREE_CURRENTS,
  LOOP_CURRENT,
  LOOP_SIZE,
  LOOP_VOLTAGE,
  MOST_ORDERS,
  Stretch,
} from './stretch';
import type { Switching } from './switching';

/** e^(j(first + k·step)θ) for each k. */
function writeTurns(out: Float64Array, first: number, step: number, count: number, angle: number): void {
  const stepRe = Math.cos(step * angle);
  const stepIm = Math.sin(step * angle);
  let re = Math.cos(first * angle);
  let im = Math.sin(first * angle);
  for (let k = 0; k < count; k++) {
    out[2 * k] = re;
    out[2 * k + 1] = im;
    const next = re * stepRe - im * stepIm;
    im = re * stepIm + im * stepRe;
    re = next;
  }
}

class HeldStretch extends Stretch {
  readonly turnsFrom = complexArray();
  readonly turnsTo = complexArray();
  /** The loops' values at each end, from the last run. */
  readonly atFrom = new Float64Array(LOOP_SIZE);
  readonly atTo = new Float64Array(LOOP_SIZE);
  /** ∫e^(jmθ) over the stretch, for the differences m of two orders, and for their sums. */
  readonly differences = complexArray(2 * MOST_ORDERS);
  readonly sums = complexArray(2 * MOST_ORDERS);

  /** Adds the forced parts that orders `low` to `high` − 1 of the drive give at an instant, times `sign`. */
  addForced(
    drive: Float64Array,
    low: number,
    high: number,
    turns: Float64Array,
    sign: number,
    loops: Float64Array,
  ): void {
    const { loopAdmittance, linkImpedance, freeAdmittance } = this;
    const { dc, free, kind } = this.conduction;
    if (kind === 'off') return;
    let currentRe = 0;
    let currentIm = 0;
    let voltageRe = 0;
    let voltageIm = 0;
    let freeRe = 0;
    let freeIm = 0;
    for (let at = 2 * low; at < 2 * high; at += 2) {
      const re = drive[at] * turns[at] - drive[at + 1] * turns[at + 1];
      const im = drive[at] * turns[at + 1] + drive[at + 1] * turns[at];
      const loopRe = re * loopAdmittance[at] - im * loopAdmittance[at + 1];
      const loopIm = re * loopAdmittance[at + 1] + im * loopAdmittance[at];
      currentRe += loopRe;
      currentIm += loopIm;
      voltageRe += loopRe * linkImpedance[at] - loopIm * linkImpedance[at + 1];
      voltageIm += loopRe * linkImpedance[at + 1] + loopIm * linkImpedance[at];
      freeRe += re * freeAdmittance[at] - im * freeAdmittance[at + 1];
      freeIm += re * freeAdmittance[at + 1] + im * freeAdmittance[at];
    }
    loops[LOOP_CURRENT] += sign * (dc.re * currentRe + dc.im * currentIm);
    loops[LOOP_VOLTAGE] += sign * (dc.re * voltageRe + dc.im * voltageIm);
    for (let loop = 0; loop < free.length; loop++)
      loops[FREE_CURRENTS + loop] += sign * (free[loop].re * freeRe + free[loop].im * freeIm);
  }

  integrate(out: Float64Array, first: number, step: number, count: number): void {
    writeTurns(out, first, step, count, this.to);
    writeTurns(turns, first, step, count, this.from);
    for (let k = 0; k < count; k++) {
      const m = first + k * step;
      const re = out[2 * k] - turns[2 * k];
      out[2 * k] = m === 0 ? this.to - this.from : (out[2 * k + 1] - turns[2 * k + 1]) / m;
      out[2 * k + 1] = m === 0 ? 0 : -re / m;
    }
  }
}

const turns = complexArray(2 * MOST_ORDERS);
const natural = new Float64Array(LOOP_SIZE);
const state = new Float64Array(STATE_SIZE);
const mismatch = new Float64Array(STATE_SIZE * STATE_SIZE);
const transform = complexArray();

/**
 * A bridge with its switching instants held. It is linear in the drive, and since diodes switch at zero current or
 * voltage, it is also the real bridge's derivative. There is one, so what it gives lasts until the next `hold`.
 */
class HeldBridge {
  /** The periodic state at the window's start, from the last `settle`. */
  readonly start = new Float64Array(STATE_SIZE);
  private circuit!: BridgeCircuit;
  private conductance = 0.5;
  private readonly stretches: HeldStretch[] = [];
  private count = 0;
  private integrated = false;
  /** Takes the state that a window reaches from rest to the periodic one. */
  private readonly closing = new Float64Array(STATE_SIZE * STATE_SIZE);

  hold(circuit: BridgeCircuit, conductance: number, { conductions, angles }: Switching): void {
    const { stretches, closing } = this;
    this.circuit = circuit;
    this.conductance = conductance;
    this.count = conductions.length;
    this.integrated = false;
    for (let s = 0; s < this.count; s++) {
      stretches[s] ??= new HeldStretch(circuit);
      stretches[s].begin(circuit, conductance, conductions[s], angles[s]);
      stretches[s].endAt(angles[s + 1]);
      writeTurns(stretches[s].turnsFrom, circuit.first, circuit.step, circuit.count, angles[s]);
      writeTurns(stretches[s].turnsTo, circuit.first, circuit.step, circuit.count, angles[s + 1]);
    }
    closing.fill(0);
    for (let column = 0; column < STATE_SIZE; column++) {
      state.fill(0);
      state[column] = closing[column * STATE_SIZE + column] = 1;
      this.run(natural, 0, 0);
      for (let row = 0; row < STATE_SIZE; row++)
        mismatch[row * STATE_SIZE + column] = Number(row === column) - state[row];
    }
    solveDense(mismatch, closing, STATE_SIZE);
  }

  /** Finds the periodic state under orders `low` to `high` − 1 of the drive. */
  settle(drive: Float64Array, low = 0, high = this.circuit.count): void {
    const { start, closing } = this;
    for (let at = 0; at < STATE_SIZE; at++) state[at] = 0;
    this.run(drive, low, high);
    for (let row = 0; row < STATE_SIZE; row++) {
      let sum = 0;
      for (let column = 0; column < STATE_SIZE; column++)
        sum += closing[row * STATE_SIZE + column] * state[column];
      start[row] = sum;
    }
  }

  /** Writes the orders of the lines' periodic current, from `out[at]` on. They are exact: nothing is sampled. */
  currents(drive: Float64Array, out: Float64Array, at: number, low = 0, high = this.circuit.count): void {
    const { count, reactance } = this.circuit;
    this.runPeriodic(drive, low, high);
    for (let h = 0; h < 2 * count; h++) out[at + h] = 0;
    for (let s = 0; s < this.count; s++) {
      const stretch = this.stretches[s];
      const { dc, free, kind } = stretch.conduction;
      if (kind === 'feeding') {
        this.transformDrive(stretch, dc, drive, low, high);
        this.addLoop(stretch, dc, LOOP_CURRENT, stretch.reactance, out, at);
      }
      for (let loop = 0; loop < free.length; loop++) {
        this.transformDrive(stretch, free[loop], drive, low, high);
        this.addLoop(stretch, free[loop], FREE_CURRENTS + loop, reactance, out, at);
      }
    }
  }

  /** The link's mean voltage, from ∫v = ∫u − X·Δi − R·∫i and ∫i = B·Δv + G·∫v. */
  meanDcVoltage(drive: Float64Array): number {
    const { first, step, count, susceptance } = this.circuit;
    this.runPeriodic(drive, 0, count);
    let area = 0;
    for (const stretch of this.stretches.slice(0, this.count)) {
      const { atFrom, atTo, conduction, resistance, reactance } = stretch;
      const charge = susceptance * (atTo[LOOP_VOLTAGE] - atFrom[LOOP_VOLTAGE]);
      let driven = -reactance * (atTo[LOOP_CURRENT] - atFrom[LOOP_CURRENT]) - resistance * charge;
      stretch.integrate(transform, first, step, count);
      for (let at = 0; at < 2 * count; at += 2)
        driven +=
          conduction.dc.re * (drive[at] * transform[at] - drive[at + 1] * transform[at + 1]) +
          conduction.dc.im * (drive[at] * transform[at + 1] + drive[at + 1] * transform[at]);
      area +=
        conduction.kind === 'off' ? -charge / this.conductance : driven / (1 + resistance * this.conductance);
    }
    return (area * step) / (2 * Math.PI);
  }

  private runPeriodic(drive: Float64Array, low: number, high: number): void {
    const { first, step, count } = this.circuit;
    for (let s = 0; s < this.count && !this.integrated; s++) {
      const stretch = this.stretches[s];
      if (stretch.conduction.kind === 'off') continue;
      stretch.integrate(stretch.differences, (1 - count) * step, step, 2 * count - 1);
      stretch.integrate(stretch.sums, 2 * first, step, 2 * count - 1);
    }
    this.integrated = true;
    this.settle(drive, low, high);
    for (let at = 0; at < STATE_SIZE; at++) state[at] = this.start[at];
    this.run(drive, low, high);
  }

  /** Takes `state` through the window, and turns it back to the window's start. */
  private run(drive: Float64Array, low: number, high: number): void {
    for (let s = 0; s < this.count; s++) {
      const stretch = this.stretches[s];
      const { atFrom, atTo } = stretch;
      stretch.enter(state, atFrom);
      for (let at = 0; at < LOOP_SIZE; at++) natural[at] = atFrom[at];
      stretch.addForced(drive, low, high, stretch.turnsFrom, -1, natural);
      stretch.decayNatural(natural, atTo);
      stretch.addForced(drive, low, high, stretch.turnsTo, 1, atTo);
      stretch.leave(atTo, state);
    }
    turnBack(state, this.circuit.step);
  }

  /** ∫u·e^(−jnθ) over the stretch for each order n, where u = Re(conj(loop)·e). */
  private transformDrive(
    stretch: HeldStretch,
    loop: Complex,
    drive: Float64Array,
    low: number,
    high: number,
  ): void {
    const { count } = this.circuit;
    const { differences, sums } = stretch;
    for (let h = 0; h < 2 * count; h++) transform[h] = 0;
    for (let k = low; k < high; k++) {
      const re = (loop.re * drive[2 * k] + loop.im * drive[2 * k + 1]) / 2;
      const im = (loop.re * drive[2 * k + 1] - loop.im * drive[2 * k]) / 2;
      for (let h = 0, d = 2 * (k + count - 1), s = 2 * k; h < 2 * count; h += 2, d -= 2, s += 2) {
        transform[h] += re * (differences[d] + sums[s]) - im * (differences[d + 1] + sums[s + 1]);
        transform[h + 1] += re * (differences[d + 1] - sums[s + 1]) + im * (differences[d] - sums[s]);
      }
    }
  }

  /** The loop's equations, transformed over the stretch: ∫i·e^(−jnθ) = Y·(∫u·e^(−jnθ) − [(X·i − Z·B·v)·e^(−jnθ)]). */
  private addLoop(
    stretch: HeldStretch,
    loop: Complex,
    slot: number,
    reactance: number,
    out: Float64Array,
    at: number,
  ): void {
    const { count, step, lines, susceptance } = this.circuit;
    const { atFrom, atTo, turnsFrom, turnsTo, linkImpedance } = stretch;
    const isDc = slot === LOOP_CURRENT;
    const admittance = isDc ? stretch.loopAdmittance : stretch.freeAdmittance;
    const fluxFrom = reactance * atFrom[slot];
    const fluxTo = reactance * atTo[slot];
    const chargeFrom = isDc ? susceptance * atFrom[LOOP_VOLTAGE] : 0;
    const chargeTo = isDc ? susceptance * atTo[LOOP_VOLTAGE] : 0;
    // A single line's current is real, so each order holds its negative too.
    const weight = ((lines === 3 ? spreadOf(3) : 2) * step) / (2 * Math.PI);
    const loopRe = weight * loop.re;
    const loopIm = weight * loop.im;
    for (let h = 0; h < 2 * count; h += 2) {
      const chargeRe = chargeTo * turnsTo[h] - chargeFrom * turnsFrom[h];
      const chargeIm = chargeFrom * turnsFrom[h + 1] - chargeTo * turnsTo[h + 1];
      const re =
        transform[h] -
        fluxTo * turnsTo[h] +
        fluxFrom * turnsFrom[h] +
        linkImpedance[h] * chargeRe -
        linkImpedance[h + 1] * chargeIm;
      const im =
        transform[h + 1] +
        fluxTo * turnsTo[h + 1] -
        fluxFrom * turnsFrom[h + 1] +
        linkImpedance[h] * chargeIm +
        linkImpedance[h + 1] * chargeRe;
      const currentRe = admittance[h] * re - admittance[h + 1] * im;
      const currentIm = admittance[h] * im + admittance[h + 1] * re;
      out[at + h] += loopRe * currentRe - loopIm * currentIm;
      out[at + h + 1] += loopRe * currentIm + loopIm * currentRe;
    }
  }
}

/** The lines' current at the window's end is that at its start, turned by the window's angle. */
export function turnBack(ended: Float64Array, step: number): void {
  const cos = step === 6 ? 0.5 : step === 2 ? -1 : 1;
  const sin = step === 6 ? Math.sqrt(0.75) : 0;
  const re = ended[AC_RE];
  ended[AC_RE] = cos * re + sin * ended[AC_IM];
  ended[AC_IM] = cos * ended[AC_IM] - sin * re;
}

export const held = new HeldBridge();
