import { ladderResponse, RESPONSE_SIZE } from '../../devices/ladder';
import { passiveLadder } from '../../devices/passive-kinds';
import {
  add,
  complex,
  complexAt,
  inverse,
  mul,
  ONE,
  polarDeg,
  ZERO,
  type Complex,
} from '../../numerics/complex';
import { naturalSequence, SEQUENCES } from '../../numerics/sequence';
import {
  INPUT_REACTOR_XR,
  inputFilterBranch,
  PHASE_SHIFTS_DEG,
  type Rectifier,
} from '../../project/rectifier';
import type { Deviation } from '../solution';
import type { Band } from './channels';
import type { BridgeCircuit } from './conduction';

/** How one bridge's orders are made from the channels: E = Σ turn·V, or turn·conj(V) for a negative order. */
export interface Wiring {
  /** For each link, the bridge's order by its index, and the channel. */
  orders: number[];
  channels: number[];
  turnRe: number[];
  turnIm: number[];
  /** −1 where the channel is conjugated. */
  senses: number[];
}

export interface Layout extends Pick<BridgeCircuit, 'lines' | 'first' | 'step' | 'count'> {
  bridges: Wiring[];
}

function wiring(links: { k: number; channel: number; turn: Complex; sense: number }[]): Wiring {
  const made = links.filter(({ channel }) => channel >= 0);
  return {
    orders: made.map(({ k }) => k),
    channels: made.map(({ channel }) => channel),
    turnRe: made.map(({ turn }) => turn.re),
    turnIm: made.map(({ turn }) => turn.im),
    senses: made.map(({ sense }) => sense),
  };
}

function layOut(band: Band, phaseCount: 1 | 3, pulses: Rectifier['pulses']): Layout {
  const { symmetry, highestOrder, indexOf } = band;
  const step = phaseCount === 3 ? symmetry : Math.min(symmetry, 2);
  const first = phaseCount === 3 ? 1 - step * Math.floor((highestOrder + 1) / step) : 1;
  const count = Math.floor((highestOrder - first) / step) + 1;
  const orders = Array.from({ length: count }, (_, k) => first + k * step);
  const threePhase = (shiftDeg: number): Wiring =>
    wiring(
      orders.map((n, k) => ({
        k,
        channel: indexOf(Math.abs(n), n > 0 ? 1 : 2),
        turn: polarDeg(1, shiftDeg),
        sense: Math.sign(n),
      })),
    );
  const onePhase = (phase: number): Wiring =>
    wiring(
      orders.flatMap((n, k) =>
        (symmetry === 6 ? [naturalSequence(n)] : SEQUENCES).map((sequence) => ({
          k,
          channel: indexOf(n, sequence),
          turn: polarDeg(1, -120 * phase * sequence),
          sense: 1,
        })),
      ),
    );
  // On a balanced site, phase a's bridge stands for all three.
  const bridges =
    phaseCount === 3
      ? PHASE_SHIFTS_DEG[pulses].map(threePhase)
      : (symmetry === 6 ? [0] : [0, 1, 2]).map(onePhase);
  return { lines: phaseCount, first, step, count, bridges };
}

const layouts = new WeakMap<Band, Map<string, Layout>>();

/** Equal layouts are the same object. */
export function layoutOf(band: Band, { phaseCount, pulses }: Rectifier): Layout {
  const known = layouts.get(band) ?? new Map<string, Layout>();
  const key = `${phaseCount} ${pulses}`;
  if (!known.has(key)) layouts.set(band, known.set(key, layOut(band, phaseCount, pulses)));
  return known.get(key)!;
}

/** Adds a vector over the channels to a bridge's orders, which start at `at`. */
export function addToBridge(links: Wiring, channels: Float64Array, bridge: Float64Array, at: number): void {
  for (let link = 0; link < links.orders.length; link++) {
    const re = channels[2 * links.channels[link]];
    const im = channels[2 * links.channels[link] + 1] * links.senses[link];
    bridge[at + 2 * links.orders[link]] += links.turnRe[link] * re - links.turnIm[link] * im;
    bridge[at + 2 * links.orders[link] + 1] += links.turnRe[link] * im + links.turnIm[link] * re;
  }
}

export function addToChannels(
  links: Wiring,
  bridge: Float64Array,
  at: number,
  share: number,
  channels: Float64Array,
): void {
  for (let link = 0; link < links.orders.length; link++) {
    const re = share * bridge[at + 2 * links.orders[link]];
    const im = share * bridge[at + 2 * links.orders[link] + 1];
    channels[2 * links.channels[link]] += links.turnRe[link] * re + links.turnIm[link] * im;
    channels[2 * links.channels[link] + 1] +=
      (links.turnRe[link] * im - links.turnIm[link] * re) * links.senses[link];
  }
}

/** The key of an input filter's tuned branch in `Deviation.filters`. */
export const inputFilterId = (loadId: string): string => `${loadId}/inputFilter`;

/** An input filter at one order, in per unit: V_bridge = pass·V − series·I_bridge, and I = pass·I_bridge + shunt·V. */
export interface TwoPort {
  pass: Complex;
  series: Complex;
  shunt: Complex;
}

const THROUGH: TwoPort = { pass: ONE, series: ZERO, shunt: ZERO };

export function inputFilterAt(
  loadId: string,
  rectifier: Rectifier,
  { frequency, filters }: Deviation,
): (order: number) => TwoPort {
  const { inputFilter, ratedKw } = rectifier;
  if (!inputFilter) return () => THROUGH;
  // At this voltage the base impedance is 1 Ω.
  const ladder = passiveLadder(inputFilterBranch(inputFilter, ratedKw), Math.sqrt(1000 * ratedKw));
  const id = inputFilterId(loadId);
  const drift = Object.hasOwn(filters, id) ? filters[id] : { inductance: 1, capacitance: 1 };
  const reactance = inputFilter.reactorPercent / 100;
  const response = new Float64Array(RESPONSE_SIZE);
  return (order) => {
    ladderResponse(
      ladder,
      0,
      order * frequency * drift.inductance,
      order * frequency * drift.capacitance,
      response,
      0,
    );
    const branch = complexAt(response, 0);
    const reactor = complex(reactance / INPUT_REACTOR_XR, reactance * order * frequency);
    const pass = inverse(add(ONE, mul(reactor, branch)));
    return { pass, series: mul(reactor, pass), shunt: mul(branch, pass) };
  };
}
