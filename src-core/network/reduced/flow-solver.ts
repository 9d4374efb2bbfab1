import { complexAt, ZERO } from '../../numerics/complex';
import type { NetworkPoint, Reduction } from './reduction';

const MAX_ITERATIONS = 60;
/** On the squared step in voltage, over the squared voltage. */
const TOLERANCE = 1e-14;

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
    this.rows = Int32Array.from(reduction.flowPorts);
    this.siemens = new Float64Array(2 * ports);
    this.kvar = new Float64Array(ports);
    this.currents = new Float64Array(2 * ports);
    this.signals = new Float64Array(
      2 * reduction.spec.signals.length * (reduction.balancedFundamental ? 1 : 3),
    );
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

  /** Iterates on the ports alone. Each step gains the ratio of short-circuit power to the filters' kvar. */
  solve(point: NetworkPoint): void {
    const { siemens, kvar, currents, rows, signals } = this;
    const { referenceS, base, slopes } = point.fundamental.linear();
    for (let at = 0; at < currents.length; at++) currents[at] = 0;
    for (let iteration = 0, moving = true; moving && iteration < MAX_ITERATIONS; iteration++) {
      moving = false;
      for (let port = 0; port < rows.length; port++) {
        const at = 2 * rows[port];
        let re = base[at];
        let im = base[at + 1];
        for (let part = 0, from = at; part < currents.length; part++, from += base.length) {
          re += slopes[from] * currents[part];
          im += slopes[from + 1] * currents[part];
        }
        const norm = re * re + im * im;
        if (norm === 0) continue;
        const g = siemens[2 * port];
        const b =
          siemens[2 * port + 1] -
          referenceS[port] +
          (kvar[port] === 0 ? 0 : (kvar[port] * (1000 / 3)) / norm);
        currents[2 * port] = g * re - b * im;
        currents[2 * port + 1] = g * im + b * re;
        const stepRe = re - signals[at];
        const stepIm = im - signals[at + 1];
        if (iteration === 0 || stepRe * stepRe + stepIm * stepIm > TOLERANCE * norm) moving = true;
        signals[at] = re;
        signals[at + 1] = im;
      }
    }
    for (let at = 0; at < signals.length; at++) signals[at] = base[at];
    for (let part = 0; part < currents.length; part++) {
      const amps = currents[part];
      for (let at = 0, from = part * base.length; at < signals.length; at++)
        signals[at] += slopes[from + at] * amps;
    }
  }
}
