import { BoxSearch } from '../../worst-case/box-search';
import { scratchCopy } from '../../numerics/scratch';
import { countsIn } from '../../solver/measure';
import type { Candidate } from '../candidate/candidate';
import type { Counting } from '../candidate/sample-points';

/** A constraint is climbed where it starts above this ratio, or this share of its worst. */
const NEAR = 0.8;
/** A point is learnt when it is worse than all known ones by this share. */
const NEWS = 1.5e-4;
/** In the variables' coordinates. */
const SETTLED = 2e-3;
/** A state's worst point is solved exactly if it reaches this share of the worst of all. */
const RIVAL = 0.995;
const REACTING_RIVAL = 0.9;
/** In ln(ratio). */
const BINDING = 0.01;
const PRICE_NEWS = 1.01;

/**
 * Searches the whole tolerance box and every operating state for points worse than those that the candidate
 * reads, and teaches it them. Leaves it evaluated. True if it learnt anything.
 */
export function audit(candidate: Candidate, thorough = false): boolean {
  const { points, constraints, ratios, allowances, goal, planModel, firstResonance } = candidate;
  const { model } = planModel;
  if (candidate.settleRectifiers(SETTLED)) candidate.evaluate();
  const searches = model.states.map((at) => ({
    state: points.countingIn(at),
    search: new BoxSearch(model, points.box, at, firstResonance),
  }));
  const minds = goal.minimise === 'distortion' || goal.distortionCapPercent !== undefined;
  let learnt = false;
  constraints.forEach(({ role, measures }, index) => {
    if (role === 'distortion' && !minds) return;
    let known = ratios[index];
    const starts = searches.map(({ search, state }) =>
      candidate.ratioAt(index, search.climber.bestValues, state),
    );
    const floor = NEAR * Math.max(...starts, role === 'distortion' ? 0 : 1);
    const found: { fast: number; exact: number }[] = [];
    searches.forEach(({ search, state }, at) => {
      if (starts[at] < floor) return;
      const measure = decidingMeasure(candidate, index, search.climber.bestValues, state) ?? measures[0];
      search.climb(measure);
      const corner = search.climber.bestCorners[measure];
      const fast = candidate.ratioAt(index, search.climber.visit(corner), state);
      if (fast < (model.steady ? REACTING_RIVAL : RIVAL) * known) return;
      const exact = candidate.ratioAt(index, search.readExactly(corner, measure, thorough), state);
      found.push({ fast, exact });
      if (fast < known * (1 + NEWS)) return;
      points.learn(search.at, corner, measure);
      known = fast;
      learnt ||= role === 'distortion' || Math.log(fast) + allowances[index] > 0;
    });
    if (found.length === 0) return;
    const shortfall = Math.log(
      Math.max(...found.map(({ exact }) => exact)) / Math.max(...found.map(({ fast }) => fast)),
    );
    const wasBinding = Math.log(known) + allowances[index] > -BINDING;
    if (candidate.allowFor(index, shortfall))
      learnt ||= !model.steady || wasBinding || Math.log(known) + allowances[index] > 0;
  });
  if (
    learnPricedDuty(
      candidate,
      searches.map(({ search }) => search),
    )
  )
    learnt = true;
  points.solves += searches.reduce((sum, { search }) => sum + search.solves, 0);
  candidate.evaluate();
  return learnt;
}

/** Parts are priced by their worst duty, which may lie in a stage or at a total that no constraint led to. */
function learnPricedDuty({ pricing, points, worst, planModel }: Candidate, searches: BoxSearch[]): boolean {
  let learnt = false;
  for (const measure of pricing.measures) {
    const valueIn = ({ climber }: BoxSearch): number => climber.bestValues[measure];
    const [top] = searches
      .filter(
        ({ at: { state } }) =>
          state.kind !== 'scenario' && countsIn(planModel.model.measures[measure], state),
      )
      .sort((a, b) => valueIn(b) - valueIn(a));
    if (!top || !(valueIn(top) > PRICE_NEWS * worst[measure])) continue;
    points.learn(top.at, top.climber.bestCorners[measure], measure);
    learnt = true;
  }
  return learnt;
}

/** Of a capacitor's four stresses, the one that its ratio rests on. */
function decidingMeasure(
  candidate: Candidate,
  index: number,
  values: Float64Array,
  state: Counting,
): number | undefined {
  const ratio = candidate.ratioAt(index, values, state);
  return candidate.constraints[index].measures.find((measure) => {
    const raised = scratchCopy(values);
    raised[measure] *= 1.001;
    return candidate.ratioAt(index, raised, state) > ratio;
  });
}
