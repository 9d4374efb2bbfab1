import type { Selection } from '../../worst-case/selection';
import { refinePeak } from '../../worst-case/line-peak';
import type { ModelState, OptionModel } from '../../worst-case/option-model';
import { moved, NETWORK_COORDINATES, ToleranceBox, type Corner } from '../../worst-case/tolerance-box';
import { countsIn } from '../../solver/measure';
import type { DeviceState } from '../../solver/reduced/devices';
import type { NetworkPoint } from '../../solver/reduced/reduction';
import { remembered } from '../../numerics/remembered';
import { scratch, scratchBytes, scratchCopy } from '../../numerics/scratch';
import type { Project } from '../../project/project';
import { tellingStates } from './telling-states';

/** In % of the fundamental: a resonance that raises less than this troubles no limit. */
const NEGLIGIBLE_PEAK_PERCENT = 0.1;
/** Of a solve, what the load flow alone takes. */
const FUNDAMENTAL_SHARE = 0.125;

/** An operating state, and by measure, 1 where that does not count in it. */
export interface Counting {
  at: ModelState;
  ignored: Int8Array;
}

/** One operating state and point of the tolerance box, with the measures last read there. */
export interface SamplePoint extends Counting {
  /** The same from one reading to the next, even where the point moves. */
  id: number;
  network: NetworkPoint;
  state: DeviceState;
  corner: Corner;
  values: Float64Array;
}

/** A line of the box on which resonances are followed as the design changes. */
interface Track {
  line: number[];
  /** At 0, ½ and 1 along it. */
  samples: SamplePoint[];
  measures: number[];
  /** By measure, made when first needed. */
  peaks: SamplePoint[];
}

/** The points at which a candidate is read: telling corners, moving resonance peaks, and points found to be worse. */
export class SamplePoints {
  readonly box: ToleranceBox;
  /** Those that the last reading filled in; none once a point has been learnt since. */
  current: SamplePoint[] = [];
  solves = 0;
  private readonly fixed: SamplePoint[] = [];
  private readonly tracks: Track[] = [];
  /** The devices' numbers when `current` was read. */
  private readonly readWith: Float64Array;
  private made = 0;

  /** Measures from `firstResonance` on show the resonances. */
  constructor(
    project: Project,
    private readonly model: OptionModel,
    private readonly firstResonance: number,
  ) {
    this.box = new ToleranceBox(model);
    this.readWith = scratch(model.devices.numbers.length);
    const resonances = [...model.meter.values.keys()].slice(firstResonance);
    // The other states are read once an audit has found that they matter.
    const scenarios = model.states.filter(({ state }) => state.kind === 'scenario');
    const telling = tellingStates(project, scenarios);
    scenarios.forEach((at) => {
      const { network, filters } = this.box.free(at.on);
      const [weak, strong] = [0, 1].map((end) => moved(this.box.nominal(), network, end));
      if (!telling.has(at)) {
        // The least and the most kvar, which bound its power factor.
        this.addFixed(at, moved(weak, filters.flat(), 1));
        this.addFixed(at, moved(strong, filters.flat(), 0));
        return;
      }
      for (const corner of [weak, strong]) this.addTrack(at, corner, filters.flat(), resonances);
      // A branch works hardest when it drifts up towards its order while its neighbours drift down.
      // Its neighbours are those on its bus, and those tuned near it on any bus.
      const orderOf = ([coordinate]: number[]): number =>
        model.filters.passives[(coordinate - NETWORK_COORDINATES) >> 1]?.order ?? Infinity;
      const byOrder = filters.toSorted((a, b) => orderOf(a) - orderOf(b) || 0);
      for (const ranked of filters.length > 1 ? [filters, byOrder] : []) {
        for (const parity of [0, 1]) {
          const raised = ranked.filter((_, index) => index % 2 === parity).flat();
          this.addFixed(at, moved(moved(weak, filters.flat(), 0), raised, 1));
        }
      }
    });
  }

  /** Reads the measures at a point as the devices now stand. The answer is overwritten by the next reading. */
  read({ network, state }: SamplePoint, selection?: Selection): Float64Array {
    this.solves += selection?.needsHarmonics === false ? FUNDAMENTAL_SHARE : 1;
    return this.model.meter.read(network, state, false, selection);
  }

  readAll(): void {
    const { fixed, tracks } = this;
    if (!this.takeChanges() && this.current.length > 0) return;
    for (let index = 0; index < fixed.length; index++) {
      const { values } = fixed[index];
      const read = this.read(fixed[index]);
      for (let at = 0; at < values.length; at++) values[at] = read[at];
    }
    this.current = tracks.length > 0 ? fixed.slice() : fixed;
    for (let index = 0; index < tracks.length; index++) this.followPeaks(tracks[index]);
  }

  /** A point inside a filter's range is on a resonance, which will move: its line is then followed. */
  learn(at: ModelState, corner: Corner, measure: number): void {
    this.forget();
    const free = this.box.free(at.on).filters.flat();
    const tuner = free.find((coordinate) => corner[coordinate] > 0 && corner[coordinate] < 1);
    this.addFixed(at, corner);
    if (tuner === undefined) return;
    const first = tuner - ((tuner - NETWORK_COORDINATES) % 2);
    this.addTrack(
      at,
      corner,
      free.filter((other) => other === first || other === first + 1),
      [measure],
    );
  }

  /** Until the next reading, which must be made afresh. */
  forget(): void {
    this.current = [];
  }

  readonly countingIn = remembered((at: ModelState): Counting => {
    const ignored = scratchBytes(this.firstResonance);
    for (let measure = 0; measure < ignored.length; measure++)
      ignored[measure] = Number(!countsIn(this.model.measures[measure], at.state));
    return { at, ignored };
  });

  /** False where only a rating has changed, or nothing. */
  private takeChanges(): boolean {
    const { readWith } = this;
    const { numbers } = this.model.devices;
    let changed = false;
    for (let at = 0; at < numbers.length; at++) {
      if (readWith[at] !== numbers[at]) changed = true;
      readWith[at] = numbers[at];
    }
    return changed;
  }

  private make(at: ModelState, corner: Corner): SamplePoint {
    const state = { on: at.on, drift: scratch(corner.length - NETWORK_COORDINATES) };
    this.box.writeDrift(corner, state);
    const values = scratch(this.model.meter.values.length);
    return {
      id: this.made++,
      at,
      network: this.box.networkPoint(at.scenario, corner),
      state,
      corner,
      values,
      ignored: this.countingIn(at).ignored,
    };
  }

  private addFixed(at: ModelState, corner: Corner): SamplePoint {
    const { fixed } = this;
    for (let index = 0; index < fixed.length; index++) {
      const point = fixed[index];
      if (point.at === at && isSame(point.corner, corner)) return point;
    }
    return fixed[fixed.push(this.make(at, corner)) - 1];
  }

  private addTrack(at: ModelState, corner: Corner, line: number[], measures: number[]): void {
    const samples = [0, 0.5, 1].map((position) => this.addFixed(at, moved(corner, line, position)));
    if (line.length > 0) this.tracks.push({ line, samples, measures, peaks: [] });
  }

  private followPeaks({ line, samples, measures, peaks }: Track): void {
    const firstFound = this.current.length;
    for (let index = 0; index < measures.length; index++) {
      const measure = measures[index];
      const low = samples[0].values[measure];
      const middle = samples[1].values[measure];
      const high = samples[2].values[measure];
      if (Math.max(low, middle, high) < NEGLIGIBLE_PEAK_PERCENT || !hasPeakInside(low, middle, high))
        continue;
      const { at, corner } = samples[0];
      const peak = (peaks[index] ??= this.make(at, scratchCopy(corner)));
      const positions = [0, 0.5, 1];
      let best = Math.max(low, middle, high);
      let bestPosition = -1;
      refinePeak(
        positions,
        [low, middle, high],
        (position) => {
          // Another bus sees the same resonance, so a peak already found here serves.
          for (let other = firstFound; other < this.current.length; other++)
            if (Math.abs(this.current[other].corner[line[0]] - position) < 0.02) return -Infinity;
          this.place(peak, line, position);
          const values = this.read(peak);
          if (values[measure] > best) {
            best = values[measure];
            bestPosition = position;
            peak.values.set(values);
          }
          return values[measure];
        },
        2e-3,
      );
      if (bestPosition < 0) continue;
      this.place(peak, line, bestPosition);
      this.current.push(peak);
    }
  }

  private place(point: SamplePoint, line: number[], position: number): void {
    for (let at = 0; at < line.length; at++) point.corner[line[at]] = position;
    this.box.writeDrift(point.corner, point.state);
  }
}

function isSame(a: Corner, b: Corner): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** Whether the parabola through 1/v² at 0, ½ and 1 is lowest between the ends. */
function hasPeakInside(low: number, middle: number, high: number): boolean {
  const a = 1 / (low * low);
  const b = 1 / (middle * middle);
  const c = 1 / (high * high);
  return 4 * b < 3 * a + c && 4 * b < a + 3 * c;
}
