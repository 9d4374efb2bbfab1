import { FAMILIES } from '../devices/filter';
import { sortedBy } from '../numerics/sorted-by';
import { EXISTING, type Project } from '../project/project';
import { limitPoints } from '../requirements/limit-points';
import { createSite } from '../solver/site';
import { canonicalSite } from './canonical-site';
import { Dispatcher } from './dispatcher';
import { conclude } from './conclude';
import type { Judged } from './jobs';
import { mayPay, minimisesCost } from './ranking';
import type { OptimiseProgress, OptimiseResult } from './result';
import { designProblem, NO_FINDINGS, type DesignProblem } from './problem';
import { searchPlant, STANDING_SHARE } from './plant/search-plant';
import type { Substation } from './plant/substations';
import { substationsToSearch, reachNotes } from './reach';
import { judge } from './search-task';
import { searchSite } from './search-site';

/** A thread that answers with `runSearchTask`. Task and answer are plain data, and it need not pass on `onShare`. */
export type SearchWorker = (task: unknown, onShare?: (share: number) => void) => Promise<unknown>;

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

/** On a worker, so that this thread can hear a cancel. A site that cannot be solved is solved again here, for the reason. */
async function judgeStanding(
  problem: DesignProblem,
  dispatcher: Dispatcher,
  isPlant: boolean,
  { onProgress }: OptimiseSettings,
): Promise<Judged | undefined> {
  const report = (share: number): void =>
    onProgress?.({ fraction: STANDING_SHARE * share, evaluations: 0, front: [], axes: problem.axes });
  const judged = isPlant
    ? await dispatcher.judgePlant(EXISTING, report)
    : (await dispatcher.run({ kind: 'judge', option: EXISTING }, true)).answer;
  return judged ?? (isPlant && dispatcher.cancelled ? undefined : judge(problem, EXISTING));
}

async function search(
  project: Project,
  substations: Substation[],
  settings: OptimiseSettings,
): Promise<OptimiseResult> {
  const isPlant = substations.length > 0;
  const problem = designProblem(project, isPlant ? NO_FINDINGS : undefined);
  const dispatcher = new Dispatcher(problem, settings);
  const mayNeedNothing = minimisesCost(problem) && !problem.findings.clearlyFails;
  const standing =
    isPlant || mayNeedNothing ? await judgeStanding(problem, dispatcher, isPlant, settings) : undefined;
  const complies = mayNeedNothing && standing?.design.compliant;
  const { designs, triedEarthing } =
    (complies && !mayPay(problem)) || (isPlant && !standing)
      ? { designs: [], triedEarthing: false }
      : await (isPlant
          ? searchPlant(problem, substations, standing!, dispatcher, settings)
          : searchSite(problem, dispatcher, settings));
  // They arrive in an order that depends on the workers, and ties must not.
  const tried = sortedBy(designs, (design) => JSON.stringify(design));
  const { cancelled, evaluations } = dispatcher;
  const result = conclude(problem, tried, standing?.design, { evaluations, cancelled, triedEarthing });
  if (tried.length > 0) result.notes.push(...reachNotes(project, substations));
  settings.onProgress?.({ fraction: 1, evaluations, front: result.front, axes: problem.axes });
  return result;
}

/** Finds the best passive, hybrid and active design for a project, each with its verdict. */
export async function optimise(given: Project, settings: OptimiseSettings = {}): Promise<OptimiseResult> {
  const substations = substationsToSearch(given);
  // Solved as given first, so that an error names the user's own places.
  limitPoints(createSite(given));
  const { project, restore } = canonicalSite(given);
  const result = await search(project, substations, {
    ...settings,
    onProgress: (progress) => settings.onProgress?.({ ...progress, front: progress.front.map(restore) }),
  });
  // A recommendation is the very object that stands on the front.
  const restored = new Map(result.front.map((design) => [design, restore(design)]));
  const recommended = { ...result.recommended };
  for (const family of FAMILIES) {
    const design = recommended[family];
    recommended[family] = design && (restored.get(design) ?? restore(design));
  }
  return { ...result, recommended, front: [...restored.values()] };
}
