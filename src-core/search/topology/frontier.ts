import { isDoubleTuned } from '../../devices/filter';
import type { Explored } from '../jobs';
import { deviceCount, type Plan } from '../plan';
import { tidied, topologyKey } from './guesses';

/** An answer replaces another of its layout, or its parent, only by gaining this much score. */
const GAIN = 1e-3;
const ANY_ORDERS = [0];
/** Each try of a layout that gains less than `REAL_GAIN` puts its other settings this much further back. */
const FATIGUE = 3e-3;
const REAL_GAIN = 4e-3;

/** A topology that waits to be refined. */
export interface Entry {
  plan: Plan;
  key: string;
  layout: string;
  priority: number;
  /** What it was made from; none for a seed. */
  parent?: Explored;
}

/** Names a topology whatever orders its active filters treat, which is a setting and costs nothing. */
const layoutKey = (plan: Plan): string =>
  topologyKey({ ...plan, actives: plan.actives.map((active) => ({ ...active, skips: ANY_ORDERS })) });

export function entryOf(untidy: Plan, priority: number, parent?: Explored, variant = ''): Entry {
  const plan = tidied(untidy);
  const layout = layoutKey(plan);
  const isSetting = !parent || (!variant && layout === layoutKey(parent.plan));
  return { plan, priority, parent, layout, key: (isSetting ? topologyKey(plan) : layout) + variant };
}

/** A double-tuned branch does the work of two, and a neutral is something more. */
const intricacy = (plan: Plan): number =>
  deviceCount(plan) +
  plan.branches.filter(isDoubleTuned).length +
  0.1 * plan.branches.filter(({ wires }) => wires === 4).length;

/** A plan that adds to its parent must beat it. Otherwise the search would fill with idle branches. */
export const ceilingOf = ({ plan, parent }: Entry): number =>
  parent && intricacy(plan) > intricacy(parent.plan) ? parent.score - GAIN : Infinity;

/** What a subfamily has tried and found, and what it may try next. */
export class Frontier {
  best: Explored | undefined;
  private queue: Entry[] = [];
  /** By layout: the best answer, and the best before modules are chosen, which may be near a smaller module. */
  private readonly found = new Map<string, { best: Explored; leanest: Explored }>();
  private readonly standing = new Set<Explored | undefined>();
  /** By key: the score of the best parent that it was tried from. */
  private readonly tried = new Map<string, number>();
  /** By layout: tries since its last real gain. */
  private readonly idleTries = new Map<string, number>();

  /** A topology is tried again from a parent that is better by `window`, as where it starts decides where it ends. */
  constructor(public window: number) {}

  add(entries: Entry[]): void {
    this.queue.push(...entries.filter((entry) => this.isNew(entry)));
  }

  /** The most promising entries that `allows` passes, up to a priority of `reach`. */
  take(count: number, reach: number, allows: (entry: Entry) => boolean): Entry[] {
    this.queue = this.queue
      .filter((entry) => entry.priority <= reach && this.standing.has(entry.parent) && this.isNew(entry))
      .sort((a, b) => this.rankOf(a) - this.rankOf(b) || 0);
    const batch: Entry[] = [];
    for (const entry of this.queue) {
      if (batch.length === count) break;
      if (!this.isNew(entry)) continue;
      this.tried.set(entry.key, entry.parent?.score ?? Infinity);
      if (allows(entry)) batch.push(entry);
    }
    return batch;
  }

  /** True if the answer is worth building upon. One that was refined to the end is not tried again. */
  record(answer: Explored, isFinished: boolean): boolean {
    const key = layoutKey(answer.plan);
    const before = this.found.get(key);
    const gains = !before || answer.relaxedScore < before.leanest.relaxedScore - REAL_GAIN;
    this.idleTries.set(key, gains ? 0 : (this.idleTries.get(key) ?? 0) + 1);
    const best = before && !(answer.score < before.best.score - GAIN) ? before.best : answer;
    const isLeaner = !before || (isFinished && answer.relaxedScore < before.leanest.relaxedScore - GAIN);
    const leanest = isLeaner ? answer : before.leanest;
    if (best !== answer && leanest !== answer) return false;
    this.standing.delete(before?.best);
    this.standing.delete(before?.leanest);
    this.standing.add(best).add(leanest);
    this.found.set(key, { best, leanest });
    for (const name of isFinished ? [key, topologyKey(answer.plan)] : [])
      this.tried.set(name, Math.min(answer.score, this.tried.get(name) ?? Infinity));
    if (!this.best || answer.score < this.best.score) this.best = answer;
    return true;
  }

  ranked(): Explored[] {
    return [...this.found.values()].map(({ best }) => best).sort((a, b) => a.score - b.score);
  }

  private rankOf({ priority, layout }: Entry): number {
    return priority + FATIGUE * (this.idleTries.get(layout) ?? 0);
  }

  private isNew({ key, parent }: Entry): boolean {
    const before = this.tried.get(key);
    return before === undefined || (parent !== undefined && parent.score < before - this.window);
  }
}
