import {
  afterSwitching,
  conductionOf,
  DC_VOLTAGE,
  DRIVE_IM,
  DRIVE_RE,
  INSTANT_SIZE,
  MARGIN_COUNT,
  RAIL_VOLTAGE,
  writeMargins,
  type BridgeCircuit,
  type Conduction,
} from './conduction';
import { LOOP_CURRENT, LOOP_SIZE, LOOP_VOLTAGE, Stretch } from './stretch';

/** What conducts when. `angles` has one more entry, and runs from 0 to the end of the repeating window. */
export interface Switching {
  conductions: Conduction[];
  angles: number[];
}

/** A margin is spent this far under zero, so that one that starts at zero is not spent by rounding. */
const SLACK = 1e-9;
/** The margins are looked at this often in a cycle: four times in a period of the 50th. */
const LOOKS = 200;
const SHORTEST_STRIDES = 32;
const MOST_SWITCHINGS_PER_CYCLE = 600;

const natural = new Float64Array(LOOP_SIZE);
const loops = new Float64Array(LOOP_SIZE);
const instant = new Float64Array(INSTANT_SIZE);
const margins = new Float64Array(MARGIN_COUNT);
const before = new Float64Array(MARGIN_COUNT);
let stretch: Stretch;

/** Fills `instant` and `margins`. Returns the least margin's index. */
function lookAt(circuit: BridgeCircuit, drive: Float64Array, angle: number): number {
  const { turnsTo, conduction } = stretch;
  stretch.endAt(angle);
  stretch.decayNatural(natural, loops);
  stretch.addForced(drive, 0, circuit.count, turnsTo, 1, loops);
  stretch.leave(loops, instant);
  let re = 0;
  let im = 0;
  for (let at = 0; at < 2 * circuit.count; at += 2) {
    re += drive[at] * turnsTo[at] - drive[at + 1] * turnsTo[at + 1];
    im += drive[at] * turnsTo[at + 1] + drive[at + 1] * turnsTo[at];
  }
  instant[DRIVE_RE] = re;
  instant[DRIVE_IM] = im;
  const across =
    conduction.dc.re * re +
    conduction.dc.im * im -
    stretch.resistance * loops[LOOP_CURRENT] -
    loops[LOOP_VOLTAGE];
  instant[RAIL_VOLTAGE] =
    instant[DC_VOLTAGE] + (circuit.choke > 0 ? (circuit.choke * across) / stretch.reactance : 0);
  writeMargins(circuit, conduction, instant, margins);
  let least = 0;
  for (let margin = 0; margin < MARGIN_COUNT; margin++) {
    margins[margin] += SLACK;
    if (margins[margin] < margins[least]) least = margin;
  }
  return least;
}

/** Closes in on where a margin is spent, by the Illinois method. It is `before` at `low` and `margins` at `high`. */
function closeIn(
  circuit: BridgeCircuit,
  drive: Float64Array,
  margin: number,
  low: number,
  high: number,
): void {
  let above = before[margin];
  let below = margins[margin];
  let side = 0;
  for (let tries = 0; tries < 100 && high - low > 1e-12; tries++) {
    // A diode that has just switched starts with no margin, and a secant would stay there.
    const share =
      above < 10 * SLACK && tries < 30 && side >= 0 && low === stretch.from ? 0.5 : above / (above - below);
    const angle = low + (high - low) * share;
    lookAt(circuit, drive, angle);
    const value = margins[margin];
    if (Math.abs(value) < SLACK / 2) return;
    if (value > 0) {
      if (side < 0) below /= 2;
      [low, above, side] = [angle, value, -1];
    } else {
      if (side > 0) above /= 2;
      [high, below, side] = [angle, value, 1];
    }
  }
}

/** Strides like the last until a margin is spent, at the rate that it falls. So short a stride misses no dip. */
function stridesLeft(): number {
  let strides = 1.5;
  for (let margin = 0; margin < MARGIN_COUNT; margin++) {
    const fall = before[margin] - margins[margin];
    if (fall > 0) strides = Math.min(strides, margins[margin] / fall);
  }
  return strides;
}

/** Follows the stretch to its first switching, and returns the margin that is spent there; −1 at the window's end. */
function follow(circuit: BridgeCircuit, drive: Float64Array, end: number): number {
  const longest = Math.min((2 * Math.PI) / LOOKS, Math.max(1 / (stretch.ringing + 1), 1e-3));
  let spent = lookAt(circuit, drive, stretch.from);
  if (margins[spent] < -SLACK) return spent;
  for (let stride = longest / 8; stretch.to < end;) {
    const low = stretch.to;
    for (let margin = 0; margin < MARGIN_COUNT; margin++) before[margin] = Math.max(margins[margin], SLACK);
    spent = lookAt(circuit, drive, Math.min(end, low + stride));
    if (margins[spent] >= -SLACK / 2) {
      stride = Math.min(longest, Math.max(longest / SHORTEST_STRIDES, stride * stridesLeft()));
      continue;
    }
    for (let tries = 0; tries < MARGIN_COUNT; tries++) {
      closeIn(circuit, drive, spent, low, stretch.to);
      const earlier = margins.findIndex((value, margin) => margin !== spent && value < -SLACK);
      if (earlier < 0) break;
      spent = earlier;
    }
    return spent;
  }
  return -1;
}

/** Runs the bridge through one window from `state`, which it leaves as it is at the end. Nothing if it chatters. */
export function traceWindow(
  circuit: BridgeCircuit,
  conductance: number,
  drive: Float64Array,
  state: Float64Array,
): Switching | undefined {
  const switching: Switching = { conductions: [], angles: [0] };
  let conduction = conductionOf(circuit, state);
  stretch ??= new Stretch(circuit);
  for (let count = 0; count * circuit.step < MOST_SWITCHINGS_PER_CYCLE; count++) {
    stretch.begin(circuit, conductance, conduction, switching.angles[count]);
    stretch.enter(state, natural);
    stretch.addForced(drive, 0, circuit.count, stretch.turnsFrom, -1, natural);
    const spent = follow(circuit, drive, (2 * Math.PI) / circuit.step);
    for (let at = 0; at < state.length; at++) state[at] = instant[at];
    switching.conductions.push(conduction);
    switching.angles.push(stretch.to);
    if (spent < 0) return switching;
    conduction = afterSwitching(circuit, conduction, spent, instant);
  }
  return undefined;
}
