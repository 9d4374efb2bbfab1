import type { Plan } from '../plan';
import type { DesignProblem } from '../problem';
import { Candidate } from './candidate';
import type { Goal } from './goal';
import { scenariosOfWork } from './telling-states';

/** In network solves, what setting a candidate up costs. */
const SET_UP = 80;
/** With more scenarios than this, a solve counts for less: as many topologies must be tried. */
const USUAL_SCENARIOS = 3;

/** Makes one job's candidates, and counts the work done on them. */
export class CandidatePool {
  private readonly made: Candidate[] = [];

  constructor(readonly problem: DesignProblem) {}

  candidate(plan: Plan, goal: Goal): Candidate {
    return this.made[this.made.push(new Candidate(this.problem, plan, goal)) - 1];
  }

  tally(): { evaluations: number; work: number } {
    return {
      evaluations: this.made.reduce((sum, { evaluations }) => sum + evaluations, 0),
      work:
        this.made.reduce((sum, { points }) => sum + SET_UP + points.solves, 0) /
        Math.max(1, scenariosOfWork(this.problem.project) / USUAL_SCENARIOS),
    };
  }
}
