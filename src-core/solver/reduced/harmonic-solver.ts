import { scratch } from '../../numerics/scratch';
import { ActiveSolver, type ActiveUnits } from './active-solver';
import type { Devices } from './devices';
import type { HarmonicPlan } from './harmonic-plan';
import { PortTable } from './port-table';
import type { Reduction } from './reduction';
import type { Shunts } from './shunts';

/**
 * One scenario's harmonics. Only the ports' own buses are solved together. Most readings want one other signal
 * or none, so each of those follows from the ports' currents when it is asked for.
 */
export class HarmonicSolver {
  /** Rows after the signals hold the windings', then the active units' currents. */
  readonly table: PortTable;
  readonly plan: HarmonicPlan;
  private readonly actives: ActiveSolver;
  private readonly signals: number;
  private readonly shuntPorts: number;
  private readonly firstCase: number;
  private readonly endCase: number;
  /** By device port: where its cases start in a row. */
  private readonly columns: Int32Array;
  /** By device port and case: what its active filters draw, and what all its devices do. */
  private readonly activeA: Float64Array;
  private readonly drawnA: Float64Array;
  /** By row: 1 once it holds for the last solve. */
  private readonly fresh: Uint8Array;
  private readonly alwaysFresh: Uint8Array;
  private hasCurrents = false;
  /** What the last solve was given. */
  private open: Float64Array;
  private on: Float64Array;

  constructor(
    reduction: Reduction,
    scenario: number,
    private readonly devices: Devices,
    private readonly shunts: Shunts,
  ) {
    const { spec, devicePorts } = reduction;
    const { plan } = reduction.scenarios[scenario];
    const windings = devices.windingRows.length;
    const derivedRows = windings + devices.ratingA.length;
    this.table = new PortTable(
      plan,
      new Int32Array(spec.shuntPorts),
      new Int32Array(devicePorts),
      derivedRows,
    );
    this.plan = plan;
    this.open = this.on = this.table.values;
    this.signals = plan.rows;
    this.shuntPorts = spec.shuntPorts.length;
    this.firstCase = plan.firstSourceCase;
    this.endCase = plan.firstSensedCase;
    const ported = [...spec.shuntPorts, ...spec.activePorts];
    this.columns = new Int32Array(devicePorts.map((row) => 2 * plan.blocks * ported.indexOf(row)));
    this.activeA = scratch(devicePorts.length * this.table.stride);
    this.drawnA = scratch(this.activeA.length);
    this.actives = new ActiveSolver(reduction, scenario, devices, this.table, this.activeA);
    this.alwaysFresh = new Uint8Array(plan.rows + derivedRows).fill(1, plan.rows + windings);
    for (const row of devicePorts) this.alwaysFresh[row] = 1;
    this.fresh = this.alwaysFresh.slice();
  }

  /** With the table's `siemens` loaded. */
  solve(open: Float64Array, on: Float64Array, units: ActiveUnits): void {
    const { fresh, alwaysFresh } = this;
    this.open = open;
    this.on = on;
    this.table.connect(open);
    if (units.demandA.length > 0) this.actives.solve(on, units);
    for (let row = 0; row < fresh.length; row++) fresh[row] = alwaysFresh[row];
    this.hasCurrents = false;
  }

  /** Brings a row of the table up to the last solve. */
  fill(row: number): void {
    if (this.fresh[row]) return;
    this.fresh[row] = 1;
    if (row < this.signals) return this.fillSignal(row, this.open);
    const winding = row - this.signals;
    this.fill(this.devices.windingRows[winding]);
    this.shunts.writeWindingRow(winding, this.plan, this.table, this.on);
  }

  private findCurrents(): void {
    const { drawnA, activeA, endCase } = this;
    const { values, siemens, stride, blocks, blockOfCase, keptRows } = this.table;
    for (let port = 0; port < keptRows.length; port++) {
      const first = port * stride;
      if (port >= this.shuntPorts) {
        for (let at = first + 2 * this.firstCase; at < first + 2 * endCase; at++) drawnA[at] = activeA[at];
        continue;
      }
      const own = keptRows[port] * stride;
      for (let c = this.firstCase; c < endCase; c++) {
        const block = 2 * (port * blocks + blockOfCase[c]);
        const g = siemens[block];
        const b = siemens[block + 1];
        const re = values[own + 2 * c];
        const im = values[own + 2 * c + 1];
        const at = first + 2 * c;
        drawnA[at] = activeA[at] + g * re - b * im;
        drawnA[at + 1] = activeA[at + 1] + g * im + b * re;
      }
    }
    this.hasCurrents = true;
  }

  /** Its open value, less each port's current times its open answer to that port. */
  private fillSignal(row: number, open: Float64Array): void {
    if (!this.hasCurrents) this.findCurrents();
    const { drawnA, columns, endCase } = this;
    const { values, stride, blockOfCase } = this.table;
    const start = row * stride;
    for (let port = 0; port < columns.length; port++) {
      const source = port === 0 ? open : values;
      const column = start + columns[port];
      const first = port * stride;
      for (let c = this.firstCase; c < endCase; c++) {
        const block = column + 2 * blockOfCase[c];
        const r = open[block];
        const x = open[block + 1];
        const re = drawnA[first + 2 * c];
        const im = drawnA[first + 2 * c + 1];
        const at = start + 2 * c;
        values[at] = source[at] - r * re + x * im;
        values[at + 1] = source[at + 1] - r * im - x * re;
      }
    }
  }
}
