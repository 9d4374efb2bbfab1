import { clamp, distinct } from '../../numerics/lists';
import { scratchCopy } from '../../numerics/scratch';
import type { Peak } from '../climber';
import { gains, refinePeak } from '../line-peak';
import { moved, NETWORK_COORDINATES, type Corner } from '../tolerance-box';
import { MoveFinder, type FilterMove } from './filter-move';
import type { Landscape } from './landscape';

const SWEEPS = { most: 12, rough: 4, retuning: 2 };
const MOST_ROUNDS = 4;
const MOST_PASSED_OVER = 3;
/** A sweep of the filters that gains less than the first share is the last, and so is a round of the network under the second. */
const SETTLED = 5e-4;
const ROUND_SETTLED = 3e-3;
/** Over its whole range, a filter that moves the value by less than the first share is idle, and by over the second, near. */
const IDLE = 1e-3;
const NEAR = 0.02;
/** One that has stayed under this share at so many feet is left out of the next. */
const DORMANT = 2e-3;
const SCOUTING_FEET = 4;
/** How far from the present network its neighbours are tried. */
const STEP = 0.08;
/** The other end of the network's range may win once the filters have moved, if it has this share before they do. */
const WITHIN_REACH = 0.92;

const isInside = (position: number): boolean => position > 0 && position < 1;

/** The climb of one landscape to the nearest summit. */
export class Ascent {
  /** By filter's coordinates: the share by which it has been seen to move the value. */
  private readonly spreads = new Map<number[], number>();
  private awake: number[][] = [];
  private feet = 0;
  private readonly finder: MoveFinder;

  constructor(
    private readonly landscape: Landscape,
    readonly network: number[],
    readonly filters: number[][],
  ) {
    this.finder = new MoveFinder(landscape);
  }

  /** The filters that move the value most, first. */
  near(): number[][] {
    return this.filters
      .filter((filter) => this.spreads.get(filter)! > NEAR)
      .sort((a, b) => this.spreads.get(b)! - this.spreads.get(a)!);
  }

  /** A few sweeps of the filters alone: enough to tell whether a climb is worth making. */
  foot(start: Corner): Peak {
    if (this.feet++ < SCOUTING_FEET) return this.tuneAll(this.at(start), SWEEPS.rough);
    this.awake = this.filters.filter((filter) => this.spreads.get(filter)! > DORMANT);
    return this.tune(this.at(start), SWEEPS.rough);
  }

  /** Without `looksFar`, only the networks beside each point are tried. */
  climb(start: Corner, looksFar = true): Peak {
    return this.withNetwork(this.tuneAll(this.at(start), SWEEPS.most), looksFar);
  }

  /** From the summit of a like state, the network is moved only if it is on a resonance or the filters had far to go. */
  follow(start: Corner): Peak {
    const before = this.at(start);
    const peak = this.tuneAll(before, SWEEPS.most);
    const moves =
      gains(peak.value, before.value, ROUND_SETTLED) || this.network.some((each) => isInside(start[each]));
    return moves ? this.withNetwork(peak, false) : peak;
  }

  private at(corner: Corner): Peak {
    return { corner, value: this.landscape.valueAt(corner) };
  }

  private withNetwork(start: Peak, looksFar: boolean): Peak {
    let peak = start;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const before = peak;
      for (const coordinate of this.network)
        peak = this.moveNetwork(peak, coordinate, looksFar && round === 0);
      if (peak === before) break;
      peak = this.tuneAll(this.at(peak.corner), SWEEPS.most);
      if (!gains(peak.value, before.value, ROUND_SETTLED)) break;
    }
    return peak;
  }

  private tuneAll(start: Peak, sweeps: number): Peak {
    this.awake = this.filters;
    return this.tune(start, sweeps);
  }

  /** With the landscape at `start`. Every filter's worst move comes from one solve. */
  private tune(start: Peak, sweeps: number): Peak {
    let peak = start;
    for (let sweep = 0; sweep < sweeps && this.awake.length > 0; sweep++) {
      const { corner, value } = peak;
      const moves = this.worstMoves(peak);
      peak = this.afterMoves(peak, moves);
      if (peak.corner === corner) break;
      // Moves that give together what each promised alone leave nothing to the next sweep.
      const promised = moves.reduce((sum, move) => sum + move.value - value, value);
      if (!gains(peak.value, value, SETTLED) || Math.abs(peak.value - promised) < SETTLED * value) break;
    }
    return peak;
  }

  /** All at once or, if they spoil one another, the largest. One that gives less than it promised alone is left out. */
  private afterMoves(from: Peak, moves: FilterMove[], passedOver = 0): Peak {
    let best = from;
    let last = from;
    for (let count = moves.length; count > 0; count = count > 1 ? Math.ceil(count / 3) : 0) {
      const next = scratchCopy(from.corner);
      for (const { filter, capacitance, inductance } of moves.slice(0, count)) {
        next[NETWORK_COORDINATES + 2 * filter] = capacitance;
        next[NETWORK_COORDINATES + 2 * filter + 1] = inductance;
      }
      last = this.at(next);
      if (last.value > best.value) best = last;
      if (last.value >= moves[0].value) return last;
    }
    if (best !== from) return best === last ? best : this.at(best.corner);
    return passedOver < MOST_PASSED_OVER && moves.length > 1
      ? this.afterMoves(from, moves.slice(1), passedOver + 1)
      : from;
  }

  private worstMoves({ corner, value }: Peak): FilterMove[] {
    const { landscape, spreads } = this;
    landscape.differentiate();
    const moves: FilterMove[] = [];
    for (const filter of this.awake) {
      const move = this.finder.worstMove(corner, value, filter);
      spreads.set(filter, Math.max(spreads.get(filter) ?? 0, (move.value - move.lowest) / value || 0));
      if (gains(move.value, value, 1e-6)) moves.push(move);
    }
    if (this.awake === this.filters)
      this.awake = this.filters.filter((filter) => spreads.get(filter)! > IDLE);
    return moves.sort((a, b) => b.value - a.value);
  }

  /** On a resonance any move of the network loses, unless the filters retune with it. */
  private moveNetwork(from: Peak, coordinate: number, looksFar: boolean): Peak {
    const here = from.corner[coordinate];
    const near = this.near();
    const isTuned = near.some((filter) => filter.some((each) => isInside(from.corner[each])));
    let best = from;
    const sample = (position: number): number => {
      let peak = this.at(moved(best.corner, [coordinate], position));
      const mayWin =
        looksFar && near.length > 0 && !isInside(position) && peak.value > WITHIN_REACH * best.value;
      if (isTuned || mayWin) peak = this.tune(peak, SWEEPS.retuning);
      if (gains(peak.value, best.value)) best = peak;
      return peak.value;
    };
    const close =
      isTuned || isInside(here) || !looksFar
        ? [here - STEP, here + STEP].map((each) => clamp(each, 0, 1))
        : [];
    const samples = distinct([here, ...close, ...(looksFar ? [0, 0.5, 1] : [])])
      .map((position) => ({ position, value: position === here ? from.value : sample(position) }))
      .sort((a, b) => a.position - b.position);
    if (samples.length < 3) {
      if (best === from) return from;
      const position = Math.abs(here - 4 * STEP);
      samples.splice(here === 0 ? 2 : 0, 0, { position, value: sample(position) });
    }
    refinePeak(
      samples.map(({ position }) => position),
      samples.map(({ value }) => value),
      sample,
      SETTLED,
    );
    return best;
  }
}
