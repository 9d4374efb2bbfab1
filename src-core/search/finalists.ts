import { sortedBy } from '../numerics/sorted-by';
import { hasRectifiers } from '../project/rectifier';
import type { Goal } from './candidate/goal';
import type { Dispatcher } from './dispatcher';
import { isMiss } from './local/settle';
import { deviceCount, heldTo, type Plan, type Subfamily } from './plan';
import { minimisesCost, objectiveOf } from './ranking';
import type { Built, Explored, Scored } from './jobs';
import type { DesignProblem } from './problem';

const MOST_FINALISTS = 7;
/** With rectifiers, a build takes as long as a subfamily's search: so many that gain nothing end the building. */
const IDLE_FINALISTS = 2;
/** An early plan with more is mostly idle branches, and slow to build. */
const MOST_PREVIEWED_DEVICES = 3;
const NEARLY_MET = 0.02;
/** A plan is built only if, before its parts are rounded, it beats the best built one by this much score. */
const WORTHWHILE = 0.002;
/** Points of the front: distortion as a share of the recommended design's. */
const CLEANER = [0.8, 0.6, 0.4];
/** A point is worth showing under this share of the distortion of the one before it. */
const NOTICEABLY_CLEANER = 0.95;
const CHEAPER = [1.15, 1.4, 2];

export const isSound = ({ score, isToken }: Explored): boolean => !isMiss(score) && !isToken;

export const ranked = (plans: Explored[]): Explored[] => sortedBy(plans, ({ score }) => score);

export const goalOf = (problem: DesignProblem): Goal => ({
  minimise: minimisesCost(problem) ? 'cost' : 'distortion',
});

/** While a family of one kind is explored, builds its first plan that nearly complies, so that there is soon something to show and to keep. */
export function previewer(
  dispatcher: Dispatcher,
  problem: DesignProblem,
  keep: (built: Built) => void,
): (subfamily: Subfamily, best?: Scored) => Promise<void> {
  const due = new Set<Subfamily>(['passive', 'active']);
  return async (subfamily, best) => {
    if (!best || best.violation > NEARLY_MET || deviceCount(best.plan) > MOST_PREVIEWED_DEVICES) return;
    if (!due.delete(subfamily)) return;
    const { answer } = await dispatcher.run({
      kind: 'build',
      plans: [best.plan],
      goal: goalOf(problem),
      toBeat: Infinity,
      thorough: false,
    });
    if (answer?.design.compliant) keep(answer);
  };
}

/** Builds a subfamily's best plans from parts, until none that is left could win. Each one judged goes to `keep`. */
export async function buildBest(
  dispatcher: Dispatcher,
  problem: DesignProblem,
  explored: Explored[],
  keep: (built: Built) => void,
  reserve = 0,
): Promise<Built | null> {
  const goal = { ...goalOf(problem), reserve };
  let best: Built | null = null;
  let toBeat = Infinity;
  const finalists = explored.filter(isSound).slice(0, MOST_FINALISTS);
  const reacts = hasRectifiers(problem.project);
  const patience = reacts ? IDLE_FINALISTS : Infinity;
  for (let next = 0, lastGain = Infinity; next < Math.min(finalists.length, lastGain + patience);) {
    const batch = finalists.slice(next, (next += next === 0 ? 1 : 2)).filter(({ score }) => score < toBeat);
    const thorough = !dispatcher.cancelled && !(reacts && toBeat < Infinity);
    const replies = await Promise.all(
      batch.map(({ plan }) =>
        dispatcher.run({ kind: 'build', plans: [plan], goal, toBeat, thorough }, next === 1),
      ),
    );
    for (const { answer } of replies) {
      if (answer) keep(answer);
      if (
        !answer?.design.marginMet ||
        (best && objectiveOf(problem, best.design) <= objectiveOf(problem, answer.design))
      )
        continue;
      [best, lastGain] = [answer, next];
      toBeat = answer.score - WORTHWHILE;
    }
  }
  return best;
}

/** Of plans that keep no margin, or fail: as near to the limits as can be, and where that complies, to the margin. */
export async function buildNearestMiss(
  dispatcher: Dispatcher,
  problem: DesignProblem,
  explored: Explored[],
  keep: (built: Built) => void,
): Promise<void> {
  if (explored[0]?.isToken && !isMiss(explored[0].score)) return;
  // The best of each size, the smallest first: a larger one must be nearer to be worth its branches.
  const nearest = [1, 2, 3, Infinity]
    .flatMap((most) => explored.find(({ plan }) => deviceCount(plan) <= most) ?? [])
    .filter((each, at, all) => each !== all[at - 1])
    .map(({ plan }) => plan);
  const lists = nearest.length > 0 ? [nearest, ...nearest.slice(1).map((plan) => [plan])] : [];
  for (const atLimits of problem.project.designRules.marginPercent > 0 ? [true, false] : [true]) {
    let built: Built | null = null;
    for (const plans of lists) {
      const goal = { minimise: 'worstRatio', atLimits } as const;
      const job = { kind: 'build', plans, goal, toBeat: Infinity, thorough: false } as const;
      built ??= (await dispatcher.run(job, atLimits && plans === nearest)).answer;
    }
    if (built) keep(built);
    if (built && !(built.design.worstRatio < 1 + NEARLY_MET)) return;
  }
}

/** The best that keeps the margin, or else the nearest miss. */
export async function buildFinalists(
  dispatcher: Dispatcher,
  problem: DesignProblem,
  explored: Explored[],
  keep: (built: Built) => void,
  reserve = 0,
): Promise<void> {
  if (!(await buildBest(dispatcher, problem, explored, keep, reserve)))
    await buildNearestMiss(dispatcher, problem, explored, keep);
}

/** Designs that trade cost for distortion, from the recommended plan and from others that were explored. */
export async function buildFront(
  dispatcher: Dispatcher,
  problem: DesignProblem,
  recommended: Built,
  explored: Explored[],
  keep: (built: Built) => void,
): Promise<void> {
  const build = async (plans: Plan[], goal: Goal, mostDistortionPercent?: number): Promise<Built | null> => {
    const job = {
      // Less distortion may take a larger module.
      plans: [...new Set(plans)].map((plan) => (goal.atLimits ? plan : heldTo(plan, () => undefined))),
      goal,
      toBeat: Infinity,
      thorough: false,
      mostDistortionPercent,
    };
    const { answer } = await dispatcher.run({ ...job, kind: 'build' });
    if (answer?.design.compliant) keep(answer);
    return answer;
  };
  const distortionOf = ({ design }: Built): number => design.worstCase[problem.axes.distortion];
  const percent = distortionOf(recommended);
  const capped = (share: number): Goal => ({ minimise: 'cost', distortionCapPercent: share * percent });
  const size = deviceCount(recommended.plan);
  const complying = explored.filter(isSound);
  const planWith = (test: (count: number) => boolean): Plan[] =>
    complying
      .filter(({ plan }) => test(deviceCount(plan)))
      .slice(0, 1)
      .map(({ plan }) => plan);

  if (!minimisesCost(problem)) {
    const plans = [
      recommended.plan,
      ...[1, 2].flatMap((fewer) => planWith((count) => count === size - fewer)),
    ];
    await Promise.all((percent > 0 ? CHEAPER : []).map((share) => build(plans, capped(share))));
    return;
  }
  const cleaner = async (): Promise<void> => {
    const [cleanest] = sortedBy(complying.slice(0, 20), ({ distortionPercent }) => distortionPercent);
    const others = [...planWith((count) => count > size), cleanest.plan];
    let last = recommended;
    for (const share of percent > 0 ? CLEANER : []) {
      const goal = capped(Math.min(share, (CLEANER[0] * distortionOf(last)) / percent));
      const mostDistortionPercent = NOTICEABLY_CLEANER * distortionOf(last);
      last = (await build([last.plan, ...others], goal, mostDistortionPercent)) ?? last;
    }
  };
  const leaner = [recommended, ...explored.filter(({ plan }) => deviceCount(plan) <= size).slice(0, 4)];
  await Promise.all([
    cleaner(),
    // Without the margin, to show what it costs.
    problem.project.designRules.marginPercent > 0 &&
      build(
        leaner.map(({ plan }) => plan),
        { minimise: 'cost', atLimits: true },
      ),
  ]);
}
