import { RESPONSE_SIZE } from '../../devices/ladder';
import { scratch } from '../../numerics/scratch';
import type { Devices, DeviceState } from './devices';
import { FlowSolver } from './flow-solver';
import { HarmonicSolver } from './harmonic-solver';
import type { NetworkSolver, Rows } from './point-solver';
import { PortTable } from './port-table';
import type { NetworkPoint, Reduction } from './reduction';
import { Shunts } from './shunts';

const FUNDAMENTAL_ORDER_INDEX = Int32Array.of(0, 0);
const FUNDAMENTAL_SEQUENCE = Int32Array.of(0, 2);
/** Of the last three cases of a fundamental row. */
const LAST_SEQUENCES = Int32Array.of(0, 2, 1);

/** Solves a reduction with devices at its ports, allocating nothing. Its harmonics are exact. */
export class ReducedSolver implements NetworkSolver {
  readonly responses: Float64Array;
  readonly fundamental: PortTable;
  readonly demandA: Float64Array;
  readonly fundamentalA: Float64Array;
  shares: Float64Array | null = null;
  loadSiemens: Float64Array | null = null;
  heldAround: number | null = null;
  private readonly shunts: Shunts;
  private readonly flow: FlowSolver;
  private readonly signalCount: number;
  private readonly ports: Int32Array;
  private readonly byScenario: (HarmonicSolver | undefined)[];
  private scenario = 0;

  constructor(
    readonly reduction: Reduction,
    readonly devices: Devices,
  ) {
    const { spec, scenarios, fundamentalShape } = reduction;
    const { windingRows, activeRows } = devices;
    this.signalCount = spec.signals.length;
    this.shunts = new Shunts(reduction, devices);
    this.responses = this.shunts.responses;
    this.ports = this.shunts.ports;
    this.byScenario = scenarios.map(() => undefined);
    this.fundamental = new PortTable(
      fundamentalShape,
      new Int32Array(spec.shuntPorts),
      new Int32Array(fundamentalShape.rows).map((_, row) => row),
      this.signalCount - fundamentalShape.rows + windingRows.length + activeRows.length,
    );
    this.flow = new FlowSolver(reduction);
    this.demandA = scratch(activeRows.length);
    this.fundamentalA = scratch(activeRows.length);
  }

  solve(point: NetworkPoint, state: DeviceState, exactFlow: boolean, withHarmonics: boolean): void {
    const { shunts, devices } = this;
    for (let device = 0; device < devices.firstWinding; device++)
      shunts.respond(device, point, state, withHarmonics);
    this.solveFundamental(point, state.on, exactFlow);
    if (withHarmonics) this.solveHarmonics(point, state);
  }

  solveHarmonics(point: NetworkPoint, state: DeviceState): void {
    const { shunts, reduction, devices } = this;
    const scenario = (this.scenario = point.scenario);
    const harmonics = (this.byScenario[scenario] ??= new HarmonicSolver(
      reduction,
      scenario,
      devices,
      shunts,
    ));
    this.loadPorts(harmonics.table, harmonics.plan.blockOrderIndex, harmonics.plan.blockSequence, state.on);
    harmonics.solve(point.harmonics(), state.on, this);
  }

  harmonics(row: number): Rows {
    const harmonics = this.byScenario[this.scenario]!;
    harmonics.fill(row);
    return harmonics.table;
  }

  private loadPorts(
    { siemens }: PortTable,
    orderIndex: Int32Array,
    sequence: Int32Array,
    on: Float64Array,
  ): void {
    for (let port = 0; port < this.reduction.spec.shuntPorts.length; port++)
      this.shunts.load(port, siemens, orderIndex, sequence, on);
  }

  private loadFlowPorts(scenario: number, on: Float64Array): void {
    const { responses, ports, devices } = this;
    const { siemens, kvar } = this.flow;
    const { firstWinding, firstActive, windingAtPort, activeKvar } = devices;
    for (let port = 0; port < kvar.length; port++) siemens[2 * port] = siemens[2 * port + 1] = kvar[port] = 0;
    if (this.loadSiemens) siemens.set(this.loadSiemens);
    let device = 0;
    for (; device < firstWinding; device++) {
      siemens[2 * ports[device]] += responses[device * this.reduction.orders.length * RESPONSE_SIZE];
      siemens[2 * ports[device] + 1] += responses[device * this.reduction.orders.length * RESPONSE_SIZE + 1];
    }
    for (let winding = 0; device < firstActive; winding++, device++)
      if (on[device] && windingAtPort[winding]) devices.addWinding(winding, 1, 1, siemens, 2 * ports[device]);
    for (let unit = 0; device < ports.length; unit++, device++)
      if (on[device]) kvar[ports[device]] += activeKvar[unit * this.byScenario.length + scenario];
  }

  private solveFundamental(point: NetworkPoint, on: Float64Array, exactFlow: boolean): void {
    const { flow, fundamental, signalCount: rows } = this;
    const { values, stride } = fundamental;
    const { signals } = flow;
    this.loadFlowPorts(point.scenario, on);
    if (exactFlow) flow.solveExactly(point);
    else flow.solve(point);

    if (!this.reduction.balancedFundamental) {
      const open = point.fundamentalTable();
      for (let row = 0; row < rows; row++) {
        const end = (row + 1) * stride;
        open[end - 6] = signals[2 * (rows + row)];
        open[end - 5] = signals[2 * (rows + row) + 1];
        open[end - 4] = signals[2 * (2 * rows + row)];
        open[end - 3] = signals[2 * (2 * rows + row) + 1];
      }
      this.loadPorts(fundamental, FUNDAMENTAL_ORDER_INDEX, FUNDAMENTAL_SEQUENCE, on);
      fundamental.connect(open);
    }
    for (let row = 0; row < rows; row++) {
      values[(row + 1) * stride - 2] = signals[2 * row];
      values[(row + 1) * stride - 1] = signals[2 * row + 1];
    }
    if (this.devices.windingRows.length > 0) this.windingFundamentals(on);
    if (this.demandA.length > 0) this.activeFundamentals(on);
  }

  private windingFundamentals(on: Float64Array): void {
    const { devices } = this;
    const { values, stride } = this.fundamental;
    for (let winding = 0; winding < devices.windingRows.length; winding++) {
      for (let part = 0; part < 3; part++) {
        const voltage = (devices.windingRows[winding] + 1) * stride - 6 + 2 * part;
        const at = (this.signalCount + winding + 1) * stride - 6 + 2 * part;
        values[at] = values[at + 1] = 0;
        if (on[devices.firstWinding + winding])
          devices.addWinding(winding, 1, LAST_SEQUENCES[part], values, at);
        const g = values[at];
        values[at] = g * values[voltage] - values[at + 1] * values[voltage + 1];
        values[at + 1] = g * values[voltage + 1] + values[at + 1] * values[voltage];
      }
    }
  }

  /** A station's reactive current, shared among its units by their ratings. */
  private activeFundamentals(on: Float64Array): void {
    const { firstActive: first, windingRows, activeRows, ratingA } = this.devices;
    const { values, stride } = this.fundamental;
    for (let unit = 0; unit < activeRows.length; unit++) {
      const row = activeRows[unit];
      let stationA = 0;
      for (let other = 0; other < activeRows.length; other++)
        if (on[first + other] && activeRows[other] === row) stationA += ratingA[other];
      const re = values[(row + 1) * stride - 2];
      const im = values[(row + 1) * stride - 1];
      const norm = re * re + im * im;
      const vars = (this.flow.kvar[this.ports[first + unit]] * 1000) / 3;
      const b = on[first + unit] && norm > 0 ? (vars * ratingA[unit]) / (stationA * norm) : 0;
      const end = (this.signalCount + windingRows.length + unit + 1) * stride;
      values[end - 2] = -b * im;
      values[end - 1] = b * re;
      this.fundamentalA[unit] = Math.abs(b) * Math.sqrt(norm);
    }
  }
}
