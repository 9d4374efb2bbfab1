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

  /** Adds factor·loop·[x·e^(−jnθ)] between the stretch's ends, where x is the loops' value in that slot. */
  addEnds(sum: Float64Array, count: number, { re, im }: Complex, slot: number, factor: number): void {
    const { turnsFrom, turnsTo } = this;
    const from = factor * this.atFrom[slot];
    const to = factor * this.atTo[slot];
    for (let at = 0; at < 2 * count; at += 2) {
      const real = to * turnsTo[at] - from * turnsFrom[at];
      const imaginary = from * turnsFrom[at + 1] - to * turnsTo[at + 1];
      sum[at] += re * real - im * imaginary;
      sum[at + 1] += re * imaginary + im * real;
    }
  }

  /** ∫e^(jmθ) over the stretch, for m = first + k·step. */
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
const transform = complexArray(2 * MOST_ORDERS);
const charges = complexArray();

/**
 * The loops of a window that have one admittance Y. Each loop's equations, transformed over its stretch, give
 * ∫i·e^(−jnθ) = Y·(∫u·e^(−jnθ) − [(X·i − Z·B·v)·e^(−jnθ)]), where u = Re(conj(loop)·e). The brackets are summed first.
 */
class LikeLoops {
  private readonly loops: { stretch: HeldStretch; loop: Complex; slot: number }[] = [];
  /** Σ|loop|²·∫e^(jmθ)/2 for the differences m of two orders, and Σ loop²·∫e^(−jmθ)/2 for their sums. */
  private readonly differences = complexArray(2 * MOST_ORDERS);
  private readonly sums = complexArray(2 * MOST_ORDERS);

  clear(): void {
    this.loops.length = 0;
  }

  add({ first, step, count }: BridgeCircuit, stretch: HeldStretch, loop: Complex, slot: number): void {
    const { differences, sums } = this;
    const length = 2 * count - 1;
    if (this.loops.push({ stretch, loop, slot }) === 1) {
      differences.fill(0, 0, 2 * length);
      sums.fill(0, 0, 2 * length);
    }
    const { re, im } = loop;
    stretch.integrate(transform, (1 - count) * step, step, length);
    for (let at = 0; at < 2 * length; at++) differences[at] += 0.5 * (re * re + im * im) * transform[at];
    stretch.integrate(transform, 2 * first, step, length);
    addConjugates(sums, transform, length, 0.5 * (re * re - im * im), re * im);
  }

  /** Adds their part of the lines' current, under orders `low` to `high` − 1 of the drive. */
  addCurrents(
    circuit: BridgeCircuit,
    drive: Float64Array,
    low: number,
    high: number,
    out: Float64Array,
    at: number,
  ): void {
    const { loops, differences, sums } = this;
    if (loops.length === 0) return;
    const { count, step, lines, susceptance } = circuit;
    const [{ stretch: first, slot: firstSlot }] = loops;
    const isDc = firstSlot === LOOP_CURRENT;
    const { linkImpedance } = first;
    const admittance = isDc ? first.loopAdmittance : first.freeAdmittance;
    const reactance = isDc ? first.reactance : circuit.reactance;
    for (let h = 0; h < 2 * count; h++) transform[h] = charges[h] = 0;
    for (let k = low; k < high; k++) {
      const re = drive[2 * k];
      const im = drive[2 * k + 1];
      for (let h = 0, d = 2 * (k + count - 1), s = 2 * k; h < 2 * count; h += 2, d -= 2, s += 2) {
        transform[h] += re * (differences[d] + sums[s]) - im * (differences[d + 1] - sums[s + 1]);
        transform[h + 1] += re * (differences[d + 1] + sums[s + 1]) + im * (differences[d] - sums[s]);
      }
    }
    for (let next = 0; next < loops.length; next++) {
      const { stretch, loop, slot } = loops[next];
      stretch.addEnds(transform, count, loop, slot, -reactance);
      if (isDc) stretch.addEnds(charges, count, loop, LOOP_VOLTAGE, susceptance);
    }
    // A single line's current is real, so each order holds its negative too.
    const weight = ((lines === 3 ? spreadOf(3) : 2) * step) / (2 * Math.PI);
    for (let h = 0; h < 2 * count; h += 2) {
      const re = transform[h] + linkImpedance[h] * charges[h] - linkImpedance[h + 1] * charges[h + 1];
      const im = transform[h + 1] + linkImpedance[h] * charges[h + 1] + linkImpedance[h + 1] * charges[h];
      out[at + h] += weight * (admittance[h] * re - admittance[h + 1] * im);
      out[at + h + 1] += weight * (admittance[h] * im + admittance[h + 1] * re);
    }
  }
}

/** sum += (re + j·im)·conj(values) */
function addConjugates(sum: Float64Array, values: Float64Array, count: number, re: number, im: number): void {
  for (let at = 0; at < 2 * count; at += 2) {
    sum[at] += re * values[at] + im * values[at + 1];
    sum[at + 1] += im * values[at] - re * values[at + 1];
  }
}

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
  /** The DC loops through whole lines, those that share a line's current with another, and the free loops. */
  private readonly loops = [new LikeLoops(), new LikeLoops(), new LikeLoops()];
  private hasLoops = false;
  /** Takes the state that a window reaches from rest to the periodic one. */
  private readonly closing = new Float64Array(STATE_SIZE * STATE_SIZE);

  hold(circuit: BridgeCircuit, conductance: number, { conductions, angles }: Switching): void {
    const { stretches, closing } = this;
    this.circuit = circuit;
    this.conductance = conductance;
    this.count = conductions.length;
    this.hasLoops = false;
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
    const { circuit, loops } = this;
    if (!this.hasLoops) this.gatherLoops();
    this.runPeriodic(drive, low, high);
    for (let h = 0; h < 2 * circuit.count; h++) out[at + h] = 0;
    for (let next = 0; next < loops.length; next++)
      loops[next].addCurrents(circuit, drive, low, high, out, at);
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

  private gatherLoops(): void {
    const { circuit, loops } = this;
    for (const like of loops) like.clear();
    for (let s = 0; s < this.count; s++) {
      const stretch = this.stretches[s];
      const { dc, free, kind } = stretch.conduction;
      if (kind === 'feeding') loops[free.length].add(circuit, stretch, dc, LOOP_CURRENT);
      for (let loop = 0; loop < free.length; loop++)
        loops[2].add(circuit, stretch, free[loop], FREE_CURRENTS + loop);
    }
    this.hasLoops = true;
  }

  private runPeriodic(drive: Float64Array, low: number, high: number): void {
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
