import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { complexAt, scale, ZERO, type Complex } from '../../numerics/complex';
import type { Triple } from '../../numerics/sequence';
import { nameIn, nameOf } from '../../project/names';
import { EXISTING } from '../../project/project';
import { rectifierOf, retrofitted, runningAt, type Rectifier } from '../../project/rectifier';
import type { Circuit } from '../circuit';
import type { HarmonicSource } from '../harmonic-sources';
import type { LoadModel } from '../load';
import { activeTaps, loadFlow } from '../load-flow';
import type { SequenceNetwork } from '../sequence-network';
import { balancedBand } from './channels';
import { NOMINAL, type Deviation } from '../solution';
import { SteadyState, type Member } from './steady-state';
import type { PlacedRectifier } from './unit';

/** What a rectifier draws: amperes by order, then by sequence. */
export type DrawnCurrents = Map<number, Triple<Complex>>;

export const NO_CURRENT: Triple<Complex> = [ZERO, ZERO, ZERO];

export const place = (
  circuit: Circuit,
  { load, bus, phaseVoltageV, scale: loadScale }: LoadModel,
  rectifier: Rectifier,
  fundamentalCounted: boolean,
): PlacedRectifier => ({
  id: load.id,
  bus,
  phaseVoltageV,
  frequencyHz: circuit.grid.project.frequencyHz,
  rectifier: runningAt(rectifier, loadScale),
  kw: rectifier.kw * loadScale,
  fundamentalCounted,
});

/** Under this share of the rating, a current is what the iteration left of one that cancels. */
const LEFT_OVER = 1e-7;

export function drawnBy({ band }: SteadyState, { unit: { drawn, baseA }, share }: Member): DrawnCurrents {
  const currents: DrawnCurrents = new Map();
  const floor = LEFT_OVER * Math.hypot(drawn[0], drawn[1]);
  band.channels.forEach(({ order, sequence }, channel) => {
    const current = complexAt(drawn, channel);
    if (Math.abs(current.re) + Math.abs(current.im) < floor) return;
    if (!currents.has(order)) currents.set(order, [...NO_CURRENT]);
    currents.get(order)![sequence] = scale(current, share * baseA);
  });
  return currents;
}

export const asSources = (
  { load, bus }: LoadModel,
  currents: DrawnCurrents,
  role: HarmonicSource['role'],
): HarmonicSource[] =>
  [...currents]
    .filter(([order]) => order > 1)
    .map(([order, phasors]) => ({ order, load: load.id, bus, phasors, role }));

export function unsettled(
  steady: SteadyState,
  { scenario, option, loads }: Circuit,
  deviation: Deviation,
): InputError {
  const { shortCircuit, transformer, frequency, filters } = deviation;
  const isNominal = [
    shortCircuit,
    transformer,
    frequency,
    ...Object.values(filters).flatMap(Object.values),
  ].every((factor) => factor === 1);
  const cause = say(isNominal ? 'rectifier.unsettled' : 'rectifier.unsettledInTolerance', {
    load: nameIn(
      loads.map(({ load }) => load),
      steady.worstUnit.placed.id,
    ),
    scenario: nameOf(scenario),
  });
  return new InputError(
    option.id === EXISTING.id ? cause : say('rectifier.inOption', { cause, option: nameOf(option) }),
  );
}

/**
 * The load flow of a network with exact parts, with the kvar that its rectifiers draw when nothing else distorts the
 * voltage. That is near enough to fix the other loads' harmonics, and for a bank's controller.
 */
export function flowWithRectifiers(network: SequenceNetwork): Float64Array {
  const { circuit } = network;
  const flow = loadFlow(network, activeTaps(circuit));
  const placed = circuit.loads.flatMap((model) => {
    const { load } = model;
    const rectifier = load.kind === 'rectifier' && retrofitted(rectifierOf(load), load.id, circuit.option);
    return rectifier && !rectifier.activeFrontEnd ? [place(circuit, model, rectifier, false)] : [];
  });
  if (placed.length === 0) return flow;
  const loads = circuit.loads.filter(({ load }) => !placed.some(({ id }) => id === load.id));
  const steady = new SteadyState({ ...circuit, loads }, NOMINAL, [], placed, flow, balancedBand(circuit));
  if (!steady.solve(undefined, 1e-5)) throw unsettled(steady, circuit, NOMINAL);
  return steady.flowVoltages;
}

/** Whether it is only with some option that a rectifier does not settle. */
export const isUnsettledOption = (error: unknown): error is InputError =>
  error instanceof InputError && error.problems[0].message.code === 'rectifier.inOption';
