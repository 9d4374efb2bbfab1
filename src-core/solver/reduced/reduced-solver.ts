import { hasParallelArms, LADDER_SIZE, ladderResponse, R, RESPONSE_SIZE, XC, XL } from '../../devices/ladder';
import { scratch, scratchCopy } from '../../numerics/scratch';
import type { Devices, DeviceState } from './devices';
import { FlowSolver } from './flow-solver';
import { HarmonicSolver } from './harmonic-solver';
import { PortTable } from './port-table';
import type { NetworkPoint, Reduction } from './reduction';

const FUNDAMENTAL_ORDER_INDEX = Int32Array.of(0, 0);
const FUNDAMENTAL_SEQUENCE = Int32Array.of(0, 2);
/** Of the last three cases of a fundamental row. */
const LAST_SEQUENCES = Int32Array.of(0, 2, 1);

/**
 * Solves a reduction with devices at its ports, allocating nothing. Harmonics are exact; the load flow is
 * linearised unless asked for exactly. Rows after the signals hold the windings', then the active units' currents.
 */
export class ReducedSolver {
  /** By passive filter and order index, as `ladderResponse` writes it, for the share that is in. */
  readonly responses: Float64Array;
  /** By scenario. */
  readonly harmonics: HarmonicSolver[] = [];
  /** Each row ends with the zero, negative and positive sequence. */
  readonly fundamental: PortTable;
  /** By active unit: the phase rms that it would give if nothing limited it. */
  readonly demandA: Float64Array;
  private readonly flow: FlowSolver;
  private readonly orders: Float64Array;
  private readonly inverseOrders: Float64Array;
  private readonly fundamentalA: Float64Array;
  private readonly signalCount: number;
  /** By device. A bus has the same index among the shunt ports as among the flow ports. */
  private readonly ports: Int32Array;
  /** By shunt port: where its passive filters' responses start. Only four-wire ones carry zero sequence. */
  private readonly shunts: { all: number[]; fourWire: number[] }[] = [];

  constructor(
    readonly reduction: Reduction,
    readonly devices: Devices,
  ) {
    const { spec, orders, scenarios, fundamentalShape, flowPorts } = reduction;
    const { passiveRows, windingRows, activeRows } = devices;
    this.signalCount = spec.signals.length;
    this.orders = scratchCopy(orders);
    this.inverseOrders = scratchCopy(orders.map((order) => 1 / order));
    this.responses = scratch(passiveRows.length * orders.length * RESPONSE_SIZE);
    for (let scenario = 0; scenario < scenarios.length; scenario++)
      this.harmonics.push(new HarmonicSolver(reduction, scenario, devices, this.orders));
    this.fundamental = new PortTable(
      fundamentalShape,
      new Int32Array(spec.shuntPorts),
      new Int32Array(fundamentalShape.rows).map((_, row) => row),
      this.signalCount - fundamentalShape.rows + windingRows.length + activeRows.length,
    );
    this.flow = new FlowSolver(reduction);
    this.demandA = scratch(activeRows.length);
    this.fundamentalA = scratch(activeRows.length);
    this.ports = new Int32Array([...passiveRows, ...windingRows, ...activeRows]).map((row) =>
      flowPorts.indexOf(row),
    );
    for (let port = 0; port < spec.shuntPorts.length; port++) this.shunts.push({ all: [], fourWire: [] });
    for (let device = 0; device < passiveRows.length; device++) {
      const { all, fourWire } = this.shunts[this.ports[device]];
      all.push(device * orders.length * RESPONSE_SIZE);
      if (devices.fourWire[device]) fourWire.push(device * orders.length * RESPONSE_SIZE);
    }
  }

  solve(point: NetworkPoint, state: DeviceState, exactFlow: boolean, withHarmonics: boolean): void {
    this.respond(point, state, withHarmonics ? this.orders.length : 1);
    this.solveFundamental(point, state.on, exactFlow);
    if (!withHarmonics) return;
    const harmonics = this.harmonics[point.scenario];
    this.loadPorts(harmonics.table, harmonics.blockOrderIndex, harmonics.blockSequence, state.on);
    harmonics.solve(point.harmonics, state.on, this.fundamentalA, this.demandA);
  }

  private respond(
    { frequency, scenario }: NetworkPoint,
    { drift, on }: DeviceState,
    orderCount: number,
  ): void {
    const { orders, inverseOrders, responses } = this;
    const { ladders, firstWinding } = this.devices;
    const { capacitorLoss } = this.reduction.scenarios[scenario].circuit;
    for (let device = 0; device < firstWinding; device++) {
      const first = device * orders.length * RESPONSE_SIZE;
      const share = on[device];
      if (share === 0) {
        responses.fill(0, first, first + orders.length * RESPONSE_SIZE);
        continue;
      }
      const capacitance = frequency * drift[2 * device];
      const inductance = frequency * drift[2 * device + 1];
      const at = device * LADDER_SIZE;
      if (!hasParallelArms(ladders, at)) {
        // Most branches are R, L and C in series, and this loop is a tenth of the search.
        const harmonicR = ladders[at + R] || capacitorLoss * ladders[at + XC];
        const xl = ladders[at + XL] * inductance;
        const xc = ladders[at + XC] / capacitance;
        for (let k = 0, to = first; k < orderCount; k++, to += RESPONSE_SIZE) {
          const r = k === 0 ? ladders[at + R] : harmonicR;
          const x = xl * orders[k] - xc * inverseOrders[k];
          const inverseNorm = share / (r * r + x * x);
          responses[to] = r * inverseNorm;
          responses[to + 1] = -x * inverseNorm;
        }
        continue;
      }
      for (let k = 0, to = first; k < orderCount; k++, to += RESPONSE_SIZE) {
        ladderResponse(ladders, at, orders[k] * inductance, orders[k] * capacitance, responses, to);
        responses[to] *= share;
        responses[to + 1] *= share;
      }
    }
  }

  private loadPorts(
    { siemens }: PortTable,
    orderIndex: Int32Array,
    sequence: Int32Array,
    on: Float64Array,
  ): void {
    const { responses, orders, ports, devices, shunts } = this;
    const { firstWinding, firstActive, windingAtPort } = devices;
    const blocks = orderIndex.length;
    for (let port = 0, to = 0; port < shunts.length; port++) {
      const { all, fourWire } = shunts[port];
      for (let block = 0; block < blocks; block++, to += 2) {
        const starts = sequence[block] === 0 ? fourWire : all;
        const offset = orderIndex[block] * RESPONSE_SIZE;
        let g = 0;
        let b = 0;
        for (let next = 0; next < starts.length; next++) {
          g += responses[starts[next] + offset];
          b += responses[starts[next] + offset + 1];
        }
        siemens[to] = g;
        siemens[to + 1] = b;
      }
    }
    for (let device = firstWinding, winding = 0; device < firstActive; device++, winding++) {
      if (!windingAtPort[winding] || !on[device]) continue;
      for (let block = 0, to = 2 * ports[device] * blocks; block < blocks; block++, to += 2)
        devices.addWinding(winding, orders[orderIndex[block]], sequence[block], siemens, to);
    }
  }

  private loadFlowPorts(scenario: number, on: Float64Array): void {
    const { responses, ports, devices } = this;
    const { siemens, kvar } = this.flow;
    const { firstWinding, firstActive, windingAtPort, activeKvar } = devices;
    for (let port = 0; port < kvar.length; port++) siemens[2 * port] = siemens[2 * port + 1] = kvar[port] = 0;
    let device = 0;
    for (; device < firstWinding; device++) {
      siemens[2 * ports[device]] += responses[device * this.orders.length * RESPONSE_SIZE];
      siemens[2 * ports[device] + 1] += responses[device * this.orders.length * RESPONSE_SIZE + 1];
    }
    for (let winding = 0; device < firstActive; winding++, device++)
      if (on[device] && windingAtPort[winding]) devices.addWinding(winding, 1, 1, siemens, 2 * ports[device]);
    for (let unit = 0; device < ports.length; unit++, device++)
      if (on[device]) kvar[ports[device]] += activeKvar[unit * this.harmonics.length + scenario];
  }

  private solveFundamental(point: NetworkPoint, on: Float64Array, exactFlow: boolean): void {
    const { flow, fundamental, signalCount: rows } = this;
    const { values, stride } = fundamental;
    const { signals } = flow;
    this.loadFlowPorts(point.scenario, on);
    if (exactFlow) flow.solveExactly(point);
    else flow.solve(point);

    if (!this.reduction.balancedFundamental) {
      const open = point.fundamentalTable;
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
