import { FAMILIES } from '../devices/filter';
import { billsReactive } from '../economics/tariff';
import { evaluate } from '../evaluation/evaluate';
import { sortedBy } from '../numerics/sorted-by';
import { EXISTING, type Project } from '../project/project';
import { limitPoints } from '../requirements/limit-points';
import { createSite } from '../solver/site';
import { canonicalSite } from './canonical-site';
import { Dispatcher } from './dispatcher';
import { conclude } from './conclude';
import { minimisesCost, paretoFront } from './ranking';
import type { Design, OptimiseProgress, OptimiseResult } from './result';
import { designProblem, type DesignProblem } from './problem';
import { PlantDesigner } from './plant/search-plant';
import type { Substation } from './plant/substations';
import { substationsToSearch, reachNotes } from './reach';
import { searchSite } from './search-site';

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

async function searchPlant(
  problem: DesignProblem,
  substations: Substation[],
  dispatcher: Dispatcher,
  settings: OptimiseSettings,
): Promise<{ designs: Design[]; triedEarthing: boolean }> {
  const plant: PlantDesigner = new PlantDesigner(
    problem,
    substations,
    dispatcher,
    settings,
    (fraction, designs) =>
      settings.onProgress?.({
        fraction,
        evaluations: plant.evaluations,
        front: paretoFront(problem, designs),
        axes: problem.axes,
      }),
  );
  await plant.run();
  dispatcher.evaluations += plant.evaluations;
  return { designs: plant.designs, triedEarthing: false };
}

async function search(
  project: Project,
  substations: Substation[],
  settings: OptimiseSettings,
): Promise<OptimiseResult> {
  const problem = designProblem(project);
  const dispatcher = new Dispatcher(problem, settings);
  const mayNeedNothing = minimisesCost(problem) && !problem.findings.clearlyFails;
  const standing = mayNeedNothing ? evaluate(problem.site, EXISTING) : undefined;
  const complies = standing?.compliant ?? false;
  const mayPay = problem.axes.cost === 'netCost' && billsReactive(problem.costs.book.tariff);
  const { designs, triedEarthing } =
    complies && !mayPay
      ? { designs: [], triedEarthing: false }
      : await (substations.length > 0
          ? searchPlant(problem, substations, dispatcher, settings)
          : searchSite(problem, dispatcher, settings));
  // They arrive in an order that depends on the workers, and ties must not.
  const tried = sortedBy(designs, (design) => JSON.stringify(design));
  const { cancelled, evaluations } = dispatcher;
  const result = conclude(problem, tried, standing, { evaluations, cancelled, triedEarthing });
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
