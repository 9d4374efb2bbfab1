import { abs, ONE, ZERO } from '../../numerics/complex';
import { naturalSequence, triple, type Sequence, type Triple } from '../../numerics/sequence';
import type { HarmonicSource } from '../harmonic-sources';
import type { Energised } from '../rectifier/energise';
import type { HarmonicPlan, Term } from '../reduced/harmonic-plan';

/** The rectifiers react to this many orders of the background. Smaller ones meet them as fixed sources. */
const MOST_BACKGROUNDS = 4;
/** Of a load's fundamental: what unbalance puts in a channel is left out of a search if it is less. */
const SLIGHT = 3e-3;

/** Currents whose phasors add. Streams add in magnitude, as terms do. */
export interface Stream {
  /** Indices into the plan's `buses`. Its currents are kept bus after bus, from `firstSlot` on. */
  buses: number[];
  firstSlot: number;
  /** By channel: the case of the fixed sources that it adds to, and the case that takes the sum. */
  fixedCases: Int32Array;
  firstCase: number;
}

/**
 * How rectifiers enter one scenario's table. None of their current is among its sources: each of their buses has a
 * case for 1 A drawn in each channel, so any currents can be laid over a solved row.
 */
export interface ReactionPlan {
  buses: number[];
  loads: { id: string; bus: number; unknownStream: number }[];
  /** By channel. */
  channels: { order: number; sequence: Sequence; block: number }[];
  /** By bus and channel. */
  unitCases: Int32Array;
  /** The known currents; then those of each load that has no angles; then two for each background order. */
  streams: Stream[];
  /** The answer to a background at angle θ is A·exp(jθ) + B·exp(−jθ): A is `stream`, and B the next. */
  backgrounds: { order: number; volts: number; channel: number; sourceCase: number; stream: number }[];
  slots: number;
}

/** Loads that are solved as bridges. An active front end is a fixed source. */
export const reactingLoads = ({ rectifiers, circuit }: Energised): Energised['circuit']['loads'] =>
  circuit.loads.filter(
    ({ load }) => rectifiers.has(load.id) && !rectifiers.get(load.id)!.rectifier.activeFrontEnd,
  );

/** The sources that stay fixed, and 1 A at each reacting bus in each channel, bus after bus. */
export function splitSources(
  guess: Energised,
  rough: boolean,
): { fixed: HarmonicSource[]; units: HarmonicSource[] } {
  const models = reactingLoads(guess);
  const reacts = ({ load, role }: HarmonicSource): boolean =>
    role !== 'residue' && models.some((model) => model.load.id === load);
  const withZero = models.some(({ load }) => guess.rectifiers.get(load.id)!.rectifier.phaseCount === 1);
  const stated = guess.sources
    .filter(reacts)
    .flatMap(({ order, phasors }) =>
      phasors.flatMap((phasor, sequence) => (abs(phasor) > 0 ? [{ order, sequence }] : [])),
    );
  const counts = ({ order, sequence }: { order: number; sequence: number }): boolean =>
    (order % 2 === 1 && sequence === naturalSequence(order)) ||
    models.some(({ load, nominalCurrentsA }) =>
      guess.sources.some(
        (each) =>
          each.load === load.id &&
          each.order === order &&
          abs(each.phasors[sequence]) > SLIGHT * abs(nominalCurrentsA[1]),
      ),
    );
  const keys = [...guess.channels.filter(({ sequence }) => sequence !== 0 || withZero), ...stated]
    .filter(({ order }) => order > 1 && order <= guess.circuit.grid.project.maxOrder)
    .filter((channel) => !rough || counts(channel))
    .map(({ order, sequence }) => 3 * order + sequence);
  const channels = [...new Set(keys)].sort((a, b) => a - b);
  const units = [...new Set(models.map(({ bus }) => bus))].flatMap((bus) =>
    channels.map((key): HarmonicSource => {
      const phasors = triple((sequence) => (sequence === key % 3 ? ONE : ZERO));
      return { order: Math.floor(key / 3), load: '', bus, phasors, role: 'known' };
    }),
  );
  return { fixed: guess.sources.filter((source) => !reacts(source)), units };
}

/** Gives the plan a case for each stream and channel, and terms that read those. `units` are `splitSources`'. */
export function planReaction(
  plan: HarmonicPlan,
  orders: number[],
  guess: Energised,
  units: HarmonicSource[],
  addsUnknown: boolean,
): ReactionPlan {
  const buses = [...new Set(units.map(({ bus }) => bus))];
  const channels = plan.unitCases.slice(0, units.length / buses.length).map((unitCase) => {
    const block = plan.blockOfCase[unitCase];
    return {
      order: orders[plan.blockOrderIndex[block]],
      sequence: plan.blockSequence[block] as Sequence,
      block,
    };
  });
  const channelOf = (c: number): number => channels.findIndex(({ block }) => block === plan.blockOfCase[c]);
  const streams: Stream[] = [];
  let slots = 0;

  /** The stream's terms take the place of those that it adds to. */
  const addStream = (own: number[], joined: Term[]): number => {
    const fixedCases = new Int32Array(channels.length).fill(plan.emptyCase);
    const terms = new Map(joined.map((term) => [term.orderIndex, term]));
    channels.forEach(({ block, sequence }, channel) => {
      const orderIndex = plan.blockOrderIndex[block];
      if (!terms.has(orderIndex)) {
        const cases: Triple<number> = triple(() => plan.emptyCase);
        terms.set(
          orderIndex,
          plan.terms[plan.terms.push({ orderIndex, role: 'unknown', backgroundV: 0, cases }) - 1],
        );
      }
      const { cases } = terms.get(orderIndex)!;
      fixedCases[channel] = cases[sequence];
      cases[sequence] = plan.cases + channel;
    });
    streams.push({ buses: own, firstSlot: slots, fixedCases, firstCase: plan.cases });
    plan.cases += channels.length;
    slots += own.length * channels.length;
    return streams.length - 1;
  };

  const everyBus = [...buses.keys()];
  addStream(
    everyBus,
    plan.terms.filter(({ role }) => role === 'known'),
  );
  const loads = reactingLoads(guess).map(({ load: { id }, bus: index }) => {
    const bus = buses.indexOf(index);
    const lacksAngles =
      addsUnknown && guess.sources.some(({ load, role }) => load === id && role === 'unknown');
    return { id, bus, unknownStream: lacksAngles ? addStream([bus], []) : 0 };
  });
  const backgrounds = plan.terms
    .filter(({ role, backgroundV }) => role === 'unknown' && backgroundV > 0)
    .map((term) => ({ term, sourceCase: Math.min(...term.cases) }))
    .filter(({ sourceCase }) => channelOf(sourceCase) >= 0)
    .sort((a, b) => b.term.backgroundV - a.term.backgroundV)
    .slice(0, MOST_BACKGROUNDS)
    .map(({ term, sourceCase }) => {
      const stream = addStream(everyBus, [term]);
      addStream(everyBus, []);
      return {
        order: orders[term.orderIndex],
        volts: term.backgroundV,
        channel: channelOf(sourceCase),
        sourceCase,
        stream,
      };
    });
  return { buses, loads, channels, unitCases: Int32Array.from(plan.unitCases), streams, backgrounds, slots };
}
