import { scratch } from '../../numerics/scratch';
import type { Devices, DeviceState } from '../reduced/devices';
import type { NetworkSolver, Rows } from '../reduced/point-solver';
import { ReducedSolver } from '../reduced/reduced-solver';
import type { NetworkPoint, Reduction } from '../reduced/reduction';
import { exactFundamental, FundamentalSlopes, SEQUENCES_SIZE } from './fundamental-slopes';
import { SparseHarmonics } from './sparse-harmonics';

/**
 * Solves the whole network with its filters inside, in a time that grows with the site and with what is read.
 * The devices' numbers must not change between solves.
 */
export class SparseSolver implements NetworkSolver {
  responses: Float64Array = scratch(0);
  readonly fundamental: { values: Float64Array; stride: number } = {
    values: scratch(0),
    stride: SEQUENCES_SIZE,
  };
  readonly demandA: Float64Array;
  /** Holding an active filter's current is exact unless a filter below it has moved. */
  heldAround: number | null = null;
  readonly fundamentalA: Float64Array;
  shares: Float64Array | null = null;
  /** The straight line only steers, and does without these. */
  loadSiemens: Float64Array | null = null;
  private readonly flow: ReducedSolver;
  private readonly byScenario: SparseHarmonics[] = [];
  private readonly slopes: FundamentalSlopes[] = [];
  private scenario = 0;

  constructor(
    readonly reduction: Reduction,
    readonly devices: Devices,
  ) {
    this.flow = new ReducedSolver(reduction, devices);
    this.demandA = scratch(devices.activeRows.length);
    this.fundamentalA = scratch(devices.activeRows.length);
  }

  solve(point: NetworkPoint, state: DeviceState, exactFlow: boolean, withHarmonics: boolean): void {
    const scenario = (this.scenario = point.scenario);
    const { fundamentalA } = this;
    const slopes = (this.slopes[scenario] ??= new FundamentalSlopes(this.flow, scenario, state.drift.length));
    const values = exactFlow ? exactFundamental(this.flow, point, state) : slopes.at(point, state);
    this.fundamental.values = values;
    if (!withHarmonics) return;
    const harmonics = (this.byScenario[scenario] ??= new SparseHarmonics(
      this.reduction,
      scenario,
      this.devices,
    ));
    harmonics.connect(point, state);
    this.responses = harmonics.shunts.responses;
    if (this.heldAround !== null || fundamentalA.length === 0) return;
    for (let unit = fundamentalA.length - 1, end = values.length; unit >= 0; unit--, end -= SEQUENCES_SIZE)
      fundamentalA[unit] = Math.hypot(values[end - 2], values[end - 1]);
    this.solveHarmonics(point, state);
  }

  solveHarmonics({ scenario }: NetworkPoint, { on }: DeviceState): void {
    this.byScenario[scenario].solveActives(on, this);
  }

  harmonics(row: number, orderIndex: number): Rows {
    const harmonics = this.byScenario[this.scenario];
    harmonics.fill(row, orderIndex);
    return harmonics.table;
  }
}
