import { scratch } from '../numerics/scratch';
import type { Meter } from './meter';
import type { ModelState } from './option-model';
import type { Selection } from './selection';
import { moved, type Corner, type ToleranceBox } from './tolerance-box';

/** In whole turns. */
const STEP = 1 / 6;
/** An order of the background under this share of the largest keeps the angle that the straight line gives it. */
const MINOR = 0.3;

/**
 * Reads a meter at a corner. Coordinates past the box's are the angles of the background orders that rectifiers
 * react to, in turns. Without them, the straight line takes each order of each signal at its own worst angles.
 */
export function readAt(
  meter: Meter,
  box: ToleranceBox,
  { scenario, on }: ModelState,
  corner: Corner,
  exact: boolean,
  selection?: Selection,
  onlyTurned = false,
): Float64Array {
  const state = box.deviceState(corner, on, onlyTurned);
  return meter.read(box.networkPoint(scenario, corner), state, exact, selection);
}

const backgroundsOf = (meter: Meter, { scenario }: ModelState) =>
  meter.solver.reduction.scenarios[scenario].reaction?.backgrounds ?? [];

/** The corner with every background order at the angle that the project gives it. */
export function withAngles(meter: Meter, at: ModelState, corner: Corner): Corner {
  const whole = scratch(corner.length + backgroundsOf(meter, at).length);
  whole.set(corner);
  return whole;
}

/** Walks uphill round one angle, and ends on the top of a parabola. */
function turn(valueAt: (corner: Corner) => number, start: Corner, coordinate: number, step: number): Corner {
  const at = (steps: number): Corner => moved(start, [coordinate], start[coordinate] + steps * step);
  let [here, below, value, above] = [0, valueAt(at(-1)), valueAt(start), valueAt(at(1))];
  while (Math.max(below, above) > value && Math.abs(here * step) < 1) {
    if (above > below) [below, value, above] = [value, above, valueAt(at(++here + 1))];
    else [below, value, above] = [valueAt(at(--here - 1)), below, value];
  }
  const bend = 2 * value - below - above;
  if (!(bend > 0)) return at(here);
  const top = at(here + (above - below) / (2 * bend));
  return valueAt(top) > value ? top : at(here);
}

/** The corner with the angles at which the straight line makes the measure largest. */
export function likelyAngles(
  meter: Meter,
  box: ToleranceBox,
  at: ModelState,
  corner: Corner,
  measure: number,
): Corner {
  const selection = meter.alone(measure);
  let reads = 0;
  const valueAt = (point: Corner): number =>
    readAt(meter, box, at, point, false, selection, reads++ > 0)[measure];
  let best = withAngles(meter, at, corner);
  for (let coordinate = box.size; coordinate < best.length; coordinate++) {
    const tries = [0, 0.25, 0.5, 0.75].map((angle) => moved(best, [coordinate], angle));
    const values = tries.map(valueAt);
    best = turn(valueAt, tries[Math.max(0, values.indexOf(Math.max(...values)))], coordinate, STEP);
  }
  for (let coordinate = box.size; coordinate < best.length - 1; coordinate++)
    best = turn(valueAt, best, coordinate, STEP / 2);
  // To whole multiples of 5°, so that like measures share a steady state.
  return best.map((value, coordinate) =>
    coordinate < box.size ? value : (Math.round(72 * value + 144) % 72) / 72,
  );
}

/** From a corner with angles, the larger orders' worst angles by `valueAt`, which solves in full. */
export function worstAngles(
  meter: Meter,
  at: ModelState,
  start: Corner,
  valueAt: (corner: Corner) => number,
): Corner {
  const backgrounds = backgroundsOf(meter, at);
  const first = start.length - backgrounds.length;
  return backgrounds.reduce(
    (corner, { volts }, index) =>
      volts < MINOR * backgrounds[0].volts ? corner : turn(valueAt, corner, first + index, STEP / 2),
    start,
  );
}
