import { FAMILIES, type Family, type FilterEntry } from '../devices/filter';
import { evaluate } from '../evaluation/evaluate';
import type { Evaluation } from '../evaluation/types';
import { loggedWeekOf } from '../measurements/study/week';
import { EXISTING, type Option, type Project } from '../project/project';
import { optionSchema } from '../project/schema';
import { designOf, withinSearchLimits } from '../search/design';
import { conclude } from '../search/conclude';
import { optimise, type OptimiseSettings } from '../search/optimise';
import { designProblem, NO_FINDINGS } from '../search/problem';
import { bestDesign, objectiveOf } from '../search/ranking';
import type { Design, OptimiseResult } from '../search/result';
import { createSite } from '../solver/site';
import { lightestRows, waysToBuild, withoutRows, withRows } from './binding-rows';

const MOST_SEARCHES = 3;
const ROWS_PER_SEARCH = 3;
/** Of a family's designs, the best few are replayed before the search is run again. */
const DESIGNS_PER_FAMILY = 3;
/** Of the progress bar that is left, what a search takes: most designs pass the first time. */
const SEARCH_SHARE = 0.8;

const failingRows = ({ week }: Pick<Evaluation, 'week'>): number[] =>
  (week?.checks ?? []).filter(({ passes }) => !passes).map(({ row }) => row);

/**
 * The search. Where the project has a log, each recommendation is then replayed in every row; rows that fail the
 * standard's statistic become scenarios, and the search is run again.
 */
export async function designSite(whole: Project, settings: OptimiseSettings = {}): Promise<OptimiseResult> {
  const site = createSite(whole);
  const week = loggedWeekOf(site);
  // The search's threads have no use for the logs.
  const project = { ...whole, measurements: undefined };
  if (!week) return optimise(project, settings);
  const problem = designProblem(project, NO_FINDINGS);

  /** A way that fails in the scenarios is not worth a replay, unless it is the only one. */
  function replayed(found: Design): Design[] {
    const optionOf = (filters: FilterEntry[]) =>
      optionSchema.parse({ ...found, id: 'candidate', filters }) as Option;
    const options = waysToBuild(project, found.filters).map(optionOf);
    const designs: Design[] = [];
    for (const option of options) {
      const isLastHope = option === options.at(-1) && designs.length === 0;
      if (!isLastHope && !evaluate(site, option).compliant) continue;
      const evaluation = evaluate(site, option, { week });
      if (withinSearchLimits(project, option, evaluation))
        designs.push(designOf(project, option, evaluation));
      if (evaluation.compliant) break;
    }
    return designs;
  }

  // A site that fails in its scenarios needs no replay to be searched for.
  const standing = evaluate(site, EXISTING).compliant ? evaluate(site, EXISTING, { week }) : undefined;
  const rows = new Set([
    ...lightestRows(project, week.logged),
    ...failingRows(standing ?? {}).slice(0, ROWS_PER_SEARCH),
  ]);
  const judged: Design[] = [];
  let [evaluations, done] = [0, 0];
  for (let search = 1; ; search++) {
    const result = await optimise(withRows(project, week.logged, [...rows]), {
      ...settings,
      onProgress: (progress) =>
        settings.onProgress?.({
          ...progress,
          fraction: done + (1 - done) * SEARCH_SHARE * progress.fraction,
          evaluations: evaluations + progress.evaluations,
          front: progress.front.map((design) => ({ ...design, filters: withoutRows(design.filters) })),
        }),
    });
    evaluations += result.evaluations;
    done += (1 - done) * SEARCH_SHARE;

    const failing = FAMILIES.flatMap((family) => {
      const first = result.recommended[family];
      if (!first) return [];
      const others = result.front.filter(
        (design) => design.family === family && design !== first && design.marginMet === first.marginMet,
      );
      const tried: Design[] = [];
      for (const found of [first, ...others].slice(0, result.cancelled ? 1 : DESIGNS_PER_FAMILY))
        if (!tried.some(({ compliant }) => compliant)) tried.push(...replayed(found));
      judged.push(...tried);
      const hasDesign = judged.some((design) => design.family === family && design.compliant);
      return first.compliant && !hasDesign ? tried.slice(0, 1).map(failingRows) : [];
    });
    // The worst row of each family first.
    const fresh = [0, 1, 2]
      .flatMap((rank) => failing.flatMap((list) => list[rank] ?? []))
      .filter((row) => !rows.has(row));
    if (fresh.length > 0 && search < MOST_SEARCHES && !result.cancelled) {
      for (const row of [...new Set(fresh)].slice(0, ROWS_PER_SEARCH)) rows.add(row);
      continue;
    }

    const final = conclude(problem, judged, standing, {
      evaluations,
      cancelled: result.cancelled,
      triedEarthing: false,
    });
    const isDearer = (design: Design, family: Family): boolean => {
      const best = bestDesign(
        problem,
        judged.filter((each) => each.family === family),
      );
      return (
        !!best?.compliant &&
        design.lifetimeCost > best.lifetimeCost &&
        objectiveOf(problem, design) > objectiveOf(problem, best)
      );
    };
    // The rest of the front shows what less distortion costs. A design of it is replayed once it is kept as an option.
    const rest = result.front
      .filter((design) => design !== result.recommended[design.family] && isDearer(design, design.family))
      .map((design) => ({ ...design, filters: withoutRows(design.filters) }));
    const front = [...final.front, ...rest].sort((a, b) => a[final.axes.cost] - b[final.axes.cost]);
    settings.onProgress?.({ fraction: 1, evaluations, front, axes: final.axes });
    return { ...final, front };
  }
}
