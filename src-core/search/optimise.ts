import { judgeOption } from '../evaluation/judge';
import { EXISTING, type Project } from '../project/project';
import { Dispatcher } from './dispatcher';
import { explain, zigzagNotes } from './explain';
import { buildFinalists, buildFront, goalOf, previewer } from './finalists';
import { say } from './messages';
import { LANES, type Lane, type Plan } from './plan';
import { minimisesCost, objectiveOf, paretoFront } from './ranking';
import type { Design, OptimiseProgress, OptimiseResult } from './result';
import type { Built, Explored, Scored } from './jobs';
import { surveySite, type Survey } from './survey';
import { exploreLane, WINDOW } from './topology/explore-lane';
import { prospectsOf } from './topology/prospects';
import { activeHybridSeeds, activeSeeds, passiveSeeds, zigzagSeeds } from './topology/seeds';

/** A thread that answers each task with `runSearchTask(task)`. Both are plain data. */
export type SearchWorker = (task: unknown) => Promise<unknown>;

export interface OptimiseSettings {
  /** With none, the search runs on the calling thread. The answer is the same with any number. */
  workers?: SearchWorker[];
  /** How many times the usual search to make, up to `MOST_EFFORT`. */
  effort?: number;
  onProgress?: (progress: OptimiseProgress) => void;
  /** Once aborted, the search ends soon, with the best so far. */
  signal?: { readonly aborted: boolean };
}

export const MOST_EFFORT = 100;

/** Network solves that each lane may spend on topologies, for a site with one bus to equip. */
const BUDGETS: Record<Lane, number> = {
  passive: 130_000,
  active: 30_000,
  zigzagHybrid: 90_000,
  activeHybrid: 90_000,
};
/** Of the progress bar, what exploring takes; building and judging take the rest. */
const EXPLORING = 0.75;

async function searchLanes(
  survey: Survey,
  dispatcher: Dispatcher,
  settings: OptimiseSettings,
): Promise<{ designs: Design[]; triedZigzag: boolean }> {
  const prospects = prospectsOf(survey);
  const goal = goalOf(survey);
  const designs: Design[] = [];
  const shares = new Map<Lane, number>();
  const wholeBudget = LANES.reduce((sum, lane) => sum + BUDGETS[lane], 0);
  const report = (lane?: Lane, share = 0): void => {
    if (lane) shares.set(lane, share);
    const fraction = LANES.reduce(
      (sum, each) => sum + (BUDGETS[each] * (shares.get(each) ?? 0)) / wholeBudget,
      0,
    );
    settings.onProgress?.({
      fraction: 0.9 * fraction,
      evaluations: dispatcher.evaluations,
      front: paretoFront(survey, designs),
      axes: survey.axes,
    });
  };
  const keep = ({ design }: Built): void => {
    designs.push(design);
    report();
  };
  const { effort = 1 } = settings;
  const feeders = Math.min(4, Math.max(1, prospects.heads.length));
  const window = WINDOW * (1 + Math.log(effort));
  const previews: Promise<void>[] = [];
  const explore = (lane: Lane, ...seeds: Plan[][]): Promise<Explored[]> => {
    const preview = previewer(dispatcher, survey, keep);
    const onBatch = (share: number, best?: Scored): void => {
      report(lane, EXPLORING * share);
      previews.push(preview(best));
    };
    return exploreLane(dispatcher, prospects, seeds, {
      lane,
      goal,
      window,
      budget: effort * feeders * BUDGETS[lane],
      onBatch,
    });
  };
  const finish = async (
    lane: Lane,
    exploring: Promise<Explored[]>,
  ): Promise<{ best: Built | null; explored: Explored[] }> => {
    const explored = await exploring;
    const best = await buildFinalists(dispatcher, survey, explored, keep);
    report(lane, 1);
    return { best, explored };
  };
  const extend = async (...lanes: ReturnType<typeof finish>[]): Promise<void> => {
    const [winner] = (await Promise.all(lanes))
      .flatMap(({ best, explored }) => (best ? [{ best, explored }] : []))
      .sort((a, b) => objectiveOf(survey, a.best.design) - objectiveOf(survey, b.best.design));
    if (winner) await buildFront(dispatcher, survey, winner.best, winner.explored, keep);
  };

  const withZigzag = zigzagSeeds(prospects);
  const passive = explore('passive', passiveSeeds(prospects));
  const activeHybrid = passive.then((explored) =>
    explore(
      'activeHybrid',
      ...activeHybridSeeds(
        prospects,
        explored.map(({ plan }) => plan),
      ),
    ),
  );
  await Promise.all([
    extend(finish('passive', passive)),
    extend(finish('active', explore('active', activeSeeds(prospects)))),
    extend(
      finish('zigzagHybrid', explore('zigzagHybrid', ...withZigzag)),
      finish('activeHybrid', activeHybrid),
    ),
  ]);
  await Promise.all(previews);
  // They arrive in an order that depends on the workers, and ties must not.
  const texts = new Map(designs.map((design) => [design, JSON.stringify(design)]));
  designs.sort((a, b) => Number(texts.get(a)! > texts.get(b)!) - Number(texts.get(a)! < texts.get(b)!));
  return { designs, triedZigzag: withZigzag.length > 0 };
}

/** Finds the best passive, hybrid and active design for a project, each judged by the full solver. */
export async function optimise(project: Project, settings: OptimiseSettings = {}): Promise<OptimiseResult> {
  const survey = surveySite(project);
  const dispatcher = new Dispatcher(survey, settings);
  const mayNeedNothing = minimisesCost(survey) && !survey.findings.clearlyFails;
  const standing = mayNeedNothing ? judgeOption(survey.site, EXISTING) : undefined;
  const needsNothing = standing?.compliant ?? false;
  const { designs: found, triedZigzag } = needsNothing
    ? { designs: [], triedZigzag: false }
    : await searchLanes(survey, dispatcher, settings);
  const { cancelled, evaluations } = dispatcher;
  // Where taking a bank out is enough, no device is needed, whatever it might do with the bank left in.
  const removals = found.filter((design) => design.compliant && design.filters.length === 0);
  const designs = removals.length > 0 && minimisesCost(survey) ? removals : found;
  const { recommended, ...reasons } = explain(survey, designs, cancelled);
  const front = paretoFront(survey, designs);
  settings.onProgress?.({ fraction: 1, evaluations, front, axes: survey.axes });
  return {
    recommended,
    front,
    evaluations,
    axes: survey.axes,
    ...reasons,
    ...(needsNothing && {
      summary: say(standing?.verdict === 'notAssessed' ? 'summary.noLimits' : 'summary.needsNothing'),
    }),
    notes: triedZigzag && !cancelled && designs === found ? zigzagNotes(survey, designs) : [],
    cancelled,
  };
}
