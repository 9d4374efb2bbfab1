import { hasParallelArms, LADDER_SIZE, ladderResponse, R, RESPONSE_SIZE, XC, XL } from '../../devices/ladder';
import { scratch, scratchCopy } from '../../numerics/scratch';
import type { Devices, DeviceState } from './devices';
import type { HarmonicPlan } from './harmonic-plan';
import type { Rows } from './point-solver';
import type { NetworkPoint, Reduction } from './reduction';

/** The admittances of the passive filters and windings, order by order, and their sums at each port. */
export class Shunts {
  /** By passive filter and order index, as `ladderResponse` writes it, for the share that is in. */
  readonly responses: Float64Array;
  /** By device. A bus has the same index among the shunt ports as among the flow ports. */
  readonly ports: Int32Array;
  private readonly orders: Float64Array;
  private readonly inverseOrders: Float64Array;
  /** By shunt port: where its passive filters' responses start. Only four-wire ones carry zero sequence. */
  private readonly starts: { all: number[]; fourWire: number[] }[] = [];
  private readonly siemens = scratch(2);

  constructor(
    { orders, flowPorts, spec }: Reduction,
    private readonly devices: Devices,
  ) {
    const { passiveRows, windingRows, activeRows } = devices;
    this.orders = scratchCopy(orders);
    this.inverseOrders = scratchCopy(orders.map((order) => 1 / order));
    this.responses = scratch(passiveRows.length * orders.length * RESPONSE_SIZE);
    this.ports = new Int32Array([...passiveRows, ...windingRows, ...activeRows]).map((row) =>
      flowPorts.indexOf(row),
    );
    for (let port = 0; port < spec.shuntPorts.length; port++) this.starts.push({ all: [], fourWire: [] });
    for (let device = 0; device < passiveRows.length; device++) {
      const { all, fourWire } = this.starts[this.ports[device]];
      all.push(device * orders.length * RESPONSE_SIZE);
      if (devices.fourWire[device]) fourWire.push(device * orders.length * RESPONSE_SIZE);
    }
  }

  respond(
    device: number,
    { frequency, capacitorLoss }: NetworkPoint,
    { drift, on }: DeviceState,
    withHarmonics: boolean,
  ): void {
    const { orders, inverseOrders, responses } = this;
    const { ladders } = this.devices;
    const orderCount = withHarmonics ? orders.length : 1;
    const first = device * orders.length * RESPONSE_SIZE;
    const share = on[device];
    if (share === 0) return void responses.fill(0, first, first + orders.length * RESPONSE_SIZE);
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
      return;
    }
    for (let k = 0, to = first; k < orderCount; k++, to += RESPONSE_SIZE) {
      ladderResponse(ladders, at, orders[k] * inductance, orders[k] * capacitance, responses, to);
      responses[to] *= share;
      responses[to + 1] *= share;
    }
  }

  /** Writes one port's admittance into `siemens`, which is by port and block. */
  load(
    port: number,
    siemens: Float64Array,
    orderIndex: Int32Array,
    sequence: Int32Array,
    on: Float64Array,
  ): void {
    const { responses, orders, ports, devices } = this;
    const { firstWinding, firstActive, windingAtPort } = devices;
    const { all, fourWire } = this.starts[port];
    const blocks = orderIndex.length;
    for (let block = 0, to = 2 * port * blocks; block < blocks; block++, to += 2) {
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
    for (let device = firstWinding, winding = 0; device < firstActive; device++, winding++) {
      if (!windingAtPort[winding] || !on[device] || ports[device] !== port) continue;
      for (let block = 0, to = 2 * port * blocks; block < blocks; block++, to += 2)
        devices.addWinding(winding, orders[orderIndex[block]], sequence[block], siemens, to);
    }
  }

  /** A winding's current, from its bus's row. */
  writeWindingRow(winding: number, plan: HarmonicPlan, { values, stride }: Rows, on: Float64Array): void {
    const { devices, siemens, orders } = this;
    const own = devices.windingRows[winding] * stride;
    const start = (plan.rows + winding) * stride;
    for (let c = plan.firstSourceCase, last = -1; c < plan.firstSensedCase; c++) {
      const block = plan.blockOfCase[c];
      if (block !== last) {
        siemens[0] = siemens[1] = 0;
        if (on[devices.firstWinding + winding])
          devices.addWinding(
            winding,
            orders[plan.blockOrderIndex[block]],
            plan.blockSequence[block],
            siemens,
            0,
          );
        last = block;
      }
      const re = values[own + 2 * c];
      const im = values[own + 2 * c + 1];
      values[start + 2 * c] = siemens[0] * re - siemens[1] * im;
      values[start + 2 * c + 1] = siemens[0] * im + siemens[1] * re;
    }
  }
}
