import { hasParallelArms, ladderResponse, LADDER_SIZE, RESPONSE_SIZE } from '../../devices/ladder';
import { complex, mul, polarDeg, scale, ZERO } from '../../numerics/complex';
import { remembered } from '../../numerics/remembered';
import { SEQUENCES } from '../../numerics/sequence';
import { islandsOf } from '../../solver/circuit';
import type { DeviceState } from '../../solver/reduced/devices';
import { carries } from '../../solver/reduced/magnitudes';
import { NOMINAL, type Deviation } from '../../solver/solution';
import type { Meter } from '../meter';
import type { ModelState, OptionModel } from '../option-model';
import type { Selection } from '../selection';
import { NETWORK_COORDINATES, type Corner, type ToleranceBox } from '../tolerance-box';
import type { HeldSources } from './held-sources';
import { OrderAdjoint } from './order-adjoint';

/** What is climbed: a measure of one channel in one phase, or with no `measure`, its one order's magnitude. */
export interface Target {
  at: ModelState;
  sources(orderIndex: number): HeldSources;
  channel: number;
  phase: number;
  orders: number[];
  measure?: {
    index: number;
    selection: Selection;
    /** The channel's fundamental at all zeros, and its rise along each coordinate. */
    fundamental: number;
    slopes: Float64Array;
  };
}

/**
 * One measure over the tolerance box, in a linear network. It reads a point in a time that grows with the site, and
 * from there any one filter's move in a time that does not. It only steers: the meter has the figures.
 */
export class Landscape {
  /** Of the orders that move. The others keep the magnitudes that they had. */
  moving: OrderAdjoint[] = [];
  private target!: Target;
  private orders: number[] = [];
  private corner: Corner;
  private deviation: Deviation = NOMINAL;
  private fundamental = 0;
  private capacitorLoss = 0;
  /** Where the target's magnitudes start, and the filter whose stress it is, or −1. */
  private first = 0;
  own = -1;
  private state: DeviceState;
  private readonly responses: Float64Array;
  private readonly adjointsOf = remembered((scenario: number) => {
    const { circuit, probes } = this.model.reduction.scenarios[scenario];
    const { passiveRows, fourWire } = this.model.devices;
    const filters = Array.from(passiveRows, (row, at) => ({
      bus: probes[row].bus,
      fourWire: fourWire[at] === 1,
    }));
    const islands = islandsOf(circuit);
    return remembered(
      (k: number) => new OrderAdjoint(circuit, this.model.reduction.orders[k], filters, islands),
    );
  });

  constructor(
    private readonly model: OptionModel,
    private readonly meter: Meter,
    private readonly box: ToleranceBox,
  ) {
    this.corner = box.nominal();
    this.state = { drift: new Float64Array(box.size - NETWORK_COORDINATES), on: model.states[0].on };
    this.responses = new Float64Array(
      model.devices.firstWinding * model.reduction.orders.length * RESPONSE_SIZE,
    );
  }

  follow(target: Target): void {
    const { devices, reduction } = this.model;
    const { at, channel, phase, measure } = target;
    const { circuit, probes, plan } = reduction.scenarios[at.scenario];
    const { channels, channelSize, arms } = this.meter.plan;
    const { harmonicRow, conductors, residue, referrals } = channels[channel];
    const winding = harmonicRow - plan.rows;
    const probe = probes[winding < 0 ? harmonicRow : devices.windingRows[winding]];
    const inPhase = SEQUENCES.map((sequence) =>
      carries(conductors, sequence) ? polarDeg(referrals[at.scenario], -120 * phase * sequence) : ZERO,
    );
    for (const k of target.orders) {
      const weights = new Float64Array(6);
      for (const sequence of SEQUENCES) {
        if (winding >= 0) devices.addWinding(winding, reduction.orders[k], sequence, weights, 2 * sequence);
        const siemens = complex(weights[2 * sequence], weights[2 * sequence + 1]);
        const { re, im } =
          winding < 0
            ? inPhase[sequence]
            : mul(inPhase[sequence], scale(siemens, at.on[devices.firstWinding + winding]));
        weights.set([re, im], 2 * sequence);
      }
      this.adjointsOf(at.scenario)(k).follow({ probe, weights, residue }, target.sources(k));
    }
    this.target = target;
    this.state.on = at.on;
    this.capacitorLoss = circuit.capacitorLoss;
    this.first = channel * channelSize + phase * reduction.orders.length;
    this.own = measure?.selection.arms.length ? arms[measure.selection.arms[0]].device : -1;
    this.meter.magnitudes.fill(0, channel * channelSize, (channel + 1) * channelSize);
    this.moveOnly(target.orders);
  }

  /** One order alone depends on a filter's tuning, and hardly on its size. */
  get isTotal(): boolean {
    return this.moving.length > 1 || this.own >= 0;
  }

  hasParallelArms(filter: number): boolean {
    return hasParallelArms(this.model.devices.ladders, filter * LADDER_SIZE);
  }

  moveOnly(orders: number[]): void {
    this.orders = orders;
    this.moving = orders.map(this.adjointsOf(this.target.at.scenario));
  }

  /** Also makes it the point that trials start from. */
  valueAt(corner: Corner): number {
    const { box, moving, orders, state, responses } = this;
    const { measure } = this.target;
    const [shortCircuit, transformer, frequency] = [
      box.factor(corner, 0),
      box.factor(corner, 1),
      box.factor(corner, 2),
    ];
    const was = this.deviation;
    if (was.shortCircuit !== shortCircuit || was.transformer !== transformer || was.frequency !== frequency)
      this.deviation = { shortCircuit, transformer, frequency, filters: NOMINAL.filters };
    this.corner = corner;
    box.writeDrift(corner, state);
    for (let next = 0; next < moving.length; next++) {
      for (let filter = 0; filter < this.model.devices.firstWinding; filter++) {
        const at = this.respond(filter, orders[next]);
        moving[next].connect(filter, responses[at], responses[at + 1]);
      }
      this.meter.magnitudes[this.first + orders[next]] = moving[next].solve(this.deviation);
    }
    if (!measure) return moving[0].magnitude;
    this.fundamental = measure.fundamental;
    for (let at = 0; at < corner.length; at++) this.fundamental += measure.slopes[at] * corner[at];
    this.respondOwn();
    return this.derive(this.fundamental);
  }

  /** After `valueAt`: the value if one order had that magnitude. */
  valueWith(orderIndex: number, magnitude: number): number {
    const { magnitudes } = this.meter;
    const was = magnitudes[this.first + orderIndex];
    magnitudes[this.first + orderIndex] = magnitude;
    const value = this.derive(this.fundamental);
    magnitudes[this.first + orderIndex] = was;
    return value;
  }

  /** After `valueAt`, and before any `trial`. */
  differentiate(): void {
    for (const order of this.moving) order.differentiate();
  }

  /** The value with one filter's capacitance and inductance at those positions. */
  trial(filter: number, capacitance: number, inductance: number): number {
    const { box, moving, orders, responses, corner } = this;
    const { drift } = this.state;
    const { measure } = this.target;
    const first = NETWORK_COORDINATES + 2 * filter;
    drift[2 * filter] = box.factorAt(first, capacitance);
    drift[2 * filter + 1] = box.factorAt(first + 1, inductance);
    if (filter === this.own) this.respondOwn();
    let value = 0;
    for (let next = 0; next < moving.length; next++) {
      const at = this.respond(filter, orders[next]);
      value = this.meter.magnitudes[this.first + orders[next]] = moving[next].trial(
        filter,
        responses[at],
        responses[at + 1],
      );
    }
    if (!measure) return value;
    const { slopes } = measure;
    return this.derive(
      this.fundamental +
        slopes[first] * (capacitance - corner[first]) +
        slopes[first + 1] * (inductance - corner[first + 1]),
    );
  }

  /** After the trials of one filter. */
  restore(filter: number): void {
    if (filter !== this.own) return;
    this.box.writeDrift(this.corner, this.state);
    this.respondOwn();
  }

  private derive(fundamental: number): number {
    const { meter } = this;
    const { selection, index } = this.target.measure!;
    meter.magnitudes[this.first] = fundamental;
    meter.derive(selection, this.responses, this.deviation.frequency, this.state);
    return meter.values[index];
  }

  private respondOwn(): void {
    for (let k = 0; this.own >= 0 && k < this.model.reduction.orders.length; k++) this.respond(this.own, k);
  }

  /** Gives where in `responses` it wrote. */
  private respond(filter: number, orderIndex: number): number {
    const { responses } = this;
    const { drift, on } = this.state;
    const { orders } = this.model.reduction;
    const order = orders[orderIndex] * this.deviation.frequency;
    const at = (filter * orders.length + orderIndex) * RESPONSE_SIZE;
    const { ladders } = this.model.devices;
    ladderResponse(
      ladders,
      filter * LADDER_SIZE,
      order * drift[2 * filter + 1],
      order * drift[2 * filter],
      responses,
      at,
      this.capacitorLoss,
    );
    responses[at] *= on[filter];
    responses[at + 1] *= on[filter];
    return at;
  }
}
