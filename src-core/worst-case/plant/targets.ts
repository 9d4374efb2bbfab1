import { remembered } from '../../numerics/remembered';
import type { Energised } from '../../solver/rectifier/energise';
import type { Meter } from '../meter';
import type { ModelState, OptionModel } from '../option-model';
import type { Corner } from '../tolerance-box';
import { heldSources } from './held-sources';
import type { Landscape, Target } from './landscape';
import type { SharedPoints } from './shared-points';

/** An order that changes by this factor over the shared points has a resonance sharp enough to hide between them. */
const SHARP = 4;

/** One order of a measure: the share of the value that its swing makes, and its highest over its lowest. */
export interface Swing {
  k: number;
  share: number;
  contrast: number;
}

/** Sets a landscape to a measure, from what the shared points show of it. */
export class Targets {
  private readonly sourcesIn = remembered((at: ModelState) => this.sourcesOf(at));

  constructor(
    private readonly model: OptionModel,
    private readonly meter: Meter,
    private readonly shared: SharedPoints,
    private readonly landscape: Landscape,
  ) {}

  targetOf(index: number, at: ModelState): Target {
    const selection = this.meter.alone(index);
    const [channel] = selection.channels;
    const { listOf, indexOf, roots } = this.meter.plan;
    const { orders } = this.model.reduction;
    const { highest } = this.shared.readings.get(at)!;
    const read = listOf[index] === 'roots' ? roots[indexOf[index]].orders : [...orders.keys()];
    return {
      at,
      sources: this.sourcesIn(at),
      channel,
      phase: 0,
      orders: read.filter((k) => k > 0 && highest[channel * orders.length + k] > 0),
      measure: {
        index,
        selection,
        fundamental: 0,
        slopes: this.shared.slopesIn(at.scenario).channels[channel],
      },
    };
  }

  sourcesOf(at: ModelState, energised?: Energised): Target['sources'] {
    const { ratingA } = this.model.devices;
    const given = Array.from(this.shared.readings.get(at)!.demandA, (amps, unit) =>
      Math.min(1, ratingA[unit] / amps),
    );
    return remembered(heldSources(this.model, at, given, energised));
  }

  /** The worst at that point first. It leaves the landscape following that one. */
  byPhase(target: Target, corner: Corner): Target[] {
    const { landscape, shared } = this;
    const { at, channel, measure } = target;
    const { phases } = this.model.reduction;
    const count = this.meter.plan.channels[channel].conductors === 'zero' ? 1 : phases;
    const targets = Array.from({ length: count }, (_, phase): Target => {
      const atFirst = shared.readings.get(at)!.fundamentals[channel * phases + phase];
      return {
        ...target,
        phase,
        measure: measure && {
          ...measure,
          fundamental: measure.slopes.reduce(
            (left, slope, each) => left - slope * shared.corners[0][each],
            atFirst,
          ),
        },
      };
    });
    const values =
      count === 1 ? [0] : targets.map((each) => (landscape.follow(each), landscape.valueAt(corner)));
    targets.sort((a, b) => values[b.phase] - values[a.phase]);
    landscape.follow(targets[0]);
    return targets;
  }

  /** Its orders, by the share of the value that each one's swing makes. The landscape is at a point of that value. */
  weighed({ at, channel, orders }: Target, value: number): Swing[] {
    const { landscape } = this;
    const { lowest, highest } = this.shared.readings.get(at)!;
    const first = channel * this.model.reduction.orders.length;
    return orders
      .map((k) => {
        const [low, high] = [lowest[first + k], highest[first + k]];
        // A peak that falls between the shared points is higher than any of them.
        const rise = landscape.valueWith(k, 2 * high - low) - landscape.valueWith(k, low);
        return { k, share: rise / value, contrast: high / low };
      })
      .sort((a, b) => b.share - a.share);
  }

  /** Every bank has a like say there, so its totals have the most summits. */
  isAtSupply({ at, channel }: Target): boolean {
    const { probes, circuit } = this.model.reduction.scenarios[at.scenario];
    const probe = probes[this.meter.plan.channels[channel].harmonicRow];
    return probe?.branch === 0 || probe?.bus === circuit.branches[0].to;
  }

  isSharp(measure: number, at: ModelState): boolean {
    const { channels, readsActives } = this.meter.alone(measure);
    if (channels.length === 0 || readsActives) return false;
    const target = this.targetOf(measure, at);
    const { lowest, highest } = this.shared.readings.get(at)!;
    const first = channels[0] * this.model.reduction.orders.length;
    const largest = Math.max(...target.orders.map((k) => highest[first + k]));
    return target.orders.some((k) => highest[first + k] > Math.max(SHARP * lowest[first + k], 0.1 * largest));
  }
}
