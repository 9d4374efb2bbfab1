import { scratch, scratchCopy } from '../../numerics/scratch';
import type { DeviceState } from '../reduced/devices';
import type { ReducedSolver } from '../reduced/reduced-solver';
import type { NetworkPoint } from '../reduced/reduction';

/** The zero, negative and positive sequence of one signal. */
export const SEQUENCES_SIZE = 6;
const NETWORK_FACTORS = 3;
/** Towards a stronger network and less capacitance, where a load flow that holds goes on holding. */
const STEP = -0.01;

/** The true fundamental of every row of a solver, with nothing between the rows. */
export function exactFundamental(
  solver: ReducedSolver,
  point: NetworkPoint,
  state: DeviceState,
): Float64Array {
  solver.solve(point, state, true, false);
  const { values, stride } = solver.fundamental;
  const packed = scratch((values.length / stride) * SEQUENCES_SIZE);
  for (let at = 0, end = stride; at < packed.length; end += stride)
    for (let from = end - SEQUENCES_SIZE; from < end; from++) packed[at++] = values[from];
  return packed;
}

/** One scenario's fundamental as a straight line in every tolerance. It steers a search, and gives no figure. */
export class FundamentalSlopes {
  private readonly bases = new Map<Float64Array, Float64Array>();
  /** By factor: the supply's and the transformers' impedance, the frequency, then the drifts. For a whole bank. */
  private readonly slopes: Float64Array[] = [];
  private readonly factors: Float64Array;
  private values?: Float64Array;
  private on?: Float64Array;

  constructor(
    private readonly solver: ReducedSolver,
    private readonly scenario: number,
    drifts: number,
  ) {
    this.factors = scratch(NETWORK_FACTORS + drifts);
  }

  /** The answer is overwritten by the next. */
  at(point: NetworkPoint, { drift, on }: DeviceState): Float64Array {
    if (on !== this.on) {
      this.on = on;
      this.values = scratchCopy(this.base(on));
      this.factors.fill(1);
    }
    const { shortCircuit, transformer, frequency } = point.deviation;
    this.move(0, 1 / shortCircuit, on);
    this.move(1, transformer, on);
    this.move(2, frequency, on);
    for (let at = 0; at < drift.length; at++)
      if (drift[at] !== this.factors[NETWORK_FACTORS + at]) this.move(NETWORK_FACTORS + at, drift[at], on);
    return this.values!;
  }

  private move(factor: number, to: number, on: Float64Array): void {
    const share = factor < NETWORK_FACTORS ? 1 : (on[(factor - NETWORK_FACTORS) >> 1] ?? 0);
    const by = share * (to - this.factors[factor]);
    this.factors[factor] = to;
    if (by === 0) return;
    const values = this.values!;
    const slope = (this.slopes[factor] ??= this.slope(factor, on, share));
    for (let at = 0; at < values.length; at++) values[at] += by * slope[at];
  }

  private slope(factor: number, on: Float64Array, share: number): Float64Array {
    const base = this.base(on);
    return this.solve(on, factor).map((value, at) => (value - base[at]) / (STEP * share));
  }

  private base(on: Float64Array): Float64Array {
    if (!this.bases.has(on)) this.bases.set(on, this.solve(on, -1));
    return this.bases.get(on)!;
  }

  private solve(on: Float64Array, stepped: number): Float64Array {
    const factors = this.factors.map((_, factor) => (factor === stepped ? 1 + STEP : 1));
    const point = this.solver.reduction.at(this.scenario, 1 / factors[0], factors[1], factors[2]);
    return exactFundamental(this.solver, point, { drift: factors.subarray(NETWORK_FACTORS), on });
  }
}
