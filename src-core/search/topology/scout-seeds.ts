import type { Goal } from '../candidate/goal';
import { BATCH, type Dispatcher } from '../dispatcher';
import type { Scouted } from '../jobs';
import type { Plan } from '../plan';
import { tidied, topologyKey } from './guesses';

/** A seed is given up once it cannot come within this much score of the best. */
const SCOUTING_WINDOW = 0.15;

/** Takes from each list in turn, all over it, so that any first part of the whole is a fair sample of each. */
export const interleaved = <Item>(lists: Item[][], turn: number): Item[] =>
  lists
    .flatMap((items) =>
      items.map((item, index) => ({
        item,
        at: index === 0 ? 0 : items.length * ((index * 0.618034 + turn) % 1),
      })),
    )
    .sort((a, b) => a.at - b.at)
    .map(({ item }) => item);

/** The first of each topology. */
export function distinct<Item extends { plan: Plan }>(items: Item[]): Item[] {
  const seen = new Set<string>();
  return items.filter(({ plan }) => seen.size < seen.add(topologyKey(tidied(plan))).size);
}

/** Takes a few steps from each seed in turn, while the budget lasts. Gives where they lead, the best first. */
export async function scoutSeeds(
  dispatcher: Dispatcher,
  seeds: Plan[],
  goal: Goal,
  budget: (best?: Scouted) => number,
  onBatch: (spent: number, best: Scouted | undefined) => void,
): Promise<{ scouted: Scouted[]; spent: number }> {
  const scouted: Scouted[] = [];
  let spent = 0;
  for (let next = 0; next < seeds.length && spent < budget(scouted[0]) && !dispatcher.cancelled;) {
    const toLead = scouted[0]?.score ?? Infinity;
    const toBeat = toLead + SCOUTING_WINDOW;
    const batch = seeds.slice(next, (next += next === 0 ? 2 : BATCH));
    for (const { answer, work } of await Promise.all(
      batch.map((plan) => dispatcher.run({ kind: 'scout', plan, goal, toBeat, toLead })),
    )) {
      spent += work;
      if (answer) scouted.push(answer);
    }
    scouted.sort((a, b) => a.score - b.score || 0);
    onBatch(spent, scouted[0]);
  }
  return { scouted: distinct(scouted), spent };
}
