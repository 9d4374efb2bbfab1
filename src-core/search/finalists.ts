import type { Goal } from './candidate/goal';
import type { Dispatcher } from './dispatcher';
import { isMiss } from './local/settle';
import { deviceCount } from './plan';
import { minimisesCost, objectiveOf } from './ranking';
import type { Built, Explored, Scored } from './jobs';
import type { DesignProblem } from './problem';

const MOST_FINALISTS = 7;
/** An early plan with more is mostly idle branches, and slow to build. */
const MOST_PREVIEWED_DEVICES = 3;
const NEARLY_MET = 0.02;
/** A plan is built only if, before its parts are rounded, it beats the best built one by this much score. */
const WORTHWHILE = 0.002;
/** Points of the front: distortion as a share of the recommended design's. */
const CLEANER = [0.8, 0.6, 0.4];
const CHEAPER = [1.15, 1.4, 2];

export const goalOf = (problem: DesignProblem): Goal => ({
  minimise: minimisesCost(problem) ? 'cost' : 'distortion',
});

/** While a subfamily is explored, builds its first plan that nearly complies, so that there is soon something to show and to keep. */
export function previewer(
  dispatcher: Dispatcher,
  problem: DesignProblem,
  keep: (built: Built) => void,
): (best?: Scored) => Promise<void> {
  let shown = false;
  return async (best) => {
    if (shown || !best || best.violation > NEARLY_MET || deviceCount(best.plan) > MOST_PREVIEWED_DEVICES)
      return;
    shown = true;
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
export async function buildFinalists(
  dispatcher: Dispatcher,
  problem: DesignProblem,
  explored: Explored[],
  keep: (built: Built) => void,
  reserve = 0,
): Promise<Built | null> {
  const goal = { ...goalOf(problem), reserve };
  let best: Built | null = null;
  let toBeat = Infinity;
  const finalists = explored.filter(({ score }) => !isMiss(score)).slice(0, MOST_FINALISTS);
  for (let next = 0; next < finalists.length;) {
    const batch = finalists.slice(next, (next += next === 0 ? 1 : 2)).filter(({ score }) => score < toBeat);
    const thorough = !dispatcher.cancelled;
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
      best = answer;
      toBeat = answer.score - WORTHWHILE;
    }
  }
  if (best) return best;

  // The best of each size, the smallest first: a larger one must be nearer to be worth its branches.
  const nearest = [1, 2, 3, Infinity]
    .flatMap((most) => explored.find(({ plan }) => deviceCount(plan) <= most) ?? [])
    .filter((each, at, all) => each !== all[at - 1]);
  const lists = [nearest, ...nearest.slice(1).map((each) => [each])].filter((list) => list.length > 0);
  // First as near to the margin as can be. Where that does not comply, as near to the limits.
  for (const atLimits of problem.project.designRules.marginPercent > 0 ? [false, true] : [true]) {
    let built: Built | null | undefined;
    for (const list of lists) {
      const plans = list.map(({ plan }) => plan);
      const job = {
        kind: 'build',
        plans,
        goal: { minimise: 'worstRatio', atLimits },
        toBeat,
        thorough: false,
      } as const;
      built = (await dispatcher.run(job, list === nearest)).answer;
      if (built) break;
    }
    if (built) keep(built);
    if (built?.design.compliant) break;
  }
  return null;
}

/** Designs that trade cost for distortion, from the recommended plan and from others that were explored. */
export async function buildFront(
  dispatcher: Dispatcher,
  problem: DesignProblem,
  recommended: Built,
  explored: Explored[],
  keep: (built: Built) => void,
): Promise<void> {
  const cleaner = minimisesCost(problem);
  const size = deviceCount(recommended.plan);
  const complying = explored.filter(({ score }) => !isMiss(score));
  const others = cleaner
    ? [
        complying.find(({ plan }) => deviceCount(plan) > size),
        complying.slice(0, 20).sort((a, b) => a.distortionPercent - b.distortionPercent)[0],
      ]
    : [1, 2].map((fewer) => complying.find(({ plan }) => deviceCount(plan) === size - fewer));
  const plans = [recommended.plan, ...[...new Set(others)].flatMap((each) => each?.plan ?? [])];
  const percent = recommended.design.worstCase[problem.axes.distortion];
  const goals = (percent > 0 ? (cleaner ? CLEANER : CHEAPER) : []).map((share): Goal => ({
    minimise: 'cost',
    distortionCapPercent: share * percent,
  }));
  // Without the margin, to show what it costs.
  if (cleaner && problem.project.designRules.marginPercent > 0)
    goals.push({ minimise: 'cost', atLimits: true });
  const leaner = [recommended, ...explored.filter(({ plan }) => deviceCount(plan) <= size).slice(0, 4)];
  await Promise.all(
    goals.map(async (goal) => {
      const { answer } = await dispatcher.run({
        kind: 'build',
        plans: goal.atLimits ? leaner.map(({ plan }) => plan) : plans,
        goal,
        toBeat: Infinity,
        thorough: false,
      });
      if (answer?.design.compliant) keep(answer);
    }),
  );
}
