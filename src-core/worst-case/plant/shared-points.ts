import { seededRandom } from '../../numerics/random';
import { remembered } from '../../numerics/remembered';
import { inParts } from '../../messages/progress';
import { readAt } from '../background-angles';
import type { Meter } from '../meter';
import type { ModelState, OptionModel } from '../option-model';
import { moved, NETWORK_COORDINATES, type Corner, type ToleranceBox } from '../tolerance-box';

const NETWORK_POSITIONS = [0, 0.25, 0.5, 0.75, 1];
const FILTER_POSITIONS = [0, 1 / 3, 2 / 3, 1];
const PATTERNS = 2;

/** All filters drifting together on five networks, and a few patterns. */
function sharedCorners(box: ToleranceBox): Corner[] {
  const coordinates = [...box.nominal().keys()];
  const [network, filters] = [
    coordinates.slice(0, NETWORK_COORDINATES),
    coordinates.slice(NETWORK_COORDINATES),
  ];
  const random = seededRandom(1);
  const onNetwork = (position: number): Corner => moved(box.nominal(), network, position);
  if (filters.length === 0) return NETWORK_POSITIONS.map(onNetwork);
  const patterns = Array.from({ length: PATTERNS }, (_, pattern) => {
    const corner = onNetwork(pattern % 2);
    for (let at = NETWORK_COORDINATES; at < corner.length; at += 2)
      corner.fill(Math.round(random()), at, at + 2);
    return corner;
  });
  return [
    ...NETWORK_POSITIONS.flatMap((end) =>
      FILTER_POSITIONS.map((position) => moved(onNetwork(end), filters, position)),
    ),
    ...patterns,
  ];
}

/** One state at the shared points. */
export interface Readings {
  /** By point and measure. */
  values: Float32Array;
  /** By channel and order index: the extremes of the magnitudes, and the point of the highest. */
  lowest: Float32Array;
  highest: Float32Array;
  highestAt: Uint8Array;
  /** At the first point: the fundamentals by channel and phase, and what each active unit is asked for. */
  fundamentals: Float64Array;
  demandA: Float64Array;
}

/** The points at which every measure is read in every state. They rank the states, and show which orders swing. */
export class SharedPoints {
  readonly corners: Corner[];
  readonly readings = new Map<ModelState, Readings>();

  constructor(
    private readonly model: OptionModel,
    private readonly meter: Meter,
    private readonly box: ToleranceBox,
  ) {
    this.corners = sharedCorners(box);
    // States change fastest: a trip or a stage is then a rank-one update of the state before it.
    inParts(this.corners, (_, point) => {
      for (const at of model.states) this.read(at, point);
    });
  }

  /** By scenario, by channel or by measure of the load flow: its rise along each coordinate. */
  readonly slopesIn = remembered((scenario: number) => {
    const { model, meter, box } = this;
    const states = model.states.filter((at) => at.scenario === scenario);
    const along = (): Float64Array => new Float64Array(box.size);
    const [channels, measures] = [meter.plan.channels.map(along), model.measures.map(along)];
    for (let coordinate = 0; coordinate < box.size; coordinate++) {
      const filter = (coordinate - NETWORK_COORDINATES) >> 1;
      const { on } = states.find((at) => at.on[filter] !== 0) ?? states[0];
      for (const end of [0, 1]) {
        const corner = moved(box.nominal(), [coordinate], end);
        const values = meter.readFundamentals(
          box.networkPoint(scenario, corner),
          box.deviceState(corner, on),
        );
        const sign = 2 * end - 1;
        channels.forEach((slopes, channel) => (slopes[coordinate] += sign * meter.magnitudeOf(channel, 0)));
        measures.forEach((slopes, measure) => (slopes[coordinate] += sign * values[measure]));
      }
    }
    return { channels, measures };
  });

  private read(at: ModelState, point: number): void {
    const { model, meter, corners } = this;
    const values = readAt(meter, this.box, at, corners[point], false);
    const orders = model.reduction.orders.length;
    const size = meter.plan.channels.length * orders;
    if (point === 0)
      this.readings.set(at, {
        values: new Float32Array(corners.length * values.length),
        lowest: new Float32Array(size).fill(Infinity),
        highest: new Float32Array(size),
        highestAt: new Uint8Array(size),
        fundamentals: meter.magnitudes.filter((_, slot) => slot % orders === 0),
        demandA: meter.solver.demandA.slice(),
      });
    const { values: all, lowest, highest, highestAt } = this.readings.get(at)!;
    all.set(values, point * values.length);
    for (let channel = 0, slot = 0; slot < size; channel++) {
      for (let k = 0; k < orders; k++, slot++) {
        const magnitude = meter.magnitudeOf(channel, k);
        if (magnitude < lowest[slot]) lowest[slot] = magnitude;
        if (!(magnitude > highest[slot])) continue;
        highest[slot] = magnitude;
        highestAt[slot] = point;
      }
    }
  }
}
