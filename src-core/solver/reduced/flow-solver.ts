import { complexAt, ZERO } from '../../numerics/complex';
import { scratch } from '../../numerics/scratch';
import type { LinearFlow } from './fundamental';
import type { NetworkPoint, Reduction } from './reduction';

const MAX_ITERATIONS = 60;
/** On the squared step in voltage, over the squared voltage. */
const TOLERANCE = 1e-14;
/** With one port, what a step leaves is of the order of its square. */
const ONE_PORT_TOLERANCE = 1e-9;

/** The load flow of a reduction, given what is connected at each flow port. */
export class FlowSolver {
  /** By flow port: the admittance, and the kvar that active filters give. */
  readonly siemens: Float64Array;
  readonly kvar: Float64Array;
  /** Laid out as `LinearFlow.base`. */
  readonly signals: Float64Array;
  private readonly currents: Float64Array;
  private readonly rows: Int32Array;

  constructor(private readonly reduction: Reduction) {
    const ports = reduction.flowPorts.length;
    this.rows = new Int32Array(reduction.flowPorts);
    this.siemens = scratch(2 * ports);
    this.kvar = scratch(ports);
    this.currents = scratch(2 * ports);
    this.signals = scratch(2 * reduction.spec.signals.length * (reduction.balancedFundamental ? 1 : 3));
  }

  /** The true load flow of the whole network. */
  solveExactly(point: NetworkPoint): void {
    const { probes } = this.reduction.scenarios[point.scenario];
    const { flowPorts } = this.reduction;
    const taps = flowPorts.map((row, port) => ({
      bus: probes[row].bus,
      currentA: ZERO,
      kvar: this.kvar[port],
    }));
    this.signals.set(
      point.fundamental.exact(
        flowPorts.map((_, port) => complexAt(this.siemens, port)),
        taps,
      ),
    );
  }

  /** Iterates on the ports alone. One port with no active filter needs a single step. */
  solve(point: NetworkPoint): void {
    const { kvar, currents, rows, signals } = this;
    const line = point.fundamental.linear();
    const { base, slopes } = line;
    for (let port = 0; port < rows.length; port++) {
      currents[2 * port] = currents[2 * port + 1] = 0;
      signals[2 * rows[port]] = base[2 * rows[port]];
      signals[2 * rows[port] + 1] = base[2 * rows[port] + 1];
    }
    const isDirect = rows.length === 1 && kvar[0] === 0;
    for (let iteration = 0, moving = true; moving && iteration < MAX_ITERATIONS; iteration++) {
      moving = false;
      for (let port = 0; port < rows.length; port++)
        if (this.stepPort(port, line) && !isDirect) moving = true;
    }
    for (let at = 0; at < signals.length; at++) signals[at] = base[at];
    for (let part = 0; part < currents.length; part++) {
      const amps = currents[part];
      for (let at = 0, from = part * base.length; at < signals.length; at++)
        signals[at] += slopes[from + at] * amps;
    }
  }

  /** Newton's step on one port's voltage V, with the others' currents held. True if V moved. */
  private stepPort(port: number, { referenceS, base, slopes }: LinearFlow): boolean {
    const { siemens, kvar, currents, signals } = this;
    const at = 2 * this.rows[port];
    const re = signals[at];
    const im = signals[at + 1];
    const norm = re * re + im * im;
    if (norm === 0) return false;
    // The port draws (g + jb)·V, and the active filters' part of b goes as 1/|V|².
    const activeS = (kvar[port] * (1000 / 3)) / norm;
    const g = siemens[2 * port];
    const b = siemens[2 * port + 1] - referenceS[port] + activeS;
    currents[2 * port] = g * re - b * im;
    currents[2 * port + 1] = g * im + b * re;
    let gapRe = base[at] - re;
    let gapIm = base[at + 1] - im;
    for (let part = 0, from = at; part < currents.length; part++, from += base.length) {
      gapRe += slopes[from] * currents[part];
      gapIm += slopes[from + 1] * currents[part];
    }
    const fall = (2 * activeS) / norm;
    const reByRe = g + fall * re * im;
    const reByIm = fall * im * im - b;
    const imByRe = b - fall * re * re;
    const imByIm = g - fall * re * im;
    const real = 2 * port * base.length + at;
    const imaginary = real + base.length;
    const a11 = 1 - slopes[real] * reByRe - slopes[imaginary] * imByRe;
    const a12 = -slopes[real] * reByIm - slopes[imaginary] * imByIm;
    const a21 = -slopes[real + 1] * reByRe - slopes[imaginary + 1] * imByRe;
    const a22 = 1 - slopes[real + 1] * reByIm - slopes[imaginary + 1] * imByIm;
    const inverse = 1 / (a11 * a22 - a12 * a21);
    const stepRe = (a22 * gapRe - a12 * gapIm) * inverse;
    const stepIm = (a11 * gapIm - a21 * gapRe) * inverse;
    signals[at] += stepRe;
    signals[at + 1] += stepIm;
    currents[2 * port] += reByRe * stepRe + reByIm * stepIm;
    currents[2 * port + 1] += imByRe * stepRe + imByIm * stepIm;
    return (
      stepRe * stepRe + stepIm * stepIm > (this.rows.length === 1 ? ONE_PORT_TOLERANCE : TOLERANCE) * norm
    );
  }
}
