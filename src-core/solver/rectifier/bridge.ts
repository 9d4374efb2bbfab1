import { AC_IM, AC_RE, DC_CURRENT, DC_VOLTAGE, STATE_SIZE, type BridgeCircuit } from './conduction';
import { held, turnBack } from './held-bridge';
import { complexArray } from './stretch';
import { traceWindow, type Switching } from './switching';

const MOST_WINDOWS = 200;
const CONDUCTANCE_STEP = 1e-6;

const state = new Float64Array(STATE_SIZE);
const best = new Float64Array(STATE_SIZE);
const ended = new Float64Array(STATE_SIZE);
const unitDrive = complexArray();
const unchanged = complexArray();

/** The root of twice the energy in a difference of two states. Diodes and resistors can only lessen it. */
function distance(
  { lines, reactance, choke, susceptance }: BridgeCircuit,
  a: Float64Array,
  b: Float64Array,
): number {
  const ac = (a[AC_RE] - b[AC_RE]) ** 2 + (a[AC_IM] - b[AC_IM]) ** 2;
  return Math.sqrt(
    (lines === 3 ? 1.5 : 1) * reactance * ac +
      choke * (a[DC_CURRENT] - b[DC_CURRENT]) ** 2 +
      susceptance * (a[DC_VOLTAGE] - b[DC_VOLTAGE]) ** 2,
  );
}

const conducts = ({ conductions }: Switching): boolean => conductions.some(({ kind }) => kind === 'feeding');

/**
 * The switching of the periodic state under a drive, by Newton's method on the state at the window's start:
 * trace a window, hold its instants, and solve for the state that repeats. It leaves `held` holding the answer.
 * The error that is left is about the square of `lastStep`.
 */
export function periodicSwitching(
  circuit: BridgeCircuit,
  conductance: number,
  drive: Float64Array,
  lastStep: number,
  guess?: Switching,
): Switching | undefined {
  if (guess) {
    held.hold(circuit, conductance, guess);
    held.settle(drive);
    state.set(held.start);
  } else {
    const fundamental = (2 * (1 - circuit.first)) / circuit.step;
    state.fill(0);
    state[DC_VOLTAGE] =
      Math.hypot(drive[fundamental], drive[fundamental + 1]) * (circuit.lines === 3 ? 1.6 : 0.85);
  }
  let bestMiss = Infinity;
  let retreats = 0;
  for (let window = 0; window < MOST_WINDOWS; window++) {
    ended.set(state);
    const switching = traceWindow(circuit, conductance, drive, ended);
    if (!switching) return undefined;
    turnBack(ended, circuit.step);
    const miss = conducts(switching) ? distance(circuit, state, ended) : Infinity;
    if (bestMiss === Infinity && miss === Infinity) {
      state[DC_VOLTAGE] *= 0.97;
      continue;
    }
    if (miss >= bestMiss && miss > 1e-10 && (retreats < 6 || miss === Infinity)) {
      retreats++;
      for (let at = 0; at < STATE_SIZE; at++) state[at] = (state[at] + best[at]) / 2;
      continue;
    }
    best.set(state);
    bestMiss = miss;
    held.hold(circuit, conductance, switching);
    held.settle(drive);
    if (held.start.every((value, at) => Math.abs(value - state[at]) < lastStep)) return switching;
    // Where Newton's steps lead nowhere, let the circuit run on.
    if (retreats >= 6) bestMiss = Infinity;
    state.set(retreats >= 6 ? ended : held.start);
    retreats = 0;
  }
  return undefined;
}

/** By columns: what the current's orders gain for each real part of the drive, and lastly for ln G. */
export function bridgeJacobian(
  circuit: BridgeCircuit,
  conductance: number,
  drive: Float64Array,
  switching: Switching,
): Float64Array {
  const size = 2 * circuit.count;
  const jacobian = new Float64Array(size * (size + 1));
  held.hold(circuit, conductance * (1 + CONDUCTANCE_STEP), switching);
  held.currents(drive, jacobian, size * size);
  held.hold(circuit, conductance, switching);
  held.currents(drive, unchanged, 0);
  for (let column = 0; column < size; column++) {
    const last = size * size + column;
    jacobian[last] = (jacobian[last] - unchanged[column]) / CONDUCTANCE_STEP;
    unitDrive[column] = 1;
    held.currents(unitDrive, jacobian, column * size, column >> 1, (column >> 1) + 1);
    unitDrive[column] = 0;
  }
  return jacobian;
}
