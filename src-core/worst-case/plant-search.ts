import { seededRandom } from '../numerics/random';
import { countsIn } from '../solver/measure';
import { CONTENDING } from './box-search';
import type { Meter } from './meter';
import type { ModelState, OptionModel } from './option-model';
import { PlantClimber } from './plant-climber';
import { moved, NETWORK_COORDINATES, type Corner, type ToleranceBox, type WorstPoint } from './tolerance-box';
import { inParts, reached } from '../messages/progress';

const NETWORK_POSITIONS = [0, 0.25, 0.5, 0.75, 1];
const FILTER_POSITIONS = [0, 1 / 3, 2 / 3, 1];
const PATTERNS = 2;
const SHARPLY_CONTENDING = 0.25;
const MOST_SCENARIOS = 3;
const MOST_STATES = 5;
/** Two states are alike for a measure if it differs by less than this share at every shared point. */
const ALIKE = 3e-3;
/** A climb is hoped to gain this much more than the best so far did, or this share if there has been none. */
const HOPE = 1.5;
const FIRST_HOPE = 0.3;

/** Checks of which only the one with the largest ratio is wanted. The others' measures may be understated. */
export type Contest = { measures: number[]; ratio(values: number[]): number }[];

/** Points that every measure is read at: all filters drifting together on five networks, and a few patterns. */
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

/** One measure in one state, at the shared points. */
interface Start extends WorstPoint {
  values: number[];
}

const areAlike = (a: Start, b: Start): boolean =>
  a.values.every((value, at) => Math.abs(value - b.values[at]) <= ALIKE * Math.abs(a.value));

/**
 * The search of the tolerance box on a site with many filters or many measures. Each measure is climbed alone on
 * the sparse solver, and only in the states where it can be largest and is not like one already climbed.
 */
export class PlantSearch {
  private readonly corners: Corner[];
  /** By state, then shared point and measure. */
  private readonly shared = new Map<ModelState, Float32Array>();
  private readonly climber: PlantClimber;
  /** By the first measure of those that peak together. */
  private readonly climbs = new Map<number, { start: Start; peak: WorstPoint }[]>();

  constructor(
    private readonly model: OptionModel,
    meter: Meter,
    box: ToleranceBox,
  ) {
    this.corners = sharedCorners(box);
    this.climber = new PlantClimber(meter, box);
    const count = model.measures.length;
    for (const at of model.states) this.shared.set(at, new Float32Array(this.corners.length * count));
    // States change fastest: a trip or a stage is then a rank-one update of the state before it.
    inParts(this.corners, (corner, index) => {
      for (const [at, values] of this.shared) values.set(this.climber.readShared(at, corner), index * count);
    });
  }

  /** By measure, over those of the model's states. */
  find(states: ModelState[], contests: readonly Contest[]): WorstPoint[] {
    const starts = this.model.measures.map((measure, index) =>
      states
        .filter(({ state }) => countsIn(measure, state))
        .map((at) => this.start(index, at))
        .sort((a, b) => b.value - a.value),
    );
    const found: WorstPoint[] = starts.map(([first]) => first);
    const contested = new Set(contests.flat().flatMap(({ measures }) => measures));
    for (const measure of starts.keys()) {
      if (contested.has(measure)) continue;
      found[measure] = this.worstOf(measure, starts[measure]);
      reached(measure / starts.length);
    }
    const ratioOf = ({ measures, ratio }: Contest[number]): number =>
      ratio(measures.map((at) => found[at].value));
    for (const contest of contests) {
      let largest = -Infinity;
      for (const check of contest.toSorted((a, b) => ratioOf(b) - ratioOf(a))) {
        if (check.ratio(check.measures.map((at) => this.hopeOf(at, starts[at][0]))) <= largest) continue;
        for (const at of check.measures) found[at] = this.worstOf(at, starts[at]);
        largest = Math.max(largest, ratioOf(check));
      }
    }
    return found;
  }

  private start(measure: number, at: ModelState): Start {
    const all = this.shared.get(at)!;
    const values = this.corners.map((_, index) => all[index * this.model.measures.length + measure]);
    const value = Math.max(...values);
    return { at, values, value, corner: this.corners[Math.max(0, values.indexOf(value))] };
  }

  private climbsOf(measure: number): { start: Start; peak: WorstPoint }[] {
    if (!this.climbs.has(measure)) this.climbs.set(measure, []);
    return this.climbs.get(measure)!;
  }

  private hopeOf(measure: number, { value }: Start): number {
    const gains = this.climbsOf(measure).map(
      ({ start, peak }) =>
        (peak.value - start.value) * Math.max(1, start.value > 0 ? value / start.value : 1),
    );
    return value + (gains.length > 0 ? HOPE * Math.max(...gains) : FIRST_HOPE * Math.abs(value));
  }

  /** `starts` are in descending order. */
  private worstOf(measure: number, starts: Start[]): WorstPoint {
    const [top] = starts;
    if (top.values.every((value) => value === 0)) return top;
    let best = this.peakOf(measure, top);
    const tried = [top];
    for (const start of starts.slice(1)) {
      const scenarios = new Set(tried.map(({ at }) => at.scenario));
      const leadsScenario = !scenarios.has(start.at.scenario) && scenarios.size < MOST_SCENARIOS;
      const contends = leadsScenario
        ? start.value >=
          top.value -
            (1 - (this.climber.isSharp(measure, start.at) ? SHARPLY_CONTENDING : CONTENDING)) *
              Math.abs(top.value)
        : tried.length < MOST_STATES && this.hopeOf(measure, start) > best.value;
      if (!contends || start.value === 0 || tried.some((other) => areAlike(other, start))) continue;
      tried.push(start);
      const peak = this.peakOf(measure, start);
      if (peak.value > best.value) best = peak;
    }
    return best;
  }

  private peakOf(measure: number, start: Start): WorstPoint {
    const { at } = start;
    const climbs = this.climbsOf(measure);
    const twin = climbs.find((climb) => areAlike(climb.start, start));
    // A measure that is a multiple of an earlier one peaks where that one does.
    const multiple = this.climbsOf(this.model.meter.firstMultipleOf(measure)).find(
      ({ peak }) => peak.at === at,
    );
    const known = twin ?? multiple;
    const { corner, value } = known
      ? this.climber.read(measure, at, known.peak.corner)
      : this.climber.climb(measure, at, start.corner);
    const peak = value < start.value ? start : { at, corner, value };
    if (!twin) climbs.push({ start, peak });
    return peak;
  }
}
