import { sumOf } from '../../numerics/lists';
import { remembered } from '../../numerics/remembered';
import { highest, type Peak } from '../climber';
import type { Meter } from '../meter';
import type { ModelState, OptionModel } from '../option-model';
import { NETWORK_COORDINATES, type Corner, type ToleranceBox } from '../tolerance-box';
import { Ascent } from './ascent';
import { Landscape, type Target } from './landscape';
import { MeterClimber } from './meter-climber';
import type { SharedPoints } from './shared-points';
import { summitBeside, summitsFrom } from './summits';
import { Targets, type Swing } from './targets';

/** An order may resonate if it changes by the first factor over the shared points, and is sharp by the second. */
const CONTRAST = 1.2;
const RUGGED = 2.5;
/** An order is solved at each step if it can move the measure by the first share, and has its own peak found if by the second. */
const MOVING = 1e-3;
const WEIGHTY = 0.02;
const MOST_PEAKS = 4;
/** Another order's peak is climbed from too if the total there lacks no more than this share of that order's swing. */
const PROMISING = 0.25;
/** Another phase is climbed too if it is this share of the worst at the summit. */
const CLOSE_PHASE = 0.9;
/** With more, only the totals at the supply are searched from every network. */
const FEW_FILTERS = 12;
const RISEN = 1.1;
/** Where the linear network misses the meter by this share, the nearest filters are climbed again on the meter. */
const MISSED = 0.01;
const MOST_NEAR = 4;

/** Climbs a plant's measures one at a time. */
export class PlantClimber {
  readonly onMeter: MeterClimber;
  readonly targets: Targets;
  private readonly landscape: Landscape;
  private readonly freeIn = remembered((at: ModelState) => this.box.free(at.on));
  /** By scenario, signal and order. */
  private readonly peaksOf = remembered(
    (_: string): { corners: Corner[]; at: ModelState; highest: number }[] => [],
  );
  /** By scenario and filter. */
  private readonly stressSummits = remembered((_: string): Corner[] => []);

  constructor(
    private readonly model: OptionModel,
    private readonly meter: Meter,
    private readonly box: ToleranceBox,
    private readonly shared: SharedPoints,
  ) {
    this.landscape = new Landscape(model, meter, box);
    this.targets = new Targets(model, meter, shared, this.landscape);
    this.onMeter = new MeterClimber(model, meter, box, shared);
  }

  /** `start` is the worst of the shared points, and `like` is where the measure peaks in another state of the scenario. */
  climb(measure: number, at: ModelState, start: Peak, like?: Corner): Peak {
    const selection = this.meter.alone(measure);
    if (selection.needsFlows) return this.onMeter.worstVertex(measure, at, start);
    if (selection.readsActives) return this.onMeter.climbActive(measure, at, start);
    const [target, ...rivals] = this.targets.byPhase(this.targets.targetOf(measure, at), start.corner);
    const ascent = this.ascentIn(at);
    const steered = { ...start, value: this.landscape.valueAt(start.corner) };
    const orders = this.targets.weighed(target, steered.value);
    const moving = orders.filter(({ share }) => share > MOVING).map(({ k }) => k);
    this.landscape.moveOnly(moving);
    const there = like && this.highestOf([like]);
    let summit =
      there && there.value >= steered.value
        ? ascent.follow(there.corner)
        : this.summitOf(target, ascent, steered, orders, moving, like !== undefined);
    for (const other of rivals) {
      this.landscape.follow(other);
      if (this.landscape.valueAt(summit.corner) < CLOSE_PHASE * summit.value) continue;
      this.landscape.moveOnly(moving);
      summit = highest([summit, ascent.climb(summit.corner)]);
    }
    const peak = this.onMeter.read(measure, at, summit.corner);
    const inputFilters = this.freeIn(at).filters.filter(([first]) => !this.isPassive(first));
    const isMissed = Math.abs((peak.value / start.value) * (steered.value / summit.value) - 1) > MISSED;
    if (!isMissed && inputFilters.length === 0) return peak;
    return this.onMeter.polish(measure, at, highest([peak, start]), [
      ...ascent.near().slice(0, MOST_NEAR),
      ...inputFilters,
    ]);
  }

  /** From `start`, or from the peak of a single order, which a total hides until a point falls on it. */
  private summitOf(
    target: Target,
    ascent: Ascent,
    start: Peak,
    orders: Swing[],
    moving: number[],
    isFollower: boolean,
  ): Peak {
    const { landscape } = this;
    const resonances = orders
      .filter(({ share, contrast }) => share > WEIGHTY && contrast > CONTRAST)
      .slice(0, MOST_PEAKS)
      .map((swing) => ({
        ...swing,
        corners: this.orderPeaks({ ...target, orders: [swing.k], measure: undefined }),
      }));
    if (resonances.length > 0) {
      landscape.follow(target);
      if (moving.length < orders.length) landscape.valueAt(start.corner);
      landscape.moveOnly(moving);
    }
    const feet = resonances.map(({ corners, share }) => ({ ...this.highestOf(corners), share }));
    feet.push({ ...start, share: sumOf(feet, ({ share }) => share) });
    const best = highest(feet);
    // Where an order has several sharp summits, a total has others that none of its orders has.
    const isRugged =
      moving.length > 1 &&
      resonances.some(({ corners, contrast }) => corners.length > 1 && contrast > RUGGED);
    // The stresses of one filter are sums of the same currents, and mostly peak together.
    const kin = landscape.own < 0 ? [] : this.stressSummits(`${target.at.scenario} ${landscape.own}`);
    const known = kin.length > 0 ? this.highestOf(kin.slice(-MOST_PEAKS)) : undefined;
    const isKnown = known !== undefined && known.value >= best.value;
    const areFew = ascent.filters.length <= FEW_FILTERS;
    if (isKnown && !(isRugged && areFew)) return ascent.follow(known.corner);
    const promising = feet.filter(
      (foot) => foot !== best && foot.value > best.value * (1 - PROMISING * Math.min(1, foot.share)),
    );
    const summit = highest([isKnown ? known : best, ...promising].map(({ corner }) => ascent.climb(corner)));
    const isAffordable = this.targets.isAtSupply(target) || (!known && areFew);
    const summits = !isRugged
      ? [summit]
      : isAffordable && !isFollower
        ? summitsFrom(ascent, summit.corner)
        : [summitBeside(ascent, summit)];
    kin.push(
      ...summits
        .slice(0, MOST_PEAKS)
        .map(({ corner }) => corner)
        .reverse(),
    );
    return summits[0];
  }

  private highestOf(corners: Corner[]): Peak {
    return highest(corners.map((corner) => ({ corner, value: this.landscape.valueAt(corner) })));
  }

  private ascentIn(at: ModelState): Ascent {
    const { network, filters } = this.freeIn(at);
    return new Ascent(
      this.landscape,
      network,
      filters.filter(([first]) => this.isPassive(first)),
    );
  }

  /** From a point where the rectifiers have been solved in full, with their currents and admittances as they are there. */
  climbAgain(measure: number, at: ModelState, corner: Corner): Corner {
    const { channels, readsActives } = this.meter.alone(measure);
    if (channels.length === 0 || readsActives) return corner;
    const { box, model } = this;
    const { backgrounds } = model.reduction.scenarios[at.scenario].reaction ?? {};
    const energised = model.steady!.at(box.deviation(corner), box.deviceState(corner, at.on), backgrounds);
    const start = corner.subarray(0, box.size);
    this.targets.byPhase(
      { ...this.targets.targetOf(measure, at), sources: this.targets.sourcesOf(at, energised) },
      start,
    );
    const next = corner.slice();
    next.set(this.ascentIn(at).climb(start).corner);
    return next;
  }

  private isPassive(coordinate: number): boolean {
    return coordinate < NETWORK_COORDINATES + 2 * this.model.devices.firstWinding;
  }

  /** One order of one signal costs little to read, so it is searched hard, and once for all that is made of it. */
  private orderPeaks(target: Target): Corner[] {
    const {
      at,
      channel,
      orders: [k],
    } = target;
    const { harmonicRow, conductors } = this.meter.plan.channels[channel];
    const peaks = this.peaksOf(`${at.scenario} ${harmonicRow} ${conductors === 'zero'} ${k}`);
    const known = peaks.find((peak) => peak.at === at);
    if (known) return known.corners;
    const readings = this.shared.readings.get(at)!;
    const slot = channel * this.model.reduction.orders.length + k;
    const [start, high] = [this.shared.corners[readings.highestAt[slot]], readings.highest[slot]];
    this.targets.byPhase(target, start);
    const ascent = this.ascentIn(at);
    const like = peaks.at(0);
    const summits = like ? [ascent.follow(like.corners[0])] : [];
    // A state that raises the order above what it was before has brought a resonance of its own.
    if (!like || high > RISEN * like.highest || this.landscape.valueAt(start) > summits[0].value)
      summits.push(...summitsFrom(ascent, start));
    const corners = summits
      .sort((a, b) => b.value - a.value)
      .slice(0, MOST_PEAKS)
      .map(({ corner }) => corner);
    peaks.push({ corners, at, highest: high });
    return corners;
  }
}
