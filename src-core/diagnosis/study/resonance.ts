import { isPassive } from '../../devices/filter';
import { cableModel } from '../../solver/branch';
import type { FrequencyResponse } from '../../solver/solution';
import { abs, conj, mul, type Complex } from '../../numerics/complex';
import { toSequences, type Sequence } from '../../numerics/sequence';
import { busVoltageV } from '../../project/project';
import type { Extremum } from './extrema';
import type { StudyCase } from './study-case';
import type { ExcitedOrder, Resonance } from './study-result';

/** In % of nominal: below this, an order is rounding noise or a leak from another sequence. */
const LEAST_DRIVEN_PERCENT = 0.005;
/** Ordinary tolerances move a resonance by about this share of its order. */
export const NEAR_SHARE = 0.1;
/** A notch is tuned some way below the order that it is meant for. */
const NOTCH_REACH_SHARE = 0.25;
const NOTICEABLE_AMPLIFICATION = 1.2;

export const impedanceAt = (
  response: FrequencyResponse,
  bus: string,
  sequence: Sequence,
  order: number,
): Complex => response.inject(order, sequence, bus).busVoltage(bus);

export const shareApart = (order: number, resonanceOrder: number): number =>
  Math.abs(resonanceOrder - order) / order;

const amplificationAt = (study: StudyCase, bus: string, sequence: Sequence, order: number): number =>
  abs(impedanceAt(study.response, bus, sequence, order)) / bareOhmAt(study, bus, sequence, order);

export const bareOhmAt = (study: StudyCase, bus: string, sequence: Sequence, order: number): number =>
  abs(impedanceAt(study.bare, bus, sequence, order));

/** The positive and negative sequences share their resonances, so the sources of both count. */
export function drivenOrders(study: StudyCase, bus: string, sequence: Sequence): ExcitedOrder[] {
  const phaseV = busVoltageV(study.site.project, bus) / Math.sqrt(3);
  const voltages = study.solution.buses.get(bus) ?? [];
  return study.solution.orders.flatMap((order, at) => {
    const [zeroV, positiveV, negativeV] = toSequences(voltages[at]).map(abs);
    const voltagePercent = (100 * (sequence === 0 ? zeroV : Math.max(positiveV, negativeV))) / phaseV;
    if (order === 1 || voltagePercent < LEAST_DRIVEN_PERCENT) return [];
    return [{ order, amplification: amplificationAt(study, bus, sequence, order), voltagePercent }];
  });
}

/**
 * At a peak, whichever holds the most capacitive power: a filter, or all the cables together (null).
 * In a notch a filter's own voltage vanishes, so its current decides, as power at nominal voltage.
 */
function filterBehind(study: StudyCase, bus: string, sequence: Sequence, extremum: Extremum): string | null {
  const { project } = study.site;
  const answer = study.response.inject(extremum.order, sequence, bus);

  const weigh = (busId: string, current: Complex): number =>
    extremum.isPeak
      ? mul(current, conj(answer.busVoltage(busId))).im
      : abs(current) * busVoltageV(project, busId);

  let best: { id: string | null; weight: number } = { id: null, weight: 0 };
  for (const cable of project.cables) {
    if (cable.cNfPerKm === 0 || cable.offIn.includes(study.scenario)) continue;
    const endSiemens = extremum.order * cableModel(cable, project.frequencyHz).endSusceptanceS;
    for (const end of [cable.from, cable.to])
      best.weight += weigh(end, mul(answer.busVoltage(end), { re: 0, im: endSiemens }));
  }
  for (const filter of study.filters.filter(isPassive)) {
    const weight = weigh(filter.bus, answer.filterCurrent(filter.id));
    if (weight > best.weight) best = { id: filter.id, weight };
  }
  return best.id;
}

export function describeResonances(
  study: StudyCase,
  bus: string,
  sequence: Sequence,
  extrema: Extremum[],
): Resonance[] {
  const driven = drivenOrders(study, bus, sequence);

  return extrema.map((extremum, at) => {
    const from = extrema[at - 1]?.order ?? 1;
    const to = extrema[at + 1]?.order ?? Infinity;
    const actsOn = ({ order, amplification }: ExcitedOrder): boolean => {
      const apart = shareApart(order, extremum.order);
      const onItsFlank = order > from && order < to;
      return extremum.isPeak
        ? apart <= NEAR_SHARE || (onItsFlank && amplification >= NOTICEABLE_AMPLIFICATION)
        : apart <= NOTCH_REACH_SHARE && onItsFlank && amplification < 1;
    };
    return {
      kind: extremum.isPeak ? 'parallel' : 'series',
      order: extremum.order,
      frequencyHz: extremum.order * study.site.project.frequencyHz,
      ohm: extremum.value,
      amplification: extremum.value / bareOhmAt(study, bus, sequence, extremum.order),
      filter: filterBehind(study, bus, sequence, extremum),
      excited: driven.filter(actsOn),
    };
  });
}
