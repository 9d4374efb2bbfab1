import { grouped } from '../numerics/grouped';
import { scratch, scratchCopy } from '../numerics/scratch';
import { PHASES } from '../numerics/sequence';
import { countsIn, type Extreme, type Measure } from '../solver/measure';
import { likelyAngles, readAt, withAngles, worstAngles } from './background-angles';
import { Climber } from './climber';
import { gains } from './line-peak';
import type { Meter } from './meter';
import type { ModelState, OptionModel } from './option-model';
import type { PlantClimber } from './plant/plant-climber';
import { moved, type Corner, type ToleranceBox, type WorstPoint } from './tolerance-box';
import { reached } from '../messages/progress';

/** A measure above this share of its limit may bind. One with no limit, such as a duty, is ranked at the second. */
const MAY_BIND = 0.7;
const UNLIMITED_RANK = 0.9;
/** Under this share of its limit, a measure gets no steady state of its own. */
const FAR_BELOW = 0.4;
/** Where the straight line misses a full solve by over the first share, the point is sought again in full. */
const MISSED = 0.02;
/** By over the second, the line cannot be trusted to have seen a resonance. */
const MISLED = 0.15;
const WORTHWHILE = 3e-3;
/** Full solves move only the filters that matter most to a measure. */
const MOST_CLIMBED = 3;
const MOST_REDRAWN = 3;
const PATH = [0, 0.25, 0.5, 0.75, 1];

const extremeAt = (
  meter: Meter,
  measure: number,
  { state }: ModelState,
  deviation: Extreme['deviation'],
): Extreme => ({
  value: meter.values[measure],
  nominal: 0,
  state,
  phase: PHASES[meter.phaseOf[measure]] ?? null,
  deviation,
});

/** Whichever solver found the points, each figure is the sparse one's there, with the true load flow. */
export function confirm(sparse: Meter, box: ToleranceBox, points: WorstPoint[]): Extreme[] {
  const extremes = new Array<Extreme>(points.length);
  for (const [at, inState] of grouped(points.keys(), (measure) => points[measure].at)) {
    for (const measures of grouped(inState, (measure) => points[measure].corner.join()).values()) {
      const { corner } = points[measures[0]];
      readAt(sparse, box, at, corner, true, sparse.select(measures));
      const deviation = box.deviation(corner);
      for (const measure of measures) extremes[measure] = extremeAt(sparse, measure, at, deviation);
    }
  }
  return extremes;
}

function leading(lines: number[][], valueAt: (line: number[], position: number) => number): number[][] {
  if (lines.length <= MOST_CLIMBED) return lines;
  return lines
    .map((line) => ({ line, values: [0, 0.5, 1].map((position) => valueAt(line, position)) }))
    .map(({ line, values }) => ({ line, spread: Math.max(...values) - Math.min(...values) }))
    .sort((a, b) => b.spread - a.spread)
    .slice(0, MOST_CLIMBED)
    .map(({ line }) => line);
}

export interface ReactingSettings {
  /** The meter that found the points, on the rectifiers' straight line. */
  locator: Meter;
  /** What found them, on a whole plant. */
  plant?: PlantClimber;
  limits: ReadonlyMap<Measure, number>;
  /** About how many steady states may be solved. */
  budget: number;
}

/**
 * As `confirm`, with the rectifiers solved in full at each point, those that may bind first. Every solve serves all
 * the measures. Where the straight line proves wrong, the climb goes on with full solves.
 */
export function confirmReacting(
  model: OptionModel,
  sparse: Meter,
  box: ToleranceBox,
  states: ModelState[],
  points: WorstPoint[],
  { locator, plant, limits, budget }: ReactingSettings,
): Extreme[] {
  const measures = [...points.keys()];
  const [sparseAll, locatorAll] = [sparse.select(measures), locator.select(measures)];
  const extremes = new Array<Extreme>(points.length);
  const misses = scratch(points.length);
  const climbers = new Map<ModelState, Climber>();
  /** By state and measure: what the line lacks with exact parts. */
  const offsets = new Map<ModelState, Float64Array>();
  const keep = (measure: number, at: ModelState, extreme: () => Extreme, value: number): void => {
    if (countsIn(model.measures[measure], at.state) && !(value <= extremes[measure]?.value))
      extremes[measure] = extreme();
  };
  let solves = 0;

  for (const at of states) {
    const solve = (corner: Corner): Float64Array => {
      const foreseen = scratchCopy(readAt(locator, box, at, corner, false, locatorAll));
      const values = readAt(sparse, box, at, corner, true, sparseAll);
      const deviation = box.deviation(corner);
      reached(++solves / (states.length + budget));
      if (!offsets.has(at))
        offsets.set(
          at,
          values.map((value, measure) => value - foreseen[measure]),
        );
      for (const measure of measures) {
        keep(measure, at, () => extremeAt(sparse, measure, at, deviation), values[measure]);
        const matters = Math.max(values[measure], foreseen[measure]) > MAY_BIND * points[measure].value;
        if (matters)
          misses[measure] = Math.max(misses[measure], Math.abs(values[measure] - foreseen[measure]));
      }
      return values.subarray(0, points.length);
    };
    const nominal = withAngles(locator, at, box.nominal());
    const climber = new Climber(solve, points.length, nominal.length, [], WORTHWHILE);
    climbers.set(at, climber);
    climber.visit(nominal);
  }
  solves = 0;

  const rankAt = (measure: number, value: number): number => {
    const limit = limits.get(model.measures[measure]);
    return limit ? value / limit : UNLIMITED_RANK;
  };
  const ranked = (valueOf: (measure: number) => number): number[] =>
    measures.toSorted((a, b) => rankAt(b, valueOf(b)) - rankAt(a, valueOf(a)));
  const waiting: number[] = [];
  for (const measure of ranked((each) => points[each].value)) {
    const { at, corner, value, isOutrun } = points[measure];
    if (isOutrun) continue;
    if (solves < budget && rankAt(measure, value) > FAR_BELOW)
      climbers.get(at)!.visit(likelyAngles(locator, box, at, corner, measure));
    else waiting.push(measure);
  }
  for (const measure of waiting) {
    const { at, corner } = points[measure];
    const point = likelyAngles(locator, box, at, corner, measure);
    const value =
      readAt(locator, box, at, point, false, locator.alone(measure))[measure] + offsets.get(at)![measure];
    keep(measure, at, () => ({ ...extremeAt(locator, measure, at, box.deviation(corner)), value }), value);
  }

  // A plant's banks are too many to climb with full solves, so its line is drawn again where each measure peaks.
  const spent = solves;
  for (const measure of plant ? ranked((each) => extremes[each].value) : []) {
    if (points[measure].isOutrun) continue;
    if (solves - spent + 1 > budget / 2 || rankAt(measure, extremes[measure].value) < MAY_BIND) break;
    const [at, climber] = [...climbers].find(([{ state }]) => state === extremes[measure].state)!;
    for (let round = 0; round < MOST_REDRAWN; round++) {
      const { corner, value } = climber.best(measure);
      if (!gains(climber.visit(plant!.climbAgain(measure, at, corner))[measure], value, MISSED)) break;
    }
  }
  solves = spent;

  const scanned = new Set<ModelState>();
  for (const measure of ranked((each) => extremes[each].value)) {
    if (solves >= budget) break;
    const { value } = extremes[measure];
    const rivals = [...climbers]
      .filter(
        ([at, { bestValues }]) =>
          countsIn(model.measures[measure], at.state) &&
          (at === points[measure].at || bestValues[measure] > MAY_BIND * value),
      )
      .sort(([, a], [, b]) => b.bestValues[measure] - a.bestValues[measure]);
    for (const [at, climber] of rivals.slice(0, 2)) {
      const miss = misses[measure] / Math.abs(value);
      if (solves >= budget || rankAt(measure, value) < MAY_BIND || !(miss > MISSED)) break;
      const turnAngles = (): unknown =>
        worstAngles(locator, at, climber.bestCorners[measure], (corner) => climber.visit(corner)[measure]);
      turnAngles();
      const before = climber.best(measure);
      const { network, filters: all } = box.free(at.on);
      const filters = leading(
        all,
        (line, end) =>
          readAt(locator, box, at, moved(before.corner, line, end), false, locator.alone(measure))[measure],
      );
      if (miss > MISLED && !scanned.has(at)) {
        scanned.add(at);
        for (const end of [0, 0.5, 1])
          for (const position of PATH)
            climber.visit(moved(moved(before.corner, network, end), filters.flat(), position));
      }
      climber.climb(measure, climber.bestCorners[measure], [...filters, ...network.map((each) => [each])]);
      if (gains(climber.bestValues[measure], before.value, MISSED)) turnAngles();
    }
  }
  return extremes;
}
