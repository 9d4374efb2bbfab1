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
import { designProblem, findingsOf, NO_FINDINGS, type DesignProblem } from './problem';
import { searchPlant } from './plant/search-plant';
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

/** Of the progress bar, what the site as it stands takes. */
const STANDING_SHARE = 0.06;

/**
 * What the search must know of the site as it stands. That is found on a worker, so that this thread can hear a cancel;
 * none after one. A site that cannot be solved is solved again here, for the reason.
 */
async function survey(
  bare: DesignProblem,
  isPlant: boolean,
  settings: OptimiseSettings,
): Promise<{ problem: DesignProblem; standing?: Judged } | undefined> {
  const dispatcher = new Dispatcher(bare, settings);
  const report = (from: number, to: number) => (share: number) =>
    settings.onProgress?.({
      fraction: STANDING_SHARE * (from + share * (to - from)),
      evaluations: 0,
      front: [],
      axes: bare.axes,
    });
  const surveyed = isPlant ? 0 : 0.5;
  const findings = isPlant
    ? NO_FINDINGS
    : await dispatcher.watch({ kind: 'survey' }, report(0, surveyed), true);
  if (!findings && dispatcher.cancelled) return undefined;
  const problem = { ...bare, findings: findings ?? findingsOf(bare) };
  if (!isPlant && (problem.findings.clearlyFails || !minimisesCost(problem))) return { problem };
  const standing = await dispatcher.watch({ kind: 'judge', option: EXISTING }, report(surveyed, 1), true);
  if (!standing && dispatcher.cancelled) return undefined;
  return { problem, standing: standing ?? judge(problem, EXISTING) };
}

async function search(
  project: Project,
  substations: Substation[],
  given: OptimiseSettings,
): Promise<OptimiseResult> {
  const isPlant = substations.length > 0;
  const bare = designProblem(project, NO_FINDINGS);
  const surveyed = await survey(bare, isPlant, given);
  const { problem, standing } = surveyed ?? { problem: bare };
  const settings: OptimiseSettings = {
    ...given,
    onProgress: (progress) =>
      given.onProgress?.({
        ...progress,
        fraction: STANDING_SHARE + (1 - STANDING_SHARE) * progress.fraction,
      }),
  };
  const dispatcher = new Dispatcher(problem, settings);
  const needsNothing = minimisesCost(problem) && standing?.design.compliant && !mayPay(problem);
  const { designs, triedEarthing } =
    needsNothing || !surveyed
      ? { designs: [], triedEarthing: false }
      : await (isPlant
          ? searchPlant(problem, substations, standing!, dispatcher, settings)
          : searchSite(problem, dispatcher, settings));
  // They arrive in an order that depends on the workers, and ties must not.
  const tried = sortedBy(designs, (design) => JSON.stringify(design));
  const { cancelled, evaluations } = dispatcher;
  const result = conclude(problem, tried, standing?.design, { evaluations, cancelled, triedEarthing });
  if (tried.length > 0) result.notes.push(...reachNotes(project, substations));
  given.onProgress?.({ fraction: 1, evaluations, front: result.front, axes: problem.axes });
  return { ...result, ...(standing && { standing: standing.design }) };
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
  const standing = result.standing && { standing: restore(result.standing) };
  return { ...result, ...standing, recommended, front: [...restored.values()] };
}
