import { BoxSearch } from '../../worst-case/box-search';
import { isPassive } from '../../devices/filter';
import { scratchCopy } from '../../numerics/scratch';
import { installedFilters } from '../../project/project';
import { switchingStages } from '../../requirements/switching';
import type { Candidate } from '../candidate/candidate';
import { planOption } from '../plan';

/** A requirement is climbed where it starts above this ratio, or this share of its worst. */
const NEAR = 0.8;
/** A point is learnt when it is worse than all known ones by this share. */
const NEWS = 1.5e-4;

/** Which devices are on in each switching stage of each scenario, apart from the scenario's own state. */
function stageStates({ survey, plan, planModel }: Candidate): { scenario: number; on: Uint8Array }[] {
  const installed = installedFilters(survey.project, planOption(survey.project, plan));
  const passiveIds = installed.filter(isPassive).map(({ id }) => id);
  return switchingStages(installed).flatMap((filtersOut) =>
    planModel.model.devices.switchedOn.flatMap((allIn, scenario) => {
      const on = allIn.map((isOn, device) => (filtersOut.includes(passiveIds[device]) ? 0 : isOn));
      return on.every((isOn, device) => isOn === allIn[device]) ? [] : [{ scenario, on }];
    }),
  );
}

/**
 * Searches the whole tolerance box and every switching stage for points worse than those that the candidate
 * reads, and teaches it them. Leaves it evaluated. True if it learnt anything.
 */
export function audit(candidate: Candidate): boolean {
  const { points, requirements, ratios, allowances, goal, planModel, firstResonance } = candidate;
  const { model } = planModel;
  const states = [
    ...model.devices.switchedOn.map((on, scenario) => ({ scenario, on, isStage: false })),
    ...stageStates(candidate).map((state) => ({ ...state, isStage: true })),
  ];
  const searches = states.map(({ scenario, on, isStage }) => ({
    isStage,
    search: new BoxSearch(model, points.box, scenario, on, firstResonance),
  }));
  const minds = goal.minimise === 'distortion' || goal.distortionCapPercent !== undefined;
  let learnt = false;
  requirements.forEach(({ role, measures }, index) => {
    if (role === 'distortion' && !minds) return;
    let known = ratios[index];
    const starts = searches.map(({ search, isStage }) =>
      candidate.ratioAt(index, search.climber.bestValues, isStage),
    );
    const floor = NEAR * Math.max(...starts, role === 'distortion' ? 0 : 1);
    searches.forEach(({ search, isStage }, at) => {
      if (starts[at] < floor) return;
      const measure = decidingMeasure(candidate, index, search.climber.bestValues, isStage) ?? measures[0];
      search.climb(measure);
      const corner = search.climber.bestCorners[measure];
      const fast = candidate.ratioAt(index, search.climber.visit(corner), isStage);
      if (fast < 0.995 * known) return;
      const shortfall = Math.log(candidate.ratioAt(index, search.read(corner, true), isStage) / fast);
      if (candidate.allowFor(index, shortfall)) learnt = true;
      if (fast < known * (1 + NEWS)) return;
      points.learn(search.scenario, search.on, isStage, corner, measure);
      known = fast;
      learnt ||= role === 'distortion' || Math.log(fast) + allowances[index] > 0;
    });
  });
  points.solves += searches.reduce((sum, { search }) => sum + search.solves, 0);
  candidate.evaluate();
  return learnt;
}

/** Of a capacitor's four stresses, the one that its ratio rests on. */
function decidingMeasure(
  candidate: Candidate,
  index: number,
  values: Float64Array,
  isStage: boolean,
): number | undefined {
  const ratio = candidate.ratioAt(index, values, isStage);
  return candidate.requirements[index].measures.find((measure) => {
    const raised = scratchCopy(values);
    raised[measure] *= 1.001;
    return candidate.ratioAt(index, raised, isStage) > ratio;
  });
}
