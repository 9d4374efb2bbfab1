import { countsIn } from '../../solver/measure';
import type { Meter } from '../meter';
import type { ModelState, OptionModel } from '../option-model';
import { PlantClimber } from './plant-climber';
import { SharedPoints } from './shared-points';
import type { ToleranceBox, WorstPoint } from '../tolerance-box';
import { inParts, part } from '../../messages/progress';

/** A scenario with a sharp resonance is climbed from this share of the top one's value. */
const SHARPLY_CONTENDING = 0.25;
const MOST_SCENARIOS = 3;
const MOST_STATES = 5;
/** Two states are alike for a measure if it differs by less than this share at every shared point. */
const ALIKE = 3e-3;
/** Within this share they peak at nearly the same point, and what that misses is of second order. */
const SAME_SUMMIT = 0.02;
/** A climb is hoped to gain this much more than the best so far did, or this share if there has been none. */
const HOPE = 1.5;
const FIRST_HOPE = 0.3;
/** Another scenario says less: it is climbed unless it is this share short after gaining so many times as much. */
const CLOSE = 0.03;
const SCENARIO_HOPE = 3;

/** Checks of which only the one with the largest ratio is wanted. The others' measures may be understated. */
export type Contest = { measures: number[]; ratio(values: number[]): number }[];

/** One measure in one state, at the shared points. */
interface Start extends WorstPoint {
  values: number[];
}

const areAlike = (a: Start, b: Start, share = ALIKE): boolean =>
  a.values.every((value, at) => Math.abs(value - b.values[at]) <= share * Math.abs(a.value));

/**
 * The search of the tolerance box on a site with many filters or many measures. Each measure is climbed alone,
 * and only in the states where it can be largest and is not like one already climbed.
 */
export class PlantSearch {
  private readonly shared: SharedPoints;
  readonly climber: PlantClimber;
  /** By the first measure of those that peak together. */
  private readonly climbs = new Map<number, { start: Start; peak: WorstPoint }[]>();

  constructor(
    private readonly model: OptionModel,
    meter: Meter,
    box: ToleranceBox,
  ) {
    this.shared = new SharedPoints(model, meter, box);
    this.climber = new PlantClimber(model, meter, box, this.shared);
  }

  /** By measure, over those of the model's states. */
  find(states: ModelState[], contests: readonly Contest[]): WorstPoint[] {
    const starts = this.model.measures.map((measure, index) =>
      states
        .filter(({ state }) => countsIn(measure, state))
        .map((at) => this.start(index, at))
        .sort((a, b) => b.value - a.value),
    );
    const found: WorstPoint[] = starts.map(([first]) => ({ ...first, isOutrun: true }));
    const contested = new Set(contests.flat().flatMap(({ measures }) => measures));
    const wanted = [...starts.keys()].filter((measure) => !contested.has(measure));
    part(contests.length > 0 ? 0.3 : 1, () =>
      inParts(wanted, (measure) => (found[measure] = this.worstOf(measure, starts[measure]))),
    );
    const ratioOf = ({ measures, ratio }: Contest[number]): number =>
      ratio(measures.map((at) => found[at].value));
    inParts(contests, (contest) => {
      let largest = -Infinity;
      for (const check of contest.toSorted((a, b) => ratioOf(b) - ratioOf(a))) {
        if (check.ratio(check.measures.map((at) => this.hopeOf(at, starts[at][0]))) <= largest) continue;
        for (const at of check.measures) found[at] = this.worstOf(at, starts[at]);
        largest = Math.max(largest, ratioOf(check));
      }
    });
    return found;
  }

  private start(measure: number, at: ModelState): Start {
    const { corners, readings } = this.shared;
    const all = readings.get(at)!.values;
    const values = corners.map((_, index) => all[index * this.model.measures.length + measure]);
    const value = Math.max(...values);
    return { at, values, value, corner: corners[Math.max(0, values.indexOf(value))] };
  }

  private climbsOf(measure: number): { start: Start; peak: WorstPoint }[] {
    if (!this.climbs.has(measure)) this.climbs.set(measure, []);
    return this.climbs.get(measure)!;
  }

  private hopeOf(measure: number, { value }: Start, hope = HOPE): number {
    const gains = this.climbsOf(measure).map(
      ({ start, peak }) =>
        (peak.value - start.value) * Math.max(1, start.value > 0 ? value / start.value : 1),
    );
    return value + (gains.length > 0 ? hope * Math.max(...gains) : FIRST_HOPE * Math.abs(value));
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
        ? this.hopeOf(measure, start, SCENARIO_HOPE) > (1 - CLOSE) * best.value ||
          (start.value > SHARPLY_CONTENDING * top.value && this.climber.targets.isSharp(measure, start.at))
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
    const twin = climbs.find((climb) => areAlike(climb.start, start, SAME_SUMMIT));
    // A measure that is a multiple of an earlier one peaks where that one does.
    const multiple = this.climbsOf(this.model.meter.firstMultipleOf(measure)).find(
      ({ peak }) => peak.at === at,
    );
    const known = twin ?? multiple;
    const { corner, value } = known
      ? this.climber.onMeter.read(measure, at, known.peak.corner)
      : this.climber.climb(
          measure,
          at,
          start,
          climbs.find(({ peak }) => peak.at.scenario === at.scenario)?.peak.corner,
        );
    const peak = value < start.value ? start : { at, corner, value };
    if (!twin) climbs.push({ start, peak });
    return peak;
  }
}
