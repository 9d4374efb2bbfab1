import { FAMILIES, isPassiveKind, isPlainBank, kindOf, type Family } from '../devices/filter';
import { filterName } from '../diagnosis/filter-names';
import { objectiveIn } from '../evaluation/recommend';
import { joined } from '../evaluation/wording';
import { asPhrase, phrase, say, type Message } from '../messages/phrase';
import { money } from '../messages/quantity';
import type { Project } from '../project/project';
import { bestDesign, minimisesCost, objectiveOf, onlyRemoves } from './ranking';
import type { Design, OptimiseResult } from './result';
import type { DesignProblem } from './problem';

const bindingSentence = ({ binding }: Design): Message | string =>
  binding ? say('binding.sentence', { check: binding }) : '';
const hasZigzag = ({ filters }: Design): boolean =>
  filters.some((filter) => kindOf(filter).family === 'hybrid');

function isRuledOut({ search }: Project, family: Family): boolean {
  const passive = search.kinds.some(isPassiveKind) && search.maxBranches > 0;
  const active = search.kinds.includes('active');
  return !{
    passive,
    active,
    hybrid: search.kinds.some((kind) => kindOf({ kind }).family === 'hybrid') || (passive && active),
  }[family];
}

/** Parts come in steps, so a design that a ceiling holds back can stop well short of it. */
const HELD_BACK_FROM = 0.6;

/** What stands between a nearest miss and the limits. */
function nextStep({ project, costs }: DesignProblem, { capitalCost, filters }: Design): Message {
  const { budget = Infinity, maxKvar = Infinity } = project.search;
  const kvar = filters.reduce((sum, filter) => sum + (('kvar' in filter && filter.kvar) || 0), 0);
  if (Math.max(capitalCost / budget, kvar / maxKvar || 0) < HELD_BACK_FROM) return say('next.widen');
  return kvar / maxKvar > capitalCost / budget
    ? say('next.maxKvar', { maxKvar })
    : say('next.budget', { budget: money(budget, costs.book.currency) });
}

const shortfall = ({ project }: DesignProblem, design: Design) => ({
  asked: project.designRules.marginPercent,
  kept: Math.floor(1000 * (1 - design.distortionRatio)) / 10,
  binding: bindingSentence(design),
});

function familyNote(problem: DesignProblem, family: Family, designs: Design[], cancelled: boolean): Message {
  const { project, costs } = problem;
  const design = designs.find((each) => each.family === family);
  if (design?.compliant && !design.marginMet) return say('family.shortOfMargin', shortfall(problem, design));
  if (design?.compliant)
    return say(design.verdict === 'notAssessed' ? 'family.notAssessed' : 'family.complies', {
      binding: bindingSentence(design),
    });
  if (design) return say('family.blocked', { check: design.binding ?? '', next: nextStep(problem, design) });
  if (isRuledOut(project, family)) return say('family.ruledOut');
  if (cancelled) return say('family.cancelled');
  const { budget } = project.search;
  const needsNoFilter = designs.some(({ compliant, filters }) => compliant && filters.length === 0);
  return budget === undefined || needsNoFilter
    ? say('family.notNeeded')
    : say('family.overBudget', { budget: money(budget, costs.book.currency) });
}

function summaryOf(problem: DesignProblem, designs: Design[], cancelled: boolean): Message {
  const best = bestDesign(problem, designs);
  if (!best?.compliant && cancelled) return say('summary.cancelled');
  if (!best) return say('summary.noDesign');
  const family = phrase(`searchFamily:${best.family}`);
  if (!best.compliant)
    return say('summary.nothingComplies', {
      family,
      check: best.binding ?? '',
      next: nextStep(problem, best),
    });
  if (!best.marginMet) return say('summary.shortOfMargin', { family, ...shortfall(problem, best) });
  const binding = bindingSentence(best);
  if (onlyRemoves(best))
    return say('summary.removalOnly', {
      equipment: joined(
        best.remove.map((id) => asPhrase(filterName(problem.project, best, id))),
        '; ',
      ),
    });
  if (best.retrofits.length === 0 && best.filters.every(isPlainBank)) {
    const kvar = best.filters.reduce((sum, filter) => sum + (('kvar' in filter && filter.kvar) || 0), 0);
    return say('summary.capacitorOnly', { kvar, binding });
  }
  const second = bestDesign(
    problem,
    designs.filter((design) => design !== best),
  );
  if (!second?.compliant) return say('summary.winsAlone', { family, binding });
  if (!second.marginMet) return say('summary.winsByMargin', { family, binding });
  if (problem.axes.cost === 'netCost') {
    const amount = money(second.netCost - best.netCost, problem.costs.book.currency);
    return say('summary.winsNet', {
      family,
      amount,
      runnerUp: phrase(`searchFamily:${second.family}`),
      binding,
    });
  }
  const percent = 100 * (1 - objectiveOf(problem, best) / objectiveOf(problem, second)) || 0;
  const objective = phrase(`objective:${objectiveIn(problem.project)}`);
  return say('summary.wins', {
    family,
    objective,
    percent,
    runnerUp: phrase(`searchFamily:${second.family}`),
    binding,
  });
}

/** What the winner costs above the cheapest design that only complies. */
export function explainMargin(
  problem: DesignProblem,
  designs: Design[],
): { cost: number | null; notes: Message[] } {
  const { project, axes, costs } = problem;
  const { marginPercent: asked } = project.designRules;
  const best = bestDesign(problem, designs);
  if (!best?.marginMet || asked === 0 || !minimisesCost(problem)) return { cost: null, notes: [] };
  const [cheapest] = designs.filter(({ compliant }) => compliant).sort((a, b) => a[axes.cost] - b[axes.cost]);
  const cost = best[axes.cost] - cheapest[axes.cost];
  const figures = { asked, amount: money(cost, costs.book.currency), cost: phrase(`objective:${axes.cost}`) };
  const family = phrase(`searchFamily:${cheapest.family}`);
  return {
    cost,
    notes: [cost >= 0.5 ? say('margin.costs', { ...figures, family }) : say('margin.free', { asked })],
  };
}

/** What the tariff makes of the winner, against doing nothing and against only taking equipment out. */
export function tariffNotes(
  problem: DesignProblem,
  designs: Design[],
  compliesAsItStands: boolean,
): Message[] {
  const best = bestDesign(problem, designs);
  if (problem.axes.cost !== 'netCost' || !best?.compliant) return [];
  const amount = (value: number) => ({ amount: money(value, problem.costs.book.currency) });
  const removal = bestDesign(
    problem,
    designs.filter((design) => design.compliant && onlyRemoves(design)),
  );
  return [
    ...(compliesAsItStands ? [say('tariff.optional')] : []),
    ...(best.netCost < 0 ? [say('tariff.pays', amount(-best.netCost))] : []),
    ...(removal && removal.netCost > best.netCost
      ? [say('tariff.removal', amount(removal.netCost - best.netCost))]
      : []),
  ];
}

/** What the cheapest complying design with a zig-zag costs against the cheapest without. */
export function zigzagNotes({ axes, costs }: DesignProblem, designs: Design[]): Message[] {
  const cheapest = (withOne: boolean): number =>
    Math.min(
      ...designs
        .filter((design) => design.marginMet && hasZigzag(design) === withOne)
        .map((design) => design[axes.cost]),
    );
  const [withOne, without] = [cheapest(true), cheapest(false)];
  if (withOne === Infinity) return [say('zigzag.useless')];
  if (without === Infinity) return [say('zigzag.essential')];
  const amount = Math.abs(withOne - without);
  const figures = {
    amount,
    percent: (100 * amount) / Math.abs(without) || 0,
    currency: costs.book.currency,
    cost: phrase(`objective:${axes.cost}`),
  };
  return [say(withOne < without ? 'zigzag.saves' : 'zigzag.costs', figures)];
}

/** Picks each family's design from all that were judged, and says why. */
export function explain(
  problem: DesignProblem,
  designs: Design[],
  cancelled: boolean,
): Pick<OptimiseResult, 'recommended' | 'winner' | 'summary' | 'familyNotes'> {
  const byFamily = <Value>(value: (family: Family) => Value): Record<Family, Value> =>
    Object.fromEntries(FAMILIES.map((family) => [family, value(family)])) as Record<Family, Value>;
  const recommended = byFamily((family) =>
    bestDesign(
      problem,
      designs.filter((design) => design.family === family),
    ),
  );
  const finalists = FAMILIES.flatMap((family) => recommended[family] ?? []);
  const best = bestDesign(problem, finalists);
  return {
    recommended,
    winner: best?.compliant ? best.family : null,
    summary: summaryOf(problem, finalists, cancelled),
    familyNotes: byFamily((family) => familyNote(problem, family, finalists, cancelled)),
  };
}
