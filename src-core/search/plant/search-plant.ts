import { FAMILIES, type Family } from '../../devices/filter';
import { sortedBy } from '../../numerics/sorted-by';
import type { Dispatcher } from '../dispatcher';
import type { Judged } from '../jobs';
import type { OptimiseSettings } from '../optimise';
import { SUBFAMILIES, type Subfamily } from '../plan';
import type { DesignProblem } from '../problem';
import { bestDesign, mayPay, minimisesCost, paretoFront } from '../ranking';
import type { Design } from '../result';
import type { Allowances } from './allowances';
import { DividedPlant } from './divided-plant';
import { Reconciliation } from './reconcile';
import type { Substation } from './substations';

/** Subfamilies whose scores lie this close may change places once parts are chosen. */
const CLOSE_SCORE = 0.03;
const HYBRIDS: Subfamily[] = ['zeroSequenceHybrid', 'activeHybrid'];
/** Of the progress bar: exploring; and for each design, building it and each verdict on it. */
const PROGRESS = { exploring: 0.6, building: 0.04, judging: 0.03, most: 0.98 };

type Scores = Record<Subfamily, number>;

/** A hybrid takes each substation's best, of any family. If that makes no hybrid, the one that loses least has one. */
function choicesFor(family: Family, scores: Scores[], count: number): (Subfamily[] | undefined)[] {
  const bestOf = (own: Scores, among: readonly Subfamily[]): Subfamily[] => {
    const order = among.toSorted((a, b) => own[a] - own[b] || 0);
    return order.filter((each, at) => at === 0 || own[each] < own[order[0]] + CLOSE_SCORE);
  };
  const choices = scores.map((own) => bestOf(own, family === 'hybrid' ? SUBFAMILIES : [family]));
  const leading = new Set(choices.flatMap(([best]) => best));
  if (family === 'hybrid' && leading.size === 1 && !HYBRIDS.some((each) => leading.has(each))) {
    const loss = scores.map((own, at) => own[bestOf(own, HYBRIDS)[0]] - own[choices[at][0]]);
    const at = loss.indexOf(Math.min(...loss.filter((each) => each >= 0)));
    if (at >= 0) choices[at] = bestOf(scores[at], HYBRIDS);
  }
  return Array.from({ length: count }, (_, at) => choices[at]);
}

/** Searches each substation apart, then makes one design of each family from theirs. */
export async function searchPlant(
  problem: DesignProblem,
  substations: Substation[],
  standing: Judged,
  dispatcher: Dispatcher,
  settings: OptimiseSettings,
): Promise<{ designs: Design[]; triedEarthing: boolean }> {
  const { project, axes } = problem;
  const treatsAll = mayPay(problem) || !minimisesCost(problem);
  const divided = new DividedPlant(project, substations, settings, standing.shortfalls, treatsAll);
  const count = divided.treated.filter(Boolean).length;
  const designs: Design[] = [];
  const sharesOf = new Map<Design, Allowances>();
  let fraction = 0;
  const advance = (by: number): void => {
    fraction = Math.min(PROGRESS.most, fraction + by);
    settings.onProgress?.({
      fraction,
      evaluations: divided.evaluations,
      front: paretoFront(problem, designs),
      axes,
    });
  };
  advance(0);

  const scores: Scores[] = [];
  for (const at of substations.keys()) {
    if (!divided.treated[at] || dispatcher.cancelled) continue;
    const entries = SUBFAMILIES.map(async (subfamily) => {
      const [best] = await divided.first(at).explore(subfamily);
      advance(PROGRESS.exploring / count / SUBFAMILIES.length);
      return [subfamily, best?.score ?? Infinity];
    });
    scores[at] = Object.fromEntries(await Promise.all(entries));
  }

  const reconcile = (family: Family, marginPercent: number, allowances?: Allowances): Promise<void> =>
    new Reconciliation(divided, dispatcher, {
      choices: choicesFor(family, scores, substations.length),
      takesAny: family === 'hybrid',
      marginPercent,
      allowances,
      minimisesCost: minimisesCost(problem),
      onBuilt: () => advance(PROGRESS.building / count),
      onJudging: (share) => advance(share * PROGRESS.judging),
      onJudged({ design, fits }, shares) {
        sharesOf.set(design, shares);
        if (fits) designs.push(design);
        advance(0);
      },
    }).run();
  const { marginPercent } = project.designRules;
  if (!dispatcher.cancelled) await Promise.all(FAMILIES.map((family) => reconcile(family, marginPercent)));
  // Once more without the margin, to show what it costs.
  const inOrder = sortedBy(designs, (design) => JSON.stringify([design, sharesOf.get(design)]));
  const best = bestDesign(problem, inOrder);
  if (best?.marginMet && marginPercent > 0 && minimisesCost(problem))
    await reconcile(best.family, 0, sharesOf.get(best));
  dispatcher.evaluations += divided.evaluations;
  return { designs, triedEarthing: false };
}
