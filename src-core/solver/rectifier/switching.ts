import { ZERO } from '../../numerics/complex';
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
import {
  complexArray,
  FREE_CURRENTS,
  LOOP_CURRENT,
  LOOP_SIZE,
  LOOP_VOLTAGE,
  MOST_ORDERS,
  Stretch,
} from './stretch';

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

/** By order, the phasors of the four loops' forced parts and of the drive, so that one pass sums them all. */
const phasors = complexArray(5 * MOST_ORDERS);
const forced = new Float64Array(LOOP_SIZE);

function writePhasors({ count }: BridgeCircuit, drive: Float64Array): void {
  const { loopAdmittance, linkImpedance, freeAdmittance, conduction } = stretch;
  const write = (to: number, by: Float64Array, byAt: number, re: number, im: number): void => {
    phasors[to] = re * by[byAt] - im * by[byAt + 1];
    phasors[to + 1] = re * by[byAt + 1] + im * by[byAt];
  };
  for (let at = 0, to = 0; at < 2 * count; at += 2, to += 10) {
    const re = (phasors[to + 8] = drive[at]);
    const im = (phasors[to + 9] = drive[at + 1]);
    for (let loop = 0; loop < 3; loop++) {
      const along =
        loop === 0 ? conduction.dc : loop <= conduction.free.length ? conduction.free[loop - 1] : ZERO;
      write(
        to + (loop === 0 ? 0 : 2 * loop + 2),
        loop === 0 ? loopAdmittance : freeAdmittance,
        at,
        along.re * re + along.im * im,
        along.re * im - along.im * re,
      );
    }
    write(to + 2, linkImpedance, at, phasors[to], phasors[to + 1]);
  }
}

/** Fills `forced`, and the drive in `instant`. */
function sumPhasors({ first, step, count }: BridgeCircuit, angle: number): void {
  const stepRe = Math.cos(step * angle);
  const stepIm = Math.sin(step * angle);
  let re = Math.cos(first * angle);
  let im = Math.sin(first * angle);
  let current = 0;
  let voltage = 0;
  let firstFree = 0;
  let secondFree = 0;
  let driveRe = 0;
  let driveIm = 0;
  for (let at = 0; at < 10 * count; at += 10) {
    current += phasors[at] * re - phasors[at + 1] * im;
    voltage += phasors[at + 2] * re - phasors[at + 3] * im;
    firstFree += phasors[at + 4] * re - phasors[at + 5] * im;
    secondFree += phasors[at + 6] * re - phasors[at + 7] * im;
    driveRe += phasors[at + 8] * re - phasors[at + 9] * im;
    driveIm += phasors[at + 8] * im + phasors[at + 9] * re;
    const next = re * stepRe - im * stepIm;
    im = re * stepIm + im * stepRe;
    re = next;
  }
  forced[LOOP_CURRENT] = current;
  forced[LOOP_VOLTAGE] = voltage;
  forced[FREE_CURRENTS] = firstFree;
  forced[FREE_CURRENTS + 1] = secondFree;
  instant[DRIVE_RE] = driveRe;
  instant[DRIVE_IM] = driveIm;
}

/** Fills `instant` and `margins`. Returns the least margin's index. */
function lookAt(circuit: BridgeCircuit, angle: number): number {
  const { conduction } = stretch;
  stretch.endAt(angle);
  stretch.decayNatural(natural, loops);
  sumPhasors(circuit, angle);
  for (let at = 0; at < LOOP_SIZE; at++) loops[at] += forced[at];
  stretch.leave(loops, instant);
  const across =
    conduction.dc.re * instant[DRIVE_RE] +
    conduction.dc.im * instant[DRIVE_IM] -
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
function closeIn(circuit: BridgeCircuit, margin: number, low: number, high: number): void {
  let above = before[margin];
  let below = margins[margin];
  let side = 0;
  for (let tries = 0; tries < 100 && high - low > 1e-12; tries++) {
    // A diode that has just switched starts with no margin, and a secant would stay there.
    const share =
      above < 10 * SLACK && tries < 30 && side >= 0 && low === stretch.from ? 0.5 : above / (above - below);
    const angle = low + (high - low) * share;
    lookAt(circuit, angle);
    const value = margins[margin];
    if (Math.abs(value) < SLACK / 2) return;
    if (value > 0) {
      if (side < 0) below /= 2;
      low = angle;
      above = value;
      side = -1;
    } else {
      if (side > 0) above /= 2;
      high = angle;
      below = value;
      side = 1;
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
function follow(circuit: BridgeCircuit, end: number): number {
  const longest = Math.min((2 * Math.PI) / LOOKS, Math.max(1 / (stretch.ringing + 1), 1e-3));
  let spent = lookAt(circuit, stretch.from);
  if (margins[spent] < -SLACK) return spent;
  for (let stride = longest / 8; stretch.to < end;) {
    const low = stretch.to;
    for (let margin = 0; margin < MARGIN_COUNT; margin++) before[margin] = Math.max(margins[margin], SLACK);
    spent = lookAt(circuit, Math.min(end, low + stride));
    if (margins[spent] >= -SLACK / 2) {
      stride = Math.min(longest, Math.max(longest / SHORTEST_STRIDES, stride * stridesLeft()));
      continue;
    }
    for (let tries = 0; tries < MARGIN_COUNT; tries++) {
      closeIn(circuit, spent, low, stretch.to);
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
    writePhasors(circuit, drive);
    sumPhasors(circuit, stretch.from);
    for (let at = 0; at < LOOP_SIZE; at++) natural[at] -= forced[at];
    const spent = follow(circuit, (2 * Math.PI) / circuit.step);
    for (let at = 0; at < state.length; at++) state[at] = instant[at];
    switching.conductions.push(conduction);
    switching.angles.push(stretch.to);
    if (spent < 0) return switching;
    conduction = afterSwitching(circuit, conduction, spent, instant);
  }
  return undefined;
}
