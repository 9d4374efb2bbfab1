import type { Winding } from '../devices/filter';
import { ladderResponse, RESPONSE_SIZE } from '../devices/ladder';
import { impedanceOhm } from '../devices/units';
import { add, addAt, complex, complexAt, inverse, mul, ZERO, type Complex } from '../numerics/complex';
import type { Sequence } from '../numerics/sequence';
import { factorise, invertOnPattern, substitute } from '../numerics/sparse-lu';
import type { Circuit, Placed } from './circuit';
import { dampingAdmittance } from './load';
import type { Deviation } from './solution';

const response = new Float64Array(RESPONSE_SIZE);

/** One sequence network at one order, factorised. Vectors are by bus, with re and im interleaved. */
export class SequenceNetwork {
  order = 1;
  sequence: Sequence = 1;
  /** Per branch, the a and b of I_to = a·V_from + b·V_to. The supply's a multiplies its EMF. */
  readonly coupling: Float64Array;
  /** Per branch, the series admittance. */
  readonly series: Float64Array;
  private readonly values: Float64Array;
  private stamped: Float64Array | null = null;
  private inverse: Float64Array | null = null;
  /** The last power of the order that a resistance needed. It takes longer than all the rest of a branch's stamp. */
  private readonly skin = { order: 1, exponent: 0, factor: 1 };

  constructor(
    readonly circuit: Circuit,
    public deviation: Deviation,
  ) {
    this.values = new Float64Array(2 * circuit.grid.pattern.valueCount);
    this.coupling = new Float64Array(4 * circuit.branches.length);
    this.series = new Float64Array(2 * circuit.branches.length);
  }

  /** The network for harmonics, with the loads' damping. */
  atOrder(order: number, sequence: Sequence): this {
    this.stampDamped(order, sequence);
    return this.factorised();
  }

  /** As `atOrder`, but left for `factoriseWith`, which may follow many times. */
  stamp(order: number, sequence: Sequence): void {
    this.stampDamped(order, sequence);
    (this.stamped ??= new Float64Array(this.values.length)).set(this.values);
  }

  /** With an admittance more at the first of `buses` for each `step` of `siemens` from `first`. */
  factoriseWith(buses: readonly number[], siemens: Float64Array, first: number, step: number): void {
    const { values } = this;
    values.set(this.stamped!);
    for (let port = 0, at = first; at < siemens.length; port++, at += step) {
      values[2 * buses[port]] += siemens[at];
      values[2 * buses[port] + 1] += siemens[at + 1];
    }
    this.factorised();
  }

  /** The network for a load flow, in which the loads are currents. */
  stampLoadFlow(shunts: readonly { bus: number; siemens: Complex }[] = []): this {
    this.stampCircuit(1, 1);
    for (const { bus, siemens } of shunts) addAt(this.values, bus, siemens);
    return this.factorised();
  }

  newVector(): Float64Array {
    return new Float64Array(2 * this.circuit.live.length);
  }

  /** Overwrites the injected currents with the voltages. Transposed, it gives a row of Z and not a column. */
  solve(vector: Float64Array, transposed = false): Float64Array {
    const connected = this.connected();
    for (let bus = 0; bus < connected.length; bus++)
      if (!connected[bus]) vector[2 * bus] = vector[2 * bus + 1] = 0;
    substitute(this.circuit.grid.pattern, this.values, vector, transposed);
    return vector;
  }

  /** Starts with each bus's own impedance. The answer is overwritten by the next. */
  drivingPointOhm(): Float64Array {
    this.inverse ??= new Float64Array(this.values.length);
    invertOnPattern(this.circuit.grid.pattern, this.values, this.inverse);
    return this.inverse;
  }

  injectEmf(vector: Float64Array, emf: Complex): void {
    addAt(vector, this.circuit.branches[0].to, mul(complexAt(this.coupling, 0), emf));
  }

  branchCurrent(branch: number, voltages: Float64Array, emf: Complex): Complex {
    const { from, to } = this.circuit.branches[branch];
    return add(
      mul(complexAt(this.coupling, 2 * branch), branch === 0 ? emf : complexAt(voltages, from)),
      mul(complexAt(this.coupling, 2 * branch + 1), complexAt(voltages, to)),
    );
  }

  passiveAdmittance({ filter, ladder }: Circuit['passives'][number]): Complex {
    if (this.sequence === 0 && filter.wires === 3) return ZERO;
    const { filters, frequency } = this.deviation;
    const drift = Object.hasOwn(filters, filter.id) ? filters[filter.id] : { inductance: 1, capacitance: 1 };
    const order = this.order * frequency;
    ladderResponse(
      ladder,
      0,
      order * drift.inductance,
      order * drift.capacitance,
      response,
      0,
      this.circuit.capacitorLoss,
    );
    return complexAt(response, 0);
  }

  windingAdmittance({ filter, bus }: Placed<Winding>): Complex {
    const ohm = impedanceOhm(filter, this.circuit.grid.project.buses[bus].voltageV, this.sequence);
    return inverse(complex(ohm.re, ohm.im * this.order));
  }

  private connected(): Uint8Array {
    return this.sequence === 0 ? this.circuit.neutral : this.circuit.live;
  }

  private stampDamped(order: number, sequence: Sequence): void {
    this.stampCircuit(order, sequence);
    for (const model of this.circuit.loads) {
      if (model.load.kind !== 'linear' || (sequence === 0 && model.load.wires === 3)) continue;
      addAt(this.values, model.bus, dampingAdmittance(model, order * this.deviation.frequency, sequence));
    }
  }

  private stampCircuit(order: number, sequence: Sequence): void {
    this.order = order;
    this.sequence = sequence;
    this.values.fill(0);
    this.coupling.fill(0);
    this.series.fill(0);
    const { branches, passives, windings } = this.circuit;
    for (let branch = 0; branch < branches.length; branch++) this.stampBranch(branch);
    for (const passive of passives) addAt(this.values, passive.bus, this.passiveAdmittance(passive));
    for (const winding of windings) addAt(this.values, winding.bus, this.windingAdmittance(winding));
  }

  private skinFactor(exponent: number): number {
    const { order, skin } = this;
    if (skin.order !== order || skin.exponent !== exponent) {
      skin.order = order;
      skin.exponent = exponent;
      skin.factor = order ** exponent;
    }
    return skin.factor;
  }

  private stampBranch(index: number): void {
    const { values, coupling, order, sequence, deviation } = this;
    const branch = this.circuit.branches[index];
    const path = sequence === 0 ? branch.zeroPath : index === 0 ? 'to' : 'through';
    if (path === 'open' || !this.connected()[path === 'from' ? branch.from : branch.to]) return;

    const drift =
      index === 0 ? 1 / deviation.shortCircuit : branch.kind === 'transformer' ? deviation.transformer : 1;
    const ohm = sequence === 0 ? branch.zeroOhm : branch.ohm;
    const series = sequence === 0 ? branch.neutralOhm : ZERO;
    const skin = branch.resistanceExponent === 0 ? 1 : this.skinFactor(branch.resistanceExponent);
    const r = ohm.re * drift * skin + series.re;
    const x = (ohm.im * drift * deviation.frequency + series.im) * order;
    const g = r / (r * r + x * x);
    const b = -x / (r * r + x * x);
    const endB = branch.endSusceptanceS * order * deviation.frequency;
    const ratioRe = sequence === 0 ? branch.zeroRatio : branch.ratio.re;
    const ratioIm = sequence === 0 ? 0 : sequence === 1 ? branch.ratio.im : -branch.ratio.im;
    this.series[2 * index] = g;
    this.series[2 * index + 1] = b;

    if (path !== 'to') {
      const turnsSquared = ratioRe * ratioRe + ratioIm * ratioIm;
      values[2 * branch.from] += turnsSquared * g;
      values[2 * branch.from + 1] += turnsSquared * b + endB;
    }
    if (path !== 'from') {
      values[2 * branch.to] += g;
      values[2 * branch.to + 1] += b + endB;
      coupling[4 * index + 2] = -g;
      coupling[4 * index + 3] = -b - endB;
    }
    if (index === 0) {
      coupling[0] = g;
      coupling[1] = b;
    } else if (path === 'through') {
      // Y_tf = −t·y and Y_ft = −t*·y.
      values[2 * branch.toFromSlot] -= coupling[4 * index] = ratioRe * g - ratioIm * b;
      values[2 * branch.toFromSlot + 1] -= coupling[4 * index + 1] = ratioRe * b + ratioIm * g;
      values[2 * branch.fromToSlot] -= ratioRe * g + ratioIm * b;
      values[2 * branch.fromToSlot + 1] -= ratioRe * b - ratioIm * g;
    }
  }

  /** A bus outside this network gets a row of its own, which holds it at 0 V. */
  private factorised(): this {
    const connected = this.connected();
    for (let bus = 0; bus < connected.length; bus++) if (!connected[bus]) this.values[2 * bus] += 1;
    factorise(this.circuit.grid.pattern, this.values);
    return this;
  }
}
