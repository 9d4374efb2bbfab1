import { leastBy } from '../../numerics/lists';
import type { Dispatcher } from '../dispatcher';
import { goalOf } from '../finalists';
import type { Explored } from '../jobs';
import { isMiss } from '../local/settle';
import { deviceCount, doesSomething, EMPTY_PLAN, SUBFAMILIES, type Plan } from '../plan';
import type { DesignProblem } from '../problem';
import { minimisesCost } from '../ranking';
import { explorer } from '../topology/explorer';
import { searchSpace } from '../topology/search-space';
import { Mixes, type Mix } from './mixes';

/** Of the usual effort, what bus filters get once the drives have their reactors. */
const BUS_EFFORT = 0.2;
/** Mixes that may be tried with no bus filter, and under each subfamily's best filters, which are sized afresh each time. */
const TRIES = { alone: 48, withFilters: 12 };
/** Mixes go out so many at a time, on any number of cores. */
const BATCH = 4;
const GAIN = 1e-3;
/** With no filter to shrink, a mix that costs this much more cannot win on what it saves in the network. */
const DEARER = 1.02;

interface Tried {
  mix: Mix;
  answer: Explored;
}

const answersOf = (tried: Tried[]): Explored[] => tried.map(({ answer }) => answer);
const ranked = (explored: Explored[]): Explored[] => explored.sort((a, b) => a.score - b.score || 0);

/** Finds which drives to treat, and how: with no bus filter, and under the best filters of each subfamily. */
export class CureSearch {
  private readonly mixes: Mixes;

  constructor(
    private readonly problem: DesignProblem,
    private readonly dispatcher: Dispatcher,
    private readonly effort: number,
    private readonly mostDropOuts = Infinity,
  ) {
    this.mixes = new Mixes(problem);
  }

  /** The mixes worth trying after `best`, the likeliest first. */
  private next({ mix, answer }: Tried): Mix[] {
    const { mixes } = this;
    const step = (other: Mix): number => mixes.cost(other) - mixes.cost(mix);
    const nearestFirst = (list: Mix[]): Mix[] => list.sort((a, b) => Math.abs(step(a)) - Math.abs(step(b)));
    if (deviceCount(answer.plan) > 0 || isMiss(answer.score) || !minimisesCost(this.problem))
      return nearestFirst(mixes.changes(mix));
    const cheaper = (list: Mix[]): Mix[] =>
      list.filter((other) => mixes.cost(other) < DEARER * mixes.cost(mix));
    return [
      ...cheaper(mixes.changes(mix)).sort((a, b) => step(a) - step(b)),
      ...nearestFirst(cheaper(mixes.trades(mix))),
    ];
  }

  /** A local search over mixes that cost less than `ceiling`, from the best of `firsts`. Gives the best first. */
  private async descend(
    filters: Plan,
    firsts: Mix[],
    tries: number,
    ceiling = Infinity,
    start?: Tried,
  ): Promise<Tried[]> {
    const { mixes, dispatcher, problem } = this;
    const goal = goalOf(problem);
    const tried = start ? [start] : [];
    const seen = new Set(tried.map(({ mix }) => mix.join()));
    while (seen.size < Math.max(BATCH, this.effort * tries) && !dispatcher.cancelled) {
      const best = tried.at(0);
      const { score = Infinity, plan = filters } = best?.answer ?? {};
      // A score is the logarithm of a cost that the cures are only a part of.
      const most = minimisesCost(problem) ? Math.min(ceiling, Math.exp(score)) : Infinity;
      const open = (list: Mix[]): Mix[] =>
        list.filter((mix) => !seen.has(mix.join()) && mixes.cost(mix) < most);
      const batch = (open(firsts).length > 0 || !best ? open(firsts) : open(this.next(best))).slice(0, BATCH);
      if (batch.length === 0) break;
      const answers = await Promise.all(
        batch.map(async (mix) => {
          const next = { ...plan, retrofits: mixes.retrofits(mix) };
          if (seen.size === seen.add(mix.join()).size || !doesSomething(next)) return [];
          const { answer } = await dispatcher.run({
            kind: 'explore',
            plan: next,
            goal,
            toBeat: score,
            toLead: score,
          });
          return answer ? [{ mix, answer }] : [];
        }),
      );
      for (const each of answers.flat()) {
        if (each.answer.score < (tried.at(0)?.answer.score ?? Infinity) - GAIN) tried.unshift(each);
        else tried.push(each);
      }
    }
    return tried;
  }

  /** For no bus filter, then for each subfamily: its plans, the best first. */
  explore(): Promise<Explored[]>[] {
    const { problem, mixes, dispatcher, effort, mostDropOuts } = this;
    if (mixes.uniform.length === 0) return [];
    const { mayRemove } = problem.project.search;
    const alone = [[], ...(mayRemove.length > 0 ? [mayRemove] : [])].map((remove) =>
      this.descend({ ...EMPTY_PLAN, remove }, mixes.uniform, TRIES.alone),
    );
    const usual = mixes.withBusFilters ?? mixes.uniform[0];
    const under = (mix: Mix): ReturnType<typeof explorer> =>
      explorer(
        dispatcher,
        { ...searchSpace(problem, mixes.retrofits(mix)), mostDropOuts },
        { effort: BUS_EFFORT * effort },
      );
    const explore = under(usual);
    const withFilters = SUBFAMILIES.map(async (subfamily) => {
      const [answer, ...others] = (await explore(subfamily)).filter(({ plan }) => deviceCount(plan) > 0);
      if (!answer) return [];
      const bare = (await Promise.all(alone)).flat();
      // Beside cures that are enough by themselves a bus filter is idle, but a small one may finish what nearly is.
      const ceiling =
        Math.min(...bare.filter((each) => !isMiss(each.answer.score)).map(({ mix }) => mixes.cost(mix))) /
        DEARER;
      const nearly = bare
        .filter(({ mix }) => mixes.cost(mix) < ceiling)
        .sort((a, b) => a.answer.violation - b.answer.violation);
      const firsts = [...nearly.slice(0, 2).map(({ mix }) => mix), ...mixes.uniform];
      // Filters that fail with every drive's reactor get only the first tries, if cures alone are enough.
      const tries = isMiss(answer.score) && ceiling < Infinity ? 0 : TRIES.withFilters;
      const tried = await this.descend(answer.plan, firsts, tries, ceiling, {
        mix: usual,
        answer,
      });
      return ranked([...answersOf(tried), ...others]);
    });
    // Strong cures that only just fail want quite another bank than reactors do: often one for the kvar alone.
    const finished = Promise.all(alone).then((bare) => {
      const nearest = leastBy(bare.flat(), ({ answer }) => answer.score);
      const isOpen = nearest && isMiss(nearest.answer.score) && nearest.mix.join() !== usual.join();
      return isOpen ? under(nearest.mix)('passive') : [];
    });
    return [...alone.map(async (tried) => ranked(answersOf(await tried))), ...withFilters, finished];
  }
}
