import {
  AC_IM,
  AC_RE,
  DC_CURRENT,
  DC_VOLTAGE,
  OFF,
  spreadOf,
  type BridgeCircuit,
  type Conduction,
} from './conduction';

/** Enough for every order of both sequences up to the 100th. */
export const MOST_ORDERS = 201;

/** The loops' values: the DC loop's current, the link's voltage, and the currents of up to two free loops. */
export const LOOP_SIZE = 4;
export const LOOP_CURRENT = 0;
export const LOOP_VOLTAGE = 1;
export const FREE_CURRENTS = 2;

export const complexArray = (length = MOST_ORDERS): Float64Array => new Float64Array(2 * length);

/**
 * The bridge between two switchings, where it is linear:
 *   X·i′ = u − R·i − v and B·v′ = i − G·v in the DC loop, and X·y′ = u − R·y in each free loop.
 * Each value is a forced part, the sum of its phasors, plus a natural part that decays.
 */
export class Stretch {
  conduction = OFF;
  from = 0.5;
  to = 0.5;
  /** Of the DC loop. */
  resistance = 0.5;
  reactance = 0.5;
  /** By order: the DC loop's admittance, the link's impedance, and a free loop's admittance. */
  readonly loopAdmittance = complexArray();
  readonly linkImpedance = complexArray();
  readonly freeAdmittance = complexArray();
  /** How the natural parts decay: a 2 × 2 matrix by rows, then the free loops' factor. */
  private readonly decay = new Float64Array(5);
  /** The DC loop's system matrix, by rows. */
  private readonly system = new Float64Array(4);

  constructor(private circuit: BridgeCircuit) {}

  begin(circuit: BridgeCircuit, conductance: number, conduction: Conduction, from: number): void {
    const { first, step, count, susceptance } = circuit;
    const { loopAdmittance, linkImpedance, freeAdmittance, system } = this;
    this.circuit = circuit;
    this.conduction = conduction;
    this.from = from;
    const resistance = (this.resistance = conduction.dcLines * circuit.resistance);
    const reactance = (this.reactance = conduction.dcLines * circuit.reactance + circuit.choke);
    const isOff = conduction.kind === 'off';
    system[0] = isOff ? 0 : -resistance / reactance;
    system[1] = isOff ? 0 : -1 / reactance;
    system[2] = 1 / susceptance;
    system[3] = -conductance / susceptance;
    for (let k = 0; k < count && !isOff; k++) {
      const n = first + k * step;
      const link = 1 / (conductance * conductance + n * n * susceptance * susceptance);
      const r = resistance + (linkImpedance[2 * k] = conductance * link);
      const x = n * reactance + (linkImpedance[2 * k + 1] = -n * susceptance * link);
      const loop = 1 / (r * r + x * x);
      loopAdmittance[2 * k] = r * loop;
      loopAdmittance[2 * k + 1] = -x * loop;
      const free = 1 / (circuit.resistance ** 2 + (n * circuit.reactance) ** 2);
      freeAdmittance[2 * k] = circuit.resistance * free;
      freeAdmittance[2 * k + 1] = -n * circuit.reactance * free;
    }
  }

  /** The order at which the DC loop rings; 0 if it does not. */
  get ringing(): number {
    const { system } = this;
    return Math.sqrt(Math.max(0, -(((system[0] - system[3]) / 2) ** 2) - system[1] * system[2]));
  }

  endAt(to: number): void {
    const { circuit, system, decay } = this;
    const span = to - this.from;
    this.to = to;
    // e^(At) = e^(μt)·(cosh(qt) + (A − μ)·sinh(qt)/q), where μ ± q are A's eigenvalues.
    const mean = (system[0] + system[3]) / 2;
    const half = (system[0] - system[3]) / 2;
    const square = half * half + system[1] * system[2];
    const q = Math.sqrt(Math.abs(square)) + 1e-100;
    const envelope = Math.exp((square > 0 ? mean + q : mean) * span);
    const fall = square > 0 ? Math.expm1(-2 * q * span) : 0;
    const even = envelope * (square > 0 ? 1 + fall / 2 : Math.cos(q * span));
    const odd = (envelope * (square > 0 ? -fall / 2 : Math.sin(q * span))) / q;
    decay[0] = even + odd * half;
    decay[1] = odd * system[1];
    decay[2] = odd * system[2];
    decay[3] = even - odd * half;
    decay[4] =
      this.conduction.free.length > 0 ? Math.exp((-circuit.resistance / circuit.reactance) * span) : 0;
  }

  /** From the natural parts at `from` to those at `to`. */
  decayNatural(natural: Float64Array, out: Float64Array): void {
    const { decay } = this;
    const current = natural[LOOP_CURRENT];
    out[LOOP_CURRENT] = decay[0] * current + decay[1] * natural[LOOP_VOLTAGE];
    out[LOOP_VOLTAGE] = decay[2] * current + decay[3] * natural[LOOP_VOLTAGE];
    out[FREE_CURRENTS] = decay[4] * natural[FREE_CURRENTS];
    out[FREE_CURRENTS + 1] = decay[4] * natural[FREE_CURRENTS + 1];
  }

  /** Each loop keeps its flux. To first order, that is what moving the switching instant would do. */
  enter(state: Float64Array, loops: Float64Array): void {
    const { dc, free, kind } = this.conduction;
    const { reactance, choke } = this.circuit;
    const flux = reactance * (dc.re * state[AC_RE] + dc.im * state[AC_IM]) + choke * state[DC_CURRENT];
    loops[LOOP_CURRENT] = kind === 'off' ? 0 : flux / this.reactance;
    loops[LOOP_VOLTAGE] = state[DC_VOLTAGE];
    loops[FREE_CURRENTS] = loops[FREE_CURRENTS + 1] = 0;
    for (let loop = 0; loop < free.length; loop++)
      loops[FREE_CURRENTS + loop] = free[loop].re * state[AC_RE] + free[loop].im * state[AC_IM];
  }

  leave(loops: Float64Array, state: Float64Array): void {
    const { dc, free } = this.conduction;
    let re = dc.re * loops[LOOP_CURRENT];
    let im = dc.im * loops[LOOP_CURRENT];
    for (let loop = 0; loop < free.length; loop++) {
      re += free[loop].re * loops[FREE_CURRENTS + loop];
      im += free[loop].im * loops[FREE_CURRENTS + loop];
    }
    const spread = spreadOf(this.circuit.lines);
    state[AC_RE] = spread * re;
    state[AC_IM] = spread * im;
    state[DC_CURRENT] = loops[LOOP_CURRENT];
    state[DC_VOLTAGE] = loops[LOOP_VOLTAGE];
  }
}
