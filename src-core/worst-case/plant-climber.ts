import { scratch } from '../numerics/scratch';
import { EVERY_ORDER } from '../solver/reduced/point-solver';
import { Ascent, type Summit } from './ascent';
import type { Peak } from './climber';
import type { Meter } from './meter';
import type { ModelState } from './option-model';
import type { Selection } from './selection';
import { NETWORK_COORDINATES, type Corner, type ToleranceBox } from './tolerance-box';

/** An order may resonate if it changes by this factor over the shared points. */
const CONTRAST = 1.5;
/** It counts in a total if it reaches this share of the largest order, as it is or as a capacitor's current. */
const WEIGHTY = 0.2;
/** An order that swings by this factor has a resonance sharp enough to hide between the shared points. */
const SHARP = 4;
const MOST_ORDERS = 4;
/** Another order's peak is climbed from too if the total there is this share of the best start's. */
const PROMISING = 0.8;

const RISEN = 1.1;

/** By channel and order index: the extremes of the magnitudes at the shared points. */
interface Ranges {
  lowest: Float32Array;
  highest: Float32Array;
  corners: Corner[];
}

/** Reads and climbs measures on the sparse solver, one at a time. */
export class PlantClimber {
  private readonly drift: Float64Array;
  private readonly orders: number[];
  private readonly ranges = new Map<ModelState, Ranges>();
  /** By scenario, and by measure or by channel and order index. */
  private readonly summits = new Map<string, (Summit & { at: ModelState })[]>();

  constructor(
    private readonly meter: Meter,
    private readonly box: ToleranceBox,
  ) {
    this.drift = scratch(box.size - NETWORK_COORDINATES);
    this.orders = meter.solver.reduction.orders;
  }

  /** Every measure at a point that all of them share. */
  readShared(at: ModelState, corner: Corner): Float64Array {
    const { meter, orders } = this;
    const values = this.readAt(at, corner);
    const size = meter.plan.channels.length * orders.length;
    if (!this.ranges.has(at))
      this.ranges.set(at, {
        lowest: new Float32Array(size).fill(Infinity),
        highest: new Float32Array(size),
        corners: new Array<Corner>(size).fill(corner),
      });
    const { lowest, highest, corners } = this.ranges.get(at)!;
    for (let channel = 0, slot = 0; slot < size; channel++) {
      for (let k = 0; k < orders.length; k++, slot++) {
        const magnitude = meter.magnitudeOf(channel, k);
        lowest[slot] = Math.min(lowest[slot], magnitude);
        if (magnitude > highest[slot]) corners[slot] = corner;
        highest[slot] = Math.max(highest[slot], magnitude);
      }
    }
    return values;
  }

  read(measure: number, at: ModelState, corner: Corner): Peak {
    return { corner, value: this.readAt(at, corner, this.meter.select([measure]))[measure] };
  }

  /** From `shared`, or from the peak of a single order, which a total hides until a point falls on it. */
  climb(measure: number, at: ModelState, shared: Corner): Peak {
    const selection = this.meter.select([measure]);
    const resonances = this.resonantOrders(at, selection).map((k) =>
      this.orderPeak(at, selection.channels[0], k),
    );
    const earlier = this.summitsOf(`${at.scenario} ${measure}`);
    const [start, ...others] = [
      ...new Set([...resonances, shared, ...earlier.slice(0, 1).map(({ corner }) => corner)]),
    ]
      .map((corner) => this.read(measure, at, corner))
      .sort((a, b) => b.value - a.value);
    if (selection.orderIndex !== EVERY_ORDER && resonances.length > 0) return start;
    const promising = others
      .filter(({ corner, value }) => resonances.includes(corner) && value > PROMISING * start.value)
      .map(({ corner }) => corner);
    const only = start.corner === earlier[0]?.corner ? earlier[0].leading : null;
    const summit = this.ascend(
      at,
      selection,
      (values) => values[measure],
      start.corner,
      only,
      (ascent) => ascent.run(promising),
    );
    if (!only) earlier.unshift({ ...summit, at });
    return this.read(measure, at, summit.corner);
  }

  isSharp(measure: number, at: ModelState): boolean {
    return this.resonantOrders(at, this.meter.select([measure]), SHARP).length > 0;
  }

  private summitsOf(key: string): (Summit & { at: ModelState })[] {
    if (!this.summits.has(key)) this.summits.set(key, []);
    return this.summits.get(key)!;
  }

  private readAt({ scenario, on }: ModelState, corner: Corner, selection?: Selection): Float64Array {
    const state = { drift: this.drift, on };
    this.box.writeDrift(corner, state);
    return this.meter.read(this.box.networkPoint(scenario, corner), state, false, selection);
  }

  private ascend<Found>(
    at: ModelState,
    selection: Selection,
    valueOf: (values: Float64Array) => number,
    start: Corner,
    only: number[] | null,
    use: (ascent: Ascent) => Found,
  ): Found {
    const { solver, plan } = this.meter;
    const reading = scratch(1);
    const read = (corner: Corner): Float64Array => {
      reading[0] = valueOf(this.readAt(at, corner, selection));
      return reading;
    };
    const { network, filters } = this.box.free(at.on);
    if (selection.channels.length > 0 && !selection.readsActives) {
      if (solver.devices.activeRows.length > 0) read(start);
      solver.heldAround = plan.channels[selection.channels[0]].harmonicRow;
    }
    const moving = only ? filters.filter(([first]) => only.includes(first)) : filters;
    const found = use(new Ascent(read, start, network, moving));
    solver.heldAround = null;
    return found;
  }

  private resonantOrders(at: ModelState, { channels, orderIndex }: Selection, contrast = CONTRAST): number[] {
    if (channels.length === 0) return [];
    const { orders } = this;
    const first = channels[0] * orders.length;
    const { lowest, highest } = this.ranges.get(at)!;
    const swings = (k: number): boolean => highest[first + k] > contrast * lowest[first + k];
    if (orderIndex !== EVERY_ORDER) return [orderIndex].filter(swings);
    const harmonics = [...orders.keys()].slice(1);
    const [plain, weighted] = [0, 1].map((power) => {
      const sizes = orders.map((order, k) => (k === 0 ? 0 : highest[first + k] * order ** power));
      return sizes.map((size) => size / Math.max(...sizes));
    });
    const weightOf = (k: number): number => Math.max(plain[k], weighted[k]);
    return harmonics
      .filter((k) => swings(k) && weightOf(k) > WEIGHTY)
      .sort((a, b) => weightOf(b) - weightOf(a))
      .slice(0, MOST_ORDERS);
  }

  /** One order of one signal costs little to read, so it is searched hard, and once for all that is made of it. */
  private orderPeak(at: ModelState, channel: number, k: number): Corner {
    const { meter } = this;
    const peaks = this.summitsOf(`${at.scenario} ${channel} ${k}`);
    const known = peaks.find((peak) => peak.at === at);
    if (known) return known.corner;
    const selection = meter.select([]);
    selection.needChannel(channel * meter.plan.channelSize, k);
    const from = <Found>(start: Corner, only: number[] | null, use: (ascent: Ascent) => Found): Found =>
      this.ascend(at, selection, () => meter.magnitudeOf(channel, k), start, only, use);
    const slot = channel * this.orders.length + k;
    const { corners, highest } = this.ranges.get(at)!;
    const like = peaks.at(0);
    let best = like && from(like.corner, like.leading, (ascent) => ascent.run());
    // A state that raises the order above what it was before has brought a resonance of its own.
    if (
      !like ||
      !best ||
      highest[slot] > Math.min(best.value, RISEN * this.ranges.get(like.at)!.highest[slot])
    ) {
      const [first, fresh] = from(
        corners[slot],
        null,
        (ascent) => [ascent.run(), ascent.freshStarts()] as const,
      );
      best = fresh
        .map((start) => from(start, null, (ascent) => ascent.run()))
        .reduce((a, b) => (b.value > a.value ? b : a), best && best.value > first.value ? best : first);
    }
    peaks.push({ ...best, at });
    return best.corner;
  }
}
