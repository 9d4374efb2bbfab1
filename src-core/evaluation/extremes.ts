import type { Extreme, Measure } from '../solver/measure';
import { nominalCase, worstCase } from '../worst-case/worst-case';
import type { FindExtremes } from '../equipment/measure-batch';
import type { Site } from '../solver/site';
import type { Option } from '../project/project';

const BUSES_IN_A_SEARCH = 4;

/**
 * Every point of a search is read for all its measures, so its time grows with their square. A standard that
 * holds at every bus brings fifty for each: those are searched a few buses at a time. Gives indices.
 */
function searchGroups(measures: Measure[]): number[][] {
  const groups: number[][] = [[]];
  const groupOfBus = new Map<string, number>();
  measures.forEach((measure, index) => {
    if (measure.kind !== 'voltageDistortion' || !('bus' in measure.at)) return groups[0].push(index);
    const { bus } = measure.at;
    if (!groupOfBus.has(bus)) groupOfBus.set(bus, Math.floor(groupOfBus.size / BUSES_IN_A_SEARCH));
    return (groups[groupOfBus.get(bus)!] ??= []).push(index);
  });
  return groups;
}

export function extremesOf(site: Site, option: Option, exactParts = false): FindExtremes {
  return (measures, states) => {
    if (exactParts) return nominalCase(site, option, measures, states);
    const extremes = new Array<Extreme>(measures.length);
    for (const group of searchGroups(measures)) {
      const found = worstCase(
        site,
        option,
        group.map((index) => measures[index]),
        states,
      );
      group.forEach((index, at) => (extremes[index] = found[at]));
    }
    return extremes;
  };
}
