import { reachable } from '../../numerics/graph';
import { sumOf } from '../../numerics/lists';
import { remembered } from '../../numerics/remembered';
import type { Energised } from '../../solver/rectifier/energise';
import { busesFedThrough } from '../../solver/topology';
import { readAt } from '../background-angles';
import { Climber, type Peak } from '../climber';
import type { Meter } from '../meter';
import type { ModelState, OptionModel } from '../option-model';
import { NETWORK_COORDINATES, type Corner, type ToleranceBox } from '../tolerance-box';
import { Ascent } from './ascent';
import { heldSources } from './held-sources';
import { Landscape, type Target } from './landscape';
import type { SharedPoints } from './shared-points';
import { summitsFrom } from './summits';

/** An order may resonate if it changes by the first factor over the shared points; by the second, sharply enough to hide between them. */
const CONTRAST = 1.2;
const SHARP = 4;
const RUGGED = 2.5;
/** An order is solved at each step if it can move the measure by the first share, and has its own peak found if by the second. */
const MOVING = 1e-3;
const WEIGHTY = 0.02;
const MOST_PEAKS = 4;
/** Another order's peak is climbed from too if the total there lacks no more than this share of that order's swing. */
const PROMISING = 0.25;
/** Another phase is climbed too if it is this share of the worst at the summit. */
const CLOSE_PHASE = 0.9;
const RISEN = 1.1;
/** Where the linear network misses the meter by this share, the nearest filters are climbed again on the meter. */
const MISSED = 0.01;
const MOST_NEAR = 4;

/** One order of a measure: the share of the value that its swing makes, and its highest over its lowest. */
interface Swing {
  k: number;
  share: number;
  contrast: number;
}

const highest = (peaks: Peak[]): Peak => peaks.reduce((a, b) => (b.value > a.value ? b : a));

/** Climbs a plant's measures one at a time. */
export class PlantClimber {
  private readonly landscape: Landscape;
  private readonly selectionOf = remembered((measure: number) => this.meter.select([measure]));
  private readonly freeIn = remembered((at: ModelState) => this.box.free(at.on));
  private readonly sourcesIn = remembered((at: ModelState) => this.sourcesOf(at));
  /** By scenario, signal and order. */
  private readonly peaksOf = remembered(
    (_: string): { corners: Corner[]; at: ModelState; highest: number }[] => [],
  );
  /** By scenario: the passive filters that lie below an active one. */
  private readonly sensedIn = remembered((scenario: number) => {
    const at = this.model.states.find((each) => each.scenario === scenario)!;
    return new Set(this.model.filters.actives.flatMap(({ bus }) => this.passivesNear(bus, at)));
  });
  /** By scenario and filter. */
  private readonly stressSummits = remembered((_: string): Corner[] => []);
  /** By scenario: the state whose active filters' currents the solver holds. */
  private readonly heldIn: ModelState[] = [];

  constructor(
    private readonly model: OptionModel,
    private readonly meter: Meter,
    private readonly box: ToleranceBox,
    private readonly shared: SharedPoints,
  ) {
    this.landscape = new Landscape(model, meter, box);
  }

  read(measure: number, at: ModelState, corner: Corner): Peak {
    const { meter, box } = this;
    const selection = this.selectionOf(measure);
    const holds =
      selection.channels.length > 0 &&
      !selection.readsActives &&
      this.drawsAlike(at, this.heldIn[at.scenario]);
    meter.solver.heldAround = holds ? meter.plan.channels[selection.channels[0]].harmonicRow : null;
    const value = readAt(meter, box, at, corner, false, selection)[measure];
    meter.solver.heldAround = null;
    if (selection.needsHarmonics && !holds) this.heldIn[at.scenario] = at;
    return { corner, value };
  }

  /** `start` is the worst of the shared points, and `like` is where the measure peaks in another state of the scenario. */
  climb(measure: number, at: ModelState, start: Peak, like?: Corner): Peak {
    const selection = this.selectionOf(measure);
    if (selection.needsFlows) return this.worstVertex(measure, at, start);
    if (selection.readsActives) return this.climbActive(measure, at, start);
    const [target, ...rivals] = this.byPhase(this.targetOf(measure, at), start.corner);
    const ascent = this.ascentIn(at);
    const steered = { ...start, value: this.landscape.valueAt(start.corner) };
    const orders = this.weighed(target, steered.value);
    const moving = orders.filter(({ share }) => share > MOVING).map(({ k }) => k);
    this.landscape.moveOnly(moving);
    const there = like && this.highestOf([like]);
    let summit =
      there && there.value >= steered.value
        ? ascent.follow(there.corner)
        : this.summitOf(target, ascent, steered, orders, moving);
    for (const other of rivals) {
      this.landscape.follow(other);
      if (this.landscape.valueAt(summit.corner) < CLOSE_PHASE * summit.value) continue;
      this.landscape.moveOnly(moving);
      summit = highest([summit, ascent.climb(summit.corner)]);
    }
    const peak = this.read(measure, at, summit.corner);
    const inputFilters = this.freeIn(at).filters.filter(([first]) => !this.isPassive(first));
    const isMissed = Math.abs((peak.value / start.value) * (steered.value / summit.value) - 1) > MISSED;
    if (!isMissed && inputFilters.length === 0) return peak;
    return this.polish(measure, at, highest([peak, start]), [
      ...ascent.near().slice(0, MOST_NEAR),
      ...inputFilters,
    ]);
  }

  /** From `start`, or from the peak of a single order, which a total hides until a point falls on it. */
  private summitOf(target: Target, ascent: Ascent, start: Peak, orders: Swing[], moving: number[]): Peak {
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
    const known = kin.length > 0 && !isRugged ? this.highestOf(kin.slice(-2)) : undefined;
    if (known && known.value >= best.value) return ascent.follow(known.corner);
    const promising = feet.filter(
      (foot) => foot !== best && foot.value > best.value * (1 - PROMISING * Math.min(1, foot.share)),
    );
    const summit = highest([best, ...promising].map(({ corner }) => ascent.climb(corner)));
    kin.push(summit.corner);
    return isRugged ? summitsFrom(ascent, summit.corner)[0] : summit;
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
    const { channels, readsActives } = this.selectionOf(measure);
    if (channels.length === 0 || readsActives) return corner;
    const { box, model } = this;
    const { backgrounds } = model.reduction.scenarios[at.scenario].reaction ?? {};
    const energised = model.steady!.at(box.deviation(corner), box.deviceState(corner, at.on), backgrounds);
    const start = corner.subarray(0, box.size);
    this.byPhase({ ...this.targetOf(measure, at), sources: this.sourcesOf(at, energised) }, start);
    const next = corner.slice();
    next.set(this.ascentIn(at).climb(start).corner);
    return next;
  }

  isSharp(measure: number, at: ModelState): boolean {
    const { channels, readsActives } = this.selectionOf(measure);
    if (channels.length === 0 || readsActives) return false;
    const target = this.targetOf(measure, at);
    const { lowest, highest } = this.shared.readings.get(at)!;
    const first = channels[0] * this.model.reduction.orders.length;
    const largest = Math.max(...target.orders.map((k) => highest[first + k]));
    return target.orders.some((k) => highest[first + k] > Math.max(SHARP * lowest[first + k], 0.1 * largest));
  }

  /** Whether the active filters draw the same in both states: they do unless they sense what is switched. */
  private drawsAlike(at: ModelState, other?: ModelState): boolean {
    if (!other || this.model.steady) return at === other;
    const { firstWinding } = this.model.devices;
    const sensed = this.sensedIn(at.scenario);
    return at.on.every(
      (share, device) => share === other.on[device] || (device < firstWinding && !sensed.has(device)),
    );
  }

  private sourcesOf(at: ModelState, energised?: Energised): Target['sources'] {
    const { ratingA } = this.model.devices;
    const given = Array.from(this.shared.readings.get(at)!.demandA, (amps, unit) =>
      Math.min(1, ratingA[unit] / amps),
    );
    return remembered(heldSources(this.model, at, given, energised));
  }

  private isPassive(coordinate: number): boolean {
    return coordinate < NETWORK_COORDINATES + 2 * this.model.devices.firstWinding;
  }

  /** The load flow is nearly a straight line. A power factor is worst at one end of it or at the other. */
  private worstVertex(measure: number, at: ModelState, start: Peak): Peak {
    const slopes = this.shared.slopesIn(at.scenario).measures[measure];
    const vertices = [1, -1].map((sign) =>
      start.corner.map((position, each) => (slopes[each] ? Number(sign * slopes[each] > 0) : position)),
    );
    return highest(vertices.map((corner) => this.read(measure, at, corner)));
  }

  /** An active filter's current depends on the filters that it senses, and on any that rectifiers beside it react to. */
  private passivesNear(bus: string, { state }: ModelState): number[] {
    const { filters, reduction, steady } = this.model;
    const { project } = reduction.site;
    const near = steady ? reachable([bus], project.cables) : busesFedThrough(project, state.scenario, bus);
    if (!steady) near.delete(bus);
    return [...filters.passives.keys()].filter((device) => near.has(filters.passives[device].bus));
  }

  private climbActive(measure: number, at: ModelState, start: Peak): Peak {
    const { measures, filters, steady } = this.model;
    const { filter } = measures[measure] as { filter: string };
    const devices = this.passivesNear(filters.actives.find(({ id }) => id === filter)!.bus, at);
    const near = this.freeIn(at).filters.filter(([first]) =>
      devices.includes((first - NETWORK_COORDINATES) >> 1),
    );
    return near.length > 0 || steady ? this.polish(measure, at, start, near) : start;
  }

  private polish(measure: number, at: ModelState, start: Peak, filters: number[][]): Peak {
    const lines = [...filters, ...this.freeIn(at).network.map((coordinate) => [coordinate])];
    const read = (corner: Corner): Float64Array => Float64Array.of(this.read(measure, at, corner).value);
    const climber = new Climber(read, 1, this.box.size, lines);
    climber.climb(0, start.corner);
    return climber.best(0);
  }

  private targetOf(index: number, at: ModelState): Target {
    const selection = this.selectionOf(index);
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

  /** The worst at that point first. It leaves the landscape following that one. */
  private byPhase(target: Target, corner: Corner): Target[] {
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
  private weighed({ at, channel, orders }: Target, value: number): Swing[] {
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
    this.byPhase(target, start);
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
