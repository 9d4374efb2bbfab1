import type { Project, Scenario } from '../project/project';
import { conditionsBetween } from './conditions';
import {
  chosenTotal,
  readings,
  settled,
  totalIn,
  kvarPastStep,
  withAllOut,
  withTotal,
  type Controller,
  type PowerMeter,
} from './controller';
import type { Conditions, OperatingState } from './state';

/** How finely the loads between scenarios are told apart. */
export interface Resolution {
  /** Parts into which the way from one scenario to the next is cut. */
  parts: number;
  /** Which of these totals, ascending, are worth a state of their own. */
  isDistinct(totalsKvar: number[]): boolean[];
}

const MOST_ITERATIONS = 12;
const MOST_KEPT = 256;

const known = new WeakMap<Scenario, Map<Scenario, Map<number, Conditions>>>();

/** The same object for the same loads, so that designs share what has been solved for them. */
function sharedConditions(project: Project, from: Scenario, to: Scenario, fraction: number): Conditions {
  const ways = known.get(from) ?? known.set(from, new Map()).get(from)!;
  const points = ways.get(to) ?? ways.set(to, new Map()).get(to)!;
  if (points.size > MOST_KEPT) points.clear();
  return (
    points.get(fraction) ??
    points.set(fraction, conditionsBetween(project, from, to, fraction)).get(fraction)!
  );
}

/** Where a nearly straight line crosses zero between two points, by false position. */
function crossing(line: (at: number) => number, ends: [number, number], within: number): number {
  let [a, b] = ends;
  let [atA, atB] = ends.map(line);
  let root = Infinity;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const guess = a + ((b - a) * atA) / (atA - atB);
    const next = guess >= a && guess <= b ? guess : (a + b) / 2;
    if (Math.abs(next - root) < within) return next;
    root = next;
    const value = line(root);
    if (value > 0 === atA > 0) [a, atA] = [root, value];
    else [b, atB] = [root, value];
  }
  return root;
}

/**
 * The totals that one controller passes from one scenario to the next, each at the heaviest load that leaves it on.
 * The total of the heavier scenario is not among them: that scenario is its heaviest load.
 */
function statesBetween(
  project: Project,
  meter: PowerMeter,
  [controller, ...others]: Controller[],
  [lighter, heavier]: OperatingState[],
  { parts, isDistinct }: Resolution,
): OperatingState[] {
  const stateAt = (scenario: Conditions, total: number): OperatingState =>
    settled(meter, withTotal({ ...heavier, kind: 'steps', scenario }, controller, total), others);
  const at = (fraction: number, total: number): OperatingState =>
    stateAt(conditionsBetween(project, lighter.scenario, heavier.scenario, fraction), total);
  const stops = [lighter, heavier].map((state, fraction) => ({
    fraction,
    total: totalIn(state, controller),
  }));
  // Where export turns to import the target allows no kvar at all, so more steps are in than at either end.
  const [fromKw, toKw] = [lighter, heavier].map((state) => meter(state, controller.feeders).kw);
  if (fromKw * toKw < 0) {
    const fraction = fromKw / (fromKw - toKw);
    stops.splice(1, 0, { fraction, total: chosenTotal(meter, at(fraction, 0), controller) });
  }
  return stops.slice(1).flatMap((end, leg) => {
    const start = stops[leg];
    const least = Math.min(start.total, end.total);
    const rises = end.total > start.total;
    const borders = Array.from({ length: Math.abs(end.total - start.total) }, (_, step) => least + step);
    const distinct = isDistinct(borders.map((border) => controller.totals[rises ? border : border + 1].kvar));
    return borders
      .filter((_, index) => distinct[index])
      .map((border) => {
        const total = rises ? border : border + 1;
        const excess = (fraction: number): number =>
          kvarPastStep(readings(meter, at(fraction, total), controller), border, controller.tangent);
        const fraction =
          Math.round(parts * crossing(excess, [start.fraction, end.fraction], 0.5 / parts)) / parts;
        return stateAt(sharedConditions(project, lighter.scenario, heavier.scenario, fraction), total);
      });
  });
}

/** Of scenarios that share a switching, and so their controllers: the states on the way from the lightest to the heaviest. */
export function statesOnTheWay(
  project: Project,
  meter: PowerMeter,
  controllers: Controller[],
  scenarios: OperatingState[],
  resolution: Resolution,
): OperatingState[] {
  return controllers.flatMap((controller) => {
    const first = [controller, ...controllers.filter((other) => other !== controller)];

    const sorted = scenarios
      .map((state) => ({ state, ...meter(withAllOut(state, controllers), controller.feeders) }))
      .sort((a, b) => a.kvar - b.kvar || a.kw - b.kw)
      .map(({ state }) => state);
    return sorted
      .slice(1)
      .flatMap((state, index) => statesBetween(project, meter, first, [sorted[index], state], resolution));
  });
}
