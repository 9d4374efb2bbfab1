import { abs, addAt, div, ONE, scale, type Complex } from '../../numerics/complex';
import type { Energised } from '../rectifier/energise';
import type { ReactionPlan } from './reaction-plan';

/** Where a change of one load's current in one channel is counted, and turned by how much. */
export interface Counted {
  stream: number;
  turn: Complex;
}

export const slotOf = (
  { streams, channels }: ReactionPlan,
  stream: number,
  bus: number,
  channel: number,
): number => streams[stream].firstSlot + streams[stream].buses.indexOf(bus) * channels.length + channel;

const channelIndices = ({ channels }: ReactionPlan): Map<number, number> =>
  new Map(channels.map(({ order, sequence }, channel) => [3 * order + sequence, channel]));

/** The reacting loads' sources, by slot. A measured load's are what was stated, plus its model's change. */
export function countedCurrents(plan: ReactionPlan, { sources }: Energised, only?: string): Float64Array {
  const currents = new Float64Array(2 * plan.slots);
  const indices = channelIndices(plan);
  const loads = new Map(plan.loads.filter(({ id }) => (only ?? id) === id).map((load) => [load.id, load]));
  for (const { load: id, order, role, phasors } of sources) {
    const load = id !== null && role !== 'residue' && loads.get(id);
    for (let sequence = 0; load && sequence < 3; sequence++) {
      const channel = indices.get(3 * order + sequence);
      if (channel !== undefined)
        addAt(
          currents,
          slotOf(plan, role === 'known' ? 0 : load.unknownStream, load.bus, channel),
          phasors[sequence],
        );
    }
  }
  return currents;
}

/** What the bridges themselves draw, by bus and channel. */
export function bridgeCurrents(plan: ReactionPlan, { rectifiers }: Energised): Float64Array {
  const currents = new Float64Array(2 * plan.unitCases.length);
  for (const { id, bus } of plan.loads) {
    const drawn = rectifiers.get(id)!.currents;
    plan.channels.forEach(({ order, sequence }, channel) => {
      const phasors = drawn.get(order);
      if (phasors) addAt(currents, bus * plan.channels.length + channel, phasors[sequence]);
    });
  }
  return currents;
}

/** By channel. A stated current of unknown angle lies along the model's, so the model's change is turned to match. */
export function countedAs(
  plan: ReactionPlan,
  energised: Energised,
  { id, unknownStream }: ReactionPlan['loads'][number],
): Counted[] {
  const drawn = energised.rectifiers.get(id)!.currents;
  const unknown = energised.sources.filter(({ load, role }) => load === id && role === 'unknown');
  return plan.channels.map(({ order, sequence }) => {
    const stated = unknown.find((source) => source.order === order)?.phasors[sequence];
    const model = drawn.get(order)?.[sequence];
    if (!stated || !model || abs(stated) * abs(model) === 0) return { stream: 0, turn: ONE };
    return { stream: unknownStream, turn: scale(div(stated, model), abs(model) / abs(stated)) };
  });
}
